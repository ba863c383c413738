import itertools
import os

import pytest

from tests import postgres
from tests.projects.tab import Tab
from tests.sites import Site


@pytest.fixture(scope="session")
def require():
    """Skips a test whose system package is missing, except in CI, where nothing may be skipped."""

    def check(found, package):
        if not found:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{package} is not installed")
        return found

    return check


@pytest.fixture(scope="session")
def cluster(require):
    require(postgres.binaries(), "PostgreSQL")
    with postgres.Cluster() as running:
        yield running


@pytest.fixture
def new_site(tmp_path):
    sites, numbers = [], itertools.count()

    def make(**settings):
        sites.append(Site(tmp_path / f"site{next(numbers)}", **settings))
        return sites[-1]

    yield make
    for site in sites:
        site.kill()


@pytest.fixture(params=["sqlite", "postgresql"])
def site(request, new_site):
    """A new site on each kind of database."""
    if request.param == "sqlite":
        return new_site()
    return new_site(DATABASE_URL=request.getfixturevalue("cluster").new_database())


@pytest.fixture
def start_project():
    """Enters the givens of a spur drive, and returns the project's address."""

    def start(visitor, torque=500):
        tab = Tab(visitor, "/new/spur/").press(T2=torque, n1=200, u=4)
        assert "/wizard/" in tab.url, tab.text
        return tab.url.partition("wizard/")[0]

    return start
