"""A 2K-H train: sun 1, planets 2, fixed ring 3 and carrier H, in section and end on."""

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, polar, rectangle
from calculators.drawings.model import Pen
from calculators.drawings.profiles import Values
from calculators.drawings.schemes.common import (
    clear_of,
    diameters,
    gear_circles,
    gear_side,
    ring_outer_diameter,
    ring_side,
    shaft,
    shaft_end,
    sizes,
)


def extent(v: Values) -> Point:
    return complex(v["df3"] + v["b"], v["df3"])


def draw(c: Canvas, method: str, v: Values) -> None:
    planet, face, outer = v["a_w_actual"] * 1j, v["b"] / 2, ring_outer_diameter(c, v, 3)
    radius = min(0.25 * min(v["df1"], v["df2"]), c.mm(2))
    carrier = face + c.mm(2)
    left, right = -face - c.mm(5), carrier + c.mm(6)

    ring_side(c, 0, v["b"], *sizes(v, 3), outer)
    shaft(c, left, 0, radius, [left + c.mm(2)])
    shaft(c, planet, planet + carrier, radius)
    shaft(c, carrier, right, 1.4 * radius, [right - c.mm(2)])
    c.area(rectangle(carrier - 2.5j * radius, carrier + c.mm(1.6) + planet + 2j * radius))
    gear_side(c, planet, v["b"], *sizes(v, 2))
    gear_side(c, 0, v["b"], *sizes(v, 1))
    c.centre_line(left, right)
    c.centre_line(planet - face, planet + carrier + c.mm(1.6))

    column = clear_of(c, left, -1)
    diameters(c, v, ["d1"], -face, column, -1, downwards=True)
    free = diameters(c, v, ["d2"], planet - face, column, -1)
    diameters(c, v, ["d3"], -face, free, -1)
    c.dimension(right, planet + carrier, clear_of(c, right, 1), 90, "a_w")
    corner = complex(face, -outer / 2)
    c.dimension(-corner.conjugate(), corner, corner - c.mm(8) * 1j, symbol="b")
    _end_view(c.view(right + c.mm(14) + outer / 2), v, radius, outer)


def _end_view(c: Canvas, v: Values, radius: float, outer: float) -> None:
    symbol = c.lettering.symbol
    step = 360 / v["n_c"]
    centres = [polar(v["a_w_actual"], 90 + number * step) for number in range(int(v["n_c"]))]
    c.circle(0, outer / 2)
    gear_circles(c, 0, *sizes(v, 3))
    gear_circles(c, 0, *sizes(v, 1))
    c.circle(0, v["a_w_actual"], Pen.CENTRE)
    for centre in centres:
        gear_circles(c, centre, *sizes(v, 2))
        c.line([0, centre], Pen.HEAVY)
    for centre in (0, *centres):
        shaft_end(c, centre, radius)
    c.centre_cross(0, outer / 2)
    c.leader(polar(0.36 * v["df1"], 90 - step / 2), 90 - step / 2, symbol("z_1"))
    c.leader(centres[0] + polar(0.3 * v["df2"], 35), 45, symbol("z_2"))
    c.leader(polar((outer + v["df3"]) / 4, 45), 45, symbol("z_3"))
    c.leader(centres[1] * 0.75, 250, symbol("H"))
