"""The evening before a deadline: a class works through the wizard while PDFs are being rendered."""

import os
import random
import statistics
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle, islice

from benchmarks.assignments import IN_A_REDUCER, TASKS, WITHOUT_REDUCER
from benchmarks.pace import STATED_SECONDS, efficalc_seconds
from benchmarks.processes import children, cpu_seconds
from benchmarks.results import Result, require
from benchmarks.sites import Refused, Student, cluster, filled_site
from benchmarks.timing import duration, percentile

PROJECTS = 5000
STUDENTS = 60
PDFS_AT_ONCE = 3
PAUSE_SECONDS = 2
ROUNDS = 30
WARM_UP_ROUNDS = 4
STEPS_ON_A_PAGE = 3
TARGET_SECONDS = 0.15
PATIENCE_SECONDS = 10
"""A step that is this late is skipped, so that the run ends on a server that cannot keep up."""


class Evening:
    """Making one lives through it.

    On a machine that is ``slower`` than the stated pace, its clock runs slower by as much: the students' pauses are
    stretched, and the times are told by that clock. Queues do not scale, so times could not just be divided afterwards.
    """

    def __init__(
        self, students: list[Student], printers: list[Student], workers: list[int], rounds: int, slower: float = 1
    ) -> None:
        self._rounds, self._slower = rounds, slower
        self.steps: list[float] = []
        self.pdfs: list[float] = []
        self.errors: list[str] = []
        self._start, spent = self._now(), cpu_seconds(workers)
        with ThreadPoolExecutor(len(students) + len(printers)) as threads:
            running = [threads.submit(self._work, student) for student in students]
            running += [threads.submit(self._keep_downloading, student) for student in printers]
        for each in running:
            each.result()
        require(self.steps, f"no step was served: {self.errors[:3]}")
        self.cpu_seconds = (cpu_seconds(workers) - spent) / slower
        self.due = len(students) * rounds

    @property
    def is_quick(self) -> bool:
        return len(self.steps) == self.due and percentile(self.steps, 95) < TARGET_SECONDS

    def __str__(self) -> str:
        wait = f" (median wait {duration(statistics.median(self.pdfs))})" if self.pdfs else ""
        return (
            f"p95 {duration(percentile(self.steps, 95))}, median {duration(percentile(self.steps, 50))}; "
            f"{len(self.steps)} of {self.due} steps, at {duration(self.cpu_seconds / len(self.steps))} "
            f"of the workers' CPU each; {len(self.pdfs)} PDFs{wait}"
        )

    def _now(self) -> float:
        return time.monotonic() / self._slower

    def _work(self, student: Student) -> None:
        """A step is timed from when it was due, so a slow answer cannot lighten the load unnoticed."""
        chance = random.Random(student.name)
        for number in range(self._rounds):
            due = self._start + (number + chance.random()) * PAUSE_SECONDS
            time.sleep(max(0, due - self._now()) * self._slower)
            act = student.type if chance.randrange(STEPS_ON_A_PAGE) else student.go_on
            if self._now() - due < PATIENCE_SECONDS and not self._record(act, due, self.steps):
                return

    def _keep_downloading(self, student: Student) -> None:
        """Each PDF is of a changed project, so none comes from the cache."""
        while self._now() < self._start + self._rounds * PAUSE_SECONDS:
            if not (self._record(student.type, 0, []) and self._record(student.download, self._now(), self.pdfs)):
                return

    def _record(self, act: Callable[[], object], since: float, times: list[float]) -> bool:
        try:
            act()
        except (Refused, OSError) as error:
            self.errors.append(repr(error))
            return False
        times.append(self._now() - since)
        return True


def measure() -> Iterator[Result]:
    with cluster() as postgres, filled_site(postgres, PROJECTS) as site:
        ordinary = islice(cycle(TASKS), WITHOUT_REDUCER)
        tasks = [*ordinary, *sorted(islice(cycle(IN_A_REDUCER), STUDENTS - WITHOUT_REDUCER))]
        with ThreadPoolExecutor(os.cpu_count()) as threads:
            students = list(threads.map(site.student, range(STUDENTS), tasks))
        printers = [site.student(STUDENTS + number, "worm-shifted") for number in range(PDFS_AT_ONCE)]
        warm_up = Evening(students, printers, children(site.server), WARM_UP_ROUNDS)
        real = Evening(students, printers, children(site.server), ROUNDS)
        pace = efficalc_seconds()
        paced = Evening(students, printers, children(site.server), ROUNDS, pace / STATED_SECONDS)
        stored, everyone = site.stored_projects(), students + printers
        lost = sum(student.lost_saves(stored[student.name][student.method]) for student in everyone)
        errors = warm_up.errors + real.errors + paced.errors + site.log.splitlines()
    work = (
        f"Wizard step: {STUDENTS} students, {STUDENTS - WITHOUT_REDUCER} of them in reducers, and {PDFS_AT_ONCE} PDFs"
    )
    yield Result(f"{work}, at the stated pace", str(paced), f"p95 under {duration(TARGET_SECONDS)}", paced.is_quick)
    yield Result(f"the same in real time, with efficalc at {duration(pace)}", str(real))
    yield Result("errors", " ".join([str(len(errors)), *errors[:3]]), "none", not errors)
    yield Result("lost saves", f"{lost} of {sum(each.saves for each in everyone)}", "none", not lost)
