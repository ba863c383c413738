"""A report as a DOCX that a student goes on editing."""

import io
from datetime import UTC, datetime
from typing import Any

import docx
from docx.document import Document
from docx.section import Section
from docx.shared import Mm

from calculators.engine.sheet import Sheet
from calculators.paper import frame
from calculators.paper.cover import Cover
from calculators.reports.blocks import leaves
from calculators.reports.title_page import byline, has_title_page, revision_stamp, title_of, title_panels
from calculators.reports.word import pages, xml
from calculators.reports.word.body import Body
from calculators.reports.word.measures import paginate
from calculators.reports.word.styles import styles
from calculators.reports.wording.report import report_blocks

_LONGEST_PROPERTY = 255
_FRAME_IDS = (900_001, 900_002, 900_003)
"""Far above the ids of the body's pictures."""


def sheet_docx(sheet: Sheet, lang: str, cover: Cover) -> bytes:
    title, titled = title_of(sheet, lang, cover), has_title_page(sheet, cover)
    document = _blank(title, lang, cover, has_contents=bool(sheet.parts))
    section = document.sections[0]
    if titled:
        _append(document, pages.title_page(title_panels(sheet, lang, cover)))
        if cover.frame:
            _fill(section.header, pages.outline(_FRAME_IDS[0], lang))
        section = _next_section(document)
    else:
        details = "".join(xml.paragraph(xml.run(line), "Subtitle") for line in byline(sheet, lang, cover))
        _append(document, xml.paragraph(xml.run(title), "Title") + details)

    title_blocks = frame.first_block(title, lang, cover), frame.later_block(lang, cover)
    first, later = (
        frame.PAGE_HEIGHT - frame.TEXT_TOP - (block.bottom_margin if cover.frame else frame.PLAIN_FOOT)
        for block in title_blocks
    )
    blocks = list(leaves(report_blocks(sheet, lang, cover)))
    heading_pages, last_page = paginate(blocks, lang, (first, later), 1 + titled)
    _append(document, Body(document, lang, heading_pages).blocks(blocks))
    stamp = revision_stamp(lang, cover)
    if cover.frame:
        counters = {"page": 1 + titled, "pages": last_page}
        _frame(section, lang, *(pages.block_footer(block, stamp, counters) for block in title_blocks))
    else:
        _fill(section.footer, pages.plain_footer(stamp))
    output = io.BytesIO()
    document.save(output)
    return output.getvalue()


def _blank(title: str, lang: str, cover: Cover, has_contents: bool) -> Document:
    """python-docx's template, with our page, styles and properties in place of its own."""
    document = docx.Document()
    for part in (document.part.package, document.part):
        for key, relation in list(part.rels.items()):
            if relation.reltype.rpartition("/")[2] in ("thumbnail", "stylesWithEffects", "customXml", "numbering"):
                del part.rels[key]
    document.styles.element[:] = xml.elements(styles(lang))
    # The pages in the contents are estimates, so Word is asked to update them.
    document.settings.element[:] = xml.elements(
        '<w:updateFields w:val="true"/>'
        * has_contents
        + '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" '
        'w:val="15"/></w:compat><m:mathPr><m:mathFont m:val="Cambria Math"/><m:brkBin m:val="repeat"/>'
        '<m:dispDef/><m:defJc m:val="center"/></m:mathPr>'
    )
    properties = document.core_properties
    properties.title, properties.author = title[:_LONGEST_PROPERTY], cover.author[:_LONGEST_PROPERTY]
    properties.comments, properties.language = "", lang
    properties.created = properties.modified = datetime.now(UTC)
    section = document.sections[0]
    section.page_width, section.page_height = Mm(frame.PAGE_WIDTH), Mm(frame.PAGE_HEIGHT)
    section.left_margin = Mm(frame.TEXT_LEFT)
    section.right_margin = Mm(frame.PAGE_WIDTH - frame.TEXT_LEFT - frame.TEXT_WIDTH)
    section.top_margin, section.bottom_margin = Mm(frame.TEXT_TOP), Mm(frame.PLAIN_FOOT)
    section.header_distance = section.footer_distance = Mm(frame.FRAME_TOP)
    return document


def _next_section(document: Document) -> Section:
    """The break goes into the last paragraph. An empty one of its own could spill over, and make a blank page."""
    document.add_section()
    *_others, last, empty = document.element.body.p_lst
    last.set_sectPr(empty.pPr.sectPr)
    document.element.body.remove(empty)
    return document.sections[-1]


def _frame(section: Section, lang: str, first_footer: str, later_footer: str) -> None:
    """A footer that is taller than the margin pushes the text up."""
    section.different_first_page_header_footer = True
    section.footer_distance = Mm(frame.FRAME_TOP - pages.CLOSING_LINE - frame.THICK / 2)
    _fill(section.first_page_header, pages.outline(_FRAME_IDS[1], lang))
    _fill(section.header, pages.outline(_FRAME_IDS[2], lang))
    _fill(section.first_page_footer, first_footer)
    _fill(section.footer, later_footer)


def _append(document: Document, content: str) -> None:
    body = document.element.body
    body[-1:-1] = xml.elements(content)  # the last section's properties close the body


def _fill(margin: Any, content: str) -> None:
    margin.is_linked_to_previous = False
    margin.part.element[:] = xml.elements(content)
