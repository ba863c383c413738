"""The stepped outline of a shaft."""

from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import Any, NamedTuple

from calculators.methods.elements.shaft.beam import SAME_PLACE


class Segment(NamedTuple):
    start: float
    end: float
    d: float
    df: float | None

    @property
    def core(self) -> float:
        """What carries the load: under teeth or a thread, the root diameter."""
        return self.df or self.d


class Body:
    def __init__(self, rows: Iterable[Mapping[str, Any]]) -> None:
        self.segments: list[Segment] = []
        self.length = 0.0
        for row in rows:
            start, self.length = self.length, round(self.length + row["l"], 9)
            self.segments.append(Segment(start, self.length, row["d"], row.get("df")))

    def at(self, z: float) -> list[Segment]:
        """The segment that holds ``z``, or the two that meet there, the thinner core first."""
        found = [each for each in self.segments if each.start - SAME_PLACE <= z <= each.end + SAME_PLACE]
        return sorted(found, key=lambda each: each.core) if len(found) > 1 else found

    def toothed_at(self, z: float) -> Segment | None:
        return next((each for each in self.at(z) if each.df), None)

    def steps(self) -> list[float]:
        return [left.end for left, right in pairwise(self.segments) if left.core != right.core]
