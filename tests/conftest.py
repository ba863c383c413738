"""Shared fixtures. The test database holds the standards: migrating or flushing it loads them."""

import pytest
from django.utils import translation
from hypothesis import HealthCheck, settings

settings.register_profile("seeded", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow])
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def tables():
    """The standards straight from the fixtures, with no database."""
    from standards.fixtures import read_tables

    return read_tables()


@pytest.fixture(autouse=True)
def _default_language():
    """A request leaves its language active in the thread, where the next test would find it."""
    yield
    translation.deactivate()
