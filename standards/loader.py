"""Loads the fixtures into the database. An administrator's edits outlive an upgrade, and a clash is reported."""

import logging
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from django.db import connection, transaction
from django.db.migrations.loader import MigrationLoader

from calculators.engine.tables import BLANK, DASH, Cell, Series, Table, Tables
from standards.fixtures import read_tables
from standards.models import Grid, NumberSeries
from standards.notation import write_series

Record = Grid | NumberSeries
Conflict = dict[str, str]

logger = logging.getLogger(__name__)


def load_after_migrating(**signal: Any) -> None:
    migrations = MigrationLoader(connection)
    if set(migrations.graph.leaf_nodes("standards")) <= set(migrations.applied_migrations):
        load_standards(read_tables())


@transaction.atomic
def load_standards(release: Tables) -> None:
    stored: dict[str, Record] = {record.pk: record for model in (NumberSeries, Grid) for record in model.objects.all()}
    for standard in release.values():
        _install(standard, stored.pop(standard.id, None))
    for retired in stored.values():
        if retired.current() == retired.as_shipped:
            retired.delete()
        else:
            logger.warning("The table %s is no longer used, but is kept because it was edited here.", retired.pk)


def _install(standard: Series | Table, old: Record | None) -> None:
    if old is not None and old.as_shipped == standard:
        return
    record: Any = NumberSeries.shipping(standard) if isinstance(standard, Series) else Grid.shipping(standard)
    if old is not None:
        standard, conflicts = _carry_over(old.as_shipped, old.current(), standard)
        record.conflicts = old.conflicts + conflicts
        if conflicts:
            logger.warning("The new %s clashes with edits made here. See its page in the admin.", standard.id)
        old.delete()
    record.store(standard)


def _carry_over(shipped: Any, edited: Any, new: Series | Table) -> tuple[Series | Table, list[Conflict]]:
    if edited == shipped:
        return new, []
    if isinstance(new, Table) and isinstance(edited, Table):
        return _carry_cells_over(shipped, edited, new)
    if isinstance(new, Series) and isinstance(edited, Series):
        clashes = new.rows not in (shipped.rows, edited.rows)
        conflict = {"place": "", "edited": write_series(edited), "shipped": write_series(new)}
        return replace(new, rows=edited.rows), [conflict] if clashes else []
    raise ValueError(f"{new.id} was edited here, so a release must give it a new id to change its kind")


def _carry_cells_over(shipped: Table, edited: Table, new: Table) -> tuple[Table, list[Conflict]]:
    """Cells are matched by their keys, since a release may add or move rows and columns."""
    before = {place: cell.value for place, _, cell in _cells(shipped)}
    new = _with_added_rows(shipped, edited, new)
    after = {place: (position, cell) for place, position, cell in _cells(new)}
    rows, conflicts = [list(row) for row in new.cells], []
    for place, _, cell in _cells(edited):
        if cell.value == before.get(place):
            continue
        if place not in after:
            conflicts.append({"place": place, "edited": cell.text, "shipped": ""})
            continue
        (row, column), fresh = after[place]
        rows[row][column] = replace(fresh, text=cell.text)
        if fresh.value not in (before.get(place), cell.value):
            conflicts.append({"place": place, "edited": cell.text, "shipped": fresh.text})
    return replace(new, cells=tuple(map(tuple, rows))), conflicts


def _with_added_rows(shipped: Table, edited: Table, new: Table) -> Table:
    """With an empty row for each that was added here, unless the release now has that row itself."""
    released = {tuple(key.value for key in keys) for keys in new.row_keys}
    added = tuple(
        keys for keys in edited.row_keys[len(shipped.row_keys) :] if tuple(key.value for key in keys) not in released
    )
    empty = (Cell(DASH),) * len(new.column_keys)
    return replace(new, row_keys=new.row_keys + added, cells=new.cells + (empty,) * len(added))


def _cells(table: Table) -> Iterator[tuple[str, tuple[int, int], Cell]]:
    for row, cells in enumerate(table.cells):
        for column, cell in enumerate(cells):
            if cell.text != BLANK:
                keys = (*table.row_keys[row], *table.column_keys[column])
                yield " ".join(map(_spelled, keys)), (row, column), cell


def _spelled(key: Cell) -> str:
    """A release may write as 4.0 what was added here as 4."""
    return key.text.removesuffix(".0")
