import sys
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from calculators.drawings.solids import KernelFailed
from calculators.engine import Sheet, _, translate
from calculators.engine.parsing import quoted
from calculators.engine.text import LANGUAGES
from calculators.methods.parts import design_parts
from calculators.projects.calculation_file import CalculationFileError, read_calculation_path
from calculators.projects.drawings.documents import CONTENT_TYPES, KERNEL_FAILED, Work, document_files, documents
from calculators.projects.management.commands.calculate import BAD_INPUT
from calculators.reports.summary import message_lines
from standards.snapshot import current_tables


class Command(BaseCommand):
    help = "Writes the drawings, and a reducer's parts list and STEP. Exits with 2 if a part cannot be drawn."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE", help="JSON with a method, its inputs and maybe parts")
        parser.add_argument("--output", type=Path, default=Path(), metavar="DIR", help="by default the current folder")
        parser.add_argument("--design", action="store_true", help="first finish the design with the recommendations")
        parser.add_argument("--lang", choices=LANGUAGES, default=LANGUAGES[0], help="the language of the drawings")

    def handle(self, *args: Any, file: Path, output: Path, lang: str, **options: Any) -> None:
        try:
            calculation = read_calculation_path(file)
        except CalculationFileError as error:
            raise CommandError(f"{file}: {translate(error.text, lang)}", returncode=BAD_INPUT) from None
        tables = current_tables()
        sheet = calculation.calculate(tables, lang, options["design"])
        designs = design_parts(sheet, calculation.parts, tables, lang)
        for each in (sheet, *sheet.parts):
            if each.status != "pass":
                self._explain(str(file), each, lang)
        if not designs:
            nothing = translate(_("Only a transmission that is calculated to the end has parts to draw."), lang)
            raise CommandError(f"{file}: {nothing}", returncode=BAD_INPUT)

        unknown = [name for name in calculation.parts if name not in designs]
        for name in unknown:
            problem = _("There is no part “{name}”. The parts: {all}.", name=quoted(name), all=tuple(designs))
            self.stderr.write(f"{file}: {translate(problem, lang)}")
        for design in designs.values():
            if design.name in calculation.parts and not design.is_proposed:
                problem = _("This part belongs to the reducer and has its sizes; those under “parts” are not used.")
                self.stderr.write(f"{file}: {design.name}: {translate(problem, lang)}")
            self._explain(f"{file}: {design.name}", design.proportions, lang)
        self._write_all(Work(sheet, designs, calculation.cover, lang), output)
        if unknown or not all(each.is_complete for each in (sheet, *(each.proportions for each in designs.values()))):
            sys.exit(BAD_INPUT)

    def _explain(self, where: str, sheet: Sheet, lang: str) -> None:
        for line in message_lines((message for message in sheet.messages if message.level != "note"), lang):
            self.stderr.write(f"{where}: {line}")

    def _write_all(self, work: Work, folder: Path) -> None:
        for document in documents(work).values():
            if document.obstacle:
                self.stderr.write(f"{document.name}: {translate(document.obstacle, work.lang)}")
                continue
            try:
                for name, content in document_files(work, document, [*CONTENT_TYPES]):
                    self._write(folder / name, content)
            except KernelFailed as error:
                self.stderr.write(f"{document.name}: {translate(KERNEL_FAILED, work.lang)}\n{error}")

    def _write(self, target: Path, content: bytes) -> None:
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(content)
        except OSError as error:
            raise CommandError(f"Cannot write {target}: {error.strerror}.") from error
        self.stdout.write(str(target))
