"""A link by which anyone may read a project's sheet, until its author revokes it."""

import secrets
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from calculators.projects.access import get_project
from calculators.projects.exports import sheet_download
from calculators.projects.models import Project
from calculators.projects.sheets import cover_for, language, revealed
from calculators.projects.wizard.progress import check_summary
from calculators.reports.html import sheet_html


@require_POST
def share(request: HttpRequest, pk: UUID) -> HttpResponse:
    project = get_project(request, pk)
    if not project.share_token:
        project.store(share_token=secrets.token_urlsafe(16))
    return redirect(reverse("projects:sheet", args=[pk]) + "#share")


@require_POST
def revoke(request: HttpRequest, pk: UUID) -> HttpResponse:
    get_project(request, pk).store(share_token=None)
    messages.success(request, _("The link to this project no longer works."))
    return redirect("projects:sheet", pk)


@require_safe
@never_cache
def shared(request: HttpRequest, token: str) -> HttpResponse:
    project = _shared_project(token)
    sheet, lang = revealed(project), language()
    context = {
        "title": project.name,
        "author": cover_for(project).author,
        "sheet": sheet_html(sheet, lang),
        "status": sheet.status,
        "checks": check_summary(sheet, lang),
        "pdf_url": reverse("projects:shared_export", args=[token, "pdf"]),
        "docx_url": reverse("projects:shared_export", args=[token, "docx"]),
    }
    response = render(request, "projects/shared.html", context)
    response.headers["X-Robots-Tag"] = "noindex"
    return response


@require_safe
def shared_export(request: HttpRequest, token: str, format: str) -> HttpResponse:
    project = _shared_project(token)
    return sheet_download(request, revealed(project), format, cover_for(project))


def _shared_project(token: str) -> Project:
    return get_object_or_404(Project, share_token=token, deleted_at=None)
