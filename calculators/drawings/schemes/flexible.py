"""The layout of a belt or chain drive. The driving wheel is at the origin, and the upper span is the tight one."""

import math

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, direction, polar, rectangle, spaced, unit
from calculators.drawings.model import WHITE, Pen
from calculators.drawings.profiles import Values, Wrap, gear_teeth, sprocket_teeth
from calculators.drawings.schemes.common import shaft_end

_FINEST_TEETH = 1.2  # on paper; a finer pitch would print as a blot
_MOST_LINKS = 500  # as many as the page could show at that pitch


def _wrap(v: Values) -> Wrap:
    return Wrap(v["d1"] / 2, v["d2"] / 2, polar(v["a"], v.get("theta", 0)))


def extent(v: Values) -> Point:
    far, near_radius, far_radius = _wrap(v).far, v["d1"] / 2, v["d2"] / 2
    return complex(*(far_radius + max(far_radius, run + near_radius) for run in (far.real, far.imag)))


def draw_belt(c: Canvas, method: str, v: Values) -> None:
    wrap = _wrap(v)
    for member, centre in ((1, 0j), (2, wrap.far)):
        radius = v[f"d{member}"] / 2
        if method == "timing-belt" and v["t"] > c.mm(_FINEST_TEETH):
            c.area(gear_teeth(centre, int(v[f"z{member}"]), radius - max(v["m"], c.mm(0.9)), radius), Pen.THIN)
        else:
            c.circle(centre, radius, Pen.THIN)
    c.area(wrap.loop, Pen.HEAVY, None)
    _dimensions(c, v, wrap, c.mm(11))

    # The formula for the wrap angle is an approximation, so the arc shows the sheet's value, not the tangents'.
    start, end = (polar(v["d1"] / 2, 180 + direction(wrap.far) + side * v["alpha1"] / 2) for side in (-1, 1))
    c.line([start, 0, end], Pen.THIN)
    c.angle(0, start, end, v["d1"] / 2 + c.mm(3.5), "α_1")
    if v.get("theta"):
        _incline(c, v, wrap)
    elif "B" in v:  # a calculation that stops early has a layout but no widths
        _plan(c.view(-1j * (max(v["d1"], v["d2"]) / 2 + c.mm(17) + v["B"] / 2)), method, v)


def _plan(c: Canvas, method: str, v: Values) -> None:
    """The drive from above, for the width of the rims."""
    half = v["B"] / 2
    for member, x in ((1, 0), (2, v["a"])):
        c.area(rectangle(x - complex(v[f"d{member}"] / 2, half), x + complex(v[f"d{member}"] / 2, half)))
        c.centre_line(x - half * 1j, x + half * 1j)
    strands = int(v["z"]) if method == "v-belt" and v["t_groove"] > c.mm(1) else 1
    pitch = v["t_groove"] if strands > 1 else 0
    width = 0.7 * pitch or min(v.get("b") or v["z"] * v["t_groove"], 0.85 * v["B"])
    for number in range(strands):
        y = (number - (strands - 1) / 2) * pitch
        corners = complex(-v["d1"] / 2, y - width / 2), complex(v["a"] + v["d2"] / 2, y + width / 2)
        c.area(rectangle(*corners), Pen.THIN, "#d9d9d9")
    edge = -v["d1"] / 2
    c.dimension(
        complex(edge, half), complex(edge, -half), edge - c.mm(11), 90, "B′" if method == "timing-belt" else "B"
    )


def draw_chain(c: Canvas, method: str, v: Values) -> None:
    wrap, fine = _wrap(v), v["t"] < c.mm(_FINEST_TEETH)
    silent, joints = (
        method == "silent-chain",
        [point for point, _heading in spaced(wrap.loop, min(v["W"], _MOST_LINKS))],
    )
    for member, centre, outwards in ((1, 0j, -wrap.far), (2, wrap.far, wrap.far)):
        reach = [(joint / outwards).real for joint in joints]
        phase = direction(joints[reach.index(max(reach))] - centre)  # so that the farthest joint is in a seat
        teeth, pitch, tip = int(v[f"z{member}"]), v[f"d{member}"], v[f"da{member}"]
        if fine:
            c.circle(centre, tip / 2)
        elif silent:
            c.area(gear_teeth(centre, teeth, tip / 2 - 0.6 * v["t"], tip / 2, phase + 180 / teeth), Pen.THIN)
        else:
            c.area(sprocket_teeth(centre, teeth, pitch, tip, phase), Pen.THIN)
    c.area(wrap.loop, Pen.CENTRE if fine else Pen.OUTLINE, None)
    for joint in () if fine else joints:
        c.circle(joint, (0.12 if silent else 0.28) * v["t"], Pen.THIN, WHITE)
    _dimensions(c, v, wrap, c.mm(6) + v["t"] / 2)
    if v["theta"]:
        _incline(c, v, wrap)


def _incline(c: Canvas, v: Values, wrap: Wrap) -> None:
    reach = v["d1"] / 2 + 0.5 * (v["a"] - (v["d1"] + v["d2"]) / 2)
    c.angle(0, 0.01, wrap.far, reach, "θ")


def _dimensions(c: Canvas, v: Values, wrap: Wrap, gap: float) -> None:
    """Axes, the sense of rotation, both diameters (the first `gap` from its wheel) and the centre distance."""
    along, slope = unit(wrap.far), direction(wrap.far)
    across = along * 1j
    c.centre_line(-along * wrap.near_radius, wrap.far + along * wrap.far_radius)
    for member, centre, clear in ((1, 0j, -gap), (2, wrap.far, c.mm(9))):
        radius = v[f"d{member}"] / 2
        shaft_end(c, centre, min(c.mm(2), 0.25 * radius))
        c.centre_line(centre - across * radius, centre + across * radius)
        beside = centre + along * (math.copysign(radius, clear) + clear)
        c.dimension(centre - across * radius, centre + across * radius, beside, slope + 90, f"d_{member}")
    below = -across * (max(wrap.near_radius, wrap.far_radius) + c.mm(8))
    c.dimension(-across * wrap.near_radius, wrap.far - across * wrap.far_radius, below, slope, "a")
    c.rotation(wrap.far, 0.55 * wrap.far_radius, slope + 105, slope + 165, c.lettering.symbol("n_2"))
