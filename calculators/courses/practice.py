"""Practice assignments: the sheet stops before each key result until the student has worked it out."""

from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from calculators.courses.lines import Place, places
from calculators.courses.models import Attempt, Verdict, Work
from calculators.courses.project_work import work_of
from calculators.engine import Sheet, _, translate
from calculators.engine.sheet import CheckLine, Line, Message, SheetStep, ValueLine, part_key
from calculators.engine.text import LANGUAGES
from calculators.engine.trees import operands
from calculators.engine.verify import agrees, verify
from calculators.methods import method_of
from calculators.projects.models import Project
from standards.snapshot import current_tables

MAX_ATTEMPTS = 20
"""On one result; the last of them reveals it."""
USUAL_QUESTIONS = 6


class Question(NamedTuple):
    place: Place
    number: int
    total: int


def askable(sheet: Sheet) -> list[Place]:
    """The results that one formula gives as one number. Those among the initial data are no results."""
    return [
        place
        for place in places(sheet)
        if isinstance(line := place.line, ValueLine) and line.kind == "formula" and line.formula
        if not line.condensed
        if isinstance(line.value, int | float) and place.step is not place.sheet.steps[0]
    ]


def usual_keys(sheet: Sheet) -> list[str]:
    """Of the final results and the sizes before rounding, those with the most numbers in their formulas."""
    weights = {
        place.address: len(operands(line.formula))
        for place in askable(sheet)
        if isinstance(line := place.line, ValueLine) and line.formula
        if line.key in place.sheet.results or line.key.endswith("_calc")
    }
    hardest = sorted(weights, key=lambda address: -weights[address])[:USUAL_QUESTIONS]
    return [address for address in weights if address in hardest]


def question(work: Work, sheet: Sheet) -> Question | None:
    """The first key result that is still hidden. One that was revealed stays so, whatever changes before it."""
    keys = work.assignment.practice_keys
    if not keys:
        return None
    settled = set(work.attempts.exclude(verdict=Verdict.WRONG).values_list("line", flat=True))
    asked = [place for place in askable(sheet) if place.address in keys]
    return next((Question(p, n, len(asked)) for n, p in enumerate(asked, 1) if p.address not in settled), None)


def answer(work: Work, place: Place, value: float | None) -> Attempt:
    """With no value, the student gives up on this result."""
    sheet, key = place.sheet, place.line.key
    attempt = Attempt(work=work, line=place.address, answer=value, expected=sheet.values[key], verdict=Verdict.SHOWN)
    if value is not None:
        method = method_of(sheet.method)
        verdict = verify(method, method.own_of(sheet.inputs), {key: value}, current_tables()).verdicts.get(key)
        if agrees(value, attempt.expected, sheet.quantities[key]):
            attempt.verdict = Verdict.RIGHT
        elif work.attempts.filter(line=place.address).count() < MAX_ATTEMPTS - 1:
            attempt.verdict = Verdict.WRONG
            if verdict and verdict.cause:
                attempt.cause = {lang: translate(verdict.cause, lang) for lang in LANGUAGES}
    attempt.save()
    return attempt


def conceal(project: Project, sheet: Sheet) -> Sheet:
    work = work_of(project)
    asked = work and question(work, sheet)
    if not asked:
        return sheet
    hidden = asked.place
    cut = _cut(hidden.sheet, hidden.step, hidden.line, _stop(hidden))
    for parent in reversed(hidden.above):
        step = next((step for step in parent.steps if step.key == cut.follows), parent.steps[-1])
        stop = replace(_stop(hidden), key=part_key(cut.name), step=step.key)
        cut = _cut(parent, step, None, stop, last_part=cut)
    return cut


def _stop(hidden: Place) -> Message:
    text = _("work it out yourself and enter it; the calculation then goes on")
    return Message("note", text, subject=hidden.name, step=hidden.step.key, stops=True)


def _cut(sheet: Sheet, step: SheetStep, line: Line | None, stop: Message, last_part: Sheet | None = None) -> Sheet:
    """The sheet up to a line, or to a part. Nothing after it stays, as any later number might give the result away."""
    earlier = tuple(takewhile(lambda each: each is not step, sheet.steps))
    steps = (*earlier, replace(step, lines=tuple(takewhile(lambda each: each is not line, step.lines))))
    if last_part:
        parts = (*takewhile(lambda part: part.name != last_part.name, sheet.parts), last_part)
    else:
        parts = tuple(part for part in sheet.parts if any(part.follows == each.key for each in earlier))
    shown = {line.id for each in steps for line in each.lines if isinstance(line, ValueLine | CheckLine)}
    messages = [message for message in sheet.messages if message.key in shown and not message.stops]
    # A sheet repeats its parts' messages, which quote their numbers.
    refusals = [each for each in sheet.messages if not each.step and each.key not in shown and ":" not in each.key]
    return replace(
        sheet,
        status="incomplete",
        steps=steps,
        values={key: value for key, value in sheet.values.items() if key in shown or key == "as_printed"},
        messages=(*messages, *refusals, stop),
        results=tuple(key for key in sheet.results if key in shown),
        parts=parts,
        attachments={},
    )
