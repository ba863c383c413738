"""Adding variants, always through a preview, and handing them out."""

from dataclasses import replace
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from calculators.courses import gradebook, workflow
from calculators.courses.access import taught_assignment, user_of
from calculators.courses.forms.inputs import RangesForm
from calculators.courses.models import Assignment, State
from calculators.courses.refusal import Refusal
from calculators.courses.review_queue import as_id
from calculators.courses.variants import MAX_VARIANTS, Draft, listing, preview, storing
from calculators.courses.variants.files import MAX_FILE_BYTES, read_grids
from calculators.courses.variants.files.cells import Grid
from calculators.courses.variants.generating import TIME_LIMIT_SECONDS, generate
from calculators.courses.variants.importing.answers import Answers
from calculators.courses.variants.importing.reading import read_variants
from calculators.courses.variants.shafts import stage_type
from calculators.courses.views.common import action
from calculators.courses.wording import said
from calculators.engine import Quantity, Rows
from calculators.projects.exports import attachment

USUAL_COUNT = 30


@transaction.non_atomic_requests
def add_variants(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    source, schemes = request.POST.get("source"), assignment.scheme_list
    lacking = storing.waiting(assignment).count() - assignment.variants.filter(work=None).count()
    initial = {"count": min(lacking, MAX_VARIANTS) if lacking > 0 else USUAL_COUNT}
    form = RangesForm(assignment.brief(), request.POST if source == "ranges" else None, initial=initial)
    context: dict[str, Any] = {
        "course": assignment.course,
        "assignment": assignment,
        "form": form,
        "schemes": schemes if len(schemes) > 1 else (),
        "chosen_scheme": as_id(request.POST.get("scheme")),
        "derives_torque": stage_type(assignment.brief()) is not None,
        "most": MAX_VARIANTS,
        "megabytes": MAX_FILE_BYTES >> 20,
        "pasted": request.POST.get("pasted", ""),
    }
    try:
        if form.is_valid():
            context |= _generated(assignment, form, context["chosen_scheme"])
        elif request.method == "POST" and source != "ranges":
            context |= _read(assignment, _grids(request), preview.answers_in(request.POST))
    except Refusal as refusal:
        context["errors"] = refusal.args
    return render(request, "courses/add_variants.html", context)


def _generated(assignment: Assignment, form: RangesForm, chosen: int | None) -> dict[str, Any]:
    """For the chosen scheme, or shared evenly among all."""
    schemes = [each.number for each in assignment.scheme_list]
    schemes, count = [chosen] if chosen in schemes else schemes, form.cleaned_data["count"]
    drafts: list[Draft] = []
    for place, scheme in enumerate(schemes[:count]):
        existing = assignment.variants.filter(scheme=scheme).values_list("inputs", flat=True)
        share, seconds = len(range(place, count, len(schemes))), TIME_LIMIT_SECONDS / len(schemes)
        made = generate(assignment.brief(scheme), form.values, share, existing, seconds=seconds)
        drafts += [replace(draft, scheme=scheme) for draft in made]
    late = _("There was time for %(found)d of the %(count)d variants. Add these, and generate the rest.")
    remarks = [late % {"found": len(drafts), "count": count}] if len(drafts) < count else []
    return preview.variants_preview(assignment, drafts) | {"remarks": remarks}


def _grids(request: HttpRequest) -> list[Grid]:
    if "grids" in request.POST:
        return storing.unpack_grids(request.POST["grids"])
    if "file" in request.FILES:
        return read_grids(request.FILES.getlist("file")[0].read(MAX_FILE_BYTES + 1))
    if pasted := request.POST.get("pasted", "").rstrip():
        return read_grids(pasted.encode("utf-8-sig"))
    raise Refusal(_("Choose a file, or paste a table."))


def _read(assignment: Assignment, grids: list[Grid], answers: Answers) -> dict[str, Any]:
    schemes = assignment.scheme_list
    reading = read_variants(
        grids,
        [assignment.brief(scheme.number) for scheme in schemes],
        answers,
        schemes=[scheme.title for scheme in schemes],
        students=storing.roster(assignment),
        taken=storing.numbers(assignment),
    )
    return {
        "read": preview.TablesPreview(reading, answers, has_schemes=len(schemes) > 1),
        "grids": storing.pack_grids(grids),
        "questions": reading.questions,
        "remarks": reading.remarks,
        **(preview.variants_preview(assignment, reading.drafts) if reading.drafts else {}),
    }


@transaction.non_atomic_requests
@require_POST
def save_variants(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    if "grids" in request.POST and request.POST.get("shown") != preview.fingerprint(preview.answers_in(request.POST)):
        messages.warning(request, _("You have changed how the table is read. Check the variants again, and add them."))
        return add_variants(request, pk)
    try:
        with transaction.atomic():
            added = storing.add_packed(assignment, request.POST.get("packed", ""), user_of(request))
        messages.success(request, _("Variants added: %(count)d.") % {"count": added})
    except Refusal as refusal:
        messages.error(request, refusal.args[0])
    return redirect(assignment)


def export_variants(request: HttpRequest, pk: int) -> HttpResponse:
    """In the form that the import reads. With no variants yet it is a sample that holds the book's example."""
    assignment = taught_assignment(request, pk)
    brief, has_schemes = assignment.brief(), len(assignment.scheme_list) > 1
    example = {key: value for key, value in brief.example.inputs.items() if key in brief.keys("given")}
    variants = list(assignment.variants.values_list("number", "scheme", "inputs")) or [(1, 1, example)]
    quantities = list(map(brief.quantity, listing.columns(brief, [inputs for *_numbers, inputs in variants])))
    head = [f"{each.key}, {said(each.info.unit)}" if each.unit else each.key for each in quantities]
    lines = [
        [number, *[scheme] * has_schemes, *(_cell(each, inputs.get(each.key, "")) for each in quantities)]
        for number, scheme, inputs in variants
    ]
    content = gradebook.as_xlsx([[_("Variant no."), *[_("Scheme")] * has_schemes, *head], *lines], _("Variants"))
    return attachment(content, assignment.title, "xlsx", gradebook.XLSX)


def _cell(quantity: Quantity, value: Any) -> Any:
    if isinstance(quantity, Rows) and value:
        return listing.as_typed(quantity, value)
    return said(value) if isinstance(value, bool | list | tuple) else value


@action
def hand_out(request: HttpRequest, pk: int) -> HttpResponse:
    """One chosen variant to one student, or else the free ones to all who have none, in the order of the list."""
    assignment = taught_assignment(request, pk)
    workflow.lock_assignment(assignment)
    students, free = storing.waiting(assignment), assignment.variants.filter(work=None)
    if "student" in request.POST:
        students = students.filter(pk=as_id(request.POST["student"]) or 0)
        free = free.filter(number=as_id(request.POST.get("number")) or 0)
    else:
        free = free.filter(awaits="")
    pairs = list(zip(students, free, strict=False))
    for enrolment, variant in pairs:
        workflow.hand_out(assignment, enrolment, user_of(request), variant)
    messages.success(request, _("Variants handed out: %(count)d.") % {"count": len(pairs)})
    return redirect(assignment)


@action
def remove_variants(request: HttpRequest, pk: int) -> HttpResponse:
    """Takes back one variant that its student has not opened, deletes one that is free, or deletes all the free."""
    assignment = taught_assignment(request, pk)
    workflow.lock_assignment(assignment)
    free = assignment.variants.filter(work=None)
    if "take_back" in request.POST:
        assignment.works.filter(pk=as_id(request.POST["take_back"]) or 0, state=State.ASSIGNED).delete()
    elif "delete" in request.POST:
        free.filter(pk=as_id(request.POST["delete"]) or 0).delete()
    elif "delete_free" in request.POST:
        free.delete()
    return redirect(assignment)
