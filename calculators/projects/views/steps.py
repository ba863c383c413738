"""The ways into the wizard."""

from uuid import UUID

from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_safe

from calculators.projects.access import get_project
from calculators.projects.editing import new_project
from calculators.projects.sheets import get_method
from calculators.projects.views.library import within_limits
from calculators.projects.wizard.drafts import Draft
from calculators.projects.wizard.example import first_inputs
from calculators.projects.wizard.view import wizard_page
from standards.snapshot import current_tables


@transaction.non_atomic_requests
@require_http_methods(["GET", "HEAD", "POST"])
@within_limits
def new(request: HttpRequest, method: str) -> HttpResponse:
    """The first page of a project that is made only when something is entered."""
    chosen = get_method(method)
    inputs = first_inputs(chosen, current_tables())
    return wizard_page(request, lambda: Draft(new_project(method, inputs=inputs)), chosen.pages[0].key)


@transaction.non_atomic_requests
@require_http_methods(["GET", "HEAD", "POST"])
@within_limits
def step(request: HttpRequest, pk: UUID, page: str) -> HttpResponse:
    return wizard_page(request, lambda: Draft(get_project(request, pk)), page)


@require_safe
def first_step(request: HttpRequest, pk: UUID) -> HttpResponse:
    draft = Draft(get_project(request, pk))
    return redirect(draft.page_url(draft.method.pages[0].key))


@require_safe
def reopen(request: HttpRequest, pk: UUID) -> HttpResponse:
    """Where the author left off; a project that has not been through the wizard opens at its start."""
    draft = Draft(get_project(request, pk))
    page, pages = draft.project.page, [each.key for each in draft.method.pages]
    if page == Draft.SHEET:
        return redirect(draft.result_url())
    return redirect(draft.page_url(page if page in pages else pages[0]))
