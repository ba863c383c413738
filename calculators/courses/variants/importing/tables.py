"""A table that was found, with what each of its columns is taken for."""

from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from calculators.courses.variants.files.cells import DASHES, Cell
from calculators.courses.variants.importing.headings import Heading
from calculators.courses.variants.importing.layout import Block
from calculators.courses.variants.importing.meanings import Meaning
from calculators.engine.parsing import quoted

_QUOTED_LENGTH = 70


@dataclass
class Column:
    position: int
    title: str
    heading: Heading
    cells: list[Cell]
    key: str = ""
    """Of its meaning or role; empty while that is unclear."""
    meaning: Meaning | None = None
    unit: str = ""
    is_asked: bool = False
    needs_unit: bool = False
    is_doubted: bool = False
    """Its values are unusual, and the lecturer may confirm them."""


@dataclass
class Table:
    index: int
    block: Block
    where: str
    """Names the sheet, where the file has several."""
    columns: list[Column] = field(default_factory=list)
    is_left_out: bool = False
    scheme: int | None = None
    faulty: set[tuple[int, int]] = field(default_factory=set)
    """The cells that are asked about, by line and position."""

    def column(self, key: str) -> Column | None:
        return next((column for column in self.columns if column.key == key), None)

    @property
    def keys(self) -> set[str]:
        return {column.key for column in self.columns if column.meaning}

    @property
    def title(self) -> str:
        first = min(self.block.lines)
        return " ".join(text for line, text in self.block.captions.items() if line < first)

    def place(self, line: int | None = None, column: Column | None = None) -> str:
        """As the spreadsheet shows it, whichever way the variants run."""
        position = column.position if column else None
        place = place_of(self.where, *((position, line) if self.block.across else (line, position)))
        return f"{place} ({cited(column.title)})" if column and column.title else place

    def filled(self, line: int, column: Column) -> Cell | None:
        cell = self.block.lines[line].get(column.position)
        return None if cell in DASHES and not (column.meaning and column.meaning.quantity.type == "flag") else cell


def place_of(where: str, row: int | None, column: int | None) -> str:
    names = {"row": row, "column": letters(column or 1)}
    if row and column:
        place = _("Row %(row)d, column %(column)s") % names
    else:
        place = _("Row %(row)d") % names if row else _("Column %(column)s") % names if column else ""
    return ". ".join(filter(None, (where, place)))


def letters(column: int) -> str:
    return (letters((column - 1) // 26) if column > 26 else "") + chr(ord("A") + (column - 1) % 26)


def cited(text: str) -> str:
    return text if len(text) <= _QUOTED_LENGTH else f"{quoted(text)}{text[-25:]}"
