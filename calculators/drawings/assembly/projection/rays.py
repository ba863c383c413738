"""What the viewer sees at given points: rays are cast through all the bodies at once."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from calculators.drawings.assembly.projection.bodies import Body
from calculators.drawings.assembly.projection.forms import DEPTH, Array, Form, crossings

NOTHING = -1
FAR = 1e6
_THINNEST = 0.03  # of material that stops a ray: thinner slivers are left where a cut's chords miss an arc
_RANK = 1e-4

Indices = NDArray[np.intp]
_Passage = tuple[Indices, Array, Array]
"""The rays that pass a surface, the depths at which they do, and its outward normals there."""


class Hits(NamedTuple):
    body: Indices
    depth: Array
    normal: Array
    is_cut: NDArray[np.bool_]

    def pick(self, rays: slice | NDArray[np.bool_]) -> "Hits":
        return Hits._make(each[rays] for each in self)


def _through_ends(form: Form, points: Array) -> Iterator[_Passage]:
    rays = np.nonzero(shapely.contains_xy(shapely.polygons(form.ring), points))[0]
    for depth, way in ((form.low[DEPTH], -1.0), (form.high[DEPTH], 1.0)):
        yield rays, np.full(len(rays), depth), np.full((len(rays), 3), (0, 0, way))


def _through_sides(form: Form, points: Array) -> Iterator[_Passage]:
    rays, depths, flat = crossings(form.ring, 0, points[:, 1 - form.axis])
    normals = np.zeros((len(rays), 3))
    normals[:, form.across] = flat
    yield rays, depths, normals


def _along_axis(form: Form, offsets: Array) -> Iterator[_Passage]:
    radii = np.hypot(*offsets.T) + 1e-9
    rays, depths, flat = crossings(form.ring, 1, radii)
    yield rays, depths, np.column_stack([offsets[rays] * (flat[:, 1] / radii[rays])[:, None], flat[:, 0]])


def _across_axis(form: Form, points: Array, centre: Array) -> Iterator[_Passage]:
    side = 1 - form.axis
    rays, radii, flat = crossings(form.ring, 0, points[:, form.axis])
    offsets = points[rays, side] - centre[side]
    met = radii > np.abs(offsets)
    rays, radii, flat, offsets = rays[met], radii[met], flat[met], offsets[met]
    half = np.sqrt(radii**2 - offsets**2)
    for way in (-1, 1):
        normals = np.empty((len(rays), 3))
        normals[:, form.axis] = flat[:, 0]
        normals[:, side], normals[:, DEPTH] = flat[:, 1] * offsets / radii, flat[:, 1] * way * half / radii
        yield rays, centre[DEPTH] + way * half, normals


def _passages(form: Form, points: Array) -> Iterator[_Passage]:
    if form.centre is None:
        return _through_ends(form, points) if form.axis == DEPTH else _through_sides(form, points)
    if form.axis == DEPTH:
        return _along_axis(form, points - form.centre[:DEPTH])
    return _across_axis(form, points, form.centre)


def _within(points: Array, low: Array, high: Array) -> Indices:
    """`points` are in order from left to right."""
    first, last = np.searchsorted(points[:, 0], (low[0], high[0]))
    heights = points[first:last, 1]
    return first + np.nonzero((heights > low[1]) & (heights < high[1]))[0]


def _first_hits(body: Body, points: Array) -> tuple[Indices, Array, Array, NDArray[np.bool_]] | None:
    passages, runs, run = [], [], 0
    for form in body.forms:
        run += run % 2 != form.cut  # even runs of forms add, and odd ones cut
        if len(near := _within(points, form.low, form.high)):
            for rays, depths, normals in _passages(form, points[near]):
                passages.append((near[rays], depths, normals))
                runs.append(np.full(len(rays), run))
    if not passages:
        return None
    rays, depths, normals = map(np.concatenate, zip(*passages, strict=True))
    order = np.lexsort((depths, rays))
    rays, depths, normals, in_run = rays[order], depths[order], normals[order], np.concatenate(runs)[order]
    # Every ray leaves each form that it enters, so one running sum serves them all.
    entered, is_inside = -np.sign(normals[:, DEPTH]), np.zeros(len(rays), bool)
    for each in range(run + 1):
        is_inside[np.cumsum(entered * (in_run == each)) > 0] = each % 2 == 0
    is_surface = np.diff(is_inside, prepend=False)
    rays, depths, normals, is_inside = rays[is_surface], depths[is_surface], normals[is_surface], is_inside[is_surface]
    starts = np.full(len(points), -FAR)
    for window in body.windows:
        starts[shapely.contains_xy(window.region, points)] = window.depth
    seen = np.maximum(depths, starts[rays])
    stops = np.nonzero(is_inside[:-1] & (np.diff(seen) > _THINNEST))[0]
    stops = stops[np.unique(rays[stops], return_index=True)[1]]
    return rays[stops], seen[stops], normals[stops], seen[stops] - depths[stops] > 1e-3


def cast(bodies: Sequence[Body], points: Array) -> Hits:
    count, order = len(points), np.argsort(points[:, 0])
    ordered = points[order]
    hits = Hits(np.full(count, NOTHING), np.full(count, FAR), np.zeros((count, 3)), np.zeros(count, bool))
    # The nearest come first, so that those behind them are asked about few rays or none.
    for index, body in sorted(enumerate(bodies), key=lambda pair: pair[1].extent[0][DEPTH]):
        low, high = body.extent
        near = _within(ordered, low, high)
        near = near[hits.depth[order[near]] > low[DEPTH] - _THINNEST]
        if len(near) and (found := _first_hits(body, ordered[near])):
            rays, depths, normals, is_cut = order[near[found[0]]], found[1] + body.rank * _RANK, *found[2:]
            nearer = depths < hits.depth[rays]
            rays = rays[nearer]
            hits.body[rays], hits.depth[rays], hits.is_cut[rays] = index, depths[nearer], is_cut[nearer]
            hits.normal[rays] = np.where(is_cut[nearer, None], (0, 0, -1), normals[nearer])
    return hits
