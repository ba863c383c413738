"""Limits of size by ISO 286, and the tolerances that are reckoned from them. Everything is in millimetres."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from calculators.engine import Tables

Deviations = tuple[float, float]
"""The upper and the lower one."""
_Bands = Sequence[Mapping[Any, float]]

_FIELD = re.compile(r"([a-z]+|[A-Z]+)(\d+)")
_PREFERRED = (8, 6, 5, 4, 3, 2.5, 2, 1.6, 1.2, 1)


def _band(bands: _Bands, size: float) -> Mapping[Any, float]:
    """Past the table's end, its last row."""
    return next((band for band in bands if size <= band["size"] + 1e-9), bands[-1])


def _bands(tables: Tables, id: str) -> _Bands:
    rows = tables.table(id).records
    return tuple({"size": row["size"], **{key: cell / 1000 for key, cell in _cells(row).items()}} for row in rows)


def _cells(row: Mapping[Any, Any]) -> dict[str, float]:
    return {str(key): cell for key, cell in row.items() if key != "size"}


@dataclass(frozen=True)
class Limits:
    """The tables as plain data, so that a drawing can be made where there is no database."""

    grades: _Bands
    fundamental: _Bands
    form: _Bands

    @classmethod
    def of(cls, tables: Tables) -> "Limits":
        return cls(*(_bands(tables, id) for id in ("iso-286-grades", "iso-286-deviations", "bearing-seat-form")))

    def tolerance(self, size: float, grade: int) -> float:
        return _band(self.grades, size)[str(grade)]

    def deviations(self, size: float, field: str) -> Deviations | None:
        """None for a fit of two fields, and for what the tables do not hold."""
        match = _FIELD.fullmatch(field)
        if not match or size > self.grades[-1]["size"] or match[2] not in self.grades[0]:
            return None
        letter, grade = match[1], int(match[2])
        width = self.tolerance(size, grade)
        upper = self._upper(size, letter, grade, width)
        if upper is None:
            return None
        if letter.lower() == "js":
            return upper, -upper
        return round(upper, 4), round(upper - width, 4)

    def _upper(self, size: float, letter: str, grade: int, width: float) -> float | None:
        if letter.lower() == "js":  # from grade 7, an odd number of micrometres is rounded down
            return round(width * 1000) // 2 / 1000 if grade >= 7 else width / 2
        if letter in ("H", "h"):
            return width if letter == "H" else 0
        if letter == "N" and grade > 8:
            return -0.004 if size <= 3 else 0
        band = _band(self.fundamental, size)
        if size > band["size"] or letter not in band:
            return None
        if letter == "k" and grade > 7:
            return width
        return band[letter] if band[letter] < 0 else band[letter] + width

    def share(self, size: float, grade: int, times: float = 1) -> float:
        """A tolerance of form or position: so many times that of the size, rounded down to a preferred number."""
        value = times * self.tolerance(size, grade)
        power = 10 ** math.floor(math.log10(value) + 1e-9)
        return round(next(each * power for each in _PREFERRED if each * power <= value * (1 + 1e-9)), 6)

    def roundness(self, journal: float) -> float:
        return _band(self.form, journal)["journal"]

    def thinning(self, diameter: float, grade: int, backlash: float = 1.5) -> Deviations:
        """Of a tooth's thickness, for mating type B, whose least backlash is IT9. A rule of our own, not a table."""
        unit = self.tolerance(diameter, 9)
        least, width = (0.005 * round(each / 0.005) for each in (backlash * unit, unit * 1.25 ** (grade - 8)))
        return round(-least, 3), round(-least - width, 3)


def keyway_depth(width: float) -> float:
    """The tolerance of GOST 23360: it grows past the keys that are 6 and 18 mm high, which are 6 and 32 wide."""
    return 0.1 if width <= 6 else 0.2 if width <= 32 else 0.3
