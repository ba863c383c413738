"""Where an assignment's variants come from: ranges of the givens, or the lecturer's table."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any

from django.utils.translation import gettext as _

from calculators.courses.refusal import Refusal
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
    name: str = ""
    """Of that student, as the table writes it. With no enrolment, the variant waits for them."""
    scheme: int = 1
    notes: list[tuple[str, str]] = field(default_factory=list)

    def note_outcome(self, design: Sheet) -> None:
        self.passes = design.status == "pass"
        self.needs_cooling = any(has_added_cooling(part) for _path, part in design.walk())


def number_drafts(drafts: Sequence[Draft], taken: Collection[int] = ()) -> None:
    """Those that have no number follow the highest."""
    if len(taken) + len(drafts) > MAX_VARIANTS:
        raise Refusal(_("An assignment holds at most %(most)d variants.") % {"most": MAX_VARIANTS})
    free = count(max([0, *taken, *(draft.number or 0 for draft in drafts)]) + 1)
    for draft in drafts:
        if draft.number is None:
            draft.number = next(free)
