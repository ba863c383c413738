"""A beam on two supports under point forces and couples in one plane. Lengths are in mm and forces in N."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

SAME_PLACE = 1e-6
NO_FORCE = 1e-3
NO_MOMENT = 1e-3


class Action(NamedTuple):
    z: float
    force: float
    couple: float = 0
    """In N·mm: what the bending moment jumps by, going to the right."""


class Bend(NamedTuple):
    deflection: float
    slope: float


def is_behind(place: float, z: float, right: bool) -> bool:
    """Whether what acts at ``place`` lies to the left of a cut made just beside ``z``, on its ``right`` or left."""
    return place < (z + SAME_PLACE if right else z - SAME_PLACE)


class Beam:
    def __init__(self, loads: Iterable[Action], z_A: float, z_B: float) -> None:
        self.loads, self.z_A, self.z_B = tuple(loads), z_A, z_B
        span = z_B - z_A
        self.R_A = -sum(force * (z_B - z) + couple for z, force, couple in self.loads) / span
        self.R_B = -sum(force * (z - z_A) - couple for z, force, couple in self.loads) / span
        self.actions = (*self.loads, Action(z_A, self.R_A), Action(z_B, self.R_B))

    def moment(self, z: float, right: bool = False) -> float:
        """In N·mm, positive where it compresses the side that positive forces point to."""
        edge = z + SAME_PLACE if right else z - SAME_PLACE
        moment = sum([force * (z - place) + couple for place, force, couple in self.actions if place < edge])
        return moment if abs(moment) >= NO_MOMENT else 0.0

    def bends(self, stiffness: Sequence[tuple[float, float]], places: Iterable[float]) -> dict[float, Bend]:
        """The elastic line at ``places`` and at the supports. ``stiffness`` is each segment's right end and its EJ.

        Between two stations the curvature M/EJ is linear, so integrating it twice is exact.
        """
        stations = sorted({0.0, *places, *(end for end, _EJ in stiffness), *(action.z for action in self.actions)})
        line = {stations[0]: Bend(0, 0)}
        deflection = slope = 0.0
        segment = 0
        for start, end in pairwise(stations):
            while segment + 1 < len(stiffness) and stiffness[segment][0] < (start + end) / 2:
                segment += 1
            length, EJ = end - start, stiffness[segment][1]
            first, last = self.moment(start, right=True) / EJ, self.moment(end) / EJ
            deflection += slope * length + (2 * first + last) * length**2 / 6
            slope += (first + last) * length / 2
            line[end] = Bend(deflection, slope)
        lift = line[self.z_A].deflection
        tilt = (line[self.z_B].deflection - lift) / (self.z_B - self.z_A)
        return {z: Bend(y - lift - tilt * (z - self.z_A), angle - tilt) for z, (y, angle) in line.items()}
