"""The standards as the engine reads them: immutable, and read again only when the stamp in the database changes."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import lru_cache
from uuid import UUID

from calculators.engine.tables import Tables
from standards.models import Grid, NumberSeries, Stamp


@dataclass(frozen=True, eq=False)
class Snapshot:
    tables: Tables
    shipped: Tables
    """The same tables without the administrator's edits."""


_held: ContextVar[Snapshot | None] = ContextVar("held_snapshot", default=None)


def current_tables() -> Tables:
    """One small query, and the same object for as long as nothing is edited."""
    return current_snapshot().tables


def current_snapshot() -> Snapshot:
    # The stamp is read first: an edit that lands while the tables are read then costs one more reading, and no more.
    return _held.get() or _read(Stamp.read())


@contextmanager
def held_snapshot() -> Iterator[None]:
    """Within this, all see the same tables for one query, even if they are edited meanwhile."""
    token = _held.set(current_snapshot())
    try:
        yield
    finally:
        _held.reset(token)


@lru_cache(maxsize=1)
def _read(_stamp: UUID | None) -> Snapshot:
    records: list[NumberSeries | Grid] = [*NumberSeries.objects.all(), *Grid.objects.all()]
    records.sort(key=lambda record: (record.group, f"{record.pk}.toml"))  # as the fixtures, whatever the collation
    return Snapshot(Tables(record.current() for record in records), Tables(record.as_shipped for record in records))
