"""A report in no particular medium: worded, numbered and cross-referenced, but not laid out."""

import re
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from calculators.engine.sheet import Figure, Line, Sheet
from calculators.engine.symbols import plain_symbol
from calculators.engine.text import Span
from calculators.reports.formulas.nodes import Stage


class Link(NamedTuple):
    """The number of a table or figure, where the text refers to it."""

    text: str
    anchor: str


Prose = tuple[Span | Link, ...]
Role = Literal["text", "lead", "erratum", "warning", "passed", "failed"]
"""A lead stays on one page with what it introduces."""


class Origin(NamedTuple):
    """The line of the sheet that a piece of the report shows. ``reference`` is unique in a whole drive's note."""

    reference: str
    line: Line


class Heading(NamedTuple):
    level: int
    number: str
    title: Prose
    anchor: str
    new_page: bool = False


class Paragraph(NamedTuple):
    prose: Prose
    role: Role = "text"


class Equation(NamedTuple):
    stages: tuple[Stage, ...]
    number: str = ""
    role: Role = "text"


class Table(NamedTuple):
    label: str
    """The word before the number."""
    number: str
    caption: Prose
    continued: str
    """What stands over the table's later pages."""
    head: tuple[Prose, ...]
    rows: tuple[tuple[Prose, ...], ...]
    anchor: str
    origins: tuple[Origin, ...] = ()
    """One for each row, where the rows are lines of the sheet."""


class Picture(NamedTuple):
    label: str
    number: str
    caption: Prose
    sheet: Sheet
    figure: Figure
    anchor: str


class Contents(NamedTuple):
    title: Prose
    headings: tuple[Heading, ...]


class Passage(NamedTuple):
    """All that is said about one line."""

    origin: Origin
    blocks: "list[Block]"


Block = Heading | Paragraph | Equation | Table | Picture | Contents | Passage
Leaf = Heading | Paragraph | Equation | Table | Picture | Contents

CAPTION_DASH = " — "
_PHRASE = re.compile(r"(?<![\w])[^\W\d_]{5}")


def leaves(blocks: Iterable[Block]) -> Iterator[Leaf]:
    for block in blocks:
        if isinstance(block, Passage):
            yield from leaves(block.blocks)
        else:
            yield block


def plain_prose(prose: Prose) -> str:
    return "".join(
        plain_symbol(span.text) if isinstance(span, Span) and span.is_symbol else span.text for span in prose
    )


def wordy_columns(table: Table) -> list[bool]:
    """Which columns hold phrases, and so are set to the left; numbers and symbols are centred."""
    return [
        2 * sum(_PHRASE.search(plain_prose(cell)) is not None for cell in column) > len(column)
        for column in zip(*table.rows, strict=False)
    ] or [False] * len(table.head)
