"""The tables of a DOCX document, each named by the paragraphs above it."""

import io
from typing import Any

from django.utils.translation import gettext as _

from calculators.courses.refusal import Refusal
from calculators.courses.variants.files.cells import Cells, Grid, Span, tidy

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_SYMBOL_FONT = str.maketrans("abdhpqwyD×", "αβδηπθωψΔ·")
"""Older documents write Greek as Latin letters in the Symbol font."""


def read_docx(content: bytes) -> list[Grid]:
    from docx import Document  # slow to import, and seldom needed

    grids: list[Grid] = []
    above: list[str] = []
    for element in Document(io.BytesIO(content)).element.body:
        if element.tag == f"{_W}p" and (paragraph := _text(element).strip()):
            above.append(paragraph[:80])
        for table in element.iter(f"{_W}tbl"):
            cells, merged = _cells(table)
            name = ". ".join(above[-3:]) or _("Table %(number)d") % {"number": len(grids) + 1}
            grids.append(Grid(cells, str(tidy(name)), ";", merged))  # its numbers are text, as in CSV
            above = []
    if not grids:
        raise Refusal(_("The document holds no table. If it shows one as a picture, the numbers must be typed in."))
    return grids


def _cells(table: Any) -> tuple[Cells, tuple[Span, ...]]:
    cells: Cells = {}
    spans: list[list[int]] = []
    open_at: dict[int, list[int]] = {}
    for row, line in enumerate(table.findall(f"{_W}tr"), 1):
        column = 1 + int(_setting(line, "trPr", "gridBefore") or 0)
        for cell in line.findall(f"{_W}tc"):
            width = int(_setting(cell, "tcPr", "gridSpan") or 1)
            if _setting(cell, "tcPr", "vMerge") in ("", "continue") and column in open_at:
                open_at[column][3] = row
            else:
                open_at[column] = [column, row, column + width - 1, row]
                spans.append(open_at[column])
                if text := tidy(" ".join(map(_text, cell.findall(f"{_W}p")))):
                    cells[row, column] = text
            column += width
    return cells, tuple((left, top, right, foot) for left, top, right, foot in spans if (left, top) != (right, foot))


def _setting(element: Any, group: str, name: str) -> str | None:
    found = element.find(f"{_W}{group}/{_W}{name}")
    return None if found is None else str(found.get(f"{_W}val", ""))


def _text(paragraph: Any) -> str:
    """With equations and symbols, which python-docx's own text skips, and with powers marked: 10³ is not 103."""
    pieces = []
    for run in paragraph.iter("{*}r"):
        text = "".join(map(_piece, run))
        fonts = run.find(f"{_W}rPr/{_W}rFonts")
        if fonts is not None and fonts.get(f"{_W}ascii") == "Symbol":
            text = "".join(chr(ord(letter) & 0xFF) for letter in text).translate(_SYMBOL_FONT)
        is_raised = _setting(run, "rPr", "vertAlign") == "superscript" or run.getparent().tag.endswith("}sup")
        if run.getparent().tag.endswith("}den") and run.getprevious() is None:
            text = f"/{text}"
        pieces.append(text.translate(str.maketrans("-−–0123456789", "⁻⁻⁻⁰¹²³⁴⁵⁶⁷⁸⁹")) if is_raised else text)
    return "".join(pieces)


def _piece(element: Any) -> str:
    kind = str(element.tag).rpartition("}")[2]
    if kind == "sym":
        return chr(int(element.get(f"{_W}char", "20"), 16) & 0xFF).translate(_SYMBOL_FONT)
    return (element.text or "") if kind == "t" else {"br": " ", "tab": " ", "noBreakHyphen": "-"}.get(kind, "")
