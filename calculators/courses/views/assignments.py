"""Setting an assignment, and its page."""

from datetime import timedelta
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from calculators.courses import workflow
from calculators.courses.access import taught_assignment, taught_course
from calculators.courses.forms.inputs import AssignmentForm
from calculators.courses.models import Assignment, State
from calculators.courses.variants import listing, storing
from calculators.courses.variants.brief import STAGES
from calculators.courses.views.common import action, paged
from calculators.courses.wording import said
from calculators.methods import all_methods, methods_by_group
from calculators.methods.drive.quantities import MOST_STAGES
from calculators.methods.drive.stages import COUPLING, stage_options
from calculators.projects.views.home import GROUPS
from standards.snapshot import current_tables

USUAL_TERM = timedelta(days=14)
USUAL_STAGES = ("v-belt", "helical", COUPLING)


def _stage_labels() -> dict[str, str]:
    return {option.code: said(option.label) for option in stage_options(current_tables())}


def terms(assignment: Assignment) -> dict[str, Any]:
    """What templates/courses/_terms.html shows."""
    labels = _stage_labels()
    return {
        "assignment": assignment,
        "stages": [labels.get(kind, kind) for kind in assignment.stage_types],
        "fixed": listing.pairs(assignment.brief(), assignment.fixed) if assignment.fixed else [],
    }


def new_assignment(request: HttpRequest, pk: int) -> HttpResponse:
    """The method, and a drive's stages, are chosen first and kept in the address: they decide the form's fields."""
    course, labels = taught_course(request, pk), _stage_labels()
    method = all_methods().get(request.GET.get("method", ""))
    stages = [kind for kind in request.GET.getlist("stage") if kind in labels][:MOST_STAGES]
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
            "stage_labels": labels,
            "slots": [*USUAL_STAGES, *[""] * (MOST_STAGES - len(USUAL_STAGES))],
        }
        return render(request, "courses/choose_method.html", context)
    assignment = Assignment(
        course=course,
        method_key=method.key,
        title=said(method.title)[:150],
        due_at=(timezone.localtime() + USUAL_TERM).replace(hour=23, minute=59, second=0, microsecond=0),
        fixed={STAGES: [{"type": kind} for kind in stages]} if STAGES in method.quantities else {},
    )
    return _edit(request, assignment, is_begun=False)


def edit_assignment(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    return _edit(request, assignment, is_begun=assignment.works.exclude(state=State.ASSIGNED).exists())


def _edit(request: HttpRequest, assignment: Assignment, is_begun: bool) -> HttpResponse:
    is_new, before = assignment.pk is None, assignment.common_inputs
    context = terms(assignment)
    form = AssignmentForm(request.POST if request.method == "POST" else None, instance=assignment, is_begun=is_begun)
    if not form.is_valid():
        return render(request, "courses/edit_assignment.html", context | {"course": assignment.course, "form": form})
    form.save()
    if assignment.common_inputs != before:
        storing.recheck(assignment)
    return redirect("courses:add_variants" if is_new else "courses:assignment", assignment.pk)


def assignment(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    brief = assignment.brief()
    page = paged(request, assignment.variants.select_related("work__enrolment__student", "work__enrolment__group"))
    keys = listing.columns(brief, [variant.inputs for variant in page])
    for variant in page:
        if hasattr(variant, "work"):
            variant.work.assignment = assignment
    waiting, free = list(storing.waiting(assignment).select_related("group")), assignment.variants.filter(work=None)
    context = {
        "course": assignment.course,
        "page_obj": page,
        "heads": listing.heads(brief, keys),
        "rows": [(variant, listing.cells(brief, keys, variant.inputs)) for variant in page],
        "waiting": waiting,
        "free": list(free.values_list("number", flat=True)),
    }
    return render(request, "courses/assignment.html", context | terms(assignment))


@action
def delete_assignment(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    workflow.delete_assignment(assignment)
    messages.success(request, _("The assignment is deleted."))
    return redirect(assignment.course)
