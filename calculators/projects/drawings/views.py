from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.safestring import mark_safe
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from calculators.drawings.parts import CONTENT_TYPES, Part, part_drawing, render_part
from calculators.drawings.svg import to_svg
from calculators.engine import translate
from calculators.methods.parts import PartDesign, design_parts
from calculators.projects import exports
from calculators.projects.access import get_project
from calculators.projects.consent import asks_first
from calculators.projects.drawings.forms import ProportionsForm, entered
from calculators.projects.frame import frame_context
from calculators.projects.guards import guarded
from calculators.projects.models import Project
from calculators.projects.sheets import cover_for, language, revealed, sheet_for
from standards.snapshot import current_tables


def _title(design: PartDesign) -> str:
    title = translate(design.proportions.title, language())
    stage = design.drive.stage
    return _("Stage %(number)d: %(part)s") % {"number": stage, "part": title} if stage else title


@require_http_methods(["GET", "HEAD", "POST"])
@asks_first
def drawings(request: HttpRequest, pk: UUID, part: str | None = None) -> HttpResponse:
    project, lang = get_project(request, pk), language()
    sheet = revealed(project)
    designs = design_parts(sheet, project.parts, current_tables(), lang)
    context = frame_context(request, project, "drawings", sheet)
    if not designs:
        return render(request, "drawings/parts.html", context)
    if part is not None and part not in designs:
        # The transmission may have changed since the link was made, as from an external mesh to an internal one.
        return redirect("projects:drawings", pk)
    design = designs[part or next(iter(designs))]
    if request.method == "POST":
        _save(request, project, design)
        return redirect("projects:drawing", pk, design.name)

    stored = project.parts.get(design.name, {})
    context |= {
        "parts": [{"name": name, "title": _title(each)} for name, each in designs.items()],
        "part": design.name,
        "part_title": _title(design),
        "form": ProportionsForm(design.proportions, stored, lang),
        "changed": bool(stored),
        "failing": design.drive.status == "fail",
        "formats": CONTENT_TYPES,
    }
    if design.proportions.is_complete:
        svg = to_svg(part_drawing(Part(design.drive, design.proportions), cover_for(project), lang))
        context["preview"] = mark_safe(svg)  # the SVG writer escapes every text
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
    project, lang = get_project(request, pk), language()
    design = design_parts(revealed(project), project.parts, current_tables(), lang).get(part)
    if format not in CONTENT_TYPES:
        raise Http404
    if design is None or not design.proportions.is_complete:
        return redirect("projects:drawing", pk, part)
    job = (render_part, design.drive, design.proportions, format, lang, cover_for(project))
    title = f"{_title(design)} - {project.name}"
    return exports.download(request, lambda: exports.cached_job(*job), title, format, CONTENT_TYPES[format])
