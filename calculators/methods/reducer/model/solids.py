"""The shapes that parts are made of: profiles turned about, or drawn along, a line parallel to x, y or z."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

Axis = Literal["x", "y", "z"]
Pair = tuple[float, float]
Point = tuple[float, float, float]
Vertex = tuple[float, ...]
"""Two coordinates. A third number makes the edge to the next vertex an arc: it is the tangent of a quarter of the
arc's angle, positive if the arc runs counter-clockwise, as a DXF polyline's bulge is."""
Outline = tuple[Vertex, ...]
"""A closed contour that does not cross itself. The last vertex joins the first."""

ACROSS: dict[Axis, tuple[Axis, Axis]] = {"x": ("y", "z"), "y": ("z", "x"), "z": ("x", "y")}
"""What a pair of coordinates across an axis means. With the axis itself they are right-handed."""


@dataclass(frozen=True, slots=True)
class Revolved:
    """A full turn of ``outline``, whose vertices are (the model's coordinate along ``axis``, radius)."""

    name: str
    """What it is in its part, such as ``body``, ``teeth``, ``bore``, ``boss`` or ``thread``."""
    axis: Axis
    centre: Pair
    """Where the axis passes, in the coordinates ``ACROSS`` it."""
    outline: Outline
    cut: bool = False
    piece: str = ""
    """Solids of different pieces of one bought part are not fused: a bearing's ``inner``, ``outer`` and ``rolling``."""


@dataclass(frozen=True, slots=True)
class Prism:
    """``outline``, in the coordinates ``ACROSS`` the axis, drawn along it from ``start`` to the greater ``end``."""

    name: str
    axis: Axis
    start: float
    end: float
    outline: Outline
    cut: bool = False
    piece: str = ""


Solid = Revolved | Prism


def point(axis: Axis, along: float, across: Pair) -> Point:
    first, second = across
    return {"x": (along, first, second), "y": (second, along, first), "z": (first, second, along)}[axis]


def flattened(outline: Outline, degrees: float = 6) -> list[Pair]:
    """The outline as a polygon, with its arcs in steps of at most ``degrees``."""
    if all(len(vertex) == 2 for vertex in outline):
        return [(vertex[0], vertex[1]) for vertex in outline]
    edges = zip(outline, (*outline[1:], outline[0]), strict=True)
    return [each for start, end in edges for each in _edge(start, end, math.radians(degrees))]


def _edge(start: Vertex, end: Vertex, step: float) -> Iterator[Pair]:
    yield start[0], start[1]
    if len(start) > 2 and start[2]:
        angle = 4 * math.atan(start[2])
        first, last = complex(*start[:2]), complex(*end[:2])
        centre = (first + last) / 2 + 0.5j * (last - first) / math.tan(angle / 2)
        steps = math.ceil(abs(angle) / step)
        for turned in (angle * each / steps for each in range(1, steps)):
            at = centre + (first - centre) * complex(math.cos(turned), math.sin(turned))
            yield at.real, at.imag


def bounds(solids: Iterable[Solid], cuts: bool = False) -> tuple[Point, Point]:
    """The least and the greatest corner of the box round what is added, or else round the ``cuts``."""
    xs, ys, zs = zip(*(corner for solid in solids if solid.cut == cuts for corner in _corners(solid)), strict=True)
    return (min(xs), min(ys), min(zs)), (max(xs), max(ys), max(zs))


def _corners(solid: Solid) -> tuple[Point, Point]:
    first, second = zip(*flattened(solid.outline), strict=True)
    if isinstance(solid, Prism):
        low, high = (min(first), min(second)), (max(first), max(second))
        return point(solid.axis, solid.start, low), point(solid.axis, solid.end, high)
    (u, v), radius = solid.centre, max(second)
    low, high = (u - radius, v - radius), (u + radius, v + radius)
    return point(solid.axis, min(first), low), point(solid.axis, max(first), high)
