"""What was accepted does not change by the way: it is held, or the student is warned and the change recorded."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from django.template.loader import render_to_string

from calculators.courses import accepted
from calculators.courses.accepted import Design
from calculators.courses.changes import compare_places
from calculators.courses.models import Part, Submission, Work
from calculators.courses.project_work import work_of
from calculators.courses.review_rows import alteration_rows
from calculators.engine import Sheet
from calculators.engine.quantities import SUGGESTED
from calculators.engine.sheet import ValueLine
from calculators.projects.extensions import Consequence
from calculators.projects.models import Project
from calculators.projects.sheets import sheet_for

_MOST_HELD = 4


def hold_kinematics(project: Project, inputs: dict[str, Any]) -> dict[str, Any]:
    """A drive chooses its motor and ratios to suit its stages. Once accepted, they stay while the stages are edited.

    They are held as recommendations, so the student can still set others, and is then warned.
    """
    work = work_of(project)
    if work is None or work.is_closed or not work.assignment.milestones:
        return inputs
    free = {key: value for key, value in inputs.items() if key != SUGGESTED.key}
    holder = next((each for milestone, each in accepted.baselines(work) if Part.KINEMATICS in milestone.covers), None)
    if holder is None:
        return inputs
    if Design(sheet_for(project, inputs), {}).digest(Part.KINEMATICS) == holder.digests.get(Part.KINEMATICS):
        return inputs
    return _held(project, free, holder) or free


def _held(project: Project, free: dict[str, Any], holder: Submission) -> dict[str, Any] | None:
    """With the fewest recommendations that bring the accepted values back; None if the student has changed them."""
    wanted, held, inputs = Design.of(holder).places[Part.KINEMATICS], {}, free
    for _round in range(_MOST_HELD + 1):
        changes = compare_places(wanted, Design(sheet_for(project, inputs), {}).places[Part.KINEMATICS])
        if not changes:
            return inputs
        lines = (change.before.line for change in changes.followed if change.before)
        moved = next((line for line in lines if isinstance(line, ValueLine) and line.kind == "choice"), None)
        if changes.made or moved is None:
            break
        held[moved.key] = moved.value
        inputs = free | {SUGGESTED.key: dict(held)}
    return None


def guard_accepted(project: Project, sheet: Sheet, sizes: Mapping[str, Any]) -> Consequence | None:
    """The student is asked once for each milestone, and again only after the draft has agreed with it anew."""
    work = work_of(project)
    if work is None:
        return None
    design = Design(sheet, sizes)
    doubted = accepted.in_doubt(accepted.baselines(work), design)
    still = [milestone.part for milestone, _submission in doubted if milestone.is_altered]
    # An upgrade or an edited table may have moved the numbers too, which is not this edit's doing.
    fresh = [pair for pair in doubted if not pair[0].is_altered]
    before = Design(sheet_for(project), project.parts) if fresh else design
    found = accepted.alterations((pair for pair in fresh if any(accepted.difference(pair[0], before, design))), design)
    altered = still + [each.milestone.part for each in found]
    if altered == work.altered:
        return None
    context = {"alterations": alteration_rows(found), "is_closed": work.is_closed}
    warning = render_to_string("courses/_edit_warning.html", context) if found else None
    return Consequence(warning, partial(_record, work, altered))


def _record(work: Work, altered: list[str]) -> None:
    work.altered = altered
    Work.objects.filter(pk=work.pk).update(altered=altered)
