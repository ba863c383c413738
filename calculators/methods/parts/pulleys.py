"""Pulleys. The grooves come from the methodology's tables; the body is usual practice."""

from typing import Any

from calculators.engine import Solver, _, greatest, least, num, pi, step, tan
from calculators.methods.parts import bodies
from calculators.methods.parts import quantities as q
from calculators.methods.parts.member import END_STRESS, propose, require, size_by_torsion, take


def _row(s: Solver, table: str, **key: Any) -> Any:
    """The fields of one row of a table, as constants."""
    [(axis, value)] = key.items()
    for record in s.tables.table(table).records:
        if record[axis] == value:
            return {name: num(size) for name, size in record.items() if isinstance(size, int | float)}
    s.refuse(q.t, _("the tables do not describe the grooves for this belt"), incomplete=True)


def _grooved_width(s: Solver, edge: Any) -> None:
    s.compute(q.width, (q.grooves - 1) * q.t + 2 * edge)
    if abs(s[q.width] - s.traits["B"]) > 0.01:
        s.warn(_("the standard grooves need this width, and the sheet has {sheet} mm", sheet=s.traits["B"]), q.width)


def _body(s: Solver) -> None:
    require(s, q.b_groove, high=q.t)
    s.compute(q.d_base, q.d_root)
    propose(s, q.material, default="SCh20", among=(q.CAST_IRON, q.STEEL_45))
    size_by_torsion(s, END_STRESS)
    bodies.hub(s, greatest(1.5 * q.d_bore, least(q.width, 2.2 * q.d_bore)))
    rim = greatest(0.015 * (q.d_pitch + 2 * q.width), 6)
    bodies.web(s, rim, greatest(1.25 * rim, 8))


@step(_("Sizes of the part"))
def v_pulley(s: Solver) -> None:
    take(s, d_pitch="d#", grooves="z")
    section = s.traits["section"]
    groove, belt = _row(s, "v-pulley-grooves", section=section), _row(s, "v-belt-sections", section=section)
    s.compute(q.t, groove["t"])
    s.lookup(q.phi, s.read("v-pulley-groove-angles", section=section, d=q.d_pitch, field="phi"))
    if not 20 <= s[q.phi] <= 45:
        s.refuse(q.phi, _("a V-belt's groove is between 20° and 45°"))
    s.compute(q.b_groove, belt["b_pitch"] + 2 * groove["c"] * tan(q.phi / 2))
    s.compute(q.d_outer, q.d_pitch + 2 * groove["c"])
    s.compute(q.d_root, q.d_pitch - 2 * groove["e"])
    _grooved_width(s, groove["b1"])
    _body(s)


@step(_("Sizes of the part"))
def poly_v_pulley(s: Solver) -> None:
    take(s, d_pitch="d#", grooves="z")
    section = s.traits["section"]
    groove = _row(s, "poly-v-pulley-grooves", section=section)
    s.compute(q.t, _row(s, "poly-v-belt-sections", section=section)["pitch"])
    s.report(q.phi, 40)
    s.compute(q.b_groove, 0.9 * q.t)
    s.compute(q.d_outer, q.d_pitch - 2 * groove["Delta"])
    s.compute(q.d_root, q.d_outer - 2 * groove["e"])
    _grooved_width(s, groove["f"])
    _body(s)


@step(_("Sizes of the part"))
def timing_pulley(s: Solver) -> None:
    take(s, d_pitch="d#", z="z#", m="m", width="B")
    belt = _row(s, f"timing-belts-{s.traits['profile']}", m=s[q.m])
    clearance = 0.1 * q.m
    depth = belt["h_tooth"] + clearance
    s.compute(q.d_outer, q.d_pitch - 2 * belt["delta"])
    s.compute(q.d_root, q.d_outer - 2 * depth)
    s.compute(q.t, pi * q.d_outer / q.z)
    if "radius" in belt:
        s.compute(q.b_groove, 2 * belt["radius"] + clearance)
    else:
        s.compute(q.phi, belt["angle"])
        s.compute(q.b_groove, belt["s"] + clearance + 2 * depth * tan(q.phi / 2))
    _body(s)
