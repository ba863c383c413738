from contextlib import suppress
from dataclasses import dataclass
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from calculators.engine import translate
from calculators.methods.parts import PartDesign, design_parts
from calculators.paper.printer import PdfUnavailable
from calculators.projects import exports
from calculators.projects.access import get_project
from calculators.projects.consent import asks_first
from calculators.projects.drawings import archive
from calculators.projects.drawings.documents import CONTENT_TYPES, Work, documents
from calculators.projects.drawings.forms import ProportionsForm, entered
from calculators.projects.drawings.showing import document_download, viewer_context, work_from
from calculators.projects.extensions import line_notes
from calculators.projects.frame import frame_context
from calculators.projects.guards import guarded
from calculators.projects.models import Project
from calculators.projects.sheets import cover_for, language, revealed, sheet_for
from calculators.projects.views.files import calculation_file
from standards.snapshot import current_tables

COMMENT_PREFIX = "drawing:"
"""With a document's name, it is the address under which other apps keep their notes on it."""


@dataclass
class _Whole:
    project: Project
    path: str = ""


def _work(project: Project) -> Work:
    return work_from(revealed(project), project.parts, cover_for(project))


@require_http_methods(["GET", "HEAD", "POST"])
@asks_first
def drawings(request: HttpRequest, pk: UUID, part: str | None = None) -> HttpResponse:
    project = get_project(request, pk)
    work = _work(project)
    listed, context = documents(work), frame_context(request, project, "drawings", work.sheet)
    if not listed:
        return render(request, "drawings/parts.html", context)
    if part is not None and part not in listed:
        # The transmission may have changed since the link was made, as from an external mesh to an internal one.
        return redirect("projects:drawings", pk)
    document = listed[part or next(iter(listed))]
    design = work.designs.get(document.name)
    if request.method == "POST":
        if design and design.is_proposed:
            _save(request, project, design)
        return redirect("projects:drawing", pk, document.name)

    context |= viewer_context(work, document, lambda name: reverse("projects:drawing", args=[pk, name]))
    context |= {
        "is_part": bool(design),
        "failing": (design.drive if design else work.sheet).status == "fail",
        "comments": line_notes(request, _Whole(project)).get(COMMENT_PREFIX + document.name),
    }
    if design and design.is_proposed:
        stored = project.parts.get(design.name, {})
        context |= {"form": ProportionsForm(design.proportions, stored, work.lang), "changed": bool(stored)}
    return render(request, "drawings/parts.html", context)


def _save(request: HttpRequest, project: Project, design: PartDesign) -> None:
    # Locked and read again, so that another part saved meanwhile from a second tab is kept.
    parts: dict[str, Any] = Project.objects.select_for_update().get(pk=project.pk).parts
    sizes = {} if "reset" in request.POST else entered(design.proportions, parts.get(design.name, {}), request.POST)
    # A number is stored parsed, so that it reads the same in every language; a refused entry stays as it was typed.
    understood = design_parts(revealed(project), {design.name: sizes}, current_tables(), language())
    parts[design.name] = sizes | dict(understood[design.name].proportions.inputs)
    parts = {name: sizes for name, sizes in parts.items() if sizes}
    with guarded(project, sheet_for(project), parts):
        project.store(parts=parts, updated_at=timezone.now())
    messages.success(request, _("The part's sizes are saved."))


@require_safe
def drawing_file(request: HttpRequest, pk: UUID, part: str, format: str) -> HttpResponse:
    project = get_project(request, pk)
    if format not in CONTENT_TYPES:
        raise Http404
    work = _work(project)
    document = documents(work).get(part)
    if document is None or document.obstacle:
        return redirect("projects:drawing", pk, part)
    return document_download(request, work, document, format, project.name)


def _batch(work: Work, batch: archive.Batch) -> bytes:
    if batch.names == (name := f"{archive.NOTE}.pdf",):
        with suppress(PdfUnavailable):  # The job below says so in the archive.
            return archive.packed([(name, exports.export_sheet(work.sheet, "pdf", work.lang, work.cover))])
    return exports.cached_job(archive.render_batch, work, batch.names)


@require_safe
def archive_step(request: HttpRequest, pk: UUID, step: int) -> HttpResponse:
    """Makes batch number `step`, counted from 1, into the cache, and tells of the next."""
    work = _work(get_project(request, pk))
    batches = archive.batches(work)
    if step > len(batches):
        raise Http404
    if step:
        made = exports.download(request, lambda: _batch(work, batches[step - 1]), "", "zip", "application/zip")
        if made.status_code != 200:
            return made
    is_last = step == len(batches)
    progress = {
        "done": step,
        "total": len(batches),
        "label": _("Packing the archive…") if is_last else translate(batches[step].label, work.lang),
        "next": None if is_last else reverse("projects:archive_step", args=[pk, step + 1]),
    }
    return JsonResponse(progress, headers={"Cache-Control": "no-store"})


@require_safe
def whole_project(request: HttpRequest, pk: UUID) -> HttpResponse:
    """Whatever the steps have not left in the cache is made now, so the link works without them."""
    project = get_project(request, pk)
    work = _work(project)

    def pack() -> bytes:
        files = [file for batch in archive.batches(work) for file in archive.unpacked(_batch(work, batch))]
        return archive.packed([*files, ("calculation.json", calculation_file(project))])

    return exports.download(request, pack, project.name, "zip", "application/zip")
