"""Where a drive stands: its motor, each stage's verdict, and the output speed at the actual ratios."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from django.urls import reverse
from django.utils.safestring import SafeString

from calculators.engine import Amount, Sheet, Text
from calculators.methods.drive.stages import Stage
from calculators.methods.parts import design_parts
from calculators.projects.drive.drafts import DriveDraft, StageDraft, stage_drafts
from calculators.projects.sheets import language
from calculators.projects.wizard import progress
from calculators.reports.html import value_html, words_html
from standards.snapshot import current_tables

_MOTOR_SIZES = ("P_motor", "n_motor", "motor_load")
_SIZES = ("section", "profile", "chain", "wheel_material", "a_w_actual", "a_w", "Re", "a", "m", "z1", "z2", "z")


def overview(drive: DriveDraft) -> dict[str, Any]:
    sheet, lang = drive.sheet, language()
    drafts = {draft.stage: draft for draft in stage_drafts(drive)}
    concerns = [concern for concern in progress.concerns(drive, lang) if not drive.url_about(concern.key)]
    context = {"status": sheet.status, "concerns": concerns}
    if "delta_n" not in sheet.values:
        return context
    return context | {
        "motor": value_html(sheet, "motor", lang),
        "motor_sizes": _amounts(sheet, _MOTOR_SIZES),
        "stages": [_stage(sheet, stage, drafts.get(stage.number)) for stage in drive.stages],
        **_speed(drive),
    }


def _stage(sheet: Sheet, stage: Stage, draft: StageDraft | None) -> dict[str, Any]:
    lang, number = language(), stage.number
    entry = {
        "number": number,
        "label": words_html(stage.label, lang),
        "loads": _amounts(sheet, (f"u_{number}", f"n_{number}", f"T_{number}")),
    }
    if draft is None:
        return entry
    part = draft.sheet
    sizes = _amounts(part, [*(key for key in _SIZES if key in part.results), "u_actual"])
    drawn = next(iter(design_parts(replace(sheet, parts=(part,)), {}, current_tables(), lang)), None)
    return entry | {
        "status": part.status,
        "sizes": sizes,
        "concerns": progress.concerns(draft, lang),
        "url": draft.opening_url(),
        "drawings_url": drawn and reverse("projects:drawing", args=[draft.project.pk, drawn]),
        "search_url": draft.method.space and draft.url("search"),
        "verify_url": draft.url("verify"),
    }


def _speed(drive: DriveDraft) -> dict[str, Any]:
    sheet = drive.sheet
    return {
        "speed": _amounts(sheet, ("n_out", "n_out_actual", "v_actual", "delta_n", "delta_n_allow")),
    }


def _amounts(sheet: Sheet, keys: Iterable[str]) -> list[SafeString]:
    return [words_html(_amount(sheet, key), language()) for key in keys if key in sheet.values]


def _amount(sheet: Sheet, key: str) -> Amount | Text:
    info = sheet.quantities[key]
    if info.type == "code":
        return _named(info.name, sheet.value_lines()[key].label)
    return Amount(sheet.values[key], info.unit, info.symbol, info.digits, info.decimals)


def _named(name: Text, value: Any) -> Text:
    return Text("{subject}: {text}", {"subject": name, "text": value})
