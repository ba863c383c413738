"""The memory of one worker together with the child that renders its PDFs."""

import statistics
from collections.abc import Iterator
from itertools import cycle

from benchmarks.assignments import PROJECTS_IN_A_COURSE, TASKS
from benchmarks.processes import children, megabytes
from benchmarks.results import Result
from benchmarks.sites import cluster, filled_site

PDFS = 200
WINDOW = 20
"""PDFs in a row, the last of which is the note of a whole drive."""
MOST_MEGABYTES = 250
MOST_GROWTH = 0.05


def measure() -> Iterator[Result]:
    with cluster() as postgres, filled_site(postgres, PROJECTS_IN_A_COURSE, "--workers=1") as site:
        students = {method: site.student(number, method) for number, method in enumerate(TASKS)}
        drive = students.pop("drive")
        others = cycle(students.values())
        (worker,) = children(site.server)
        sizes, peaks = [], []
        for number in range(1, PDFS + 1):
            student = next(others) if number % WINDOW else drive
            student.go_on()
            student.download()
            family = [worker, *children(worker)]
            sizes.append(sum(megabytes(pid, "VmRSS") for pid in family))
            peaks.append([megabytes(pid, "VmHWM") for pid in family])
    peak = max(peaks, key=sum)
    yield Result(
        "Peak memory of a worker with its child",
        f"{sum(peak):.0f} MB ({' + '.join(f'{each:.0f}' for each in peak)})",
        f"under {MOST_MEGABYTES} MB",
        sum(peak) < MOST_MEGABYTES,
    )
    means = [statistics.mean(sizes[start : start + WINDOW]) for start in range(0, PDFS, WINDOW)]
    settled, *later = means[1:]  # in the first window each kind of document is made for the first time
    yield Result(
        f"its mean size over {PDFS} PDFs, by {WINDOW}",
        f"{', '.join(f'{mean:.0f}' for mean in means)} MB",
        f"within {MOST_GROWTH:.0%} of the second",
        max(later) <= settled * (1 + MOST_GROWTH),
    )
