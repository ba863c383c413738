"""Bevel gears, by GOST 2.405. The apex is at the origin, on the left, and lengths run from the base face."""

from calculators.drawings.geometry import Point, direction, flipped, unit
from calculators.drawings.model import Pen
from calculators.drawings.parts import wheel
from calculators.drawings.parts.board import Board, Geometric, Span
from calculators.drawings.parts.gears import FLANK_ROUGHNESS
from calculators.drawings.parts.journals import datum_name
from calculators.drawings.parts.part import REFERENCE, ROW, Part, scooped_section
from calculators.drawings.parts.shaft import shaft, spindle_of
from calculators.drawings.profiles import BevelRim, Values

_CONE_ROUGHNESS = 3.2
_UNDER_THE_CONE = 24


def bevel_gear(c: Board, part: Part) -> None:
    p, rim = part.p, BevelRim.of(part.v, part.member)
    for half in wheel.HALVES:
        c.line(half([0, rim.pitch + unit(rim.pitch) * c.mm(3)]), Pen.CENTRE)
    c.weigh(rim.tooth, 0.5)
    beside = rim.tip - rim.inwards * c.mm(ROW + 2)
    c.dimension(rim.pitch, rim.pitch * rim.inner_share, beside, direction(rim.pitch))
    c.dimension(rim.pitch, 0, beside - rim.inwards * c.mm(ROW), direction(rim.pitch), wording=f"<>{REFERENCE}")
    _face_angle(c, rim, rim.tip.real * rim.inner_share)
    tip = rim.tip.conjugate()
    c.angle(tip, tip - c.mm(0.1), tip - rim.inwards.conjugate() * c.mm(0.1), c.mm(15))
    outer = [(rim.pitch.real, 2 * rim.pitch.imag, REFERENCE), (rim.tip.real, p["d_outer"], "h11")]
    datum = _on_shaft(c, part, rim, outer) if part.is_shaft else _on_hub(c, p, rim, outer)

    def across(outermost: Point) -> list[Point]:
        return [outermost * (1 - (1 - rim.inner_share) * share) for share in (0.5, 0.8, 0.2)]

    normal = direction(rim.tip) + 90
    c.tolerance(flipped(across(rim.tip)), -normal, Geometric("run-out", c.limits.share(p["d_outer"], 6, 2), datum))
    c.roughness(flipped(across(rim.tip))[::-1], -normal, _CONE_ROUGHNESS)
    c.roughness(
        [rim.pitch * rim.inner_share * share for share in (0.4, 0.6, 0.25)], direction(rim.pitch) + 90, FLANK_ROUGHNESS
    )


def _face_angle(c: Board, rim: BevelRim, front: float) -> None:
    """The angle of the tip cone. A flat wheel has no room for it, so there the lines go on past the apex."""
    if front > c.mm(30):
        tip = rim.tip.conjugate() * rim.inner_share
        c.line([0, tip], Pen.DIMENSION)
        c.angle(0, tip, front, 0.8 * front)
    else:
        c.line([0, rim.tip * rim.inner_share], Pen.DIMENSION)
        c.angle(0, -c.mm(0.1), -unit(rim.tip) * c.mm(0.1), c.mm(24))


def _from_base(c: Board, rim: BevelRim, base: Point) -> list[Span]:
    """The base distance sets the mesh, so it is held to IT8 either way."""
    half = c.limits.share(base.real, 8, 1)
    return [Span(0, base, limits=(half, -half)), Span(rim.tip.conjugate(), base)]


def _on_shaft(c: Board, part: Part, rim: BevelRim, outer: list[wheel.Diameter]) -> str:
    spindle = spindle_of(part)
    front, inner_tip, behind = rim.root * rim.inner_share, rim.tip * rim.inner_share, spindle.steps[1]
    half = [front, inner_tip, rim.tip, rim.root]
    c.area(half + flipped(half[::-1]), fill=None)
    scooped_section(c, [front, rim.root], min(0.5 * front.imag, c.mm(8)), 60)
    c.weigh([front.real, front, rim.root, rim.root.real])
    c.line([complex(rim.tip.real, 0.6 * rim.root.imag), rim.tip.conjugate()])
    c.line([inner_tip, inner_tip.conjugate()])
    wheel.stack(c, outer, -c.mm(4), -1)
    journal = next(step for step in spindle.steps if step.kind == "journal")
    base = complex(journal.start, -journal.d / 2)
    lowest = max(rim.tip.imag, behind.d / 2) + c.mm(_UNDER_THE_CONE + 8)
    shaft(c, spindle, _from_base(c, rim, base), inner_tip.conjugate(), lowest)
    return datum_name(c, spindle)


def _on_hub(c: Board, p: Values, rim: BevelRim, outer: list[wheel.Diameter]) -> str:
    hub = p["d_hub"] / 2
    back = rim.down_to(rim.root, p["S0"], hub)
    inner_root, inner_tip = rim.root * rim.inner_share, rim.tip * rim.inner_share
    # A flat wheel is hollowed out in front until only its web is left.
    spare = back.real - inner_root.real - p["C_disc"] if "C_disc" in p else 0
    front = rim.down_to(inner_root, max(spare, 0) / rim.inwards.real, hub)
    right = p.get("l_base", max(front.real + p["l_hub"], back.real))
    left = right - p["l_hub"] if "l_base" in p else front.real
    hub = min(hub, back.imag)
    before = [complex(x, min(hub, front.imag)) for x in (left, front.real)]
    face = [*before, front, inner_root, rim.root, back, complex(back.real, hub), complex(right, hub)]
    for half in wheel.HALVES:
        c.section(half([*face, *wheel.bore_edge(p, left, right, wheel.is_keyed(p, half))]), -60, 2.5)
        c.line(half([inner_root, inner_tip, rim.tip, rim.root]))
    c.weigh([*face, *wheel.bore_edge(p, left, right, keyed=False)])
    for half in wheel.HALVES:  # the teeth behind the cut, as far as the hub lets them be seen
        c.line(half([inner_tip, complex(inner_tip.real, 0 if inner_tip.real < left else hub)]))
    wheel.bore_lines(c, p, left, right)
    c.centre_line(0, left - c.mm(6))
    base = face[-1].conjugate()
    spans = [*_from_base(c, rim, base), Span(before[0].conjugate(), base), Span(back.conjugate(), base)]
    c.lengths(spans, -rim.tip.imag - c.mm(_UNDER_THE_CONE))
    if spare > 0:
        level = (hub + front.imag) * 0.5j
        c.dimension(front.real + level, back.real + level, level)
    hubs = [(right, p["d_hub"], "")] if p["d_hub"] < 2 * rim.root.imag else []
    wheel.view_arrow(c, p, wheel.stack(c, hubs + outer, right + c.mm(2), 1))
    wheel.mark_hub(c, p, face[-1])
    return c.datum_letter()
