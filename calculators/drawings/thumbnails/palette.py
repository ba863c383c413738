"""The colours and the recurring pieces of the home-page pictures, which are 80 by 60 about the origin."""

from collections.abc import Sequence

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, fillet, polar, rectangle
from calculators.drawings.model import WHITE, Pen
from calculators.drawings.profiles import gear_teeth

INK = "#24364f"
STEEL, PALE_STEEL = "#c9d4e2", "#e9eef5"
BLUE, PALE_BLUE = "#6fa0e0", "#c4d9f5"
BRONZE, PALE_BRONZE = "#e5b260", "#f7e6c3"


def solid(c: Canvas, points: Sequence[Point], fill: str) -> None:
    c.area(points, Pen.OUTLINE, fill, INK)


def block(c: Canvas, centre: Point, size: Point, fill: str) -> None:
    solid(c, rectangle(centre - size / 2, centre + size / 2), fill)


def disc(c: Canvas, centre: Point, radius: float, fill: str) -> None:
    c.circle(centre, radius, Pen.OUTLINE, fill, INK)


def stroke(c: Canvas, points: Sequence[Point]) -> None:
    c.line(points, Pen.OUTLINE, INK)


def hub(c: Canvas, centre: Point, radius: float, fill: str) -> None:
    """The middle of a wheel whose web is `radius` large; a wide web has holes."""
    if radius > 8:
        disc(c, centre, radius, PALE_STEEL)
        for angle in range(18, 378, 72):
            disc(c, centre + polar(0.67 * radius, angle), 0.16 * radius, WHITE)
        disc(c, centre, 0.36 * radius, fill)
    disc(c, centre, 2.2, WHITE)


def gear(c: Canvas, centre: Point, teeth: int, module: float, phase: float, fill: str) -> None:
    radius = teeth * module / 2
    solid(c, gear_teeth(centre, teeth, radius - 1.15 * module, radius + 0.95 * module, phase), fill)
    hub(c, centre, radius - 2.7 * module, fill)


def housing(c: Canvas, corner: Point, opposite: Point) -> None:
    """A gearbox with oil in its sump: what tells an enclosed drive from an open one."""
    corners = rectangle(corner, opposite)
    outline = [p for i in range(4) for p in fillet(corners[i - 1], corners[i], corners[(i + 1) % 4], 5)]
    c.area(outline, None, "#f5f8fc")
    level = (corner.imag + 9) * 1j
    c.area([corner.real + level, *outline[:6], opposite.real + level], None, PALE_BRONZE)
    c.area(outline, Pen.HEAVY, None, "#8c9cb2")
