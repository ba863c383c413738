import pytest

from calculators.projects import heavy
from calculators.projects.editing import create_project
from tests.courses.support import person
from tests.projects.tree.support import CONVEYOR, Desk


@pytest.fixture
def student(db):
    return person("student")


@pytest.fixture(autouse=True)
def jobs_run_in_place(monkeypatch):
    monkeypatch.setattr(heavy, "run_heavy", lambda function, *arguments, **options: function(*arguments))


@pytest.fixture
def drive(student):
    """Makes the student a drive of the given stages."""

    def make(*stages, **inputs):
        listed = [{"type": stage} if isinstance(stage, str) else stage for stage in stages]
        return Desk(student, create_project("drive", owner=student.user, inputs=CONVEYOR | {"stages": listed} | inputs))

    return make
