"""The wording of a check: both sides, the verdict with its margin, and what to change."""

import re
from collections.abc import Sequence
from itertools import pairwise

from calculators.engine import units
from calculators.engine.numbers import DIGITS, EPSILON, NO_BREAK_SPACE, Shown, show
from calculators.engine.sheet import CheckLine, Side
from calculators.engine.substitution import shown_value
from calculators.engine.text import Amount, Span, Text, _, symbol_in, translate, unit_suffix
from calculators.engine.trees import Tree, operands
from calculators.reports.blocks import Block, Equation, Paragraph, Prose, Role
from calculators.reports.formulas.nodes import Stage
from calculators.reports.formulas.stages import formula_stage, result_stage, working
from calculators.reports.wording.context import EQUALS, SPACED_DASH, Context
from calculators.reports.wording.remarks import cited

_MOST_EXTRA_DIGITS = 7
_MARGIN_DIGITS = 2
_NOTHING = 1e-6
_OPPOSITE = {"≤": ">", "<": "≥", "≥": "<", ">": "≤"}
# A check that is named after one of these qualities can be concluded in its own words. All are feminine nouns.
_QUALITY = re.compile(
    r"^(?:\S+(?:ая|яя|на|ва|ча) )?\w*(?:прочность|выносливость|долговечность|способность|жёсткость|стойкость|точность"
    r"|грузоподъёмность|вантажність|достатність"
    r"|міцність|витривалість|довговічність|здатність|жорсткість|стійкість|точність)\b"
    r"|^(?:[a-z]+ ){0,2}(?:strength|endurance|durability|capacity|stiffness|accuracy)\b",
    re.IGNORECASE,
)


def check_blocks(context: Context, line: CheckLine, symbolic: bool = False) -> list[Block]:
    name = (*context.say(line.name), *cited(context, [line]))
    lead = Paragraph((*name, Span(":")), "lead")
    if symbolic:
        sides, relations = _inequality(line)
        formulas = (formula_stage(side.formula, context.sheet.quantities, context.lang) for side in sides)
        stages = (stage._replace(relation=sign) for stage, sign in zip(formulas, relations, strict=True))
        return [lead, Equation(tuple(stages))]
    sides, relations = _as_it_is(line)
    members = list(zip(sides, _distinct(context, sides)[1], relations, strict=True))
    verdict = _verdict(context, line, _met(line))
    if _shows_nothing(context, line, sides):
        return [context.paragraph(Text("{name}: {verdict}", {"name": line.name, "verdict": verdict}))]
    if all(_bare(side)[0] in ("key", "num", "deg") for side in sides):
        inequality = tuple(span for member in members for span in _in_words(context, line, *member))
        prose = (*name, Span(": "), *inequality, SPACED_DASH, *context.say(verdict, "."))
        return [_judged(context, line, prose)]
    chain = tuple(stage for member in members for stage in _stages(context, line, *member))
    return [lead, Equation(chain), _judged(context, line, context.sentence(verdict))]


def _shows_nothing(context: Context, line: CheckLine, sides: Sequence[Side]) -> bool:
    """A discrepancy of zero, set against its tolerance."""
    has_tolerance = line.high and not line.low and not operands(sides[-1].formula)
    return bool(has_tolerance) and line.passed and abs(line.actual.value) < _NOTHING and not context.shows_remarks


def continuation(context: Context, line: CheckLine) -> tuple[int, list[Stage]]:
    """What follows the formula of the value that is judged, and the extra figures which that value needs."""
    sides, relations = _as_it_is(line)
    extra_digits, numbers = _distinct(context, sides)
    return extra_digits, _stages(context, line, sides[1], numbers[1], relations[1])


def conclusion(context: Context, line: CheckLine, subject: Prose) -> Paragraph:
    """Under a formula for ``subject`` that ends in the check."""
    if context.say(line.name) == subject:
        verdict = _met(line)
    elif line.advice or not _QUALITY.match(translate(line.name, context.lang)):
        verdict = Text("{name}: {verdict}", {"name": line.name, "verdict": _met(line)})
    else:
        verdict = _("{name} is ensured", name=line.name) if line.passed else _("{name} is not ensured", name=line.name)
    return _judged(context, line, context.sentence(_verdict(context, line, verdict)))


def _judged(context: Context, line: CheckLine, prose: Prose) -> Paragraph:
    """Paper has no colours, so a condition that is met reads on with the text."""
    if not context.shows_remarks:
        return Paragraph(prose, "text" if line.passed or line.advice else "failed")
    role: Role = "passed" if line.passed else "warning" if line.advice else "failed"
    return Paragraph((*prose, Span(" "), *context.sentence(line.remedy)) if line.remedy else prose, role)


def _stages(context: Context, line: CheckLine, side: Side, number: Shown, relation: str) -> list[Stage]:
    sheet, lang = context.sheet, context.lang
    formula = working(side.formula, sheet.values, sheet.quantities, number, lang)
    first, *others = (*formula, result_stage(number, line.unit, lang))
    return [first._replace(relation=relation), *others]


def _in_words(context: Context, line: CheckLine, side: Side, number: Shown, relation: str) -> Prose:
    tree = _bare(side)
    symbol = symbol_in(context.sheet.quantities[tree[1]].symbol, context.lang) if tree[0] == "key" else ""
    bars = [Span("|")] * (tree is not side.formula)
    return (
        *((Span(f"{NO_BREAK_SPACE}{relation} "),) if relation else ()),
        *((*bars, Span(symbol, True), *bars, EQUALS) if symbol else ()),
        Span(number.text(context.lang) + unit_suffix(line.unit, context.lang)),
    )


def _bare(side: Side) -> Tree:
    """A side's formula, without the bars of an absolute value."""
    tree: Tree = side.formula[1] if side.formula[0] == "abs" else side.formula
    return tree


def _as_it_is(line: CheckLine) -> tuple[list[Side], list[str]]:
    return _violation(line) if not line.passed and (line.low or line.high) else _inequality(line)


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


def _distinct(context: Context, sides: Sequence[Side]) -> tuple[int, list[Shown]]:
    """The sides with enough figures that the printed numbers are in the same order as the true ones."""
    values = [side.value for side in sides]
    for extra in range(_MOST_EXTRA_DIGITS + 1):
        numbers = [_shown(context, side, extra) for side in sides]
        printed = [number.value for number in numbers]
        # A lone side must be a whole number, so it is compared with the nearest one.
        whole = [round(values[0])] if len(sides) == 1 else []
        if _order(printed + whole) == _order(values + whole):
            break
    return extra, numbers


def _order(values: Sequence[float]) -> list[int]:
    return [(second > first + EPSILON) - (second < first - EPSILON) for first, second in pairwise(values)]


def _shown(context: Context, side: Side, extra_digits: int) -> Shown:
    if _bare(side)[0] == "key":
        return shown_value(side.value, context.sheet.quantities[_bare(side)[1]], extra_digits)
    return show(side.value, DIGITS + extra_digits)


def _met(line: CheckLine) -> Text:
    if line.advice:
        return _("the recommendation is met") if line.passed else _("the recommendation is not met")
    return _("the condition is met") if line.passed else _("the condition is not met")


def _verdict(context: Context, line: CheckLine, verdict: Text) -> Text:
    """The margin is Privod's own figure; a document has a per cent only where the book works one out."""
    if not (line.low or line.high):
        whole = _("the number is whole") if line.passed else _("the number must be whole")
        return Text("{verdict}: {detail}", {"verdict": verdict, "detail": whole})
    if not context.shows_remarks or not line.margin or not _has_telling_margin(context, line):
        return verdict
    size = abs(line.margin)
    amount = Amount(float(f"{size:.{_MARGIN_DIGITS}g}") if size < 10 else round(size), units.PERCENT.label)
    if not line.passed:
        return _("{verdict}: the limit is missed by {margin}", verdict=verdict, margin=amount)
    if line.unit == units.PERCENT.label:
        return _("{verdict}, with {margin} left to the limit", verdict=verdict, margin=amount)
    return _("{verdict}, with a margin of {margin}", verdict=verdict, margin=amount)


def _has_telling_margin(context: Context, line: CheckLine) -> bool:
    """A share of the limit says nothing about a range, a count, a zero, or a recommendation that is met."""
    limit = line.high or line.low
    if limit is None or (line.low and line.high) or (line.advice and line.passed) or not line.actual.value:
        return False
    tree = line.actual.formula
    is_count = tree[0] == "key" and context.sheet.quantities[tree[1]].type == "count"
    return not (is_count and limit.value == round(limit.value))
