"""The worm on its shaft, and the worm wheel: a rim of bronze pressed on to a centre, or cast iron in one piece."""

from calculators.drawings.geometry import Point, flipped, polar
from calculators.drawings.model import Pen
from calculators.drawings.parts import wheel
from calculators.drawings.parts.board import Board, Span
from calculators.drawings.parts.gears import FLANK_ROUGHNESS, mark_tips
from calculators.drawings.parts.journals import datum_name
from calculators.drawings.parts.part import REFERENCE, Part, scooped_section
from calculators.drawings.parts.shaft import shaft, spindle_of
from calculators.drawings.profiles import Values, WormThread, WormWheelRim


def worm(c: Board, part: Part) -> None:
    """The thread is cut open at the top, and drawn by the convention of GOST 2.402 at the bottom."""
    p, thread = part.p, WormThread.of(part.v, part.drive.family == "globoid")
    profile, tips, roots = thread.profile(), thread.level(thread.tip), thread.level(thread.root)
    face, spindle = roots[-1].real, spindle_of(part)
    if size := p.get("chamfer"):
        ends = [end - size * 1j for end in (tips[0], tips[-1])]
        tips = [ends[0], tips[0] + size, tips[-1] - size, ends[1]]
        profile = [complex(at.real, min(at.imag, ends[0].imag + face - abs(at.real))) for at in profile]
    scooped_section(
        c, [roots[0], *profile, roots[-1]], roots[0].imag - p["d_root"] / 2 + min(0.15 * p["d_root"], c.mm(8))
    )
    c.line([roots[-1], *flipped([roots[-1], *tips[::-1], roots[0]]), roots[0]])
    c.line(tips, Pen.THIN)
    c.line(flipped(roots), Pen.THIN)
    c.weigh([*tips, *roots[::-1]], 0.5)
    c.weigh([-face, *roots, face])
    for half in wheel.HALVES:
        pitch = half(thread.level(0))
        c.line(pitch if thread.bend else pitch[::2], Pen.CENTRE)
    outer, root = (0, 0) if thread.bend else (0.6 * face, 0.2 * face)
    c.diameter(outer, p["d_outer"], outer, "h8")
    c.diameter(root, p["d_root"], root or -0.35 * face, REFERENCE)
    shaft(c, spindle, below=tips[0].imag + c.mm(12))
    top, reach = p["d_outer"] * 0.5j, (0.05 if thread.bend else 0.8) * face
    mark_tips(c, top - reach, top + reach, datum_name(c, spindle))
    flanks = [thread.bent(complex(share * thread.length, 0)).conjugate() for share in (-0.42, -0.3, -0.1)]
    c.roughness(flanks, -90 if thread.bend else 90, 0.8 if part.v["worm_hardness"] == "hard" else FLANK_ROUGHNESS)
    if thread.bend:
        c.radius(thread.bent(complex(thread.length / 5, thread.tip)).conjugate(), -70, thread.bend - thread.tip)
    if "chamfer" in p:
        c.chamfer((tips[-1] + tips[-2]).conjugate() / 2, -45, p["chamfer"])


def worm_wheel(c: Board, part: Part) -> None:
    p, rim = part.p, WormWheelRim.of(part.v)
    face, tip, chamfer = p["width"] / 2, rim.tip, p.get("chamfer", 0)
    chamfer = chamfer if chamfer < min(face - tip[-2].real, tip[-1].imag - rim.root[-1].imag) else 0
    tip = [tip[0] - chamfer * 1j, tip[0] + chamfer, *tip[1:-1], tip[-1] - chamfer, tip[-1] - chamfer * 1j]
    references, spans = [(0.0, p["d_root"], REFERENCE), (0.0, p["d_pitch"], REFERENCE)], []
    outer = [(0.0, rim.tip_diameter, "h9"), (tip[-2].real, p["d_outer"], "")]
    if part.making.rim:
        joint = _joint(p)
        wheel.body(c, p, joint)
        for half in wheel.HALVES:
            c.section(half(rim.root + joint[::-1]), -45, 1.5)
        c.weigh(rim.root + joint[::-1], piece="rim")
        references.insert(0, (-face, 2 * joint[0].imag, "H7/s6"))
        outer.insert(0, (face, 2 * joint[-1].imag, ""))
        spans.append(Span(joint[-2].conjugate(), joint[-1].conjugate()))
        c.callout(complex(-0.85 * face, c.mm(2) - joint[0].imag), -160, "1")
        c.callout(((joint[0] + rim.root[0]) / 2 + 0.15 * face).conjugate(), -115, "2")
    else:
        wheel.body(c, p, rim.root)
    for half in wheel.HALVES:
        c.line(half([rim.root[0], *tip, rim.root[-1]]))
        c.line(half(rim.throat(p["d_pitch"])), Pen.CENTRE)
        c.centre_line(*half([p["d_root"] * 0.5j, p["d_outer"] * 0.5j]))
    c.weigh(rim.tooth, 0.5, "rim")
    # GOST 2.406: the mid-plane of the rim is placed from the base face.
    play = c.limits.share(rim.centre_distance, 8)
    spans.append(Span(p["d_outer"] * -0.5j, complex(p["l_hub"], -p["d_hub"]) / 2, limits=(play, -play)))
    left, right = wheel.dimensions(c, p, tip[-1], references, outer, more=spans)
    wheel.mark_flanks(c, left, p["d_pitch"], FLANK_ROUGHNESS)
    wheel.mark_tips(c, right, p["d_outer"], 3.2)
    c.chamfer(((tip[-1] + tip[-2]) / 2).conjugate(), -40, chamfer)
    radius = rim.centre_distance - rim.tip_diameter / 2
    c.radius(rim.centre_distance * 1j + polar(radius, -110), 100, radius)


def _joint(p: Values) -> list[Point]:
    """Where the rim sits on the centre, from left to right, with the shoulder that it is pressed against."""
    face, radius = p["width"] / 2, p["d_root"] / 2 - p["S"]
    step, rise = face - p["h_collar"], p["t_collar"]
    return [complex(-face, radius), complex(step, radius), complex(step, radius + rise), complex(face, radius + rise)]
