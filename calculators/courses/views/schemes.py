"""The schemes of drive that an assignment sets."""

from django.db.models import Count
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from calculators.courses import schemes
from calculators.courses.access import taught_assignment
from calculators.courses.forms.people import SchemeTitleForm
from calculators.courses.models import REDUCER, Assignment
from calculators.courses.refusal import Refusal
from calculators.courses.review_queue import as_id
from calculators.courses.views.assignments import chosen_stages, stage_choices
from calculators.courses.views.common import cleaned


def scheme_list(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk, to_change=request.method == "POST")
    if not assignment.stage_types:
        raise Http404
    context = stage_choices()
    if request.method == "POST":
        try:
            _change(request, assignment)
            return redirect("courses:schemes", pk)
        except Refusal as refusal:
            context["errors"] = refusal.args
            if "stage" in request.POST:
                context |= {"slots": request.POST.getlist("stage")[: len(context["slots"])], "typed": request.POST}
    counts = dict(assignment.variants.order_by().values_list("scheme").annotate(Count("pk")))
    context["rows"] = [
        {
            "scheme": each,
            "name": schemes.name_of(each),
            "chain": schemes.chain_of(each),
            "variants": counts.get(each.number, 0),
            "lacks_reducer": REDUCER in each.fixed and not schemes.housed_families(each.stage_types),
        }
        for each in assignment.scheme_list
    ]
    return render(request, "courses/schemes.html", context | {"course": assignment.course, "assignment": assignment})


def _change(request: HttpRequest, assignment: Assignment) -> None:
    title, numbers = cleaned(SchemeTitleForm(request.POST))["title"], range(1, len(assignment.scheme_list) + 1)
    if "stage" in request.POST:
        schemes.add(assignment, chosen_stages(request.POST), title, "coaxial" in request.POST)
    elif (number := as_id(request.POST.get("rename")) or 0) in numbers:
        schemes.rename(assignment, number, title)
    elif (number := as_id(request.POST.get("remove")) or 0) in numbers:
        schemes.remove(assignment, number)
