"""Pulleys. The grooves are those on the transmission's sheet; the body is usual practice."""

from calculators.engine import Solver, _, greatest, least, num, pi, step, tan
from calculators.methods.parts import bodies
from calculators.methods.parts import quantities as q
from calculators.methods.parts.member import END_STRESS, propose, require, size_by_torsion, take

_POLY_V_ANGLE = 40
_CROWNS = (0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.5, 2, 2.5, 3, 4)


def _grooved_width(s: Solver, table: str, pitch: str) -> None:
    """As printed, the sheet spaces the grooves by their depth, and they would run into each other."""
    drive = s.traits
    standard = s.read(table, section=drive["section"], field=pitch).value
    s.report(q.t, standard if drive["as_printed"] else drive["t_groove"])
    s.compute(q.width, (q.grooves - 1) * q.t + 2 * num(drive["b_edge"]))
    if abs(s[q.width] - drive["B"]) > 0.01:
        s.warn(
            _("the standard grooves need {own:value}; the sheet has {sheet} mm", own=q.width, sheet=drive["B"]), q.width
        )


def _body(s: Solver) -> None:
    if q.b_groove in s:
        require(s, q.b_groove, high=least(q.t, q.width - (q.grooves - 1) * q.t) if q.grooves in s else q.t)
    s.compute(q.d_base, q.d_root)
    propose(s, q.material, default="SCh20", among=(q.CAST_IRON, q.STEEL_45))
    size_by_torsion(s, END_STRESS)
    bodies.hub(s, greatest(1.5 * q.d_bore, least(q.width, 2.2 * q.d_bore)))
    rim = greatest(0.015 * (q.d_pitch + 2 * q.width), 6)
    bodies.web(s, rim, greatest(1.25 * rim, 8))


@step(_("Sizes of the part"))
def v_pulley(s: Solver) -> None:
    take(s, d_pitch="d#", grooves="z", phi="phi_groove#")
    above, below = num(s.traits["c_groove"]), num(s.traits["e_groove"])
    s.report(q.b_pitch, s.traits["b_pitch"])
    s.compute(q.b_groove, q.b_pitch + 2 * above * tan(q.phi / 2))
    s.compute(q.d_outer, q.d_pitch + 2 * above)
    s.compute(q.d_root, q.d_pitch - 2 * below)
    _grooved_width(s, "v-pulley-grooves", "t")
    _body(s)


@step(_("Sizes of the part"))
def poly_v_pulley(s: Solver) -> None:
    take(s, d_pitch="d#", grooves="z")
    _grooved_width(s, "poly-v-belt-sections", "pitch")
    s.report(q.phi, _POLY_V_ANGLE)
    s.compute(q.b_groove, 0.9 * q.t)  # the rest stands for the rounded crest
    s.compute(q.d_outer, q.d_pitch - 2 * num(s.traits["Delta_groove"]))
    s.compute(q.d_root, q.d_outer - 2 * num(s.traits["e_groove"]))
    _body(s)


@step(_("Sizes of the part"))
def timing_pulley(s: Solver) -> None:
    take(s, d_pitch="d#", z="z#", m="m", width="B")
    belt, clearance = s.traits, 0.1 * q.m
    depth = num(belt["h_tooth"]) + clearance
    s.compute(q.d_outer, q.d_pitch - 2 * num(belt["delta_cord"]))
    s.compute(q.d_root, q.d_outer - 2 * depth)
    s.compute(q.t, pi * q.d_outer / q.z)
    if belt["profile"] == "half-round":
        s.compute(q.b_groove, 2 * num(belt["R_tooth"]) + clearance)
    else:
        s.report(q.phi, belt["gamma_tooth"])
        s.compute(q.b_groove, num(belt["s_tooth"]) + clearance + 2 * depth * tan(q.phi / 2))
    _body(s)


@step(_("Sizes of the part"))
def flat_pulley(s: Solver) -> None:
    """The rim is crowned, which keeps the belt in its middle."""
    take(s, d_pitch="d#", width="B")
    s.compute(q.d_outer, q.d_pitch)
    propose(s, q.h_crown, nearest=least(0.003 * q.d_pitch, 0.02 * q.width), among=_CROWNS)
    require(s, q.h_crown, high=least(0.1 * q.width, 0.05 * q.d_pitch))
    s.compute(q.d_root, q.d_outer - 2 * q.h_crown)
    _body(s)
