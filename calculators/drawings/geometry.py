"""Plane geometry. A point is a complex number, x to the right and y upwards; angles are in degrees."""

import cmath
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

Point = complex
Segment = tuple[Point, Point]

_CHORD_ANGLE = 6  # degrees of arc that one straight piece may stand for


class Via(complex):
    """In a list of points: its two neighbours are joined by the circular arc that passes through this one."""


@dataclass(frozen=True)
class Box:
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Box":
        listed = list(points)
        xs, ys = [point.real for point in listed], [point.imag for point in listed]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> list[Point]:
        return rectangle(complex(self.left, self.bottom), complex(self.right, self.top))

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def holds(self, point: Point) -> bool:
        return self.left <= point.real <= self.right and self.bottom <= point.imag <= self.top

    def meets(self, other: "Box") -> bool:
        return not (
            self.left > other.right or other.left > self.right or self.bottom > other.top or other.bottom > self.top
        )

    def is_cut_by(self, start: Point, end: Point) -> bool:
        """Whether any part of the segment lies in the box (Liang and Barsky's clipping)."""
        if start.real < self.left > end.real or start.real > self.right < end.real:
            return False
        if start.imag < self.bottom > end.imag or start.imag > self.top < end.imag:
            return False
        enter, leave, run = 0.0, 1.0, end - start
        for origin, step, low, high in (
            (start.real, run.real, self.left, self.right),
            (start.imag, run.imag, self.bottom, self.top),
        ):
            if step:
                near, far = sorted(((low - origin) / step, (high - origin) / step))
                enter, leave = max(enter, near), min(leave, far)
            elif not low <= origin <= high:
                return False
        return enter <= leave


def polar(radius: float, angle: float) -> Point:
    return cmath.rect(radius, math.radians(angle))


def direction(vector: Point) -> float:
    return math.degrees(cmath.phase(vector))


def unit(vector: Point) -> Point:
    return vector / abs(vector) if vector else 1


def leg(hypotenuse: float, other: float) -> float:
    """The other leg of a right triangle; zero where there is no such triangle."""
    return math.sqrt(max(hypotenuse**2 - other**2, 0))


def rectangle(corner: Point, opposite: Point) -> list[Point]:
    return [corner, complex(opposite.real, corner.imag), opposite, complex(corner.real, opposite.imag)]


def mapped(points: Iterable[Point], move: Callable[[Point], Point]) -> list[Point]:
    return [Via(move(point)) if isinstance(point, Via) else move(point) for point in points]


def flipped(points: Iterable[Point]) -> list[Point]:
    """The mirror image in the x axis."""
    return mapped(points, lambda point: point.conjugate())


def symmetric(right_half: Sequence[Point]) -> list[Point]:
    """The points followed by their mirror image in the y axis, so that the line comes back."""
    return [*right_half, *mapped(reversed(right_half), lambda point: -point.conjugate())]


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    return [centre + polar(radius, start), Via(centre + polar(radius, (start + end) / 2)), centre + polar(radius, end)]


def fillet(before: Point, corner: Point, after: Point, radius: float) -> list[Point]:
    """What replaces `corner` when it is rounded."""
    back, on = unit(before - corner), unit(after - corner)
    half = abs(cmath.phase(on / back)) / 2
    reach = radius / math.tan(half)
    middle = corner + unit(back + on) * radius * (1 / math.sin(half) - 1)
    return [corner + back * reach, Via(middle), corner + on * reach]


def pieces(points: Sequence[Point]) -> Iterator[tuple[Point, Point, float]]:
    """Each straight or circular piece of a line: its start, end and sweep (radians, anticlockwise)."""
    start, via = points[0], None
    for point in points[1:]:
        if isinstance(point, Via):
            via = point
            continue
        turn = 0.0 if via is None or via == start else cmath.phase((point - via) / (via - start))
        yield start, point, 2 * turn if abs(turn) > 1e-6 else 0.0
        start, via = point, None


def divided(start: Point, end: Point, sweep: float, most: float) -> list[Point]:
    """The points that part an arc into equal ones of at most `most` degrees, and its end."""
    centre = (start + end) / 2 + (end - start) * 0.5j / math.tan(sweep / 2)
    count = math.ceil(abs(math.degrees(sweep)) / most)
    return [*(centre + (start - centre) * cmath.rect(1, sweep * step / count) for step in range(1, count)), end]


def flatten(points: Sequence[Point]) -> list[Point]:
    """The line with its arcs replaced by short chords."""
    flat = [points[0]]
    for start, end, sweep in pieces(points):
        flat += divided(start, end, sweep, _CHORD_ANGLE) if sweep else [end]
    return flat


def hatch_lines(
    boundary: Sequence[Point], angle: float, step: float, holes: Sequence[Sequence[Point]] = ()
) -> list[Segment]:
    """Parallel lines cut to a closed boundary. They lie on one grid, so neighbouring areas continue each other."""
    turn = polar(1, angle)
    rings = [[point / turn for point in flatten(ring)] for ring in (boundary, *holes)]
    crossings: dict[int, list[float]] = {}
    for start, end in (edge for ring in rings for edge in pairwise([*ring, ring[0]])):
        low, high = sorted((start.imag, end.imag))
        for row in range(math.ceil(low / step), math.ceil(high / step)):
            share = (row * step - start.imag) / (end.imag - start.imag)
            crossings.setdefault(row, []).append(start.real + share * (end.real - start.real))
    lines = []
    for row, xs in crossings.items():
        ends = [complex(x, row * step) * turn for x in sorted(xs)]
        lines += list(zip(ends[::2], ends[1::2], strict=True))
    return lines


def convex_hull(points: Iterable[Point]) -> list[Point]:
    ordered = sorted(points, key=lambda point: (point.real, point.imag))
    hull: list[Point] = []
    for sweep in (ordered, ordered[::-1]):
        chain: list[Point] = []
        for point in sweep:
            while len(chain) > 1 and ((chain[-1] - chain[-2]).conjugate() * (point - chain[-1])).imag <= 0:
                chain.pop()
            chain.append(point)
        hull += chain[:-1]
    return hull


def spaced(line: Sequence[Point], count: int) -> list[tuple[Point, Point]]:
    """`count` evenly spaced points of a closed line, each with the line's direction there."""
    flat = flatten(line)
    segments = [(start, end) for start, end in pairwise([*flat, flat[0]]) if start != end]
    pitch = sum(abs(end - start) for start, end in segments) / count
    marks, ahead = [], 0.0
    for start, end in segments:
        while ahead < abs(end - start):
            marks.append((start + unit(end - start) * ahead, unit(end - start)))
            ahead += pitch
        ahead -= abs(end - start)
    return marks[:count]
