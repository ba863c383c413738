"""XLSX, XLS and ODS: values as they were saved, merged cells, and formulas that have no value."""

import io
import json
import re
import subprocess
import sys
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from lxml import etree

from calculators.courses.variants.files import isolated
from calculators.courses.variants.files.cells import MAX_FILLED_CELLS, Grid, Span, filled, too_many_cells

READING_SECONDS = 15

_PARSER = etree.XMLParser(resolve_entities=False)
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"


def read_xlsx(content: bytes) -> list[Grid]:
    """By openpyxl, which unlike calamine tells a formula from an empty cell, and per cent from a fraction."""
    from openpyxl import load_workbook  # slow to import, and seldom needed

    grids = []
    with warnings.catch_warnings(action="ignore"), zipfile.ZipFile(io.BytesIO(content)) as archive:
        book = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
        sources = _sheet_sources(archive)
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # some programs declare them wrongly
            cells = filled(map(_value, row) for row in sheet.iter_rows())
            source = etree.fromstring(archive.read(sources[sheet.title]), _PARSER)
            cells |= dict(_unsaved_formulas(source))
            grids.append(Grid(cells, sheet.title, merged=_merged(source), is_hidden=sheet.sheet_state != "visible"))
            if sum(len(grid.cells) + 100 for grid in grids) > 2 * MAX_FILLED_CELLS:
                raise too_many_cells()
    return grids


def _value(cell: Any) -> Any:
    is_number = isinstance(cell.value, int | float) and not isinstance(cell.value, bool)
    return f"{100 * cell.value:.12g} %" if is_number and cell.number_format.endswith("0%") else cell.value


def _sheet_sources(archive: zipfile.ZipFile) -> dict[str, str]:
    """Read-only openpyxl skips merged cells, and otherwise it makes an object of every cell that a merge covers."""
    book, links = (
        etree.fromstring(archive.read(f"xl/{name}"), _PARSER) for name in ("workbook.xml", "_rels/workbook.xml.rels")
    )
    targets = {link.get("Id"): "xl/" + re.sub("^/?(xl/)?", "", link.get("Target", "")) for link in links}
    return {
        sheet.get("name", ""): targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
        for sheet in book.iter("{*}sheet")
    }


def _merged(source: Any) -> tuple[Span, ...]:
    from openpyxl.utils import range_boundaries

    spans = (range_boundaries(merge.get("ref")) for merge in source.iter("{*}mergeCell"))
    return tuple(span for span in spans if None not in span)


def _unsaved_formulas(source: Any) -> Iterator[tuple[tuple[int, int], str]]:
    from openpyxl.utils import coordinate_to_tuple

    for formula in source.iter("{*}f"):
        cell = formula.getparent()
        if cell.get("r") and not cell.findtext("{*}v") and cell.get("t") != "str":
            yield coordinate_to_tuple(cell.get("r")), f"={formula.text or ''}"[:100]


def read_xls(content: bytes) -> list[Grid]:
    done = subprocess.run(
        [sys.executable, "-P", isolated.__file__],
        input=content,
        capture_output=True,
        timeout=READING_SECONDS,
        check=True,
    )
    return [
        Grid(
            filled(rows),
            name,
            merged=tuple((left + 1, top + 1, right + 1, bottom + 1) for (top, left), (bottom, right) in merged or ()),
            is_hidden=is_hidden,
        )
        for name, is_hidden, rows, merged in json.loads(done.stdout)
    ]


def read_ods(content: bytes, xml: bytes) -> list[Grid]:
    """Calamine gives the values alone; merges, formulas and per cent are marked in the document's XML."""
    tables = {table.get(f"{_TABLE}name"): table for table in etree.fromstring(xml, _PARSER).iter(f"{_TABLE}table")}
    grids = []
    for grid in read_xls(content):
        merged = []
        for row, column, cell in _ods_cells(tables[grid.name]):
            height, width = (int(cell.get(f"{_TABLE}number-{way}-spanned", 1)) for way in ("rows", "columns"))
            if height * width > 1:
                merged.append((column, row, column + width - 1, row + height - 1))
            kind, value = cell.get(f"{_OFFICE}value-type"), grid.cells.get((row, column))
            if kind is None and cell.get(f"{_TABLE}formula") and value is None and not len(cell):
                grid.cells[row, column] = "=" + cell.get(f"{_TABLE}formula").partition("=")[2][:100]
            elif kind == "percentage" and isinstance(value, float):
                grid.cells[row, column] = f"{100 * value:.12g} %"
        grids.append(grid._replace(merged=tuple(merged)))
    return grids


def _ods_cells(table: Any) -> Iterator[tuple[int, int, Any]]:
    row = 1
    for line in table.iter(f"{_TABLE}table-row"):
        column = 1
        for cell in line:
            repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            for step in range(min(repeats, 500) if cell.get(f"{_OFFICE}value-type") else 1):
                yield row, column + step, cell
            column += repeats
        row += int(line.get(f"{_TABLE}number-rows-repeated", 1))
