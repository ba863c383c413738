"""How curves are told apart with no colour: by markers, by dashes, and by grey for what does not count."""

from collections.abc import Sequence
from itertools import pairwise

from calculators.drawings.geometry import Point, polar, unit
from calculators.drawings.model import BLACK, WHITE, Circle, Path, Pen, Shape

GREY = "#8c8c8c"

_MARKER_SIZE = 0.95
_BETWEEN_MARKERS = 14
# Corners, their turn and the fill. No corners make a circle.
_MARKERS = ((0, 0, WHITE), (4, 45, BLACK), (3, 90, WHITE), (0, 0, BLACK), (4, 45, WHITE), (3, 90, BLACK))
_UNMARKED_PENS = {"plain": Pen.OUTLINE, "guide": Pen.THIN, "mark": Pen.CENTRE}


def _marker(centre: Point, number: int, colour: str | None) -> Shape:
    corners, turn, fill = _MARKERS[number % len(_MARKERS)]
    fill = colour if colour and fill == BLACK else fill
    if not corners:
        return Circle(centre, _MARKER_SIZE, Pen.THIN, fill, colour)
    points = [centre + polar(1.3 * _MARKER_SIZE, turn + 360 * corner / corners) for corner in range(corners)]
    return Path(points, Pen.THIN, True, fill, colour)


def stroke(line: Sequence[Point], style: int | str, faint: bool = False) -> list[Shape]:
    """A line on paper, with its markers after it."""
    if style == "dots":
        return [_marker(point, 0, None) for point in line]
    colour = GREY if faint else None
    pen = Pen.DASHED if faint else _UNMARKED_PENS.get(str(style), Pen.OUTLINE)
    shapes: list[Shape] = [Path(line, pen, colour=colour)] if len(line) > 1 else []
    if isinstance(style, int):
        shapes += [_marker(point, style, colour) for point in _marked(line, style)]
    return shapes


def _marked(line: Sequence[Point], style: int) -> list[Point]:
    """Evenly along the line. Each style starts a little further on, so that curves that coincide all show."""
    pieces = [(start, end) for start, end in pairwise(line) if start != end]
    length = sum(abs(end - start) for start, end in pieces)
    if not pieces:
        return [line[0]]
    gap = length / max(1, round(length / _BETWEEN_MARKERS))
    ahead, points = gap * (0.5, 0.25, 0.75)[style % 3] if length > _BETWEEN_MARKERS else gap / 2, []
    for start, end in pieces:
        while ahead <= abs(end - start):
            points.append(start + unit(end - start) * ahead)
            ahead += gap
        ahead -= abs(end - start)
    return points
