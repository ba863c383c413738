"""Deflections and slopes of the stepped shaft, and the course's formula for a worm."""

import math
from collections.abc import Mapping
from typing import Any, Literal

from calculators.engine import Quantity, Solver, _, greatest, pi, sqrt, step
from calculators.methods.elements.shaft.body import Body, Segment
from calculators.methods.elements.shaft.quantities import of_loads as load_q
from calculators.methods.elements.shaft.quantities import whole as q
from calculators.methods.elements.shaft.quantities.tables import loads
from calculators.methods.elements.shaft.statics import PLANES, Statics
from calculators.methods.elements.shaft.summaries import state, tabulate

_SHARE_OF_THE_MODULE = {"cylindrical": 0.01, "worm": 0.01, "bevel": 0.005, "worm-wheel": 0.005}


class Bent:
    """The elastic lines of every plane, direction and coupling."""

    def __init__(self, statics: Statics, stiffness: list[tuple[float, float]]) -> None:
        places = [load["z"] for load in statics.loads]
        self.planes = [[statics.beams[way, plane].bends(stiffness, places) for plane in PLANES] for way in statics.ways]
        self.couplings = [beam.bends(stiffness, places) for beam in statics.couplings.values()]

    def parts(self, z: float, measure: Literal["deflection", "slope"]) -> dict[str, float]:
        """The sizes in the two planes, for the worse direction of rotation, and that from the couplings."""
        pairs = ([abs(getattr(line[z], measure)) for line in lines] for lines in self.planes)
        x, y = max(pairs, key=lambda pair: math.hypot(*pair))
        parts = {"x": x, "y": y, "m": sum(abs(getattr(line[z], measure)) for line in self.couplings)}
        return {name: size if size > 1e-12 else 0.0 for name, size in parts.items()}


@step(
    _("Stiffness of the shaft"),
    _("The elastic line is found in each plane by integrating $M/(EJ)$ twice, segment by segment."),
)
def stiffness(s: Solver) -> None:
    s.choose(q.E, default=210_000)
    body, statics = Body(s.values["segments"]), Statics(s.values)
    listed = dict(enumerate(statics.loads, 1))
    limited = [j for j, load in listed.items() if _allow_deflection(s, j, load)]
    worm = next((j for j, load in listed.items() if load["type"] == "worm"), None)
    thread = _worm(s, body, statics, worm) if worm else None
    moments = (s[q.J_worm] if each is thread else math.pi * each.core**4 / 64 for each in body.segments)
    bent = Bent(statics, [(each.end, s[q.E] * J) for each, J in zip(body.segments, moments, strict=True)])
    for j, load in listed.items():
        parts = bent.parts(load["z"], "deflection")
        _resultant(s, load_q.f[j], {name: family[j] for name, family in load_q.f_part.items()}, parts)
        if j not in limited:
            s.condense(load_q.f[j])
    tabulate(s, _("Deflections under the loads"), loads, (*load_q.f_part.values(), load_q.f, load_q.f_allow))
    if limited:
        j = max(limited, key=lambda j: s[load_q.f[j] / load_q.f_allow[j]])
        remedy = _("Make the shaft thicker or shorter; another steel will not help.")
        s.check(q.DEFLECTION, load_q.f[j] <= load_q.f_allow[j], remedy)
    _slopes(s, bent)


def _allow_deflection(s: Solver, j: int, load: Mapping[str, Any]) -> bool:
    if "f_allow" in load:
        s.lookup(load_q.f_allow[j], load["f_allow"])
    elif "m" in load:
        state(s, load_q.m[j], load["m"])
        s.lookup(load_q.f_allow[j], _SHARE_OF_THE_MODULE[load["type"]] * load_q.m[j])
    return load_q.f_allow[j] in s


def _worm(s: Solver, body: Body, statics: Statics, j: int) -> Segment:
    """The course's formula takes the thread's section for the whole span, and the mesh as the only load."""
    thread = body.toothed_at(statics.loads[j - 1]["z"])
    assert thread is not None
    state(s, q.da_worm, thread.d)
    state(s, q.df_worm, thread.core)
    s.compute(q.J_worm, pi * q.df_worm**4 / 64 * (0.375 + 0.625 * q.da_worm / q.df_worm))
    Fr = max((load_q.Fr[way][j] for way in statics.ways), key=lambda radial: abs(s[radial]))
    a, b = load_q.arm["A"][j], load_q.arm["B"][j]
    s.compute(q.f_worm, sqrt(load_q.Ft[j] ** 2 + Fr**2) * a**2 * b**2 / (3 * q.E * q.J_worm * q.span))
    remedy = _("Bring the supports closer together, or take a larger diameter factor of the worm.")
    s.check(q.WORM_STIFFNESS, q.f_worm <= load_q.f_allow[j], remedy)
    return thread


def _resultant(s: Solver, whole: Quantity, named: Mapping[str, Quantity], parts: Mapping[str, float]) -> None:
    for name, size in parts.items():
        state(s, named[name], size)
    in_planes = sqrt(named["x"] ** 2 + named["y"] ** 2)
    s.compute(whole, in_planes + named["m"] if parts["m"] else in_planes)


def _slopes(s: Solver, bent: Bent) -> None:
    for at, support in q.z_support.items():
        parts = bent.parts(s[support], "slope")
        _resultant(s, q.theta[at], {name: q.theta_part[at, name] for name in parts}, parts)
    s.choose(q.theta_allow, default=0.005, unverified=True)
    remedy = _("Make the shaft thicker or shorter; another steel will not help.")
    s.check(q.SLOPE, greatest(*q.theta.values()) <= q.theta_allow, remedy)
