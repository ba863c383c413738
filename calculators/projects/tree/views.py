"""The overview of a project's tree, the actions on all of it, and the way into each of its parts."""

from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from calculators.projects.access import get_project
from calculators.projects.consent import asks_first
from calculators.projects.editing import StaleEdit
from calculators.projects.frame import frame_context
from calculators.projects.search.views import search_page
from calculators.projects.sheets import is_concealed, language
from calculators.projects.tree.arranging import Refused, rearrange
from calculators.projects.tree.overview import overview_of
from calculators.projects.verify.views import verify_page
from calculators.projects.views.library import within_limits
from calculators.projects.wizard import progress
from calculators.projects.wizard.drafts import Draft, Unreached, designed_inputs, has_tree
from calculators.projects.wizard.parts import switches
from calculators.projects.wizard.view import wizard_page


def _top(request: HttpRequest, pk: UUID) -> Draft:
    draft = Draft(get_project(request, pk))
    if not has_tree(draft.project, draft.sheet):
        raise Http404
    return draft


@require_safe
@never_cache
def overview(request: HttpRequest, pk: UUID) -> HttpResponse:
    top = _top(request, pk)
    context = {
        "wizard_url": progress.opening_url(top),
        "is_concealed": is_concealed(top.project),
        "switches": switches(top, language()),
        "pdf_url": reverse("projects:export", args=[pk, "pdf"]),
        "docx_url": reverse("projects:export", args=[pk, "docx"]),
    }
    context |= overview_of(top, language()) | frame_context(request, top.project, "stages", top.sheet)
    return render(request, "projects/tree/overview.html", context)


@require_POST
def arrange(request: HttpRequest, pk: UUID) -> HttpResponse:
    top = _top(request, pk)
    try:
        rearrange(top, request.POST)
    except Refused as refusal:
        messages.error(request, str(refusal))
    except StaleEdit:
        messages.warning(request, _("The stages were changed in another tab. This is the list as it is now."))
    return redirect(top.page_url("stages"))


@transaction.non_atomic_requests
@require_POST
@asks_first
def design_everything(request: HttpRequest, pk: UUID) -> HttpResponse:
    top = _top(request, pk)
    project = top.project
    if is_concealed(project):
        messages.info(request, _("This is a practice assignment: work out its key results first."))
        return redirect(top.result_url())
    try:
        # After a second press, what there is to undo stays.
        if designed_inputs(project, project.inputs) != project.inputs:
            top.save(top.inputs, undoable=True, design=True)
    except StaleEdit:
        messages.warning(request, _("The project was changed meanwhile, so nothing was done. Try again."))
        return redirect(top.result_url())
    if top.sheet.status == "pass":
        messages.success(request, _("The drive is designed, and every stage passes."))
    elif top.sheet.parts:
        messages.warning(request, _("No passing design was found with the values that you set. See what fails below."))
    else:
        messages.warning(request, _("Finish the drive’s own calculation first: its stages take their data from it."))
    return redirect(top.result_url())


@transaction.non_atomic_requests
@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@within_limits
def part(request: HttpRequest, pk: UUID, path: str, method: str, page: str = "", tool: str = "") -> HttpResponse:
    """A page of a part's wizard, or one of its tools."""

    def load() -> Draft:
        draft = Draft(get_project(request, pk), path)
        if draft.outline.method != method:
            raise Unreached
        return draft

    try:
        if tool:
            return (search_page if tool == "search" else verify_page)(request, load())
        return wizard_page(request, load, page)
    except Unreached:
        top = Draft(get_project(request, pk))
        if not has_tree(top.project, top.whole_sheet):
            raise Http404 from None
        messages.warning(request, _("That stage has moved, or the drive’s calculation does not reach it yet."))
        return redirect("projects:stages", pk)
