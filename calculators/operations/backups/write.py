"""Writes a backup while the site runs."""

import base64
import gzip
import json
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from django.db import connection, models, transaction
from django.db.migrations.loader import MigrationLoader

from calculators import __version__
from calculators.operations.backups import BATCH, FORMAT, VERSION, models_at


def write_backup(path: Path) -> int:
    """Write the backup whole or not at all, readable only by its owner. Returns the number of rows."""
    descriptor, draft = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.")
    rows = 0
    try:
        with open(descriptor, "wb") as file:
            with gzip.open(file, "wt", encoding="ascii", compresslevel=6) as archive, _one_moment():
                for line in _lines():
                    rows += isinstance(line, tuple)
                    archive.write(json.dumps(line, separators=(",", ":"), default=_as_text) + "\n")
            file.flush()
            os.fsync(descriptor)
        os.replace(draft, path)
    finally:
        Path(draft).unlink(missing_ok=True)
    return rows


def _lines() -> Iterator[dict[str, Any] | tuple[Any, ...]]:
    migrations = MigrationLoader(connection).graph.leaf_nodes()
    yield {"format": FORMAT, "version": VERSION, "release": __version__, "migrations": migrations}
    for label, model in models_at(migrations).items():
        columns = [field.attname for field in model._meta.local_concrete_fields if not field.generated]
        yield {"model": label, "columns": columns}
        yield from _rows(model, columns)


def _rows(model: type[models.Model], columns: list[str]) -> Iterator[tuple[Any, ...]]:
    """A batch at a time: with no server-side cursors, `iterator` would hold the whole table in memory."""
    rest = rows = model._base_manager.order_by("pk").values_list(*columns)
    key = columns.index(model._meta.pk.attname)
    while batch := list(rest[:BATCH]):
        yield from batch
        rest = rows.filter(pk__gt=batch[-1][key])


def _as_text(value: object) -> str:
    """The text that the field's `to_python` reads back. Times keep their microseconds."""
    return base64.b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


@contextmanager
def _one_moment() -> Iterator[None]:
    """See every table as it was at one moment, without holding up writers."""
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("BEGIN DEFERRED")  # atomic() would take the write lock
            try:
                yield
            finally:
                cursor.execute("ROLLBACK")
        else:
            with transaction.atomic():
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
                yield
