"""Adding variants, always through a preview, and handing them out."""

from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from calculators.courses import gradebook, workflow
from calculators.courses.access import taught_assignment, user_of
from calculators.courses.forms.inputs import RangesForm
from calculators.courses.models import Assignment, State
from calculators.courses.refusal import Refusal
from calculators.courses.review_queue import as_id
from calculators.courses.roster import full_name
from calculators.courses.variants import MAX_VARIANTS, Draft, listing, storing
from calculators.courses.variants.cells import MAX_FILE_BYTES
from calculators.courses.variants.generating import generate
from calculators.courses.variants.importing import read_variants
from calculators.courses.variants.ranges import stage_type
from calculators.courses.views.common import action
from calculators.courses.wording import said
from calculators.projects.exports import attachment

USUAL_COUNT = 30


@transaction.non_atomic_requests
def add_variants(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    brief, source = assignment.brief(), request.POST.get("source")
    lacking = storing.waiting(assignment).count() - assignment.variants.filter(work=None).count()
    initial = {"count": min(lacking, MAX_VARIANTS) if lacking > 0 else USUAL_COUNT}
    form = RangesForm(brief, request.POST if source == "ranges" else None, initial=initial)
    context: dict[str, Any] = {"course": assignment.course, "assignment": assignment, "form": form, "source": source}
    try:
        if source == "file":
            if "file" not in request.FILES:
                raise Refusal(_("Choose a CSV or XLSX file."))
            content = request.FILES.getlist("file")[0].read(MAX_FILE_BYTES + 1)
            drafts, remarks = read_variants(content, brief, storing.roster(assignment), storing.numbers(assignment))
            context |= _preview(assignment, drafts) | {"remarks": remarks}
        elif form.is_valid():
            existing = assignment.variants.values_list("inputs", flat=True)
            context |= _preview(assignment, generate(brief, form.values, form.cleaned_data["count"], existing))
    except Refusal as refusal:
        context["errors"] = refusal.args
    context |= {
        "derives_torque": stage_type(brief) is not None,
        "most": MAX_VARIANTS,
        "megabytes": MAX_FILE_BYTES >> 20,
    }
    return render(request, "courses/add_variants.html", context)


def _preview(assignment: Assignment, drafts: list[Draft]) -> dict[str, Any]:
    storing.number_drafts(assignment, drafts)
    brief = assignment.brief()
    keys = listing.columns(brief, [draft.inputs for draft in drafts])
    names = {enrolment.pk: full_name(enrolment.student) for enrolment in storing.waiting(assignment)}
    first_with: dict[str, int | None] = {}
    return {
        "heads": listing.heads(brief, keys),
        "rows": [
            {
                "draft": draft,
                "cells": listing.cells(brief, keys, draft.inputs),
                "student": names.get(draft.student or 0, ""),
                "first": first_with.setdefault(repr(sorted(draft.inputs.items())), draft.number),
            }
            for draft in drafts
        ],
        "failing": sum(not draft.passes for draft in drafts),
        "packed": storing.pack(assignment, drafts),
    }


@action
def save_variants(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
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
    brief = assignment.brief()
    example = {key: value for key, value in brief.example.inputs.items() if key in brief.keys("given")}
    variants = list(assignment.variants.values_list("number", "inputs")) or [(1, example)]
    keys = listing.columns(brief, [inputs for _number, inputs in variants])
    head = [f"{key}, {said(unit)}" if (unit := brief.quantity(key).info.unit) else key for key in keys]
    lines = [[number, *(_cell(inputs.get(key, "")) for key in keys)] for number, inputs in variants]
    content = gradebook.as_xlsx([[_("Variant no."), *head], *lines], _("Variants"))
    return attachment(content, assignment.title, "xlsx", gradebook.XLSX)


def _cell(value: Any) -> Any:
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
