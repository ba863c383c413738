"""The cells of an uploaded CSV or XLSX file, however Excel saved it."""

import codecs
import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from calculators.courses.refusal import Refusal

MAX_FILE_BYTES = 1 << 20
MAX_UNPACKED_BYTES = 5 << 20
MAX_FILLED_CELLS = 20_000
MAX_SCANNED_CELLS = 2_000_000
"""Empty ones count too: a few bytes of XLSX can place a cell arbitrarily far away."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_DECIMAL = re.compile(r"[0-9 ]+([.,])[0-9]+")
_MERGE = re.compile(rb'mergeCell ref="([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})"')
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\x1a"))


class Grid(NamedTuple):
    """One way to read the file: a worksheet, or the text split at one delimiter."""

    cells: dict[tuple[int, int], Any]
    """What is not empty, by row and column, both counted from 1."""
    delimiter: str = ""
    merged: tuple[tuple[int, int, int, int], ...] = ()
    """Left, top, right and bottom of each merged cell."""

    def doubtful_marks(self) -> set[str]:
        """The signs that may well group thousands here, so that "1,450" or "1.450" cannot be taken for 1.45."""
        matches = (_DECIMAL.fullmatch(cell) for cell in self.cells.values() if isinstance(cell, str))
        decimal = {match[1] for match in matches if match and not GROUPED.fullmatch(match[0])}
        is_workbook = not self.delimiter  # its true numbers show no mark, so they settle nothing
        return {".", ","} - decimal if decimal or is_workbook else {","} & {self.delimiter}


def read_grids(content: bytes) -> list[Grid]:
    if len(content) > MAX_FILE_BYTES:
        raise Refusal(_("The file is larger than %(size)d MB.") % {"size": MAX_FILE_BYTES >> 20})
    if content.startswith(_OLD_EXCEL):
        raise Refusal(_("This is an old XLS file, or one with a password. Save it as XLSX or CSV, with no password."))
    return _worksheets(content) if content.startswith(b"PK\x03\x04") else list(_splittings(_decode(content)))


def _unreadable() -> Refusal:
    return Refusal(_("The file cannot be read as CSV or XLSX. Open it in Excel and save it in one of these formats."))


def _decode(content: bytes) -> str:
    encodings = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content.rstrip(b"\0"):
        # Unmarked UTF-16: the zeros are the high bytes of digits and separators.
        encodings = ["utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1251"]:
        try:
            return content.decode(encoding).replace("\0", "")
        except UnicodeDecodeError:
            continue
    raise _unreadable()


def _splittings(text: str) -> Iterator[Grid]:
    for delimiter in ";\t,|":
        if delimiter == ";" or delimiter in text:
            rows = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
            try:
                yield Grid(_filled(rows), delimiter)
            except csv.Error:
                raise _unreadable() from None


def _worksheets(content: bytes) -> list[Grid]:
    from openpyxl import load_workbook  # slow to import, and seldom needed

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            # zipfile never reads past a declared size, so the sum can be trusted.
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise Refusal(
                    _("Unpacked, the workbook is larger than %(size)d MB. Copy the variants into a new one.")
                    % {"size": MAX_UNPACKED_BYTES >> 20}
                )
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
            sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"][:10]
            for sheet in sheets:
                sheet.reset_dimensions()  # some programs declare them wrongly
            return [Grid(_filled(sheet.iter_rows(values_only=True)), merged=_merged(sheet)) for sheet in sheets]
    except Refusal:
        raise
    except Exception:  # a damaged workbook makes zipfile, the XML parser and openpyxl raise almost anything
        raise _unreadable() from None


def _merged(sheet: Any) -> tuple[tuple[int, int, int, int], ...]:
    """Read-only openpyxl skips them, and otherwise it makes an object of every cell that a merge covers."""
    from openpyxl.utils import range_boundaries

    with sheet._get_source() as source:
        spans = _MERGE.findall(source.read())
    if len(spans) > MAX_FILLED_CELLS:
        raise _too_many_cells()
    return tuple(range_boundaries(span.decode()) for span in spans)


def _too_many_cells() -> Refusal:
    return Refusal(_("The table has more than %(most)d cells.") % {"most": MAX_FILLED_CELLS})


def _filled(rows: Iterable[Iterable[Any]]) -> dict[tuple[int, int], Any]:
    cells: dict[tuple[int, int], Any] = {}
    scanned = 0
    for row, values in enumerate(rows, 1):
        column = 0
        for column, value in enumerate(values, 1):
            if isinstance(value, str):
                value = _tidy(value)
            if value is not None and value != "":
                cells[row, column] = value
        scanned += column + 1
        if len(cells) > MAX_FILLED_CELLS or scanned > MAX_SCANNED_CELLS:
            raise _too_many_cells()
    return cells


def _tidy(text: str) -> str:
    text = " ".join(text.translate(_INVISIBLE).split())
    # The two ways of telling Excel that a cell is text.
    kept = re.fullmatch(r"""="(.*)"|'(.*)""", text)
    return (kept[1] or kept[2] or "") if kept else text
