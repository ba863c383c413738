"""CSV however Excel saved it, and a table pasted as text."""

import codecs
import csv
import io
import re

from django.utils.translation import gettext as _

from calculators.courses.refusal import Refusal
from calculators.courses.variants.files.cells import Grid, filled, is_numeric

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_DELIMITERS = "\t;| ,"
"""From the least likely to stand inside a cell. A space means columns set out with spaces, as copied from a PDF."""
_GAP = re.compile(r"\s{2,}|\s(?=(?:[\d.,]+(?:\s+|$))+$)")


def decode(content: bytes) -> str:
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


def split(text: str) -> Grid:
    """At the first delimiter that sets numbers beside other cells in about as many lines as any other does."""
    lines = [line[:2000] for line in text.splitlines() if line.strip()][:200]
    counts = {delimiter: sum(_is_split(line, delimiter) for line in lines) for delimiter in _DELIMITERS}
    if not any(counts.values()):
        counts = {delimiter: text.count(delimiter) for delimiter in _DELIMITERS.replace(" ", "")}
    delimiter = next(each for each, count in counts.items() if count > max(counts.values()) / 2 - 0.1)
    if delimiter == " ":
        return Grid(filled(_GAP.split(line.strip()[:2000]) for line in text.splitlines()), delimiter=delimiter)
    try:
        rows = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
        return Grid(filled(rows), delimiter=delimiter)
    except csv.Error:
        raise _unreadable() from None


def _is_split(line: str, delimiter: str) -> bool:
    if delimiter == " ":
        cells = _GAP.split(line.strip())
        return len(cells) > 1 and all(re.fullmatch(r"\d+([.,]\d+)?", cell) for cell in cells[-2:][len(cells) < 3 :])
    cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    return len(cells) > 1 and any(is_numeric(cell.strip()) for cell in cells)


def _unreadable() -> Refusal:
    return Refusal(_("The file cannot be read as a table. Save it as XLSX or CSV, or paste the table here."))
