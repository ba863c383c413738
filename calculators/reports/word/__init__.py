"""A report as a DOCX that a student goes on editing."""

from calculators.engine.sheet import Sheet
from calculators.paper import frame
from calculators.paper.cover import Cover
from calculators.reports.blocks import leaves
from calculators.reports.title_page import byline, has_title_page, revision_stamp, title_of, title_panels
from calculators.reports.word import pages, xml
from calculators.reports.word.body import Body
from calculators.reports.word.document import FRAME_IDS, append, blank_document, fill, next_section, put_frame, saved
from calculators.reports.word.measures import paginate
from calculators.reports.wording.report import report_blocks


def sheet_docx(sheet: Sheet, lang: str, cover: Cover) -> bytes:
    title, titled = title_of(sheet, lang, cover), has_title_page(sheet, cover)
    document = blank_document(title, lang, cover, has_contents=bool(sheet.parts))
    section = document.sections[0]
    if titled:
        append(document, pages.title_page(title_panels(sheet, lang, cover)))
        if cover.frame:
            fill(section.header, pages.outline(FRAME_IDS[0], lang))
        section = next_section(document)
    else:
        details = "".join(xml.paragraph(xml.run(line), "Subtitle") for line in byline(sheet, lang, cover))
        append(document, xml.paragraph(xml.run(title), "Title") + details)

    title_blocks = frame.first_block(title, lang, cover), frame.later_block(lang, cover)
    first, later = (
        frame.PAGE_HEIGHT - frame.TEXT_TOP - (block.bottom_margin if cover.frame else frame.PLAIN_FOOT)
        for block in title_blocks
    )
    blocks = list(leaves(report_blocks(sheet, lang, cover)))
    heading_pages, last_page = paginate(blocks, lang, (first, later), 1 + titled)
    append(document, Body(document, lang, heading_pages).blocks(blocks))
    stamp = revision_stamp(lang, cover)
    if cover.frame:
        counters = {"page": 1 + titled, "pages": last_page}
        put_frame(section, lang, *(pages.block_footer(block, stamp, counters) for block in title_blocks))
    else:
        fill(section.footer, pages.plain_footer(stamp))
    return saved(document)
