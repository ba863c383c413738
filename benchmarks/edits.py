"""What an edit costs the server in a project with a reducer, beside one in a project without."""

import statistics
from collections.abc import Iterator, Sequence

from benchmarks.assignments import IN_A_REDUCER, PROJECTS_IN_A_COURSE, TASKS, WITHOUT_REDUCER
from benchmarks.processes import children, cpu_seconds
from benchmarks.results import Result
from benchmarks.sites import Student, cluster, filled_site
from benchmarks.timing import duration
from tests.methods.reducer.assignments import SCHEMES

EDITS_ON_A_PAGE = 2
TIMES_DEARER = 2


def _costs(student: Student, worker: int) -> Iterator[float]:
    """Of an edit on each page of the student's calculation."""
    for _page in student.pages:
        student.go_on()
        before = cpu_seconds([worker])
        for _edit in range(EDITS_ON_A_PAGE):
            student.type()
        yield (cpu_seconds([worker]) - before) / EDITS_ON_A_PAGE


def _beside(costs: Sequence[float], ordinary: float) -> str:
    return f"{duration(statistics.mean(costs))} (×{statistics.mean(costs) / ordinary:.1f})"


def measure() -> Iterator[Result]:
    costs: dict[str, list[float]] = {task: [] for task in (*TASKS, *IN_A_REDUCER)}
    with cluster() as postgres, filled_site(postgres, PROJECTS_IN_A_COURSE, "--workers=1") as site:
        (worker,) = children(site.server)
        for number, _scheme in enumerate(SCHEMES):
            first = WITHOUT_REDUCER + number
            students = {"shaft": site.student(first, "shaft")}
            if number % 3 == 0:  # a single-stage and a two-stage reducer
                students |= {task: site.student(number, task) for task in TASKS}
                others = enumerate(("reducer", "whole"), 1)
                students |= {task: site.student(first + len(SCHEMES) * at, task) for at, task in others}
            for task, student in students.items():
                costs[task] += _costs(student, worker)
    ordinary = statistics.mean(cost for task in TASKS for cost in costs[task])
    yield Result("An ordinary edit in the wizard, mean CPU", duration(ordinary))
    yield Result(
        "an edit inside a reducer's shaft",
        _beside(costs["shaft"], ordinary),
        f"at most ×{TIMES_DEARER}",
        statistics.mean(costs["shaft"]) <= TIMES_DEARER * ordinary,
    )
    yield Result("an edit of the reducer's sizes", _beside(costs["reducer"], ordinary))
    yield Result("an edit of its drive, which changes every part", _beside(costs["whole"], ordinary))
