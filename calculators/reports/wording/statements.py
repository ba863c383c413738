"""Values that are taken and not worked out: in sentences, or in the list under a formula."""

from collections.abc import Sequence
from itertools import groupby

from calculators.engine.numbers import EPSILON
from calculators.engine.sheet import ValueLine
from calculators.engine.text import Amount, Span, _, symbol_in
from calculators.reports.blocks import Paragraph, Prose, plain_prose
from calculators.reports.wording.context import EQUALS, SPACED_DASH, Context, capitalised, joined, uncapitalised
from calculators.reports.wording.names import listed, without_place
from calculators.reports.wording.remarks import cited, marks
from calculators.reports.wording.runs import are_alike
from calculators.reports.wording.values import is_computed, linking, name_of, printed_formula, read_at, rounded_key

_IN_ORDER = _("respectively")
_OLD_INDEX = "; its index"
"""Sheets stored by release 1.0 end a conclusion so, and lead on to a number that means nothing to a reader."""


def sentences(context: Context, runs: Sequence[Sequence[ValueLine]], after: str) -> Prose:
    """Runs of lines as running text. ``after`` is the key of the formula just before it."""
    runs = [part for run in runs for part in _of_one_source(run)]
    said: list[Prose] = []
    clauses: list[Prose] = []
    for position, run in enumerate(runs):
        alone = (
            _own_sentence(context, run[0], runs[position - 1][-1].key if position else after) if len(run) == 1 else ()
        )
        if not alone:
            following = runs[position + 1][0] if position + 1 < len(runs) else None
            source = context.citation(run[0].source)
            shares_source = following and context.citation(following.source) == source and not _stands_alone(following)
            clause = _closed(_statement(context, run), ending(context, run, cite=not shares_source))
            clauses.append(uncapitalised(clause) if clauses else clause)
        if clauses and (alone or position == len(runs) - 1):
            said.append((*capitalised(joined(clauses, "; ")), Span(".")))
            clauses = []
        said += [alone] if alone else []
    return joined(said, " ")


def where_list(context: Context, lines: Sequence[ValueLine], subject: Prose) -> list[tuple[list[ValueLine], Paragraph]]:
    """An entry for each coefficient, or for like ones together."""
    groups: list[list[ValueLine]] = []
    for line in lines:
        like = (g for g in groups if _grounds(g[0]) == _grounds(line) and are_alike(context, [*g, line]))
        if group := None if context.one_by_one else next(like, None):
            group.append(line)
        else:
            groups.append([line])
    entries = []
    for group in groups:
        name = without_place(name_of(context, group), subject)
        meaning = _closed((*uncapitalised(name), *read_at(context, group, name)), ending(context, group))
        prose = (*_amounts(context, group), SPACED_DASH, *meaning, Span("." if group is groups[-1] else ";"))
        if group is groups[0]:
            entries.append((group, Paragraph((*context.say(_("where"), " "), *prose), "where")))
        else:
            entries.append((group, Paragraph(prose, "where-next")))
    return entries


def taken(context: Context, line: ValueLine, cite: bool = True) -> Prose:
    """The sentence that follows a calculated value with the one that is adopted, and says why if they are far apart."""
    value = context.value(line, line.value, symbol=True)
    basis = None if line.authored or line.move or line.basis is None else line.basis.value
    direction = line.rounding or {"ceil": "up", "floor": "down"}.get(line.formula[0] if line.formula else "", "")
    if _is_off_the_series(line):
        words = _(
            "the calculated value lies outside the series {low}…{high}, so we take {value}",
            low=line.among[0],
            high=line.among[-1],
            value=value,
        )
    elif line.among and line.rounding and not (line.authored or line.move):
        words = _("from the standard series we take {value}", value=value)
    elif line.authored or line.move or basis == line.value or direction not in ("up", "down"):
        words = _("we take {value}", value=value)
    elif direction == "up":
        words = _("rounding up, we take {value}", value=value)
    else:
        words = _("rounding down, we take {value}", value=value)
    return (*_moved(context, line), *capitalised(context.say(words)), *ending(context, [line], cite), Span("."))


def ending(context: Context, lines: Sequence[ValueLine], cite: bool = True) -> Prose:
    """The recommended range and the source; on the site, the marks too."""
    line, notes = lines[0], []
    is_kept_to = context.shows_remarks or not any(each.misfit for each in lines)
    if line.within and line.within[0] != line.within[1] and is_kept_to:
        low, high = line.within[0], Amount(line.within[1], context.sheet.quantities[line.key].unit)
        advice = _("recommended {low}…{high}", low=low, high=high) if low else _("recommended up to {high}", high=high)
        notes.append(context.say(advice))
    if context.sheet.stage and line.handed and line.kind == "choice" and line.among:
        notes.append(context.say(_("as the layout of the drive requires")))
    notes += marks(context, lines)
    remark = (Span(" ("), *joined(notes, "; "), Span(")")) if notes else ()
    return (*remark, *cited(context, lines, cite))


def _closed(prose: Prose, end: Prose) -> Prose:
    """Two brackets in a row become one."""
    if end and end[0].text == " (" and prose[-1].text.endswith(")"):
        return (*prose[:-1], Span(prose[-1].text[:-1] + "; "), *end[1:])
    return (*prose, *end)


def _is_off_the_series(line: ValueLine) -> bool:
    if line.authored or line.move or line.basis is None or len(line.among) < 2:
        return False
    # Rounding up to the first size is no leap, if it is by less than a step of the series.
    first_step = line.among[1] - line.among[0] if line.rounding == "up" else 0
    return not line.among[0] - first_step - EPSILON <= line.basis.value <= line.among[-1] + EPSILON


def _grounds(line: ValueLine) -> object:
    return line.source, line.within, line.authored, line.unverified


def _of_one_source(run: Sequence[ValueLine]) -> list[list[ValueLine]]:
    return [list(lines) for _grounds_, lines in groupby(run, _grounds)]


def _is_conclusion(line: ValueLine) -> bool:
    """A reported value whose text is a whole sentence needs no number after it."""
    return line.kind == "formula" and not line.formula and bool(line.text and line.text.id.endswith((".", _OLD_INDEX)))


def _stands_alone(line: ValueLine) -> bool:
    return bool(line.text or line.move or rounded_key(line))


def _own_sentence(context: Context, line: ValueLine, after: str) -> Prose:
    if not _stands_alone(line):
        return ()
    if line.text and _is_conclusion(line) and line.text.id.endswith(_OLD_INDEX):
        *opening, last = context.say(line.text)
        return (*opening, Span(last.text.rpartition(";")[0] + "."))
    if line.text and _is_conclusion(line) and not context.sheet.quantities[line.key].unit:
        return (*context.clause(line.text), *ending(context, [line]), Span("."))
    if not line.text and (_is_off_the_series(line) or (after and rounded_key(line) == after)):
        return taken(context, line)
    statement = (*capitalised(_statement(context, [line])), *ending(context, [line]), Span("."))
    return (*statement, Span(" "), *_moved(context, line)[:-1]) if _moved(context, line) else statement


def _statement(context: Context, lines: Sequence[ValueLine]) -> Prose:
    first, name = lines[0], name_of(context, lines)
    subject = (*name, *read_at(context, lines, name))
    if rounded_key(first) and not first.text and not any(line.authored or line.move for line in lines):
        subject += context.say(" ", _("from the standard series") if first.among else _("after rounding"))
    if not context.sheet.quantities[first.key].symbol:
        words = _amounts(context, lines)
        return (*subject, Span(": ") if first.text or "," in plain_prose(name) else linking(words), *words)
    ends_in_a_word = subject[-1].text[-1:].islower() and not getattr(subject[-1], "is_symbol", False)
    runs_on = ends_in_a_word and not first.text and not first.arguments and len(lines) == 1
    return (*subject, Span(" " if runs_on else ": "), *_amounts(context, lines))


def _amounts(context: Context, lines: Sequence[ValueLine]) -> Prose:
    quantities = context.sheet.quantities
    values = [context.inline(context.value(line, line.value)) for line in lines]
    if not quantities[lines[0].key].symbol:
        return values[0] if len(set(values)) == 1 else (*listed(values, context.lang), *context.say(" ", _IN_ORDER))
    chains = [_symbols(context, line) for line in lines]
    if len(set(values)) == 1:
        own = [chain[0] for chain in chains]
        chains, values = [list(dict.fromkeys((*own, *(name for chain in chains for name in chain))))], values[:1]
    said = (
        (*(span for name in chain for span in (Span(name, True), EQUALS)), *value)
        for chain, value in zip(chains, values, strict=True)
    )
    return joined(said, "; ")


def _symbols(context: Context, line: ValueLine) -> list[str]:
    """The line's own, and that of the value which it repeats."""
    tree, keys = printed_formula(context, line), [line.key]
    if tree and tree[0] == "key" and (is_computed(line) or context.sheet.values[tree[1]] == line.value):
        keys.append(tree[1])
    return [symbol for key in keys if (symbol := symbol_in(context.sheet.quantities[key].symbol, context.lang))]


def _moved(context: Context, line: ValueLine) -> Prose:
    """Why the rule's own value would not do, with a space after it."""
    if line.move is None:
        return ()
    checks = {check.name for check in context.sheet.check_lines()}
    reasons = [name for name in line.move.reasons if name in checks] or line.move.reasons
    names = joined([uncapitalised(context.say(name)) for name in reasons], "; ")
    # Unless a formula gives it, the start is only where the search began, and the text has not mentioned it.
    if not line.formula:
        return (
            (*context.say(_("The choice is governed by the requirements:"), " "), *names, Span("."), Span(" "))
            if names
            else ()
        )
    start = context.value(line, line.move.start, symbol=True)
    if not names:
        return context.say(_("With {start} the calculation cannot be completed.", start=start), " ")
    unmet = _("With {start} the requirements are not met", start=start)
    return (*context.say(unmet, " ("), *names, Span(")."), Span(" "))
