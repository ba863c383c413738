"""A shaft's bearings in reverse: a document gives only what the other loads change."""

from dataclasses import replace

from calculators.engine.sheet import CheckLine, Figure, Line, Sheet, SheetStep, ValueLine
from calculators.engine.text import _
from calculators.reports.blocks import Block
from calculators.reports.wording.context import Context
from calculators.reports.wording.lines import step_blocks

_LOADS = ("R_A", "R_B", "Fa")
_WORKED_ANEW = ("loads", "axial_loads", "equivalent_loads", "life")
_PEAKS = ("P_max", "P0")
_PEAK_STEP = "greatest_loads"


def is_repetition(context: Context, earlier: Sheet) -> bool:
    """The site's sheet keeps every line, since each can be linked to and commented on."""
    sheets = (context.sheet, earlier)
    return context.report.is_document and all(each.family == "bearings" and each.is_complete for each in sheets)


def repetition_blocks(context: Context, earlier: Sheet) -> list[Block]:
    sheet = context.sheet
    if all(abs(sheet.values[key] - earlier.values[key]) < 1e-6 for key in _LOADS):
        return [context.paragraph(_("The loads on the supports are as in forward rotation, and so is the life."))]
    first, *others = sheet.steps
    data = replace(first, lines=tuple(line for line in first.lines if getattr(line, "key", "") in _LOADS))
    blocks = [
        context.paragraph(_("The bearings and their working conditions are as in forward rotation.")),
        *step_blocks(context, data),
    ]
    for step in others:
        if step.key in _WORKED_ANEW:
            lines = tuple(line for line in step.lines if _is_wanted(step, line, earlier))
            blocks += step_blocks(context, replace(step, lines=lines))
        elif step.key == _PEAK_STEP and _has_no_greater_peaks(sheet, earlier):
            blocks.append(context.paragraph(_("The greatest loads are no higher than in forward rotation.")))
        elif step.key == _PEAK_STEP:
            blocks += step_blocks(context, step)
    return blocks


def _is_wanted(step: SheetStep, line: Line, earlier: Sheet) -> bool:
    if step.key == "loads":  # The regime is the same.
        return isinstance(line, ValueLine) and line.key != "K_E"
    if isinstance(line, ValueLine) and line.key.startswith("C_req"):
        checks = (each for each in step.lines if isinstance(each, CheckLine))
        return any(check.actual.formula == ("key", line.key) for check in checks)
    is_same_factor = isinstance(line, ValueLine) and line.key == "e_S" and line.value == earlier.values.get(line.key)
    return not (is_same_factor or isinstance(line, Figure))


def _has_no_greater_peaks(sheet: Sheet, earlier: Sheet) -> bool:
    """A floating support has a bearing of its own, so it is compared only with itself."""
    groups = ("A", "B") if "bearing_floating" in sheet.values else ("AB",)
    return earlier.status == "pass" and all(
        max(sheet.values[f"{peak}_{at}"] for at in group) <= max(earlier.values[f"{peak}_{at}"] for at in group) + 1e-6
        for peak in _PEAKS
        for group in groups
    )
