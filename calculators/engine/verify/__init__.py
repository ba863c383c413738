"""Finding the slip in a hand calculation."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Literal

from calculators.engine import units
from calculators.engine.calculation import calculate
from calculators.engine.design import settle
from calculators.engine.method import Method
from calculators.engine.numbers import EPSILON
from calculators.engine.parsing import InputError, is_blank, parse_number, quoted
from calculators.engine.quantities import QuantityInfo
from calculators.engine.sheet import Message, Sheet, ValueLine
from calculators.engine.tables import Tables
from calculators.engine.text import Text, _
from calculators.engine.verify.causes import likely_cause, misprinted_cell
from calculators.engine.verify.precision import exact_sizes, printed_slack
from calculators.engine.verify.replay import LARGEST, Replayed, Take, along_the_sheet, through_the_steps, value_of

HAND_ROUNDING = 0.015
# A deviation or a shift is the difference of two rounded numbers, so a share of it says little.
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
    values: Mapping[str, Any]
    """Those answers, and what follows from them in between."""
    cause: Text | None = None
    erratum: str = ""
    """The misprint that the answer reproduces."""


@dataclass(slots=True)
class Verification:
    sheet: Sheet
    verdicts: dict[str, Verdict] = field(default_factory=dict)
    """In the order of the sheet."""
    refusals: list[Message] = field(default_factory=list)
    """The answers that could not be judged."""

    @property
    def first_slip(self) -> Verdict | None:
        return next((verdict for verdict in self.verdicts.values() if verdict.judgement == "wrong"), None)


def answerable(sheet: Sheet) -> dict[str, ValueLine]:
    """The lines that hold one number."""
    lines = sheet.value_lines().items()
    return {
        key: line for key, line in lines if isinstance(line.value, int | float) and not isinstance(line.value, bool)
    }


def agrees(answer: float, value: float, quantity: QuantityInfo, blur: float | None = None) -> bool:
    """Whether an answer is the value to within hand rounding. A count must be exact.

    An exact size comes with its ``blur`` (see ``precision``), and is held to the digits that the answer has.
    """
    if quantity.type == "count":
        return answer == value
    if blur is not None and abs(answer - value) > blur + printed_slack(answer, value) + EPSILON:
        return False
    slack = DEVIATION_POINTS if quantity.unit == units.PERCENT.label else NEAR_ZERO if value == 0 else 0
    return abs(answer - value) <= max(HAND_ROUNDING * abs(value), slack)


def verify(
    method: Method, inputs: Mapping[str, Any], answers: Mapping[str, Any], tables: Tables, lang: str = "ru"
) -> Verification:
    """Judge a student's own results, line by line. Nothing is judged if the inputs have an error."""
    sheet = calculate(method, inputs, tables, lang)
    result = Verification(sheet)
    if sheet.status != "error":
        judge = _Judge(method, sheet, _read_answers(method, sheet, answers, lang, result.refusals), tables)
        result.verdicts = {key: judge.verdict(line) for key, line in answerable(sheet).items() if key in judge.answers}
    return result


class _Judge:
    def __init__(self, method: Method, sheet: Sheet, answers: Mapping[str, float], tables: Tables) -> None:
        self.method, self.sheet, self.answers, self.tables = method, sheet, answers, tables
        self._blurs = exact_sizes(sheet)
        self._positions = settle(method, method.spread(sheet.inputs), tables).solver.positions
        # With only the right answers put in, what still agrees differs by hand rounding alone.
        self._rounded = self._replays(lambda key, computed: self._fits(key, sheet.values[key], computed))
        # What the other answers alone account for is more than rounding.
        self._slipped = self._replays(lambda key, computed: not self._is_rounded(key))
        self._own = self._replays(lambda key, computed: True)
        self._other_reading = self._by_steps(lambda key, computed: True, as_printed=not sheet.as_printed)

    def verdict(self, line: ValueLine) -> Verdict:
        key = line.key
        following = next((each for each in self._own if self._given_by(key, each)), None)
        own = following or self._as_the_student_saw(line)
        verdict = Verdict(key, "wrong", self.answers[key], line.value, own.computed[key], own.values)
        slipped = following and any(self._given_by(key, each) for each in self._slipped)
        if self._fits(key, line.value) or (self._is_rounded(key) and not slipped):
            verdict.judgement = "right"
        elif following:
            verdict.judgement = "follows"
        else:
            verdict.cause, verdict.erratum = self._cause(line, verdict)
        return verdict

    def _as_the_student_saw(self, line: ValueLine) -> Replayed:
        """Only the steps round and read tables anew. Numbers with which a formula has no value are of no use."""
        along, *by_steps = self._own
        if line.kind != "formula" and by_steps and line.key in by_steps[0].computed:
            return by_steps[0]
        if line.formula and value_of(line.formula, along.values) is None:
            return Replayed(dict(self.sheet.values), {line.key: line.value})
        return along

    def _cause(self, line: ValueLine, verdict: Verdict) -> tuple[Text | None, str]:
        if any(self._given_by(line.key, each) for each in self._other_reading):
            if self.sheet.as_printed:
                cause = _("This is what the corrected formula gives, but the calculation follows the book as printed.")
            elif line.kind == "lookup":
                cause = _("This is what the book tells you to take, but the book is mistaken here.")
            else:
                cause = _("This is what the book’s misprinted formula gives.")
            return cause, self._erratum_behind(line.key)
        fits = partial(self._fits, line.key)
        if erratum := misprinted_cell(line, self.tables, fits):
            return _("This is what the book’s table prints, but that entry is misprinted."), erratum
        return likely_cause(self.sheet, line, verdict.own, verdict.values, fits), ""

    def _erratum_behind(self, key: str) -> str:
        """That of the line itself, or else of the last misprinted line before it."""
        erratum = ""
        for line in self.sheet.value_lines().values():
            if line.alternative and line.alternative.value not in (None, line.value):
                erratum = line.alternative.erratum
            if line.key == key:
                break
        return erratum

    def _replays(self, take: Take) -> list[Replayed]:
        """After a slip, a student may or may not have come to other standard sizes than the sheet's."""
        return [along_the_sheet(self.sheet, self.answers, take), *self._by_steps(take)]

    def _by_steps(self, take: Take, **changes: Any) -> list[Replayed]:
        inputs = {**self.method.spread(self.sheet.inputs), **changes}
        return [through_the_steps(self.method, inputs, self.tables, self._positions, self.sheet, self.answers, take)]

    def _is_rounded(self, key: str) -> bool:
        return self._fits(key, self.sheet.values[key]) or any(self._given_by(key, each) for each in self._rounded)

    def _given_by(self, key: str, replayed: Replayed) -> bool:
        return key in replayed.computed and self._fits(key, replayed.computed[key])

    def _fits(self, key: str, *values: float) -> bool:
        answer, quantity = self.answers[key], self.sheet.quantities[key]
        return any(agrees(answer, value, quantity, self._blurs.get(key)) for value in values)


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
        try:
            given[key] = read_answer(method, key, raw, lang)
        except InputError as error:
            refusals.append(Message("error", error.text, key, sheet.quantities[key].name))
    return given


def read_answer(method: Method, key: str, raw: Any, lang: str) -> float:
    """Any number is taken, as an impossible answer is just a wrong one. Raises ``InputError``."""
    quantity = method.quantities.get(key)
    value = parse_number(raw, quantity.unit if quantity else None, lang)
    if abs(value) >= LARGEST:
        raise InputError(_("a finite number is needed"))
    return int(value) if value == int(value) and abs(value) < 1e15 else value
