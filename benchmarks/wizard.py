"""The evening before a deadline: a class works through the wizard while PDFs are being rendered."""

import random
import statistics
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from itertools import cycle

from benchmarks.assignments import TASKS
from benchmarks.results import Result, require
from benchmarks.sites import Refused, Student, cluster, filled_site
from benchmarks.timing import duration, percentile

PROJECTS = 5000
STUDENTS = 60
PDFS_AT_ONCE = 3
PAUSE_SECONDS = 2
ROUNDS = 30
STEPS_ON_A_PAGE = 3
TARGET_SECONDS = 0.15
PATIENCE_SECONDS = 10
"""A student who falls this far behind gives up, which counts as an error."""


@dataclass
class Evening:
    start: float = field(default_factory=time.monotonic)
    steps: list[float] = field(default_factory=list)
    pdfs: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)

    def work(self, student: Student) -> None:
        """A step is timed from when it was due, so a slow answer cannot lighten the load unnoticed."""
        chance = random.Random(student.name)
        for number in range(ROUNDS):
            due = self.start + (number + chance.random()) * PAUSE_SECONDS
            time.sleep(max(0, due - time.monotonic()))
            if time.monotonic() - due > PATIENCE_SECONDS:
                self.errors.append(f"{student.name} gave up")
                return
            act = student.type if chance.randrange(STEPS_ON_A_PAGE) else student.go_on
            if not self._record(act, due, self.steps):
                return

    def keep_downloading(self, student: Student) -> None:
        """Each PDF is of a changed project, so none comes from the cache."""
        while time.monotonic() < self.start + ROUNDS * PAUSE_SECONDS:
            if not (self._record(student.type, 0, []) and self._record(student.download, time.monotonic(), self.pdfs)):
                return

    def _record(self, act: Callable[[], object], since: float, times: list[float]) -> bool:
        try:
            act()
        except (Refused, OSError) as error:
            self.errors.append(repr(error))
            return False
        times.append(time.monotonic() - since)
        return True


def measure() -> Iterator[Result]:
    with cluster() as postgres, filled_site(postgres, PROJECTS) as site:
        methods = cycle(TASKS)
        students = [site.student(number, next(methods)) for number in range(STUDENTS)]
        printers = [site.student(STUDENTS + number, "worm-shifted") for number in range(PDFS_AT_ONCE)]
        evening = Evening()
        with ThreadPoolExecutor(STUDENTS + PDFS_AT_ONCE) as threads:
            running = [threads.submit(evening.work, student) for student in students]
            running += [threads.submit(evening.keep_downloading, student) for student in printers]
        for each in running:
            each.result()
        stored, everyone = site.stored_projects(), students + printers
        lost = sum(student.lost_saves(stored[student.name][student.method]) for student in everyone)
        errors = evening.errors + site.log.splitlines()
    require(evening.steps and evening.pdfs, f"nothing was served: {errors[:3]}")
    p50, p95, p99 = (percentile(evening.steps, share) for share in (50, 95, 99))
    yield Result(
        f"Wizard step, {STUDENTS} students and {PDFS_AT_ONCE} PDFs at once",
        f"p95 {duration(p95)} (median {duration(p50)}, p99 {duration(p99)}) over {len(evening.steps)} steps",
        f"p95 under {duration(TARGET_SECONDS)}",
        p95 < TARGET_SECONDS,
    )
    yield Result("errors meanwhile", " ".join([str(len(errors)), *errors[:3]]), "none", not errors)
    yield Result("lost saves meanwhile", f"{lost} of {sum(each.saves for each in everyone)}", "none", not lost)
    yield Result(
        "PDFs meanwhile", f"{len(evening.pdfs)}, with a median wait of {duration(statistics.median(evening.pdfs))}"
    )
