"""Cylindrical, ring and bevel gears. As GOST 2.402 asks, teeth are left unhatched in a section."""

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, direction, flipped, rectangle, symmetric, unit
from calculators.drawings.model import Pen
from calculators.drawings.parts import wheel
from calculators.drawings.parts.part import REFERENCE, ROW, Part, break_line, chamfer_note
from calculators.drawings.parts.shaft import shaft
from calculators.drawings.profiles import BevelRim, Values


def _tooth(p: Values) -> list[Point]:
    """From the root at the left face, over the tip, to the root at the right one."""
    face, tip, chamfer = p["width"] / 2, p["d_outer"] / 2, p.get("chamfer", 0)
    return symmetric([complex(-face, p["d_root"] / 2), complex(-face, tip - chamfer), complex(chamfer - face, tip)])


def pitch_lines(c: Canvas, p: Values) -> None:
    for side in (0.5j, -0.5j):
        c.centre_line(side * p["d_pitch"] - p["width"] / 2, side * p["d_pitch"] + p["width"] / 2)


def toothed_wheel(c: Canvas, p: Values) -> None:
    """A spur gear or anything else whose teeth run straight across the rim."""
    tooth, face = _tooth(p), p["width"] / 2
    wheel.body(c, p, [tooth[0], tooth[-1]])
    for half in wheel.HALVES:
        c.line(half(tooth))
    pitch_lines(c, p)
    references = [(-face, p["d_root"], REFERENCE), (-face, p["d_pitch"], REFERENCE)]
    wheel.dimensions(c, p, tooth[-2], references, [(tooth[-3].real, p["d_outer"], "h11")])
    chamfer_note(c, (tooth[-2] + tooth[-3]) / 2, 40, p.get("chamfer", 0))


def cylindrical_gear(c: Canvas, part: Part) -> None:
    p = part.p
    if not part.is_shaft:
        toothed_wheel(c, p)
        return
    tooth, face = _tooth(p), p["width"] / 2
    c.area(tooth + flipped(tooth[::-1]), fill=None)
    depth = 0.3j * p["d_root"]
    wave = break_line(face + depth, depth - face)
    c.hatch([tooth[0], tooth[-1], *wave])
    c.line([tooth[0], tooth[-1]])
    c.line(wave, Pen.THIN)
    for x in (tooth[2].real, tooth[3].real):
        c.line([x + depth, complex(x, -p["d_outer"] / 2)])
    pitch_lines(c, p)
    shaft(c, p, -face, face)
    c.dimension(tooth[1], tooth[-2], (max(p["d_outer"], p["d_collar"]) / 2 + c.mm(ROW)) * 1j)
    c.diameter(tooth[2].real, p["d_outer"], -face - c.mm(ROW - 3), "h11")
    chamfer_note(c, (tooth[-2] + tooth[-3]) / 2, 40, p["chamfer"])


def ring_gear(c: Canvas, part: Part) -> None:
    p = part.p
    face, tip, root, outer = p["width"] / 2, p["d_tip"] / 2, p["d_root"] / 2, p["d_outer"] / 2
    for half in wheel.HALVES:
        c.section(half(rectangle(complex(-face, root), complex(face, outer))))
        c.line(half([complex(-face, tip), complex(face, tip)]))
    for x in (face, -face):
        c.line([complex(x, -root), complex(x, root)])
    pitch_lines(c, p)
    c.centre_line(-face, face)
    c.dimension(complex(-face, outer), complex(face, outer), (outer + c.mm(ROW)) * 1j)
    wheel.stack(c, [(face, p["d_tip"], "H11"), (face, p["d_outer"], "h7")], face + c.mm(2), 1)
    wheel.stack(c, [(-face, p["d_pitch"], REFERENCE), (-face, p["d_root"], REFERENCE)], -face, -1)


def bevel_gear(c: Canvas, part: Part) -> None:
    """With the apex at the origin, on the left."""
    p, rim = part.p, BevelRim.of(part.v, part.member)
    left, right = _bevel_on_shaft(c, p, rim) if part.is_shaft else _bevel_on_hub(c, p, rim)
    for half in wheel.HALVES:
        c.line(half([0, rim.pitch + unit(rim.pitch) * c.mm(3)]), Pen.CENTRE)
    c.centre_line(0, left)

    beside = rim.tip - rim.inwards * c.mm(ROW - 1)
    c.dimension(rim.pitch, rim.pitch * rim.inner_share, beside, direction(rim.pitch))
    c.dimension(rim.pitch, 0, beside - rim.inwards * c.mm(ROW), direction(rim.pitch), wording=f"<>{REFERENCE}")
    _face_angle(c, rim, left)
    outer = [(rim.pitch.real, 2 * rim.pitch.imag, REFERENCE), (rim.tip.real, p["d_outer"], "h11")]
    if part.is_shaft:
        wheel.stack(c, outer, right + p["l_overhang"] + c.mm(2), 1)
    else:
        hub = [(right, p["d_hub"], "")] if p["d_hub"] < 2 * rim.root.imag else []
        wheel.view_arrow(c, p, wheel.stack(c, hub + outer, right + c.mm(2), 1))


def _face_angle(c: Canvas, rim: BevelRim, front: float) -> None:
    """The angle of the tip cone. A flat wheel has no room for it, so there the lines go on past the apex."""
    if front > c.mm(30):
        tip = rim.tip.conjugate() * rim.inner_share
        c.line([0, tip], Pen.DIMENSION)
        c.angle(0, tip, front, 0.8 * front)
    else:
        c.line([0, rim.tip * rim.inner_share], Pen.DIMENSION)
        c.angle(0, -c.mm(0.1), -unit(rim.tip) * c.mm(0.1), c.mm(24))


def _bevel_on_shaft(c: Canvas, p: Values, rim: BevelRim) -> tuple[float, float]:
    back = rim.down_to(rim.root, p["m"], p["d_neck"] / 2)
    front, inner_tip = rim.root * rim.inner_share, rim.tip * rim.inner_share
    half = [front, inner_tip, rim.tip, back]
    c.area(half + flipped(half[::-1]), fill=None)
    depth = 0.55j * min(front.imag, back.imag)
    wave = break_line(back.real + depth, front.real + depth)
    c.hatch([front, rim.root, back, *wave], 60)
    c.line([front, rim.root])
    c.line(wave, Pen.THIN)
    c.line([rim.tip.real + depth, rim.tip.conjugate()])
    c.line([inner_tip, inner_tip.conjugate()])
    shaft(c, p, inner_tip.real, back.real)
    shoulder = complex(back.real + p["l_overhang"], -max(p["d_collar"], p["d_neck"]) / 2)
    c.dimension(0, shoulder, -(max(p["d_outer"], p["d_collar"]) / 2 + c.mm(2 * ROW + 4)) * 1j)
    return inner_tip.real, back.real


def _bevel_on_hub(c: Canvas, p: Values, rim: BevelRim) -> tuple[float, float]:
    hub = p["d_hub"] / 2
    back = rim.down_to(rim.root, p["S0"], hub)
    inner_root, inner_tip = rim.root * rim.inner_share, rim.tip * rim.inner_share
    # A flat wheel is hollowed out in front until only its web is left.
    spare = back.real - inner_root.real - p["C_disc"] if "C_disc" in p else 0
    front = rim.down_to(inner_root, max(spare, 0) / rim.inwards.real, hub)
    left = front.real
    right = max(left + p["l_hub"], back.real)
    behind = [back, complex(back.real, min(hub, back.imag)), complex(right, min(hub, back.imag))]
    for half in wheel.HALVES:
        c.section(
            half([front, inner_root, rim.root, *behind, *wheel.bore_edge(p, left, right, half is list)]), -60, 2.5
        )
        c.line(half([inner_root, inner_tip, rim.tip, rim.root]))
    c.line([inner_tip, inner_tip.conjugate()])
    wheel.bore_lines(c, p, left, right)
    below, base = -(p["d_outer"] / 2 + c.mm(ROW + 2)) * 1j, behind[-1].conjugate()
    c.dimension(front.conjugate(), base, below)
    c.dimension(rim.tip.conjugate(), base, below - c.mm(ROW) * 1j)
    c.dimension(0, base, below - c.mm(2 * ROW) * 1j)
    c.dimension(rim.root, back, rim.root + unit(rim.pitch) * c.mm(ROW - 2), direction(rim.inwards))
    if "C_disc" in p:
        level = (hub + front.imag) * 0.5j
        c.dimension(left + level, back.real + level, level)
    return inner_tip.real, right
