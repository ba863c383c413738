"""Draws a view in real millimetres to a scale. A dimension's number is measured from what was drawn."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from calculators.drawings import annotations
from calculators.drawings.geometry import Box, Point, arc, direction, mapped, polar, unit
from calculators.drawings.lettering import Lettering, degrees_and_minutes
from calculators.drawings.model import (
    BLACK,
    WHITE,
    Circle,
    Dimension,
    Drawing,
    Group,
    Hatch,
    Path,
    Pen,
    Runs,
    Shape,
    Text,
    bounds,
    runs_width,
)
from calculators.drawings.placement import Label, set_labels

# GOST 2.302, largest first.
SCALES = (
    5,
    4,
    2.5,
    2,
    1,
    *(1 / divisor for divisor in (2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100, 200, 400, 1000)),
)
DIAMETER = "Ø"
_CENTRE_LINE_OVERSHOOT = 2.5
_FORCE_ARROW = 3.6


def scales_within(largest: float) -> list[float]:
    """The standard scales from `largest` down; never none."""
    return [scale for scale in SCALES if scale <= largest] or [SCALES[-1]]


@dataclass
class Canvas:
    lettering: Lettering
    scale: float = 1
    origin: Point = 0
    shapes: list[Shape] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def view(self, origin: Point) -> "Canvas":
        """The same paper, with the origin moved to a point of this view."""
        return replace(self, origin=self.on_paper(origin))

    @contextmanager
    def group(self, name: str) -> Iterator[None]:
        """What is drawn meanwhile, on any view of this paper, becomes one `Group`. Labels stay outside it."""
        start = len(self.shapes)
        yield
        if drawn := tuple(self.shapes[start:]):
            self.shapes[start:] = [Group(name, drawn)]

    def on_paper(self, point: Point) -> Point:
        return self.origin + point * self.scale

    def mm(self, on_paper: float) -> float:
        """The real length that takes so many millimetres of paper."""
        return on_paper / self.scale

    def line(self, points: Sequence[Point], pen: Pen = Pen.OUTLINE, colour: str | None = None) -> None:
        self.shapes.append(Path(mapped(points, self.on_paper), pen, colour=colour))

    def area(
        self,
        points: Sequence[Point],
        pen: Pen | None = Pen.OUTLINE,
        fill: str | None = WHITE,
        colour: str | None = None,
    ) -> None:
        self.shapes.append(Path(mapped(points, self.on_paper), pen, True, fill, colour))

    def circle(
        self,
        centre: Point,
        radius: float,
        pen: Pen | None = Pen.OUTLINE,
        fill: str | None = None,
        colour: str | None = None,
    ) -> None:
        self.shapes.append(Circle(self.on_paper(centre), abs(radius) * self.scale, pen, fill, colour))

    def hatch(
        self, boundary: Sequence[Point], angle: float = 45, step: float = 2, holes: Sequence[Sequence[Point]] = ()
    ) -> None:
        inside = tuple(mapped(hole, self.on_paper) for hole in holes)
        self.shapes.append(Hatch(mapped(boundary, self.on_paper), angle, step, inside))

    def section(self, boundary: Sequence[Point], angle: float = 45, step: float = 2) -> None:
        """A cut face: hatched and outlined."""
        self.hatch(boundary, angle, step)
        self.area(boundary, fill=None)

    def centre_line(self, start: Point, end: Point) -> None:
        overshoot = unit(end - start) * self.mm(_CENTRE_LINE_OVERSHOOT)
        self.line([start - overshoot, end + overshoot], Pen.CENTRE)

    def centre_cross(self, centre: Point, radius: float, angle: float = 0) -> None:
        for arm in (polar(radius, angle), polar(radius, angle + 90)):
            self.centre_line(centre - arm, centre + arm)

    def dimension(
        self,
        first: Point,
        second: Point,
        through: Point,
        angle: float = 0,
        symbol: str = "",
        wording: str = "<>",
        limits: tuple[float, float] | None = None,
    ) -> None:
        """Measures from `first` to `second` along `angle`, on a line that passes `through`.

        `limits` are the upper and the lower deviation. After a tolerance field in `wording` they stand in brackets.
        """
        length = abs(((second - first) / polar(1, angle)).real)
        if length < 1e-6:
            return
        runs = self.lettering.equation(symbol, wording.replace("<>", self.lettering.number(length)))
        first, second, through = map(self.on_paper, (first, second, through))
        deviations = self.lettering.deviations(limits, bracketed=not wording.endswith("<>"))
        dimension = Dimension(first, second, through, wording, self.scale, angle, deviations=deviations)
        self.labels.append(annotations.linear(dimension, runs + deviations, self.lettering.size))

    def diameter(
        self, on_axis: Point, value: float, at: float, fit: str = "", *, symbol: str = "", downwards: bool = False
    ) -> None:
        """The diameter of something round whose axis is level, measured at `on_axis` and written at x = `at`."""
        radius = value * (-0.5j if downwards else 0.5j)
        self.dimension(on_axis - radius, on_axis + radius, at, 90, symbol, "<>" if symbol else f"{DIAMETER}<>{fit}")

    def angle(self, vertex: Point, first: Point, second: Point, radius: float, symbol: str = "") -> None:
        """Measures anticlockwise from `first` to `second`, on an arc of the given real radius."""
        start = direction(first - vertex)
        value = (direction(second - vertex) - start) % 360
        runs = self.lettering.equation(symbol, degrees_and_minutes(value))
        first, second, through = map(self.on_paper, (first, second, vertex + polar(radius, start + value / 2)))
        dimension = Dimension(first, second, through, "<>", self.scale, vertex=self.on_paper(vertex))
        self.labels.append(annotations.angular(dimension, runs, self.lettering.size))

    def label(self, point: Point, towards: float, runs: Runs) -> None:
        """Text beside `point`, if possible on the side `towards`."""
        self.labels.append(Label(annotations.around(self.on_paper(point), towards, runs, self.lettering.size)))

    def leader(self, point: Point, towards: float, runs: Runs, arrow: bool = False, below: Runs = ()) -> None:
        """Text on a shelf, with a leader that ends in an arrow on an edge or in a dot on a face."""
        if not arrow:
            self.circle(point, self.mm(0.45), None, BLACK)
        places = annotations.shelves(self.on_paper(point), towards, runs, self.lettering.size, arrow, below)
        self.labels.append(Label(places))

    def callout(self, point: Point, towards: float, name: str, dot: bool = True) -> None:
        """An item's number or a detail's letter: large, and well outside the part."""
        if dot:
            self.circle(point, self.mm(0.6), None, BLACK)
        size = 1.5 * self.lettering.size
        self.labels.append(
            Label(annotations.shelves(self.on_paper(point), towards, self.lettering.plain(name), size, least=9))
        )

    def arrow(self, start: Point, tip: Point, runs: Runs = ()) -> None:
        """A force or a motion, named at its tip."""
        self.line([start, tip - unit(tip - start) * self.mm(_FORCE_ARROW - 0.5)], Pen.HEAVY)
        self.shapes.append(annotations.arrowhead(self.on_paper(tip), tip - start, _FORCE_ARROW, 3.8))
        if runs:
            self.label(tip, direction(tip - start), runs)

    def curved_arrow(self, points: Sequence[Point]) -> None:
        """A thin arrow along a line of short straight pieces."""
        tip = self.on_paper(points[-1])
        base = min(points, key=lambda point: abs(abs(self.on_paper(point) - tip) - annotations.ARROW))
        self.line(points, Pen.THIN)
        self.shapes.append(annotations.arrowhead(tip, points[-1] - base, slimness=4))

    def rotation(self, centre: Point, radius: float, start: float, end: float, runs: Runs) -> None:
        """The sense of a speed or a torque: an arrow along an arc."""
        self.curved_arrow([centre + polar(radius, start + (end - start) * step / 16) for step in range(17)])
        self.label(arc(centre, radius, start, end)[1], (start + end) / 2, runs)

    def text(self, point: Point, runs: Runs, align: float = 0, size: float | None = None, angle: float = 0) -> None:
        """Text at a fixed place. `align` is the share of it that lies before `point`: 0, 0.5 or 1."""
        size = size or self.lettering.size
        start = self.on_paper(point) - polar(align * runs_width(runs, size), angle)
        self.shapes.append(Text(start, runs, size, angle))

    def settle(self) -> Box:
        """Sets the labels given so far, and tells how much paper everything takes."""
        self.shapes[:] = set_labels(self.shapes, self.labels)
        self.labels.clear()
        return bounds(self.shapes)

    def caption(self, lines: Sequence[Runs]) -> None:
        """Centred lines under all that is drawn."""
        box, size = self.settle(), self.lettering.size
        for row, runs in enumerate(lines, 1):
            start = complex(box.centre.real - runs_width(runs, size) / 2, box.bottom - 1 - row * 1.35 * size)
            self.shapes.append(Text(start, runs, size))

    def finish(self, title: str = "", margin: float = 1) -> Drawing:
        box = self.settle().grown(margin)
        return Drawing(tuple(self.shapes), box, self.scale, title)
