"""Values that the author set in place of a recommendation, and whether the recommendation has moved since."""

import math
from collections.abc import Mapping
from typing import Any

from calculators.engine import Sheet
from calculators.engine.sheet import ValueLine

# An interpolated coefficient moves a little with every change upstream; that is no news.
NOTICEABLE_CHANGE = 0.02

Memory = dict[str, list[Any]]
"""For each key that was set: the value, and what was recommended at that moment."""


def overridden(sheet: Sheet) -> dict[str, ValueLine]:
    return {key: line for key, line in sheet.value_lines().items() if line.authored and line.kind != "given"}


def remember(memory: Mapping[str, list[Any]], sheet: Sheet) -> Memory:
    """Note the recommendation beside each new override. Those past the place where the sheet stops keep theirs."""
    kept = {key: entry for key, entry in memory.items() if key in sheet.inputs}
    for key, line in overridden(sheet).items():
        if _is_plain(line.value) and _is_plain(line.recommended) and (key not in kept or kept[key][0] != line.value):
            kept[key] = [line.value, line.recommended]
    return kept


def outdated(memory: Mapping[str, list[Any]], sheet: Sheet) -> dict[str, Any]:
    """The overrides that were set against another recommendation than today's, each with that earlier one."""
    return {
        key: memory[key][1]
        for key, line in overridden(sheet).items()
        if key in memory
        and memory[key][0] == line.value
        and _differ(memory[key][1], line.recommended)
        and _differ(line.value, line.recommended)
    }


def _is_plain(value: Any) -> bool:
    return isinstance(value, str | int | float)


def _differ(first: Any, second: Any) -> bool:
    if isinstance(first, int | float) and isinstance(second, int | float):
        return not math.isclose(first, second, rel_tol=NOTICEABLE_CHANGE)
    return second is not None and bool(first != second)
