"""Where an assignment's variants come from: ranges of the givens, or a spreadsheet."""

from dataclasses import dataclass
from typing import Any

from calculators.engine import Sheet
from calculators.methods.worms.heat import has_added_cooling

MAX_VARIANTS = 500
"""In one assignment."""


@dataclass
class Draft:
    """A variant that is not saved yet."""

    inputs: dict[str, Any]
    passes: bool = False
    needs_cooling: bool = False
    number: int | None = None
    student: int | None = None
    """The enrolment that it is meant for."""

    def note_outcome(self, design: Sheet) -> None:
        self.passes = design.status == "pass"
        self.needs_cooling = any(has_added_cooling(part) for _path, part in design.walk())
