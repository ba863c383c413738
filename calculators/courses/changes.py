"""How a revision differs from the one before it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calculators.courses.lines import Place, places_by_address
from calculators.engine import Sheet
from calculators.engine.sheet import CheckLine


class Change(NamedTuple):
    """A line may be on one of the two sheets only."""

    before: Place | None
    after: Place | None

    @property
    def place(self) -> Place:
        place = self.after or self.before
        assert place is not None
        return place


@dataclass
class Changes:
    made: list[Change] = field(default_factory=list)
    """By the student."""
    verdicts: list[Change] = field(default_factory=list)
    followed: list[Change] = field(default_factory=list)
    """The values that moved as a result."""

    def __bool__(self) -> bool:
        return bool(self.made or self.verdicts or self.followed)


def compare(earlier: Sheet, later: Sheet) -> Changes:
    return compare_places(places_by_address(earlier), places_by_address(later))


def compare_places(old: Mapping[str, Place], new: Mapping[str, Place]) -> Changes:
    changes = Changes()
    for address in {**new, **old}:
        change = Change(old.get(address), new.get(address))
        lines = [place.line for place in change if place]
        outcomes = [line.passed if isinstance(line, CheckLine) else line.value for line in lines]
        if len(outcomes) == 2 and _same(*outcomes):
            continue
        if isinstance(lines[0], CheckLine):
            if not all(outcomes):
                changes.verdicts.append(change)
        elif any(place.is_authored for place in change if place):
            changes.made.append(change)
        else:
            changes.followed.append(change)
    return changes


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, int | float) and isinstance(second, int | float):
        return math.isclose(first, second, rel_tol=1e-9)
    # A stored sheet may have lists where a fresh one has tuples.
    if isinstance(first, list | tuple) and isinstance(second, list | tuple):
        return len(first) == len(second) and all(map(_same, first, second))
    return bool(first == second)
