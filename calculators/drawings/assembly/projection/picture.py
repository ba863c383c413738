"""Removes hidden lines: a possible edge is drawn where the rays on its two sides meet different things."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Geometry

from calculators.drawings.assembly.projection.bodies import Body
from calculators.drawings.assembly.projection.edges import possible_edges
from calculators.drawings.assembly.projection.forms import DEPTH, SAGITTA, Array
from calculators.drawings.assembly.projection.rays import NOTHING, Hits, cast
from calculators.drawings.assembly.projection.sections import polygons, section

_ASIDE = 2 * SAGITTA
_CREASE = np.cos(np.radians(17))
_STEP = 0.2
_SPECK = 0.3
_DECIMALS = 3


class Face(NamedTuple):
    """An area that no line crosses, and the body that is seen in it."""

    body: Body
    area: Geometry
    is_cut: bool


@dataclass(frozen=True)
class Picture:
    bodies: Sequence[Body]
    edges: dict[str, Geometry]
    """The visible ones, by part."""
    breaks: Geometry
    """Where a window's border is seen."""
    cuts: list[tuple[Body, Geometry]]
    faces: list[Face]


def _noded(lines: list[Array]) -> NDArray[np.object_]:
    """The lines parted wherever they meet, with no piece twice."""
    points = np.round(np.concatenate(lines), _DECIMALS)
    whole = shapely.linestrings(points, indices=np.repeat(np.arange(len(lines)), [len(line) for line in lines]))
    return shapely.get_parts(shapely.union_all(shapely.multilinestrings(whole[shapely.length(whole) > 0])))


def _beside(pieces: NDArray[np.object_]) -> tuple[Array, Array]:
    """The middle of each piece, and a short step square to it."""
    before, after = (
        shapely.get_coordinates(shapely.line_interpolate_point(pieces, share, normalized=True))
        for share in (0.4699, 0.4701)
    )
    run = after - before
    return before, run[:, ::-1] * (_ASIDE, -_ASIDE) / np.maximum(np.hypot(run[:, :1], run[:, 1:]), 1e-15)


def _differ(bodies: Sequence[Body], left: Hits, right: Hits) -> NDArray[np.bool_]:
    numbers: dict[tuple[str, str], int] = {}
    pieces = np.array([*(numbers.setdefault((body.part, body.piece), len(numbers)) for body in bodies), NOTHING])
    slope = 1 / np.maximum(np.minimum(np.abs(left.normal[:, DEPTH]), np.abs(right.normal[:, DEPTH])), 0.02)
    is_step = np.abs(left.depth - right.depth) > _STEP + 2 * _ASIDE * slope
    is_crease = np.abs((left.normal * right.normal).sum(1)) < _CREASE
    is_other_cut = (left.is_cut != right.is_cut) | (left.is_cut & (left.body != right.body))
    return (pieces[left.body] != pieces[right.body]) | ((left.body != NOTHING) & (is_step | is_crease | is_other_cut))


def _joined(pieces: Sequence[Geometry] | NDArray[np.object_]) -> Geometry:
    lines = shapely.get_parts(shapely.line_merge(shapely.multilinestrings(pieces))) if len(pieces) else np.array([])
    return shapely.MultiLineString([line.simplify(0.002) for line in lines if line.length > _SPECK])


def _by_part(bodies: Sequence[Body], pieces: NDArray[np.object_], left: Hits, right: Hits) -> dict[str, Geometry]:
    """An edge belongs to the nearer of its two sides, and to both if they are level."""
    owned: dict[str, set[int]] = defaultdict(set)
    for own, other in ((left, right), (right, left)):
        for index in np.nonzero((own.body != NOTHING) & (own.depth < other.depth + _STEP))[0]:
            owned[bodies[own.body[index]].part].add(int(index))
    return {part: _joined(pieces[sorted(indices)]) for part, indices in owned.items()}


def _faces(bodies: Sequence[Body], edges: NDArray[np.object_]) -> list[Face]:
    areas = shapely.get_parts(shapely.polygonize(edges))
    areas = areas[shapely.area(areas) > _SPECK]
    hits = cast(bodies, shapely.get_coordinates(shapely.point_on_surface(areas)))
    return [
        Face(bodies[body], area, bool(is_cut))
        for area, body, is_cut in zip(areas, hits.body, hits.is_cut, strict=True)
        if body != NOTHING
    ]


def _cuts(body: Body) -> Geometry:
    faces = (section(body.forms, window.depth) & window.region for window in body.windows)
    return shapely.MultiPolygon([each for face in faces for each in polygons(face)])


def _borders(areas: Sequence[Geometry]) -> list[Array]:
    return [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(areas))] if areas else []


def picture_of(bodies: Sequence[Body]) -> Picture:
    cuts = [(body, area) for body in bodies if not (area := _cuts(body)).is_empty]
    regions = list({id(window.region): window.region for body in bodies for window in body.windows}.values())
    shapely.prepare(regions)
    borders = _borders(regions)
    lines = [line for body in bodies for line in possible_edges(body.forms)]
    lines = list({line.tobytes(): line for line in lines}.values())
    pieces = _noded([*lines, *_borders([area for _body, area in cuts]), *borders])
    middles, step = _beside(pieces)
    both = cast(bodies, np.concatenate([middles - step, middles + step]))
    left, right = both.pick(slice(len(pieces))), both.pick(slice(len(pieces), None))
    is_seen = _differ(bodies, left, right)
    border = shapely.MultiLineString(borders)
    shapely.prepare(border)
    is_break = is_seen.copy()
    is_break[is_seen] = shapely.dwithin(border, shapely.points(middles[is_seen]), 0.005)
    is_edge = is_seen & ~is_break
    edges = _by_part(bodies, pieces[is_edge], left.pick(is_edge), right.pick(is_edge))
    return Picture(bodies, edges, _joined(pieces[is_break]), cuts, _faces(bodies, pieces[is_seen]))
