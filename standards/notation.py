"""Writes cells in the notation of the fixtures, which is also how the database keeps them."""

from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal

from calculators.engine.tables import Cell, Series, Table


def write_cells(cells: Iterable[Cell]) -> str:
    return " ".join(f"{cell.text}{{{cell.erratum}:{cell.printed}}}" if cell.erratum else cell.text for cell in cells)


def write_series(series: Series) -> str:
    return "\n".join(map(write_cells, series.rows))


def write_grid(table: Table) -> str:
    heads = [f"| {write_cells(head)}" for head in zip(*table.column_keys, strict=True)]
    row_keys = table.row_keys
    rows = [f"{write_cells(keys)} | {write_cells(row)}" for keys, row in zip(row_keys, table.cells, strict=True)]
    return "\n".join(heads + rows)


def number_text(value: float) -> str:
    return format(Decimal(repr(value)).normalize(), "f")


def with_value(cell: Cell, value: float | str | None) -> Cell:
    """The cell holding `value`. It keeps its erratum, and its spelling (1.10) if the value is the same."""
    if value is None or value in (cell.value, cell.text):
        return cell
    return replace(cell, text=value if isinstance(value, str) else number_text(value))
