"""An assignment's dates for single groups and students."""

from datetime import datetime
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from calculators.courses import schedule
from calculators.courses.access import taught_assignment
from calculators.courses.forms.dates import ExtensionForm, GroupDatesForm
from calculators.courses.models import Assignment


def dates(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk, to_change=request.method == "POST")
    change = request.POST.get("change")
    with timezone.override(assignment.course.zone):
        by_group = GroupDatesForm(request.POST if change == "groups" else None, assignment)
        extension = ExtensionForm(request.POST if change == "extend" else None, assignment, initial=request.GET.dict())
        if by_group.is_valid():
            assignment.group_dates = by_group.dates
        elif extension.is_valid():
            answers = extension.cleaned_data
            assignment.extensions.setdefault(str(answers["student"].pk), {})[answers["part"]] = answers[
                "until"
            ].isoformat()
        elif change == "withdraw":
            assignment.extensions.get(request.POST.get("student"), {}).pop(request.POST.get("part"), None)
        else:
            context = {"course": assignment.course, "assignment": assignment, "extensions": _extensions(assignment)}
            return render(request, "courses/dates.html", context | {"by_group": by_group, "extension": extension})
    assignment.save(update_fields=["group_dates", "extensions"])
    messages.success(request, _("The dates are saved."))
    return redirect("courses:dates", pk)


def _extensions(assignment: Assignment) -> list[dict[str, Any]]:
    enrolments = assignment.course.enrolments.filter(pk__in=list(assignment.extensions))
    return [
        {"enrolment": enrolment, "milestone": milestone, "until": datetime.fromisoformat(until)}
        for enrolment in enrolments.select_related("student", "group")
        for milestone in schedule.milestones(assignment)
        if (until := assignment.extensions[str(enrolment.pk)].get(milestone.part))
    ]
