"""A PDF downloaded for the first time, and again."""

import time
from collections.abc import Iterator

from benchmarks.assignments import PROJECTS_IN_A_COURSE
from benchmarks.processes import children, cpu_ticks
from benchmarks.results import Result, require
from benchmarks.sites import cluster, filled_site
from benchmarks.timing import duration, side_by_side

ROUNDS = 3


def measure() -> Iterator[Result]:
    with cluster() as postgres, filled_site(postgres, PROJECTS_IN_A_COURSE, "--workers=1") as site:
        student = site.student(0, "worm-shifted")
        (worker,) = children(site.server)
        rendered_again = []

        def rest(_round: int) -> None:
            time.sleep(1)  # the child collects its garbage after it has answered

        def repeat(_round: int) -> bytes:
            (printer,) = children(worker)
            before = cpu_ticks(printer)
            document = student.download()
            rendered_again.append(cpu_ticks(printer) - before > 1)
            return document

        jobs = {
            "edit": lambda _round: student.type(),
            "first": lambda _round: student.download(),
            "rest": rest,
            "again": repeat,
        }
        _edit, first, _rest, again = side_by_side(jobs, ROUNDS, time.perf_counter).values()
    require(first.outcome == again.outcome, "the second download is another document")
    yield Result(
        "Repeat download of that PDF",
        f"{duration(again.median)}; the first takes {duration(first.median)}, "
        f"and a worker's very first {duration(first.first)}",
        "is not rendered again",
        not any(rendered_again),
    )
