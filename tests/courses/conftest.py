import pytest
from django.utils import translation

from calculators.courses.variants.brief import Brief
from calculators.courses.variants.importing import read_variants
from calculators.methods import all_methods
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


@pytest.fixture(scope="module")
def read(tables):
    briefs = {key: Brief(method, {}, tables) for key, method in all_methods().items()}

    def read(content, method="spur"):
        with translation.override("en"):
            drafts, read.remarks = read_variants(
                content.encode() if isinstance(content, str) else content, briefs[method], {}
            )
        return [(draft.number, draft.inputs) for draft in drafts]

    return read


@pytest.fixture(autouse=True)
def _exports_in_this_process(monkeypatch):
    """The child process has tests of its own, and takes seconds to start."""
    monkeypatch.setattr(heavy, "run_heavy", lambda function, *arguments, **options: function(*arguments))
