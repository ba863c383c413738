"""Blocks as HTML. The page and the PDF share this markup and differ in how they draw formulas and pictures."""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from html import escape

from calculators.drawings import figure_svg
from calculators.engine.sheet import Line
from calculators.reports.blocks import (
    CAPTION_DASH,
    DEEPEST_LEVEL,
    Block,
    Contents,
    Equation,
    Heading,
    Link,
    Paragraph,
    Passage,
    Picture,
    Prose,
    Table,
    wordy_columns,
)
from calculators.reports.formulas.mathml import WIDE, mathml_equation
from calculators.reports.formulas.nodes import Atom, Fenced, Row, Script
from calculators.reports.formulas.symbols import symbol_row

AfterLine = Callable[[str, Line], str]

_SCROLLS = ' tabindex="0"'  # so that the keyboard reaches what a narrow screen hides
_RANGE = re.compile(r"−?\d[\d,.\u00a0]*…−?\d+(?:[,.]\d+)?")
_SEPARATORS = re.compile("[/:]")


def line_anchor(reference: str) -> str:
    """The id of the element that shows a line."""
    return "line-" + escape(_SEPARATORS.sub("-", reference))


def prose_markup(prose: Prose) -> str:
    markup = "".join(
        [
            f'<a href="#{span.anchor}">{span.text}</a>'
            if isinstance(span, Link)
            else symbol_markup(span.text)
            if span.is_symbol
            else escape(span.text)
            for span in prose
        ]
    )
    return _RANGE.sub(r'<span class="sheet-range">\g<0></span>', markup) if "…" in markup else markup


@lru_cache(maxsize=4096)
def symbol_markup(symbol: str) -> str:
    return _row_markup(symbol_row(symbol))


def _row_markup(row: Row) -> str:
    pieces = []
    for node in row:
        if isinstance(node, Atom):
            pieces.append(f"<i>{node.text}</i>" if node.kind == "variable" else escape(node.text))
        elif isinstance(node, Fenced):
            pieces.append(node.opening + _row_markup(node.body) + node.closing)
        elif isinstance(node, Script):
            pieces.append(f"{_row_markup(node.base)}<sub>{_row_markup(node.sub)}</sub>")
    return "".join(pieces)


class Markup:
    def __init__(self, lang: str, after_line: AfterLine | None = None) -> None:
        self.lang, self.after_line = lang, after_line

    def blocks(self, blocks: Iterable[Block]) -> str:
        return "".join([self.block(block) for block in blocks])

    def block(self, block: Block) -> str:
        if isinstance(block, Paragraph):
            return f'<p class="sheet-{block.role}">{prose_markup(block.prose)}</p>'
        if isinstance(block, Equation):
            return self.equation(block)
        if isinstance(block, Passage):
            return self.passage(block)
        if isinstance(block, Heading):
            tag, opening = f"h{min(block.level, DEEPEST_LEVEL) + 1}", " sheet-opening" * block.new_page
            kind = "sheet-heading" if block.number else "sheet-heading sheet-unnumbered"
            return f'<{tag} id="{block.anchor}" class="{kind}{opening}">{_heading_text(block)}</{tag}>'
        if isinstance(block, Table):
            return self.table(block)
        if isinstance(block, Picture):
            caption = f"<figcaption>{caption_markup(block)}</figcaption>"
            return f'<figure class="sheet-figure"{_id(block.anchor)}>{self.picture(block)}{caption}</figure>'
        return self.contents(block)

    def passage(self, passage: Passage) -> str:
        origins = (passage.origin, *passage.others)
        after = "".join([self.after_line(*origin) for origin in origins]) if self.after_line else ""
        others = "".join([f'<span id="{line_anchor(origin.reference)}"></span>' for origin in passage.others])
        anchor = line_anchor(passage.origin.reference)
        return f'<div class="sheet-line" id="{anchor}">{others}{self.blocks(passage.blocks)}{after}</div>'

    def equation(self, equation: Equation) -> str:
        number = f'<span class="sheet-number">({equation.number})</span>' if equation.number else ""
        maths = mathml_equation(equation.punctuated)
        return (
            f'<div class="sheet-equation sheet-{equation.role}">'
            f'<div class="sheet-math"{_SCROLLS * (WIDE in maths)}>{maths}</div>{number}</div>'
        )

    def picture(self, picture: Picture) -> str:
        return figure_svg(picture.sheet, picture.figure, self.lang)

    def table(self, table: Table) -> str:
        parts = f"<caption>{caption_markup(table)}</caption>{self.table_rows(table)}"
        scrolls = _SCROLLS * (len(table.head) > 3)
        return f'<div class="sheet-table"{_id(table.anchor)}{scrolls}><table>{parts}</table></div>'

    def table_rows(self, table: Table) -> str:
        cells = ['<td class="sheet-words">' if wordy else "<td>" for wordy in wordy_columns(table)]
        rows = []
        for position, row in enumerate(table.rows):
            content = "".join([f"{cell}{prose_markup(prose)}</td>" for cell, prose in zip(cells, row, strict=False)])
            rows.append(f"<tr{self.row_attributes(table, position)}>{content}</tr>")
            if table.origins and self.after_line and (after := self.after_line(*table.origins[position])):
                rows.append(f'<tr class="sheet-after"><td colspan="{len(row)}">{after}</td></tr>')
        head = "".join(f'<th scope="col">{prose_markup(prose)}</th>' for prose in table.head)
        return f"<thead><tr>{head}</tr></thead><tbody>{''.join(rows)}</tbody>"

    def row_attributes(self, table: Table, position: int) -> str:
        return _id(line_anchor(table.origins[position].reference)) if table.origins else ""

    def contents(self, contents: Contents) -> str:
        entries = "".join(
            f'<li class="sheet-level-{heading.level}"><a href="#{heading.anchor}">{_heading_text(heading)}</a></li>'
            for heading in contents.headings
        )
        return (
            f'<nav class="sheet-contents{" sheet-opening" * contents.new_page}" aria-labelledby="section-contents">'
            f'<h2 id="section-contents" class="sheet-heading sheet-unnumbered">{prose_markup(contents.title)}</h2>'
            f"<ol>{entries}</ol></nav>"
        )


def _heading_text(heading: Heading) -> str:
    return f"{heading.number} {prose_markup(heading.title)}".lstrip()


def caption_markup(block: Table | Picture) -> str:
    return (f"{escape(block.label)} {block.number}{CAPTION_DASH}" if block.number else "") + prose_markup(block.caption)


def _id(anchor: str) -> str:
    return f' id="{anchor}"' if anchor else ""
