"""The search page of a project, or of a stage in it."""

import json
from collections.abc import Mapping, Sequence
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from calculators.engine import Amount, translate, units
from calculators.engine.calculation import parse_inputs
from calculators.engine.search import measure, space_of
from calculators.engine.search.designs import RANKINGS, Design, with_current
from calculators.projects import heavy
from calculators.projects.access import get_project
from calculators.projects.consent import asks_first
from calculators.projects.editing import StaleEdit
from calculators.projects.exports import busy_page
from calculators.projects.search.findings import findings, tally
from calculators.projects.search.locks import MATERIALS, Lock, held_inputs, locks_of
from calculators.projects.search.outcomes import FIRST_TRIED, MOST_TRIED, troubles_of
from calculators.projects.search.plot import plot
from calculators.projects.search.running import run_outcomes, run_search
from calculators.projects.search.table import columns_of
from calculators.projects.sheets import language
from calculators.projects.tools import tool_context
from calculators.projects.wizard.drafts import Draft
from calculators.reports.html import symbol_html, value_html, words_html
from standards.snapshot import current_tables


@transaction.non_atomic_requests
@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def search(request: HttpRequest, pk: UUID) -> HttpResponse:
    return search_page(request, Draft(get_project(request, pk)))


@asks_first
def search_page(request: HttpRequest, draft: Draft) -> HttpResponse:
    """The address holds the locks, the ranking and the sorting. A post adopts a design."""
    if draft.method.space is None:
        raise Http404
    context = tool_context(request, draft, "search")
    if context["unavailable"]:
        return render(request, "search/page.html", context)
    locks = locks_of(draft.method, draft.sheet)
    asked = "rank" in request.GET
    kept = set(request.GET.getlist("keep")) if asked else {lock.name for lock in locks if lock.usually_kept}
    held = held_inputs(draft.method, draft.sheet, kept, draft.locked)
    if request.method == "POST":
        _adopt(request, draft, held)
        return redirect(request.get_full_path())
    rank = next((name for name in RANKINGS if name == request.GET.get("rank")), "size")
    try:
        context |= _results(request.GET, draft, held, rank)
    except heavy.Busy:
        return busy_page(request)
    except heavy.Overrun:
        context["findings"] = [_("The search took too long and was stopped. Lock more values, or try again later.")]
    boxes = [_box(lock, draft, kept) for lock in locks]
    context |= {
        "rank": rank,
        "varied": [box for box in boxes if box["varied"]],
        "keeps_overrides": any(box["kept"] and not box["varied"] for box in boxes),
        "overrides": [box for box in boxes if not box["varied"]],
    }
    return render(request, "search/page.html", context)


def _adopt(request: HttpRequest, draft: Draft, held: Mapping[str, Any]) -> None:
    try:
        posted = json.loads(request.POST.get("design", ""))
    except (ValueError, RecursionError):
        posted = None
    picks, refusals = parse_inputs(draft.method, posted) if isinstance(posted, dict) else ({}, True)
    try:
        if refusals or not picks.keys() <= set(space_of(draft.method).keys):
            raise StaleEdit
        if request.POST.get("version") != str(draft.project.version):
            raise StaleEdit
        before = {each.address for each in troubles_of(draft.whole_sheet)}
        draft.save({**held, **picks}, undoable=True)
    except StaleEdit:
        messages.warning(request, _("The project has changed since this search, so nothing was adopted. Choose again."))
        return
    if new := [each.explanation for each in troubles_of(draft.whole_sheet) if each.address not in before]:
        said = _("The design is adopted, but it does not suit the rest of the project. Choose another, or mend this:")
        messages.warning(request, " ".join((said, *(translate(text, language()) for text in new))))
    else:
        messages.success(request, _("The design is adopted: the project now follows it."))


def _box(lock: Lock, draft: Draft, kept: set[str]) -> dict[str, Any]:
    lang, sheet = language(), draft.sheet
    members = [lock.keys]
    if lock.name == MATERIALS:
        members = [[code.key for code in member] for member in space_of(draft.method).materials.names]
    assigned = all(key in draft.locked for member in members for key in member)
    values = [[value_html(sheet, key, lang) for key in member if key in sheet.values] for member in members]
    return {
        "name": lock.name,
        "label": words_html(lock.label, lang),
        "symbol": symbol_html(info.symbol, lang) if (info := sheet.quantities.get(lock.name)) and info.symbol else "",
        "values": [member for member in values if member],
        "varied": lock.varied,
        "assigned": assigned,
        "kept": assigned or lock.name in kept,
    }


def _results(query: QueryDict, draft: Draft, held: Mapping[str, Any], rank: str) -> dict[str, Any]:
    method, lang, tables = draft.method, language(), current_tables()
    space, found = space_of(method), run_search(method.key, held, rank)
    said = [words_html(text, lang) for text in findings(method, found, tables)]
    context: dict[str, Any] = {"tally": words_html(tally(found), lang), "findings": said}
    if not found.designs:
        return context
    current = measure(method, draft.sheet.inputs, tables)
    designs = with_current(found.designs, current, rank) if current else found.designs
    return context | {
        **_table(query, draft, designs, held),
        "plot": plot(designs, lang),
        "basis": [words_html(text, lang) for text in (space.size_basis, space.mass_basis)],
    }


def _table(query: QueryDict, draft: Draft, designs: Sequence[Design], held: Mapping[str, Any]) -> dict[str, Any]:
    lang = language()
    columns = columns_of(draft.method, lang)
    sort, ranked = query.get("sort", ""), list(enumerate(designs, 1))
    if by := next((column for column in columns if column.key == sort.removeprefix("-")), None):
        ranked.sort(key=lambda entry: by.order(entry[1]), reverse=sort != by.key)
    heads = [
        {
            "html": words_html(column.head, lang),
            "name": translate(column.name, lang),
            "numeric": column.numeric,
            "next": f"-{column.key}" if sort == column.key else column.key,
            "sorted": {column.key: "ascending", f"-{column.key}": "descending"}.get(sort),
        }
        for column in columns
    ]
    tried = MOST_TRIED if "more" in query else FIRST_TRIED
    outcomes = dict(enumerate(_outcomes(draft, designs[:tried], held), 1))
    rows = [
        {
            "number": number,
            "outcome": outcomes.get(number),
            "design": design,
            "cells": [(each.numeric, [words_html(line, lang) for line in each.words(design)]) for each in columns],
            "picks": json.dumps({key: value for key, value in design.inputs.items() if key not in held}),
        }
        for number, design in ranked
    ]
    return {
        "heads": heads,
        "rows": rows,
        "has_outcomes": bool(outcomes),
        "has_more": tried < min(len(rows), MOST_TRIED),
    }


def _outcomes(draft: Draft, designs: Sequence[Design], held: Mapping[str, Any]) -> list[dict[str, Any]]:
    if not draft.path:
        return []
    lang = language()
    projects = [draft.whole_with({**held, **design.inputs}) for design in designs]
    return [
        {
            "troubles": [words_html(each.name, lang) for each in outcome.troubles],
            "mass": outcome.mass and words_html(Amount(round(outcome.mass), units.KG.label), lang),
        }
        for outcome in run_outcomes(draft.project.method, projects, lang)
    ]
