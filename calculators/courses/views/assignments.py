"""Setting an assignment, and its page."""

from contextlib import suppress
from datetime import timedelta
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import prefetch_related_objects
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from calculators.courses import schedule, schemes, workflow
from calculators.courses.access import taught_assignment, taught_course
from calculators.courses.forms.dates import TYPED_FORMAT, MomentField
from calculators.courses.forms.inputs import MILESTONE, AssignmentForm
from calculators.courses.models import REDUCER, Assignment, Part, State, Work
from calculators.courses.variants import listing, storing
from calculators.courses.variants.brief import STAGES, USUAL_STAGES
from calculators.courses.views.common import action, paged
from calculators.courses.wording import said
from calculators.methods import all_methods, methods_by_group
from calculators.methods.drive.quantities import MOST_STAGES
from calculators.methods.drive.stages import COUPLING
from calculators.projects.views.home import GROUPS

USUAL_TERM = timedelta(days=14)
PROJECT_TERM = timedelta(weeks=15)


def terms(assignment: Assignment, work: Work | None = None) -> dict[str, Any]:
    """What templates/courses/_terms.html shows: all the schemes, or only that of the work."""
    listed = [assignment.scheme(work.variant.scheme)] if work else assignment.scheme_list
    fixed = {key: value for key, value in (listed[0].fixed if work else assignment.fixed).items() if key != STAGES}
    return {
        "assignment": assignment,
        "schemes": [
            (schemes.name_of(each) if assignment.schemes else "", schemes.chain_of(each))
            for each in listed
            if each.stage_types
        ],
        "has_reducer": fixed.pop(REDUCER, None) is not None,
        "fixed": listing.pairs(assignment.brief(listed[0].number), fixed) if fixed else [],
    }


def stage_choices() -> dict[str, Any]:
    """What templates/courses/_stage_selects.html shows."""
    return {"stage_labels": schemes.stage_labels(), "slots": [*USUAL_STAGES, *[""] * (MOST_STAGES - len(USUAL_STAGES))]}


def chosen_stages(asked: QueryDict) -> list[str]:
    return [kind for kind in asked.getlist("stage") if kind in schemes.stage_labels()][:MOST_STAGES]


def new_assignment(request: HttpRequest, pk: int) -> HttpResponse:
    """The method, and a drive's stages, are chosen first and kept in the address: they decide the form's fields."""
    course = taught_course(request, pk)
    method = all_methods().get(request.GET.get("method", ""))
    stages = chosen_stages(request.GET)
    if method and STAGES in method.quantities and not set(stages) - {COUPLING}:
        messages.error(request, _("Choose at least one transmission for the drive."))
        method = None
    if method is None:
        families = dict(methods_by_group())
        drives = families.pop("drive")
        context = {
            "course": course,
            "families": [(GROUPS[key][0], methods) for key, methods in families.items()],
            "drives": drives,
        }
        return render(request, "courses/choose_method.html", context | stage_choices())
    is_drive, now = STAGES in method.quantities, timezone.localtime(timezone=course.zone)
    due_at = (now + (PROJECT_TERM if is_drive else USUAL_TERM)).replace(hour=23, minute=59, second=0, microsecond=0)
    assignment = Assignment(course=course, method_key=method.key, title=said(method.title)[:150], due_at=due_at)
    if is_drive:
        has_reducer = bool(schemes.housed_families(stages))
        assignment.fixed = {STAGES: [{"type": kind} for kind in stages]} | ({REDUCER: {}} if has_reducer else {})
        dates = schedule.usual_dates(has_reducer, now, due_at)
        assignment.milestones = {part: date.isoformat() for part, date in dates.items()}
    return _edit(request, assignment, is_begun=False)


def edit_assignment(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk, to_change=request.method == "POST")
    return _edit(request, assignment, is_begun=assignment.works.exclude(state=State.ASSIGNED).exists())


def _edit(request: HttpRequest, assignment: Assignment, is_begun: bool) -> HttpResponse:
    is_new, before = assignment.pk is None, assignment.common_inputs
    context = terms(assignment) | {"course": assignment.course}
    data = request.POST.copy() if request.method == "POST" else None
    with timezone.override(assignment.course.zone):
        if data and "spread" in data:
            _spread_milestones(data, has_reducer=REDUCER in (assignment.fixed if is_begun else data))
        form = AssignmentForm(data, instance=assignment, is_begun=is_begun)
        if not form.is_valid() or "spread" in request.POST:
            return render(request, "courses/edit_assignment.html", context | {"form": form})
    form.save()
    if assignment.common_inputs != before:
        storing.recheck(assignment)
    return redirect("courses:add_variants" if is_new else "courses:assignment", assignment.pk)


def _spread_milestones(data: QueryDict, has_reducer: bool) -> None:
    """Fills in the usual dates between today and the typed due date. The form says what is wrong with that one."""
    with suppress(ValidationError):
        due_at = timezone.localtime(MomentField().clean(data.get("due_at")))
        dates = schedule.usual_dates(has_reducer, timezone.now(), due_at)
        for part in Part.values:
            data[MILESTONE + part] = dates[part].strftime(TYPED_FORMAT) if part in dates else ""


def assignment(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    prefetch_related_objects([assignment], "groups")
    brief = assignment.brief()
    page = paged(request, assignment.variants.select_related("work__enrolment__student", "work__enrolment__group"))
    keys = listing.columns(brief, [variant.inputs for variant in page])
    standing = {variant.pk: schedule.foremost(variant.work, assignment) for variant in page if hasattr(variant, "work")}
    waiting, free = list(storing.waiting(assignment).select_related("group")), assignment.variants.filter(work=None)
    context = {
        "course": assignment.course,
        "page_obj": page,
        "heads": listing.heads(brief, keys),
        "rows": [(variant, listing.cells(brief, keys, variant.inputs), standing.get(variant.pk)) for variant in page],
        "milestones": schedule.milestones(assignment),
        "groups": [group for group in assignment.course.groups.all() if assignment.is_for(group.pk)],
        "waiting": waiting,
        "free": list(free.values_list("number", flat=True)),
        "open": free.filter(awaits="").count(),
    }
    return render(request, "courses/assignment.html", context | terms(assignment))


@action
def delete_assignment(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    workflow.delete_assignment(assignment)
    messages.success(request, _("The assignment is deleted."))
    return redirect(assignment.course)
