"""What surrounds the text of a DOCX: the frame in the header, a title block in the footer, and the title page."""

from itertools import pairwise

from calculators.paper import frame
from calculators.paper.fitting import LINE_SPACING, MM_PER_POINT, Fitted
from calculators.paper.frame import Cell, TitleBlock
from calculators.reports.title_page import Panel
from calculators.reports.word import xml

CLOSING_LINE = 0.35
"""The height of the paragraph that Word requires after the footer's table."""

_SHAPE = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape"
_FIELDS = {"page": "PAGE", "pages": "NUMPAGES"}


def outline(shape_id: int, lang: str) -> str:
    """The frame: a rectangle behind the text. Word's page borders cannot stand 20 mm from the edge."""
    size = f'cx="{xml.emus(frame.FRAME_WIDTH)}" cy="{xml.emus(frame.FRAME_HEIGHT)}"'
    position = "".join(
        f'<wp:position{axis} relativeFrom="page"><wp:posOffset>{xml.emus(offset)}</wp:posOffset></wp:position{axis}>'
        for axis, offset in (("H", frame.FRAME_LEFT), ("V", frame.FRAME_TOP))
    )
    drawing = (
        '<w:r><w:drawing><wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="1" '
        f'behindDoc="1" locked="1" layoutInCell="1" allowOverlap="1"><wp:simplePos x="0" y="0"/>{position}'
        f'<wp:extent {size}/><wp:wrapNone/><wp:docPr id="{shape_id}" name="Frame"/>'
        f'<a:graphic><a:graphicData uri="{_SHAPE}"><wps:wsp><wps:cNvSpPr/><wps:spPr>'
        f'<a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>'
        f'<a:noFill/><a:ln w="{xml.emus(frame.THICK)}"><a:solidFill><a:srgbClr val="000000"/></a:solidFill></a:ln>'
        "</wps:spPr><wps:bodyPr/></wps:wsp></a:graphicData></a:graphic></wp:anchor></w:drawing></w:r>"
    )
    return _strip(lang) + xml.paragraph(drawing, "Header")


def _strip(lang: str) -> str:
    """A floating table. LibreOffice misplaces the text of shapes in a header."""
    cells = sorted(frame.margin_strip(lang), key=lambda cell: (cell.top, cell.left))
    borders = "".join(xml.border(side, frame.THICK) for side in ("top", "left", "bottom", "right"))
    layout = f'<w:tcBorders>{borders}</w:tcBorders><w:textDirection w:val="btLr"/>'
    rows = [
        xml.row(
            (xml.cell(xml.paragraph(xml.run(cell.text), "TitleBlock"), cell.width, layout) for cell in pair),
            f'<w:trHeight w:val="{xml.twips(pair[0].height)}" w:hRule="exact"/>',
        )
        for pair in zip(cells[::2], cells[1::2], strict=True)
    ]
    place = f'w:tblpX="{xml.twips(cells[0].left)}" w:tblpY="{xml.twips(cells[0].top)}"'
    floating = f'<w:tblpPr w:vertAnchor="page" w:horzAnchor="page" {place}/>'
    return xml.table([cell.width for cell in cells[:2]], rows, "TableNormal", position=floating)


def block_footer(block: TitleBlock, stamp: Fitted, counters: dict[str, int]) -> str:
    gap = xml.paragraph(_lettering(stamp), "Footer", xml.exact_line(5, before=frame.TEXT_GAP - 5))
    return gap + block_table(block, counters)


def block_table(block: TitleBlock, counters: dict[str, int]) -> str:
    """The title block as a table, which a student can fill in further."""
    lefts = sorted({cell.left for cell in block.cells} | {frame.FRAME_WIDTH})
    tops = sorted({cell.top for cell in block.cells} | {block.height})
    rows = []
    for top, bottom in pairwise(tops):
        crossed = sorted(cell for cell in block.cells if cell.top <= top < cell.top + cell.height)
        cells = (_cell(cell, top, lefts, counters) for cell in crossed)
        rows.append(xml.row(cells, f'<w:trHeight w:val="{xml.twips(bottom - top)}" w:hRule="exact"/>'))
    widths = [right - left for left, right in pairwise(lefts)]
    table = xml.table(widths, rows, "TableNormal", indent=frame.FRAME_LEFT - frame.TEXT_LEFT)
    return table + xml.paragraph("", "Footer", xml.exact_line(CLOSING_LINE))


def plain_footer(stamp: Fitted) -> str:
    return xml.paragraph(xml.field("PAGE", "1"), "Footer") + xml.paragraph(_lettering(stamp), "Footer")


def title_page(panels: list[Panel]) -> str:
    paragraphs, reached = [], float(frame.TEXT_TOP)
    for panel in panels:
        size = panel.fitted.size
        layout = (
            xml.exact_line(size * LINE_SPACING * MM_PER_POINT, before=max(0, panel.top - reached))
            + f'<w:ind w:left="{xml.twips(panel.left - frame.TEXT_LEFT)}"/>'
            + '<w:jc w:val="center"/>' * panel.centred
        )
        content = xml.lines(panel.fitted.lines, "<w:b/>" * panel.bold + xml.type_size(size))
        paragraphs.append(xml.paragraph(content, "Normal", layout))
        reached = panel.top + panel.fitted.height
    return "".join(paragraphs)


def _lettering(text: Fitted) -> str:
    return xml.lines(text.lines, xml.ITALIC + xml.type_size(text.size))


def _cell(cell: Cell, top: float, lefts: list[float], counters: dict[str, int]) -> str:
    span = lefts.index(cell.left + cell.width) - lefts.index(cell.left)
    merge = '<w:vMerge w:val="restart"/>' if top == cell.top else "<w:vMerge/>"
    thin = {"top": cell.thin_top, "left": False, "bottom": cell.thin_bottom, "right": False}
    borders = "".join(xml.border(side, frame.THIN if is_thin else frame.THICK) for side, is_thin in thin.items())
    look = xml.type_size(cell.size)
    if top != cell.top:
        content = ""
    elif cell.counter:
        content = xml.field(_FIELDS[cell.counter], str(counters[cell.counter]), look)
    else:
        content = _lettering(cell.fitted)
    # At the style's own spacing, the second line of a long name would fall out of its row.
    spacing = xml.exact_line(cell.fitted.size * LINE_SPACING * MM_PER_POINT)
    left = f'<w:ind w:left="{xml.twips(frame.PADDING)}"/><w:jc w:val="left"/>'
    text = xml.paragraph(content, "TitleBlock", spacing + left * (not cell.centred))
    return xml.cell(text, cell.width, f'<w:gridSpan w:val="{span}"/>{merge}<w:tcBorders>{borders}</w:tcBorders>')
