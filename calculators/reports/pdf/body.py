"""The markup of a printed report, where it differs from the page's."""

import re
from base64 import b64encode
from html import escape

from calculators.engine.numbers import NO_BREAK_SPACE
from calculators.paper.fitting import MM_PER_POINT
from calculators.paper.frame import NOTE_SIZE, TEXT_SIZE, TEXT_WIDTH
from calculators.reports.blocks import Block, Equation, Paragraph, Passage, Picture, Table
from calculators.reports.formulas.svg import svg_equation
from calculators.reports.markup import Markup, caption_markup

_ROWS_KEPT_TOGETHER = 8
_SPACE_BEFORE_A_TAG = re.compile(r" (?=<i>|<span class)")
# In "51 MPa" and "GOST 2144", as a method's sentences type them.
_SPACE_BY_A_NUMBER = re.compile(r"(?<=\d) (?=%|°C|мм\b|mm\b|[A-ZА-Я])|(?<=ГОСТ|GOST|ДСТУ|DSTU) (?=\d)")


def svg_url(svg: str) -> str:
    """As an image, an SVG skips the HTML parser and the style sheets, which is several times faster."""
    return "data:image/svg+xml;base64," + b64encode(svg.encode()).decode()


class PrintMarkup(Markup):
    def block(self, block: Block) -> str:
        markup = super().block(block)
        if isinstance(block, Picture):
            # The empty first child stays in its place, so only the figure is carried to the top of the next page.
            return f'<div class="sheet-float"><div></div>{markup}</div>'
        if isinstance(block, Paragraph):
            markup = _SPACE_BY_A_NUMBER.sub(NO_BREAK_SPACE, markup)
        # WeasyPrint breaks a line after its first word if only the space at the end of a text does not fit.
        return _SPACE_BEFORE_A_TAG.sub("<span> </span>", markup)

    def passage(self, passage: Passage) -> str:
        return self.blocks(passage.blocks)

    def equation(self, equation: Equation) -> str:
        size = NOTE_SIZE if equation.role == "erratum" else TEXT_SIZE
        svg = svg_equation(equation.punctuated, equation.number, TEXT_WIDTH / MM_PER_POINT, size)
        return f'<img class="sheet-equation" src="{svg_url(svg)}">'

    def picture(self, picture: Picture) -> str:
        return f'<img src="{svg_url(super().picture(picture))}">'

    def table(self, table: Table) -> str:
        short = ' class="sheet-short"' * (len(table.rows) <= _ROWS_KEPT_TOGETHER)
        # WeasyPrint may leave a <caption> behind on the page before.
        caption = f'<p class="sheet-caption" id="{table.anchor}">{caption_markup(table)}</p>'
        return f"{caption}<table{short}>{self.table_rows(table)}</table>"

    def row_attributes(self, table: Table, position: int) -> str:
        """From its first row to its last, a table lends its name to the top of every new page."""
        if position == len(table.rows) - 1:
            return ' data-continued=""'
        return "" if position else f' data-continued="{escape(table.continued)}"'
