"""Roughness signs (GOST 2.309), and datums and frames of tolerances (GOST 2.308), with their places. All on paper."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from calculators.drawings.annotations import OVERSHOOT, arrowhead
from calculators.drawings.geometry import Box, Point, polar, rectangle
from calculators.drawings.model import BLACK, CAP_HEIGHT, Circle, Path, Pen, Runs, Text, runs_width
from calculators.drawings.placement import Place, Room

CELL = 7
_INSET = 1.5  # of a leader from its frame's corner
_REACHES = (8, 12, 17, 22, 27, 33, 40, 48, 57, 66)
_SLANT = polar(2.4, 65)
# Each sign about the middle of its cell: its lines, and the radii of its circles.
_SYMBOLS: dict[str, tuple[list[tuple[Point, Point]], list[float]]] = {
    "roundness": ([], [1.9]),
    "profile": ([(-2.2 + y, 2.2 + y) for y in (-0.9j, 0.9j)], []),
    "cylindricity": ([(x - _SLANT, x + _SLANT) for x in (-1.6, 1.6)], [1.45]),
    "coaxiality": ([], [1.2, 2.2]),
    "parallelism": ([(x - _SLANT, x + _SLANT) for x in (-1, 1)], []),
    "perpendicularity": ([(-2.2 - 2j, 2.2 - 2j), (-2j, 2.2j)], []),
    "symmetry": ([(-2.4, 2.4), (-1.4 + 1.3j, 1.4 + 1.3j), (-1.4 - 1.3j, 1.4 - 1.3j)], []),
    "run-out": ([(-1.6 - 2.2j, 1.6 + 2.2j)], []),
}


class Tolerance(NamedTuple):
    symbol: str
    cells: Sequence[Runs]
    """Its value, and its datum if it has one."""


def _thin(*points: Point, closed: bool = False) -> Path:
    return Path(points, Pen.DIMENSION, closed)


def _pointer(*points: Point) -> tuple[Path, Path]:
    """A leader whose arrow is at its first point."""
    return Path(points, Pen.LEADER), arrowhead(points[0], points[0] - points[1])


def roughness_sign(tip: Point, runs: Runs, size: float, angle: float = 0) -> Place:
    turn, height, width = polar(1, angle), CAP_HEIGHT * size, runs_width(runs, size)
    knee = polar(2.4 * height, 60)
    points = (polar(1.15 * height, 120), 0, knee, knee + width + 1)
    text = Text(tip + (knee + complex(0.2, -1.3 * height)) * turn, runs, size, angle)
    room = Room(tip, angle, Box(points[0].real, 0.8, knee.real + width + 1, knee.imag))
    return Place(text, sign=(_thin(*(tip + point * turn for point in points)),), room=room)


def roughness(anchors: Sequence[Point], normal: float, runs: Runs, size: float) -> Iterator[Place]:
    """On a surface that faces up or left the sign stands by itself, and otherwise on a leader's shelf."""
    if 60 <= normal % 360 <= 190:
        yield from (roughness_sign(anchor, runs, size, normal - 90) for anchor in anchors)
    width = runs_width(runs, size) + 8
    for reach in _REACHES:
        for heading in (polar(1, normal + turn) for turn in (-20, 20, -50, 50)):
            for anchor in anchors[:3] if min(abs(heading.real), abs(heading.imag)) > 0.2 else ():
                knee = anchor + heading * reach
                shelf = 7 if heading.real > 0 else -7 if heading.imag > 0 else -width - 3
                sign = roughness_sign(knee + (4 if shelf > 0 else shelf + 3), runs, size)
                yield replace(sign, leader=_pointer(anchor, knee, knee + shelf), penalty=0.5)


def _frame_size(rows: Sequence[Tolerance], size: float) -> Point:
    return complex(max(CELL + sum(_cell(runs, size) for runs in row.cells) for row in rows), CELL * len(rows))


def _cell(runs: Runs, size: float) -> float:
    return max(CELL, runs_width(runs, size) + 2.6)


def _frame(corner: Point, rows: Sequence[Tolerance], size: float, leader: tuple[Path, ...]) -> Place:
    """`corner` is the lower left one. The rows are made equally long, so that a leader meets any side."""
    extent = _frame_size(rows, size)
    strokes: list[Path | Circle] = []
    texts = []
    for number, row in enumerate(reversed(rows)):
        start = corner + number * CELL * 1j
        middle, (lines, radii) = start + complex(CELL, CELL) / 2, _SYMBOLS[row.symbol]
        strokes += [_thin(*rectangle(start, start + complex(extent.real, CELL)), closed=True)]
        strokes += [_thin(middle + first, middle + second) for first, second in lines]
        strokes += [Circle(middle, radius, Pen.DIMENSION) for radius in radii]
        strokes += [arrowhead(middle + lines[0][1], lines[0][1], slimness=4.5)] if row.symbol == "run-out" else []
        at, spare = start + CELL, (extent - _frame_size([row], size)).real / len(row.cells)
        for runs in row.cells:
            width = _cell(runs, size) + spare
            strokes.append(_thin(at, at + CELL * 1j))
            texts.append(Text(at + complex(width - runs_width(runs, size), CELL - CAP_HEIGHT * size) / 2, runs, size))
            at += width
    room = Room(corner, 0, Box(0, 0, extent.real, extent.imag))
    return Place(texts[0], leader, tuple(texts[1:]), tuple(strokes), room)


def _pointing(anchor: Point, heading: Point, reach: float, side: int, rows: Sequence[Tolerance], size: float) -> Place:
    extent, knee = _frame_size(rows, size), anchor + heading * reach
    if abs(heading.real) < 0.05:
        corner = knee - complex(_INSET if side > 0 else extent.real - _INSET, extent.imag * (heading.imag < 0))
        return _frame(corner, rows, size, _pointer(anchor, knee))
    end = knee + math.copysign(2.5, heading.real)
    corner = end - complex(extent.real * (heading.real < 0), CELL / 2)
    return _frame(corner, rows, size, _pointer(anchor, knee, end))


def tolerances(
    anchors: Sequence[Point], normal: float, rows: Sequence[Tolerance], size: float, side: int = 1
) -> Iterator[Place]:
    """The arrow is square to the surface. Over or under it, the frame lies to one `side` for preference."""
    for reach in _REACHES:
        for anchor in anchors:
            for way in (side, -side) if normal % 180 == 90 else (side,):
                yield replace(_pointing(anchor, polar(1, normal), reach, way, rows, size), penalty=2 * (way != side))


def _extended(place: Place, corner: Point, anchor: Point) -> Place:
    past = math.copysign(OVERSHOOT, (anchor - corner).imag) * 1j
    return replace(place, leader=(*place.leader, _thin(corner, anchor + past)))


def face_tolerances(corner: Point, facing: int, rows: Sequence[Tolerance], size: float) -> Iterator[Place]:
    """For an upright face, on an extension line that rises from its upper `corner`."""
    for rise in (5, *_REACHES[1:], 76, 86):
        for reach, way in ((4, facing), (4, -facing), (14, facing), (28, facing)):
            anchor = corner + rise * 1j
            yield _extended(_pointing(anchor, way, reach, 1, rows, size), corner, anchor)


def face_roughness(corner: Point, facing: int, runs: Runs, size: float) -> Iterator[Place]:
    for rise in (3, *_REACHES):
        anchor = corner + rise * 1j
        places = roughness([anchor], 90 - 90 * facing, runs, size)
        yield from (_extended(place, corner, anchor) for place, _count in zip(places, range(7), strict=False))


def datum_triangle(foot: Point, heading: Point) -> Path:
    return Path([foot + heading * 1.9j, foot + heading * 3.3, foot - heading * 1.9j], None, True, BLACK)


def datum(foot: Point, heading: Point, runs: Runs, size: float) -> Iterator[Place]:
    """The letter in its square, at the end of a stem from the triangle."""
    half = complex(CELL, CELL) / 2
    for reach in range(6, 60, 3):
        middle = foot + heading * (reach + CELL / 2)
        text = Text(middle - complex(runs_width(runs, size), CAP_HEIGHT * size) / 2, runs, size)
        square = _thin(*rectangle(middle - half, middle + half), closed=True)
        room = Room(middle - half, 0, Box(0, 0, CELL, CELL))
        yield Place(text, (_thin(foot, foot + heading * reach),), sign=(square,), room=room)
