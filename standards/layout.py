"""Arranges a series or a table into the boxes of an HTML table, for the reference pages, the wizard and the admin."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from calculators.engine.tables import Axis, Cell, Series, Table
from calculators.engine.text import Text
from standards.wording import Shown, cell_words, code_words, figures, key_words

Place = tuple[int, int]

LONG_TABLE = 12
CONTEXT_ROWS = 2


@dataclass
class Box:
    words: Shown
    rows: int = 1
    columns: int = 1
    place: Place | None = None
    used: bool = False
    erratum: str = ""
    printed: Shown = ""
    shipped: Shown = ""
    """What the release has, if the administrator changed it."""
    added: bool = False
    is_text: bool = False
    editor: Any = None


@dataclass
class Row:
    keys: list[Box]
    cells: list[Box]


@dataclass
class Layout:
    head: list[list[Box]] = field(default_factory=list)
    body: list[Row] = field(default_factory=list)
    is_series: bool = False
    is_excerpt: bool = False

    def boxes(self) -> Iterator[Box]:
        for line in [*self.head, *(row.keys + row.cells for row in self.body)]:
            yield from line


def lay_out(
    standard: Series | Table, shipped: Any, used: Collection[Place] = (), only: Sequence[int] | None = None
) -> Layout:
    """With places `used`, they are marked, and a long table is cut to the rows around them, or to `only` some."""
    if isinstance(standard, Series):
        return _lay_out_series(standard, shipped, used)
    shown = _rows_to_show(len(standard.cells), used) if only is None else only
    columns = range(len(standard.column_keys))
    body = [Row([], [_cell_box(standard, shipped, (row, column), used) for column in columns]) for row in shown]
    for depth, axis in enumerate(standard.row_axes):
        for start, length, box in _key_boxes(standard, axis, standard.row_keys, shown, depth):
            box.rows = length
            box.added = shown[start] >= len(shipped.cells) and axis is standard.row_axes[-1]
            body[start].keys.append(box)
    return Layout(_head(standard), body, is_excerpt=len(shown) < len(standard.cells))


def _lay_out_series(series: Series, shipped: Series, used: Collection[Place]) -> Layout:
    def box(place: Place, cell: Cell) -> Box:
        return Box(
            figures(cell.text),
            used=place in used,
            erratum=cell.erratum,
            printed=figures(cell.printed),
            added=cell.value not in shipped.values,
        )

    body = [Row([], [box((row, n), cell) for n, cell in enumerate(cells)]) for row, cells in enumerate(series.rows)]
    return Layout(body=body, is_series=True)


def _rows_to_show(count: int, used: Collection[Place]) -> Sequence[int]:
    near = [row for row in range(count) if any(abs(row - place[0]) <= CONTEXT_ROWS for place in used)]
    # Rows between two used ones stay, so that the excerpt is an unbroken piece of the table.
    return range(near[0], near[-1] + 1) if near and count > LONG_TABLE else range(count)


def _cell_box(table: Table, shipped: Table, place: Place, used: Collection[Place]) -> Box:
    row, column = place
    cell = table.cells[row][column]
    original = shipped.cells[row][column] if row < len(shipped.cells) else cell
    return Box(
        cell_words(table, column, cell.text),
        place=place,
        used=place in used,
        erratum=cell.erratum,
        printed=cell.printed and cell_words(table, column, cell.printed),
        shipped=cell_words(table, column, original.text) if original.value != cell.value else "",
        is_text=isinstance(cell.value, str) and "…" not in cell.text,
    )


def _head(table: Table) -> list[list[Box]]:
    columns = range(len(table.column_keys))
    head = []
    for depth, axis in enumerate(table.column_axes):
        if axis.label:
            head.append([Box(Text(axis.label), columns=len(columns))])
        head.append([])
        for _start, length, box in _key_boxes(table, axis, table.column_keys, columns, depth):
            box.columns = length
            head[-1].append(box)
    head[0][:0] = [Box(Text(axis.label), rows=len(head)) for axis in table.row_axes]
    return head


def _key_boxes(
    table: Table, axis: Axis, keys: Sequence[tuple[Cell, ...]], shown: Sequence[int], depth: int
) -> Iterator[tuple[int, int, Box]]:
    """One box for each run of lines that share their keys down to `depth`: its first line, its length and the box."""
    for path, run in groupby(shown, key=lambda line: keys[line][: depth + 1]):
        lines, key = list(run), path[-1]
        earlier = [other[depth] for other in keys[: lines[0]] if other[:depth] == path[:-1] and other[depth] != key]
        box = Box(
            key_words(table, axis, key, earlier[-1] if earlier else None),
            erratum=key.erratum,
            printed=key.printed and code_words(table, axis.key, key.printed),
        )
        yield shown.index(lines[0]), len(lines), box
