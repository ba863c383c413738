"""Backups of the whole database, in a form that suits both SQLite and PostgreSQL.

A backup is gzipped JSON lines. The first line lists the migrations that were applied. Each table follows as a line
naming its model and columns, then a line (an array) for each row. Restoring builds the schema of those migrations,
so the backup of an earlier release restores too, and is then upgraded like any other database.
"""

from collections.abc import Iterable

from django.db import connection, models
from django.db.migrations.loader import MigrationLoader

FORMAT = "privod-backup"
VERSION = 1
BATCH = 200


class BackupError(Exception):
    """Says why a backup cannot be restored."""


def models_at(migrations: Iterable[tuple[str, str]]) -> dict[str, type[models.Model]]:
    """The stored models by label, as they were after the given migrations."""
    registry = MigrationLoader(connection).project_state(list(migrations)).apps
    every = registry.get_models(include_auto_created=True)
    return {model._meta.label_lower: model for model in every if model._meta.managed and not model._meta.proxy}
