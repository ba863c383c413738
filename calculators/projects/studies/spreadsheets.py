"""A study's numbers as CSV."""

import csv
import io
from typing import Any

from calculators.engine import Sheet, translate
from calculators.engine.numbers import decimal_mark
from calculators.methods.studies import EXPORTS

CONTENT_TYPE = "text/csv; charset=utf-8"


def study_csv(sheet: Sheet, name: str, lang: str) -> bytes:
    """As Excel in that language expects it: a byte-order mark, and semicolons where the decimal mark is a comma.

    Nothing that a user typed is among the words, so no cell can turn into a formula.
    """
    grid, mark = EXPORTS[sheet.method][name].grid(sheet), decimal_mark(lang)

    def cell(value: Any) -> str:
        return f"{value + 0:.9G}".replace(".", mark) if isinstance(value, int | float) else translate(value, lang)

    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if mark == "," else ",")
    writer.writerow(map(cell, grid.head))
    writer.writerows(map(cell, row) for row in grid.rows)
    return text.getvalue().encode("utf-8-sig")
