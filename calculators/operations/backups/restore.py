"""Replaces the database with a backup, in one transaction."""

import gzip
import json
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from django.apps import apps
from django.core.cache import caches
from django.core.exceptions import ValidationError
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, models, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from calculators.operations.backups import BATCH, FORMAT, VERSION, BackupError, models_at
from calculators.operations.bootstrap import prepare

UNREADABLE = (gzip.BadGzipFile, EOFError, zlib.error, ValueError, KeyError, TypeError)


def holds_work() -> bool:
    """Whether anybody has an account, a project or a course here."""
    stored = [*apps.get_app_config("projects").get_models(), *apps.get_app_config("courses").get_models()]
    return any(model._base_manager.exists() for model in [apps.get_model("auth.User"), *stored])


def restore_backup(path: Path) -> int:
    """Returns the number of rows. After a `BackupError` the database is as it was."""
    try:
        with gzip.open(path, "rt", encoding="utf-8") as archive:
            lines = map(json.loads, archive)
            migrations = _migrations(next(lines, None))
            with connection.constraint_checks_disabled(), transaction.atomic():
                _drop_tables()
                MigrationExecutor(connection).migrate(migrations)
                rows = _fill(models_at(migrations), lines)
    except UNREADABLE as error:
        raise BackupError(f"it is damaged, or is not a Privod backup ({error})") from error
    except (DataError, IntegrityError, ValidationError) as error:
        raise BackupError(f"the database refused its contents ({error})") from error
    prepare()
    for cache in caches.all():
        cache.clear()
    return rows


def _migrations(header: Any) -> list[tuple[str, str]]:
    if not isinstance(header, dict) or header.get("format") != FORMAT:
        raise BackupError("it is not a Privod backup")
    migrations = [(app, name) for app, name in header["migrations"]]
    if header["version"] > VERSION or not set(migrations) <= set(MigrationLoader(connection).graph.nodes):
        raise BackupError(f"it was made by a later Privod ({header['release']}); upgrade this one first")
    return migrations


def _drop_tables() -> None:
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    with connection.cursor() as cursor:
        for table in [*connection.introspection.django_table_names(only_existing=True), "django_migrations"]:
            cursor.execute(f"DROP TABLE {connection.ops.quote_name(table)}{cascade}")


def _fill(stored: dict[str, type[models.Model]], lines: Iterator[Any]) -> int:
    with connection.cursor() as cursor:
        for model in stored.values():  # a migration may have added rows, which the backup has too
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(model._meta.db_table)}")
        count = 0
        for heading, rows in _batches(lines):
            cursor.executemany(*_insertion(stored[heading["model"]], heading["columns"], rows))
            count += len(rows)
        connection.check_constraints()
        for statement in connection.ops.sequence_reset_sql(no_style(), list(stored.values())):
            cursor.execute(statement)
    return count


def _batches(lines: Iterator[Any]) -> Iterator[tuple[dict[str, Any], list[list[Any]]]]:
    heading: dict[str, Any] = {}
    rows: list[list[Any]] = []
    for line in lines:
        if rows and (isinstance(line, dict) or len(rows) == BATCH):
            yield heading, rows
            rows = []
        if isinstance(line, dict):
            heading = line
        else:
            rows.append(line)
    if rows:
        yield heading, rows


def _insertion(model: type[models.Model], columns: list[str], rows: list[list[Any]]) -> tuple[str, list[list[Any]]]:
    """Plain SQL, because saving a model would put the present time into its automatic dates."""
    by_name = {field.attname: field for field in model._meta.local_concrete_fields}
    fields = [by_name[column] for column in columns]
    quote = connection.ops.quote_name
    names = ", ".join(quote(str(field.column)) for field in fields)
    statement = f"INSERT INTO {quote(model._meta.db_table)} ({names}) VALUES ({', '.join(['%s'] * len(fields))})"
    return statement, [[_for_database(field, value) for field, value in zip(fields, row, strict=True)] for row in rows]


def _for_database(field: models.Field, value: Any) -> Any:
    return None if value is None else field.get_db_prep_save(field.to_python(value), connection)
