"""Makes the database ready for use, so that no command needs a set-up step before it."""

import hashlib
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.core.files import locks
from django.core.management import call_command
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor

from calculators import __version__
from calculators.operations.models import SiteValue

INSTALLED = "installed"
SECRET_KEY = "secret_key"
ADVISORY_LOCK = int.from_bytes(b"privod")


def prepare() -> None:
    """Create or upgrade the database and load the standards. Cheap if all is current, and safe to run in parallel."""
    if connection.vendor == "sqlite":
        Path(connection.settings_dict["NAME"]).parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    release = release_fingerprint()
    with _exclusively():
        if connection.vendor == "sqlite":
            with connection.cursor() as cursor:
                cursor.execute("PRAGMA journal_mode=WAL")  # readers never wait for a writer; the file remembers it
        stored = _stored_values()
        if stored.get(INSTALLED) != release:
            _install(release)
            stored = _stored_values()
    if not settings.SECRET_KEY_IS_GIVEN:
        settings.SECRET_KEY = stored[SECRET_KEY]


def release_fingerprint() -> str:
    """Changes whenever there is a migration to apply or a table of the standards to reload."""
    digest = hashlib.sha256(__version__.encode())
    for app in apps.get_app_configs():
        folder = Path(app.path)
        for migration in sorted(folder.glob("migrations/*.py")):
            digest.update(f"{app.label}.{migration.name}".encode())
        for fixture in sorted(folder.glob("fixtures/**/*.toml")):
            digest.update(fixture.read_bytes())
    return digest.hexdigest()


def _stored_values() -> dict[str, str]:
    if SiteValue._meta.db_table not in connection.introspection.table_names():
        return {}
    return dict(SiteValue.objects.values_list("name", "value"))


def _install(release: str) -> None:
    call_command("createcachetable", verbosity=0)
    if connection.in_atomic_block:
        _migrate_within_transaction()
    call_command("migrate", interactive=False, verbosity=0, skip_checks=True)  # its post_migrate loads the standards
    SiteValue.objects.get_or_create(name=SECRET_KEY, defaults={"value": secrets.token_urlsafe(50)})
    SiteValue.objects.update_or_create(name=INSTALLED, defaults={"value": release})


def _migrate_within_transaction() -> None:
    """PostgreSQL alters no table whose rows still await a deferred check, so run the checks between migrations."""
    executor = MigrationExecutor(connection, lambda *progress: connection.check_constraints())
    executor.migrate(executor.loader.graph.leaf_nodes())


@contextmanager
def _exclusively() -> Iterator[None]:
    """One process at a time. Both kinds of lock go with the process if it dies."""
    if connection.vendor == "sqlite":
        with open(f"{connection.settings_dict['NAME']}.lock", "ab") as file:
            locks.lock(file, locks.LOCK_EX)
            try:
                yield
            finally:
                locks.unlock(file)
    else:
        # A lock of the session would stay on a pooler's connection, and hold up every later command.
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_xact_lock(%s)", [ADVISORY_LOCK])
            yield
