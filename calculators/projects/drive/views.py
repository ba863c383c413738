"""The pages and actions of a whole drive."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.safestring import mark_safe
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from calculators.methods.drive.whole import DRIVE
from calculators.projects import heavy
from calculators.projects.access import get_project
from calculators.projects.drive import actions
from calculators.projects.drive.arranging import Order, Refused, new_order, rearrange
from calculators.projects.drive.drafts import FIXED_STAGES, DriveDraft, StageDraft, stage_drafts
from calculators.projects.drive.overview import overview
from calculators.projects.editing import StaleEdit
from calculators.projects.frame import frame_context
from calculators.projects.search.views import search_page
from calculators.projects.sheets import revealed, sheet_for
from calculators.projects.verify.views import verify_page
from calculators.projects.views.library import within_limits
from calculators.projects.wizard import progress
from calculators.projects.wizard.view import wizard_page


class _Unreached(Exception):
    """The stage is not at this place any more, or the drive's calculation stops before it."""


def _drive(request: HttpRequest, pk: UUID) -> DriveDraft:
    project = get_project(request, pk)
    if project.method != DRIVE.key:
        raise Http404
    drive = DriveDraft(project)
    # A file may leave a stage out of the verdict; on these pages every stage counts.
    drive.whole_sheet = revealed(project, sheet_for(project, DRIVE.begun(project.inputs)))
    return drive


@require_safe
@never_cache
def stages(request: HttpRequest, pk: UUID) -> HttpResponse:
    drive = _drive(request, pk)
    context = {
        "scheme": mark_safe(drive.scheme()),
        "wizard_url": drive.page_url(progress.first_blocked_page(drive) or DRIVE.pages[0].key),
        "is_concealed": actions.is_concealed(drive),
        "pdf_url": reverse("projects:export", args=[pk, "pdf"]),
        "docx_url": reverse("projects:export", args=[pk, "docx"]),
    }
    context |= overview(drive) | frame_context(request, drive.project, "stages", drive.whole_sheet)
    return render(request, "drive/overview.html", context)


@require_POST
def arrange(request: HttpRequest, pk: UUID) -> HttpResponse:
    drive = _drive(request, pk)
    types, page = [stage.type for stage in drive.stages], drive.page_url("stages")
    try:
        if FIXED_STAGES in drive.locked:
            raise Refused(_("The stages are set by your assignment."))
        if request.POST.get("shown") != " ".join(types):
            raise StaleEdit
        order = new_order(types, request.POST)
        if order != list(range(1, len(types) + 1)):
            rearrange(drive, order)
        return redirect(f"{page}?focus={_focus(request.POST.get('change', ''), order)}")
    except Refused as refusal:
        messages.error(request, str(refusal))
    except StaleEdit:
        messages.warning(request, _("The stages were changed in another tab. This is the list as it is now."))
    return redirect(page)


def _focus(change: str, order: Order) -> str:
    """The control that the keyboard goes on from: the same button of a stage that has moved, while it can move."""
    verb, _colon, target = change.partition(":")
    number = next((number for number, each in enumerate(order, 1) if str(each) == target), None)
    if number is None or verb not in ("up", "down"):
        return "add" if verb in ("add", "remove") else ""
    return f"{'down' if number == 1 else 'up' if number == len(order) else verb}-{number}"


@transaction.non_atomic_requests
@require_POST
def refine(request: HttpRequest, pk: UUID, action: Callable[[DriveDraft], actions.Outcome]) -> HttpResponse:
    drive = _drive(request, pk)
    try:
        if actions.is_concealed(drive):
            messages.info(request, _("This is a practice assignment: work out its key results first."))
        else:
            messages.add_message(request, *action(drive))
    except StaleEdit:
        messages.warning(request, _("The project was changed meanwhile, so nothing was done. Try again."))
    except heavy.Busy:
        messages.warning(request, _("The server is busy. Press the button again in a few seconds."))
    except heavy.Overrun:
        messages.warning(request, _("No design was found in time. Give some stages their ratios, and try again."))
    return redirect(drive.result_url())


@transaction.non_atomic_requests
@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@within_limits
def stage(request: HttpRequest, pk: UUID, number: int, method: str, page: str = "", tool: str = "") -> HttpResponse:
    """A page of a stage's wizard, or one of its tools. The address names the method too, as stages are reordered."""

    def load() -> StageDraft:
        found = [each for each in stage_drafts(_drive(request, pk)) if (each.stage, each.type) == (number, method)]
        if not found:
            raise _Unreached
        return found[0]

    tools: dict[str, Any] = {"search": search_page, "verify": verify_page}
    try:
        response: HttpResponse = tools[tool](request, load()) if tool else wizard_page(request, load, page)
        return response
    except _Unreached:
        messages.warning(request, _("That stage has moved, or the drive’s calculation does not reach it yet."))
        return redirect("projects:stages", pk)
