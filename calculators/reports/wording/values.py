"""The wording of a formula, a choice and a look-up."""

import re
from collections.abc import Mapping
from typing import Any

from calculators.engine.sheet import ValueLine
from calculators.engine.substitution import at_point, shown_value
from calculators.engine.text import Amount, Span, Text, _
from calculators.engine.trees import UNDEFINED, Tree, evaluate, operands
from calculators.reports.blocks import Block, Equation, Paragraph, Prose, Role, plain_prose
from calculators.reports.formulas.stages import formula_stage, result_stage, sexagesimal, symbol_stage, working
from calculators.reports.wording.context import Context, joined, uncapitalised
from calculators.reports.wording.errata import erratum_note, other_side

UNVERIFIED = _("not verified against the source")
_DECIMALS_OF_A_PRECISE_ANGLE = 3
_STEM = re.compile(r"\b[^\W\d]{5}")


def value_blocks(context: Context, line: ValueLine) -> list[Block]:
    if line.value is None or context.sheet.quantities[line.key].type == "structure":
        return []
    tree = line.formula
    computed = line.kind in ("formula", "given")
    if line.rounding and tree and tree[0] == "key":
        tree = None  # the line before has shown the value that is rounded
    result = None if tree is None else line.value if computed else evaluated(tree, context.sheet.values)
    blocks: list[Block]
    if tree is None or result is None:
        blocks = [_statement(context, line)]
    else:
        blocks = [_lead(context, line), equation(context, line, tree, context.sheet.values, result)]
        if not computed and (
            line.authored or _is_from_series(line) or line.within or at_point(line.value, 0) != result
        ):
            blocks.append(Paragraph((*context.sentence(_taken(context, line))[:-1], *_ending(context, line, False))))
    if line.move:
        blocks.append(_move(context, line))
    if line.misfit:
        blocks.append(context.paragraph(_("Attention: {problem}", problem=line.misfit), role="warning"))
    for erratum in line.corrections:
        blocks += erratum_note(context, erratum)
    if line.alternative:
        blocks += _alternative(context, line)
    return blocks


def bare_blocks(context: Context, line: ValueLine, values: Mapping[str, Any] | None, result: Any) -> list[Block]:
    """The line with other numbers than the sheet's; with no ``values``, in symbols alone."""
    sheet, lang = context.sheet, context.lang
    info = sheet.quantities[line.key]
    lead = Paragraph(context.say(info.name, context.citation(line.source), ":"), "lead")
    tree = line.formula if line.kind in ("formula", "given") or not (line.authored or line.rounding) else None
    own = evaluated(tree, values) if tree and values is not None else None
    if tree and values is not None and own is not None:
        return [lead, equation(context, line, tree, values, own, shown=result)]
    stages = [symbol_stage(line.key, sheet.quantities, lang)]
    if tree:
        stages.append(formula_stage(tree, sheet.quantities, lang))
    if values is not None and result is None and not tree:
        result = values.get(line.key)
    if result is not None and info.type in ("number", "count"):
        stages.append(result_stage(shown_value(at_point(result, 0), info), info.unit, lang))
    if not info.symbol:
        return [Paragraph(context.say(info.name) if result is None else (*lead.prose, *context.say(" ", result)))]
    return [lead, Equation(tuple(stages))]


def equation(
    context: Context,
    line: ValueLine,
    tree: Tree,
    values: Mapping[str, Any],
    result: Any,
    shown: Any = None,
    role: Role = "text",
) -> Equation:
    """``result`` is what the formula gives, and is printed unless something else is to be ``shown``."""
    quantities, lang = context.sheet.quantities, context.lang
    info = quantities[line.key]
    number = shown_value(at_point(result, 0), info)
    last = [result_stage(number if shown is None else shown_value(at_point(shown, 0), info), info.unit, lang)]
    exact = evaluated(tree, values) if info.type == "count" else None
    if exact is not None and abs(exact - number.value) > number.tolerance:
        number = shown_value(exact, info)
        last = [result_stage(number, None, lang), last[0]._replace(relation="≈")]
    if shown is None and info.decimals >= _DECIMALS_OF_A_PRECISE_ANGLE:
        last += sexagesimal(number, info.unit)
    stages = (symbol_stage(line.key, quantities, lang), *working(tree, values, quantities, number, lang), *last)
    return Equation(stages, context.next_number("formula") if role == "text" else "", role)


def evaluated(tree: Tree, values: Mapping[str, Any]) -> float | None:
    """At the first point, if the operands are lists."""
    try:
        return evaluate(tree, {key: at_point(values[key], 0) for key in operands(tree)})
    except (*UNDEFINED, KeyError):
        return None


def _is_from_series(line: ValueLine) -> bool:
    return bool(line.rounding and line.source and line.source.table_id)


def _subject(context: Context, line: ValueLine) -> Prose:
    """The line's sentence or name, and what its table was read at."""
    prose = context.clause(line.text or context.sheet.quantities[line.key].name)
    if not line.arguments:
        return prose
    lines, quantities = context.value_lines, context.sheet.quantities
    amounts, named = [], []
    for key in line.arguments:
        value = context.value(lines[key], lines[key].value, symbol=True)
        if quantities[key].symbol:
            amounts.append(value)
        else:
            named.append((uncapitalised(context.say(quantities[key].name)), _inline(context, value)))
    if amounts:
        prose += context.say(" ", _("at {arguments}", arguments=tuple(amounts)))
    if len(named) == 1 and _goes_without_saying(*named[0], subject=prose):
        return (*prose, Span(" ("), *named[0][1], Span(")"))
    conditions = [(*name, Span("\u00a0— "), *value) for name, value in named]
    return (*prose, Span(" ("), *joined(conditions, "; "), Span(")")) if named else prose


def _goes_without_saying(name: Prose, value: Prose, subject: Prose) -> bool:
    """Whether the subject or the value has the name's words already, as in "Duty factor (duty — heavy)"."""
    stems, in_value, in_subject = (_STEM.findall(plain_prose(each).lower()) for each in (name, value, subject))
    return bool(stems) and (stems[0] in in_subject or stems[-1] in in_value)


def _lead(context: Context, line: ValueLine) -> Paragraph:
    prose = _subject(context, line)
    if isinstance(line.value, tuple):
        prose += context.say(", ", _("for the first point"))
    if line.unverified:
        prose += context.say(" (", UNVERIFIED, ")")
    # The source of a rounded value is its series, which is cited where the value is taken.
    citation = "" if _is_from_series(line) else context.citation(line.source)
    return Paragraph((*prose, Span(citation + ":")), "lead")


def _statement(context: Context, line: ValueLine) -> Paragraph:
    value = context.value(line, line.value, symbol=True)
    if line.kind == "choice" and not line.condition and not isinstance(line.value, str | bool):
        value = _taken(context, line)
    return Paragraph((*_subject(context, line), Span(": "), *_inline(context, value), *_ending(context, line, True)))


def _inline(context: Context, words: Any) -> Prose:
    """An option's label loses its capital inside a sentence; a grade does not."""
    return uncapitalised(context.say(words)) if isinstance(words, Text) else context.say(words)


def _taken(context: Context, line: ValueLine) -> Text:
    value = context.value(line, line.value, symbol=True)
    exact = line.basis is not None and line.basis.value == line.value
    if line.rounding in ("up", "down") and not (line.authored or line.move or exact):
        if line.rounding == "up":
            return _("rounding up, we take {value}", value=value)
        return _("rounding down, we take {value}", value=value)
    return _("we take {value}", value=value)


def _ending(context: Context, line: ValueLine, alone: bool) -> Prose:
    """The source and the remarks on a value. Under an equation they leave out what its lead has said."""
    remarks: list[Prose] = []
    if line.within and line.within[0] != line.within[1]:
        high = Amount(line.within[1], context.sheet.quantities[line.key].unit)
        low = line.within[0]
        advice = _("recommended {low}…{high}", low=low, high=high) if low else _("recommended up to {high}", high=high)
        remarks.append(context.say(advice))
    if line.authored and line.kind != "given" and not line.condition:
        remarks.append(context.say(_("set by the author")))
        if line.recommended is not None:
            recommended = context.value(line, line.recommended)
            if context.say(recommended) != context.say(context.value(line, line.value)):
                remarks.append((*context.say(_("the methodology gives"), " "), *_inline(context, recommended)))
    if line.unverified and alone:
        remarks.append(context.say(UNVERIFIED))
    cited = alone or _is_from_series(line)
    citation = context.citation(line.source) if cited else ""
    if not remarks:
        return (Span(citation + "."),)
    return (Span(citation + " ("), *joined(remarks, "; "), Span(")."))


def _move(context: Context, line: ValueLine) -> Paragraph:
    assert line.move is not None
    checks = {check.name for check in context.sheet.check_lines()}
    unmet = [name for name in line.move.reasons if name in checks]
    reasons = [_("“{name}” has no valid value", name=name) for name in line.move.reasons if name not in checks]
    if len(unmet) > 1:
        names = tuple(_("“{title}”", title=name) for name in unmet)
        reasons.insert(0, _("the conditions {names} are not met", names=names))
    elif unmet:
        reasons.insert(0, _("the condition “{name}” is not met", name=unmet[0]))
    start = context.value(line, line.move.start, symbol=True)
    why = tuple(reasons) or _("the calculation cannot be completed")
    return context.paragraph(_("The first choice, {start}, is rejected: with it {reasons}", start=start, reasons=why))


def _alternative(context: Context, line: ValueLine) -> list[Block]:
    other = line.alternative
    assert other is not None
    blocks = erratum_note(context, other.erratum)
    tree, values = other.formula, context.sheet.values
    result = evaluated(tree, values) if tree else None
    if tree and result is not None and tree[0] not in ("num", "deg"):
        return [
            *blocks,
            other_side(context, other.erratum),
            equation(context, line, tree, values, result, role="erratum"),
        ]
    if other.value is not None:
        return [*blocks, other_side(context, other.erratum, context.value(line, other.value, symbol=True))]
    if tree:
        quantities, lang = context.sheet.quantities, context.lang
        stages = (symbol_stage(line.key, quantities, lang), formula_stage(tree, quantities, lang))
        return [*blocks, other_side(context, other.erratum), Equation(stages, role="erratum")]
    return blocks
