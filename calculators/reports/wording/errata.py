"""The notes on a source's misprints. Each is explained once in a report, and later lines refer to that note."""

from typing import Any

from calculators.engine.sources import Source
from calculators.engine.text import Span, Text, _
from calculators.reports.blocks import Block, Paragraph, Prose
from calculators.reports.wording.context import Context, joined, uncapitalised


def erratum_note(context: Context, erratum_id: str) -> list[Block]:
    erratum = context.sheet.errata.get(erratum_id)
    if erratum is None or erratum_id in context.numbering.errata:
        return []
    number = context.numbering.errata[erratum_id] = context.next_number("note")
    label = _("Note {number}", number=number) if number else _("Note")
    known = erratum.document in context.numbering.documents
    place = (*context.clause(erratum.place), Span(context.citation(Source(erratum.document) if known else None) + "."))
    sentences = [
        place,
        _introduced(context, _("In the source:"), erratum.printed),
        _introduced(context, _("Correction:"), erratum.ruling),
        context.sentence(erratum.evidence),
    ]
    if context.sheet.as_printed and erratum.kind == "formula":
        sentences.append(context.say(_("This calculation follows the printed form, as its author chose.")))
    return [Paragraph((*context.say(label), Span(" — "), *joined(sentences, " ")), "erratum")]


def _introduced(context: Context, label: Text, words: Text) -> Prose:
    return (*context.say(label, " "), *uncapitalised(context.sentence(words)))


def other_side(context: Context, erratum_id: str, outcome: Any = None) -> Paragraph:
    """What the side that the sheet did not follow gives; with no ``outcome``, the lead of its equation."""
    prose = context.say(_("With the correction") if context.sheet.as_printed else _("As printed in the source"))
    if number := context.numbering.errata.get(erratum_id):
        prose += context.say(" (", _("see note {number}", number=number), ")")
    return Paragraph(prose + (context.say(":") if outcome is None else context.say(": ", outcome, ".")), "erratum")
