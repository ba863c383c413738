"""The list of projects, and what is done to a project as a whole."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from calculators.engine import translate
from calculators.methods import all_methods
from calculators.projects import limits
from calculators.projects.access import get_project, own_projects
from calculators.projects.consent import asks_first
from calculators.projects.editing import StaleEdit, TooManyProjects, copy_project, renew_status, undo_change
from calculators.projects.models import fold_title
from calculators.projects.sheets import is_concealed, language

PER_PAGE = 20
SEARCH_WORDS = 8
_LISTED = ("title", "method", "status", "judged_by", "updated_at", "share_token")


def within_limits(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """For a view that may start a project."""

    @wraps(view)
    def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        try:
            return view(request, *args, **kwargs)
        except TooManyProjects as error:
            context = {"heading": _("The project cannot be saved"), "explanation": str(error)}
            return render(request, "error.html", context, status=429)

    return guarded


@require_safe
def project_list(request: HttpRequest) -> HttpResponse:
    in_bin, query = "deleted" in request.GET, request.GET.get("q", "")[: limits.TITLE_LENGTH]
    titles = {key: translate(method.title, language()) for key, method in all_methods().items()}
    projects = own_projects(request, deleted=in_bin).only(*_LISTED)
    for word in fold_title(query).split()[:SEARCH_WORDS]:
        methods = [key for key, title in titles.items() if word in fold_title(title)]
        projects = projects.filter(Q(folded_title__contains=word) | Q(method__in=methods))
    page = Paginator(projects.order_by("-updated_at"), PER_PAGE).get_page(request.GET.get("page"))
    for project in page:
        renew_status(project)
    deleted, undoable = own_projects(request, deleted=True), _uuid(request.GET.get("undo", ""))
    context = {
        "page_obj": page,
        "rows": [(project, titles.get(project.method, project.method)) for project in page],
        "query": query,
        "in_bin": in_bin,
        "has_deleted": deleted.exists(),
        "just_deleted": undoable and deleted.filter(pk=undoable).only("title", "method").first(),
        "days": (limits.DELETED_PROJECT_LIFE if in_bin else limits.GUEST_DRAFT_LIFE).days,
    }
    return render(request, "projects/list.html", context)


@require_POST
@within_limits
def duplicate(request: HttpRequest, pk: UUID) -> HttpResponse:
    project = get_project(request, pk)
    if is_concealed(project):  # a copy would show the results that are still being asked for
        messages.error(request, _("Work out all the practice results first; then the project can be copied."))
        return redirect(project)
    copy = copy_project(request, project, project.inputs)
    messages.success(request, _("This is the copy. The original is unchanged."))
    return redirect(copy)


@require_POST
def delete(request: HttpRequest, pk: UUID) -> HttpResponse:
    get_project(request, pk).store(deleted_at=timezone.now())
    return redirect(f"{reverse('projects:list')}?undo={pk}")


@require_POST
def restore(request: HttpRequest, pk: UUID) -> HttpResponse:
    project = get_project(request, pk, deleted=True)
    project.store(deleted_at=None, updated_at=timezone.now())
    messages.success(request, _("“%(title)s” is back among your projects.") % {"title": project.name})
    return redirect("projects:list")


@require_POST
@asks_first
def undo(request: HttpRequest, pk: UUID) -> HttpResponse:
    project = get_project(request, pk)
    try:
        if request.POST.get("version") != str(project.version):
            raise StaleEdit
        undo_change(project, version=project.version)
        messages.success(request, _("The earlier values are back."))
    except StaleEdit:
        messages.warning(request, _("The project has changed since then, so nothing was undone."))
    back = request.POST.get("next", "")
    return redirect(back if back.startswith("/") and url_has_allowed_host_and_scheme(back, None) else project)


def _uuid(text: str) -> UUID | None:
    try:
        return UUID(text)
    except ValueError:
        return None
