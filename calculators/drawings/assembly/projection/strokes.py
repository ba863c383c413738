"""From Shapely's polygons to a canvas's lines, with the chords of each arc made an arc again."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise

import shapely
from shapely import Geometry, LineString

from calculators.drawings.assembly.projection.forms import SAGITTA
from calculators.drawings.assembly.projection.sections import polygons
from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, Via
from calculators.drawings.model import Pen

_SHARPEST = math.radians(11)
_FEWEST_CHORDS = 3


def _centre(first: Point, second: Point, third: Point) -> Point | None:
    ratio = (third - first) / (second - first)
    if abs(ratio.imag) < 1e-9:
        return None
    return first + (second - first) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)


def _is_arc(points: Sequence[Point]) -> bool:
    first, middle, last = points[0], points[len(points) // 2], points[-1]
    centre = _centre(first, middle, last) if first != middle else None
    if centre is None:
        return False
    radius, between = abs(first - centre), ((a + b) / 2 for a, b in pairwise(points))
    return all(abs(abs(point - centre) - radius) < 2 * SAGITTA for point in (*points, *between))


def _smooth(points: Sequence[Point]) -> list[Point]:
    """After its first point, a line that has no corners: one arc, or else its two parts, each done likewise."""
    if len(points) <= _FEWEST_CHORDS:
        return list(points[1:])
    if abs(points[0] - points[-1]) > 1 and _is_arc(points):
        return [Via(points[len(points) // 2]), points[-1]]
    lengths = [abs(b - a) for a, b in pairwise(points)]
    longest = lengths.index(max(lengths))
    if lengths[longest] > 1.5 * sorted(lengths)[len(lengths) // 2]:
        return [*_smooth(points[: longest + 1]), points[longest + 1], *_smooth(points[longest + 1 :])]
    return [*_smooth(points[: len(points) // 2 + 1]), *_smooth(points[len(points) // 2 :])]


def with_arcs(line: Geometry) -> list[Point]:
    points = [complex(x, y) for x, y in shapely.get_coordinates(line).tolist()]
    points = [point for point, before in zip(points, [None, *points], strict=False) if point != before]
    result, start = points[:1], 0
    for i in range(1, len(points)):
        is_last = i == len(points) - 1
        if is_last or abs(cmath.phase((points[i + 1] - points[i]) / (points[i] - points[i - 1]))) > _SHARPEST:
            result += _smooth(points[start : i + 1])
            start = i
    return result


def lines_of(geometry: Geometry) -> list[LineString]:
    return [line for line in shapely.get_parts(geometry) if isinstance(line, LineString) and line.length]


def draw_lines(c: Canvas, geometry: Geometry, pen: Pen = Pen.OUTLINE) -> None:
    for line in lines_of(geometry):
        left, bottom, right, top = line.bounds
        radius = (right - left + top - bottom) / 4
        if line.is_closed and abs(line.length / math.tau - radius) + abs(right - left - 2 * radius) < 2 * SAGITTA:
            c.circle(complex(left + right, bottom + top) / 2, radius, pen)
        else:
            c.line(with_arcs(line), pen)


def draw_hatch(c: Canvas, area: Geometry, angle: float, step: float) -> None:
    for piece in polygons(area):
        c.hatch(with_arcs(piece.exterior), angle, step, [with_arcs(hole) for hole in piece.interiors])
