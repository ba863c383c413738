"""Contact lines and plane sections of the surface of action, cut to a zone."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from calculators.engine import Expr, Quantity
from calculators.methods.studies.double_rim.contours import zero_lines
from calculators.methods.studies.double_rim.equations import EQUATIONS, PITCH_OFFSET
from calculators.methods.studies.double_rim.points import Array, Points
from calculators.methods.studies.double_rim.quantities import D_j, phi1_j, worm_z_j, x_j, z_j
from calculators.methods.studies.double_rim.zones import Drive, Zone, zones_of

_RADII, _ANGLES = 41, 200
"""The nodes on which curves are traced. They do not depend on the author's grid, which serves the statistics."""
_LINES_WANTED = 10


class Piece(NamedTuple):
    """An unbroken stretch of a curve, either undercut or not. ``level`` is the φ1, z or x that the curve keeps."""

    level: float
    lost: bool
    points: Points


def contact_lines(zone: Zone) -> list[Piece]:
    """At equal steps of the worm's rotation that fit the angle between its starts."""
    turns = _reach(zone, phi1_j)
    if not turns.size:
        return []
    between_starts = 360 / zone.drive.z1
    spans = (np.ptp(each) for each in _reach_of_wheel(zone, phi1_j) if each.size)
    share = max(float(max(spans)), 1) / _LINES_WANTED / between_starts
    step = between_starts * round(share) if share > 1 else between_starts / round(1 / share)
    levels = step * np.arange(math.ceil(turns.min() / step), math.floor(turns.max() / step) + 1)
    return _traced(zone, phi1_j, levels.tolist(), _meshing(worm_z_j))


def transverse_sections(zone: Zone) -> list[Piece]:
    """By five planes z = const, the same for every zone of the drive."""
    reach = max(np.abs(_reach(each, z_j)).max(initial=0) for each in zones_of(zone.drive))
    step = _round_size(0.4 * reach, zone.drive)
    return _traced(zone, z_j, [step * count for count in range(-2, 3)], _meshing(z_j))


def longitudinal_sections(zone: Zone) -> list[Piece]:
    """By three planes x = const; those of the two rims are symmetric."""
    drive = zone.drive
    if zone.key == "conv":
        step = _round_size(0.6 * np.abs(_reach(zone, x_j)).max(initial=0), drive)
        levels = [-step, 0.0, step]
    else:
        both = np.abs(np.concatenate(_reach_of_wheel(zone, x_j)))
        sizes = {_round_size(size, drive) for size in np.quantile(both, (0.2, 0.5, 0.8))} if both.size else set()
        levels = [size * (-1 if zone.key == "a" else 1) for size in sorted(sizes)]
    pieces = _traced(zone, None, levels, lambda points, level: points[EQUATIONS[x_j]] - level)
    return [piece._replace(level=piece.level * drive.mirror + 0.0) for piece in pieces]


def _meshing(z: Expr) -> Callable[[Points, float], Array]:
    """The equation of meshing multiplied by D, so that it has no pole where D is zero."""
    return lambda points, level: points[z * D_j - PITCH_OFFSET]


def _nodes(zone: Zone) -> tuple[Array, Array]:
    # An even count of angles keeps the mid-plane, itself a section, off the nodes.
    return np.linspace(*zone.drive.radii, _RADII), np.linspace(*zone.theta_range, _ANGLES)


def _reach(zone: Zone, quantity: Quantity) -> Array:
    """The values that a quantity takes in the zone."""
    radii, angles = _nodes(zone)
    points = zone.at(radii[:, None], angles[None, :])
    return points[quantity][zone.holds(points)]


def _reach_of_wheel(zone: Zone, quantity: Quantity) -> list[Array]:
    """The two rims are drawn alike, so either takes account of both."""
    return [_reach(Zone(zone.drive, key), quantity) for key in (("conv",) if zone.key == "conv" else ("a", "b"))]


def _round_size(size: float, drive: Drive) -> float:
    """Rounded to a decimal place well below the module, but not to zero."""
    places = -math.floor(math.log10(drive.m / 2))
    return max(round(float(size), places), 10.0**-places)


def _traced(
    zone: Zone, held: Quantity | None, levels: Iterable[float], residual: Callable[[Points, float], Array]
) -> list[Piece]:
    """The curves on which ``residual`` is zero while ``held`` keeps each level."""
    lines = []
    for level in levels:
        fixed = {held.key: level} if held else {}

        def function(radii: Array, angles: Array, level: float = level, fixed: dict[str, float] = fixed) -> Array:
            return residual(zone.at(radii, angles, **fixed), level)

        lines += [(level, line) for line in zero_lines(function, *_nodes(zone))]
    return list(_cut(zone, lines)) if lines else []


def _cut(zone: Zone, lines: Sequence[tuple[float, Array]]) -> Iterator[Piece]:
    points = zone.at(*np.concatenate([line for _level, line in lines]).T)
    inside = zone.holds(points)
    lost = np.zeros_like(inside)
    lost[inside] = zone.lost(points.where(inside))
    owners = [number for number, (_level, line) in enumerate(lines) for _point in line]
    states = list(zip(owners, inside.tolist(), lost.tolist(), strict=True))
    for (owner, is_inside, is_lost), group in groupby(range(len(states)), states.__getitem__):
        stretch = np.array(list(group))
        if is_inside and len(stretch) > 1:
            yield Piece(lines[owner][0], is_lost, points.where(stretch))
