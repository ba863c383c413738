"""An assignment's milestones as they stand for one student."""

from dataclasses import dataclass
from datetime import datetime, timedelta, tzinfo

from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.formats import date_format

from calculators.courses.models import Assignment, Enrolment, Part, Progress, State, Work
from calculators.courses.scope import ORDER

_PACE = {Part.KINEMATICS: 0.25, Part.TRANSMISSIONS: 0.7}
_PACE_WITH_REDUCER = {Part.KINEMATICS: 0.2, Part.TRANSMISSIONS: 0.45, Part.SHAFTS: 0.7}
"""The share of the term by which each part is done."""


@dataclass(frozen=True)
class Milestone:
    part: str
    covers: tuple[str, ...]
    """Its own part, and the earlier ones that have no milestone."""
    due_at: datetime
    is_extended: bool = False
    work: Work | None = None
    progress: Progress | None = None
    is_reached: bool = True
    """The one before it has been submitted."""

    @property
    def title(self) -> str:
        """Empty for an assignment's only milestone."""
        if len(self.covers) == len(ORDER):
            return ""
        # Without a reducer there are no shafts to speak of.
        named = self.covers if self.part != Part.FINAL else [part for part in self.covers if part != Part.SHAFTS]
        return ", ".join(str(Part(part).label) for part in named).capitalize()

    @property
    def state(self) -> str:
        if self.progress:
            return self.progress.state
        is_begun = self.work is not None and self.work.state != State.ASSIGNED
        return State.DRAFT if is_begun and self.is_reached else State.ASSIGNED

    @property
    def state_label(self) -> str:
        return str(State(self.state).label)

    @property
    def mark(self) -> str:
        return self.progress.mark if self.progress else ""

    @property
    def is_done(self) -> bool:
        """Accepting the whole work settles what was left of the earlier milestones."""
        return self.state == State.ACCEPTED or (self.work is not None and self.work.is_closed)

    @property
    def is_owed(self) -> bool:
        """The next move is the student's."""
        return not (self.is_done or self.state == State.SUBMITTED)

    @property
    def is_overdue(self) -> bool:
        return self.is_owed and timezone.now() > self.due_at

    @property
    def is_late(self) -> bool:
        return self.progress is not None and self.progress.first_at > self.due_at

    @property
    def is_altered(self) -> bool:
        return self.work is not None and self.part in self.work.altered

    @property
    def may_be_submitted(self) -> bool:
        """An accepted one may be handed in again once it has changed, until the whole work is accepted."""
        return not self.is_done or (self.is_altered and self.work is not None and not self.work.is_closed)

    @property
    def url(self) -> str:
        if self.work is None:
            return ""
        return self.work.get_absolute_url() + (f"?part={self.part}" if self.progress and self.title else "")


def parts_of(assignment: Assignment) -> list[str]:
    return [part for part in ORDER if part in assignment.milestones or part == Part.FINAL]


def usual_dates(has_reducer: bool, start: datetime, end: datetime) -> dict[str, datetime]:
    """Of a drive's earlier milestones: on the weekday and at the hour of ``end``, if the term is long enough."""
    days = max((end - start).days, 0)
    unit = 7 if days >= 7 * len(ORDER) else 1
    pace = _PACE_WITH_REDUCER if has_reducer else _PACE
    return {part.value: end - timedelta(days=unit * round(days * (1 - share) / unit)) for part, share in pace.items()}


def students_of(assignment: Assignment) -> QuerySet[Enrolment]:
    """Those whom it is set to, and those who have brought it along from another group."""
    enrolments = assignment.course.enrolments.filter(left_at=None)
    if groups := list(assignment.groups.all()):
        return enrolments.filter(Q(group__in=groups) | Q(pk__in=assignment.works.values("enrolment")))
    return enrolments


def milestones(assignment: Assignment, enrolment: Enrolment | None = None, work: Work | None = None) -> list[Milestone]:
    progress = work.progress if work else {}
    extended = assignment.extensions.get(str(enrolment.pk), {}) if enrolment else {}
    listed, start, is_reached = [], 0, True
    for part in parts_of(assignment):
        end, due_at = ORDER.index(part) + 1, assignment.due_for(part, enrolment)
        is_extended = part in extended and datetime.fromisoformat(extended[part]) == due_at
        covers = tuple(ORDER[start:end])
        listed.append(Milestone(part, covers, due_at, is_extended, work, progress.get(part), is_reached))
        start, is_reached = end, part in progress
    return listed


def milestones_of(work: Work) -> dict[str, Milestone]:
    return {each.part: each for each in milestones(work.assignment, work.enrolment, work)}


def current(listed: list[Milestone]) -> Milestone:
    """The first that the student owes, or else the first that waits for review."""
    waiting = (each for each in listed if not each.is_done)
    return next((each for each in listed if each.is_owed), None) or next(waiting, listed[-1])


def foremost(work: Work, assignment: Assignment) -> Milestone:
    """For an instructor: the one that waits for review, or else the student's current one."""
    listed = milestones(assignment, work.enrolment, work)
    return next((each for each in listed if each.state == State.SUBMITTED), None) or current(listed)


def offset_name(moment: datetime, zone: tzinfo) -> str:
    """``UTC+3``: most zones have no abbreviation."""
    offset = f"{moment.astimezone(zone):%z}"
    sign, hours, minutes = offset[0].replace("-", "−"), int(offset[1:3]), offset[3:5]
    return f"UTC{sign}{hours}:{minutes}" if int(minutes) else f"UTC{sign}{hours}" if hours else "UTC"


def in_zone(moment: datetime, zone: tzinfo) -> str:
    return f"{date_format(moment.astimezone(zone), 'SHORT_DATETIME_FORMAT')}\u00a0{offset_name(moment, zone)}"
