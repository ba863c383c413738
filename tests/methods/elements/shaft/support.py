"""Shafts for the tests of the method and of its pictures."""

import random
from itertools import accumulate

from calculators.methods.elements.shaft import SHAFT
from tests.methods.support import run

EXAMPLE = SHAFT.example


def shaft(base=EXAMPLE, **changes):
    return run("shaft", {**base, **changes})


def with_cell(table, row, base=EXAMPLE, **cells):
    rows = [dict(each) for each in base[table]]
    rows[row - 1] |= cells
    return {**base, table: rows}


def random_shaft(seed, most_loads=5, most_segments=8):
    """Any arrangement: overhung on either side, with loads on steps and supports, and the torque split."""
    chance = random.Random(seed)
    segments = [
        {"d": chance.randrange(30, 80), "l": chance.randrange(8, 120)} for _ in range(chance.randint(2, most_segments))
    ]
    ends = [0, *accumulate(segment["l"] for segment in segments)]
    z_A, z_B = chance.randint(0, ends[-1] * 2 // 5), chance.randint(ends[-1] * 3 // 5, ends[-1])
    places = list({*(chance.randint(0, ends[-1]) for _ in range(2 * most_loads)), z_A, chance.choice(ends)})
    places = chance.sample(places, chance.randint(2, min(most_loads, len(places))))
    loads = [_random_load(chance, z, "out" if n else "in") for n, z in enumerate(places)]
    for load in loads[1:]:
        load["share"] = 1 / (len(loads) - 1)
    return {
        "T": chance.uniform(20, 900),
        "rotation": chance.choice(("cw", "ccw")),
        "reversing": chance.random() < 0.4,
        "segments": segments,
        "z_A": z_A,
        "z_B": z_B,
        "loads": loads,
    }


def _random_load(chance, z, torque):
    kind = chance.choice(("cylindrical", "bevel", "worm-wheel", "force", "coupling"))
    load = {"type": kind, "z": z, "torque": torque}
    angle = chance.choice((0, 90, 180, 270, chance.uniform(0, 360)))
    if kind == "coupling":
        return load
    if kind == "force":
        return load | {"F": chance.uniform(100, 6000), "angle": angle}
    forces = {"Fr": chance.uniform(-500, 3000), "Fa": chance.choice((0, chance.uniform(-2000, 2000)))}
    return load | {"d": chance.uniform(60, 400), "angle": angle, "m": 3, **forces}
