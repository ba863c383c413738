from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from calculators.operations.backups import BackupError
from calculators.operations.backups.restore import holds_work, restore_backup


class Command(BaseCommand):
    help = "Replaces the whole database with a backup. Stop the site first."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--replace", action="store_true", help="discard the accounts and projects now stored")

    def handle(self, *args: Any, file: Path, replace: bool, **options: Any) -> None:
        if holds_work() and not replace:
            raise CommandError("The database already holds accounts or projects. Add --replace to discard them.")
        try:
            rows = restore_backup(file)
        except (BackupError, OSError) as error:
            raise CommandError(f"Cannot restore {file}: {error}. Nothing was changed.") from error
        self.stdout.write(f"Restored {rows} rows from {file}")
