"""Closing the loop: the stages' actual ratios and efficiencies go back into the kinematics."""

from collections.abc import Iterator, Mapping
from typing import Any

from calculators.engine import Sheet, Tables, calculate
from calculators.engine.parsing import InputError
from calculators.methods.drive.actual import actual_values
from calculators.methods.drive.cooling import with_cooling
from calculators.methods.drive.quantities import SYNCHRONOUS_SPEEDS, eta, n_sync, u
from calculators.methods.drive.stages import COUPLING, begun, read_stages
from calculators.methods.drive.whole import DRIVE, kinematics

# A stage that is recalculated at its own actual ratio nearly always keeps its teeth, so this is seldom reached.
_MOST_ROUNDS = 5

Inputs = dict[str, Any]


def carry_back(inputs: Mapping[str, Any], tables: Tables, fixed: frozenset[str] = frozenset()) -> Inputs:
    """Give every stage its actual ratio, and a worm its calculated efficiency; ``fixed`` keys stay as they are.

    The result is flat (``u_2``, ``eta_2``); ``stages.nest`` puts it back into the stages.
    """
    carried = begun(inputs)
    for _round in range(_MOST_ROUNDS):
        actual = _actual(calculate(DRIVE, carried, tables), fixed)
        if all(carried.get(key) == value for key, value in actual.items()):
            break
        carried |= actual
    return carried


def design_everything(inputs: Mapping[str, Any], tables: Tables, fixed: frozenset[str] = frozenset()) -> Inputs:
    """Inputs under which the kinematics and every stage pass at the actual ratios; failing that, the first attempt.

    The author's choices stay. Only the ratios are varied and, if left free, the motor's speed and a worm's cooling.
    """
    start = begun(inputs)
    first = None
    for attempt in _attempts(start, tables, fixed):
        sheet = calculate(DRIVE, attempt, tables)
        if (cooled := with_cooling(attempt, sheet, tables)) != attempt:
            sheet = calculate(DRIVE, cooled, tables)
        if sheet.status == "pass":
            return _motor_left_free(cooled, start, tables)
        first = first or cooled
    return _motor_left_free(first, start, tables) if first else start


def _actual(sheet: Sheet, fixed: frozenset[str]) -> Inputs:
    return {key: value for key, value in actual_values(sheet.parts).items() if key not in fixed}


def _attempts(start: Inputs, tables: Tables, fixed: frozenset[str]) -> Iterator[Inputs]:
    for shareable in _shareable(start, tables):
        first = kinematics(shareable, tables)
        if not first.is_complete:
            continue
        motors: list[Inputs] = [{}]
        if n_sync.key in first.values and n_sync.key not in first.inputs and n_sync.key not in fixed:
            speeds = sorted(SYNCHRONOUS_SPEEDS, key=lambda speed: abs(speed - first.values[n_sync.key]))
            motors = [{n_sync.key: speed} for speed in speeds]
        for motor in motors:
            carried = carry_back(_in_turn(shareable | motor, tables, fixed), tables, fixed)
            if kinematics(carried, tables).is_complete:
                yield carried
                yield from _with_speed_corrected(carried, start, tables, fixed)


def _shareable(inputs: Inputs, tables: Tables) -> list[Inputs]:
    """The rules share a ratio between two enclosed stages at most, so any before those are given one."""
    try:
        stages = read_stages(inputs.get("stages"), tables)
    except InputError:
        return []
    extra = [stage for stage in stages if stage.is_enclosed and u[stage.number].key not in inputs][:-2]
    return [
        inputs | {u[stage.number].key: stage.usual[ratio] for stage in extra}
        for ratio in (("u_usual", "u_low", "u_high") if extra else ("u_usual",))
    ]


def _in_turn(inputs: Inputs, tables: Tables, fixed: frozenset[str]) -> Inputs:
    """Settle the stages one by one, chains last: their teeth can best take up what the others' rounding leaves."""
    stages = [stage for stage in read_stages(inputs["stages"], tables) if stage.type != COUPLING]
    for stage in sorted(stages, key=lambda stage: (not stage.is_enclosed, "chain" in stage.type)):
        actual = _actual(calculate(DRIVE, inputs, tables), fixed)
        inputs = inputs | {key: actual[key] for key in (u[stage.number].key, eta[stage.number].key) if key in actual}
    return inputs


def _with_speed_corrected(inputs: Inputs, start: Inputs, tables: Tables, fixed: frozenset[str]) -> Iterator[Inputs]:
    """Let each stage that the author left free, from the machine backwards, aim at cancelling the deviation."""
    sheet = calculate(DRIVE, inputs, tables)
    for part in reversed(sheet.parts):
        key = u[part.stage].key
        wanted = sheet.values[key] * (1 + sheet.values["delta_n"] / 100)
        if key not in fixed and key not in start and wanted >= 1:
            yield carry_back(inputs | {key: wanted}, tables, fixed)


def _motor_left_free(inputs: Inputs, start: Inputs, tables: Tables) -> Inputs:
    """The motor's speed stays among the inputs only if the rules would take another."""
    free = {key: value for key, value in inputs.items() if key != n_sync.key}
    if n_sync.key in start or kinematics(free, tables).values.get(n_sync.key) != inputs.get(n_sync.key):
        return inputs
    return free
