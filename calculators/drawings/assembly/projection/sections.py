"""The face that a plane square to the line of sight cuts through a part."""

from collections.abc import Iterable, Iterator
from itertools import groupby

import numpy as np
import shapely
from shapely import Geometry, Polygon

from calculators.drawings.assembly.projection.forms import DEPTH, Array, Form, circle, crossings, upright

_BEFORE = 1e-3  # a face that lies in the plane is seen, and not cut
_GRID = 1e-4
_ON_AXIS = 0.01


def polygons(area: Geometry) -> list[Polygon]:
    return [each for each in shapely.get_parts(area) if isinstance(each, Polygon) and each.area > 0.01]


def _spans(ring: Array, coordinate: int, value: float) -> Array:
    return np.sort(crossings(ring, coordinate, np.array([value]))[1]).reshape(-1, 2)


def _lengthwise(form: Form, centre: Array, offset: float) -> Iterator[Polygon]:
    profile = shapely.make_valid(Polygon(form.ring))
    if offset > _ON_AXIS:
        profile = shapely.segmentize(profile & shapely.box(-1e4, offset, 1e4, 1e4), 1)
    for piece in polygons(profile):
        along, radii = shapely.get_coordinates(piece.exterior).T
        half = np.sqrt(np.maximum(radii**2 - offset**2, 0)) if offset > _ON_AXIS else radii
        for side in (-1, 1):
            points = np.column_stack([along, centre[1 - form.axis] + side * half])
            yield from polygons(shapely.make_valid(Polygon(upright(points, form.axis))))


def _faces(form: Form, depth: float) -> Iterator[Polygon]:
    if form.centre is None and form.axis == DEPTH:
        yield from polygons(shapely.make_valid(Polygon(form.ring)))
    elif form.centre is None:
        for start, end in _spans(form.ring, 1, depth):
            corners = np.array([(form.low[form.axis], start), (form.high[form.axis], end)])
            yield shapely.box(*upright(corners, form.axis).ravel())
    elif form.axis == DEPTH:
        for inner, outer in _spans(form.ring, 0, depth):
            centre = form.centre[:DEPTH]
            yield Polygon(circle(centre, outer), [circle(centre, inner)] if inner > _ON_AXIS else [])
    else:
        yield from _lengthwise(form, form.centre, abs(depth - form.centre[DEPTH]))


def section(forms: Iterable[Form], depth: float) -> Geometry:
    """The forms are added and cut in their order."""
    depth -= _BEFORE
    area: Geometry = Polygon()
    for cut, run in groupby((form for form in forms if form.low[DEPTH] < depth < form.high[DEPTH]), lambda f: f.cut):
        faces = shapely.union_all([face for form in run for face in _faces(form, depth)], grid_size=_GRID)
        operation = shapely.difference if cut else shapely.union
        area = shapely.MultiPolygon(polygons(operation(area, shapely.MultiPolygon(polygons(faces)), grid_size=_GRID)))
    return shapely.simplify(area, _GRID)
