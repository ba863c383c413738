"""Which points lie in a part, and points just under its surface. Arcs are exact."""

import cmath
import math
from functools import lru_cache

import numpy as np

from calculators.methods.reducer.model import Prism

DEPTH = 0.03
"""How far under a surface its points lie, mm. Parts that share less than this only touch."""
_NUDGE = np.array([1.3e-5, 0.7e-5, 1.9e-5])
"""Takes a point off a face that two solids share, such as the split."""
_ORDER = {"x": [0, 1, 2], "y": [1, 2, 0], "z": [2, 0, 1]}


def unit(axis):
    return np.eye(3)["xyz".index(axis)]


def local(axis, points):
    """Along the axis, and across it as a complex number."""
    along, first, second = _ORDER[axis]
    points = np.asarray(points, dtype=float)
    return points[..., along], points[..., first] + 1j * points[..., second]


def placed(axis, along, across):
    along, across = (each.ravel() for each in np.broadcast_arrays(along, across))
    points = np.empty((len(along), 3))
    points[:, _ORDER[axis]] = np.column_stack([along, across.real, across.imag])
    return points


def circle(axis, centre, along, radius, count=12):
    """For each place along the axis, ``count`` points round it."""
    turn = np.exp(2j * np.pi * np.arange(count) / count)
    return placed(axis, np.reshape(along, (-1, 1)), complex(*centre) + np.reshape(radius, (-1, 1)) * turn)


def meridian(axis, centre, points):
    along, across = local(axis, points)
    return along + 1j * np.abs(across - complex(*centre))


@lru_cache(4096)
def edges(outline):
    """(start, end, centre of the arc or None, the arc's angle)."""
    found = []
    for vertex, following in zip(outline, (*outline[1:], outline[0]), strict=True):
        start, end = complex(*vertex[:2]), complex(*following[:2])
        angle = 4 * math.atan(vertex[2]) if len(vertex) > 2 else 0
        if abs(end - start) > 1e-9:
            turn = cmath.exp(1j * angle)
            found.append((start, end, (start * turn - end) / (turn - 1) if angle else None, angle))
    return found


def encloses(outline, at):
    """The polygon of the chords, with each arc's segment added or taken away."""
    x, y = at.real, at.imag
    within = np.zeros(len(at), dtype=bool)
    for start, end, centre, angle in edges(outline):
        chord = end - start
        if not chord.imag and centre is None:
            continue
        left = chord.real * (y - start.imag) > chord.imag * (x - start.real)
        within ^= ((start.imag > y) != (end.imag > y)) & (left == (chord.imag > 0))
        if centre is not None:
            within ^= (left == (angle < 0)) & (np.abs(at - centre) < abs(start - centre))
    return within


@lru_cache(4096)
def border(outline, spacing):
    """Points of the outline, close to each corner and between them, with their outward normals."""
    points, normals = [], []
    for start, end, centre, angle in edges(outline):
        length = abs(end - start) if centre is None else abs(angle * (start - centre))
        margin = min(0.5, 2 * DEPTH / length)
        count = math.ceil(max(length / spacing, abs(angle) * 3))
        for share in (margin + (1 - 2 * margin) * each / count for each in range(count + 1)):
            if centre is None:
                points.append(start + (end - start) * share)
                normals.append(-1j * (end - start) / length)
            else:
                arm = (start - centre) * cmath.exp(1j * angle * share)
                points.append(centre + arm)
                normals.append(arm / abs(arm) * math.copysign(1, angle))
    points, normals = np.array(points), np.array(normals)
    counter_clockwise = (points.conj() * np.roll(points, -1)).imag.sum() > 0
    return points, normals if counter_clockwise else -normals


def span(solid):
    """From and to, along its axis."""
    if isinstance(solid, Prism):
        return solid.start, solid.end
    along = border(solid.outline, 1000)[0].real if any(len(v) > 2 for v in solid.outline) else ()
    places = [*along, *(vertex[0] for vertex in solid.outline)]
    return min(places), max(places)


def radii(solid):
    return min(vertex[1] for vertex in solid.outline), max(vertex[1] for vertex in solid.outline)


@lru_cache(4096)
def box(solid):
    at = border(solid.outline, 1000)[0]
    slack = 0.2 + 0.015 * max((abs(start - c) for start, _, c, _ in edges(solid.outline) if c is not None), default=0)
    low, high = complex(at.real.min(), at.imag.min()), complex(at.real.max(), at.imag.max())
    if isinstance(solid, Prism):
        corners = placed(solid.axis, [solid.start, solid.end], np.array([low, high]))
    else:
        across = complex(*solid.centre) + np.array([-1 - 1j, 1 + 1j]) * high.imag
        corners = placed(solid.axis, [low.real, high.real], across)
    return corners[0] - slack, corners[1] + slack


def box_of(solids):
    lows, highs = zip(*(box(solid) for solid in solids if not solid.cut), strict=True)
    return np.min(lows, axis=0), np.max(highs, axis=0)


def in_box(corners, points):
    """The numbers of the points in it."""
    (x0, y0, z0), (x1, y1, z1) = corners
    x, y, z = points.T
    return ((x > x0) & (x < x1) & (y > y0) & (y < y1) & (z > z0) & (z < z1)).nonzero()[0]


def inside(solids, points):
    """Whether each point is in what the solids, added and cut in their order, leave."""
    within, points = np.zeros(len(points), dtype=bool), np.asfortranarray(points)
    for solid in solids:
        near = in_box(box(solid), points)
        near = near[within[near] == solid.cut]
        if len(near):
            within[near[_holds(solid, points[near] + _NUDGE)]] = not solid.cut
    return within


def _holds(solid, points):
    if isinstance(solid, Prism):
        along, across = local(solid.axis, points)
        return (along > solid.start) & (along <= solid.end) & encloses(solid.outline, across)
    return encloses(solid.outline, meridian(solid.axis, solid.centre, points))


def offset(solid, by, spacing=12):
    """Points at that distance outside the solid's faces, or inside them if it is negative."""
    at, normals = border(solid.outline, spacing)
    at = at + by * normals
    if isinstance(solid, Prism):
        count = 2 + int((solid.end - solid.start) / spacing)
        return placed(solid.axis, np.linspace(solid.start - by, solid.end + by, count)[:, None], at)
    at = at[at.imag > 2 * DEPTH]
    count = 8 * math.ceil(radii(solid)[1] / 2 / spacing)
    return circle(solid.axis, solid.centre, at.real, at.imag, count)


@lru_cache(512)
def skin(solids):
    points = np.vstack([offset(solid, DEPTH if solid.cut else -DEPTH) for solid in solids])
    return points[inside(solids, points)]


def distance(solid, points):
    """From a revolved solid's surface."""
    at = meridian(solid.axis, solid.centre, points)
    least = np.full(len(at), np.inf)
    for start, end, centre, angle in edges(solid.outline):
        if centre is None:
            nearest = start + (end - start) * np.clip(((at - start) / (end - start)).real, 0, 1)
        else:
            middle = (start - centre) * cmath.exp(0.5j * angle)
            turned = np.clip(np.angle((at - centre) / middle), -abs(angle) / 2, abs(angle) / 2)
            nearest = centre + middle * np.exp(1j * turned)
        least = np.minimum(least, np.abs(at - nearest))
    return least


def flat_faces(solid):
    """Of a revolved solid: (place along the axis, the way that it faces, least radius, greatest radius)."""
    straight = [(start, end) for start, end, centre, _ in edges(solid.outline) if centre is None]
    faces = [(start, end) for start, end in straight if abs(start.real - end.real) < 1e-6]
    filled = encloses(solid.outline, np.array([(start + end) / 2 + DEPTH for start, end in faces], dtype=complex))
    return [
        (start.real, -1 if beyond else 1, *sorted((start.imag, end.imag)))
        for (start, end), beyond in zip(faces, filled, strict=True)
    ]
