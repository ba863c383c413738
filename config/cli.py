"""The `privod` command: Django's management commands, on a database that is made ready first."""

import io
import os
import sys

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line, get_commands, load_command_class
from django.db import OperationalError

from calculators import __version__

NEED_NO_DATABASE = {"check", "collectstatic", "diffsettings", "findstatic", "makemigrations", "translations"}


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
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # no Windows code page has both Greek and Cyrillic
    if arguments in ([], ["-h"], ["--help"]):
        print(_usage())
        return
    if _needs_database(arguments):
        _prepare_database()
    execute_from_command_line(["privod", *arguments])


def _usage() -> str:
    own = {name: app for name, app in sorted(get_commands().items()) if app.startswith("calculators")}
    return "\n".join(
        [
            "usage: privod COMMAND [--help] ...\n",
            *(f"  {name:<15}{load_command_class(app, name).help}" for name, app in own.items()),
            "\n`privod help` also lists Django's commands, such as createsuperuser and changepassword.",
        ]
    )


def _needs_database(arguments: list[str]) -> bool:
    if {"-h", "--help"} & set(arguments):
        return False
    return arguments[0] in get_commands() and arguments[0] not in NEED_NO_DATABASE


def _prepare_database() -> None:
    from calculators.operations.bootstrap import prepare

    try:
        prepare()
    except (OperationalError, OSError) as error:
        sys.exit(f"privod: cannot open the database: {error}\nCheck DATABASE_URL and PRIVOD_DATA_DIR.")
