"""A part to draw, and the edges of partial sections."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, Via
from calculators.drawings.model import Pen
from calculators.drawings.profiles import Values
from calculators.engine.sheet import Sheet
from calculators.methods.parts.making import Making, making_of

ROW = 8  # between parallel dimension lines, on paper
REFERENCE = "*"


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
    def making(self) -> Making:
        return making_of(self.proportions)

    @property
    def member(self) -> int:
        return int(self.p["member"])

    @property
    def is_shaft(self) -> bool:
        return self.making.spindle is not None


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


def scooped_section(c: Canvas, edge: Sequence[Point], depth: float, hatch: float = 45) -> None:
    """The material under an edge, in a hollow that is broken out of a solid shaft."""
    start, run = edge[-1], edge[0] - edge[-1]
    shares = ((1 - math.cos(math.pi * step / 24)) / 2 for step in range(25))
    wave = [
        start + run * share - 1j * depth * abs(math.sin(math.pi * share)) ** 0.45 * (1 + 0.08 * math.sin(14 * share))
        for share in shares
    ]
    c.hatch([*edge, *wave[1:-1]], hatch)
    c.line(edge)
    c.line(wave, Pen.THIN)
