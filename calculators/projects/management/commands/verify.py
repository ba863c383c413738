from dataclasses import replace
from typing import Any

from calculators.engine import translate
from calculators.engine.sheet import Message, address
from calculators.engine.verify import verify
from calculators.methods import method_of
from calculators.projects.answers import by_path
from calculators.projects.management.file_command import FileCommand
from calculators.projects.verify.wording import NO_ANSWERS, verdict_lines
from standards.snapshot import current_tables


class Command(FileCommand):
    help = "Judges the hand-calculated answers in a calculation file, and finds the first slip."
    nothing = {"verdicts": {}}

    def handle(self, *args: Any, **options: Any) -> None:
        file, tables = self.read(options), current_tables()
        sheet = file.calculate(tables, self.lang)
        self.require_usable(sheet)
        if not file.answers:
            self.refuse([Message("error", NO_ANSWERS, "answers")])
        verdicts: dict[str, str] = {}
        refusals: list[Message] = []
        for path, answers in by_path(file.answers).items():
            part = self.part_at(sheet, path)
            method = method_of(part.method)
            result = verify(method, method.own_of(part.inputs), answers, tables, self.lang)
            verdicts |= {address(path, key): verdict.judgement for key, verdict in result.verdicts.items()}
            refusals += [replace(refusal, key=address(path, refusal.key)) for refusal in result.refusals]
            if not self.as_json:
                self.write_lines(translate(line, self.lang) for line in (part.heading, *verdict_lines(result)) if line)
        if refusals:
            self.refuse(refusals, {"verdicts": verdicts})
        if self.as_json:
            self.write_json({"verdicts": verdicts})
