from typing import Any

from calculators.engine import translate
from calculators.engine.sheet import Message
from calculators.engine.verify import verify
from calculators.methods import all_methods
from calculators.projects.management.file_command import FileCommand
from calculators.projects.verify.wording import NO_ANSWERS, verdict_lines
from standards.snapshot import current_tables


class Command(FileCommand):
    help = "Judges the hand-calculated answers in a calculation file, and finds the first slip."
    nothing = {"verdicts": {}}

    def handle(self, *args: Any, **options: Any) -> None:
        file = self.read(options)
        result = verify(all_methods()[file.method], file.inputs, file.answers, current_tables(), self.lang)
        self.require_usable(result.sheet)
        if not file.answers:
            self.refuse([Message("error", NO_ANSWERS, "answers")])
        content = {"verdicts": {key: verdict.judgement for key, verdict in result.verdicts.items()}}
        if not self.as_json:
            self.write_lines(translate(line, self.lang) for line in verdict_lines(result))
        if result.refusals:
            self.refuse(result.refusals, content)
        if self.as_json:
            self.write_json(content)
