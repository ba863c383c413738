"""The gradebook's cells. A page has some hundreds, in a few shapes."""

from collections.abc import Sequence

from django.utils.html import format_html
from django.utils.safestring import SafeString

from calculators.courses.gradebook import Row
from calculators.courses.models import Assignment
from calculators.courses.schedule import Milestone, parts_of
from calculators.web.stencils import stencil


def gradebook_cells(row: Row, assignments: Sequence[Assignment]) -> SafeString:
    cells = []
    for assignment, entry in zip(assignments, row.entries, strict=True):
        cells.append(format_html('<td class="variant-cell">{}</td>', entry.variant or ""))
        cells += [_cell(each, row) for each in entry.milestones] or [SafeString("<td></td>")] * len(
            parts_of(assignment)
        )
    return SafeString("".join(cells))


def _cell(milestone: Milestone, row: Row) -> SafeString:
    return stencil(
        "courses/_gradebook_cell.html",
        {"url": milestone.url, "mark": milestone.mark, "label": milestone.state_label},
        state=str(milestone.state),
        is_submitted=milestone.progress is not None,
        is_overdue=milestone.is_overdue and not row.enrolment.left_at,
        is_late=milestone.is_late,
        is_altered=milestone.is_altered,
        is_extended=milestone.is_extended and milestone.is_owed,
    )
