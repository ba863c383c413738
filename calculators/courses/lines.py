"""Addresses of a sheet's lines, at any depth of its tree."""

from collections.abc import Iterator
from typing import NamedTuple

from calculators.engine import Sheet
from calculators.engine.nesting import inputs_at
from calculators.engine.sheet import CheckLine, SheetStep, ValueLine, address
from calculators.engine.text import Text
from calculators.reports.html import line_anchor


class Place(NamedTuple):
    """A line that can be commented on. ``sheet`` is the calculation that it belongs to."""

    sheet: Sheet
    step: SheetStep
    line: ValueLine | CheckLine
    above: tuple[Sheet, ...] = ()
    """The calculations that include that one, from the top."""

    @property
    def parts(self) -> tuple[Sheet, ...]:
        return (*self.above, self.sheet)[1:]

    @property
    def path(self) -> str:
        return "/".join(part.name for part in self.parts)

    @property
    def address(self) -> str:
        """``a_w`` or ``check:contact``; in the second stage of a drive, ``2/a_w``."""
        return address(self.path, self.line.id)

    @property
    def anchor(self) -> str:
        return line_anchor(self.address)

    @property
    def wizard_anchor(self) -> str:
        return f"row-{self.line.id.replace(':', '-')}"

    @property
    def name(self) -> Text:
        return self.line.name if isinstance(self.line, CheckLine) else self.sheet.quantities[self.line.key].name

    @property
    def is_authored(self) -> bool:
        """The value was entered for this very calculation, and not handed down to it."""
        line = self.line
        if not isinstance(line, ValueLine) or not line.authored or line.handed:
            return False
        # The first stored format does not say what was handed down.
        is_unmarked = self.above and not self.sheet.handed
        return not is_unmarked or line.key in (inputs_at(self.above[-1].inputs, self.sheet.place) or {})


def line_id_of(address: str) -> str:
    return address.rpartition("/")[2]


def places(sheet: Sheet, above: tuple[Sheet, ...] = ()) -> Iterator[Place]:
    """In the order of the calculation: a part's lines come after the step that it follows."""
    waiting = list(sheet.parts)
    for step in sheet.steps:
        yield from (Place(sheet, step, line, above) for line in step.lines if isinstance(line, ValueLine | CheckLine))
        while waiting and waiting[0].follows == step.key:
            yield from places(waiting.pop(0), (*above, sheet))
    for part in waiting:
        yield from places(part, (*above, sheet))


def places_by_address(sheet: Sheet) -> dict[str, Place]:
    return {place.address: place for place in places(sheet)}
