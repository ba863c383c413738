"""Timing jobs side by side."""

import math
import statistics
import time
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

Job = Callable[[int], Any]
"""It is given the round's number, by which it varies its inputs."""


class Timed(NamedTuple):
    first: float
    """The first round, which warms the job up."""
    median: float
    """Of the rounds after it."""
    outcome: Any
    """Of the last round."""


def side_by_side(
    jobs: Mapping[str, Job], rounds: int, clock: Callable[[], float] = time.process_time
) -> dict[str, Timed]:
    """The jobs take turns, so that a change in the machine's pace falls on all alike."""
    times: dict[str, list[float]] = {name: [] for name in jobs}
    outcomes = {}
    for number in range(rounds + 1):
        for name, job in jobs.items():
            start = clock()
            outcomes[name] = job(number)
            times[name].append(clock() - start)
    return {name: Timed(first, statistics.median(rest), outcomes[name]) for name, (first, *rest) in times.items()}


def timed(job: Job, rounds: int) -> Timed:
    return side_by_side({"": job}, rounds)[""]


def percentile(values: Sequence[float], share: float) -> float:
    return sorted(values)[math.ceil(len(values) * share / 100) - 1]


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 0.9995 else f"{seconds * 1000:.3g} ms"
