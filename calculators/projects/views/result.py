"""The sheet of a project, and its downloads."""

from typing import Any
from uuid import UUID

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.safestring import SafeString
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from calculators.engine.sheet import CheckLine, ValueLine
from calculators.projects.access import get_project
from calculators.projects.exports import sheet_download
from calculators.projects.extensions import line_notes, page_endings
from calculators.projects.frame import frame_context
from calculators.projects.sheets import cover_for, language, revealed
from calculators.projects.wizard import progress
from calculators.projects.wizard.drafts import Draft
from calculators.projects.wizard.form import has_printed_form
from calculators.reports.html import sheet_html


@require_safe
@never_cache
def sheet(request: HttpRequest, pk: UUID) -> HttpResponse:
    project = get_project(request, pk)
    draft, lang = Draft(project), language()
    shown, notes = draft.sheet, line_notes(request, draft)
    lines = [line for line in shown.lines() if isinstance(line, ValueLine | CheckLine)]
    context: dict[str, Any] = {
        "sheet": sheet_html(shown, lang, (lambda address, line: notes.get(address, SafeString())) if notes else None),
        "status": shown.status,
        "concerns": progress.concerns(draft, lang),
        "endings": page_endings(request, draft, ""),
        "wizard_url": progress.opening_url(draft),
        "as_printed": shown.as_printed,
        "offers_switch": "as_printed" not in draft.locked and (shown.as_printed or any(map(has_printed_form, lines))),
        "pdf_url": reverse("projects:export", args=[pk, "pdf"]),
        "docx_url": reverse("projects:export", args=[pk, "docx"]),
    }
    if project.share_token:
        path = reverse("projects:shared", args=[project.share_token])
        context["share_url"] = settings.SITE_URL + path if settings.SITE_URL else request.build_absolute_uri(path)
    return render(request, "projects/sheet.html", context | frame_context(request, project, "sheet", shown))


@require_safe
def export(request: HttpRequest, pk: UUID, format: str) -> HttpResponse:
    project = get_project(request, pk)
    return sheet_download(request, revealed(project), format, cover_for(project))
