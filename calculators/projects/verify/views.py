"""The page on which a student checks a hand calculation."""

import json
from collections import Counter
from collections.abc import Mapping
from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from calculators.engine import Sheet
from calculators.engine.parsing import MAX_TYPED_LENGTH, InputError, is_blank
from calculators.engine.verify import Verdict, Verification, answerable, read_answer, verify
from calculators.projects.access import get_project
from calculators.projects.sheets import language
from calculators.projects.tools import tool_context
from calculators.projects.verify.wording import JUDGEMENTS, amount
from calculators.projects.wizard.drafts import Draft
from calculators.projects.wizard.typed import exact_text
from calculators.reports.html import line_html, symbol_html, words_html
from standards.snapshot import current_tables

FIELD = "answer_"


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def check(request: HttpRequest, pk: UUID) -> HttpResponse:
    return verify_page(request, Draft(get_project(request, pk)))


def verify_page(request: HttpRequest, draft: Draft) -> HttpResponse:
    if request.method == "POST":
        _store(request.POST, draft)
        return redirect(request.path)
    context = tool_context(request, draft, "verify")
    if not context["unavailable"]:
        lang, answers = language(), draft.project.answers.get(draft.scope, {})
        result = verify(draft.method, draft.method.own_of(draft.sheet.inputs), answers, current_tables(), lang)
        shown = {key: exact_text(answers[key], lang) for key in answerable(result.sheet) if key in answers}
        slips = [_slip(result.sheet, each) for each in result.verdicts.values() if each.judgement == "wrong"]
        context |= {
            "steps": _steps(result, shown),
            "shown": json.dumps(shown),
            "counts": dict(Counter(verdict.judgement for verdict in result.verdicts.values())),
            "first_slip": slips[0] if slips else None,
            "other_slips": slips[1:],
            "refused": [(each.key, words_html(each.sentence, lang)) for each in result.refusals if each.key in shown],
            "incomplete": not result.sheet.is_complete,
        }
    return render(request, "verify/page.html", context)


def _store(posted: QueryDict, draft: Draft) -> None:
    """Only the fields that were edited are written, so answers entered in another tab stay."""
    try:
        shown = dict(json.loads(posted.get("shown", "{}")))
    except (ValueError, TypeError, RecursionError):
        shown = {}
    project = draft.project
    answers = dict(project.answers.get(draft.scope, {}))
    for key in {*draft.method.quantities, *draft.sheet.quantities}:
        typed = posted.get(FIELD + key)
        if typed is not None and typed != shown.get(key, ""):
            answers[key] = _stored(draft, key, typed)
    answers = {key: answer for key, answer in answers.items() if not is_blank(answer)}
    project.store(answers={**project.answers, draft.scope: answers})


def _stored(draft: Draft, key: str, typed: str) -> Any:
    """The number, or the text itself if it is refused, so that it can be mended."""
    text = "".join(character if character.isprintable() else " " for character in typed[: MAX_TYPED_LENGTH + 1])
    try:
        return read_answer(draft.method, key, text, language())
    except InputError:
        return text


def _slip(sheet: Sheet, verdict: Verdict) -> dict[str, Any]:
    lang, info, line = language(), sheet.quantities[verdict.key], sheet.value_lines()[verdict.key]
    earlier = {**verdict.values, verdict.key: verdict.own}
    return {
        "key": verdict.key,
        "name": words_html(info.name, lang),
        "line": line_html(sheet, line, lang, values=earlier),
        "answer": words_html(amount(verdict.answer, info, exact=True), lang),
        "own": words_html(amount(verdict.own, info), lang),
        "cause": words_html(verdict.cause, lang),
        "erratum": verdict.erratum,
    }


def _steps(result: Verification, shown: Mapping[str, str]) -> list[dict[str, Any]]:
    """What the author set is no result of theirs, so it has a field only if it already has an answer."""
    lang, sheet = language(), result.sheet
    asked = {key for key, line in answerable(sheet).items() if not line.authored or key in shown}
    refused = {message.key: message.text for message in result.refusals}

    def row(key: str) -> dict[str, Any]:
        info, verdict = sheet.quantities[key], result.verdicts.get(key)
        return {
            "key": key,
            "name": words_html(info.name, lang),
            "symbol": symbol_html(info.symbol, lang) if info.symbol else "",
            "unit": words_html(info.unit, lang),
            "typed": shown.get(key, ""),
            "refusal": words_html(refused.get(key), lang),
            "judgement": verdict and verdict.judgement,
            "verdict": verdict and words_html(JUDGEMENTS[verdict.judgement], lang),
            "correct": verdict and words_html(amount(verdict.correct, info), lang),
        }

    return [
        {"title": words_html(step.title, lang), "rows": rows}
        for step in sheet.steps
        if (rows := [row(key) for line in step.lines if (key := getattr(line, "id", "")) in asked])
    ]
