"""What an edit may put in a table. The shape is fixed, and a number must be of the kind and size of its neighbours."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import pairwise

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calculators.engine import units
from calculators.engine.designations import cyrillic
from calculators.engine.numbers import format_number
from calculators.engine.parsing import InputError, parse_number
from calculators.engine.tables import BLANK, DASH, Cell, Series, Table
from calculators.engine.text import translate
from standards.notation import number_text, with_value
from standards.wording import language

SPREAD = 10
"""How many times a number may lie beyond the shipped ones: room for any real figure, but not for a wrong unit."""
MAX_SERIES_LENGTH = 200
_LETTERS = (*"abvgdeziklmnoprstuf.", "zh", "kh", "ts", "ch", "sh", "yu", "ya")
_LATIN = {cyrillic(code): code for lower in _LETTERS for code in (lower, lower.capitalize())}
DASHES = ("", "-", "–", "—")


@dataclass(frozen=True)
class Limits:
    low: float
    high: float
    whole: bool

    @classmethod
    def around(cls, cells: Iterable[Cell]) -> "Limits | None":
        """None if the cells are not all numbers and dashes."""
        values = [cell.value for cell in cells if cell.value is not None]
        if not values or any(isinstance(value, str) for value in values):
            return None
        high = SPREAD * (max(map(abs, values)) or 1)
        low = min(values) / SPREAD if min(values) >= 0 else -high
        return cls(low, high, all(isinstance(value, int) for value in values))

    def check(self, value: float) -> None:
        if not self.low <= value <= self.high:
            low, high = (format_number(limit, language()) for limit in (self.low, self.high))
            message = _("Enter a number from %(low)s to %(high)s. Is the unit the same as in the table?")
            raise ValidationError(message % {"low": low, "high": high})
        if self.whole and value % 1:
            raise ValidationError(_("This table has whole numbers here."))


def cell_limits(table: Table, row: int, column: int) -> Limits | None:
    """None if the cell cannot be edited. An axis with no label lists different quantities, each with its own limits."""
    if table.cells[row][column].text == BLANK:
        return None
    if not all(axis.label for axis in table.column_axes):
        return Limits.around(cells[column] for cells in table.cells)
    if not all(axis.label for axis in table.row_axes):
        return Limits.around(table.cells[row])
    return Limits.around(cell for cells in table.cells for cell in cells)


def edited_cell(shipped: Cell, limits: Limits, typed: str) -> Cell:
    if typed.strip() in DASHES:
        if shipped.text != DASH:
            raise ValidationError(_("Calculations need a number here."))
        return shipped
    if (as_typed := replace(shipped, text=typed.strip().replace(",", "."))) == shipped:
        return shipped
    value = _number(typed, units.DEG if "°" in shipped.text else None)
    limits.check(value)
    is_angle = "°" in shipped.text and as_typed.value == value
    return as_typed if is_angle else with_value(shipped, value)


def edited_series_row(shipped: Series, typed: str) -> tuple[Cell, ...]:
    known = {cell.value: cell for row in shipped.rows for cell in row}
    limits = Limits.around(known.values())
    assert limits is not None
    words = typed.replace(";", " ").split()
    if not 0 < len(words) <= MAX_SERIES_LENGTH:
        raise ValidationError(_("A row holds from 1 to %(most)d numbers.") % {"most": MAX_SERIES_LENGTH})
    values = [_number(word.rstrip(","), None) for word in words]
    for value in values:
        limits.check(value)
    for word, (earlier, later) in zip(words[1:], pairwise(values), strict=True):
        if later <= earlier:
            raise ValidationError(_("The numbers must ascend, and %(number)s is out of order.") % {"number": word})
    return tuple(known.get(value) or Cell(number_text(value)) for value in values)


def designation_code(typed: str) -> str:
    """A designation in either alphabet, as files spell it."""
    code = "".join(_LATIN.get(letter, letter) for letter in "".join(typed.split()))
    if not re.fullmatch(r"[A-Z1-9][A-Za-z0-9.-]{0,39}", code) or not (code.isdigit() or re.search("[A-Z]", code)):
        raise ValidationError(_("A designation is made of digits, capital letters and hyphens, such as 7208A."))
    return code


def listed_bores(limits: Limits, typed: str) -> str:
    """Numbers parted by spaces or semicolons, as one cell."""
    bores = sorted({_number(word.rstrip(","), None) for word in re.split(r"[\s;/]+", typed.strip()) if word})
    for bore in bores:
        limits.check(bore)
    return "/".join(map(number_text, bores))


def _number(typed: str, unit: units.Unit | None) -> float:
    try:
        return parse_number(typed, unit, language())
    except InputError as error:
        raise ValidationError(translate(error.text, language())) from error
