"""A document on a page and as a download, for its author and for a reviewer alike."""

import logging
from collections.abc import Callable, Mapping
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.safestring import mark_safe
from django.utils.translation import gettext as _

from calculators.drawings.solids import KernelFailed
from calculators.engine import Sheet, translate
from calculators.methods.parts import design_parts
from calculators.paper.cover import Cover
from calculators.projects import exports, heavy
from calculators.projects.drawings.documents import (
    CONTENT_TYPES,
    KERNEL_FAILED,
    Document,
    Work,
    documents,
    render_document,
    render_preview,
)
from calculators.projects.sheets import language
from standards.snapshot import current_tables

logger = logging.getLogger(__name__)


def work_from(sheet: Sheet, chosen: Mapping[str, Any], cover: Cover) -> Work:
    return Work(sheet, design_parts(sheet, chosen, current_tables(), language()), cover, language())


def viewer_context(work: Work, shown: Document, url_of: Callable[[str], str]) -> dict[str, Any]:
    """For `drawings/_viewer.html`. A document's files lie beside its page: `wheel/` and `wheel.pdf`."""
    stem = url_of(shown.name).rstrip("/")
    return {
        "documents": [
            {"title": translate(each.title, work.lang), "url": url_of(each.name), "is_shown": each.name == shown.name}
            for each in documents(work).values()
        ],
        "part": shown.name,
        "part_title": translate(shown.title, work.lang),
        "obstacle": translate(shown.obstacle, work.lang),
        "files": [] if shown.obstacle else [(format, f"{stem}.{format}") for format in shown.formats],
        **({} if shown.obstacle or not (shown.draw or shown.pages) else _preview(work, shown)),
    }


def _preview(work: Work, shown: Document) -> dict[str, Any]:
    """A part is drawn at once. The reducer's sheets take longer, and need libraries that a server does not load."""
    try:
        is_quick = shown.name in work.designs
        svg = render_preview(work, shown.name) if is_quick else exports.cached_job(render_preview, work, shown.name)
    except heavy.Busy:
        return {"delay": _("The server is busy with other drawings. Open this page again in a few seconds.")}
    except heavy.Overrun:
        logger.exception("A drawing was cut short")
        return {"delay": _("The document took too long to make. Your work is saved; try again later.")}
    return {"preview": mark_safe(svg.decode())}  # the SVG writer escapes every text


def document_download(request: HttpRequest, work: Work, document: Document, format: str, project: str) -> HttpResponse:
    if format not in document.formats:
        raise Http404
    title, job = f"{translate(document.title, work.lang)} - {project}", (render_document, work, document.name, format)
    try:
        return exports.download(request, lambda: exports.cached_job(*job), title, format, CONTENT_TYPES[format])
    except KernelFailed:
        logger.exception("The solid model could not be built")
        explanation = translate(KERNEL_FAILED, work.lang)
        return render(request, "projects/not_ready.html", {"explanation": explanation}, status=503)
