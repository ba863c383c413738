"""Families of quantities, one for each row of a table."""

from typing import Any

from calculators.engine import Quantity, Text, units


def numbered(
    most: int, wording: Text, key: str, symbol: str, name: Text, unit: units.Unit | None = None, **details: Any
) -> dict[int, Quantity]:
    """``#`` marks the row's number in key and symbol; ``wording`` joins the name to that number."""
    return {
        number: Quantity(
            key.replace("#", str(number)),
            symbol.replace("#", str(number)),
            Text(wording.id, {"name": name, "number": number}),
            unit,
            **details,
        )
        for number in range(1, most + 1)
    }
