"""How the books are named: in a document's list of sources, and in a few words."""

from calculators.engine.sheet import Sheet
from calculators.engine.sources import DOCUMENTS
from calculators.engine.text import Span, Text, Words, _
from calculators.paper.cover import Cover
from calculators.reports.blocks import Block, Paragraph
from calculators.reports.wording.context import Context


def _own_data(subject: Text) -> Text:
    return _("{subject} : reference data // Privod, a program for calculating drives.", subject=subject)


# The site's names for these say that no original was at hand. In a document the appendix says it.
_SECOND_HAND = {
    "drive-practice": _own_data(_("Kinematic calculation of the drive")),
    "element-practice": _own_data(_("Choice of bearings, keys and couplings")),
    "shaft-practice": _own_data(_("Checking of shafts after S. A. Chernavsky et al. (1988)")),
    "flat-belt-practice": _own_data(_("Flat belt drives after S. A. Chernavsky et al. (1988)")),
    "part-practice": _own_data(_("Proportions of machine parts, and keyways by ISO/R 773")),
    "reducer-practice": _own_data(_("Design of reducers")),
    "gost-gears": _("Dunaev P. F., Lelikov O. P. Design of Machine Units and Parts. Chapter 2 (in Russian)."),
}
_SHORT_NAMES = {
    "manual": _("Borisov et al., “Calculation of Mechanical Transmissions”, 2021"),
    "gost-gears": _("GOST 21354-87, as Dunaev and Lelikov teach it"),
    "worm-guide": _("The guide “Calculation of enclosed worm drives”"),
    "dstu-guide": _("The Ukrainian guide to worm and chain drives"),
    "shaft-practice": _("After Chernavsky et al., 1988"),
    "flat-belt-practice": _("After Chernavsky et al., 1988"),
    "wear-paper": _("A paper on the wear of a worm drive"),
}


def cited_documents(sheet: Sheet) -> dict[str, Text]:
    """In the order of their numbers. A stored sheet's books are described as well as they are known today."""
    stored = {key: title for _path, each in sheet.walk() for key, title in each.documents}
    return {key: _SECOND_HAND.get(key) or DOCUMENTS.get(key, title) for key, title in stored.items()}


def short_name(document: str, clause: str = "") -> Text:
    name = _SHORT_NAMES.get(document) or (
        _("Course-project practice") if document in _SECOND_HAND else DOCUMENTS[document]
    )
    return Text("{name}, § {clause}", {"name": name, "clause": clause}) if clause else name


def source_list(context: Context, cover: Cover) -> list[Block]:
    documents = context.report.documents
    own: dict[str, Words] = dict(cover.sources)
    if context.shows_remarks:
        own = {key: DOCUMENTS[key] for key in documents if key in _SECOND_HAND}
    elif numbers := ", ".join(str(number) for number, key in enumerate(documents, 1) if key in _SECOND_HAND):
        context.report.place = ""
        context.keep_remark(context.say(_("The data of [{numbers}] come from secondary sources.", numbers=numbers)))
    titles = (*(own.get(key, title) for key, title in documents.items()), *cover.further_sources)
    entries = [Paragraph((Span(f"{number}. "), *context.say(title))) for number, title in enumerate(titles, 1)]
    return [context.heading(1, "", _("List of sources"), "sources"), *entries] if entries else []
