"""The cooling that keeps a worm stage's oil within its limit, out of those that its source lists."""

from collections.abc import Mapping
from typing import Any

from calculators.engine import Sheet, Tables, Text, calculate
from calculators.engine.tables import Table
from calculators.methods import all_methods
from calculators.methods.drive.stages import with_stage_inputs
from calculators.methods.worms.checks import COOLING, OIL_TEMPERATURE
from calculators.methods.worms.heat import cooling_kind
from calculators.methods.worms.quantities.thermal import K_T


def with_cooling(inputs: Mapping[str, Any], sheet: Sheet, tables: Tables) -> dict[str, Any]:
    """Give each stage that overheats the simplest cooling that is enough, unless its author has chosen one."""
    cooled = dict(inputs)
    for part in sheet.parts:
        if part.checks.get(OIL_TEMPERATURE.key, True) or K_T.key in part.inputs:
            continue
        method = all_methods()[part.method]
        offered = sorted(row[end] for row in _kinds(part, tables).records for end in ("low", "high"))
        checks = {value: calculate(method, {**part.inputs, K_T.key: value}, tables).checks for value in offered}
        if enough := [value for value in offered if checks[value].get(OIL_TEMPERATURE.key)]:
            ample = (value for value in enough if checks[value].get(COOLING.key, True))
            own = cooled["stages"][part.stage - 1]["inputs"]
            cooled = with_stage_inputs(cooled, part.stage, {**own, K_T.key: next(ample, enough[0])})
    return cooled


def cooling_of(part: Sheet, tables: Tables) -> Text | None:
    """What a heat transfer coefficient that was set for a stage stands for."""
    if K_T.key not in part.inputs or K_T.key not in part.values:
        return None
    return cooling_kind(_kinds(part, tables), part.values[K_T.key])


def _kinds(part: Sheet, tables: Tables) -> Table:
    return tables.table(all_methods()[part.method].traits.heat_transfer)
