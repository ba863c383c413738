"""A whole course project: designing its reducer, and making its note and drawings."""

import io
import statistics
import time
from collections.abc import Iterator
from itertools import product

from pypdf import PdfReader

from benchmarks.assignments import drive_with_reducer
from benchmarks.pace import Pace, efficalc_seconds
from benchmarks.results import Result, require
from benchmarks.timing import duration, timed
from calculators.engine import Sheet, Tables, calculate
from calculators.engine.calculation import forget_included
from calculators.methods import all_methods
from calculators.methods.parts import design_parts
from calculators.paper.cover import Cover
from calculators.projects.drawings.documents import Work, document_files, documents
from calculators.reports.export import render
from standards.fixtures import read_tables
from tests.methods.reducer.assignments import SCHEMES

SEEDS = 15
MEDIAN_SECONDS, WORST_SECONDS = 1, 3
NOTES = 3
PAGE_SECONDS = 0.045
DOCUMENTS_SECONDS = 10
TWO_STAGES = "expanded"
FORMATS = ("pdf", "dxf")


def _design(tables: Tables, scheme: str, seed: int) -> Sheet:
    forget_included()
    sheet = calculate(all_methods()["drive"], drive_with_reducer(scheme, seed), tables)
    written = {path for path, part in sheet.walk() if part.steps}
    require(sheet.is_complete and "reducer/output/bearings" in written, f"{scheme} {seed} has no whole reducer")
    return sheet


def _design_times(tables: Tables) -> dict[tuple[str, int], float]:
    """None is left out as a warm-up, so the first ones also compile their formulas."""
    times = {}
    for scheme, seed in product(SCHEMES, range(SEEDS)):
        start = time.process_time()
        _design(tables, scheme, seed)
        times[scheme, seed] = time.process_time() - start
    return times


def _drawings(sheet: Sheet, tables: Tables) -> list[str]:
    work = Work(sheet, design_parts(sheet, {}, tables, "ru"), Cover(), "ru")
    names = [name for each in documents(work).values() for name, _content in document_files(work, each, FORMATS)]
    require("assembly.dxf" in names and "parts-list.pdf" in names, f"the only drawings are {names}")
    return names


def _notes(tables: Tables) -> tuple[list[tuple[float, int]], Pace]:
    """The time and the pages of each, after one as a warm-up. The machine's pace is taken between them."""
    notes, paces = [], []
    for seed in range(NOTES + 1):
        sheet, start = _design(tables, TWO_STAGES, seed), time.process_time()
        pdf = render(sheet, "pdf", "ru")
        notes.append((time.process_time() - start, len(PdfReader(io.BytesIO(pdf)).pages)))
        paces.append(efficalc_seconds())
    return notes[1:], Pace(statistics.mean(paces))


def measure() -> Iterator[Result]:
    tables, before = read_tables(), efficalc_seconds()
    times = _design_times(tables)
    pace, worst = Pace((before + efficalc_seconds()) / 2), max(times, key=times.__getitem__)
    work = f"Design everything, the median of {len(times)} reducers"
    yield pace.judged(work, statistics.median(times.values()), MEDIAN_SECONDS)
    yield pace.judged("the slowest of them", times[worst], WORST_SECONDS, f" (`{worst[0]}`)")
    notes, pace = _notes(tables)
    seconds, pages = map(statistics.mean, zip(*notes, strict=True))
    yield Result("efficalc beside the notes", duration(pace.efficalc))
    yield pace.judged("A page of a two-stage project's note", seconds / pages, PAGE_SECONDS, f" ({pages:.0f} pages)")
    sheets = [_design(tables, TWO_STAGES, seed) for seed in range(2)]
    drawings = timed(lambda number: _drawings(sheets[number], tables), 1)
    yield pace.judged(
        "Such a note and every drawing, as PDF and DXF",
        seconds + drawings.median,
        DOCUMENTS_SECONDS,
        f" ({duration(drawings.median)} for the drawings' {len(drawings.outcome)} files)",
    )
