"""A pair of cylindrical gears, from the side and end on. The pinion is above the wheel's axis."""

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, polar, rectangle
from calculators.drawings.model import Pen
from calculators.drawings.profiles import Values, tooth_marks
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


def is_internal(v: Values) -> bool:
    return bool(v.get("mesh") == "internal")


def extent(v: Values) -> Point:
    height = v["df2"] if is_internal(v) else v["da1"] + v["d2"]
    return complex(v["b1"] + v["da2"], height)


def draw(c: Canvas, method: str, v: Values) -> None:
    pinion = v["a_w_actual"] * 1j
    radii = [min(0.22 * v["df1"], c.mm(3)), min(0.3 * v["df1"], c.mm(4))]
    if is_internal(v):
        outer = ring_outer_diameter(c, v, 2)
        left, right = _internal_side(c, v, pinion, radii, outer)
    else:
        outer = v["da2"]
        left, right = _external_side(c, method, v, pinion, radii)
    c.centre_line(left + pinion, (v["b1"] / 2 if is_internal(v) else right) + pinion)
    c.centre_line(left, right)

    top = max(pinion.imag + v["da1"] / 2, outer / 2)
    for member, edge, row in ((1, pinion.imag + v["da1"] / 2, top + c.mm(5)), (2, -outer / 2, -outer / 2 - c.mm(8))):
        corner = complex(v[f"b{member}"] / 2, edge)
        c.dimension(-corner.conjugate(), corner, row * 1j, symbol=f"b_{member}")
    free = diameters(c, v, ("df1", "d1", "da1"), pinion - v["b1"] / 2, clear_of(c, left, -1), -1)
    c.dimension(left + pinion, left, free, 90, "a_w")
    keys = ("da2", "d2", "df2") if is_internal(v) else ("df2", "d2", "da2")
    free = diameters(c, v, keys, v["b2"] / 2, clear_of(c, right, 1), 1, downwards=True)
    _end_view(c.view(free - c.mm(2) + outer / 2), v, pinion, radii, outer)


def _external_side(c: Canvas, method: str, v: Values, pinion: Point, radii: list[float]) -> tuple[float, float]:
    """Returns how far the shafts reach to the left and to the right."""
    face, near, far = v["b1"] / 2, v["b1"] / 2 + c.mm(3), v["b1"] / 2 + c.mm(8)
    layout = v.get("layout", "symmetric")
    bearings = {"symmetric": (-near, near), "asymmetric": (-far, near)}.get(layout, (-far, -near))
    left, right = bearings[0] - c.mm(2), max(bearings[1] + c.mm(2), face + c.mm(1))
    slope = v.get("beta_actual", v.get("beta", 0))
    for member, centre, hand in ((2, 0j, -1), (1, pinion, 1)):
        width = v[f"b{member}"]
        shaft(c, centre + left, centre + right, radii[member - 1], [centre + x for x in bearings])
        gear_side(c, centre, width, *sizes(v, member))
        if slope:
            marked = min(width, 0.8 * v[f"df{member}"])
            spacing = min(c.mm(1.5), v[f"df{member}"] / 6)
            for mark in tooth_marks(marked, spacing, hand * slope, v.get("teeth", method) == "herringbone"):
                c.line([centre + point for point in mark], Pen.THIN)
    return left, right


def _internal_side(c: Canvas, v: Values, pinion: Point, radii: list[float], outer: float) -> tuple[float, float]:
    face, disc = v["b2"] / 2, v["b1"] / 2 + c.mm(1.2)
    back = disc + c.mm(2)
    left, right = -v["b1"] / 2 - c.mm(5), back + c.mm(5)
    shaft(c, back, right, radii[1], [right - c.mm(2.5)])
    c.area(rectangle(complex(face, -outer / 2), complex(back, outer / 2)))
    rim, body = v["df2"] * 0.5j, outer * 0.5j
    cup = [face + rim, disc + rim, disc - rim, face - rim, face - body, back - body, back + body, face + body]
    c.section(cup, -45, 1.2)
    ring_side(c, 0, v["b2"], *sizes(v, 2), outer)
    shaft(c, pinion + left, pinion, radii[0], [pinion + left + c.mm(2.5)])
    gear_side(c, pinion, v["b1"], *sizes(v, 1))
    return left, right


def _end_view(c: Canvas, v: Values, pinion: Point, radii: list[float], outer: float) -> None:
    if is_internal(v):
        c.circle(0, outer / 2)
    for member, centre, reach in ((1, pinion, v["da1"] / 2), (2, 0j, outer / 2)):
        gear_circles(c, centre, *sizes(v, member))
        shaft_end(c, centre, radii[member - 1])
        c.centre_line(centre - reach, centre + reach)
        in_body = (outer + v["df2"]) / 4 if member == 2 and is_internal(v) else 0.34 * v[f"df{member}"]
        c.leader(centre + polar(in_body, 40), 45, c.lettering.symbol(f"z_{member}"))
    c.centre_line(outer * -0.5j, max(pinion.imag + v["da1"] / 2, outer / 2) * 1j)
