import pytest

from calculators.projects import heavy
from tests.courses.support import Classroom


@pytest.fixture
def room(db):
    return Classroom()


@pytest.fixture
def anna(room):
    return room.enrol("anna", email="anna@example.org")


@pytest.fixture
def boris(room):
    return room.enrol("boris")


@pytest.fixture(autouse=True)
def _exports_in_this_process(monkeypatch):
    """The child process has tests of its own, and takes seconds to start."""
    monkeypatch.setattr(heavy, "run_heavy", lambda function, *arguments, **options: function(*arguments))
