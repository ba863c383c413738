"""The tables that stand in the report for lines which are not written out."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from calculators.engine import Amount, Quantity, Rows, Solver, Text, _

Family = Mapping[int, Quantity]

_OWN_NUMBER = re.compile(r"_\{1\}$|1(?=\}$)")


def state(s: Solver, quantity: Quantity, value: float | str) -> None:
    """Name a value that a table shows, so that formulas can use it."""
    s.report(quantity, value)
    s.condense(quantity)


def tabulate(s: Solver, caption: Text, table: Rows, columns: Sequence[Family], worst: int = 0) -> None:
    """A row for each load or section. A column that has nothing but zeros is left out."""
    if not s.journal:
        return
    numbers = range(1, len(s.values[table.key]) + 1)
    shown = [family for family in columns if any(s.values.get(family[number].key) for number in numbers)]
    rows: list[list[Any]] = [
        [
            _("{number} (worst)", number=number) if number == worst else number,
            *(family[number] if family[number] in s else None for family in shown),
        ]
        for number in numbers
    ]
    s.table(caption, [table.row_name, *(_heading(family[1]) for family in shown)], rows)


def _heading(first: Quantity) -> Any:
    if not first.info.symbol:
        return first.name.params["name"]
    symbol = Amount(0, symbol=_OWN_NUMBER.sub("", str(first.info.symbol)))
    pattern = "{quantity:symbol}, {unit}" if first.unit else "{quantity:symbol}"
    return Text(pattern, {"quantity": symbol, "unit": first.info.unit})
