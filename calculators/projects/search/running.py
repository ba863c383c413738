"""A search as a heavy job. Its result is cached, so that sorting the table costs nothing."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

from django.core.cache import caches

from calculators.engine import Tables
from calculators.engine.search import Found
from calculators.projects import heavy
from calculators.projects.exports import cache_key
from calculators.projects.search.job import search_by_key
from calculators.projects.search.outcomes import Outcome, outcomes
from standards.models import Stamp
from standards.snapshot import current_tables

RUN_SECONDS = 20
CACHE_SECONDS = 3600

Result = TypeVar("Result")


def run_search(method: str, inputs: Mapping[str, Any], rank: str) -> Found:
    """Raises ``heavy.Busy`` or ``heavy.Overrun``."""
    return _cached(search_by_key, method, dict(sorted(inputs.items())), rank)


def run_outcomes(method: str, projects: Sequence[Mapping[str, Any]], lang: str) -> list[Outcome]:
    """Raises the same."""
    return _cached(outcomes, method, projects, lang)


def _cached(job: Callable[[str, Any, Tables, str], Result], method: str, inputs: Any, option: str) -> Result:
    cache, key = caches["exports"], cache_key(job.__name__, Stamp.read(), method, inputs, option)
    result: Result | None = cache.get(key)
    if result is None:
        result = heavy.run_heavy(job, method, inputs, current_tables(), option, seconds=RUN_SECONDS)
        cache.set(key, result, CACHE_SECONDS)
    return result
