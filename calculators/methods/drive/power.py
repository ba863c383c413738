"""The power that the drive needs, and the motor that gives it."""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any

from calculators.engine import LARGER, Amount, Expr, Quantity, Solver, _, step
from calculators.engine.numbers import EPSILON
from calculators.methods.drive.quantities import (
    DEVIATION_ALLOWED,
    EFFICIENCY,
    POWER,
    RATIOS,
    SPEED,
    STAGES_PASS,
    SYNCHRONOUS_SPEEDS,
    P_motor,
    P_out,
    P_req,
    bearings,
    delta_n_allow,
    eta,
    eta_bearing,
    eta_total,
    motor,
    motor_load,
    n_motor,
    n_out,
    n_sync,
    n_wanted,
    overload_allow,
    u,
    u_total,
)
from calculators.methods.drive.ratios import nominal_trial
from calculators.methods.drive.stages import COUPLING, Stage, product, stages_of

_USUAL_SPEEDS = (1000, 1500)
_LOWER_EFFICIENCIES = (0.7, 0.65, 0.6, 0.55, 0.5)


def bearing_losses(s: Solver, stage: Stage) -> list[Expr]:
    return bearing_pairs(s[bearings[stage.number]])


def bearing_pairs(pairs: int) -> list[Expr]:
    return [eta_bearing**pairs if pairs > 1 else eta_bearing] if pairs else []


def finds_own_efficiency(stage: Stage) -> bool:
    """Then the motor's power is judged after the stages, at the efficiency that they find."""
    return stage.is_designed and stage.type != COUPLING and any(each.key == "eta" for each in stage.method.results)


def check_power(s: Solver, required: Quantity) -> None:
    available = P_motor * (1 + overload_allow / 100) if s[overload_allow] else P_motor
    s.check(POWER, required <= available, _("Take a motor of greater power."))


@step(
    _("Efficiency and required power"), _("Power is lost in each stage and in the bearings of the shaft that it turns.")
)
def efficiency(s: Solver) -> None:
    stages = stages_of(s)
    for stage in stages:
        s.choose(
            eta[stage.number],
            default=stage.usual["eta"],
            within=(stage.usual["eta_low"], stage.usual["eta_high"]),
            unverified=stage.usual["recalled"] in ("everything", "all-but-u-range"),
            then=_LOWER_EFFICIENCIES,
            until=(EFFICIENCY,) if s.practical and finds_own_efficiency(stage) else (),
        )
    s.choose(eta_bearing, default=0.99, within=(0.99, 0.995))
    pairs = sum(s.choose(bearings[stage.number], default=1) for stage in stages)
    s.compute(eta_total, product([*(eta[stage.number] for stage in stages), *bearing_pairs(pairs)]))
    s.compute(P_req, P_out / eta_total)


@step(_("Power of the motor"), _("We take the least catalogue power that covers the required one."))
def motor_power(s: Solver) -> None:
    powers = sorted({row["power"] for row in s.tables.table("motors").records})
    s.choose(overload_allow, default=0, within=(0, 5))
    needed = P_req / (1 + overload_allow / 100) if s[overload_allow] else P_req
    if s[needed] > powers[-1] and not s.is_authored(P_motor):
        s.warn(
            _(
                "The catalogue ends at {largest}. Enter the rated power and the rated speed of a larger motor.",
                largest=Amount(powers[-1], P_motor.info.unit),
            ),
            P_motor,
        )
    s.choose(P_motor, among=powers, up=needed, then=LARGER, until=(POWER,) if s.practical else ())
    s.compute(motor_load, 100 * P_req / P_motor)
    if not any(map(finds_own_efficiency, stages_of(s))):
        check_power(s, P_req)


@step(
    _("Speed of the motor"),
    _("Motors of one power come in four speeds; we prefer the one that leaves every stage a usual ratio."),
)
def motor_speed(s: Solver) -> None:
    ratios = [
        s.inputs.get(u[stage.number].key, stage.usual["u_usual"]) for stage in stages_of(s) if stage.type != COUPLING
    ]
    s.compute(n_wanted, product([n_out, *ratios]))
    row = {entry["n_sync"]: entry for entry in s.tables.table("motors").records if entry["power"] == s[P_motor]}
    if s.is_authored(n_motor) or not row:
        s.choose(n_motor)
        s.report(motor, "own", label=_("not from the catalogue"))
        return
    # Each motor is tried by a pass of its own, in which the choice is already made.
    best, *others = [None] if s.is_authored(n_sync) and not s.journal else _synchronous_speeds(s, row)
    chosen = row.get(s.choose(n_sync, default=best, then=others, until=(SPEED, STAGES_PASS) if s.practical else ()))
    s.lookup(n_motor, s.read("motors", power=P_motor, n_sync=n_sync, field="speed"))
    assert chosen is not None
    s.report(motor, f"AIR{chosen['frame']}", label=_("AIR{frame}", frame=chosen["frame"]))
    s.note(_("Rated speeds differ a little between catalogues: compare this one with yours."), unverified=True)


def _synchronous_speeds(s: Solver, row: Mapping[int, Mapping[str, Any]]) -> list[Any]:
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
        (_("AIR{frame}", frame=row[speed]["frame"]), speed, row[speed]["speed"], trial(speed)[u_total], fits(speed))
        for speed in speeds
    )
    s.table(_("Motors of the chosen power"), (motor.name, n_sync, n_motor, u_total, _("Ratios fit")), rows)
    nearest_first = sorted(speeds, key=lambda speed: abs(math.log(row[speed]["speed"] / s[n_wanted])))
    usual_first = sorted(nearest_first, key=lambda speed: speed not in _USUAL_SPEEDS)
    best = next(filter(fits, usual_first), nearest_first[0])
    return [best, *(speed for speed in usual_first if speed != best)]
