"""Asking an author before an edit that a guard warns of."""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from calculators.projects.frame import frame_context
from calculators.projects.guards import MAY_ASK, Unconfirmed
from calculators.projects.sheets import revealed

CONFIRMED = "_confirmed"

Rest = ParamSpec("Rest")


def asks_first(
    view: Callable[Concatenate[HttpRequest, Rest], HttpResponse],
) -> Callable[Concatenate[HttpRequest, Rest], HttpResponse]:
    """Nothing is saved until the author agrees. The question carries all that was posted, to be posted again."""

    @wraps(view)
    def asking(request: HttpRequest, /, *args: Rest.args, **kwargs: Rest.kwargs) -> HttpResponse:
        token = MAY_ASK.set(CONFIRMED not in request.POST)
        try:
            return view(request, *args, **kwargs)
        except Unconfirmed as question:
            return _ask(request, question)
        finally:
            MAY_ASK.reset(token)

    return asking


def _ask(request: HttpRequest, question: Unconfirmed) -> HttpResponse:
    project = question.project
    posted = [(name, text) for name, texts in request.POST.lists() for text in texts if name != "csrfmiddlewaretoken"]
    context = {
        "warnings": question.warnings,
        "posted": posted,
        "confirmed": CONFIRMED,
        # Only the wizard's pages post a base, and only they are sure to open at the address that they post to.
        "back": request.path if "_base" in request.POST else project.get_absolute_url(),
    }
    context |= frame_context(request, project, "wizard", revealed(project))
    return render(request, "projects/consent.html", context, status=409)
