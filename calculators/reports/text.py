"""A report as plain text. A formula stays on one line, so that it can be copied whole."""

import textwrap
from collections.abc import Iterable, Iterator

from calculators.engine.numbers import NO_BREAK_SPACE
from calculators.engine.sheet import Sheet
from calculators.paper.cover import Cover
from calculators.reports.blocks import (
    CAPTION_DASH,
    DEEPEST_LEVEL,
    Block,
    Contents,
    Equation,
    Heading,
    Leaf,
    Paragraph,
    Picture,
    Table,
    leaves,
    plain_prose,
)
from calculators.reports.formulas.plain import plain_equation
from calculators.reports.title_page import byline, title_of
from calculators.reports.wording.report import report_blocks

WIDTH = 100
INDENT = "    "


def sheet_text(sheet: Sheet, lang: str, cover: Cover) -> str:
    lines = [title_of(sheet, lang, cover), *byline(sheet, lang, cover), *plain_lines(report_blocks(sheet, lang, cover))]
    return "\n".join(lines).replace(NO_BREAK_SPACE, " ").replace("\n\n\n", "\n\n") + "\n"


def plain_lines(blocks: Iterable[Block]) -> list[str]:
    return [line for block in leaves(blocks) for line in _lines(block)]


def _lines(block: Leaf) -> Iterator[str]:
    if isinstance(block, Paragraph):
        yield from textwrap.wrap(plain_prose(block.prose), WIDTH, break_on_hyphens=False)
    elif isinstance(block, Equation):
        yield INDENT + plain_equation(block.stages) + (f"{INDENT}({block.number})" if block.number else "")
    elif isinstance(block, Heading):
        title = _title(block)
        yield from ("", title, "=-·"[min(block.level, DEEPEST_LEVEL) - 1] * len(title))
    elif isinstance(block, Contents):
        yield from ("", plain_prose(block.title))
        yield from (INDENT * heading.level + _title(heading) for heading in block.headings)
    elif isinstance(block, Picture):
        yield f"[{_caption(block)}]"
    else:
        yield from ("", _caption(block), *_table(block), "")


def _title(heading: Heading) -> str:
    return f"{heading.number} {plain_prose(heading.title)}".lstrip()


def _caption(block: Table | Picture) -> str:
    return f"{block.label} {block.number}{CAPTION_DASH}{plain_prose(block.caption)}"


def _table(table: Table) -> Iterator[str]:
    rows = [[plain_prose(cell) for cell in row] for row in (table.head, *table.rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=False)]
    rows.insert(1, ["-" * width for width in widths])
    for row in rows:
        yield "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=False)).rstrip()
