from tests.projects.conftest import project, student

__all__ = ["project", "student"]
