"""Where an assignment's variants come from: ranges of the givens, or a spreadsheet."""

from dataclasses import dataclass
from typing import Any

MAX_VARIANTS = 500
"""In one assignment."""


@dataclass
class Draft:
    """A variant that is not saved yet."""

    inputs: dict[str, Any]
    passes: bool
    number: int | None = None
    student: int | None = None
    """The enrolment that it is meant for."""
