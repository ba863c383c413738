"""The one appendix that holds a document's remarks."""

from calculators.engine.text import Span, _
from calculators.reports.blocks import Block, Paragraph, Prose
from calculators.reports.wording.context import Context, joined
from calculators.reports.wording.names import without_place
from calculators.reports.wording.remarks import UNVERIFIED, in_appendix
from calculators.reports.wording.tables import table

_SHORT = 12
"""An appendix of up to this many paragraphs does not get a page to itself."""


def appendix(context: Context) -> list[Block]:
    report = context.report
    blocks = [block for erratum in report.errata for block in report.corrections.get(erratum, ())]
    if report.departures:
        head = (_("Section of the note"), _("Parameter"), _("Adopted"), _("By the methodology"))
        lead = _("The values that differ from the recommended ones are listed in table {number}.")
        number = in_appendix(1, context.lang)
        blocks += table(context, lead, _("Departures from the methodology"), head, report.departures, number=number)
    if report.unverified:
        places = [
            (*joined(names, ", "), *context.say(" (", _("cl. {number}", number=place), ")") * bool(place))
            for place, names in _each_once(report.unverified).items()
        ]
        blocks.append(
            Paragraph((*context.sentence(UNVERIFIED)[:-1], Span(": "), *joined(places, "; "), Span(".")), "erratum")
        )
    for prose, places_made in report.remarks.items():
        place = ", ".join(filter(None, dict.fromkeys(places_made)))
        blocks.append(
            Paragraph((*(context.say(_("To cl. {number}.", number=place), " ") * bool(place)), *prose), "erratum")
        )
    if not blocks or not report.appendix:
        return []
    title = _("Appendix A. Departures from the sources, and remarks")
    return [context.heading(1, "", title, "appendix", new_page=len(blocks) > _SHORT), *blocks]


def _each_once(by_place: dict[str, list[Prose]]) -> dict[str, list[Prose]]:
    """A name that comes up in several sections of the note is listed under all of them together."""
    places: dict[Prose, dict[str, None]] = {}
    for place, names in by_place.items():
        for name in names:
            places.setdefault(without_place(name, name), {})[place] = None
    grouped: dict[str, list[Prose]] = {}
    for name, its_places in places.items():
        grouped.setdefault(", ".join(filter(None, its_places)), []).append(name)
    return grouped
