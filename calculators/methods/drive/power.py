"""The power that the drive needs, and the motor that gives it."""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any

from calculators.engine import Amount, Expr, Solver, _, step
from calculators.methods.drive.quantities import (
    POWER,
    RATIOS,
    SPEED,
    SYNCHRONOUS_SPEEDS,
    P_motor,
    P_out,
    P_req,
    bearings,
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
from calculators.methods.drive.stages import COUPLING, Stage, product, stages_of

_USUAL_SPEEDS = (1000, 1500)


def bearing_losses(s: Solver, stage: Stage) -> list[Expr]:
    return _bearing_pairs(s[bearings[stage.number]])


def _bearing_pairs(pairs: int) -> list[Expr]:
    return [eta_bearing**pairs if pairs > 1 else eta_bearing] if pairs else []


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
        )
    s.choose(eta_bearing, default=0.99, within=(0.99, 0.995))
    pairs = sum(s.choose(bearings[stage.number], default=1) for stage in stages)
    s.compute(eta_total, product([*(eta[stage.number] for stage in stages), *_bearing_pairs(pairs)]))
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
    s.choose(P_motor, among=powers, up=needed)
    s.compute(motor_load, 100 * P_req / P_motor)
    available = P_motor * (1 + overload_allow / 100) if s[overload_allow] else P_motor
    s.check(POWER, P_req <= available, _("Take a motor of greater power."))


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
    recommended = None if s.is_authored(n_sync) and not s.journal else _best_synchronous_speed(s, row)
    chosen = row.get(s.choose(n_sync, default=recommended))
    s.lookup(n_motor, s.read("motors", power=P_motor, n_sync=n_sync, field="speed"))
    assert chosen is not None
    s.report(motor, f"AIR{chosen['frame']}", label=_("AIR{frame}", frame=chosen["frame"]))
    s.note(_("Rated speeds differ a little between catalogues: compare this one with yours."), unverified=True)


def _best_synchronous_speed(s: Solver, row: Mapping[int, Mapping[str, Any]]) -> int:
    @cache
    def trial(speed: int) -> Solver:
        return Solver(s.method, {**s.inputs, n_sync.key: speed}, s.tables).run()

    def fits(speed: int) -> bool:
        tried = trial(speed)
        return not tried.stop and SPEED not in tried.failed and RATIOS not in tried.unheeded

    speeds = [speed for speed in reversed(SYNCHRONOUS_SPEEDS) if speed in row]
    # Only a sheet reads these rows, so other passes stop trying at the first motor that fits.
    rows = (
        (_("AIR{frame}", frame=row[speed]["frame"]), speed, row[speed]["speed"], trial(speed)[u_total], fits(speed))
        for speed in speeds
    )
    s.table(_("Motors of the chosen power"), (motor.name, n_sync, n_motor, u_total, _("Ratios fit")), rows)
    nearest_first = sorted(speeds, key=lambda speed: abs(math.log(row[speed]["speed"] / s[n_wanted])))
    usual_first = sorted(nearest_first, key=lambda speed: speed not in _USUAL_SPEEDS)
    return next(filter(fits, usual_first), nearest_first[0])
