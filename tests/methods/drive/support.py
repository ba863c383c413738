"""Drives for the tests, and their speed recomputed from teeth and pulleys."""

import random

from calculators.methods import all_methods
from tests.methods.support import run

CONVEYOR = {"F": 4000, "v": 1.6, "D": 300}
STEPS = [[1.6, 0.003], [1, 0.25], [0.5, 0.75]]
TRANSMISSIONS = [key for key, method in all_methods().items() if "u" in method.takes]

# Each layout with the output speeds, in rpm, for which a course sets it.
LAYOUTS = {
    "v-belt helical coupling": (60, 160),
    "v-belt spur coupling": (60, 160),
    "flat-belt helical coupling": (60, 150),
    "poly-v-belt herringbone coupling": (60, 160),
    "timing-belt cylindrical-gost coupling": (60, 160),
    "coupling helical roller-chain": (50, 140),
    "coupling cylindrical-gost roller-chain-dstu": (50, 140),
    "coupling spur silent-chain": (70, 140),
    "coupling helical open-spur": (35, 100),
    "coupling bevel-straight roller-chain": (70, 180),
    "v-belt bevel-spiral coupling": (80, 200),
    "coupling bevel-straight helical coupling": (45, 140),
    "coupling helical helical coupling": (35, 110),
    "coupling helical spur roller-chain": (15, 50),
    "v-belt cylindrical-gost cylindrical-gost coupling": (15, 50),
    "coupling worm coupling": (25, 100),
    "coupling worm roller-chain": (12, 50),
    "v-belt worm-shifted coupling": (12, 50),
    "coupling worm-dstu open-spur": (8, 30),
    "coupling planetary roller-chain": (40, 120),
}


def staged(*types):
    return [{"type": kind} if isinstance(kind, str) else kind for kind in types]


def drive(*types, output=CONVEYOR, **inputs):
    return run("drive", {**output, "stages": staged(*types)} | inputs)


def assignments(layout, count):
    chance = random.Random(layout)
    for _case in range(count):
        inputs = {"P_out": round(chance.uniform(1, 7), 1), "n_out": round(chance.uniform(*LAYOUTS[layout]))}
        inputs |= chance.choice([{}, {"L_h": 12_000}, {"L_years": 5, "K_year": 0.7, "K_day": 0.33}])
        inputs |= chance.choice([{}, {"regime": "II"}, {"load_steps": [[1.5, 0.003], [1, 0.4], [0.6, 0.6]]}])
        inputs |= chance.choice([{}, {}, {"reversing": True}, {"motor_series": "4A"}])
        if "helical helical" in layout:
            inputs["split"] = chance.choice(["two-thirds", "expanded", "coaxial"])
        yield inputs | {"stages": staged(*layout.split())}


def built_ratio(stage):
    values = stage.values
    if stage.method == "coupling":
        return 1
    if stage.method == "planetary":
        return 1 + values["z3"] / values["z1"]
    if "epsilon" in values:
        return values["d2"] / (values["d1"] * (1 - values["epsilon"]))
    return values["z2"] / values["z1"]


def built_speed(sheet):
    speed = sheet.values["n_motor"]
    for number in range(1, len(sheet.values["stages"]) + 1):
        speed /= built_ratio(sheet.at(str(number)))
    return speed
