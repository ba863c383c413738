"""How fast a search for designs is, from the initial data of each method's worked example."""

from collections.abc import Iterator
from typing import Any

from benchmarks.results import Result
from benchmarks.timing import Timed, duration, timed
from calculators.engine import Method, Tables, calculate
from calculators.engine.search import search, walk
from calculators.methods import all_methods
from standards.fixtures import read_tables

ROUNDS = 3
DESIGNS_A_SECOND = 3000
TARGET_SECONDS = 1.5


def _givens(method: Method, tables: Tables) -> dict[str, Any]:
    lines = calculate(method, method.example, tables).value_lines().values()
    return {line.key: line.value for line in lines if line.kind == "given" and line.authored}


def _timed_search(method: Method, tables: Tables) -> Timed:
    givens = _givens(method, tables)
    return timed(lambda _round: search(method, givens, tables), ROUNDS)


def measure() -> Iterator[Result]:
    tables, spur = read_tables(), all_methods()["spur"]
    searches = {key: _timed_search(method, tables) for key, method in all_methods().items() if method.space}
    givens = _givens(spur, tables)
    complete = timed(lambda _round: sum(each.stop is None for _rank, each in walk(spur, givens, tables)), ROUNDS)
    pace = complete.outcome / complete.median
    yield Result(
        "Complete `spur` designs", f"{pace:,.0f} a second", f"at least {DESIGNS_A_SECOND:,}", pace >= DESIGNS_A_SECOND
    )
    key, slowest = max(searches.items(), key=lambda item: item[1].median)
    cut_short = [name for name, each in searches.items() if each.outcome.cut_short]
    yield Result(
        f"Default search, the slowest of {len(searches)} methods",
        f"{duration(slowest.median)} (`{key}`, {slowest.outcome.tried:,} designs); "
        f"cut short: {', '.join(cut_short) or 'none'}",
        f"within {duration(TARGET_SECONDS)}",
        slowest.median <= TARGET_SECONDS,
    )
