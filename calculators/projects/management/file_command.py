"""A command that reads one calculation file and answers in text or JSON."""

import json
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, ClassVar, NoReturn

from django.core.management.base import BaseCommand, CommandParser

from calculators.engine import Sheet, _
from calculators.engine.numbers import NO_BREAK_SPACE
from calculators.engine.parsing import quoted
from calculators.engine.sheet import Message
from calculators.engine.text import LANGUAGES
from calculators.projects.calculation_file import CalculationFile, CalculationFileError, read_calculation_path
from calculators.projects.management.commands.calculate import BAD_INPUT
from calculators.reports.summary import message_lines


class FileCommand(BaseCommand):
    requires_system_checks: list[str] = []
    nothing: ClassVar[Mapping[str, Any]]
    """The JSON of a run that was refused."""

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE", help="JSON with a method and its inputs")
        parser.add_argument("--format", choices=("text", "json"), default="text")
        parser.add_argument("--lang", choices=LANGUAGES, default=LANGUAGES[0], help="the language of the text")

    def read(self, options: Mapping[str, Any]) -> CalculationFile:
        self.path, self.lang, self.as_json = options["file"], options["lang"], options["format"] == "json"
        try:
            return read_calculation_path(self.path)
        except CalculationFileError as error:
            self.refuse([Message("error", error.text, error.key)])

    def require_usable(self, sheet: Sheet) -> None:
        if sheet.status == "error":
            self.refuse(message for message in sheet.messages if message.level == "error")

    def part_at(self, sheet: Sheet, path: str) -> Sheet:
        part = sheet.at(path)
        if part is None:
            paths = tuple(found for found, _part in sheet.walk() if found) or "—"
            problem = _("This calculation has no part “{path}”. Its parts: {paths}.", path=quoted(path), paths=paths)
            self.refuse([Message("error", problem, quoted(path))])
        return part

    def refuse(self, errors: Iterable[Message], content: Mapping[str, Any] | None = None) -> NoReturn:
        lines = message_lines(errors, self.lang)
        if self.as_json:
            self.write_json({**(content or self.nothing), "status": "error", "messages": lines})
        else:
            self.stderr.write("\n".join(f"{self.path}: {line}" for line in lines))
        sys.exit(BAD_INPUT)

    def write_json(self, content: Mapping[str, Any]) -> None:
        self.stdout.write(json.dumps(content, allow_nan=False))

    def write_lines(self, lines: Iterable[str]) -> None:
        self.stdout.write("\n".join(lines).replace(NO_BREAK_SPACE, " "))
