"""The list of sources."""

from calculators.engine.sheet import Sheet
from calculators.engine.sources import DOCUMENTS
from calculators.engine.text import Span, Text, _
from calculators.paper.cover import Cover
from calculators.reports.blocks import Block, Paragraph
from calculators.reports.wording.context import Context


def cited_documents(sheet: Sheet) -> dict[str, Text]:
    """In the order of their numbers. A stored sheet's books are described as well as they are known today."""
    return {key: DOCUMENTS.get(key, title) for _path, each in sheet.walk() for key, title in each.documents}


def source_list(context: Context, cover: Cover) -> list[Block]:
    own = dict(cover.sources)
    titles = (*(own.get(key, title) for key, title in context.report.documents.items()), *cover.further_sources)
    entries = [Paragraph((Span(f"{number}. "), *context.say(title))) for number, title in enumerate(titles, 1)]
    return [context.heading(1, "", _("List of sources"), "sources"), *entries] if entries else []
