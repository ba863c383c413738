"""The administrator's page, and the invitation that an instructor-to-be opens."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from calculators.courses import roster
from calculators.courses.access import require_administrator, user_of
from calculators.courses.forms.people import InvitationForm, LoginNameForm
from calculators.courses.models import Instructor, Invitation
from calculators.courses.printouts import site_url
from calculators.courses.views.common import action, cleaned, paged
from calculators.web.errors import refusal


def instructors(request: HttpRequest) -> HttpResponse:
    require_administrator(request)
    appointed = Instructor.objects.select_related("user").order_by("user__last_name", "pk")
    invitations = roster.open_invitations().order_by("-pk")
    context = {"page_obj": paged(request, appointed), "invitations": invitations, "site": site_url(request)}
    return render(request, "courses/instructors.html", context)


@action
def appoint(request: HttpRequest) -> HttpResponse:
    administrator = require_administrator(request)
    user = roster.account_named(cleaned(LoginNameForm(request.POST))["login"])
    roster.appoint(user, administrator)
    messages.success(request, _("%(name)s is now an instructor.") % {"name": roster.full_name(user)})
    return redirect("courses:instructors")


@action
def dismiss(request: HttpRequest, pk: int) -> HttpResponse:
    require_administrator(request)
    instructor = get_object_or_404(Instructor, pk=pk)
    instructor.user.courses_taught.clear()
    instructor.delete()
    return redirect("courses:instructors")


@action
def invite(request: HttpRequest) -> HttpResponse:
    administrator = require_administrator(request)
    Invitation.objects.create(created_by=administrator, **cleaned(InvitationForm(request.POST)))
    return redirect("courses:instructors")


@action
def revoke_invitation(request: HttpRequest, pk: int) -> HttpResponse:
    require_administrator(request)
    Invitation.objects.filter(pk=pk).delete()
    return redirect("courses:instructors")


def invitation(request: HttpRequest, token: str) -> HttpResponse:
    found = roster.open_invitations().filter(token=token).first()
    if found is None:
        explanation = _("It has been used or revoked, or has expired. Ask the administrator for a new one.")
        return refusal(404, _("The invitation is not valid"), explanation)
    if request.method == "POST":
        return _accept(request, found=found)
    return render(request, "courses/invitation.html")


@action
def _accept(request: HttpRequest, found: Invitation) -> HttpResponse:
    roster.accept_invitation(found, user_of(request))
    messages.success(request, _("You are now an instructor. Begin by creating a course."))
    return redirect("courses:home")
