"""The wording of a check: both sides, the verdict with its margin, and what to change."""

from collections.abc import Sequence
from itertools import pairwise

from calculators.engine import units
from calculators.engine.numbers import DIGITS, EPSILON, Shown, show
from calculators.engine.sheet import CheckLine, Side
from calculators.engine.substitution import shown_value
from calculators.engine.text import Amount, Span, Text, _
from calculators.reports.blocks import Block, Equation, Paragraph, Role
from calculators.reports.formulas.nodes import Stage
from calculators.reports.formulas.stages import formula_stage, result_stage, working
from calculators.reports.wording.context import Context
from calculators.reports.wording.errata import erratum_note, other_side

_MOST_EXTRA_DIGITS = 7
_MARGIN_DIGITS = 2
_OPPOSITE = {"≤": ">", "<": "≥", "≥": "<", ">": "≤"}


def check_blocks(context: Context, line: CheckLine, symbolic: bool = False) -> list[Block]:
    name = _("Check of the condition “{name}”", name=line.name)
    lead = Paragraph((*context.say(name), Span(context.citation(line.source) + ":")), "lead")
    sides, relations = _inequality(line)
    if symbolic:
        formulas = (formula_stage(side.formula, context.sheet.quantities, context.lang) for side in sides)
        stages = (stage._replace(relation=sign) for stage, sign in zip(formulas, relations, strict=True))
        return [lead, Equation(tuple(stages))]
    if not line.passed and len(sides) > 1:
        sides, relations = _violation(line)
    chain: list[Stage] = []
    for side, number, relation in zip(sides, _distinct(context, sides), relations, strict=True):
        first, *others = (
            *working(side.formula, context.sheet.values, context.sheet.quantities, number, context.lang),
            result_stage(number, line.unit, context.lang),
        )
        chain += [first._replace(relation=relation), *others]
    role: Role = "passed" if line.passed else "warning" if line.advice else "failed"
    verdict = _verdict(context, line)
    blocks: list[Block] = [lead, Equation(tuple(chain)), context.paragraph(verdict, line.remedy, role=role)]
    if other := line.alternative:
        blocks += erratum_note(context, other.erratum)
        if other.value is not None:
            outcome = _("the condition is met") if other.value else _("the condition is not met")
            blocks.append(other_side(context, other.erratum, outcome))
    return blocks


def _inequality(line: CheckLine) -> tuple[list[Side], list[str]]:
    below, above = "<>" if line.strict else "≤≥"
    if line.low and line.high:
        return [line.low, line.actual, line.high], ["", below, below]
    if limit := line.high or line.low:
        return [line.actual, limit], ["", below if line.high else above]
    return [line.actual], [""]


def _violation(line: CheckLine) -> tuple[list[Side], list[str]]:
    """The limit that is passed, with the sign that is true: a sheet never prints 5 ≤ 3."""
    too_high = line.high is not None and (line.low is None or line.actual.value >= line.high.value - EPSILON)
    limit = line.high if too_high else line.low
    assert limit is not None
    required = ("<>" if line.strict else "≤≥")[not too_high]
    return [line.actual, limit], ["", _OPPOSITE[required]]


def _distinct(context: Context, sides: Sequence[Side]) -> list[Shown]:
    """The sides with enough figures that the printed numbers are in the same order as the true ones."""
    values = [side.value for side in sides]
    for extra in range(_MOST_EXTRA_DIGITS + 1):
        numbers = [_shown(context, side, extra) for side in sides]
        printed = [number.value for number in numbers]
        # A lone side must be a whole number, so it is compared with the nearest one.
        whole = [round(values[0])] if len(sides) == 1 else []
        if _order(printed + whole) == _order(values + whole):
            break
    return numbers


def _order(values: Sequence[float]) -> list[int]:
    return [(second > first + EPSILON) - (second < first - EPSILON) for first, second in pairwise(values)]


def _shown(context: Context, side: Side, extra_digits: int) -> Shown:
    if side.formula[0] == "key":
        return shown_value(side.value, context.sheet.quantities[side.formula[1]], extra_digits)
    return show(side.value, DIGITS + extra_digits)


def _verdict(context: Context, line: CheckLine) -> Text:
    if line.advice:
        verdict = _("the recommendation is met") if line.passed else _("the recommendation is not met")
    else:
        verdict = _("the condition is met") if line.passed else _("the condition is not met")
    if not (line.low or line.high):
        whole = _("the number is whole") if line.passed else _("the number must be whole")
        return Text("{verdict}: {detail}", {"verdict": verdict, "detail": whole})
    if not line.margin or not _has_telling_margin(context, line):
        return verdict
    size = abs(line.margin)
    amount = Amount(float(f"{size:.{_MARGIN_DIGITS}g}") if size < 10 else round(size), units.PERCENT.label)
    if not line.passed:
        return _("{verdict}: the limit is missed by {margin}", verdict=verdict, margin=amount)
    if line.unit == units.PERCENT.label:
        return _("{verdict}, with {margin} left to the limit", verdict=verdict, margin=amount)
    return _("{verdict}, with a margin of {margin}", verdict=verdict, margin=amount)


def _has_telling_margin(context: Context, line: CheckLine) -> bool:
    """A share of the limit says nothing about a range, a bound on a count, or a recommendation that is met."""
    limit = line.high or line.low
    if limit is None or (line.low and line.high) or (line.advice and line.passed):
        return False
    tree = line.actual.formula
    is_count = tree[0] == "key" and context.sheet.quantities[tree[1]].type == "count"
    return not (is_count and limit.value == round(limit.value))
