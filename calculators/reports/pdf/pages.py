"""What surrounds the text of a PDF: the frame, the title blocks and the title page."""

from collections.abc import Iterator
from html import escape

from calculators.engine.sheet import Sheet
from calculators.paper import frame
from calculators.paper.cover import Cover
from calculators.paper.fitting import LINE_SPACING, MM_PER_POINT, Fitted
from calculators.paper.fonts import FAMILY, text_width
from calculators.paper.frame import FRAME_LEFT, PADDING, PAGE_HEIGHT, TEXT_LEFT, TEXT_WIDTH, Cell, TitleBlock
from calculators.reports.pdf.body import svg_url
from calculators.reports.title_page import revision_stamp, title_panels

_UNITS_PER_MM = 10
_CAP_HEIGHT = 0.66
_COUNTER_BOXES = {"page": "bottom-left", "pages": "bottom-right"}


def page_styles(title: str, lang: str, cover: Cover, titled: bool) -> str:
    """Users' text reaches these rules only inside encoded images."""
    stamp = revision_stamp(lang, cover)
    if not cover.frame:
        foot = _background("".join(_lettering(stamp, TEXT_LEFT, PAGE_HEIGHT - 10, TEXT_WIDTH, 5, True)))
        return f"@page {{ {foot * bool(stamp.lines)} @bottom-center {{ content: counter(page) }} }}"
    return (
        f"@page {{ {_framed(frame.later_block(lang, cover), stamp, lang)} }}"
        f"@page :nth({1 + titled}) {{ {_framed(frame.first_block(title, lang, cover), stamp, lang)} }}"
        f"@page title {{ {_background(_outline(lang))} }}"
    )


def title_page(sheet: Sheet, lang: str, cover: Cover) -> str:
    panels = "".join(
        f'<div style="left: {panel.left}mm; top: {panel.top}mm; width: {panel.width}mm; '
        f"font-size: {panel.fitted.size}pt; line-height: {LINE_SPACING}; font-weight: {700 if panel.bold else 400}; "
        f'text-align: {"center" if panel.centred else "left"}">{"<br>".join(map(escape, panel.fitted.lines))}</div>'
        for panel in title_panels(sheet, lang, cover)
    )
    return f'<section class="title-page">{panels}</section>'


def _framed(block: TitleBlock, stamp: Fitted, lang: str) -> str:
    thick: list[str] = []
    thin: list[str] = []
    texts = list(_lettering(stamp, TEXT_LEFT, block.top - 5.5, TEXT_WIDTH, 5, True))
    for cell in block.cells:
        left, top = FRAME_LEFT + cell.left, block.top + cell.top
        thick.append(f"M{_units(left)} {_units(top)}v{_units(cell.height)}")
        (thin if cell.thin_top else thick).append(f"M{_units(left)} {_units(top)}h{_units(cell.width)}")
        texts += _lettering(cell.fitted, left, top, cell.width, cell.height, cell.centred)
    drawing = _outline(lang) + _rules("".join(thick), frame.THICK) + _rules("".join(thin), frame.THIN) + "".join(texts)
    counters = "".join(_counter(cell) for cell in block.cells if cell.counter)
    return f"margin-bottom: {block.bottom_margin}mm; {_background(drawing)} {counters}"


def _counter(cell: Cell) -> str:
    """A margin box that is moved onto the cell: only such a box knows the number of its page."""
    if cell.counter == "page":
        offset = f"margin-left: {FRAME_LEFT + cell.left - TEXT_LEFT}mm; margin-right: -{TEXT_WIDTH}mm"
    else:
        beyond = FRAME_LEFT + cell.left + cell.width - TEXT_LEFT - TEXT_WIDTH
        offset = f"margin-right: {-beyond}mm; margin-left: -{TEXT_WIDTH}mm"
    return (
        f"@{_COUNTER_BOXES[cell.counter]} {{ content: counter({cell.counter}); {offset}; width: {cell.width}mm; "
        f"margin-top: {frame.TEXT_GAP + cell.top}mm; height: {cell.height}mm; margin-bottom: auto; "
        f"font-size: {cell.size}pt; font-style: italic; text-align: center }}"
    )


def _lettering(text: Fitted, left: float, top: float, width: float, height: float, centred: bool) -> Iterator[str]:
    size = text.size * MM_PER_POINT
    for position, line in enumerate(text.lines):
        x = left + ((width - text_width(line, size, italic=True)) / 2 if centred else PADDING)
        y = top + height / 2 + size * ((position - (len(text.lines) - 1) / 2) * LINE_SPACING + _CAP_HEIGHT / 2)
        yield f'<text x="{_units(x)}" y="{_units(y)}" font-size="{_units(size)}">{escape(line)}</text>'


def _outline(lang: str) -> str:
    strip = frame.margin_strip(lang)
    boxes = (Cell(FRAME_LEFT, frame.FRAME_TOP, frame.FRAME_WIDTH, frame.FRAME_HEIGHT), *strip)
    path = "".join(
        f"M{_units(box.left)} {_units(box.top)}h{_units(box.width)}v{_units(box.height)}h-{_units(box.width)}z"
        for box in boxes
    )
    # Turned a quarter to the left about the page's corner, a point (x, y) is drawn at (−y, x).
    captions = (
        line
        for cell in strip
        for line in _lettering(
            Fitted((cell.text,), cell.size), -cell.top - cell.height, cell.left, cell.height, cell.width, True
        )
        if cell.text
    )
    return f'{_rules(path, frame.THICK)}<g transform="rotate(-90)">{"".join(captions)}</g>'


def _rules(path: str, thickness: float) -> str:
    return f'<path d="{path}" fill="none" stroke="#000" stroke-width="{_units(thickness)}"/>'


def _background(drawing: str) -> str:
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{frame.PAGE_WIDTH}mm" height="{PAGE_HEIGHT}mm" '
        f'viewBox="0 0 {_units(frame.PAGE_WIDTH)} {_units(PAGE_HEIGHT)}" font-family="{FAMILY}" font-style="italic">'
        f"{drawing}</svg>"
    )
    return f'background-image: url("{svg_url(svg)}");'


def _units(millimetres: float) -> str:
    return f"{millimetres * _UNITS_PER_MM:.1f}"
