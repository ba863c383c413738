"""Next year's course from this year's: the same assignments and variants, and no people or work."""

from collections.abc import Mapping
from datetime import date, datetime, timedelta

from calculators.courses import schedule
from calculators.courses.models import Assignment, Course, Variant

A_YEAR_ON = timedelta(weeks=52)
"""So that every date keeps its weekday."""


def first_due(course: Course) -> date | None:
    dates = [schedule.milestones(each)[0].due_at for each in course.assignments.all()]
    return min(dates).astimezone(course.zone).date() if dates else None


def copy_assignments(source: Course, target: Course, shift: timedelta) -> None:
    """A group of the same name takes over the old one's assignments and dates."""
    named = {group.name: group.pk for group in target.groups.all()}
    heirs = {group.pk: named[group.name] for group in source.groups.all() if group.name in named}

    def moved(moment: datetime) -> datetime:
        """On the wall clock, so that 23:59 stays 23:59 across a change to summer time."""
        return moment.astimezone(source.zone).replace(tzinfo=target.zone) + shift

    def all_moved(dates: Mapping[str, str]) -> dict[str, str]:
        return {part: moved(datetime.fromisoformat(written)).isoformat() for part, written in dates.items()}

    for old in source.assignments.prefetch_related("groups"):
        new = Assignment.objects.get(pk=old.pk)
        new.pk, new._state.adding, new.course, new.extensions = None, True, target, {}
        new.due_at, new.milestones = moved(old.due_at), all_moved(old.milestones)
        new.group_dates = {
            str(heirs[int(pk)]): all_moved(own) for pk, own in old.group_dates.items() if int(pk) in heirs
        }
        new.save()
        new.groups.set(heirs[group.pk] for group in old.groups.all() if group.pk in heirs)
        kept = old.variants.values("number", "scheme", "inputs", "passes", "notes")
        Variant.objects.bulk_create(Variant(assignment=new, **fields) for fields in kept)
