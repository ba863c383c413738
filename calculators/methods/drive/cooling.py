"""The cooling that keeps a worm stage's oil within its limit, out of those that its source lists."""

from collections.abc import Mapping
from typing import Any

from calculators.engine import Sheet, Tables, Text, calculate
from calculators.engine.tables import Table
from calculators.methods import all_methods
from calculators.methods.drive.stages import with_stage_inputs
from calculators.methods.worms.checks import OIL_TEMPERATURE
from calculators.methods.worms.quantities.thermal import K_T


def with_cooling(inputs: Mapping[str, Any], sheet: Sheet, tables: Tables) -> dict[str, Any]:
    """Give each stage that overheats the simplest cooling that is enough, unless its author has chosen one."""
    cooled = dict(inputs)
    for part in sheet.parts:
        if part.checks.get(OIL_TEMPERATURE.key, True) or K_T.key in part.inputs:
            continue
        method = all_methods()[part.method]
        offered = sorted(row[end] for row in _kinds(part, tables).records for end in ("low", "high"))
        trials = ((value, calculate(method, {**part.inputs, K_T.key: value}, tables)) for value in offered)
        if enough := next((value for value, trial in trials if trial.checks.get(OIL_TEMPERATURE.key)), None):
            own = cooled["stages"][part.stage - 1]["inputs"]
            cooled = with_stage_inputs(cooled, part.stage, {**own, K_T.key: enough})
    return cooled


def cooling_of(part: Sheet, tables: Tables) -> Text | None:
    """What a heat transfer coefficient that was set for a stage stands for."""
    if K_T.key not in part.inputs or K_T.key not in part.values:
        return None
    table = _kinds(part, tables)
    fitting = (row["cooling"] for row in table.records if row["low"] <= part.values[K_T.key] <= row["high"])
    return next((Text(table.labels.get(kind, kind)) for kind in fitting), None)


def _kinds(part: Sheet, tables: Tables) -> Table:
    return tables.table(all_methods()[part.method].traits.heat_transfer)
