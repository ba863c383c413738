"""Parts of a kinematic scheme, and how they are strung together without touching.

A piece is drawn with its input shaft entering at the origin, heading right. It develops only rightwards and
downwards, and a right-angle stage swaps those two directions, so a drive never comes back upon itself.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from calculators.drawings.geometry import Box, Point, mapped, rectangle
from calculators.drawings.model import WHITE, Circle, Path, Pen

TAG_RADIUS = 2.9
_CLEARANCE = 1.5


class Tag(NamedTuple):
    """Lettering, which stays upright however its piece is turned."""

    kind: Literal["shaft", "stage", "letter", "symbol"]
    text: str
    centre: Point
    target: Point = 0j
    """What the leader of a number points at."""


@dataclass
class Piece:
    shapes: list[Path | Circle] = field(default_factory=list)
    tags: list[Tag] = field(default_factory=list)
    end: Point = 0j
    """Where the output shaft leaves."""
    turns: bool = False
    """The output shaft heads downwards."""

    def line(self, *points: Point, pen: Pen = Pen.OUTLINE) -> None:
        self.shapes.append(Path(points, pen))

    def shaft(self, start: Point, end: Point) -> None:
        """It goes under whatever is mounted on it."""
        self.shapes.insert(0, Path((start, end), Pen.HEAVY))

    def area(self, points: Iterable[Point], pen: Pen = Pen.OUTLINE, fill: str | None = WHITE) -> None:
        self.shapes.append(Path(tuple(points), pen, True, fill))

    def block(self, centre: Point, half: Point, pen: Pen = Pen.OUTLINE, fill: str | None = WHITE) -> None:
        self.area(rectangle(centre - half, centre + half), pen, fill)

    def add(self, other: "Piece") -> None:
        self.shapes += other.shapes
        self.tags += other.tags

    @property
    def box(self) -> Box:
        corner = 1 + 1j
        points = [tag.centre + sign * TAG_RADIUS * corner for tag in self.tags for sign in (-1, 1)]
        for shape in self.shapes:
            if isinstance(shape, Circle):
                points += [shape.centre - shape.radius * corner, shape.centre + shape.radius * corner]
            else:
                points += shape.points
        return Box.around(points)

    def placed(self, origin: Point, downwards: bool = False, scale: float = 1) -> "Piece":
        def place(point: Point) -> Point:
            return origin + scale * (-1j * point.conjugate() if downwards else point)

        return Piece(
            [_moved(shape, place, scale) for shape in self.shapes],
            [tag._replace(centre=place(tag.centre), target=place(tag.target)) for tag in self.tags],
            place(self.end),
            self.turns != downwards,
        )


def _moved(shape: Path | Circle, place: Callable[[Point], Point], scale: float) -> Path | Circle:
    if isinstance(shape, Circle):
        return replace(shape, centre=place(shape.centre), radius=shape.radius * scale)
    return replace(shape, points=mapped(shape.points, place))


def lay_out(pieces: Iterable[Piece]) -> list[Piece]:
    """Each piece on the output shaft of the one before, slid along it until it is clear of all the earlier ones."""
    laid: list[Piece] = []
    taken: list[Box] = []
    for piece in pieces:
        start, downwards = (laid[-1].end, laid[-1].turns) if laid else (0j, False)
        heading = -1j if downwards else 1
        box = piece.placed(start, downwards).box.grown(_CLEARANCE)
        slide = 0
        while any(map(Box.around(corner + slide * heading for corner in box.corners).meets, taken)):
            slide += 1
        laid.append(piece.placed(start + slide * heading, downwards))
        taken.append(laid[-1].box)
        laid[-1].shaft(start, start + slide * heading)
    return laid


def joined(pieces: Iterable[Piece]) -> Piece:
    whole = Piece()
    for piece in lay_out(pieces):
        whole.add(piece)
        whole.end, whole.turns = piece.end, piece.turns
    return whole
