"""Each stage's own calculation, from the nominal data of its shafts."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from calculators.engine import Amount, Child, Solver, _, include, step, trial
from calculators.engine.inclusion import set_aside
from calculators.engine.once import once
from calculators.engine.sheet import part_key
from calculators.methods.drive.conditions import note_unused_conditions, offered_conditions
from calculators.methods.drive.housed import Fitted, fit_reducer
from calculators.methods.drive.quantities import (
    DEVIATION_ALLOWED,
    STAGES_PASS,
    P,
    T,
    d_motor,
    delta_n,
    delta_n_allow,
    n,
    n_out,
    split,
    u,
)
from calculators.methods.drive.stages import COUPLING, CYLINDRICAL, Stage, stages_of

_OFF_CENTRE = {"layout": "asymmetric", "scheme": 3}


def stage_children(s: Solver) -> dict[int, Child]:
    """The stages' calculations by their numbers, with what the drive and its reducer fix and recommend for each."""
    return fitted_parts(s).stages


@once
def fitted_parts(s: Solver) -> Fitted:
    return fit_reducer(s, _first_children(s))


def _first_children(s: Solver) -> dict[int, Child]:
    stages = stages_of(s)
    children = {stage.number: _child(s, stage, stages) for stage in stages if stage.type != COUPLING}
    if pair := coaxial_pair(s):
        fast, slow = (children[stage.number] for stage in pair)
        if distance := _common_centre_distance(s, fast, slow):
            for stage, child in zip(pair, (fast, slow), strict=True):
                if trial(s, child).values.get("a_w") != distance:
                    children[stage.number] = replace(child, suggested={**child.suggested, "a_w": distance})
    return children


def coaxial_pair(s: Solver) -> tuple[Stage, Stage] | None:
    pairs = [pair for pair in pairwise(stages_of(s)) if all(stage.type in CYLINDRICAL for stage in pair)]
    return pairs[-1] if pairs and s.values.get(split.key) == "coaxial" else None


def _child(s: Solver, stage: Stage, stages: Sequence[Stage]) -> Child:
    driving, driven = stage.number - 1, stage.number
    offered: dict[str, Any] = {
        "u": s[u[driven]],
        "P1": s[P[driving]],
        "T1": s[T[driving]],
        "n1": s[n[driving]],
        "T2": s[T[driven]],
        "n2": s[n[driven]],
    } | offered_conditions(s)
    is_geared = stage.method.family in ("cylindrical", "bevel")
    if stage.number == 1 and not stage.is_enclosed and (s.practical or not is_geared):
        offered["d_shaft1"] = s[d_motor]
    # Gears that share a housing with another stage cannot sit midway between their bearings.
    shares_housing = any(other.is_enclosed and abs(other.number - stage.number) == 1 for other in stages)
    off_centre = _OFF_CENTRE if shares_housing and stage.type in CYLINDRICAL else {}
    suggested = {key: value for key, value in off_centre.items() if key in stage.method.quantities}
    return Child(str(driven), stage.method, stage.heading, stage.method.taken_from(offered), suggested, stage.place)


def _common_centre_distance(s: Solver, fast: Child, slow: Child) -> float | None:
    """The one that the author set for either stage, or else the greater that they need."""
    results = [trial(s, child) for child in (slow, fast)]
    chosen = [result.inputs["a_w"] for result in results if "a_w" in result.inputs]
    needed = [result.values["a_w"] for result in results if "a_w" in result.values]
    return chosen[0] if chosen else max(needed, default=None)


@step(_("Calculations of the stages"))
def stage_calculations(s: Solver) -> None:
    children = stage_children(s)
    stages = [stage for stage in stages_of(s) if stage.number in children]
    note_unused_conditions(s, stages)
    if s.journal and coaxial_pair(s):
        s.note(_("The reducer is coaxial, so both its stages take one centre distance, which must do for each."))
    shown = _drafts_worth_showing(s, stages, children) if s.journal else []
    for stage in stages:
        child = children[stage.number]
        if stage.is_designed:
            # What the author chose within a stage is no reason to share the ratio anew.
            s.prefer(STAGES_PASS, include(s, child).passes or bool(child.own_inputs(s)))
        elif stage in shown:
            include(s, child)


def _drafts_worth_showing(s: Solver, stages: list[Stage], children: dict[int, Child]) -> list[Stage]:
    """Stages that nobody has begun do not decide the verdict, so they are shown only if they agree with it."""
    results = {stage.number: trial(s, children[stage.number]) for stage in stages}
    drafts = [stage for stage in stages if not stage.is_designed]
    passing = [stage for stage in drafts if results[stage.number].passes]
    counted = [stage.number for stage in stages if stage.is_designed or stage in passing]
    gain = math.prod(s[u[i]] / results[i].values.get("u_actual", s[u[i]]) for i in counted)
    deviation = 100 * (gain * s[n[len(stages_of(s))]] / s[n_out] - 1)
    misses = abs(deviation) > s.inputs.get(delta_n_allow.key, DEVIATION_ALLOWED)
    failing = _("the recommendations alone give no passing design, so it is left out; design it separately")
    off_speed = _(
        "the recommendations alone miss the output speed by {deviation}, so it is left out; design it separately",
        deviation=Amount(deviation, delta_n.info.unit, digits=3),
    )
    for stage in drafts:
        if misses or stage not in passing:
            s.tell(part_key(str(stage.number)), stage.heading, off_speed if stage in passing else failing)
        if misses and stage in passing:
            set_aside(s, children[stage.number])
    if passing and not misses:
        preliminary = _(
            "Stages that are not designed yet are shown as the recommendations give them, and count at their nominal "
            "ratios. With their teeth and pulleys the output speed would deviate by {deviation}.",
            deviation=Amount(deviation, delta_n.info.unit, digits=3),
        )
        s.remark(preliminary)
    return [] if misses else passing
