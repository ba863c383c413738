"""Addresses of a sheet's lines, a whole drive's stages included."""

from collections.abc import Iterator
from typing import NamedTuple

from calculators.engine import Sheet
from calculators.engine.sheet import CheckLine, SheetStep, ValueLine
from calculators.engine.text import Text
from calculators.reports.html import line_anchor, line_reference


class Place(NamedTuple):
    """A line that can be commented on. In a drive, ``sheet`` may be that of a stage."""

    sheet: Sheet
    step: SheetStep
    line: ValueLine | CheckLine

    @property
    def address(self) -> str:
        """``a_w`` or ``check:contact``; in the second stage of a drive, ``2/a_w``."""
        return line_reference(self.sheet, self.line)

    @property
    def anchor(self) -> str:
        return line_anchor(self.address)

    @property
    def wizard_anchor(self) -> str:
        return f"row-{self.line.id.replace(':', '-')}"

    @property
    def name(self) -> Text:
        return self.line.name if isinstance(self.line, CheckLine) else self.sheet.quantities[self.line.key].name


def line_id_of(address: str) -> str:
    return address.rpartition("/")[2]


def places(sheet: Sheet) -> Iterator[Place]:
    for part in (sheet, *sheet.parts):
        for step in part.steps:
            for line in step.lines:
                if isinstance(line, ValueLine | CheckLine):
                    yield Place(part, step, line)


def places_by_address(sheet: Sheet) -> dict[str, Place]:
    return {place.address: place for place in places(sheet)}
