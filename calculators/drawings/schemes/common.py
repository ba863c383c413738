"""What the dimensioned schemes share: stacked diameters, shafts in their bearings, and gears seen end on."""

from collections.abc import Sequence

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, rectangle
from calculators.drawings.model import WHITE, Pen
from calculators.drawings.profiles import Values


def row(c: Canvas) -> float:
    """The distance between parallel dimension lines."""
    return c.mm(1.54 * c.lettering.size)


def diameter_symbol(key: str) -> str:
    """`da1` as `d_{a1}`."""
    return f"d_{{{key[1:]}}}"


def diameters(
    c: Canvas, v: Values, keys: Sequence[str], on_axis: Point, start: float, side: int, downwards: bool = False
) -> float:
    """Stacks diameters outwards from x = `start`, to the right or (`side` −1) left. Returns the next free x."""
    for number, key in enumerate(keys):
        c.diameter(on_axis, v[key], start + side * row(c) * number, symbol=diameter_symbol(key), downwards=downwards)
    return start + side * row(c) * len(keys)


def clear_of(c: Canvas, x: float, side: int) -> float:
    """Where the first upright dimension line beside x goes. Its number stands to its left."""
    return x + side * (row(c) + c.mm(0.5) if side > 0 else c.mm(3))


def shaft(c: Canvas, start: Point, end: Point, radius: float, bearings: Sequence[Point] = ()) -> None:
    """A level shaft, with the bearing symbol of GOST 2.770 at each of `bearings`."""
    c.area(rectangle(start - radius * 1j, end + radius * 1j))
    for bearing in bearings:
        for side in (1j, -1j):
            middle = bearing + side * (radius + c.mm(0.9))
            c.line([middle - c.mm(1.3), middle + c.mm(1.3)], Pen.HEAVY)


def gear_circles(c: Canvas, centre: Point, tip: float, pitch: float, root: float) -> None:
    """A gear end on as GOST 2.402 draws it, from its three diameters."""
    for diameter, pen in ((tip, Pen.OUTLINE), (pitch, Pen.CENTRE), (root, Pen.THIN)):
        c.circle(centre, diameter / 2, pen)


def shaft_end(c: Canvas, centre: Point, radius: float) -> None:
    c.circle(centre, radius, fill=WHITE)


def gear_side(c: Canvas, centre: Point, width: float, tip: float, pitch: float, root: float) -> None:
    """A gear from the side, with its axis level."""
    c.area(rectangle(centre - complex(width, tip) / 2, centre + complex(width, tip) / 2))
    for side in (0.5j, -0.5j):
        left, right = centre - width / 2, centre + width / 2
        c.line([left + side * root, right + side * root], Pen.THIN)
        c.centre_line(left + side * pitch, right + side * pitch)


def ring_side(c: Canvas, centre: Point, width: float, tip: float, pitch: float, root: float, outer: float) -> None:
    """An internal gear cut along its axis."""
    left, right = centre - width / 2, centre + width / 2
    c.area(rectangle(left - outer * 0.5j, right + outer * 0.5j))
    for side in (0.5j, -0.5j):
        c.section(rectangle(left + side * root, right + side * outer), step=1.2)
        c.line([left + side * tip, right + side * tip])
        c.centre_line(left + side * pitch, right + side * pitch)


def sizes(v: Values, member: int) -> tuple[float, float, float]:
    """A gear's tip, pitch and root diameters."""
    return v[f"da{member}"], v[f"d{member}"], v[f"df{member}"]


def ring_outer_diameter(c: Canvas, v: Values, member: int) -> float:
    """For the picture only: the methodology does not size the ring's body."""
    return float(v[f"df{member}"] + 2 * max(2.5 * v["m"], c.mm(2.5)))
