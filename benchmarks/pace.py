"""How fast this machine is, by efficalc's time for the hundred formulas."""

from typing import NamedTuple

from benchmarks.formulas import by_efficalc
from benchmarks.results import Result
from benchmarks.timing import duration, timed

STATED_SECONDS = 0.25
"""The targets for work with reducers are for a machine on which efficalc takes this long."""
ROUNDS = 3


def efficalc_seconds() -> float:
    return timed(by_efficalc, ROUNDS).median


class Pace(NamedTuple):
    efficalc: float

    def judged(self, work: str, seconds: float, target: float, detail: str = "") -> Result:
        scaled = seconds * STATED_SECONDS / self.efficalc
        measured = f"{duration(seconds)}{detail}; {duration(scaled)} at the stated pace"
        return Result(work, measured, f"within {duration(target)}", scaled <= target)
