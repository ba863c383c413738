"""Pages that refuse a request before it reaches a view."""

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext as _


def refusal(status: int, heading: str, explanation: str) -> HttpResponse:
    return HttpResponse(render_to_string("error.html", {"heading": heading, "explanation": explanation}), status=status)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    return refusal(
        403,
        _("The form has expired"),
        _("You may have signed in or out in another tab, or cookies are off. Go back, reload the page and try again."),
    )
