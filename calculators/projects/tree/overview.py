"""Where a project stands: every calculation in its tree, with its sizes, verdicts and margins."""

from collections.abc import Iterator
from typing import Any

from django.urls import reverse

from calculators.engine import Amount, Sheet, Text, units
from calculators.engine.sheet import CheckLine, part_key
from calculators.methods.parts import design_parts
from calculators.projects.wizard import progress
from calculators.projects.wizard.drafts import Draft, anchor_of, begun_sheet
from calculators.projects.wizard.pictures import pinned_picture
from calculators.reports.html import words_html
from standards.snapshot import current_tables

MOST_FIGURES = 12
FULL_BAR = 50
"""The margin, in per cent, that fills its bar."""


def overview_of(top: Draft, lang: str) -> dict[str, Any]:
    sheet = top.sheet
    drawn = list(design_parts(sheet, {}, current_tables(), lang)) if sheet.parts else []
    # A stage that a file leaves out of the verdict is listed too, so that it can be taken up.
    begun = Draft(top.project, "", begun_sheet(top.project))
    counted = {child.path: child for child in top.children}
    branches = {child.path: child for child in begun.children} | counted
    cards: list[dict[str, Any]] = [
        _card(draft, drawn, lang) | {"is_left_out": bool(draft.path) and sheet.at(draft.path) is None}
        for draft in (top, *(each for branch in branches.values() for each in _descent(branch)))
    ]
    checks = [check for card in cards if not card["is_left_out"] for check in card["checks"] if not check["advice"]]
    return {
        "status": sheet.status,
        "concerns": progress.concerns(top, lang),
        "cards": cards,
        "has_parts": bool(branches),
        "checks_met": sum(check["passed"] for check in checks),
        "checks_made": len(checks),
    }


def _descent(draft: Draft) -> Iterator[Draft]:
    yield draft
    for child in draft.children:
        yield from _descent(child)


def _card(draft: Draft, drawn: list[str], lang: str) -> dict[str, Any]:
    sheet, pages = draft.sheet, draft.method.pages
    checks = [
        _check(draft, step.page, line, lang)
        for step in sheet.steps
        for line in step.lines
        if isinstance(line, CheckLine)
    ]
    # The checks have their list, and the parts their cards.
    shown_apart = {line.id for line in sheet.check_lines()} | {part_key(part.name) for part in sheet.parts}
    drawing = next((name for name in drawn if sheet.stage and name.startswith(f"stage{sheet.stage}-")), None)
    pictured = next((page for page in pages if page.picture), None)
    return {
        "anchor": anchor_of(draft.path) if draft.path else "whole",
        "depth": min(draft.path.count("/"), 2),
        "title": words_html(sheet.heading or sheet.title, lang),
        "status": sheet.status,
        "picture": pinned_picture(draft, pictured, lang) if pictured and (sheet.parts or not draft.path) else "",
        "figures": [words_html(_figure(sheet, key), lang) for key in _main_keys(sheet)],
        "checks": checks,
        "concerns": [each for each in progress.concerns(draft, lang) if draft.path and each.key not in shown_apart],
        "url": progress.opening_url(draft),
        "drawings_url": drawing and reverse("projects:drawing", args=[draft.project.pk, drawing]),
        "search_url": draft.method.space and draft.url("search"),
        "verify_url": draft.url("verify"),
    }


def _check(draft: Draft, page: str, line: CheckLine, lang: str) -> dict[str, Any]:
    margin = line.margin and round(line.margin, 1 if line.margin < 100 else None)
    in_points = line.unit == units.PERCENT.label
    return {
        "name": words_html(line.name, lang),
        "url": draft.line_url(page, line.id),
        "passed": line.passed,
        "advice": line.advice,
        "actual": words_html(Amount(line.actual.value, line.unit), lang),
        "limits": words_html(_limits(line), lang),
        "margin": "" if margin is None else words_html(Amount(margin, units.PERCENT.label), lang),
        "bar": None if margin is None or in_points else min(round(abs(margin)), FULL_BAR),
        "remedy": words_html(line.remedy, lang),
    }


def _limits(line: CheckLine) -> Text | None:
    low, high = (side and Amount(side.value) for side in (line.low, line.high))
    if low and high:
        return Text("{low}…{high}", {"low": low, "high": high})
    sign = ("><" if line.strict else "≥≤")[low is None]
    return Text(sign + "\u00a0{limit}", {"limit": low or high}) if low or high else None


def _main_keys(sheet: Sheet) -> list[str]:
    """Of many results, those that were chosen tell the design best."""
    lines = sheet.value_lines()
    keys = [key for key in sheet.results if key in lines and not isinstance(sheet.values[key], tuple | bool)]
    kept = sorted(keys, key=lambda key: lines[key].kind != "choice")[:MOST_FIGURES]
    return [key for key in keys if key in kept]


def _figure(sheet: Sheet, key: str) -> Amount | Text:
    info = sheet.quantities[key]
    amount = Amount(sheet.values[key], info.unit, info.symbol, info.digits, info.decimals)
    shown = sheet.value_lines()[key].label if info.type == "code" else amount
    return (
        amount if info.symbol and shown is amount else Text("{subject}: {text}", {"subject": info.name, "text": shown})
    )
