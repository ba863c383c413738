"""The efficiency of the drive, and the power that it needs or gives."""

from calculators.engine import Expr, Quantity, Solver, _, step
from calculators.methods.drive.quantities import (
    EFFICIENCY,
    POWER,
    P_motor,
    P_out,
    P_req,
    bearings,
    eta,
    eta_bearing,
    eta_total,
    of_stage,
    overload_allow,
)
from calculators.methods.drive.stages import COUPLING, Stage, product, stages_of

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
    _("Efficiency and power of the drive"),
    _("Power is lost in each stage and in the bearings of the shaft that it turns."),
)
def efficiency(s: Solver) -> None:
    stages = stages_of(s)
    for stage in stages:
        s.qualify(stage.label, *of_stage(stage.number))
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
    if P_out in s:
        s.compute(P_req, P_out / eta_total)
    else:
        s.compute(P_out, P_motor * eta_total)
