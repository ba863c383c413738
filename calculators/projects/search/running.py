"""A search as a heavy job. Its result is cached, so that sorting the table costs nothing."""

from collections.abc import Mapping
from typing import Any

from django.core.cache import caches

from calculators.engine.search import Found
from calculators.projects import heavy
from calculators.projects.exports import cache_key
from calculators.projects.search.job import search_by_key
from standards.models import Stamp
from standards.snapshot import current_tables

RUN_SECONDS = 20
CACHE_SECONDS = 3600


def run_search(method: str, inputs: Mapping[str, Any], rank: str) -> Found:
    """Raises ``heavy.Busy`` or ``heavy.Overrun``."""
    cache, key = caches["exports"], cache_key("search", Stamp.read(), method, sorted(inputs.items()), rank)
    found: Found | None = cache.get(key)
    if found is None:
        found = heavy.run_heavy(search_by_key, method, inputs, current_tables(), rank, seconds=RUN_SECONDS)
        cache.set(key, found, CACHE_SECONDS)
    return found
