"""One page of the wizard, for any draft: showing it, and acting on what is posted."""

import json
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.cache import add_never_cache_headers
from django.utils.safestring import mark_safe
from django.utils.translation import gettext as _

from calculators.engine import translate
from calculators.projects.editing import StaleEdit, copy_project, start_project
from calculators.projects.extensions import PAGE_EDITORS, line_notes, page_endings
from calculators.projects.frame import frame_context, is_live
from calculators.projects.overrides import overridden
from calculators.projects.sheets import language
from calculators.projects.wizard import progress
from calculators.projects.wizard.drafts import Draft, draft_for
from calculators.projects.wizard.edits import Edit, read_edit
from calculators.projects.wizard.example import example_inputs
from calculators.projects.wizard.form import PageForm
from calculators.projects.wizard.typed import exact_text
from calculators.reports.html import words_html
from standards.snapshot import current_tables, held_snapshot

SAVE_ATTEMPTS = 5


@held_snapshot()
def wizard_page(request: HttpRequest, load: Callable[[], Draft], page: str) -> HttpResponse:
    """``load`` reads the draft anew, with access checked. The view needs no transaction: a save is one write."""
    draft = load()
    if page not in (each.key for each in draft.method.pages):
        raise Http404
    if request.method != "POST":
        return _show(request, draft, page)
    for _attempt in range(SAVE_ATTEMPTS - 1):
        try:
            return _act(request, draft, page)
        except StaleEdit:  # Another request got in between the read and the write.
            draft = load()
    return _act(request, draft, page)


def _act(request: HttpRequest, draft: Draft, page: str) -> HttpResponse:
    edit = read_edit(request.POST, draft, language())
    conflicts, elsewhere = edit.conflicts(draft.inputs), edit.changed_elsewhere(draft.inputs)
    if edit.verb == "both" and conflicts:
        copy = copy_project(request, draft.project, draft.placed(edit.applied_to(draft.inputs)))
        messages.success(request, _("Your version is saved as this copy. The original keeps the other version."))
        return redirect(copy)
    if edit.verb == "theirs":
        edit = replace(edit, changes={key: value for key, value in edit.changes.items() if key not in conflicts})
    elif conflicts and edit.verb != "mine":
        return _conflict(request, draft, page, edit, conflicts)

    inputs = edit.applied_to(draft.inputs)
    if edit.verb == "example":
        inputs = example_inputs(draft.method, current_tables())
    elif edit.verb == "recommend":
        own = overridden(draft.sheet)
        inputs = {key: value for key, value in inputs.items() if key not in own}
    is_new = not draft.project.is_saved
    if is_new:
        if all(value is False for value in inputs.values()):
            return _respond(request, draft, page, edit)
        draft = draft_for(start_project(request, draft.project.method, inputs=inputs, page=page))
    elif inputs != draft.inputs or edit.verb == "keep":
        replaces = edit.verb in ("example", "recommend", "mine") and bool(draft.inputs)
        confirmed = edit.target if edit.verb == "keep" else ""
        reopening = "" if _is_from_sheet(request) else _wanted_page(draft, page, edit)
        draft.save(inputs, undoable=replaces, confirmed=confirmed, page=reopening)
    notice = ""
    if elsewhere and not conflicts and edit.verb != "example":
        names = ", ".join(translate(progress.name_of(draft, key), language()) for key in elsewhere[:10])
        notice = _("Another tab has changed this project: %(names)s. Its changes and yours are both kept.")
        notice %= {"names": names}
    return _respond(request, draft, page, edit, notice, is_new)


def _respond(
    request: HttpRequest, draft: Draft, page: str, edit: Edit, notice: str = "", is_new: bool = False
) -> HttpResponse:
    if is_live(request) and not is_new:
        draft.reopen_at(page)
        return _show(request, draft, page, notice)
    if not request.user.is_authenticated and draft.project.is_saved:
        request.session.modified = True  # A guest's session must last as long as the draft does.
    if notice:
        messages.info(request, notice)
    if _is_from_sheet(request) and draft.project.is_saved:
        return redirect(draft.result_url())
    keys, target = [each.key for each in draft.method.pages], _wanted_page(draft, page, edit)
    ending = f"#row-{edit.target}" if edit.target in draft.method.quantities and edit.verb != "go" else ""
    blocked = progress.first_blocked_page(draft) if edit.verb in ("next", "finish") else None
    if blocked and (edit.verb == "finish" or keys.index(blocked) <= keys.index(page)):
        target, ending = blocked, "?check"
    draft.reopen_at(target)
    return redirect(draft.result_url() if target == Draft.SHEET else draft.page_url(target) + ending)


def _is_from_sheet(request: HttpRequest) -> bool:
    return request.POST.get("_from") == "sheet"


def _wanted_page(draft: Draft, page: str, edit: Edit) -> str:
    """Where the pressed button leads, unless the calculation stops short of it."""
    keys = [each.key for each in draft.method.pages]
    if edit.verb == "go" and edit.target in keys:
        return edit.target
    if edit.verb == "next" and page != keys[-1]:
        return keys[keys.index(page) + 1]
    return Draft.SHEET if edit.verb in ("next", "finish") else page


def _show(request: HttpRequest, draft: Draft, page: str, notice: str = "") -> HttpResponse:
    lang, method, sheet = language(), draft.method, draft.sheet
    keys = [each.key for each in method.pages]
    position = keys.index(page)
    beginning = position == 0 and "check" not in request.GET and bool(progress.missing_givens(sheet))
    form = PageForm(draft, page, lang, line_notes(request, draft), demand_givens=not beginning)
    concerns = progress.concerns(draft, lang)
    states = progress.page_states(draft, page, concerns, lang)
    if beginning:
        blank = progress.missing_givens(sheet) - draft.inputs.keys()
        concerns = [concern for concern in concerns if concern.key not in blank]
        states[0]["state"] = "ready"
    editor = PAGE_EDITORS.get((method.key, page))
    # On the first page the blank fields themselves say why nothing follows.
    stop = None if position == 0 and progress.missing_givens(sheet) else progress.stopping_page(draft)
    if stop and "check" not in request.GET and progress.awaits_editor(draft) and position <= keys.index(stop):
        concerns = [replace(each, level="note", blocking=False) if each.page == stop else each for each in concerns]
        states[keys.index(stop)]["state"], stop = "ready", None
    checks = progress.check_summary(sheet, lang)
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
        "concerns": concerns,
        "obstacles": [each for each in concerns if each.blocking and each.key not in form.fields],
        "stop": next((each for each in pages[: position + 1] if each.key == stop), None),
        "later_values": len(sheet.inputs.keys() - sheet.values.keys() - form.fields.keys()),
        "status": sheet.status,
        "checks": tuple((name, progress.Verdict(line.passed, line.advice)) for name, line in checks),
        "sources": tuple(words_html(title, lang) for _key, title in sheet.documents),
        "own_values": len(overridden(sheet).keys() - draft.locked),
        "offers_example": position == 0 and not draft.locked,
        "editor": editor(request, draft) if editor else None,
        "endings": page_endings(request, draft, page),
        "notice": notice,
    }
    if request.method == "POST":
        context["layout"] = "projects/wizard/_live.html"
    else:
        context["sketch"] = mark_safe(draft.sketch(page))
    context |= frame_context(request, draft.project, draft.tab, draft.whole_sheet)
    response = render(request, "projects/wizard/page.html", context)
    add_never_cache_headers(response)  # Back must show what is saved now.
    return response


def _conflict(request: HttpRequest, draft: Draft, page: str, edit: Edit, keys: list[str]) -> HttpResponse:
    """Nothing is saved until the author decides; the page carries the whole edit, to be posted again."""
    lang = language()
    context = {
        "differences": [
            (
                words_html(progress.name_of(draft, key), lang),
                progress.describe(draft, key, edit.changes[key], lang),
                progress.describe(draft, key, draft.inputs.get(key), lang),
            )
            for key in keys
        ],
        "action": draft.page_url(page),
        "base": json.dumps(edit.base),
        "changes": [(key, exact_text(value, lang)) for key, value in edit.changes.items()],
    }
    context |= frame_context(request, draft.project, draft.tab, draft.whole_sheet)
    return render(request, "projects/wizard/conflict.html", context, status=409)
