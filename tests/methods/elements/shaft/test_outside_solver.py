"""Reactions, moments and deflections of random shafts against anaStruct's finite elements.

The forces are worked out here from vectors, so that the method's sign rules are tested too.
"""

import math
from itertools import accumulate, pairwise

import numpy as np
import pytest
from anastruct import SystemElements

from tests.methods.elements.shaft.support import random_shaft, shaft

E = 210_000
AXIS = np.array([0, 0, 1])


def applied(inputs, load, reverse):
    """The force on the shaft, and its moment about the point of the axis under it."""
    outwards = np.array([math.cos(math.radians(load["angle"])), math.sin(math.radians(load["angle"])), 0])
    if load["type"] == "force":
        return load["F"] * outwards, np.zeros(3)
    spin = AXIS * (1 if (inputs["rotation"] == "ccw") != reverse else -1)
    along_motion = 2000 * inputs["T"] * load.get("share", 1) / load["d"] * np.cross(spin, outwards)
    thrust = -load["Fa"] if reverse and load["type"] != "bevel" else load["Fa"]
    force = (along_motion if load["torque"] == "in" else -along_motion) - load["Fr"] * outwards + thrust * AXIS
    return force, np.cross(outwards * load["d"] / 2, force)


class Model:
    """One plane, with z to the right. ``actions`` are (z, force upwards, anticlockwise moment)."""

    def __init__(self, inputs, actions):
        ends = list(accumulate(segment["l"] for segment in inputs["segments"]))
        supports = inputs["z_A"], inputs["z_B"]
        self.nodes = sorted({0, *ends, *supports, *(load["z"] for load in inputs["loads"])})
        self.system = SystemElements()
        for start, end in pairwise(self.nodes):
            d = next(segment["d"] for segment, last in zip(inputs["segments"], ends, strict=True) if last >= end)
            self.system.add_element([[start, 0], [end, 0]], EI=E * math.pi * d**4 / 64, EA=1e9)
        self.system.add_support_hinged(self.node(supports[0]))
        self.system.add_support_roll(self.node(supports[1]))
        # The solver refuses a structure whose only load stands on a support.
        free = next(z for z in self.nodes if z not in supports)
        self.system.point_load(self.node(free), Fx=1)
        for z, force, moment in actions:
            self.system.point_load(self.node(z), Fx=z == free, Fy=force)
            self.system.moment_load(self.node(z), Tz=moment)
        self.system.solve()

    def node(self, z):
        return self.nodes.index(z) + 1

    def at(self, z, result):
        return float(self.system.get_node_results_system(self.node(z))[result])

    def reaction(self, z):
        """The solver reports what the beam does to its support."""
        return -self.at(z, "Fy")

    def moment(self, z, right):
        element = self.node(z) - (not right)
        if not 1 <= element < len(self.nodes):
            return 0
        return float(self.system.get_element_results(element, verbose=True)["M"][0 if right else -1]) / 1000


def planes(inputs, reverse):
    loads = [(load["z"], *applied(inputs, load, reverse)) for load in inputs["loads"] if load["type"] != "coupling"]
    # With z to the right, the viewer of x upwards looks against +y, and that of y upwards along +x.
    return (
        Model(inputs, [(z, force[0], moment[1]) for z, force, moment in loads]),
        Model(inputs, [(z, force[1], -moment[0]) for z, force, moment in loads]),
    )


@pytest.mark.parametrize("seed", [*range(20), *(pytest.param(n, marks=pytest.mark.sweep) for n in range(20, 200))])
def test_a_random_shaft_agrees_with_finite_elements(seed):
    inputs = random_shaft(seed)
    values = shaft(inputs).values
    ways = {way: planes(inputs, bool(way)) for way in ("", "_rev")[: 1 + inputs["reversing"]]}
    couplings = [
        Model(inputs, [(load["z"], values[f"Fm_{j}"], 0)])
        for j, load in enumerate(inputs["loads"], 1)
        if load["type"] == "coupling"
    ]

    def worst(read):
        in_planes = max(math.hypot(*map(read, pair)) for pair in ways.values())
        return in_planes + sum(abs(read(model)) for model in couplings)

    for at in "AB":
        z = inputs[f"z_{at}"]
        for way, pair in ways.items():
            for axis, model in zip("xy", pair, strict=True):
                assert values[f"R_{at}{axis}{way}"] == pytest.approx(model.reaction(z), rel=1e-5, abs=0.01)
        assert values[f"R_{at}"] == pytest.approx(worst(lambda model, z=z: model.reaction(z)), rel=1e-5, abs=0.01)
        assert values[f"theta_{at}"] == pytest.approx(worst(lambda m, z=z: m.at(z, "phi_z")), rel=1e-5, abs=1e-10)
    for j, load in enumerate(inputs["loads"], 1):
        assert values[f"f_{j}"] == pytest.approx(worst(lambda m, z=load["z"]: m.at(z, "uy")), rel=1e-5, abs=1e-9)
    for i, section in enumerate(values["sections"], 1):
        sides = [worst(lambda model, z=section["z"], right=right: model.moment(z, right)) for right in (False, True)]
        assert values[f"M_{i}"] == pytest.approx(max(sides), rel=1e-5, abs=1e-3)
