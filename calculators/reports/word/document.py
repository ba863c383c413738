"""A DOCX with our page and styles, and what is put into its body and margins."""

import io
from datetime import UTC, datetime
from typing import Any

import docx
from docx.document import Document
from docx.section import Section
from docx.shared import Mm

from calculators.paper import frame
from calculators.paper.cover import Cover
from calculators.reports.word import pages, xml
from calculators.reports.word.styles import styles

_LONGEST_PROPERTY = 255
FRAME_IDS = (900_001, 900_002, 900_003)
"""Far above the ids of the body's pictures."""


def blank_document(title: str, lang: str, cover: Cover, has_contents: bool) -> Document:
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


def next_section(document: Document) -> Section:
    """The break goes into the last paragraph. An empty one of its own could spill over, and make a blank page."""
    document.add_section()
    *_others, last, empty = document.element.body.p_lst
    last.set_sectPr(empty.pPr.sectPr)
    document.element.body.remove(empty)
    return document.sections[-1]


def put_frame(section: Section, lang: str, first_footer: str, later_footer: str) -> None:
    """A footer that is taller than the margin pushes the text up."""
    section.different_first_page_header_footer = True
    section.footer_distance = Mm(frame.FRAME_TOP - pages.CLOSING_LINE - frame.THICK / 2)
    fill(section.first_page_header, pages.outline(FRAME_IDS[1], lang))
    fill(section.header, pages.outline(FRAME_IDS[2], lang))
    fill(section.first_page_footer, first_footer)
    fill(section.footer, later_footer)


def append(document: Document, content: str) -> None:
    body = document.element.body
    body[-1:-1] = xml.elements(content)  # the last section's properties close the body


def fill(margin: Any, content: str) -> None:
    margin.is_linked_to_previous = False
    margin.part.element[:] = xml.elements(content)


def saved(document: Document) -> bytes:
    output = io.BytesIO()
    document.save(output)
    return output.getvalue()
