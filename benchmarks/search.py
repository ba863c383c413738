"""How fast a search is, in CPU time on one core: ``python -m benchmarks.search``."""

import time
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from calculators.engine import Method, Tables, calculate
from calculators.engine.search import search, walk
from calculators.methods import all_methods
from standards.fixtures import read_tables

RUNS = 5


class SearchTime(NamedTuple):
    tried: int
    seconds: float
    cut_short: bool


class SearchSpeed(NamedTuple):
    spur_designs_per_second: float
    searches: dict[str, SearchTime]
    """Each method's search from the initial data of its worked example."""


def measure_search() -> SearchSpeed:
    tables = read_tables()
    searches = {}
    for key, method in all_methods().items():
        if method.space:
            found, seconds = _timed(partial(search, method, _givens(method, tables), tables))
            searches[key] = SearchTime(found.tried, seconds, found.cut_short)
    spur = all_methods()["spur"]
    givens = _givens(spur, tables)
    complete, seconds = _timed(lambda: sum(walker.stop is None for _rank, walker in walk(spur, givens, tables)))
    return SearchSpeed(complete / seconds, searches)


def _givens(method: Method, tables: Tables) -> dict[str, Any]:
    lines = calculate(method, method.example, tables).value_lines().values()
    return {line.key: line.value for line in lines if line.kind == "given" and line.authored}


def _timed(job: Callable[[], Any]) -> tuple[Any, float]:
    """The result, and the median of the runs' times."""
    times = []
    for _run in range(RUNS):
        start = time.process_time()
        result = job()
        times.append(time.process_time() - start)
    return result, sorted(times)[RUNS // 2]


if __name__ == "__main__":
    speed = measure_search()
    print(f"spur: {speed.spur_designs_per_second:.0f} complete designs a second")
    for name, (tried, seconds, cut_short) in speed.searches.items():
        print(f"{name:<20}{tried:>6} designs{seconds:>7.2f} s{'  cut short' * cut_short}")
