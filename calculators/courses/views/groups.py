"""Groups, their join codes and their students."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from calculators.courses import roster
from calculators.courses.access import taught_course, taught_enrolment, taught_group, user_of
from calculators.courses.forms.people import GroupForm
from calculators.courses.models import Group
from calculators.courses.printouts import site_url
from calculators.courses.refusal import Refusal
from calculators.courses.review_queue import as_id
from calculators.courses.variants.storing import hand_out_awaited
from calculators.courses.views.common import action, back, cleaned, paged
from calculators.web.throttle import over_limit

GUESSES_PER_HOUR = 60


@action
def add_group(request: HttpRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    roster.add_group(course, cleaned(GroupForm(request.POST))["name"])
    return redirect(course)


def group(request: HttpRequest, pk: int) -> HttpResponse:
    group = taught_group(request, pk)
    context = {
        "course": group.course,
        "group": group,
        "groups": list(group.course.groups.all()),
        "page_obj": paged(request, group.enrolments.select_related("student")),
        "site": site_url(request),
    }
    return render(request, "courses/group.html", context)


@action
def change_group(request: HttpRequest, pk: int) -> HttpResponse:
    group, change = taught_group(request, pk), request.POST.get("change")
    if change == "delete":
        if group.enrolments.exists():
            raise Refusal(_("Move the students of the group to another one first."))
        # With its last group gone, an assignment would pass to the whole course.
        if assignment := group.assignments.first():
            raise Refusal(_("“%(title)s” is set to this group. Change its groups first.") % {"title": assignment})
        group.delete()
        return redirect(group.course)
    if change in ("renew", "revoke"):
        group.code = roster.new_code() if change == "renew" else None
    else:
        group.name = cleaned(GroupForm(request.POST))["name"]
    group.save()
    return redirect(group)


@action
def change_enrolment(request: HttpRequest, pk: int) -> HttpResponse:
    enrolment = taught_enrolment(request, pk)
    former = enrolment.group
    if "remove" in request.POST:
        roster.leave(enrolment, removed=True)
    else:
        roster.place(enrolment, get_object_or_404(enrolment.course.groups, pk=as_id(request.POST.get("group"))))
    return back(request, former)


def join(request: HttpRequest, code: str = "") -> HttpResponse:
    """Opening a link only asks; joining takes a press of the button."""
    typed = (code or request.GET.get("code", ""))[:200]
    if typed and over_limit(f"join {request.user.pk}", GUESSES_PER_HOUR, 3600):
        return render(request, "courses/join.html", {"typed": typed, "too_many": True}, status=429)
    found = roster.group_by_code(typed)
    if found and request.method == "POST":
        return _join(request, group=found)
    return render(
        request, "courses/join.html", {"typed": typed, "group": found}, status=404 if typed and not found else 200
    )


@action
def _join(request: HttpRequest, group: Group) -> HttpResponse:
    hand_out_awaited(roster.join(group, user_of(request)))
    messages.success(request, _("You have joined the course “%(title)s”.") % {"title": group.course.title})
    return redirect("courses:home")
