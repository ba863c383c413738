"""Sharing the overall ratio among the stages."""

from collections.abc import Mapping
from typing import Any

from calculators.engine import Check, Expr, Solver, _, between, num, pi, root, sqrt, step
from calculators.engine.expressions import Operand
from calculators.methods.drive.quantities import (
    RATIOS,
    SPEED,
    STAGES_PASS,
    P_out,
    T_out,
    n_motor,
    n_out,
    omega_out,
    split,
    u,
    u_calc,
    u_reducer_calc,
    u_total,
)
from calculators.methods.drive.stages import COUPLING, CYLINDRICAL, Stage, product, stages_of

_BEVEL = ("bevel-straight", "bevel-spiral")
_NUDGES = (1.02, 0.98, 1.04, 0.96, 1.07, 0.93)
"""What a ratio is tried at when whole teeth and standard diameters miss the speed."""
_SLOW_STAGE = {
    "two-thirds": 0.63 * u_reducer_calc ** (num(2) / 3),
    "expanded": 0.88 * sqrt(u_reducer_calc),
    "coaxial": 0.95 * sqrt(u_reducer_calc),
    "bevel": 1.1 * sqrt(u_reducer_calc),
}


@step(
    _("Ratios of the stages"),
    _("Enclosed stages take standard ratios, and open ones share what is left of the overall ratio."),
)
def ratio_split(s: Solver) -> None:
    stages = stages_of(s)
    if n_out in s:
        _share_out(s, stages)
    else:
        _multiply_out(s, stages)
    if s.is_authored(split) and split not in s and sum(stage.type in CYLINDRICAL for stage in stages) > 1:
        s.choose(split, default="two-thirds")  # With the ratios given, it still says how the stages are laid out.
    _check_ranges(s, stages)
    if T_out not in s:
        s.compute(T_out, 1000 * P_out / omega_out)


def _multiply_out(s: Solver, stages: list[Stage]) -> None:
    """The motor and the ratios are given, and the output speed is asked."""
    for stage in stages:
        _take_fixed_ratio(s, stage, stage.usual["u_usual"])
    s.compute(u_total, product(u[stage.number] for stage in stages if stage.type != COUPLING))
    s.compute(n_out, n_motor / u_total)
    s.compute(omega_out, pi * n_out / 30)


def _share_out(s: Solver, stages: list[Stage]) -> None:
    s.compute(u_total, n_motor / n_out)
    free = [stage for stage in stages if stage.type != COUPLING and not s.is_authored(u[stage.number])]
    # Only two enclosed stages can share a ratio, so a finished design gives the earlier ones a usual one.
    usual = [stage for stage in free if stage.is_enclosed][:-2] if s.practical else []
    free = [stage for stage in free if stage not in usual]
    for stage in stages:
        if stage not in free:
            _take_fixed_ratio(s, stage, stage.usual["u_usual"] if stage in usual else None)
    settled: list[Operand] = [u[stage.number] for stage in stages if stage.type != COUPLING and stage not in free]
    enclosed = [stage for stage in free if stage.is_enclosed]
    open_stages = [stage for stage in free if not stage.is_enclosed]
    if enclosed:
        lead = _("Calculated ratio of the reducer, with the open stages at their usual ratios") if open_stages else None
        s.compute(u_reducer_calc, _share([*settled, *(stage.usual["u_usual"] for stage in open_stages)]), text=lead)
        _split_reducer(s, enclosed, first_row_only=bool(open_stages))
    _split_rest(s, open_stages, [*settled, *(u[stage.number] for stage in enclosed)])


def nominal_trial(s: Solver, inputs: Mapping[str, Any]) -> Solver:
    """The drive with other inputs, as far as its nominal ratios."""
    return Solver(s.method, inputs, s.tables).run(s.method.steps[: s.method.steps.index(ratio_split) + 1])


def _goals(s: Solver) -> tuple[Check, ...]:
    return (SPEED, STAGES_PASS) if s.practical else ()


def _share(others: list[Operand]) -> Expr:
    return u_total / product(others) if others else u_total


def _take_fixed_ratio(s: Solver, stage: Stage, recommended: float | None) -> None:
    ratio = u[stage.number]
    if stage.type == COUPLING:
        if s.choose(ratio, default=1) != 1:
            s.refuse(ratio, _("the ratio of a coupling is 1"))
        return
    if s.journal and recommended is None:
        others = {key: value for key, value in s.inputs.items() if key != ratio.key}
        recommended = nominal_trial(s, others).values.get(ratio.key)
    s.choose(ratio, default=recommended)


def _split_reducer(s: Solver, stages: list[Stage], first_row_only: bool) -> None:
    if len(stages) > 2:
        s.refuse(u[stages[0].number], _("no more than two enclosed stages can be left free; give the others a ratio"))
    fast, slow = stages[0], stages[-1]
    if fast is slow:
        _take_standard_ratio(s, fast, u_reducer_calc, first_row_only)
        return
    if fast.type in CYLINDRICAL + _BEVEL and slow.type in CYLINDRICAL:
        rule = s.choose(split, default="two-thirds")
        _take_standard_ratio(s, slow, _SLOW_STAGE[rule], first_row_only, unverified=rule != "two-thirds")
    else:
        usual_fast, usual_slow = num(fast.usual["u_usual"]), num(slow.usual["u_usual"])
        _take_standard_ratio(s, slow, usual_slow * sqrt(u_reducer_calc / (usual_fast * usual_slow)), first_row_only)
    _take_standard_ratio(s, fast, u_reducer_calc / u[slow.number], first_row_only)


def _take_standard_ratio(s: Solver, stage: Stage, share: Expr, first_row_only: bool, unverified: bool = False) -> None:
    series = s.tables.series(stage.usual["series"])
    standard = series.preferred if first_row_only else series.values
    in_range = [ratio for ratio in standard if stage.usual["u_low"] <= ratio <= stage.usual["u_high"]]
    wanted = s.compute(u_calc[stage.number], share, unverified=unverified)
    neighbours = sorted(in_range or standard, key=lambda ratio: abs(ratio - wanted))[:3]
    # With no open stage to take up the rest, teeth can still give a ratio that is not standard.
    exact = [] if first_row_only or not stage.usual["u_low"] <= wanted <= stage.usual["u_high"] else [round(wanted, 2)]
    s.choose(
        u[stage.number],
        among=in_range or standard,
        nearest=u_calc[stage.number],
        then=[*neighbours, *exact],
        until=_goals(s),
    )


def _split_rest(s: Solver, stages: list[Stage], settled: list[Operand]) -> None:
    usual = [stage.usual["u_usual"] for stage in stages]
    for stage, own in zip(stages, usual, strict=True):
        share = _share(settled) if len(stages) == 1 else own * root(_share([*settled, *usual]), len(stages))
        if s[share] < 1:
            problem = _(
                "this motor leaves the stage a ratio of {ratio}, below 1. "
                "Take a faster motor, lower the other ratios or remove a stage",
                ratio=s[share],
            )
            s.refuse(u[stage.number], problem, incomplete=True)
        nudged = [max(1, round(s[share] * nudge, 2)) for nudge in _NUDGES] if stage is stages[-1] else []
        s.choose(u[stage.number], default=share, then=nudged, until=_goals(s))


def _check_ranges(s: Solver, stages: list[Stage]) -> None:
    def room(stage: Stage) -> float:
        ratio = s[u[stage.number]]
        return float(min(ratio / stage.usual["u_low"], stage.usual["u_high"] / ratio))

    tightest = min([stage for stage in stages if stage.type != COUPLING] or stages, key=room)
    s.note(
        _("We check stage {number}, whose ratio has the least room in its usual range.", number=tightest.number),
        unverified=tightest.usual["recalled"] in ("everything", "u-range"),
    )
    s.check(
        RATIOS,
        between(tightest.usual["u_low"], u[tightest.number], tightest.usual["u_high"]),
        _("If it is too high, take a slower motor or add a stage; if too low, take a faster motor or remove a stage."),
    )
