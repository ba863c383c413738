"""What surrounds the text of a PDF: the frame, the title blocks and the title page."""

from collections.abc import Iterable, Iterator
from html import escape
from typing import NamedTuple

from calculators.engine.sheet import Sheet
from calculators.paper import frame
from calculators.paper.cover import Cover
from calculators.paper.fitting import LINE_SPACING, MM_PER_POINT, Fitted
from calculators.paper.fonts import FAMILY, font_path, has_letters, text_width
from calculators.paper.frame import FRAME_LEFT, PADDING, PAGE_HEIGHT, TEXT_LEFT, TEXT_WIDTH, Cell, TitleBlock
from calculators.paper.inserts import svg_url
from calculators.paper.letters import Letters, xy
from calculators.reports.title_page import revision_stamp, title_panels

_CAP_HEIGHT = 0.66


class _Line(NamedTuple):
    text: str
    size: float
    start: complex
    """In millimetres from the page's lower left corner."""
    turn: complex = 1


class _Form(NamedTuple):
    """The ground of one kind of page."""

    selector: str
    style: str
    rules: str
    lines: list[_Line]
    counters: tuple[Cell, ...] = ()


class Grounds:
    def __init__(self, title: str, lang: str, cover: Cover, titled: bool, letters: Letters) -> None:
        self._letters, stamp = letters, revision_stamp(lang, cover)
        if cover.frame:
            self._usual = _framed("", frame.later_block(lang, cover), stamp, lang)
            opening = [_framed(f":nth({1 + titled})", frame.first_block(title, lang, cover), stamp, lang)]
            title_form = _Form("title", "", *_outline(lang))
        else:
            foot = list(_lettering(stamp, Cell(TEXT_LEFT, PAGE_HEIGHT - 10, TEXT_WIDTH, 5)))
            self._usual, opening = (
                _Form("", "@bottom-center { content: counter(page); padding-bottom: 6mm }", "", foot),
                [],
            )
            title_form = _Form("title", "", "", [])
        self._opening = [title_form] * titled + opening

    @property
    def styles(self) -> str:
        """Users' text reaches these rules only inside encoded images."""
        return "".join(
            f"@page {form.selector} {{ background-image: {_foreign_lines(form.lines)}; {form.style} }}"
            for form in (self._usual, *self._opening)
        )

    def painted(self, page: int, pages: int) -> str:
        form = self._opening[page - 1] if page <= len(self._opening) else self._usual
        lines = [line for line in form.lines if has_letters(line.text, italic=True)]
        for cell in form.counters:
            lines += _lettering(Fitted((str(page if cell.counter == "page" else pages),), cell.size), cell)
        font = font_path(italic=True)
        shown = (self._letters.shown(text, font, size, start, turn) for text, size, start, turn in lines)
        return "\n".join([form.rules, *shown])


def title_page(sheet: Sheet, lang: str, cover: Cover) -> str:
    panels = "".join(
        f'<div style="left: {panel.left}mm; top: {panel.top}mm; width: {panel.width}mm; '
        f"font-size: {panel.fitted.size}pt; line-height: {LINE_SPACING}; font-weight: {700 if panel.bold else 400}; "
        f'text-align: {"center" if panel.centred else "left"}">{"<br>".join(map(escape, panel.fitted.lines))}</div>'
        for panel in title_panels(sheet, lang, cover)
    )
    return f'<section class="title-page">{panels}</section>'


def _framed(selector: str, block: TitleBlock, stamp: Fitted, lang: str) -> _Form:
    cells = [cell._replace(left=FRAME_LEFT + cell.left, top=block.top + cell.top) for cell in block.cells]
    outline, lines = _outline(lang)
    lines += _lettering(stamp, Cell(TEXT_LEFT, block.top - 5.5, TEXT_WIDTH, 5))
    thick: list[str] = []
    thin: list[str] = []
    for cell in cells:
        corner = _corner(cell)
        thick.append(f"{xy(corner)} m {xy(corner - cell.height * 1j)} l")
        (thin if cell.thin_top else thick).append(f"{xy(corner)} m {xy(corner + cell.width)} l")
        lines += _lettering(cell.fitted, cell)
    rules = outline + _rules(thick, frame.THICK) + _rules(thin, frame.THIN)
    counters = tuple(cell for cell in cells if cell.counter)
    return _Form(selector, f"margin-bottom: {block.bottom_margin}mm", rules, lines, counters)


def _corner(cell: Cell) -> complex:
    return complex(cell.left, PAGE_HEIGHT - cell.top)


def _lettering(text: Fitted, cell: Cell, upwards: bool = False) -> Iterator[_Line]:
    size, middle = text.size * MM_PER_POINT, _corner(cell) + complex(cell.width, -cell.height) / 2
    turn = 1j if upwards else 1
    for position, line in enumerate(text.lines):
        left = text_width(line, size, italic=True) / 2 if cell.centred else cell.width / 2 - PADDING
        down = size * ((position - (len(text.lines) - 1) / 2) * LINE_SPACING + _CAP_HEIGHT / 2)
        if line:
            yield _Line(line, size, middle - complex(left, down) * turn, turn)


def _outline(lang: str) -> tuple[str, list[_Line]]:
    strip = frame.margin_strip(lang)
    boxes = (Cell(FRAME_LEFT, frame.FRAME_TOP, frame.FRAME_WIDTH, frame.FRAME_HEIGHT), *strip)
    captions = [line for cell in strip for line in _lettering(Fitted((cell.text,), cell.size), cell, upwards=True)]
    return _rules((f"{xy(_corner(box))} {box.width} {-box.height} re" for box in boxes), frame.THICK), captions


def _rules(paths: Iterable[str], thickness: float) -> str:
    return f"{thickness} w {' '.join(paths)} S\n"


def _foreign_lines(lines: list[_Line]) -> str:
    """A background image of those with letters that our font lacks."""
    texts = "".join(
        f'<text x="{10 * start.real:.1f}" y="{10 * (PAGE_HEIGHT - start.imag):.1f}" font-size="{10 * size:.1f}">'
        f"{escape(text)}</text>"
        for text, size, start, _turn in lines
        if not has_letters(text, italic=True)
    )
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{frame.PAGE_WIDTH}mm" height="{PAGE_HEIGHT}mm" '
        f'viewBox="0 0 {10 * frame.PAGE_WIDTH} {10 * PAGE_HEIGHT}" font-family="{FAMILY}" font-style="italic">'
        f"{texts}</svg>"
    )
    return f'url("{svg_url(svg)}")' if texts else "none"
