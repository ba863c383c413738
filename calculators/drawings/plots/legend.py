"""The key under a figure."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calculators.drawings.canvas import Canvas
from calculators.drawings.model import Runs, runs_width
from calculators.drawings.plots.panels import Panel
from calculators.drawings.plots.strokes import stroke
from calculators.engine.text import Text

_SAMPLE, _AFTER_SAMPLE, _BETWEEN_ENTRIES, _ROW = 10, 1.5, 6, 5


class Entry(NamedTuple):
    runs: Runs
    style: int | str
    faint: bool = False


def entries_of(canvas: Canvas, panels: Sequence[Panel], faint: Text | None) -> list[Entry]:
    """Each once, and only for what is drawn."""
    phrase = canvas.lettering.phrase
    curves = [curve for panel in panels for curve in panel["curves"] if curve["lines"] or curve["faint"]]
    curves.sort(key=lambda curve: curve["style"] if isinstance(curve["style"], int) else len(curves))
    entries = [Entry(phrase(curve["label"]), curve["style"]) for curve in curves if curve["label"]]
    entries += [Entry(phrase(panel["mark"][1]), "mark") for panel in panels if "mark" in panel and curves]
    if faint and any(curve["faint"] for curve in curves):
        entries.append(Entry(phrase(faint), "plain", faint=True))
    return list(dict.fromkeys(entries))


def draw_legend(canvas: Canvas, entries: Iterable[Entry], top: float, width: float) -> None:
    """In centred rows no wider than the figure."""

    def length(row: Sequence[Entry]) -> float:
        words = sum(runs_width(entry.runs, canvas.lettering.size) for entry in row)
        return words + len(row) * (_SAMPLE + _AFTER_SAMPLE) + (len(row) - 1) * _BETWEEN_ENTRIES

    rows: list[list[Entry]] = []
    for entry in entries:
        if not rows or length([*rows[-1], entry]) > width:
            rows.append([])
        rows[-1].append(entry)
    for number, row in enumerate(rows):
        start = complex((width - length(row)) / 2, top - (number + 0.6) * _ROW)
        for entry in row:
            sample = [start + _SAMPLE / 2] if entry.style == "dots" else [start, start + _SAMPLE]
            canvas.shapes += stroke(sample, entry.style, entry.faint)
            canvas.text(start + _SAMPLE + _AFTER_SAMPLE - 1.1j, entry.runs)
            start += length([entry]) + _BETWEEN_ENTRIES
