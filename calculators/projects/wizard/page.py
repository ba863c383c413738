"""Showing one page of the wizard."""

import json
from dataclasses import replace
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers
from django.utils.translation import gettext as _

from calculators.engine import Page, translate
from calculators.engine.quantities import MODES
from calculators.projects.extensions import line_notes, page_endings
from calculators.projects.frame import frame_context
from calculators.projects.sheets import is_concealed, language
from calculators.projects.wizard import parts, pictures, progress
from calculators.projects.wizard.drafts import Draft, has_tree, holds_parts
from calculators.projects.wizard.form import PageForm
from calculators.reports.html import words_html


def show_page(request: HttpRequest, draft: Draft, key: str, notice: str = "") -> HttpResponse:
    lang, sheet, shown = language(), draft.sheet, progress.shown_pages(draft, key)
    keys = [each.key for each in shown]
    position, demands = keys.index(key), "check" in request.GET
    page, stop = shown[position], progress.stopping_page(draft)
    blank = progress.missing_givens(sheet) - draft.inputs.keys()
    # Fields that have not been filled in yet are no mistake, until the author tries to go on.
    awaits = bool(stop and position <= keys.index(stop) and progress.awaits_givens(draft))
    beginning = awaits and not demands
    form = PageForm(draft, page, lang, line_notes(request, draft), demands=demands, begins=beginning)
    concerns = progress.concerns(draft, lang)
    states = progress.page_states(draft, key, concerns, lang)
    if stop and beginning:
        concerns = [concern for concern in concerns if concern.key not in blank]
        states[keys.index(stop)]["state"] = "ready"
    if awaits and (stop == key or beginning):
        stop = None  # The blank fields themselves say why nothing follows.
    pages = tuple(progress.PageState(**state) for state in states)
    context: dict[str, Any] = {
        "draft": draft,
        "form": form,
        "base": json.dumps(draft.inputs, ensure_ascii=False),
        "pages": pages,
        "page": pages[position],
        "number": position + 1,
        "previous": pages[position - 1] if position else None,
        "is_last": position == len(pages) - 1,
        "beginning": beginning,
        "concerns": [replace(each, meant=False) if each.key in form.asked else each for each in concerns],
        "obstacles": [each for each in concerns if each.blocking and each.key not in form.asked],
        "stop": next((each for each in pages[: position + 1] if each.key == stop), None),
        "later_values": len(sheet.own_inputs.keys() - sheet.value_lines().keys() - {mode.key for mode in MODES}),
        "status": sheet.status,
        "checks": tuple(
            (name, progress.Verdict(line.passed, line.advice)) for name, line in progress.check_summary(sheet, lang)
        ),
        "sources": tuple(words_html(title, lang) for _key, title in sheet.documents),
        "own_values": len(draft.own_values),
        "offers_example": position == 0 and not draft.locked and not draft.path,
        "starts": _starts(draft, page, form, lang),
        "pins_picture": bool(page.picture),
        "picture": page.picture and pictures.pinned_picture(draft, page, lang),
        "endings": page_endings(request, draft, key),
        "notice": notice,
        **_labels(draft),
        **_tree(draft, page, form, lang, is_last=page is shown[-1]),
    }
    if request.method == "POST":
        context["layout"] = "projects/wizard/_live.html"
    else:
        context["sketch"] = pictures.sketch(draft, page, lang)
    context |= frame_context(request, draft.project, "stages" if draft.path else "wizard", draft.whole_sheet)
    response = render(request, "projects/wizard/page.html", context)
    add_never_cache_headers(response)  # Back must show what is saved now.
    return response


def _starts(draft: Draft, page: Page, form: PageForm, lang: str) -> tuple[tuple[str, str], ...]:
    """None where they would replace a table that the author cannot change."""
    if any(draft.is_fixed(key) for key in form.asked if draft.method.quantities[key].type == "table"):
        return ()
    return tuple((start.key, translate(start.title, lang)) for start in page.starts)


def _labels(draft: Draft) -> dict[str, str]:
    if draft.path:
        return {
            "opening_hint": _("The locked data come from the calculation above this one, and follow its changes."),
            "finish_label": _("Back to the overview") if "/" not in draft.path else _("Done with this part"),
        }
    is_whole = has_tree(draft.project, draft.sheet)
    return {
        "opening_hint": _(
            "Enter what your assignment gives: values that follow from one another are worked out for you. "
            "Units may be typed too, such as 5753 W or 385750 N·mm."
        ),
        "example_label": _("Fill in an example") if is_whole else _("Fill in the book’s example"),
        "finish_label": _("Go to the overview") if is_whole else _("Show the sheet"),
    }


def _tree(draft: Draft, page: Page, form: PageForm, lang: str, is_last: bool) -> dict[str, Any]:
    onward = parts.following(draft) if is_last else None
    quantities, included = draft.method.quantities, parts.parts_of(draft, lang)
    lists_parts = any(holds_parts(quantities[key]) for key in form.asked)
    has_switches = lists_parts or (page is draft.method.pages[0] and not any(map(holds_parts, quantities.values())))
    return {
        "trail": parts.trail(draft, lang),
        "heading": words_html(draft.sheet.heading, lang),
        "onward": onward and words_html(onward.sheet.heading, lang),
        "parts": [part for part in included if part["page"] == page.key],
        "other_parts": [part for part in included if part["page"] != page.key],
        "switches": parts.switches(draft, lang) if has_switches else (),
        "out_of_reach": parts.out_of_reach(draft, lang),
        "offers_design": lists_parts and progress.stopping_page(draft) is None and not is_concealed(draft.project),
    }
