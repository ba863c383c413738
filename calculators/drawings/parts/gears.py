"""Cylindrical and ring gears. As GOST 2.402 asks, teeth are left unhatched in a section."""

from calculators.drawings.geometry import Point, flipped, rectangle, symmetric
from calculators.drawings.model import Pen
from calculators.drawings.parts import wheel
from calculators.drawings.parts.board import Board, Geometric, Span
from calculators.drawings.parts.journals import datum_name
from calculators.drawings.parts.part import REFERENCE, ROW, Part, scooped_section
from calculators.drawings.parts.shaft import shaft, spindle_of
from calculators.drawings.profiles import Values

FLANK_ROUGHNESS, TIP_ROUGHNESS = 1.6, 1.6


def _tooth(p: Values) -> list[Point]:
    """From the root at the left face, over the tip, to the root at the right one."""
    face, tip, chamfer = p["width"] / 2, p["d_outer"] / 2, p.get("chamfer", 0)
    return symmetric([complex(-face, p["d_root"] / 2), complex(-face, tip - chamfer), complex(chamfer - face, tip)])


def pitch_lines(c: Board, p: Values) -> None:
    for side in (0.5j, -0.5j):
        c.centre_line(side * p["d_pitch"] - p["width"] / 2, side * p["d_pitch"] + p["width"] / 2)


def mark_tips(c: Board, left: Point, right: Point, datum: str) -> None:
    """Of teeth that are cut on a shaft."""
    anchors = [left + (right - left) * share for share in (0.15, 0.5, 0.85, 0.3, 0.7)]
    c.roughness(anchors, 90, TIP_ROUGHNESS)
    c.tolerance(anchors[::-1], 90, Geometric("run-out", c.limits.share(2 * left.imag, 6, 2), datum))


def toothed_wheel(c: Board, p: Values) -> None:
    """A spur gear or anything else whose teeth run straight across the rim."""
    tooth, face = _tooth(p), p["width"] / 2
    wheel.body(c, p, [tooth[0], tooth[-1]])
    c.weigh(tooth, 0.5)
    for half in wheel.HALVES:
        c.line(half(tooth))
    pitch_lines(c, p)
    references = [(-face, p["d_root"], REFERENCE), (-face, p["d_pitch"], REFERENCE)]
    left, right = wheel.dimensions(c, p, tooth[-2], references, [(tooth[-3].real, p["d_outer"], "h11")])
    wheel.mark_flanks(c, left, p["d_pitch"], FLANK_ROUGHNESS)
    wheel.mark_tips(c, right, p["d_outer"], TIP_ROUGHNESS)
    c.chamfer((tooth[1] + tooth[2]).conjugate() / 2, -145, p.get("chamfer", 0))


def cylindrical_gear(c: Board, part: Part) -> None:
    p = part.p
    if not part.is_shaft:
        toothed_wheel(c, p)
        return
    tooth, face, spindle = _tooth(p), p["width"] / 2, spindle_of(part)
    c.area(tooth + flipped(tooth[::-1]), fill=None)
    scooped_section(c, [tooth[0], tooth[-1]], min(0.16 * p["d_root"], c.mm(9)))
    c.weigh(tooth, 0.5)
    c.weigh(rectangle(-face, tooth[-1]))
    for x in (tooth[2].real, tooth[3].real):
        c.line([complex(x, 0.44 * p["d_root"]), complex(x, -p["d_outer"] / 2)])
    pitch_lines(c, p)
    c.diameter(0.3 * face, p["d_outer"], 0.3 * face, "h11")
    shaft(c, spindle)
    mark_tips(c, tooth[2], tooth[3], datum_name(c, spindle))
    c.roughness([complex(x * face, -p["d_pitch"] / 2) for x in (-0.8, -0.4, 0.6)], 90, FLANK_ROUGHNESS)
    c.chamfer((tooth[-2] + tooth[-3]) / 2, 40, p["chamfer"])


def ring_gear(c: Board, part: Part) -> None:
    """It is centred by its outside, which is therefore the datum."""
    p = part.p
    face, tip, root, outer = p["width"] / 2, p["d_tip"] / 2, p["d_root"] / 2, p["d_outer"] / 2
    body = rectangle(complex(-face, root), complex(face, outer))
    for half in wheel.HALVES:
        c.section(half(body))
        c.line(half([complex(-face, tip), complex(face, tip)]))
    c.weigh(body)
    c.weigh(rectangle(complex(-face, tip), complex(face, root)), 0.5)
    for x in (face, -face):
        c.line([complex(x, -root), complex(x, root)])
    pitch_lines(c, p)
    c.centre_line(-face, face)
    c.lengths([Span(complex(-face, -outer), complex(face, -outer))], -outer - c.mm(ROW + 2))
    right = wheel.stack(c, [(face, p["d_tip"], "H11"), (face, p["d_outer"], "h7")], face + c.mm(2), 1)
    left = wheel.stack(c, [(-face, p["d_root"], REFERENCE), (-face, p["d_pitch"], REFERENCE)], -face, -1)
    datum, share = c.datum_letter(), c.limits.share
    c.datum(complex(right, -outer), -1j, datum)
    c.line([complex(right - c.mm(ROW), -tip), complex(right + c.mm(18), -tip)], Pen.DIMENSION)
    c.tolerance([complex(right + c.mm(14), -tip)], 90, Geometric("run-out", share(p["d_tip"], 6, 2), datum))
    c.roughness([complex(right - c.mm(run), outer) for run in (0, 6)], 90, TIP_ROUGHNESS)
    wheel.mark_flanks(c, left, p["d_pitch"], FLANK_ROUGHNESS)
    c.line([complex(-face, outer), complex(-face, outer + c.mm(8))], Pen.DIMENSION)
    c.face_tolerance(
        complex(-face, outer + c.mm(8)), -1, Geometric("perpendicularity", share(2 * outer, 6, 1.25), datum)
    )
