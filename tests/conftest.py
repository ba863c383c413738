"""Shared fixtures. The test database holds the standards: migrating or flushing it loads them."""

from types import SimpleNamespace

import pytest
from django.apps import apps
from django.core.cache import caches
from django.db.models.signals import post_migrate
from django.utils import translation
from hypothesis import HealthCheck, settings

settings.register_profile("seeded", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow])
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def tables():
    """The standards straight from the fixtures, with no database."""
    from standards.fixtures import read_tables

    return read_tables()


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup):
    """The flush after a live server's test leaves the cache tables alone, and their rate limits would carry over."""
    post_migrate.connect(_empty_caches, sender=apps.get_app_config("privod"))


def _empty_caches(**signal):
    for cache in caches.all():
        cache.clear()


@pytest.fixture(autouse=True)
def throttle_clock(monkeypatch):
    """Stands still, or a rate limit would start afresh in a test that runs as the hour turns."""
    clock = SimpleNamespace(now=0, time=lambda: clock.now)
    monkeypatch.setattr("calculators.web.throttle.time", clock)
    return clock


@pytest.fixture(autouse=True)
def _default_language():
    """A request leaves its language active in the thread, where the next test would find it."""
    yield
    translation.deactivate()
