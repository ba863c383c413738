"""What is printed for one value: its equation, or its name, its number and where that comes from."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from calculators.engine.sheet import ValueLine
from calculators.engine.substitution import at_point, shown_value
from calculators.engine.text import Span, _
from calculators.engine.trees import UNDEFINED, Tree, evaluate, operands
from calculators.reports.blocks import Block, Equation, Paragraph, Prose, plain_prose
from calculators.reports.formulas.nodes import Stage
from calculators.reports.formulas.stages import (
    SEXAGESIMAL,
    formula_stage,
    result_stage,
    sexagesimal,
    symbol_stage,
    working,
)
from calculators.reports.wording.context import DASH, SPACED_DASH, Context, joined, uncapitalised
from calculators.reports.wording.names import (
    differ_in_first_word,
    differ_in_mark,
    listed,
    shared_name,
    stem,
    without_place,
)

_DECIMALS_OF_A_PRECISE_ANGLE = 3
_MOST_EXTRA_DIGITS = 5
_ROUNDINGS = ("round", "ceil", "floor")
_STEM = re.compile(r"\b[^\W\d]{5}")


def is_said(context: Context, line: ValueLine) -> bool:
    is_left_out = line.condensed and context.numbered
    is_left_out |= line.value is False and (line.handed or not line.authored) and not context.shows_remarks
    return line.value is not None and not is_left_out and context.sheet.quantities[line.key].type != "structure"


def is_computed(line: ValueLine) -> bool:
    return line.kind in ("formula", "given")


def rounded_key(line: ValueLine) -> str:
    """The key of the line whose value this one rounds, if it does."""
    tree = line.formula
    if tree and not line.rounding:
        tree = tree[1] if tree[0] in _ROUNDINGS else None
    return str(tree[1]) if tree and tree[0] == "key" else ""


def printed_formula(context: Context, line: ValueLine) -> Tree | None:
    tree = line.formula
    if tree is None or rounded_key(line) or tree[0] in ("num", "deg"):
        return None
    return tree if is_computed(line) or evaluated(tree, context.sheet.values) is not None else None


def is_equation(context: Context, line: ValueLine) -> bool:
    """A value that only repeats another fits in a sentence."""
    tree = printed_formula(context, line)
    return tree is not None and tree[0] != "key"


def evaluated(tree: Tree, values: Mapping[str, Any]) -> float | None:
    """At the first point, if the operands are lists."""
    try:
        return evaluate(tree, {key: at_point(values[key], 0) for key in operands(tree)})
    except (*UNDEFINED, KeyError):
        return None


def chain(
    context: Context, line: ValueLine, tree: Tree, values: Mapping[str, Any], result: Any, extra_digits: int = 0
) -> tuple[Stage, ...]:
    """Symbol, formula, numbers and ``result``."""
    quantities, lang = context.sheet.quantities, context.lang
    info = quantities[line.key]
    number = shown_value(at_point(result, 0), info, extra_digits)
    last = [result_stage(number, info.unit, lang)]
    is_rounded = tree[0] in _ROUNDINGS
    tree = tree[1] if is_rounded else tree
    exact = evaluated(tree, values) if is_rounded or info.type == "count" else None
    if exact is not None and abs(exact - number.value) > number.tolerance:
        number = shown_value(exact, info)
        # 184.02 that is rounded up must not read 184.0 ≈ 185.
        finer = (shown_value(exact, info, extra) for extra in range(_MOST_EXTRA_DIGITS))
        number = next((each for each in finer if each.value % 1), number) if is_rounded else number
        last = [result_stage(number, None, lang), last[0]._replace(relation="≈")]
    if info.decimals >= _DECIMALS_OF_A_PRECISE_ANGLE:
        last += sexagesimal(number, info.unit)
    return (symbol_stage(line.key, quantities, lang), *working(tree, values, quantities, number, lang), *last)


def bare_blocks(context: Context, line: ValueLine, values: Mapping[str, Any] | None, result: Any) -> list[Block]:
    """The line with other numbers than the sheet's; with no ``values``, in symbols alone."""
    sheet, lang = context.sheet, context.lang
    info = sheet.quantities[line.key]
    lead = Paragraph(context.say(info.name, context.citation(line.source), ":"), "lead")
    tree = line.formula if is_computed(line) or not (line.authored or line.rounding) else None
    own = evaluated(tree, values) if tree and values is not None else None
    if tree and values is not None and own is not None:
        stages = list(chain(context, line, tree, values, own))
        if result is not None:
            if stages[-1].row == SEXAGESIMAL:
                stages.pop()
            shown = result_stage(shown_value(at_point(result, 0), info), info.unit, lang)
            stages[-1] = shown._replace(relation=stages[-1].relation)
        return [lead, Equation(tuple(stages))]
    stages = [symbol_stage(line.key, sheet.quantities, lang)]
    if tree:
        is_rounded = tree[0] == "round"
        formula = formula_stage(tree[1] if is_rounded else tree, sheet.quantities, lang)
        stages.append(formula._replace(relation="≈" if is_rounded else "="))
    if values is not None and result is None and not tree:
        result = values.get(line.key)
    if result is not None and info.type in ("number", "count"):
        stages.append(result_stage(shown_value(at_point(result, 0), info), info.unit, lang))
    if not info.symbol:
        return [Paragraph(context.say(info.name) if result is None else (*lead.prose, *context.say(" ", result)))]
    return [lead, Equation(tuple(stages))]


def name_of(context: Context, lines: Sequence[ValueLine]) -> Prose:
    names = [context.clause(line.text or context.sheet.quantities[line.key].name) for line in lines]
    if all(line.key in context.placed for line in lines):
        names = [without_place(name, name) for name in names]
    is_series = len({stem(line.key) for line in lines}) == 1 or differ_in_first_word(names) or differ_in_mark(names)
    shared = shared_name(names, context.lang) if is_series else None
    return shared or listed([names[0], *map(uncapitalised, names[1:])], context.lang)


def read_at(context: Context, lines: Sequence[ValueLine], name: Prose) -> Prose:
    """What the lines' table was read at, to follow their name."""
    quantities, amounts, named = context.sheet.quantities, [], []
    for key in dict.fromkeys(key for line in lines for key in line.arguments):
        argument = context.value_lines[key]
        value = context.value(argument, argument.value, symbol=True)
        if quantities[key].symbol:
            amounts.append(value)
        elif not context.numbered or context.step_of[key] != context.step_of[lines[0].key]:  # or it has just been said
            named.append((uncapitalised(context.say(quantities[key].name)), context.inline(value)))
    prose = context.say(" ", _("at {arguments}", arguments=tuple(amounts))) if amounts else ()
    if len(named) == 1 and _goes_without_saying(*named[0], subject=name):
        return (*prose, Span(" ("), *named[0][1], Span(")"))
    conditions = [(*words, linking(value), *value) for words, value in named]
    return (*prose, Span(" ("), *joined(conditions, "; "), Span(")")) if named else prose


def linking(value: Prose) -> Span:
    """What stands between a name and a value in words: a dash, unless the value has its own."""
    return Span(": ") if DASH in plain_prose(value) else SPACED_DASH


def _goes_without_saying(name: Prose, value: Prose, subject: Prose) -> bool:
    """Whether the subject or the value has the name's words already, as in "Duty factor (duty — heavy)"."""
    stems, in_value, in_subject = (_STEM.findall(plain_prose(each).lower()) for each in (name, value, subject))
    return bool(stems) and (stems[0] in in_subject or stems[-1] in in_value)
