"""One page of the wizard, for any draft: acting on what is posted."""

import json
from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from calculators.engine import translate
from calculators.projects.consent import asks_first
from calculators.projects.editing import StaleEdit, copy_project, start_project
from calculators.projects.frame import frame_context, is_live
from calculators.projects.sheets import language
from calculators.projects.wizard import progress
from calculators.projects.wizard.drafts import FORMS_SCOPE, Draft, designed_inputs
from calculators.projects.wizard.edits import Edit, read_edit
from calculators.projects.wizard.example import example_inputs
from calculators.projects.wizard.page import show_page
from calculators.projects.wizard.parts import following, return_url
from calculators.reports.html import words_html
from standards.snapshot import current_tables, held_snapshot

SAVE_ATTEMPTS = 5
_FORWARD = ("next", "onward", "finish")


@held_snapshot()
@asks_first
def wizard_page(request: HttpRequest, load: Callable[[], Draft], page: str) -> HttpResponse:
    """``load`` reads the draft anew, with access checked. The view needs no transaction: a save is one write."""
    draft = load()
    if page not in (each.key for each in draft.method.pages):
        raise Http404
    if request.method != "POST":
        return show_page(request, draft, page)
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
        edit.changes = {key: value for key, value in edit.changes.items() if key not in conflicts}
    elif conflicts and edit.verb != "mine":
        return _conflict(request, draft, page, edit, conflicts)

    is_new = not draft.project.is_saved
    inputs = _inputs_after(draft, edit)
    if is_new:
        if inputs == draft.inputs and not edit.forms:
            return _respond(request, draft, page, edit)
        remembered = {FORMS_SCOPE: edit.forms} if edit.forms else {}
        project = start_project(
            request, draft.project.method, inputs=draft.placed(inputs), page=page, remembered=remembered
        )
        draft = Draft(project)
    elif inputs != draft.inputs or edit.forms or edit.verb == "keep" or _finishes(draft, edit):
        draft.save(
            inputs,
            undoable=edit.loses or edit.verb in ("example", "recommend", "mine"),
            confirmed=edit.target if edit.verb == "keep" else "",
            page=None if _is_from_sheet(request) else lambda saved: _wanted_page(saved, page, edit),
            forms=edit.forms,
            renumbering=edit.renumbering,
            design=edit.verb == "finish",
        )
    notice = ""
    if elsewhere and not conflicts and edit.verb != "example":
        names = ", ".join(translate(progress.name_of(draft, key), language()) for key in elsewhere[:10])
        notice = _("Another tab has changed this project: %(names)s. Its changes and yours are both kept.")
        notice %= {"names": names}
    return _respond(request, draft, page, edit, notice, is_new)


def _inputs_after(draft: Draft, edit: Edit) -> dict[str, Any]:
    inputs = edit.applied_to(draft.inputs)
    if edit.verb == "example" and not draft.path:
        parts: dict[str, Any] = {part.key: {} for part in draft.method.optional_parts if part.key in inputs}
        return draft.method.spread(example_inputs(draft.method, current_tables())) | parts
    own = draft.own_values if edit.verb == "recommend" else ()
    return {key: value for key, value in inputs.items() if key not in own}


def _finishes(draft: Draft, edit: Edit) -> bool:
    project = draft.project
    return edit.verb == "finish" and designed_inputs(project, project.inputs) != project.inputs


def _respond(
    request: HttpRequest, draft: Draft, page: str, edit: Edit, notice: str = "", is_new: bool = False
) -> HttpResponse:
    if is_live(request) and not is_new:
        draft.reopen_at(page)
        return show_page(request, draft, page, notice)
    if not request.user.is_authenticated and draft.project.is_saved:
        request.session.modified = True  # A guest's session must last as long as the draft does.
    if notice:
        messages.info(request, notice)
    if _is_from_sheet(request) and draft.project.is_saved:
        return redirect(draft.result_url())
    keys, target = [each.key for each in draft.method.pages], _wanted_page(draft, page, edit)
    ending = f"#row-{edit.target}" if edit.target in draft.method.quantities and edit.verb != "go" else ""
    blocked = progress.first_blocked_page(draft) if edit.verb in _FORWARD else None
    if blocked and (edit.verb != "next" or keys.index(blocked) <= keys.index(page)):
        target, ending = blocked, "?check"
    draft.reopen_at(target)
    if target != Draft.SHEET:
        return redirect(draft.page_url(target) + ending)
    if edit.verb == "onward" and (part := following(draft)):
        return redirect(progress.opening_url(part))
    return redirect(draft.result_url() if edit.verb == "finish" else return_url(draft))


def _is_from_sheet(request: HttpRequest) -> bool:
    return request.POST.get("_from") == "sheet"


def _wanted_page(draft: Draft, page: str, edit: Edit) -> str:
    """Where the pressed button leads, unless the calculation stops short of it."""
    if edit.verb == "go" and any(each.key == edit.target for each in draft.method.pages):
        return edit.target
    if edit.verb not in _FORWARD:
        return page
    keys = [each.key for each in progress.shown_pages(draft, page)]
    return keys[keys.index(page) + 1] if edit.verb == "next" and page != keys[-1] else Draft.SHEET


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
        "changes": edit.fields.items(),
    }
    context |= frame_context(request, draft.project, "stages" if draft.path else "wizard", draft.whole_sheet)
    return render(request, "projects/wizard/conflict.html", context, status=409)
