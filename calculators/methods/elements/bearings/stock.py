"""The bearings that can be taken, by type, bore and designation."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from calculators.engine import Designation, Option, Tables
from calculators.engine.designations import same_designation
from calculators.engine.tables import Table

BALL = "ball"
TABLES = {
    BALL: "bearings-ball",
    "angular-12": "bearings-angular",
    "angular-26": "bearings-angular",
    "tapered": "bearings-tapered",
    "tapered-steep": "bearings-tapered",
    "tapered-333": "bearings-tapered-333",
}
USUAL_TYPES = (BALL, "tapered")
_SERIES_TRIED = ("light", "light-wide", "medium", "medium-wide", "steep")
# «Подшипник № 6-7208А ГОСТ 27365-87»: a word, the class of accuracy and the standard may stand round the designation.
_AS_WRITTEN = re.compile(r"(?:\D*\s|№)?(?:\d\s*[-–]\s*)?(\d+\s?[^\W\d]?)(?:[\s,]+(?:ГОСТ|ДСТУ|GOST).*)?", re.I)


class Bearing(NamedTuple):
    designation: str
    type: str
    row: Mapping[str, Any]

    @property
    def is_tapered(self) -> bool:
        return self.type.startswith("tapered")

    @property
    def width(self) -> float:
        return float(self.row["T" if self.is_tapered else "B"])

    def option(self, *aliases: str) -> Option:
        return Option(self.designation, Designation(self.designation), aliases)


class Catalogue:
    def __init__(self, tables: tuple[Table, ...]) -> None:
        self._bearings = {
            (kind, row["designation"]): Bearing(row["designation"], kind, row)
            for table in tables
            for row in table.records
            if (kind := _type_of(table.id, row)) in TABLES
        }
        self._by_bore: dict[tuple[str, float], list[Bearing]] = {}
        for bearing in sorted(self._bearings.values(), key=lambda bearing: bearing.row["C"]):
            self._by_bore.setdefault((bearing.type, bearing.row["d"]), []).append(bearing)

    def get(self, kind: str, designation: str) -> Bearing:
        return self._bearings[kind, designation]

    def of_bore(self, kinds: tuple[str, ...], bore: float) -> list[Bearing]:
        return [bearing for kind in kinds for bearing in self._by_bore.get((kind, bore), ())]

    def candidates(self, kinds: tuple[str, ...], bore: float) -> list[Bearing]:
        """In the order of trying. The extra-light and heavy series are taken only by designation."""
        usual = (bearing for bearing in self.of_bore(kinds, bore) if bearing.row["series"] in _SERIES_TRIED)
        return sorted(usual, key=lambda each: (kinds.index(each.type), _SERIES_TRIED.index(each.row["series"])))

    def bores(self, kinds: tuple[str, ...]) -> list[float]:
        return sorted({bore for _kind, bore in self._by_bore if self.candidates(kinds, bore)})

    def named(self, typed: str) -> Bearing | None:
        exact = next((self._bearings[kind, typed] for kind in TABLES if (kind, typed) in self._bearings), None)
        if exact:
            return exact
        names = [typed, *([written[1]] if (written := _AS_WRITTEN.fullmatch(typed)) else [])]
        bearings = self._bearings.values()
        return next((each for name in names for each in bearings if same_designation(name, each.designation)), None)


def _type_of(table: str, row: Mapping[str, Any]) -> str:
    if table == "bearings-angular":
        return f"angular-{row['alpha']:g}"
    if table == "bearings-tapered" and row["series"] == "steep":
        return "tapered-steep"
    return table.removeprefix("bearings-")


def catalogue(tables: Tables) -> Catalogue:
    return _indexed(tuple(map(tables.table, dict.fromkeys(TABLES.values()))))


_indexed = lru_cache(maxsize=4)(Catalogue)
