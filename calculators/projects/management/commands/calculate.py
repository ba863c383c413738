import glob
import os
import sys
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from calculators.engine import Sheet, Tables, Text, translate
from calculators.engine.sheet import Message
from calculators.engine.text import LANGUAGES
from calculators.paper.cover import Cover
from calculators.paper.printer import PdfUnavailable
from calculators.projects.calculation_file import CalculationFileError, read_calculation_path
from calculators.reports.export import FORMATS, render
from calculators.reports.summary import message_lines
from standards.snapshot import current_tables

BAD_INPUT = 2


class Command(BaseCommand):
    help = "Calculates calculation files and writes their sheets. Exits with 2 if any file has bad input."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="JSON with a method and its inputs")
        parser.add_argument("--format", choices=FORMATS, help="by default text, or what the name of --output ends in")
        parser.add_argument("--output", type=Path, metavar="PATH", help="a file, or a folder for several")
        parser.add_argument("--design", action="store_true", help="first finish the design with the recommendations")
        parser.add_argument("--lang", choices=LANGUAGES, default=LANGUAGES[0], help="the language of the sheet")

    def handle(self, *args: Any, files: list[Path], output: Path | None, lang: str, **options: Any) -> None:
        by_suffix = {f".{kind.extension}": name for name, kind in FORMATS.items()}
        format = options["format"] or by_suffix.get(output.suffix.lower() if output else "", "text")
        tables = current_tables()
        files = [file for pattern in files for file in _matching(pattern)]
        refused = False
        for file, target in zip(files, _targets(files, output, format), strict=True):
            sheet, cover = _calculate(file, tables, lang, options["design"])
            refused |= sheet.status == "error"
            if format != "json":
                for line in _problems(sheet, lang):
                    self.stderr.write(f"{file}: {line}")
            if format == "json" or sheet.status != "error":
                try:
                    self._deliver(render(sheet, format, lang, cover), target)
                except PdfUnavailable as error:
                    raise CommandError(translate(error.text, lang)) from error
        if refused:
            sys.exit(BAD_INPUT)

    def _deliver(self, content: bytes, target: Path | None) -> None:
        if target is None:
            if hasattr(self.stdout, "reconfigure"):
                self.stdout.reconfigure(encoding="utf-8")  # no legacy code page has the signs of a formula
            self.stdout.write(content.decode())
            return
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(content)
        except OSError as error:
            raise CommandError(f"Cannot write {target}: {error.strerror}.") from error
        self.stdout.write(str(target))


def _matching(pattern: Path) -> list[Path]:
    """The shells of Windows leave * and ? to the program. A pattern that matches nothing is reported as a file."""
    found = [] if os.path.exists(pattern) else glob.glob(str(pattern).replace("[", "[[]"))
    return sorted(map(Path, found)) or [pattern]


def _calculate(path: Path, tables: Tables, lang: str, design: bool) -> tuple[Sheet, Cover]:
    try:
        file = read_calculation_path(path)
    except CalculationFileError as error:
        return Sheet(error.method, Text(""), "", "error", messages=(Message("error", error.text, error.key),)), Cover()
    return file.calculate(tables, lang, design), replace(file.cover, title=file.cover.title or file.title)


def _problems(sheet: Sheet, lang: str) -> list[str]:
    """Why a calculation did not reach its end."""
    messages = (message for message in sheet.messages if not sheet.is_complete)
    return message_lines((message for message in messages if message.level != "note"), lang)


def _targets(files: list[Path], output: Path | None, format: str) -> list[Path | None]:
    """Where each sheet goes: to standard output (None), to the named file, or into a folder under its file's name."""
    if output is None and format not in ("pdf", "docx"):
        return [None] * len(files)
    taken = {file.resolve() for file in files}
    if output and len(files) == 1 and not output.is_dir():
        if output.resolve() in taken:
            raise CommandError(f"{output} is the calculation file itself. Name another file.")
        return [output]
    targets: list[Path | None] = []
    for file in files:
        copies = (f"{file.stem}{f'-{copy}' * (copy > 1)}.{FORMATS[format].extension}" for copy in count(1))
        target = next(path for name in copies if (path := (output or Path()) / name).resolve() not in taken)
        taken.add(target.resolve())
        targets.append(target)
    return targets
