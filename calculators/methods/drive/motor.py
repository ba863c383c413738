"""The motor: chosen from a catalogue for the required power, or given by its name, its slip or its speed."""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any

from calculators.engine import LARGER, Amount, Option, Solver, _, pi, step
from calculators.engine.numbers import EPSILON
from calculators.engine.parsing import quoted
from calculators.engine.readings import Reading
from calculators.methods.drive.catalogue import OWN, TABLES, Motor, motor_named, motors_of
from calculators.methods.drive.power import check_power, finds_own_efficiency
from calculators.methods.drive.quantities import (
    DEVIATION_ALLOWED,
    POWER,
    RATIOS,
    SPEED,
    STAGES_PASS,
    SYNCHRONOUS_SPEEDS,
    P_motor,
    P_req,
    d_motor,
    delta_n_allow,
    motor,
    motor_load,
    motor_series,
    n_motor,
    n_out,
    n_sync,
    n_wanted,
    overload_allow,
    slip,
    u,
    u_total,
)
from calculators.methods.drive.ratios import nominal_trial
from calculators.methods.drive.stages import COUPLING, product, stages_of

_USUAL_SPEEDS = (1000, 1500)
_BY_SLIP = n_sync * (1 - slip / 100)
_CATALOGUES_DIFFER = _("Rated speeds differ a little between catalogues: compare this one with yours.")


def _named(s: Solver) -> Motor | None:
    return motor_named(s.inputs[motor.key], s.tables) if s.is_authored(motor) else None


def _series(s: Solver) -> str:
    named = _named(s)
    return named.series if named else str(s.inputs.get(motor_series.key, "AIR"))


def _of_power(s: Solver, power: float | None) -> dict[int, Motor]:
    return {each.row["n_sync"]: each for each in motors_of(_series(s), s.tables) if each.row["power"] == power}


def _powers(s: Solver) -> list[float]:
    """A power that was added at only some speeds must not displace the next one, which is made in all."""
    made = {(each.row["power"], each.row["n_sync"]) for each in motors_of(_series(s), s.tables)}
    powers = sorted({power for power, _speed in made})
    if s.is_authored(motor) or s.is_authored(P_motor):
        return powers
    speeds = (s.inputs[n_sync.key],) if s.is_authored(n_sync) else SYNCHRONOUS_SPEEDS
    usable = [power for power in powers if all((power, speed) in made for speed in speeds)]
    return [power for power in powers if power in usable or power > max(usable, default=0)]


def _is_own(s: Solver) -> bool:
    """A speed or a slip of the author's describes another motor, unless they name the motor or its series."""
    if s.is_authored(motor):
        return _named(s) is None
    return s.is_authored(n_motor) or (s.is_authored(slip) and not s.is_authored(motor_series))


def _entry(s: Solver, listed: Motor, field: str) -> Reading:
    return s.read(TABLES[listed.series], power=listed.row["power"], n_sync=listed.row["n_sync"], field=field)


def _name_motor(s: Solver, listed: Motor | None) -> None:
    typed = s.inputs.get(motor.key, OWN.code)
    if listed:
        taken = Option(listed.code, listed.label, (typed,))
    else:
        taken = OWN if typed == OWN.code else Option(typed, quoted(typed))
    others = (Option(each.code, each.label) for each in motors_of(_series(s), s.tables)) if s.journal else ()
    options = {option.code: option for option in (*others, OWN, taken)}
    s.choose(motor, among=tuple(options.values()), default=taken.code)


def _require_agreement(s: Solver, named: Motor) -> None:
    stated = {P_motor: named.row["power"], n_sync: named.row["n_sync"], motor_series: named.series}
    for quantity, value in stated.items():
        if s.inputs.get(quantity.key, value) != value:
            problem = _(
                "it does not agree with the motor {motor}, of {power} at {speed}",
                motor=named.label,
                power=Amount(stated[P_motor], P_motor.info.unit),
                speed=Amount(stated[n_sync], n_sync.info.unit),
            )
            s.refuse(quantity, problem)


def _rated_speed(s: Solver, listed: Motor | None) -> None:
    s.givens(optional=(slip,))
    if slip in s:
        s.lookup(n_motor, _BY_SLIP)
    elif listed:
        s.lookup(n_motor, _entry(s, listed, "speed"))
        s.remark(_CATALOGUES_DIFFER)
    else:
        s.choose(n_motor)


def _shaft_end(s: Solver, listed: Motor | None) -> None:
    if listed:
        s.lookup(d_motor, _entry(s, listed, "d"))
        return
    alike = _of_power(s, s[P_motor]).get(min(SYNCHRONOUS_SPEEDS, key=lambda speed: abs(speed - s[n_motor])))
    if alike:
        text = _("{name} (as that of {motor})", name=d_motor.name, motor=alike.label)
        s.choose(d_motor, default=alike.row["d"], text=None if s.is_authored(d_motor) else text, unverified=True)
    else:
        # The catalogues' ends work at about 9 MPa in torsion.
        torque = 30_000 * s[P_motor] / s[pi * n_motor]
        sizes = s.tables.series("ra40").values
        usual = next((size for size in sizes if size**3 >= max(1000 * torque / (0.2 * 9), 9**3)), sizes[-1])
        s.choose(d_motor, among="ra40", default=usual, unverified=True)


def take_given_motor(s: Solver) -> None:
    """As a part of the assignment, when it is the output that is asked."""
    named = _named(s)
    listed = named or (None if _is_own(s) else _of_power(s, s.inputs.get(P_motor.key)).get(s.inputs.get(n_sync.key, 0)))
    s.choose(motor_series, default=_series(s))
    _name_motor(s, listed)
    if listed:
        s.choose(P_motor, default=listed.row["power"])
        s.choose(n_sync, default=listed.row["n_sync"])
        _require_agreement(s, listed)
        _rated_speed(s, listed)
    else:
        s.givens(P_motor, n_motor, optional=(n_sync, slip), follow=((n_motor, _BY_SLIP),))
    _shaft_end(s, listed)


@step(_("Power of the motor"), _("We take the least catalogue power that covers the required one."))
def motor_power(s: Solver) -> None:
    if P_motor in s:
        return
    named = _named(s)
    if s.is_authored(motor_series) or not _is_own(s):
        s.choose(motor_series, default=_series(s))
    powers = _powers(s)
    s.choose(overload_allow, default=0, within=(0, 5))
    needed = P_req / (1 + overload_allow / 100) if s[overload_allow] else P_req
    if s[needed] > powers[-1] and not (named or s.is_authored(P_motor)):
        s.warn(
            _(
                "The catalogue ends at {largest}. Enter the rated power and the rated speed of a larger motor.",
                largest=Amount(powers[-1], P_motor.info.unit),
            ),
            P_motor,
        )
    if named:
        text = _("Rated power of the given motor {motor}", motor=named.label)
        s.choose(P_motor, among=powers, default=named.row["power"], text=text)
    else:
        s.choose(P_motor, among=powers, up=needed, then=LARGER, until=(POWER,) if s.practical else ())
    s.compute(motor_load, 100 * P_req / P_motor)
    if not any(map(finds_own_efficiency, stages_of(s))):
        check_power(s, P_req)


@step(
    _("Speed of the motor"),
    _("Motors of one power come in four speeds; we prefer the one that leaves every stage a usual ratio."),
)
def motor_speed(s: Solver) -> None:
    if n_motor in s:
        return
    ratios = [
        s.inputs.get(u[stage.number].key, stage.usual["u_usual"]) for stage in stages_of(s) if stage.type != COUPLING
    ]
    s.compute(n_wanted, product([n_out, *ratios]))
    listed, row = _named(s), _of_power(s, s[P_motor])
    if listed:
        s.choose(n_sync, default=listed.row["n_sync"])
    elif row and not _is_own(s):
        # Each motor is tried by a pass of its own, in which the choice is already made.
        best, *others = [None] if s.is_authored(n_sync) and not s.journal else _synchronous_speeds(s, row)
        listed = row.get(s.choose(n_sync, default=best, then=others, until=(SPEED, STAGES_PASS) if s.practical else ()))
    elif s.is_authored(slip):
        s.choose(n_sync, default=min(SYNCHRONOUS_SPEEDS, key=lambda speed: abs(math.log(speed / s[n_wanted]))))
    _name_motor(s, listed)
    if listed:
        _require_agreement(s, listed)
    elif s[motor] != OWN.code and not (s.is_authored(P_motor) and (s.is_authored(n_motor) or s.is_authored(slip))):
        s.warn(_("The catalogues do not list this motor. Enter its rated power, and its rated speed or slip."), motor)
    _rated_speed(s, listed)
    _shaft_end(s, listed)


def _synchronous_speeds(s: Solver, row: Mapping[int, Motor]) -> list[Any]:
    """The best first, by the nominal ratios alone."""
    inputs = {**s.inputs, P_motor.key: s[P_motor]}

    @cache
    def trial(speed: int) -> Solver:
        return nominal_trial(s, {**inputs, n_sync.key: speed})

    def fits(speed: int) -> bool:
        tried = trial(speed)
        if tried.stop or RATIOS in tried.unheeded:
            return False
        deviation = 100 * (tried[u_total / product(u[stage.number] for stage in stages_of(s))] - 1)
        return bool(abs(deviation) <= s.inputs.get(delta_n_allow.key, DEVIATION_ALLOWED) + EPSILON)

    speeds = [speed for speed in reversed(SYNCHRONOUS_SPEEDS) if speed in row]
    # Only a sheet reads these rows, so other passes stop trying at the first motor that fits.
    rows = (
        (row[speed].label, speed, *map(trial(speed).values.get, (n_motor.key, u_total.key)), fits(speed))
        for speed in speeds
    )
    s.table(_("Motors of the chosen power"), (motor.name, n_sync, n_motor, u_total, _("Ratios fit")), rows)
    nearest_first = sorted(speeds, key=lambda speed: abs(math.log(row[speed].row["speed"] / s[n_wanted])))
    usual_first = sorted(nearest_first, key=lambda speed: speed not in _USUAL_SPEEDS)
    best = next(filter(fits, usual_first), nearest_first[0])
    return [best, *(speed for speed in usual_first if speed != best)]
