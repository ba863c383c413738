"""The cells of a table, whatever file they came from."""

import datetime
import re
import unicodedata
from collections.abc import Iterable
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from calculators.courses.refusal import Refusal
from calculators.engine.parsing import MAX_TYPED_LENGTH

MAX_FILLED_CELLS = 20_000
MAX_SCANNED_CELLS = 2_000_000
"""Empty ones count too: a few bytes of a workbook can place a cell arbitrarily far away."""

Cell = str | float | bool
Cells = dict[tuple[int, int], Cell]
Span = tuple[int, int, int, int]
"""Left, top, right and bottom of a merged cell."""

DASHES = ("-", "–", "—", "−")
GROUPED = re.compile(r"([1-9][0-9]{0,2}([.,])[0-9]{3})(?:\s*[^\d\s.,].*)?")
_MONTH = (
    "(?:янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру"
    r"|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[^\W\d]{0,5}\.?"
)
DATE = re.compile(
    rf"\d\d?[.\-/ ]{_MONTH}(?:[.\-/ ]?\d{{2,4}})?|{_MONTH}[.\-/]\d\d"
    r"|\d\d?([./])\d\d?\1\d{2,4}(?: [\d:]+)?|\d{4}-\d\d-\d\d.*",
    re.I,
)
NUMBERED = re.compile(
    r"(?:(?:вар\w*|в|var\w*|схема|задан\w+|завдан\w+)[\s.\-]*)?[№(]?\s*(\d{1,9})[.)]?(?:(?:-?й)?\s*вар\w*\.?)?", re.I
)
"""The number of a variant or a scheme, with the words that may go with it."""

_NUMERIC = re.compile(r"[-+−±~≈(]?\s*[.,]?\d(?!.*[^\W\d]{6}).*|π|=.*|#\S+[!?AД]")
_DECIMAL = re.compile(r"[0-9 ]+([.,])[0-9]+")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\x1a\xad"))


class Grid(NamedTuple):
    """A worksheet, a table of a document, or a text split into cells."""

    cells: Cells
    """What is not empty, by row and column, both counted from 1."""
    name: str = ""
    delimiter: str = ""
    merged: tuple[Span, ...] = ()
    is_hidden: bool = False

    def doubtful_marks(self) -> set[str]:
        """The signs that may well group thousands here, so that "1,450" or "1.450" cannot be taken for 1.45."""
        matches = (_DECIMAL.fullmatch(cell) for cell in self.cells.values() if isinstance(cell, str))
        decimal = {match[1] for match in matches if match and not GROUPED.fullmatch(match[0])}
        is_workbook = not self.delimiter  # its true numbers show no mark, so they settle nothing
        return {".", ","} - decimal if decimal or is_workbook else {","} & {self.delimiter}


def is_numeric(cell: Cell | None) -> bool:
    """It stands where a number does, though it may carry a unit, or be a date or a formula by mistake."""
    if isinstance(cell, str):
        return any(pattern.fullmatch(cell) for pattern in (_NUMERIC, DATE)) and not re.match(r"1/[^\W\d]", cell)
    return cell is not None and not isinstance(cell, bool)


def whole_number(cell: Cell | None) -> int | None:
    if isinstance(cell, str):
        match = NUMBERED.fullmatch(re.sub(r"([.,]0+)?(E\+00)?$", "", cell))
        return int(match[1]) if match else None
    return int(cell) if is_numeric(cell) and cell is not None and abs(cell) < 1e9 and cell == int(cell) else None


def too_many_cells() -> Refusal:
    return Refusal(_("The table has more than %(most)d cells.") % {"most": MAX_FILLED_CELLS})


def filled(rows: Iterable[Iterable[Any]]) -> Cells:
    cells: Cells = {}
    scanned = 0
    for row, values in enumerate(rows, 1):
        column = 0
        for column, value in enumerate(values, 1):
            if value is not None and (cell := tidy(value)) != "":
                cells[row, column] = cell
        scanned += column + 1
        if len(cells) > MAX_FILLED_CELLS or scanned > MAX_SCANNED_CELLS:
            raise too_many_cells()
    return cells


def tidy(value: Any) -> Cell:
    if isinstance(value, datetime.date):
        return f"{value:%d.%m.%Y}"
    if isinstance(value, bool):
        return value
    if isinstance(value, int | float) and abs(value) < 1e300:
        return float(f"{value:.12g}")  # without the binary noise of a formula
    text = " ".join(unicodedata.normalize("NFC", str(value)).translate(_INVISIBLE).split())[: MAX_TYPED_LENGTH + 1]
    text = "".join(filter(str.isprintable, text))
    # The two ways of telling Excel that a cell is text.
    kept = re.fullmatch(r"""="(.*)"|'(.*)""", text)
    return (kept[1] or kept[2] or "") if kept else text


def shown(cell: Cell | None) -> str:
    return "" if cell is None else f"{cell:.12g}" if isinstance(cell, float) else str(cell)
