"""A report in no particular medium: worded, numbered and cross-referenced, but not laid out."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from calculators.engine.sheet import Figure, Line, Sheet
from calculators.engine.symbols import plain_symbol
from calculators.engine.text import Span
from calculators.reports.formulas.nodes import Atom, Row, Stage


class Link(NamedTuple):
    """The number of a table or figure, where the text refers to it."""

    text: str
    anchor: str


Prose = tuple[Span | Link, ...]
Role = Literal["text", "topic", "lead", "where", "where-next", "erratum", "warning", "passed", "failed"]
"""A lead stays on one page with what it introduces. A topic is text that never runs on from the paragraph before."""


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
    closing: str = ""
    """The comma before a list of symbols, or before the next formula of a run."""

    @property
    def punctuated(self) -> tuple[Stage, ...]:
        last = self.stages[-1]
        return (*self.stages[:-1], last._replace(row=_closed(last.row, self.closing))) if self.closing else self.stages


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
    new_page: bool = True


class Passage(NamedTuple):
    """All that is said about one line, or about it and ``others`` together."""

    origin: Origin
    blocks: "list[Block]"
    others: tuple[Origin, ...] = ()


Block = Heading | Paragraph | Equation | Table | Picture | Contents | Passage
Leaf = Heading | Paragraph | Equation | Table | Picture | Contents

CAPTION_DASH = " — "
ROWS_KEPT_TOGETHER = 5
DEEPEST_LEVEL = 3
"""Headings below it look the same."""
_PHRASE = re.compile(r"(?<![\w])[^\W\d_]{5}")


@lru_cache(maxsize=1024)
def _closed(row: Row, mark: str) -> Row:
    """Rows are compared by identity, so the same one must come back for the emitters' caches to work."""
    return (*row, Atom("upright", mark))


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
