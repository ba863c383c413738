"""The series of motors, and how a motor's name is read."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from calculators.engine import Option, Tables, Text, _
from calculators.engine.designations import bare_designation
from calculators.engine.tables import Table

OWN = Option("own", _("not from the catalogue"))
TABLES = {"AIR": "motors", "4A": "motors-4a"}
_LABELS = {"AIR": _("AIR{frame}"), "4A": _("4A{frame}"), "4AM": _("4AM{frame}")}
_LATIN = str.maketrans("АВМИІР", "ABMIIR", " \u00a0-")
# The climatic version (У3, УХЛ4) or the speed may follow the frame. Series 4АМ has the frames and powers of 4А.
_NAME = re.compile(r"(?P<prefix>AIR|4AM?)(?P<frame>[0-9]{2,3}[A-Z]{1,2}[2468])(?:[УUYТT][^/]{0,3})?(?:/[0-9]+)?")


class Motor(NamedTuple):
    prefix: str
    row: Mapping[str, Any]

    @property
    def series(self) -> str:
        return self.prefix.removesuffix("M")

    @property
    def code(self) -> str:
        return f"{self.prefix}{self.row['frame']}"

    @property
    def label(self) -> Text:
        return Text(_LABELS[self.prefix].id, {"frame": self.row["frame"]})


def motors_of(series: str, tables: Tables) -> tuple[Motor, ...]:
    return _motors(series, tables.table(TABLES[series]))


@lru_cache(maxsize=4)
def _motors(series: str, table: Table) -> tuple[Motor, ...]:
    return tuple(Motor(series, row) for row in table.records)


def motor_named(name: str, tables: Tables) -> Motor | None:
    match = _NAME.fullmatch(bare_designation(name).upper().translate(_LATIN))
    if match is None:
        return None
    listed = motors_of(match["prefix"].removesuffix("M"), tables)
    return next((Motor(match["prefix"], each.row) for each in listed if each.row["frame"] == match["frame"]), None)
