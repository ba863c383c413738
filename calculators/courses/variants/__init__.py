"""Where an assignment's variants come from: ranges of the givens, or a spreadsheet."""

from dataclasses import dataclass
from typing import Any

from calculators.courses.variants.brief import COOLING, Brief
from calculators.engine import Sheet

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

    def note_outcome(self, brief: Brief, design: Sheet) -> None:
        is_given = COOLING in self.inputs or COOLING in brief.common
        self.passes = design.status == "pass"
        self.needs_cooling = any(COOLING in part.inputs for part in (design, *design.parts)) and not is_given
