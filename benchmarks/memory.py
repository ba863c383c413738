"""The memory of one worker together with the child that renders its PDFs."""

import statistics
from collections.abc import Iterator
from itertools import cycle

from benchmarks.assignments import PROJECTS_IN_A_COURSE, TASKS
from benchmarks.processes import children, megabytes
from benchmarks.results import Result, require
from benchmarks.sites import Student, cluster, filled_site

PDFS = 200
WINDOW = 20
"""PDFs in a row, the last of which is the note of a whole drive."""
MOST_MEGABYTES = 250
MOST_GROWTH = 0.05
OTHER_JOBS = (
    ("drive", "sheet.docx"),
    ("helical", "search/"),
    ("helical", "drawings/wheel.dxf"),
    ("drive", "sheet.pdf"),
)


class Gauge:
    def __init__(self, worker: int) -> None:
        self._worker = worker
        self.sizes: list[float] = []
        self._peaks: list[list[float]] = []

    def read_after(self, student: Student, file: str = "sheet.pdf") -> None:
        student.go_on()
        student.download(file)
        self.read()

    def read(self) -> None:
        family = [self._worker, *children(self._worker)]
        self.sizes.append(sum(megabytes(pid, "VmRSS") for pid in family))
        self._peaks.append([megabytes(pid, "VmHWM") for pid in family])

    def peak(self, work: str) -> Result:
        peak = max(self._peaks, key=sum)
        measured = f"{sum(peak):.0f} MB ({' + '.join(f'{each:.0f}' for each in peak)})"
        return Result(work, measured, f"under {MOST_MEGABYTES} MB", sum(peak) < MOST_MEGABYTES)

    def level(self) -> Result:
        means = [statistics.mean(self.sizes[start : start + WINDOW]) for start in range(0, PDFS, WINDOW)]
        settled, *later = means[1:]  # in the first window each kind of document is made for the first time
        return Result(
            f"their mean size, by {WINDOW} PDFs",
            f"{', '.join(f'{mean:.0f}' for mean in means)} MB",
            f"at most {MOST_GROWTH:.0%} over the second",
            max(later) <= settled * (1 + MOST_GROWTH),
        )


def measure() -> Iterator[Result]:
    with cluster() as postgres, filled_site(postgres, PROJECTS_IN_A_COURSE, "--workers=1") as site:
        students = {method: site.student(number, method) for number, method in enumerate(TASKS)}
        transmissions = cycle(student for method, student in students.items() if method != "drive")
        (worker,) = children(site.server)
        gauge = Gauge(worker)
        for number in range(1, PDFS + 1):
            gauge.read_after(next(transmissions) if number % WINDOW else students["drive"])
        yield gauge.peak(f"Peak memory of a worker and its child over {PDFS} PDFs")
        yield gauge.level()
        for method, file in OTHER_JOBS:
            gauge.read_after(students[method], file)
        yield gauge.peak("their peak after a DOCX, a search, a DXF and a drive's note too")
        author = students["drive"]
        for path in site.large_projects(author):
            for file in ("sheet/", "sheet.pdf"):
                require(author.visitor.get(path + file).status_code == 200, f"{file} of a large project was refused")
                gauge.read()
        worst = gauge.peak("the worst case: also after a double-rim study and a note of four transmissions")
        yield Result(worst.work, worst.measured)
