"""Closing the loop: the stages' actual ratios and efficiencies go back into the kinematics."""

from collections.abc import Iterator, Mapping
from typing import Any

from calculators.engine import Sheet, Tables, calculate
from calculators.engine.numbers import show
from calculators.methods.drive.quantities import SYNCHRONOUS_SPEEDS
from calculators.methods.drive.stages import COUPLING, flatten, read_stages
from calculators.methods.drive.whole import DRIVE

# A stage that is recalculated at its own actual ratio nearly always keeps its teeth, so this is seldom reached.
_MOST_ROUNDS = 5

Inputs = dict[str, Any]


def carry_back(inputs: Mapping[str, Any], tables: Tables, fixed: frozenset[str] = frozenset()) -> Inputs:
    """Give every stage its actual ratio, and a worm its calculated efficiency; ``fixed`` keys stay as they are.

    The result is flat (``u_2``, ``eta_2``); ``stages.nest`` puts it back into the stages.
    """
    carried = _begun(inputs)
    for _round in range(_MOST_ROUNDS):
        actual = _actual(calculate(DRIVE, carried, tables), fixed)
        if all(carried.get(key) == value for key, value in actual.items()):
            break
        carried |= actual
    return carried


def design_everything(inputs: Mapping[str, Any], tables: Tables, fixed: frozenset[str] = frozenset()) -> Inputs:
    """Inputs under which the kinematics and every stage pass at the actual ratios; failing that, the first attempt.

    The author's choices stay. Only the ratios and, if it was left free, the motor's speed are varied.
    """
    start = _begun(inputs)
    attempts = []
    for attempt in _attempts(start, tables, fixed):
        if calculate(DRIVE, attempt, tables).status == "pass":
            return attempt
        attempts.append(attempt)
    return attempts[0] if attempts else start


def _begun(inputs: Mapping[str, Any]) -> Inputs:
    """Mark every stage as being designed, so that it counts towards the drive's verdict."""
    flat = flatten(inputs)
    if isinstance(flat.get("stages"), list):
        flat["stages"] = [{"inputs": {}, **stage} if isinstance(stage, dict) else stage for stage in flat["stages"]]
    return flat


def _actual(sheet: Sheet, fixed: frozenset[str]) -> Inputs:
    found = {
        f"{choice}_{part.stage}": show(part.values[key]).value
        for part in sheet.parts
        for choice, key in (("u", "u_actual"), ("eta", "eta"))
        if key in part.values
    }
    # A slipping belt at u = 1 can come out a little below the least ratio that a stage may have.
    return {key: max(value, 1) if key[0] == "u" else value for key, value in found.items() if key not in fixed}


def _attempts(start: Inputs, tables: Tables, fixed: frozenset[str]) -> Iterator[Inputs]:
    first = calculate(DRIVE, start, tables)
    if "delta_n" not in first.values:
        return
    motors: list[Inputs] = [{}]
    if "n_sync" in first.values and "n_sync" not in first.inputs and "n_sync" not in fixed:
        others = sorted(SYNCHRONOUS_SPEEDS, key=lambda speed: abs(speed - first.values["n_sync"]))[1:]
        motors += [{"n_sync": speed} for speed in others]
    for motor in motors:
        carried = carry_back(_in_turn(start | motor, tables, fixed), tables, fixed)
        yield carried
        yield from _with_speed_corrected(carried, tables, fixed)


def _in_turn(inputs: Inputs, tables: Tables, fixed: frozenset[str]) -> Inputs:
    """Settle the stages one by one, chains last: their teeth can best take up what the others' rounding leaves."""
    stages = [stage for stage in read_stages(inputs["stages"], tables) if stage.type != COUPLING]
    for stage in sorted(stages, key=lambda stage: (not stage.is_enclosed, "chain" in stage.type)):
        sheet = calculate(DRIVE, inputs, tables)
        actual = _actual(sheet, fixed)
        inputs = inputs | {key: actual[key] for key in (f"u_{stage.number}", f"eta_{stage.number}") if key in actual}
        if "n_sync" in sheet.values:
            inputs.setdefault("n_sync", sheet.values["n_sync"])
    return inputs


def _with_speed_corrected(inputs: Inputs, tables: Tables, fixed: frozenset[str]) -> Iterator[Inputs]:
    """Let each stage in turn, from the machine backwards, aim at the ratio that cancels the deviation."""
    sheet = calculate(DRIVE, inputs, tables)
    for part in reversed(sheet.parts):
        key = f"u_{part.stage}"
        wanted = sheet.values[key] * (1 + sheet.values["delta_n"] / 100)
        if key not in fixed and wanted >= 1:
            yield carry_back(inputs | {key: wanted}, tables, fixed)
