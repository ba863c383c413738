"""A part to draw, and the small marks that every kind of part carries."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, Via, polar
from calculators.drawings.model import Pen
from calculators.drawings.profiles import Values
from calculators.engine.sheet import Sheet
from calculators.engine.text import _

ROW = 9  # between parallel dimension lines, on paper
REFERENCE = "*"
_LETTER_SIZE = 8


@dataclass(frozen=True)
class Part:
    """`drive` is the transmission's sheet, and `proportions` that of the part's own small calculation."""

    drive: Sheet
    proportions: Sheet

    @property
    def v(self) -> Values:
        return self.drive.values

    @property
    def p(self) -> Values:
        return self.proportions.values

    @property
    def member(self) -> int:
        return int(self.p["member"])

    @property
    def is_shaft(self) -> bool:
        return "d_end" in self.p


def letter(c: Canvas, number: int) -> str:
    """The name of the first or second extra view."""
    return ("AB" if c.lettering.lang == "en" else "АБ")[number]


def view_letter(c: Canvas, point: Point, text: str) -> None:
    c.text(point, c.lettering.plain(text), 0.5, _LETTER_SIZE)


def mark_detail(c: Canvas, centre: Point, radius: float) -> None:
    """Rings the place that the second extra view enlarges."""
    radius = max(radius, c.mm(4))
    c.circle(centre, radius, Pen.THIN)
    c.callout(centre + polar(radius, 50), 50, letter(c, 1), dot=False)


def chamfer_note(c: Canvas, point: Point, towards: float, size: float, both_sides: bool = True) -> None:
    if size:
        count = c.lettering.phrase(_("2 chamfers")) if both_sides else ()
        c.leader(point, towards, c.lettering.plain(f"{c.lettering.number(size)}×45°"), arrow=True, below=count)


def break_line(start: Point, end: Point) -> list[Point]:
    """The wavy edge of a partial section."""
    run = end - start
    ripple = run * 0.025j
    return [start, Via(start + run / 4 + ripple), start + run / 2, Via(end - run / 4 - ripple), end]


def partial_section(c: Canvas, edge: Sequence[Point], depth: float, hatch: float = 45) -> None:
    """The material under an edge that runs from left to right, down to a break at y = `depth`."""
    left, right = complex(edge[0].real, depth), complex(edge[-1].real, depth)
    wave = break_line(right, left)
    c.hatch([*edge, *wave], hatch)
    c.line([left, *edge])
    c.line([edge[-1], *wave], Pen.THIN)
