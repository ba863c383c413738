"""The warning before an edit that changes what was accepted, and the record of such a change."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from django.template.loader import render_to_string

from calculators.courses import accepted
from calculators.courses.accepted import Design
from calculators.courses.models import Work
from calculators.courses.project_work import work_of
from calculators.courses.review_rows import alteration_rows
from calculators.engine import Sheet
from calculators.projects.extensions import Consequence
from calculators.projects.models import Project
from calculators.projects.sheets import sheet_for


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
