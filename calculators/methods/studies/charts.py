"""The plots, tables and spreadsheets of a study. docs/methods/studies.md has the format of a plot."""

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from calculators.engine import Quantity, Sheet, Solver, Text

Line = Sequence[Sequence[float]]
Data = dict[str, Any]

_FIGURES_KEPT = 6


def curve(label: Text | None, style: int | str, lines: Iterable[Line], faint: Iterable[Line] = ()) -> Data:
    """``style`` is the number of a marker, or ``plain``, ``guide`` or ``dots``; ``faint`` lines are drawn in grey."""
    return {"label": label, "style": style, "lines": _compact(lines), "faint": _compact(faint)}


def panel(x: Quantity, y: Quantity, curves: Iterable[Data], **details: Any) -> Data:
    """It may have a ``title``, a ``mark`` (a place on the x axis and its label), and be drawn ``to_scale``."""
    axes = {name: (quantity.info.symbol, quantity.info.unit) for name, quantity in (("x", x), ("y", y))}
    return {**axes, "curves": tuple(curves), **details}


def plot(s: Solver, caption: Text, *rows: Sequence[Data], faint: Text | None = None) -> None:
    """Rows of one or two panels. ``faint`` says in the legend what grey lines mean."""
    s.figure("plot", caption, rows=tuple(map(tuple, rows)), faint=faint)


def table_of_points(s: Solver, caption: Text, *columns: Quantity) -> None:
    if s.journal:
        rows = zip(*(s[column] for column in columns), strict=True)
        s.table(caption, (Text("$j$"), *columns), [(number, *row) for number, row in enumerate(rows, 1)])


def between_gaps(xs: Iterable[float], ys: Iterable[float | None]) -> list[Line]:
    stretches = groupby(zip(xs, ys, strict=True), lambda point: point[1] is None)
    return [[(x, y) for x, y in points if y is not None] for missing, points in stretches if not missing]


def _compact(lines: Iterable[Line]) -> tuple[Line, ...]:
    return tuple(tuple(tuple(float(f"{c:.{_FIGURES_KEPT}g}") for c in point) for point in line) for line in lines)


class Grid(NamedTuple):
    """A heading for each column, and rows of numbers and words. None is an empty cell."""

    head: Sequence[Text]
    rows: Iterable[Sequence[Any]]


class Export(NamedTuple):
    """Numbers that a finished study offers as a spreadsheet."""

    title: Text
    summary: Text
    grid: Callable[[Sheet], Grid]


def heading(quantity: Quantity, case: Text | None = None) -> Text:
    """Name, symbol and unit; ``case`` tells apart the columns of one quantity."""
    parts = {"name": quantity.name, "unit": quantity.info.unit, "case": case}
    form = "{name} $" + str(quantity.info.symbol) + "$" + ", {unit}" * bool(quantity.unit) + " ({case})" * bool(case)
    return Text(form, parts)
