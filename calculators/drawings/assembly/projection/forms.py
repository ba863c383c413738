"""The model's solids as a viewer sees them: coordinate 0 runs to the right, 1 upwards, and 2 away from the viewer."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from calculators.drawings.geometry import Box, divided
from calculators.methods.reducer.model import ACROSS, Prism, Solid, point
from calculators.methods.reducer.model.solids import Axis, Outline, Point

Array = NDArray[np.float64]
DEPTH = 2
SAGITTA = 0.02
"""How far a chord may lie from its arc."""
_WIDEST_CHORD = 10  # degrees


@dataclass(frozen=True)
class Direction:
    """The model's axes that run to the right, upwards and away, each with its sign."""

    axes: tuple[Axis, Axis, Axis]
    signs: tuple[int, int, int]

    def see(self, at: Point) -> Array:
        return np.array([at["xyz".index(axis)] * sign for axis, sign in zip(self.axes, self.signs, strict=True)], float)

    def flat(self, at: Point) -> complex:
        return complex(*self.see(at)[:DEPTH])

    def depth(self, at: Point) -> float:
        return float(self.see(at)[DEPTH])

    def faces(self, axis: Axis) -> bool:
        return self.axes[DEPTH] == axis


FRONT = Direction(("x", "y", "z"), (1, 1, -1))
TOP = Direction(("x", "z", "y"), (1, -1, -1))
LEFT = Direction(("z", "y", "x"), (1, 1, 1))


@dataclass(frozen=True, eq=False)
class Form:
    """A solid along the viewer's coordinate `axis`.

    Its `ring` is closed and runs anticlockwise: for a turned form in (along, radius), and for a prism in the two
    coordinates `across` it. `corners` are the ring's points that do not merely divide an arc.
    """

    name: str
    cut: bool
    axis: int
    ring: Array
    corners: Array
    low: Array
    high: Array
    centre: Array | None = None

    @property
    def across(self) -> list[int]:
        return [each for each in range(3) if each != self.axis]

    @property
    def middle(self) -> Array:
        return (self.low + self.high) / 2


def _chord_angle(radius: float) -> float:
    return min(math.degrees(math.sqrt(8 * SAGITTA / radius)), _WIDEST_CHORD)


@lru_cache(maxsize=512)
def _round(radius: float) -> Array:
    angles = np.linspace(0, math.tau, 4 * math.ceil(90 / _chord_angle(radius)) + 1)
    return np.round(radius * np.column_stack([np.cos(angles), np.sin(angles)]), 9)


def circle(centre: Array, radius: float) -> Array:
    return centre + _round(round(float(radius), 4))


def _ring(outline: Outline) -> Array:
    points = [complex(*outline[0][:2])]
    for start, end in zip(outline, (*outline[1:], outline[0]), strict=True):
        first, last, sweep = complex(*start[:2]), complex(*end[:2]), 4 * math.atan(start[2]) if start[2:] else 0
        radius = abs(last - first) / 2 / abs(math.sin(sweep / 2)) if sweep else 0
        points += divided(first, last, sweep, _chord_angle(radius)) if radius else [last]
    return np.array(points).view(float).reshape(-1, 2)


def _anticlockwise(ring: Array) -> Array:
    return ring if ring[:-1, 0] @ ring[1:, 1] > ring[1:, 0] @ ring[:-1, 1] else ring[::-1]


@lru_cache(maxsize=1024)
def form_of(solid: Solid, direction: Direction) -> Form:
    axis = direction.axes.index(solid.axis)
    ring, corners = _ring(solid.outline), np.array([vertex[:2] for vertex in solid.outline], float)
    across = [each for each in range(3) if each != axis]
    low, high = np.empty(3), np.empty(3)
    if isinstance(solid, Prism):
        order = [ACROSS[solid.axis].index(direction.axes[each]) for each in across]
        signs = [direction.signs[each] for each in across]
        ring, corners, centre = ring[:, order] * signs, corners[:, order] * signs, None
        low[across], high[across] = ring.min(0), ring.max(0)
        low[axis], high[axis] = sorted((solid.start * direction.signs[axis], solid.end * direction.signs[axis]))
    else:
        ring, corners = ring * (direction.signs[axis], 1), corners * (direction.signs[axis], 1)
        centre, (end, radius) = direction.see(point(solid.axis, 0, solid.centre)), ring.max(0)
        low[:], high[:] = centre - radius, centre + radius
        low[axis], high[axis] = ring[:, 0].min(), end
    return Form(solid.name, solid.cut, axis, _anticlockwise(ring), corners, low, high, centre)


def extent(forms: Iterable[Form]) -> tuple[Array, Array]:
    """The least and the greatest corner of the box round what the forms add."""
    corners = np.array([corner for form in forms if not form.cut for corner in (form.low, form.high)])
    return corners.min(0), corners.max(0)


def box_of(forms: Iterable[Form]) -> Box:
    low, high = extent(forms)
    return Box(*map(float, (*low[:DEPTH], *high[:DEPTH])))


def crossings(ring: Array, coordinate: int, values: Array) -> tuple[NDArray[np.intp], Array, Array]:
    """Where lines on which `coordinate` has the `values` cross a ring.

    For each crossing: the line's index, the other coordinate, and the ring's outward normal.
    """
    own, other = ring[:, coordinate], ring[:, 1 - coordinate]
    is_above = own > values[:, None]
    lines, edges = np.nonzero(is_above[:, :-1] != is_above[:, 1:])
    run = ring[edges + 1] - ring[edges]
    at = other[edges] + (values[lines] - own[edges]) * run[:, 1 - coordinate] / run[:, coordinate]
    return lines, at, run[:, ::-1] * (1, -1) / np.hypot(run[:, :1], run[:, 1:])


def upright(points: Array, axis: int) -> Array:
    """From (along `axis`, across it) to the view's own order."""
    return points[..., ::-1] if axis else points
