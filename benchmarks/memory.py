"""The memory of one worker and of the child that renders its documents."""

import statistics
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import cycle

from benchmarks.assignments import PROJECTS_IN_A_COURSE, TASKS, WITHOUT_REDUCER
from benchmarks.processes import children, megabytes
from benchmarks.results import Result, require
from benchmarks.sites import FilledSite, Student, cluster, filled_site
from tests.methods.reducer.assignments import SCHEMES

PDFS = 40
WINDOW = 10
"""PDFs in a row, the last of which is the note of a whole drive."""
MOST_MEGABYTES = 250
MOST_GROWTH = 0.05
REDUCERS = 60
"""More than a worker keeps."""
OTHER_JOBS = (("drive", "sheet.docx"), ("helical", "search/"), ("helical", "drawings/wheel.dxf"))
REDUCERS_JOBS = ("sheet/", "drawings/", "sheet.docx", "sheet.pdf", "drawings/assembly.pdf", "drawings/assembly.dxf")
_READINGS_A_SECOND = 20


def _family(worker: int, field: str, known: Sequence[int] | None = None) -> list[float]:
    own = children(worker) if known is None else known
    return [megabytes(worker, field), sum(megabytes(pid, field) for pid in own)]


@contextmanager
def _peaks(worker: int) -> Iterator[list[float]]:
    """Of the worker and of its children. A child may end with its job, so they are read all the while."""
    peaks, done = [0.0, 0.0], threading.Event()

    def watch() -> None:
        while not done.is_set():
            known = children(worker)  # Finding them costs far more than reading one.
            for _reading in range(_READINGS_A_SECOND):
                done.wait(1 / _READINGS_A_SECOND)
                peaks[:] = map(max, peaks, _family(worker, "VmHWM", known))

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        yield peaks
    finally:
        done.set()
        watcher.join()


def _over_pdfs(students: dict[str, Student], worker: int) -> Iterator[Result]:
    transmissions = cycle(student for method, student in students.items() if method != "drive")
    sizes = []
    for number in range(1, PDFS + 1):
        student = next(transmissions) if number % WINDOW else students["drive"]
        student.go_on()
        student.download()
        sizes.append(sum(_family(worker, "VmRSS")))
    peaks = _family(worker, "VmHWM")
    yield Result(
        f"Peak memory of a worker and its child over {PDFS} PDFs",
        f"{sum(peaks):.0f} MB ({peaks[0]:.0f} + {peaks[1]:.0f})",
        f"under {MOST_MEGABYTES} MB",
        sum(peaks) < MOST_MEGABYTES,
    )
    means = [statistics.mean(sizes[start : start + WINDOW]) for start in range(0, PDFS, WINDOW)]
    settled, *later = means[1:]  # in the first window each kind of document is made for the first time
    yield Result(
        f"their mean size, by {WINDOW} PDFs",
        f"{', '.join(f'{mean:.0f}' for mean in means)} MB",
        f"at most {MOST_GROWTH:.0%} over the second",
        max(later) <= settled * (1 + MOST_GROWTH),
    )


def _do_everything(site: FilledSite, students: dict[str, Student]) -> None:
    for method, file in OTHER_JOBS:
        students[method].download(file)
    author = site.student(WITHOUT_REDUCER + SCHEMES.index("expanded"), "shaft")
    for path in site.large_projects(author, REDUCERS):
        require(author.visitor.get(path).status_code == 200, f"{path} was refused")
    for _page in author.pages:
        author.go_on()
    for file in REDUCERS_JOBS:
        author.download(file)


def measure() -> Iterator[Result]:
    with cluster() as postgres, filled_site(postgres, PROJECTS_IN_A_COURSE, "--workers=1") as site:
        students = {method: site.student(number, method) for number, method in enumerate(TASKS)}
        (worker,) = children(site.server)
        yield from _over_pdfs(students, worker)
        with _peaks(worker) as peaks:
            _do_everything(site, students)
    for process, peak in zip(("the worker", "its child"), peaks, strict=True):
        work = f"Peak of {process} with full caches, reducers and drawings"
        yield Result(work, f"{peak:.0f} MB", f"under {MOST_MEGABYTES} MB", peak < MOST_MEGABYTES)
