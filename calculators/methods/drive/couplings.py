"""Each coupling is selected for the torque and for the ends of the shafts that it joins."""

import math
from dataclasses import replace

from calculators.engine import LARGER, Child, Solver, _, cbrt, include, num, step, trial
from calculators.engine.sheet import part_key
from calculators.methods.drive.quantities import T, d_end, d_end_calc, d_motor, n, reducer, u, u_actual, z_traction
from calculators.methods.drive.stages import COUPLING, Stage, housed_stages, stages_of
from calculators.methods.elements.coupling.quantities import BORES_STANDARD, TORQUE

_END_STRESS = 25
"""MPa in torsion: low, to leave room for the bending."""
_CHAIN_CONVEYOR_SERVICE_FACTOR = 1.75
_LEAST_BORE_TO_ORDER = 0.8
"""Of the standard bore. A shaft that is thinner still is out of all proportion to its coupling."""


def _usual_ends(s: Solver) -> list[float]:
    """The bores that couplings are made with, and past those the normal sizes."""
    listed = (row["bores"] for row in s.tables.table("couplings-pin-bush").records)
    bores = sorted({int(bore) for bores in listed for bore in bores.split("/")})
    return [*bores, *(size for size in s.tables.series("ra40").values if size > bores[-1])]


def _known_ends(s: Solver, stage: Stage) -> tuple[float | None, float | None]:
    """The diameters of the driving and of the driven shaft's end, where an earlier step has settled them."""
    driving = d_end[stage.number - 1] if stage.number > 1 else d_motor
    return s.values.get(driving.key), s.values.get(d_end[stage.number].key)


def coupling_child(s: Solver, stage: Stage) -> Child:
    driving = stage.number - 1
    ends = {key: end for key, end in zip(("d1", "d2"), _known_ends(s, stage), strict=True) if end}
    after_reducer = any(other.is_enclosed for other in stages_of(s)[:driving])
    handed = {"T": s[T[driving]], "n": s[n[driving]], "position": "output" if after_reducer else "input", **ends}
    suggested = {"K": _CHAIN_CONVEYOR_SERVICE_FACTOR} if z_traction in s else {}
    child = Child(str(stage.number), stage.method, stage.heading, handed, suggested, stage.place)
    if TORQUE.key in trial(s, child).failed and "T_nom" not in child.own_inputs(s):
        return replace(child, suggested={**suggested, "coupling_type": "gear"})  # It is made for greater torques.
    return child


def _fitted_to_reducer(s: Solver, stage: Stage) -> Child:
    """A reducer's speeds and ends are final, so the halves must fit. One a little too wide is bored to order."""
    child = coupling_child(s, stage)
    if reducer.key not in s.inputs or not housed_stages(stages_of(s)):
        return child
    ratio = math.prod(s[u_actual[i] if u_actual[i] in s else u[i]] for i in range(1, stage.number))
    child = replace(child, handed={**child.handed, "n": s[n[0]] / ratio})
    result = trial(s, child)
    if BORES_STANDARD.key not in result.unheeded:
        return child
    is_near = all(result.values[f"d{i}"] >= _LEAST_BORE_TO_ORDER * result.values[f"bore{i}"] for i in (1, 2))
    return replace(child, suggested={**child.suggested, "boring": "to-order" if is_near else "standard"})


def _estimate_end(s: Solver, stage: Stage) -> None:
    """It grows to the least bore of the coupling that its torque calls for."""
    shaft = stage.number - 1
    s.compute(d_end_calc[shaft], cbrt(1000 * T[shaft] / (num(0.2) * _END_STRESS)))
    end = s.choose(d_end[shaft], among=_usual_ends(s), up=d_end_calc[shaft], then=LARGER, until=(BORES_STANDARD,))
    s.prefer(BORES_STANDARD, trial(s, coupling_child(s, stage)).values.get("bore1", end) <= end)


@step(
    _("Shaft ends under the couplings"),
    _("A shaft that is not designed here is estimated from its torque, at a lowered allowable stress."),
)
def coupling_selection(s: Solver) -> None:
    couplings = [stage for stage in stages_of(s) if stage.type == COUPLING]
    for stage in couplings:
        if stage.number > 1 and d_end[stage.number - 1] not in s:
            _estimate_end(s, stage)
    for stage in couplings:
        child = _fitted_to_reducer(s, stage)
        if stage.is_designed or trial(s, child).passes:
            include(s, child)
        else:
            problem = _("the recommendations alone give no passing design, so it is left out; design it separately")
            s.tell(part_key(child.name), stage.heading, problem)
