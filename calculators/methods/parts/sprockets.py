"""Sprockets. The tooth sizes follow GOST 591 and GOST 13576 as recalled; the body is usual practice."""

from calculators.engine import Solver, _, cos, cot, deg, floor, greatest, least, num, step
from calculators.methods.parts import bodies
from calculators.methods.parts import quantities as q
from calculators.methods.parts.member import END_STRESS, propose, require, size_by_torsion, take


def _body(s: Solver) -> None:
    if s[q.strands] > 1:
        require(s, q.A_row, q.b_tooth + 0.5)
    require(s, q.h_taper, high=0.48 * (q.d_outer - q.d_root))
    s.compute(q.d_base, least(q.d_root, q.d_groove))
    propose(s, q.material, default="45", among=(q.STEEL_45, q.STEEL_40KH))
    size_by_torsion(s, END_STRESS)
    bodies.hub(s, greatest(1.4 * q.d_bore, q.width))
    if s[q.strands] > 1:
        bodies.web(s, greatest(0.5 * q.t, 8), greatest(0.25 * q.width, 8))


@step(_("Sizes of the part"))
def roller_sprocket(s: Solver) -> None:
    take(s, z="z#", t="t", d_pitch="d#", d_outer="da#", strands="strands", width="B", b_tooth="b_tooth")
    for quantity in (q.d_roller, q.h_plate, q.b_in, *[q.A_row] * (s[q.strands] > 1)):
        s.report(quantity, s.traits[quantity.key])
    seat = 0.5025 * q.d_roller + 0.05
    s.compute(q.d_root, q.d_pitch - 2 * seat)
    s.compute(q.L_x, q.d_pitch * cos(deg(90) / q.z) - 2 * seat if s[q.z] % 2 else q.d_root)
    s.compute(q.h_taper, least(0.8 * q.d_roller, 0.45 * (q.d_outer - q.d_root)))
    s.compute(q.d_groove, floor(q.t * cot(deg(180) / q.z) - 1.3 * q.h_plate))
    _body(s)


@step(_("Sizes of the part"))
def silent_sprocket(s: Solver) -> None:
    """Two rows of teeth, with a groove between them for the chain's guide plates."""
    take(s, z="z#", t="t", d_pitch="d#", d_outer="da#")
    plate = num(s.traits["s_plate"])
    s.report(q.strands, 2)
    s.compute(q.width, num(s.traits["b"]) + 2 * plate)
    s.compute(q.b_tooth, q.width / 2 - plate)
    s.compute(q.A_row, q.width - q.b_tooth)
    s.compute(q.d_root, q.d_pitch - 2 * (num(s.traits["h_tip"]) + 0.1 * q.t) / cos(deg(180) / q.z))
    s.compute(q.d_groove, floor(least(q.d_outer - 1.5 * q.t, q.d_root - 1)))
    s.compute(q.h_taper, 0.3 * q.t)
    _body(s)
