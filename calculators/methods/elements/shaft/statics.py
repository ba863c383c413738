"""What acts on a shaft, as numbers: the beams of its planes, its torque and its axial force."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from calculators.methods.elements.shaft.beam import NO_FORCE, NO_MOMENT, Action, Beam, is_behind

MESHES = ("cylindrical", "bevel", "worm", "worm-wheel")
PLANES = ("h", "v")
FORWARD, REVERSE = "", "_rev"
"""The directions of rotation, as the ends of their keys."""

_TIE = 1e-9


class Cut(NamedTuple):
    """A way of looking at a section: in one direction of rotation, and just to its right or its left."""

    way: str
    right: bool


def projection(plane: str, angle: float) -> float:
    """Of a unit vector on the plane's axis; exact at right angles."""
    value = (math.cos if plane == "h" else math.sin)(math.radians(angle))
    return round(value) if abs(value - round(value)) < 1e-15 or abs(value) < 1e-12 else value


class Statics:
    """Made from the values of a calculation whose loads are resolved, so also from those of a stored sheet."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        self.loads: Sequence[Mapping[str, Any]] = values["loads"]
        self.ways = (FORWARD, REVERSE) if values["reversing"] else (FORWARD,)
        z_A, z_B = self.supports = values["z_A"], values["z_B"]
        numbered = list(enumerate(self.loads, 1))
        directed = [(j, load) for j, load in numbered if load["type"] != "coupling"]
        self.beams = {
            (way, plane): Beam((_action(values, j, load, way, plane) for j, load in directed), z_A, z_B)
            for way in self.ways
            for plane in PLANES
        }
        self.couplings = {
            j: Beam([Action(load["z"], values[f"Fm_{j}"])], z_A, z_B)
            for j, load in numbered
            if load["type"] == "coupling"
        }
        self.thrusts = {
            way: [(load["z"], values[f"Fa_{j}{way}"]) for j, load in directed if load["type"] in MESHES]
            for way in self.ways
        }
        self._torques = [
            (load["z"], values["T"] * load.get("share", 1) * (1 if load["torque"] == "in" else -1))
            for load in self.loads
            if load["torque"] != "none"
        ]

    def worst_cut(self, z: float) -> Cut:
        """Where the two planes bend the section most; on a tie forward, then left."""
        worst, most = Cut(FORWARD, False), -1.0
        for way in self.ways:
            for right in (False, True):
                if (moment := self._resultant(z, way, right)) > most * (1 + _TIE):
                    worst, most = Cut(way, right), moment
        return worst

    def coupling_moment(self, z: float) -> float:
        return sum(abs(beam.moment(z)) for beam in self.couplings.values())

    def total_moment(self, z: float, way: str, right: bool = False) -> float:
        """In N·mm. A coupling is taken to push whichever way is worst."""
        return self._resultant(z, way, right) + self.coupling_moment(z)

    def torque(self, z: float, right: bool) -> float:
        """In N·m."""
        behind = [torque for place, torque in self._torques if is_behind(place, z, right)]
        # Past the last member there is none, even if rounded shares do not quite cancel.
        torque = abs(sum(behind)) if len(behind) < len(self._torques) else 0.0
        return torque if 1000 * torque >= NO_MOMENT else 0.0

    def axial_force(self, z: float, way: str, right: bool) -> float:
        """The net thrust is held by the support that it points to."""
        net = sum(thrust for _place, thrust in self.thrusts[way])
        acting = (*self.thrusts[way], (self.supports[net > 0], -net))
        force = abs(sum(thrust for place, thrust in acting if is_behind(place, z, right)))
        return force if force >= NO_FORCE else 0.0

    def is_loaded(self, z: float) -> bool:
        return any(
            self.torque(z, right) or self.total_moment(z, way, right) for way in self.ways for right in (False, True)
        )

    def _resultant(self, z: float, way: str, right: bool) -> float:
        return math.hypot(self.beams[way, "h"].moment(z, right), self.beams[way, "v"].moment(z, right))


def _action(values: Mapping[str, Any], j: int, load: Mapping[str, Any], way: str, plane: str) -> Action:
    if load["type"] not in MESHES:
        return Action(load["z"], values[f"F{plane}_{j}"])
    couple = 1000 * values[f"Ma_{j}{way}"] * projection(plane, load["angle"])
    return Action(load["z"], values[f"F{plane}_{j}{way}"], couple)
