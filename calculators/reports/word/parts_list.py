"""A reducer's parts list as a DOCX: one table that runs from frame to title block on every sheet."""

from collections.abc import Sequence

from docx.shared import Mm

from calculators.drawings.assembly import parts_list as form
from calculators.engine.text import translate
from calculators.paper import frame
from calculators.paper.cover import Cover
from calculators.paper.fitting import fit
from calculators.reports.word import pages, xml
from calculators.reports.word.document import append, blank_document, put_frame, saved

_TYPE_SIZE = 10.5
_HAIRLINE = xml.paragraph("", "Footer", xml.exact_line(0.1))


def _cell(text: str, column: int, is_head: bool = False, is_title: bool = False) -> str:
    width, is_upright = form.WIDTHS[column], is_head and column < form.UPRIGHT_CAPTIONS
    room = (form.HEAD, width) if is_upright else (width, form.HEAD if is_head else 4.5)
    size = fit(text, room[0] - 1.5, room[1], _TYPE_SIZE, italic=True).size
    rule = frame.THICK if is_head else frame.THIN
    sides = {"left": frame.THICK, "bottom": rule, "right": frame.THICK}
    borders = "".join(xml.border(side, thickness) for side, thickness in sides.items())
    left = f'<w:ind w:left="{xml.twips(1)}"/><w:jc w:val="left"/>'
    is_centred = is_head or is_title or column not in form.LEFT_ALIGNED
    content = xml.run(text, xml.type_size(size) + '<w:u w:val="single"/>' * is_title) if text else ""
    layout = f"<w:tcBorders>{borders}</w:tcBorders>" + '<w:textDirection w:val="btLr"/>' * is_upright
    return xml.cell(xml.paragraph(content, "TitleBlock", left * (not is_centred)), width, layout)


def _height(millimetres: float) -> str:
    return f'<w:trHeight w:val="{xml.twips(millimetres)}" w:hRule="exact"/>'


def _table(sheets: Sequence[form.Page], lang: str) -> str:
    captions = (_cell(translate(caption, lang), column, True) for column, caption in enumerate(form.CAPTIONS))
    rows = [xml.row(captions, _height(form.HEAD) + "<w:tblHeader/>")]
    for page in sheets:
        # A millimetre is spared, since Word adds its rules to the table and the last row would leave the sheet.
        height = (frame.FRAME_HEIGHT - form.HEAD - page.block.height - 1) / len(page.rows)
        for row in page.rows:
            cells = (_cell(text, column, is_title=row.is_title) for column, text in enumerate(row.cells))
            rows.append(xml.row(cells, _height(height)))
    return xml.table(form.WIDTHS, rows, "TableNormal", indent=frame.FRAME_LEFT - frame.TEXT_LEFT)


def parts_list_docx(sheets: Sequence[form.Page], lang: str, cover: Cover) -> bytes:
    document = blank_document(translate(form.TITLE, lang), lang, cover, has_contents=False)
    section, counters = document.sections[0], {"page": 1, "pages": len(sheets)}
    append(document, _table(sheets, lang) + _HAIRLINE)
    put_frame(section, lang, *(pages.block_table(page.block, counters) for page in (sheets[0], sheets[-1])))
    section.top_margin, section.bottom_margin = Mm(frame.FRAME_TOP), Mm(frame.FRAME_TOP)
    section.header_distance = Mm(0)
    return saved(document)
