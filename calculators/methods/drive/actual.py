"""The ratios and efficiencies that the stages' own calculations end with, and how a sheet tells of them."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from calculators.engine import Amount, Sheet, Tables, _, num
from calculators.engine.numbers import show
from calculators.engine.sheet import Line, NoteLine, TableLine, ValueLine
from calculators.methods.drive.quantities import eta, n_motor, n_sync, u, u_reducer_calc
from calculators.methods.drive.ratios import ratio_split
from calculators.methods.drive.stages import Stage, flatten, read_stages


def actual_values(parts: Iterable[Sheet]) -> dict[str, float]:
    """By the drive's keys, with the figures that the stages' sheets show."""
    found = {}
    for part in parts:
        if "u_actual" in part.values:
            # A slipping belt at u = 1 can come out a little below the least ratio that a stage may have.
            found[u[part.stage].key] = max(show(part.values["u_actual"]).value, 1)
        if "eta" in part.values:
            found[eta[part.stage].key] = show(part.values["eta"]).value
    return found


def deviation_at_actual_ratios(sheet: Sheet) -> float:
    """What ``delta_n`` would be, to a tenth of a per cent, with the stages' actual ratios carried back."""
    ratios = {key: value for key, value in actual_values(sheet.parts).items() if key.startswith("u_")}
    gain = math.prod(sheet.values[key] / ratio for key, ratio in ratios.items())
    return round(float((100 + sheet.values["delta_n"]) * gain - 100), 1)


def with_actual_values_named(sheet: Sheet, tables: Tables, kinematics: Callable[[Mapping[str, Any]], Sheet]) -> Sheet:
    """Word a value that was carried back from a stage as that, and keep the ratio split that came before it."""
    carried = {key for key, value in actual_values(sheet.parts).items() if flatten(sheet.inputs).get(key) == value}
    if not carried:
        return sheet
    stages = read_stages(sheet.inputs["stages"], tables)
    texts = {}
    for stage in stages:
        about = {"number": stage.number, "stage": stage.label}
        texts[u[stage.number].key] = _("Actual ratio of stage {number} ({stage}), from its calculation", **about)
        texts[eta[stage.number].key] = _("Efficiency of stage {number} ({stage}), from its calculation", **about)

    def named(line: Line) -> Line:
        if not (isinstance(line, ValueLine) and line.key in carried):
            return line
        return replace(
            line, text=texts[line.key], recommended=line.value, condition=True, within=None, unverified=False
        )

    sheet = replace(sheet, steps=tuple(replace(step, lines=tuple(map(named, step.lines))) for step in sheet.steps))
    moved = [stage for stage in stages if u[stage.number].key in carried]
    motor = n_sync.key if n_sync.key in sheet.values else n_motor.key
    free = {key: value for key, value in flatten(sheet.inputs).items() if key not in carried or key[0] != "u"}
    first = kinematics(free | {motor: sheet.values[motor]})
    return _with_first_split(sheet, first, moved) if moved and first.is_complete else sheet


def _with_first_split(sheet: Sheet, first: Sheet, moved: list[Stage]) -> Sheet:
    """``first`` shares out the same motor's ratio before the stages are calculated."""
    ratios = {u[stage.number].key: first.values[u[stage.number].key] for stage in moved}
    shares = [
        replace(line, formula=_with_numbers(line.formula, ratios))
        for key, line in first.value_lines().items()
        if key.endswith("_calc") and line.formula and u_reducer_calc.key not in sheet.values
    ]
    table = TableLine(
        _("Preliminary and actual ratios"),
        (_("Stage number"), _("Kind of stage"), _("Preliminary $u$"), _("Actual $u$")),
        tuple(
            (stage.number, stage.label, *(Amount(each.values[u[stage.number].key]) for each in (first, sheet)))
            for stage in moved
        ),
    )
    reason = _(
        "Whole numbers of teeth and standard diameters move the ratios from the preliminary ones, so we go on with "
        "the actual ones."
    )
    added: tuple[Line, ...] = (*shares, table, NoteLine("note", reason))
    return replace(
        sheet,
        values={**sheet.values, **{line.key: line.value for line in shares}},
        quantities={**sheet.quantities, **{line.key: first.quantities[line.key] for line in shares}},
        steps=tuple(
            replace(step, lines=(step.lines[0], *added, *step.lines[1:])) if step.key == ratio_split.key else step
            for step in sheet.steps
        ),
    )


def _with_numbers(tree: Any, values: Mapping[str, float]) -> Any:
    """The preliminary ratios have no symbols on this sheet, so they stand in a formula as numbers."""
    if not isinstance(tree, tuple):
        return tree
    if tree[0] == "key" and tree[1] in values:
        return num(values[tree[1]]).tree
    return tuple(_with_numbers(branch, values) for branch in tree)
