"""The ratios and efficiencies that the stages' own calculations end with, and how a sheet tells of them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from calculators.engine import Amount, Method, Sheet, Solver, Tables, _
from calculators.engine.numbers import show
from calculators.engine.sheet import Line, NoteLine, SheetStep, TableLine, ValueLine
from calculators.methods.drive.quantities import eta, n_motor, n_sync, u
from calculators.methods.drive.stages import Stage, read_stages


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


def with_actual_values_named(
    drive: Method, sheet: Sheet, parts: Sequence[Sheet], tables: Tables
) -> tuple[SheetStep, ...]:
    """The drive's steps, where a value carried back from a stage reads as that, not as a departure from the rules."""
    carried = {key for key, value in actual_values(parts).items() if sheet.inputs.get(key) == value}
    if not carried:
        return sheet.steps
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

    steps = []
    for step in sheet.steps:
        lines = tuple(map(named, step.lines))
        if step.key == "ratio_split":
            lines = (lines[0], *_first_split(drive, sheet, carried, stages, tables), *lines[1:])
        steps.append(replace(step, lines=lines))
    return tuple(steps)


def _first_split(drive: Method, sheet: Sheet, carried: set[str], stages: list[Stage], tables: Tables) -> list[Line]:
    """How the same motor's ratio is shared before the stages are calculated."""
    shown = [stage for stage in stages if u[stage.number].key in carried]
    inputs: dict[str, Any] = dict(sheet.inputs)
    for stage in shown:
        del inputs[u[stage.number].key]
    motor = n_sync if n_sync.key in sheet.values else n_motor
    first = Solver(drive, inputs | {motor.key: sheet.values[motor.key]}, tables).run()
    if first.stop or not shown:
        return []

    def row(stage: Stage, *splits: Mapping[str, Any]) -> tuple[Any, ...]:
        return (stage.number, stage.label, *(Amount(values[u[stage.number].key]) for values in splits))

    table = TableLine(
        _("Preliminary and actual ratios"),
        (_("Stage number"), _("Kind of stage"), _("Preliminary $u$"), _("Actual $u$")),
        tuple(row(stage, first.values, sheet.values) for stage in shown),
    )
    reason = _(
        "Whole numbers of teeth and standard diameters move the ratios from the preliminary ones, so we go on with "
        "the actual ones."
    )
    return [table, NoteLine("note", reason)]
