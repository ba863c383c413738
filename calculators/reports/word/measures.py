"""Sizes in a DOCX, reckoned from the metrics of Times New Roman, since no word processor is at hand to lay it out."""

from collections.abc import Iterator, Sequence
from itertools import repeat

from calculators.drawings import figure_size
from calculators.paper.fitting import MM_PER_POINT, wrap
from calculators.paper.frame import INDENT, NOTE_SIZE, TEXT_SIZE, TEXT_WIDTH
from calculators.reports.blocks import Contents, Equation, Heading, Leaf, Paragraph, Picture, Prose, Table, plain_prose
from calculators.reports.columns import set_columns
from calculators.reports.formulas.breaking import EquationLine, break_equation, typeset_line

NUMBER_WIDTH = 12
ROW_HEIGHT = 8

_MATH_WIDENING = 1.15
"""Word's equations are wider than ours: it sets them in Cambria Math, with more space."""
_MATH_HEIGHTENING = 1.12
_SINGLE_LINE = 1.15 * MM_PER_POINT


def equation_lines(equation: Equation) -> list[EquationLine]:
    return break_equation(equation.punctuated, _equation_room() / _usual_size(equation))


def equation_size(equation: Equation, lines: Sequence[EquationLine]) -> float:
    """The usual type size, or less where a fraction or a root is too wide to break."""
    return min(_usual_size(equation), 1.06 * _equation_room() / max(typeset_line(line).width for line in lines))


def paginate(blocks: Sequence[Leaf], lang: str, rooms: tuple[float, float], page: int) -> tuple[dict[str, int], int]:
    """The likely page of each heading, and the last page. ``rooms`` are the heights of the first and later pages."""
    pages: dict[str, int] = {}
    left = rooms[0]
    held, headings = 0.0, []
    for position, block in enumerate(blocks):
        opens_page = isinstance(block, Heading | Contents) and block.new_page
        if opens_page:
            page, left = page + 1, rooms[1]
        if isinstance(block, Heading):
            headings.append(block.anchor)
        following = blocks[position + 1] if position + 1 < len(blocks) else None
        if isinstance(block, Heading) or (isinstance(block, Paragraph) and isinstance(following, Equation)):
            held += sum(_heights(block, lang))
            continue
        for height in _heights(block, lang):
            if held + height > left:
                page, left = page + 1, rooms[1]
            left -= held + height
            pages |= dict.fromkeys(headings, page)
            held, headings = 0.0, []
    return pages, page


def _heights(block: Leaf, lang: str) -> Iterator[float]:
    """Of the pieces between which a page may end."""
    if isinstance(block, Heading):
        size: float = 14 if block.level == 1 else TEXT_SIZE
        yield 7 + _line_count(block.title, TEXT_WIDTH - 2 * INDENT, size) * size * _SINGLE_LINE
    elif isinstance(block, Paragraph) and block.role == "erratum":
        yield 2 + _line_count(block.prose, TEXT_WIDTH, NOTE_SIZE, INDENT) * NOTE_SIZE * _SINGLE_LINE
    elif isinstance(block, Paragraph):
        spacing = 1.15 if block.role.startswith("where") else 1.5
        yield _line_count(block.prose, TEXT_WIDTH, TEXT_SIZE, INDENT) * spacing * TEXT_SIZE * _SINGLE_LINE
    elif isinstance(block, Equation):
        size = _usual_size(block)
        ems = (box.ascent + box.descent for box in map(typeset_line, equation_lines(block)))
        yield sum(2.5 + size * max(_SINGLE_LINE, height * _MATH_HEIGHTENING * MM_PER_POINT) for height in ems)
    elif isinstance(block, Table):
        widths, (size, padding) = set_columns(block)
        widths = [width - 2 * padding for width in widths]
        head, *rows = (
            max(ROW_HEIGHT, max(map(_line_count, row, widths, repeat(size))) * size * _SINGLE_LINE) + 0.2
            for row in (block.head, *block.rows)
        )
        yield 3 + TEXT_SIZE * _SINGLE_LINE + head + sum(rows[:1])
        yield from (*rows[1:], 4)
    elif isinstance(block, Picture):
        yield 9 + figure_size(block.sheet, block.figure, lang)[1] + TEXT_SIZE * _SINGLE_LINE
    else:
        yield 7 + 14 * _SINGLE_LINE
        for heading in block.headings:
            lines = _line_count(heading.title, TEXT_WIDTH - 2 * INDENT, TEXT_SIZE)
            yield 1.5 * (heading.level == 1) + lines * TEXT_SIZE * _SINGLE_LINE


def _line_count(prose: Prose, width: float, size: float, indent: float = 0) -> int:
    em = size * MM_PER_POINT
    return len(wrap("\u2003" * round(indent / em) + plain_prose(prose).replace("_", ""), width / em))


def _usual_size(equation: Equation) -> float:
    return NOTE_SIZE if equation.role == "erratum" else TEXT_SIZE


def _equation_room() -> float:
    return (TEXT_WIDTH - NUMBER_WIDTH) / MM_PER_POINT / _MATH_WIDENING
