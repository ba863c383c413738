from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib import messages
from django.core.paginator import Page, Paginator
from django.db import transaction
from django.forms import BaseForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST

from calculators.courses.refusal import Refusal

PAGE_SIZE = 50


def paged(request: HttpRequest, items: Any) -> Page[Any]:
    return Paginator(items, PAGE_SIZE).get_page(request.GET.get("page"))


def problems(form: BaseForm) -> list[str]:
    return [f"{field.label}: {error}" for field in form for error in field.errors]


def cleaned(form: BaseForm) -> dict[str, Any]:
    """For the one-line forms that sit on other pages."""
    if not form.is_valid():
        raise Refusal(*problems(form))
    return form.cleaned_data


def back(request: HttpRequest, otherwise: Any = "courses:home") -> HttpResponse:
    origin = request.headers.get("Referer", "")
    is_ours = origin.startswith(("http://", "https://")) and url_has_allowed_host_and_scheme(origin, request.get_host())
    return redirect(origin if is_ours else otherwise)


def action(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """A button's view. A refusal undoes all it has written, and is shown on the page that the button was on."""

    @require_POST
    @wraps(view)
    def guarded(request: HttpRequest, **kwargs: Any) -> HttpResponse:
        try:
            with transaction.atomic():
                return view(request, **kwargs)
        except Refusal as refusal:
            messages.error(request, " ".join(refusal.args))
            return back(request)

    return guarded
