"""A project side by side with its recalculations by sibling methods."""

from collections.abc import Sequence
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.html import strip_tags
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from calculators.engine import Sheet, translate
from calculators.projects.access import get_project
from calculators.projects.editing import start_project
from calculators.projects.frame import frame_context
from calculators.projects.sheets import get_method, language, revealed
from calculators.projects.siblings import Recalculation, recalculate
from calculators.projects.views.library import within_limits
from calculators.projects.wizard.progress import check_summary, obstacles
from calculators.reports.html import symbol_html, value_html, words_html


@require_safe
def compare(request: HttpRequest, pk: UUID) -> HttpResponse:
    project, lang = get_project(request, pk), language()
    own = revealed(project)
    others = [recalculate(own, get_method(key), lang) for key in get_method(project.method).siblings]
    sheets = [own, *(other.sheet for other in others)]
    givens = [key for sheet in sheets for key, line in sheet.value_lines().items() if line.kind == "given"]
    results = [key for sheet in sheets for key in sheet.results if key not in givens]
    context = {
        "columns": [
            {
                "key": sheet.method,
                "title": words_html(sheet.title, lang),
                "summary": words_html(get_method(sheet.method).summary, lang),
                "status": sheet.status,
                "obstacles": [words_html(message.sentence, lang) for message in obstacles(sheet)],
                "unmet": [name for name, line in check_summary(sheet, lang) if not (line.passed or line.advice)],
                "assumed": _assumptions(sheet, assumed, lang),
            }
            for sheet, assumed in (Recalculation(own, []), *others)
        ],
        "sections": [
            (_("Data of the assignment"), _value_rows(sheets, givens, lang)),
            (_("Results of the calculation"), _value_rows(sheets, results, lang)),
        ],
        "checks": _check_rows(sheets, lang),
    }
    return render(request, "projects/compare.html", context | frame_context(request, project, "compare", own))


@require_POST
@within_limits
def open_sibling(request: HttpRequest, pk: UUID, method: str) -> HttpResponse:
    project, lang = get_project(request, pk), language()
    if method not in get_method(project.method).siblings:
        raise Http404
    other, assumed = recalculate(revealed(project), get_method(method), lang)
    title = project.title_for(translate(other.title, lang))
    copy = start_project(request, method, title=title, inputs=dict(other.inputs), cover=project.cover)
    messages.success(request, _("This is a new project with the same initial data. The original is unchanged."))
    for assumption in _assumptions(other, assumed, lang):
        messages.warning(request, assumption)
    return redirect(copy)


def _assumptions(sheet: Sheet, keys: Sequence[str], lang: str) -> list[str]:
    wording = _("%(name)s: %(value)s is assumed, as in the book’s example.")
    return [
        wording
        % {
            "name": translate(sheet.quantities[key].name, lang),
            "value": strip_tags(value_html(sheet, key, lang)),
        }
        for key in keys
    ]


def _value_rows(sheets: Sequence[Sheet], keys: Sequence[str], lang: str) -> list[dict[str, Any]]:
    """A row for each quantity that has a value on at least two sheets, or on the project's own."""
    rows = []
    for key in dict.fromkeys(keys):
        having = [sheet for sheet in sheets if key in sheet.values and key in sheet.quantities]
        if len(having) > 1 or (having and having[0] is sheets[0]):
            info = having[0].quantities[key]
            cells = [value_html(sheet, key, lang) if any(sheet is each for each in having) else "" for sheet in sheets]
            rows.append(
                {
                    "name": words_html(info.name, lang),
                    "symbol": symbol_html(info.symbol, lang) if info.symbol else "",
                    "cells": [(cell, bool(cell and cells[0]) and cell != cells[0]) for cell in cells],
                }
            )
    return rows


def _check_rows(sheets: Sequence[Sheet], lang: str) -> list[dict[str, Any]]:
    checks = [{line.key: line for line in sheet.check_lines()} for sheet in sheets]
    names = {key: line.name for lines in reversed(checks) for key, line in lines.items()}
    return [
        {"name": words_html(names[key], lang), "cells": [lines.get(key) for lines in checks]}
        for key in dict.fromkeys(key for lines in checks for key in lines)
    ]
