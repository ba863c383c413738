"""Outlines and simple solids that many parts are made from."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from calculators.methods.reducer.layout.places import Line, ordered
from calculators.methods.reducer.model import Prism, Revolved, Solid, flattened
from calculators.methods.reducer.model.solids import ACROSS, Axis, Outline, Pair, Vertex

QUARTER = math.tan(math.pi / 8)
"""The bulge of a quarter of a circle."""


def outline(vertices: Iterable[Vertex]) -> Outline:
    """Without the vertices that repeat the next one."""
    listed = list(vertices)
    return tuple(a for a, b in pairwise([*listed, listed[0]]) if math.dist(a[:2], b[:2]) > 1e-6)


def turned(
    name: str, line: Line, vertices: Iterable[Vertex], side: int = 1, cut: bool = False, piece: str = ""
) -> Revolved:
    """With ``side`` −1 the first coordinates are counted against the axis, which mirrors the profile."""
    mirrored = ((side * each[0], each[1], *(side * bulge for bulge in each[2:])) for each in vertices)
    return Revolved(name, line.axis, line.centre, outline(mirrored), cut, piece)


def tube(name: str, line: Line, span: Sequence[float], d: float, bore: float = 0, cut: bool = False) -> Revolved:
    start, end = ordered(*span)
    return turned(name, line, ((start, bore / 2), (end, bore / 2), (end, d / 2), (start, d / 2)), cut=cut)


def hole(name: str, line: Line, span: Sequence[float], d: float) -> Revolved:
    return tube(name, line, span, d, cut=True)


def upright(x: float, z: float) -> Line:
    return Line("y", (z, x))


def beside(line: Line, level: float, up: float) -> Line:
    """A parallel to a level axis."""
    first, second = line.centre
    return Line(line.axis, (first + level, second + up) if line.axis == "z" else (first + up, second + level))


def rectangle(first: Sequence[float], second: Sequence[float], radius: float = 0) -> Outline:
    (u0, u1), (v0, v1), r = ordered(*first), ordered(*second), radius
    if not r:
        return (u0, v0), (u1, v0), (u1, v1), (u0, v1)
    return outline(
        (
            *((u0 + r, v0), (u1 - r, v0, QUARTER), (u1, v0 + r), (u1, v1 - r, QUARTER)),
            *((u1 - r, v1), (u0 + r, v1, QUARTER), (u0, v1 - r), (u0, v0 + r, QUARTER)),
        )
    )


def block(name: str, axis: Axis = "y", radius: float = 0, cut: bool = False, **ranges: Sequence[float]) -> Prism:
    """A box over ``x``, ``y`` and ``z``, whose edges along ``axis`` are rounded."""
    first, second = (ranges[each] for each in ACROSS[axis])
    return Prism(name, axis, *ordered(*ranges[axis]), rectangle(first, second, radius), cut)


def hexagon(name: str, line: Line, span: Sequence[float], flats: float) -> Prism:
    (u, v), radius = line.centre, flats / math.sqrt(3)
    angles = (math.pi * corner / 3 + math.pi / 6 for corner in range(6))
    corners = tuple((u + radius * math.cos(angle), v + radius * math.sin(angle)) for angle in angles)
    return Prism(name, line.axis, *ordered(*span), corners)


def chamfered_bore(span: Pair, d: float, chamfer: float) -> tuple[Pair, ...]:
    """The lower edge of a ring's profile, from left to right."""
    (start, end), r = span, d / 2
    return (start, r + chamfer), (start + chamfer, r), (end - chamfer, r), (end, r + chamfer)


def volume(solid: Solid) -> float:
    """Signed: negative for a cut. Teeth fill half of their ring."""
    points = flattened(solid.outline, 15)
    edges = [(a[0] * b[1] - b[0] * a[1], a[1] + b[1]) for a, b in pairwise([*points, points[0]])]
    if isinstance(solid, Prism):
        size = abs(sum(area for area, _radii in edges)) / 2 * (solid.end - solid.start)
    else:
        size = abs(sum(area * radii for area, radii in edges)) * math.pi / 3
    return size * (-1 if solid.cut else 0.5 if solid.name == "teeth" else 1)
