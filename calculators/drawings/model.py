"""What a drawing is made of, in millimetres on paper. The SVG, PNG and DXF writers all read this."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from itertools import pairwise

from calculators.drawings.geometry import Box, Point, Segment, flatten, hatch_lines, mapped, polar
from calculators.paper.fonts import text_width

BLACK, WHITE = "#000000", "#ffffff"
CAP_HEIGHT = 0.66  # of the shipped fonts, in ems
SUBSCRIPT_SIZE, SUBSCRIPT_DROP = 0.72, 0.2
_UPPER_RISE, _LOWER_DROP, _STACK_INDENT = 0.48, 0.1, 0.12  # of two stacked lines


class Pen(Enum):
    """A line type of GOST 2.303: its CAD layer, its width and its dashes."""

    OUTLINE = ("OUTLINE", 0.5, ())
    THIN = ("THIN", 0.18, ())
    CENTRE = ("CENTRE", 0.18, (7.0, 1.2, 0.6, 1.2))
    DASHED = ("DASHED", 0.25, (2.5, 1.2))
    HATCH = ("HATCH", 0.18, ())
    DIMENSION = ("DIMENSIONS", 0.18, ())
    LEADER = ("LEADERS", 0.18, ())
    HEAVY = ("HEAVY", 0.7, ())
    FRAME = ("FRAME", 0.5, ())
    RULE = ("RULES", 0.18, ())

    def __init__(self, layer: str, width: float, dashes: tuple[float, ...]) -> None:
        self.layer, self.width, self.dashes = layer, width, dashes


@dataclass(frozen=True)
class Path:
    """Straight and circular pieces (see `Via`). Without a pen, only the fill shows."""

    points: Sequence[Point]
    pen: Pen | None = Pen.OUTLINE
    closed: bool = False
    fill: str | None = None
    colour: str | None = None

    def moved(self, offset: Point) -> "Path":
        return replace(self, points=mapped(self.points, lambda point: point + offset))

    @cached_property
    def trace(self) -> list[Point]:
        flat = flatten(self.points)
        return [*flat, flat[0]] if self.closed else flat


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    pen: Pen | None = Pen.OUTLINE
    fill: str | None = None
    colour: str | None = None

    def moved(self, offset: Point) -> "Circle":
        return replace(self, centre=self.centre + offset)

    @cached_property
    def trace(self) -> list[Point]:
        return [self.centre + polar(self.radius, angle) for angle in range(0, 361, 5 if self.radius > 2 else 30)]


@dataclass(frozen=True)
class Hatch:
    boundary: Sequence[Point]
    angle: float = 45
    step: float = 2.0
    holes: Sequence[Sequence[Point]] = ()

    def moved(self, offset: Point) -> "Hatch":
        boundary, *holes = (mapped(ring, lambda point: point + offset) for ring in (self.boundary, *self.holes))
        return replace(self, boundary=boundary, holes=tuple(holes))

    @cached_property
    def trace(self) -> list[Point]:
        return flatten(self.boundary)

    @cached_property
    def lines(self) -> list[Segment]:
        return hatch_lines(self.boundary, self.angle, self.step, self.holes)


@dataclass(frozen=True)
class Run:
    """A stretch of text in one style. One with a text `over` it is two small lines, as limit deviations are."""

    text: str
    italic: bool = False
    subscript: bool = False
    technical: bool = False
    over: str | None = None

    def size(self, size: float) -> float:
        return size * SUBSCRIPT_SIZE if self.subscript or self.over is not None else size

    def width(self, size: float) -> float:
        lines = (self.text, self.over) if self.over else (self.text,)
        widest = max(text_width(line, self.size(size), self.italic, technical=self.technical) for line in lines)
        return widest + (0 if self.over is None else _STACK_INDENT * size)


Runs = tuple[Run, ...]


def runs_width(runs: Runs, size: float) -> float:
    return sum(run.width(size) for run in runs)


@dataclass(frozen=True)
class Text:
    """One line of text. `start` is the left end of its baseline; a masked text blanks the lines under it."""

    start: Point
    runs: Runs
    size: float
    angle: float = 0
    masked: bool = False

    def moved(self, offset: Point) -> "Text":
        return replace(self, start=self.start + offset)

    @property
    def plain(self) -> str:
        return "".join("/".join(filter(None, (run.over, run.text))) for run in self.runs)

    @cached_property
    def extent(self) -> Box:
        """The inked area, measured from `start` along the baseline."""
        depth = 0.27 if any(run.subscript for run in self.runs) else 0.14
        height = 0.98 if any(run.over for run in self.runs) else 0.72
        return Box(0, -depth * self.size, runs_width(self.runs, self.size), height * self.size)

    @cached_property
    def trace(self) -> list[Point]:
        corners = [self.start + corner * polar(1, self.angle) for corner in self.extent.corners]
        return [*corners, corners[0]]

    def placed_runs(self) -> Iterator[tuple[Run, Point]]:
        """Each run with its own origin, measured like `extent`."""
        x = 0.0
        for run in self.runs:
            if run.over is None:
                yield run, complex(x, -SUBSCRIPT_DROP * self.size if run.subscript else 0)
            else:
                for line, rise in ((run.over, _UPPER_RISE), (run.text, -_LOWER_DROP)):
                    if line:
                        yield (
                            replace(run, text=line, subscript=True, over=None),
                            x + complex(_STACK_INDENT, rise) * self.size,
                        )
            x += runs_width((run,), self.size)


Stroke = Path | Circle | Hatch
Primitive = Stroke | Text


@dataclass(frozen=True)
class Dimension:
    """A dimension as it is drawn, together with what CAD needs to make it a live one.

    A linear one measures from `first` to `second` along `angle`, in a view of the given `scale`; an angular one
    measures anticlockwise between them, about `vertex`. Its line passes `through`. `wording` has <> for the number,
    and the limit `deviations` follow it.
    """

    first: Point
    second: Point
    through: Point
    wording: str
    scale: float = 1
    angle: float = 0
    vertex: Point | None = None
    drawn: tuple[Primitive, ...] = ()
    deviations: Runs = ()

    def moved(self, offset: Point) -> "Dimension":
        return replace(
            self,
            first=self.first + offset,
            second=self.second + offset,
            through=self.through + offset,
            vertex=None if self.vertex is None else self.vertex + offset,
            drawn=tuple(shape.moved(offset) for shape in self.drawn),
        )


@dataclass(frozen=True)
class Group:
    """Shapes that belong together, such as one part in an assembly. In a DXF they are a block of this name."""

    name: str
    shapes: Sequence["Shape"]

    def moved(self, offset: Point) -> "Group":
        return replace(self, shapes=tuple(shape.moved(offset) for shape in self.shapes))


Shape = Primitive | Dimension | Group


def ungrouped(shapes: Sequence[Shape]) -> Iterator[Primitive | Dimension]:
    for shape in shapes:
        yield from ungrouped(shape.shapes) if isinstance(shape, Group) else (shape,)


def primitives(shapes: Sequence[Shape]) -> list[Primitive]:
    """The shapes in painting order: dimensions taken apart, and texts last."""
    flat = [part for shape in ungrouped(shapes) for part in (shape.drawn if isinstance(shape, Dimension) else (shape,))]
    return sorted(flat, key=lambda shape: isinstance(shape, Text))


def segments(shape: Primitive) -> list[Segment]:
    return shape.lines if isinstance(shape, Hatch) else list(pairwise(shape.trace))


def bounds(shapes: Sequence[Shape]) -> Box:
    return Box.around([point for shape in primitives(shapes) for point in shape.trace])


@dataclass(frozen=True)
class Drawing:
    """Shapes on a piece of paper. `scale` is that of the main view, in paper millimetres per real one."""

    shapes: Sequence[Shape]
    box: Box
    scale: float = 1
    title: str = ""

    @property
    def texts(self) -> list[Text]:
        return [shape for shape in primitives(self.shapes) if isinstance(shape, Text)]

    def centred_on(self, point: Point) -> list[Shape]:
        return [shape.moved(point - self.box.centre) for shape in self.shapes]
