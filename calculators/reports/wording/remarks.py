"""What Privod has to say, as against the author: misprints, departures, unverified figures and warnings.

The site shows each remark by its line. A document keeps them for its appendix, and in the text only refers to a
correction that changes a result.
"""

from collections.abc import Iterator, Sequence

from calculators.engine.sheet import CheckLine, NoteLine, ValueLine
from calculators.engine.sources import Erratum, Source
from calculators.engine.text import Span, Text, _, translate
from calculators.reports.blocks import Block, Equation, Paragraph, Prose
from calculators.reports.formulas.stages import formula_stage, symbol_stage
from calculators.reports.wording.context import Context, joined, uncapitalised
from calculators.reports.wording.values import chain, evaluated

UNVERIFIED = _("not verified against the source")
_CORRECTED = _("with a misprint corrected")


def in_appendix(number: int, lang: str) -> str:
    return translate(_("A.{number}", number=number), lang)


def cited(context: Context, lines: Sequence[ValueLine | CheckLine], cite: bool = True) -> Prose:
    """The lines' sources in square brackets; in a document, with a word on a correction that matters."""
    errata = [] if context.shows_remarks else [each for line in lines for each in _telling_errata(context, line)]
    prose = context.say(context.citation(*(line.source for line in lines))) if cite or errata else ()
    if not errata or (context.sheet.as_printed and not context.report.appendix):
        return prose
    words = [] if context.sheet.as_printed else [context.say(_CORRECTED)]
    if context.report.appendix:
        numbers = ", ".join(dict.fromkeys(_number(context, erratum) for erratum in errata))
        words.append(context.say(_("see item {number}", number=numbers)))
    return (*prose, Span(" ("), *joined(words, ", "), Span(")"))


def marks(context: Context, lines: Sequence[ValueLine]) -> list[Prose]:
    """The few words that the site puts beside a value."""
    if not context.shows_remarks:
        return []
    words = [context.say(_("set by the author"))] * any(map(_is_authors, lines))
    for line in filter(_is_authors, lines):
        if recommended := _other_recommendation(context, line):
            words.append((*context.say(_("the methodology gives"), " "), *recommended))
    return words + [context.say(UNVERIFIED)] * any(line.unverified for line in lines)


def remarks_on(context: Context, line: ValueLine | CheckLine) -> list[Block]:
    """What follows the line on the site. For a document, it is noted for the appendix instead."""
    other = line.alternative
    if not context.shows_remarks:
        _keep(context, line)
        return []
    blocks: list[Block] = []
    if isinstance(line, ValueLine):
        if line.misfit:
            blocks.append(context.paragraph(_("Attention: {problem}", problem=line.misfit), role="warning"))
        blocks += [block for erratum in line.corrections for block in _explained(context, erratum)]
    return [*blocks, *_explained(context, other.erratum), *_other_side(context, line)] if other else blocks


def remark_blocks(context: Context, line: NoteLine) -> list[Block]:
    prose = context.sentence(line.text)
    if line.unverified:
        prose = (*context.clause(line.text), *context.say(" (", UNVERIFIED, ")."))
    if context.shows_remarks:
        return [Paragraph(prose, "erratum" if line.level == "note" else "warning"), *_explained(context, line.erratum)]
    context.keep_remark(prose)
    return []


def _is_authors(line: ValueLine) -> bool:
    return line.authored and line.kind != "given" and not line.condition


def _other_recommendation(context: Context, line: ValueLine) -> Prose:
    if line.recommended is None or line.columns:
        return ()
    recommended = context.inline(context.value(line, line.recommended))
    return recommended if recommended != context.inline(context.value(line, line.value)) else ()


def _telling_errata(context: Context, line: ValueLine | CheckLine) -> Iterator[str]:
    """Those that change what the line prints."""
    other, errata = line.alternative, context.sheet.errata
    if isinstance(line, CheckLine):
        changes = other is not None and other.value not in (None, line.passed)
    else:
        yield from (erratum for erratum in line.corrections if erratum in errata)
        printed = other and (evaluated(other.formula, context.sheet.values) if other.formula else other.value)
        own = line.value[0] if isinstance(line.value, tuple) else line.value
        is_known = other is not None and (other.formula is not None or printed is not None)
        changes = is_known and context.say(context.value(line, printed)) != context.say(context.value(line, own))
    if other and changes and other.erratum in errata:
        yield other.erratum


def _keep(context: Context, line: ValueLine | CheckLine) -> None:
    other, report = line.alternative, context.report
    telling = list(_telling_errata(context, line))
    if other and other.value is None and other.formula is None and other.erratum in context.sheet.errata:
        telling.append(other.erratum)  # a formula that was restored, or one that cannot be worked as printed
    for erratum in telling:
        blocks = _explained(context, erratum)
        report.corrections.setdefault(erratum, []).extend(blocks)
        if other and other.erratum == erratum:
            report.corrections[erratum] += _other_side(context, line)
    if isinstance(line, CheckLine):
        if line.remedy:
            context.keep_remark((*context.say(line.name, ". "), *context.sentence(line.remedy)))
        return
    info = context.sheet.quantities[line.key]
    if line.unverified:
        report.unverified.setdefault(report.place, []).append(uncapitalised(context.say(info.name)))
    if _is_authors(line) and (recommended := _other_recommendation(context, line)):
        own = context.inline(context.value(line, line.value, symbol=True))
        report.departures.append((context.say(report.place), context.say(info.name), own, recommended))
    if line.misfit:
        context.keep_remark((*context.say(info.name, ": "), *context.clause(line.misfit), Span(".")))


def _number(context: Context, erratum_id: str) -> str:
    numbers = context.report.errata
    following = str(len(numbers) + 1) if context.shows_remarks else in_appendix(len(numbers) + 1, context.lang)
    return numbers.setdefault(erratum_id, following if context.numbered else "")


def _explained(context: Context, erratum_id: str) -> list[Block]:
    """A misprint is explained once in a report, and later lines refer to that note."""
    erratum = context.sheet.errata.get(erratum_id)
    if erratum is None or erratum_id in context.report.explained:
        return []
    context.report.explained.add(erratum_id)
    number = _number(context, erratum_id)
    label = context.say(_("Note {number}", number=number) if number else _("Note"), " — ")
    return [
        Paragraph((*(label if context.shows_remarks else (Span(f"{number} "),)), *_story(context, erratum)), "erratum")
    ]


def _story(context: Context, erratum: Erratum) -> Prose:
    known = erratum.document in context.report.documents
    place = (*context.clause(erratum.place), Span(context.citation(Source(erratum.document) if known else None) + "."))
    sentences = [
        place,
        _introduced(context, _("In the source:"), erratum.printed),
        _introduced(context, _("Correction:"), erratum.ruling),
        context.sentence(erratum.evidence),
    ]
    if context.sheet.as_printed and erratum.kind == "formula":
        sentences.append(context.say(_("This calculation follows the printed form, as its author chose.")))
    return joined(sentences, " ")


def _introduced(context: Context, label: Text, words: Text) -> Prose:
    return (*context.say(label, " "), *uncapitalised(context.sentence(words)))


def _other_side(context: Context, line: ValueLine | CheckLine) -> list[Block]:
    """What the side that the sheet did not follow gives."""
    other, values = line.alternative, context.sheet.values
    assert other is not None
    lead = context.say(_("With the correction") if context.sheet.as_printed else _("As printed in the source"))
    if context.shows_remarks and (number := context.report.errata.get(other.erratum)):
        lead += context.say(" (", _("see note {number}", number=number), ")")

    def outcome(words: object) -> list[Block]:
        return [Paragraph(lead + context.say(": ", words, "."), "erratum")] if other.value is not None else []

    if isinstance(line, CheckLine):
        return outcome(_("the condition is met") if other.value else _("the condition is not met"))
    tree, quantities = other.formula, context.sheet.quantities
    result = evaluated(tree, values) if tree else None
    if tree and result is not None and tree[0] not in ("num", "deg"):
        stages = chain(context, line, tree, values, result)
    elif tree and other.value is None:
        stages = (symbol_stage(line.key, quantities, context.lang), formula_stage(tree, quantities, context.lang))
    else:
        return outcome(context.value(line, other.value, symbol=True))
    return [Paragraph((*lead, Span(":")), "erratum"), Equation(stages, role="erratum")]
