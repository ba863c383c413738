"""The drive as it was designed: the speed and the power that its teeth and pulleys really give."""

from collections.abc import Mapping
from typing import Any

from calculators.engine import Quantity, Solver, _, step, trial
from calculators.engine.sheet import address
from calculators.methods.drive.power import bearing_pairs, check_power, finds_own_efficiency
from calculators.methods.drive.quantities import (
    COAXIAL,
    DEVIATION_ALLOWED,
    EFFICIENCY,
    SPEED,
    P_motor,
    P_out,
    P_out_actual,
    P_req,
    P_req_actual,
    a_w,
    bearings,
    delta_n,
    delta_n_allow,
    eta,
    eta_actual,
    eta_total_actual,
    n,
    n_actual,
    n_out,
    n_out_actual,
    u,
    u_actual,
    u_total_actual,
    v,
    v_actual,
)
from calculators.methods.drive.stages import COUPLING, Stage, product, stages_of
from calculators.methods.drive.transmissions import coaxial_pair, stage_children

_EFFICIENCY_MAY_FALL_TO = 0.95
_AXES_MAY_MISS_BY = 0.01

Results = Mapping[int, Mapping[str, Any]]


@step(_("Deviation of the output speed"))
def speed_deviation(s: Solver) -> None:
    stages, children = stages_of(s), stage_children(s)
    designed = [stage.number for stage in stages if stage.is_designed and stage.number in children]
    results = {number: trial(s, children[number]).values for number in designed}
    _refine_speeds(s, stages, results)
    if v in s:
        s.compute(v_actual, v * n_out_actual / n_out)
    s.compute(delta_n, (n_out_actual - n_out) / n_out * 100)
    s.choose(delta_n_allow, default=DEVIATION_ALLOWED, unverified=True)
    too_fast = _("The machine runs too fast: raise the ratio of a stage.")
    too_slow = _("The machine runs too slowly: lower the ratio of a stage.")
    s.check(SPEED, abs(delta_n) <= delta_n_allow, too_fast if s[delta_n] > 0 else too_slow)
    if any(map(finds_own_efficiency, stages)):
        _refine_power(s, stages, results)
    _check_axes(s, results)


def _taken(s: Solver, quantity: Quantity, results: Results, number: int, key: str) -> bool:
    if found := key in results.get(number, ()):
        s.report(quantity, results[number][key], origin=address(str(number), key))
    return found


def _refine_speeds(s: Solver, stages: list[Stage], results: Results) -> None:
    numbers = [stage.number for stage in stages if stage.type != COUPLING]
    ratios = {i: u_actual[i] if _taken(s, u_actual[i], results, i, "u_actual") else u[i] for i in numbers}
    s.compute(u_total_actual, product(ratios.values()))
    if not any(u_actual[i] in s for i in numbers):
        s.compute(n_out_actual, n[len(stages)])
        return
    speed = n[0]
    for i in numbers[:-1]:
        s.compute(n_actual[i], speed / ratios[i])
        speed = n_actual[i]
    s.compute(n_out_actual, speed / ratios[numbers[-1]])


def _refine_power(s: Solver, stages: list[Stage], results: Results) -> None:
    found = [i for stage in stages if finds_own_efficiency(stage) and "eta" in results[(i := stage.number)]]
    for i in found:
        _taken(s, eta_actual[i], results, i, "eta")
        s.prefer(EFFICIENCY, eta_actual[i] >= _EFFICIENCY_MAY_FALL_TO * eta[i])
    if found:
        own = [(eta_actual if stage.number in found else eta)[stage.number] for stage in stages]
        pairs = sum(s[bearings[stage.number]] for stage in stages)
        s.compute(eta_total_actual, product([*own, *bearing_pairs(pairs)]))
        if P_req in s:
            s.compute(P_req_actual, P_out / eta_total_actual)
        else:
            s.compute(P_out_actual, P_motor * eta_total_actual)
    if P_req in s:
        check_power(s, P_req_actual if found else P_req)


def _check_axes(s: Solver, results: Results) -> None:
    pair = [stage.number for stage in coaxial_pair(s) or ()]
    if pair and all("a_w" in results.get(i, ()) for i in pair):
        for i in pair:
            _taken(s, a_w[i], results, i, "a_w_actual" if "a_w_actual" in results[i] else "a_w")
        remedy = _("Give both stages one centre distance, with a module that leaves a whole number of teeth.")
        s.check(COAXIAL, abs(a_w[pair[0]] - a_w[pair[1]]) <= _AXES_MAY_MISS_BY, remedy)
