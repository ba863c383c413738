"""What an instructor has accepted, and whether a draft or a later revision still agrees with it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from calculators.courses.changes import Changes, compare_places
from calculators.courses.findings import digest
from calculators.courses.lines import Place
from calculators.courses.models import Part, State, Submission, Work
from calculators.courses.schedule import Milestone, milestones_of
from calculators.courses.scope import places_by_part, up_to
from calculators.engine import Sheet
from calculators.engine.sheet import ValueLine


@dataclass
class Design:
    """A sheet, with the sizes that were chosen for the part drawings."""

    sheet: Sheet
    sizes: Mapping[str, Any]

    @classmethod
    def of(cls, submission: Submission) -> "Design":
        return cls(submission.revision.sheet, submission.revision.parts)

    @cached_property
    def places(self) -> dict[str, dict[str, Place]]:
        return places_by_part(self.sheet)

    def digest(self, part: str) -> str:
        lines = ((address, place.line) for address, place in self.places[part].items())
        values = [(address, line.value) for address, line in lines if isinstance(line, ValueLine)]
        sizes = [(f"{name}:{key}", size) for name, own in self.sizes.items() for key, size in own.items()]
        return digest(values + sizes if part == Part.FINAL else values)

    def within(self, milestone: Milestone) -> dict[str, Place]:
        return {address: place for part in milestone.covers for address, place in self.places[part].items()}


class Alteration(NamedTuple):
    milestone: Milestone
    accepted: Submission
    changes: Changes
    resizes_parts: bool


def difference(milestone: Milestone, earlier: Design, later: Design) -> tuple[Changes, bool]:
    """The changed lines, and whether the parts' sizes differ. A line that is only added takes nothing back."""
    old, new = earlier.within(milestone), later.within(milestone)
    changes = compare_places(old, {address: place for address, place in new.items() if address in old})
    return changes, milestone.part == Part.FINAL and earlier.sizes != later.sizes


def baselines(work: Work, before: int | None = None) -> list[tuple[Milestone, Submission]]:
    """Each accepted milestone, with the latest accepted revision that holds it.

    That may be a later milestone's: whoever accepted it was shown what it changed.
    """
    accepted = {part: each for part, each in milestones_of(work).items() if each.is_done}
    if not accepted:
        return []
    signed = [part for part, each in accepted.items() if each.state == State.ACCEPTED]
    last = {each.part: each for each in work.submissions.filter(part__in=signed)}
    latest_first = sorted(last.values(), key=lambda each: -each.number)
    earlier = [each for each in latest_first if before is None or each.number < before]
    holders = ((part, next((each for each in earlier if part in up_to(each.part)), None)) for part in accepted)
    return [(accepted[part], holder) for part, holder in holders if holder]


def in_doubt(pairs: Iterable[tuple[Milestone, Submission]], design: Design) -> list[tuple[Milestone, Submission]]:
    """Those whose digests differ. This reads no stored sheet, so it is cheap enough for every save."""
    return [
        (milestone, submission)
        for milestone, submission in pairs
        if any(submission.digests.get(part) != design.digest(part) for part in milestone.covers)
    ]


def alterations(pairs: Iterable[tuple[Milestone, Submission]], design: Design) -> list[Alteration]:
    found = (
        Alteration(milestone, submission, *difference(milestone, Design.of(submission), design))
        for milestone, submission in in_doubt(pairs, design)
    )
    return [each for each in found if each.changes or each.resizes_parts]


def altered_by(submission: Submission, design: Design | None = None) -> list[Alteration]:
    """The accepted milestones that a submission holds in another form."""
    reached = up_to(submission.part)
    pairs = [pair for pair in baselines(submission.work, submission.number) if pair[0].part in reached]
    return alterations(pairs, design or Design.of(submission)) if pairs else []
