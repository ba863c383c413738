"""The worm on its shaft, and the worm wheel: a rim of bronze pressed on to a centre, or cast iron in one piece."""

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, flipped, polar
from calculators.drawings.model import Pen
from calculators.drawings.parts import wheel
from calculators.drawings.parts.part import REFERENCE, ROW, Part, break_line, chamfer_note
from calculators.drawings.parts.shaft import shaft
from calculators.drawings.profiles import Values, WormThread, WormWheelRim


def worm(c: Canvas, part: Part) -> None:
    """The thread is cut open at the top, and drawn by the convention of GOST 2.402 at the bottom."""
    p, thread = part.p, WormThread.of(part.v, part.drive.family == "globoid")
    profile, tips, roots = thread.profile(), thread.level(thread.tip), thread.level(thread.root)
    face, depth = p["width"] / 2 if not thread.bend else roots[-1].real, 0.3j * p["d_root"]
    wave = break_line(face + depth, depth - face)
    c.hatch([roots[0], *profile, roots[-1], *wave])
    c.line(wave, Pen.THIN)
    c.area([roots[0], *profile, roots[-1], *flipped([roots[-1], *tips[::-1], roots[0]])], fill=None)
    c.line(tips, Pen.THIN)
    c.line(flipped(roots), Pen.THIN)
    for half in wheel.HALVES:
        c.line(half(thread.level(0)), Pen.CENTRE)
    shaft(c, {**p, "d_outer": 2 * tips[0].imag}, -face, face)

    c.dimension(roots[0], roots[-1], (max(tips[0].imag, p["d_collar"] / 2) + c.mm(ROW)) * 1j)
    start = 0 if thread.bend else -face
    wheel.stack(c, [(start, p["d_root"], REFERENCE), (start, p["d_outer"], "h8")], c.mm(3) - face, -1)
    if thread.bend:
        radius = c.lettering.plain(f"R{c.lettering.number(thread.bend - thread.tip)}")
        c.leader(thread.bent(complex(-thread.length / 5, thread.tip)).conjugate(), -70, radius, arrow=True)


def worm_wheel(c: Canvas, part: Part) -> None:
    p, rim = part.p, WormWheelRim.of(part.v)
    face, tip = p["width"] / 2, rim.tip
    chamfer = p["chamfer"] if p["chamfer"] < min(face - tip[-2].real, tip[-1].imag - rim.root[-1].imag) else 0
    tip = [tip[0] - chamfer * 1j, tip[0] + chamfer, *tip[1:-1], tip[-1] - chamfer, tip[-1] - chamfer * 1j]
    references = [(0.0, p["d_root"], REFERENCE), (0.0, p["d_pitch"], REFERENCE)]
    if "S" in p:
        joint = _joint(p)
        wheel.body(c, p, joint)
        for half in wheel.HALVES:
            c.section(half(rim.root + joint[::-1]), -45, 1.5)
        references.insert(0, (-face, 2 * joint[0].imag, "H7/s6"))
        c.callout((joint[-1] + rim.root[-1]) / 2 - 0.2 * face, 50, "1")
        c.callout(complex(-0.8 * face, 0.3 * p.get("S0", p["S"]) - joint[0].imag), -125, "2")
    else:
        wheel.body(c, p, rim.root)
    for half in wheel.HALVES:
        c.line(half([rim.root[0], *tip, rim.root[-1]]))
        c.line(half(rim.throat(p["d_pitch"])), Pen.CENTRE)
    c.centre_line(p["d_root"] * 0.5j, p["d_outer"] * 0.5j)
    outer = [(0.0, rim.tip_diameter, "h9"), (tip[-2].real, p["d_outer"], "")]
    wheel.dimensions(c, p, tip[-1], references, outer)
    chamfer_note(c, ((tip[-1] + tip[-2]) / 2).conjugate(), -40, chamfer)
    radius = rim.centre_distance - rim.tip_diameter / 2
    on_throat = rim.centre_distance * 1j + polar(radius, -105)
    c.leader(on_throat, 110, c.lettering.plain(f"R{c.lettering.number(radius)}"), arrow=True)


def _joint(p: Values) -> list[Point]:
    """Where the rim sits on the centre, from left to right, with the shoulder that it is pressed against."""
    face, radius = p["width"] / 2, p["d_root"] / 2 - p["S"]
    step, rise = face - p["h_collar"], min(p["t_collar"], 0.6 * p["S"])
    return [complex(-face, radius), complex(step, radius), complex(step, radius + rise), complex(face, radius + rise)]
