"""Cylindrical, ring and bevel gears, worms and worm wheels."""

from calculators.engine import Solver, _, asin, atan, ceil, cos, deg, floor, greatest, least, num, pi, sin, step, tan
from calculators.methods.parts import bodies
from calculators.methods.parts import quantities as q
from calculators.methods.parts.member import SEAT_STRESS, adopt, propose, require, size_by_torsion, take

_PRESSURE_ANGLE = deg(20)
_FLAT_BEVEL = 55  # degrees of cone angle from which a bevel wheel has a web


def _is_integral(s: Solver) -> bool:
    """A gear is cut on its shaft when a bore would leave it too little body. An open one stays replaceable longer."""
    size_by_torsion(s, SEAT_STRESS)
    too_small = s[q.d_base] < (1.5 if s.traits.method.startswith("open") else 2) * s[q.d_torsion]
    return bool(s.choose(q.construction, default="integral" if too_small else "bored", unverified=True) == "integral")


def _tooth_chamfer(s: Solver) -> None:
    propose(s, q.chamfer, nearest=least(0.5 * q.m, 0.1 * q.width), among=bodies.CHAMFERS)
    require(s, q.chamfer, high=least(1.5 * q.m, 0.3 * q.width))


def _cylindrical_teeth(s: Solver, outer: str) -> None:
    values = s.traits.values
    take(s, z="z#", m="mn" if "mn" in values else "m", width="b" if "z3" in values else "b#", d_pitch="d#")
    s.report(q.d_root, s.traits["df#"])
    s.report(s.method.quantities[outer], s.traits["da#"])
    s.report(q.beta, values.get("beta_actual", values.get("beta", 0)))


@step(_("Sizes of the part"))
def cylindrical_gear(s: Solver) -> None:
    _cylindrical_teeth(s, "d_outer")
    s.compute(q.d_base, q.d_root)
    s.compute(q.alpha_t, atan(tan(_PRESSURE_ANGLE) / cos(q.beta)))
    involute = tan(q.alpha_t) - pi * q.alpha_t / 180
    s.compute(q.z_span, greatest(floor(q.z / (9 * cos(q.beta) ** 3) + 0.999), 2))
    span = q.m * cos(_PRESSURE_ANGLE) * (pi * (q.z_span - 0.5) + q.z * involute)
    shift = round(s.traits.values.get(f"x{s.traits.number}", 0), 4)
    s.compute(q.W, span + 2 * q.m * sin(_PRESSURE_ANGLE) * shift if shift else span)
    if adopt(s):
        return
    if s.traits.method == "planetary" and s.traits.number == 2:
        bodies.plain_bore(s)
    elif _is_integral(s):
        overhung = s.traits.values.get("mesh") == "internal" or s.traits["layout"].startswith("overhung")
        bodies.shaft(s, None if overhung else q.width + 1.2 * q.d_bearing)
    else:
        bodies.hub(s, greatest(1.2 * q.d_bore, q.width))
        bodies.web(s, greatest(3 * q.m, 8), greatest(0.3 * q.width, 8))
    _tooth_chamfer(s)


@step(_("Sizes of the part"))
def ring_gear(s: Solver) -> None:
    _cylindrical_teeth(s, "d_tip")
    propose(s, q.d_outer, up=q.d_root + 2 * greatest(4 * q.m, 8))
    require(s, q.d_outer, q.d_root + 2 * q.m)


def _constant_chord(s: Solver) -> None:
    """At the outer end of a straight tooth, and in the middle of a circular one."""
    drive, share = s.traits, s.traits["hae#"] / s.traits["me"]
    shift = round(drive.values.get("x1", 0), 4) * (1 if drive.number == 1 else -1)
    module, addendum = (num(drive["m"]), 1 + shift) if "beta" in drive.values else (q.m, share)
    s.compute(q.s_chord, module * (pi / 2 * cos(_PRESSURE_ANGLE) ** 2 + shift * sin(2 * _PRESSURE_ANGLE)))
    s.compute(q.h_chord, addendum * module - q.s_chord / 2 * tan(_PRESSURE_ANGLE))


@step(_("Sizes of the part"))
def bevel_gear(s: Solver) -> None:
    take(s, m="me", width="b", d_pitch="de#", d_outer="dae#", delta="delta#", Re="Re", hfe="hfe#")
    s.compute(q.delta_f, q.delta - atan(q.hfe / q.Re))
    s.compute(q.d_root, q.d_pitch - 2 * q.hfe * cos(q.delta))
    s.compute(q.d_base, q.d_root * (1 - q.width / q.Re))
    _constant_chord(s)
    if adopt(s):
        return
    if _is_integral(s):
        bodies.shaft(s)
        return
    propose(s, q.S0, greatest(2.5 * q.m, 8))
    s.compute(q.l_rim, q.width * (cos(q.delta) + q.hfe / q.Re * sin(q.delta)) + q.S0 * sin(q.delta))
    bodies.hub(s, greatest(1.2 * q.d_bore, q.l_rim + 0.2 * q.d_bore), q.d_root)
    require(s, q.l_hub, q.l_rim)
    if s[q.delta] >= _FLAT_BEVEL and s[q.d_base] > 1.5 * s[q.d_hub]:
        propose(s, q.C_disc, default=floor(least(greatest(0.3 * q.width, 10), q.l_rim)))
        require(s, q.C_disc, q.l_rim / 4, q.l_rim)


@step(_("Sizes of the part"))
def worm(s: Solver) -> None:
    globoid = s.traits.method == "globoid"
    take(s, z="z1", m="m", width="bf1" if globoid else "b1", d_pitch="d1", d_outer="da1", d_root="df1", gamma="gamma")
    s.compute(q.lead, pi * q.m * q.z)
    if not globoid:
        s.compute(q.s_chord, pi * q.m / 2 * cos(q.gamma))
        s.compute(q.h_chord, q.m + q.s_chord / 2 * tan(asin(q.s_chord * sin(q.gamma) ** 2 / q.d_pitch) / 2))
    if adopt(s):
        return
    propose(s, q.material, default="40Kh", among=(q.STEEL_45, q.STEEL_40KH))
    size_by_torsion(s, SEAT_STRESS)
    # The bearings stand about as far apart as the wheel is large, so stiffness decides the diameters.
    bodies.shaft(
        s, greatest(num(round(0.9 * s.traits["daM2"])), 1.2 * q.width + q.d_bearing), greatest(0.5 * q.d_root, 12)
    )


@step(_("Sizes of the part"))
def worm_wheel(s: Solver) -> None:
    take(s, m="m", width="b2", d_pitch="d2", d_outer="daM2", d_root="df2")
    if adopt(s):
        return
    if s.traits["wheel_material"].startswith("SCh"):
        s.compute(q.d_base, q.d_root - s.traits.settled.get("S", 0) * num(2))
    else:
        propose(s, q.material, default="45", among=(q.STEEL_45, q.CAST_IRON))
        propose(s, q.S, greatest(2 * q.m, 8))
        require(s, q.S, high=0.3 * q.d_root)
        s.compute(q.h_collar, ceil(0.1 * q.width))
        s.compute(q.t_collar, least(ceil(0.08 * q.width), 0.6 * q.S))
        s.compute(q.d_base, q.d_root - 2 * q.S)
    size_by_torsion(s, SEAT_STRESS)
    bodies.hub(s, greatest(1.2 * q.d_bore, q.width))
    bodies.web(s, 1.2 * greatest(2 * q.m, 8), greatest(0.25 * q.width, 10))
    _tooth_chamfer(s)


@step(_("Sizes of the part"))
def shaft(s: Solver) -> None:
    """A reducer's shaft with no teeth."""
    take(s)
    adopt(s)
