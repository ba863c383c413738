"""The markup of a printed report, where it differs from the page's."""

import re
from collections.abc import Iterable, Sequence
from html import escape

from calculators.drawings.figures import figure_drawing
from calculators.drawings.pdf import inserted
from calculators.engine.numbers import NO_BREAK_SPACE
from calculators.paper.fitting import MM_PER_POINT
from calculators.paper.frame import NOTE_SIZE, TEXT_SIZE, TEXT_WIDTH
from calculators.paper.inserts import Inserts
from calculators.reports.blocks import (
    ROWS_KEPT_TOGETHER,
    Block,
    Contents,
    Equation,
    Heading,
    Leaf,
    Paragraph,
    Picture,
    Table,
    leaves,
)
from calculators.reports.columns import DENSE, set_columns
from calculators.reports.formulas.breaking import typeset_line
from calculators.reports.formulas.nodes import Atom, Stage
from calculators.reports.formulas.painting import painted_equation
from calculators.reports.markup import Markup, caption_markup

_GAP = Stage("", (Atom("upright", NO_BREAK_SPACE * 5),))
_NUMBER_ROOM = 3.6
"""In ems."""
_SPACE_BEFORE_A_TAG = re.compile(r"([ \u00a0])(<i>|<a [^>]*>)")
# In "51 MPa" and "GOST 2144", as a method's sentences type them.
_SPACE_BY_A_NUMBER = re.compile(r"(?<=\d) (?=%|°C|мм\b|mm\b|[A-ZА-Я])|(?<=ГОСТ|GOST|ДСТУ|DSTU) (?=\d)")


def _may_float(following: Sequence[Leaf]) -> bool:
    """A figure that is carried over a forced break is lost, so something that waits for it must come first."""
    for block in following:
        if isinstance(block, Heading | Contents) and block.new_page:
            break
        if isinstance(block, Table) or (isinstance(block, Heading) and not block.number):
            return True
    return False


def _side_by_side(blocks: Iterable[Leaf]) -> list[Leaf]:
    """Like formulas share a line where they fit."""
    laid: list[Leaf] = []
    for block in blocks:
        last = laid[-1] if laid else None
        if isinstance(block, Equation) and isinstance(last, Equation) and last.closing and not last.number:
            both = block._replace(stages=(*last.punctuated, _GAP, *block.stages))
            room = TEXT_WIDTH / MM_PER_POINT / TEXT_SIZE - _NUMBER_ROOM * bool(block.number)
            if typeset_line(list(both.punctuated)).width <= room:
                laid[-1] = both
                continue
        laid.append(block)
    return laid


class PrintMarkup(Markup):
    def __init__(self, lang: str, inserts: Inserts) -> None:
        super().__init__(lang)
        self.inserts = inserts

    def blocks(self, blocks: Iterable[Block]) -> str:
        laid = _side_by_side(leaves(blocks))
        markup = []
        for place, block in enumerate(laid):
            if isinstance(block, Picture) and _may_float(laid[place + 1 :]):
                # The empty first child stays in its place, so only the figure is carried to the top of the next page.
                markup.append(f'<div class="sheet-float"><div></div>{self.block(block)}</div>')
            else:
                markup.append(self.block(block))
        return "".join(markup)

    def block(self, block: Block) -> str:
        markup = super().block(block)
        if isinstance(block, Paragraph):
            markup = _SPACE_BY_A_NUMBER.sub(NO_BREAK_SPACE, markup)
        # WeasyPrint breaks a line after its first word if only the space at the end of a text does not fit.
        return _SPACE_BEFORE_A_TAG.sub(r"\2\1", markup).replace(" <span class", "<span> </span><span class")

    def equation(self, equation: Equation) -> str:
        em = MM_PER_POINT * (NOTE_SIZE if equation.role == "erratum" else TEXT_SIZE)
        operators, height = painted_equation(equation.punctuated, equation.number, TEXT_WIDTH, em, self.inserts.letters)
        return f'<div class="sheet-equation" {self.inserts.box(operators, height)}></div>'

    def picture(self, picture: Picture) -> str:
        return inserted(figure_drawing(picture.sheet, picture.figure, self.lang), self.inserts)

    def table(self, table: Table) -> str:
        widths, setting = set_columns(table)
        kinds = "sheet-short" * (len(table.rows) <= ROWS_KEPT_TOGETHER) + " sheet-dense" * (setting is DENSE)
        # WeasyPrint may leave a <caption> behind on the page before.
        caption = f'<p class="sheet-caption" id="{table.anchor}">{caption_markup(table)}</p>'
        columns = "".join(f'<col style="width:{width:.2f}mm">' for width in widths)
        return f'{caption}<table class="{kinds}">{columns}{self.table_rows(table)}</table>'

    def row_attributes(self, table: Table, position: int) -> str:
        """From its first row to its last, a table lends its name to the top of every new page."""
        if position == len(table.rows) - 1:
            return ' data-continued=""'
        return "" if position else f' data-continued="{escape(table.continued)}"'
