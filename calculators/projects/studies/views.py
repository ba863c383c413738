from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from calculators.engine import Amount, Sheet, translate
from calculators.methods.studies import EXPORTS
from calculators.methods.studies.wear.handover import Handover, hand_over, worm_drives
from calculators.methods.studies.wear.method import WORM_WEAR
from calculators.projects import exports
from calculators.projects.access import get_project
from calculators.projects.editing import start_project
from calculators.projects.frame import frame_context
from calculators.projects.models import Project
from calculators.projects.sheets import language, revealed
from calculators.projects.studies.spreadsheets import CONTENT_TYPE, study_csv
from calculators.projects.views.library import within_limits
from calculators.reports.html import words_html


@require_safe
def curves(request: HttpRequest, pk: UUID) -> HttpResponse:
    project, lang = get_project(request, pk), language()
    if project.method not in EXPORTS:
        raise Http404
    sheet = revealed(project)
    files = [
        {"name": name, "title": words_html(export.title, lang), "summary": words_html(export.summary, lang)}
        for name, export in EXPORTS[project.method].items()
    ]
    context = {"files": files if sheet.is_complete else []}
    return render(request, "studies/curves.html", context | frame_context(request, project, "curves", sheet))


@require_safe
def curves_csv(request: HttpRequest, pk: UUID, name: str) -> HttpResponse:
    project, lang = get_project(request, pk), language()
    export = EXPORTS.get(project.method, {}).get(name)
    if export is None:
        raise Http404
    sheet = revealed(project)
    if not sheet.is_complete:
        return redirect("projects:curves", pk)
    title = f"{translate(export.title, lang)} - {project.name}"
    return exports.download(
        request, lambda: exports.cached_job(study_csv, sheet, name, lang), title, "csv", CONTENT_TYPE
    )


@require_http_methods(["GET", "HEAD", "POST"])
@within_limits
def wear_study(request: HttpRequest, pk: UUID) -> HttpResponse:
    """Says what a wear study of the project's worm drive would assume, and opens it as a new project."""
    project = get_project(request, pk)
    sheet = revealed(project)
    designs = [(design, hand_over(design)) for design in worm_drives(sheet)]
    if not designs:
        raise Http404
    if request.method == "POST":
        for design, handover in designs:
            if handover and request.POST.get("stage", "0") == str(design.stage):
                return _open(request, project, handover)
        return redirect("projects:wear_study", pk)
    context = {"offers": [_offer(design, handover) for design, handover in designs]}
    return render(request, "studies/wear.html", context | frame_context(request, project, "wear", sheet))


def _offer(design: Sheet, handover: Handover | None) -> dict[str, Any]:
    if handover is None:
        return {"stage": design.stage}
    lang, carried = language(), []
    for key, value in handover.inputs.items():
        quantity = WORM_WEAR.quantities[key]
        if not quantity.many:
            amount = Amount(value, quantity.info.unit, quantity.info.symbol)
            carried.append((words_html(quantity.name, lang), words_html(amount, lang)))
    assumptions = [words_html(assumption, lang) for assumption in handover.assumptions]
    return {"stage": design.stage, "carried": carried, "assumptions": assumptions}


def _open(request: HttpRequest, project: Project, handover: Handover) -> HttpResponse:
    lang = language()
    title = project.title_for(translate(WORM_WEAR.title, lang))
    # The title block is the author's, but its title was the design's.
    cover = {field: value for field, value in project.cover.items() if field != "title"}
    study = start_project(request, WORM_WEAR.key, title=title, inputs=handover.inputs, cover=cover)
    messages.success(request, _("This is a new project with the geometry of your drive. The original is unchanged."))
    messages.warning(request, " ".join(translate(assumption, lang) for assumption in handover.assumptions))
    return redirect("projects:sheet", study.pk)
