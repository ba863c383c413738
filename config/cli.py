"""The `privod` command: Django's management commands, on a database that is made ready first."""

import os
import sys

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line, get_commands
from django.db import OperationalError

from calculators import __version__

NEED_NO_DATABASE = {"check", "collectstatic", "diffsettings", "findstatic", "translations"}


def main() -> None:
    arguments = sys.argv[1:]
    if arguments in (["--version"], ["version"]):
        print(__version__)
        return
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    try:
        django.setup()
    except ImproperlyConfigured as error:
        sys.exit(f"privod: {error}")
    if _needs_database(arguments):
        _prepare_database()
    execute_from_command_line(["privod", *arguments])


def _needs_database(arguments: list[str]) -> bool:
    if not arguments or {"-h", "--help"} & set(arguments):
        return False
    return arguments[0] in get_commands() and arguments[0] not in NEED_NO_DATABASE


def _prepare_database() -> None:
    from config.bootstrap import prepare

    try:
        prepare()
    except (OperationalError, OSError) as error:
        sys.exit(f"privod: cannot open the database: {error}\nCheck DATABASE_URL and PRIVOD_DATA_DIR.")
