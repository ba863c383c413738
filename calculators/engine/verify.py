"""Finding the slip in a hand calculation."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Literal

from calculators.engine import units
from calculators.engine.calculation import calculate
from calculators.engine.design import settle
from calculators.engine.method import Method
from calculators.engine.parsing import InputError, is_blank, parse_number, quoted
from calculators.engine.quantities import Quantity, QuantityInfo
from calculators.engine.sheet import Message, Sheet, ValueLine
from calculators.engine.solver import Solver, Stop
from calculators.engine.tables import Tables
from calculators.engine.text import Text, _
from calculators.engine.trees import UNDEFINED
from calculators.engine.verify_causes import likely_cause

HAND_ROUNDING = 0.015
# A deviation is the difference of two rounded numbers, so it is judged in points; so is a value near zero.
DEVIATION_POINTS = 0.5
NEAR_ZERO = 0.005

Judgement = Literal["right", "follows", "wrong"]


@dataclass(slots=True)
class Verdict:
    key: str
    judgement: Judgement
    answer: float
    correct: float
    own: float
    """What the line gives with the student's earlier answers put in."""
    cause: Text | None = None
    erratum: str = ""
    """The misprint that the answer reproduces."""


@dataclass(slots=True)
class Verification:
    sheet: Sheet
    verdicts: dict[str, Verdict] = field(default_factory=dict)
    """In the order of the sheet."""
    values: dict[str, Any] = field(default_factory=dict)
    """The calculation as the student made it: their answers, and what follows from them in between."""
    refusals: list[Message] = field(default_factory=list)

    @property
    def first_slip(self) -> Verdict | None:
        return next((verdict for verdict in self.verdicts.values() if verdict.judgement == "wrong"), None)


def answerable(sheet: Sheet) -> dict[str, ValueLine]:
    """The lines that hold one number."""
    lines = sheet.value_lines().items()
    return {
        key: line for key, line in lines if isinstance(line.value, int | float) and not isinstance(line.value, bool)
    }


def agrees(answer: float, value: float, quantity: QuantityInfo) -> bool:
    """Whether an answer is the value to within hand rounding. A count must be exact."""
    if quantity.type == "count":
        return answer == value
    slack = DEVIATION_POINTS if quantity.unit == units.PERCENT.label else NEAR_ZERO if value == 0 else 0
    return abs(answer - value) <= max(HAND_ROUNDING * abs(value), slack)


def verify(
    method: Method, inputs: Mapping[str, Any], answers: Mapping[str, Any], tables: Tables, lang: str = "ru"
) -> Verification:
    """Judge a student's own results, line by line. Nothing is judged if the inputs have an error."""
    sheet = calculate(method, inputs, tables, lang)
    result = Verification(sheet)
    if sheet.status == "error":
        return result
    given = _read_answers(method, sheet, answers, lang, result.refusals)
    parsed = dict(sheet.inputs)
    positions = settle(method, parsed, tables).solver.positions

    def replay(take: Callable[[str, float], bool], **changes: Any) -> _Replay:
        replayed = _Replay(method, parsed | changes, tables, positions)
        replayed.reference, replayed.answers, replayed.take = sheet.values, given, take
        # Steps may index their own tables by a count, and an answer can be any number: the replay then ends there.
        with suppress(LookupError, TypeError, *UNDEFINED):
            replayed.run()
        return replayed

    def is_right(key: str, computed: float) -> bool:
        return any(agrees(given[key], value, sheet.quantities[key]) for value in (sheet.values[key], computed))

    # With only the right answers put in, what still agrees differs by hand rounding alone.
    rounded = replay(is_right)
    student = replay(lambda key, computed: True)
    by_the_other_reading = replay(lambda key, computed: True, as_printed=not sheet.as_printed)
    result.values = {**sheet.values, **student.values}
    for key, line in answerable(sheet).items():
        if key not in given:
            continue
        info, own = sheet.quantities[key], student.computed.get(key, line.value)
        verdict = result.verdicts[key] = Verdict(key, "wrong", given[key], line.value, own)
        if is_right(key, rounded.computed.get(key, line.value)):
            verdict.judgement = "right"
        elif agrees(verdict.answer, own, info):
            verdict.judgement = "follows"
        elif agrees(verdict.answer, by_the_other_reading.computed.get(key, own), info):
            verdict.erratum = line.alternative.erratum if line.alternative else ""
            verdict.cause = _misprint(sheet)
        else:
            verdict.cause = likely_cause(line, own, result.values, partial(agrees, verdict.answer, quantity=info))
    return result


def _misprint(sheet: Sheet) -> Text:
    if sheet.as_printed:
        return _("This is what the corrected formula gives, but the calculation follows the book as printed.")
    return _("This is what the book’s misprinted formula gives.")


def _read_answers(
    method: Method, sheet: Sheet, answers: Mapping[str, Any], lang: str, refusals: list[Message]
) -> dict[str, float]:
    lines, given = answerable(sheet), {}
    for key, raw in answers.items():
        if is_blank(raw):
            continue
        if key not in lines:
            unknown = _("This calculation has no line “{key}” with a single number.", key=quoted(key))
            refusals.append(Message("error", unknown, quoted(key)))
            continue
        quantity = method.quantities.get(key)
        try:
            # Any finite number is taken: an impossible answer is just a wrong one.
            given[key] = parse_number(raw, quantity.unit if quantity else None, lang)
        except InputError as error:
            refusals.append(Message("error", error.text, key, sheet.quantities[key].name))
    return given


class _Replay(Solver):
    """Runs the steps, notes what each line gives, and goes on with the student's answer where ``take`` says so."""

    reference: Mapping[str, Any]
    answers: Mapping[str, float]
    take: Callable[[str, float], bool]

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.computed: dict[str, float] = {}

    def givens(self, *required: Quantity, **how: Any) -> None:
        super().givens(*required, **how)
        for key in list(self.values):
            self._answer(key)

    def compute(self, quantity: Quantity, *arguments: Any, **how: Any) -> Any:
        return self._line(super().compute, quantity, arguments, how)

    def report(self, quantity: Quantity, *arguments: Any, **how: Any) -> Any:
        return self._line(super().report, quantity, arguments, how)

    def choose(self, quantity: Quantity, **how: Any) -> Any:
        return self._line(super().choose, quantity, (), how)

    def lookup(self, quantity: Quantity, *arguments: Any, **how: Any) -> Any:
        return self._line(super().lookup, quantity, arguments, how)

    def _line(self, make: Callable[..., Any], quantity: Quantity, arguments: tuple[Any, ...], how: Any) -> Any:
        try:
            make(quantity, *arguments, **how)
        except Stop:
            # The student's numbers lead nowhere here; the true value lets the later lines still be judged.
            if quantity.key not in self.reference:
                raise
            self.values[quantity.key] = self.reference[quantity.key]
        self._answer(quantity.key)
        return self.values[quantity.key]

    def _answer(self, key: str) -> None:
        if key in self.answers and key not in self.computed:
            self.computed[key] = self.values[key]
            if self.take(key, self.values[key]):
                self.values[key] = self.answers[key]
