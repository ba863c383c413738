import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.utils import translation

from calculators.courses.refusal import Refusal
from calculators.courses.variants import Draft, number_drafts
from calculators.courses.variants.brief import STAGES, USUAL_STAGES, Brief
from calculators.courses.variants.files import MAX_FILE_BYTES, read_grids
from calculators.courses.variants.importing.answers import Answers
from calculators.courses.variants.importing.meanings import meanings
from calculators.courses.variants.importing.reading import Reading, read_variants
from calculators.engine.text import LANGUAGES
from calculators.methods import all_methods
from calculators.methods.drive.quantities import MOST_STAGES
from calculators.methods.drive.stages import stage_options
from standards.snapshot import current_tables

BAD_INPUT = 2


class Command(BaseCommand):
    help = "Shows what the import would read from a table of variants. Exits with 2 if the file cannot be read."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE", help="CSV, XLSX, XLS, ODS or DOCX")
        parser.add_argument("--method", required=True, choices=list(all_methods()), metavar="KEY")
        parser.add_argument("--stages", default=",".join(USUAL_STAGES), help="of a drive; by default %(default)s")
        parser.add_argument("--set", action="append", default=[], metavar="KEY=VALUE", help="for all the variants")
        parser.add_argument("--format", choices=("text", "json"), default="text")
        parser.add_argument("--lang", choices=LANGUAGES, default=LANGUAGES[0], help="of questions and remarks")

    def handle(self, *args: Any, file: Path, method: str, stages: str, **options: Any) -> None:
        brief = _brief(method, stages.split(","))
        shared = {key: value for key, _sign, value in (each.partition("=") for each in options["set"])}
        if unknown := shared.keys() - meanings(brief).keys():
            raise CommandError(f"--set: this method's variants have no {', '.join(sorted(unknown))}.")
        answers = Answers({f"all-{key}": value for key, value in shared.items()})
        with translation.override(options["lang"]):
            try:
                reading = read_variants(read_grids(_content(file)), [brief], answers)
                number_drafts(reading.drafts)
            except Refusal as refusal:
                reading = Reading(questions=list(refusal.args))
        if options["format"] == "json":
            variants = [_variant(draft) for draft in reading.drafts]
            data = {"variants": variants, "questions": reading.questions, "remarks": reading.remarks}
            self.stdout.write(json.dumps(data, ensure_ascii=False))
        else:
            self.stdout.write("\n".join(_lines(reading)))
        if not reading.tables:
            sys.exit(BAD_INPUT)


def _brief(key: str, stages: list[str]) -> Brief:
    method, tables = all_methods()[key], current_tables()
    if STAGES not in method.quantities:
        return Brief(method, {}, tables)
    kinds = [option.code for option in stage_options(tables)]
    if not set(stages) <= set(kinds) or len(stages) > MOST_STAGES:
        raise CommandError(f"--stages takes up to {MOST_STAGES} of these, parted by commas: {', '.join(kinds)}.")
    return Brief(method, {STAGES: [{"type": kind} for kind in stages]}, tables)


def _content(file: Path) -> bytes:
    try:
        with file.open("rb") as source:
            return source.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise Refusal(f"Cannot read {file}: {error.strerror}.") from None


def _variant(draft: Draft) -> dict[str, Any]:
    notes = {"notes": dict(draft.notes)} if draft.notes else {}
    return {"number": draft.number, "student": draft.name or None, "inputs": draft.inputs, **notes}


def _lines(reading: Reading) -> Iterator[str]:
    for draft in reading.drafts:
        givens = (
            f"{key} = {json.dumps(value, ensure_ascii=False)}" for key, value in (*draft.inputs.items(), *draft.notes)
        )
        yield f"{draft.number}. {draft.name}{': ' * bool(draft.name)}{'; '.join(givens)}"
    yield from (f"? {question}" for question in reading.questions)
    yield from (f"! {remark}" for remark in reading.remarks)
