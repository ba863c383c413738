"""Assignments as lecturers set them: conveyors, every kind of stage, and every choice of arrangement."""

import math
import random

CYLINDRICAL = ("spur", "helical", "herringbone", "cylindrical-gost")
BEVEL = ("bevel-straight", "bevel-spiral")
ENCLOSED = {
    "cylindrical": ((CYLINDRICAL,), (2.5, 5.6)),
    "worm": ((("worm", "worm-shifted", "worm-dstu"),), (9, 40)),
    "bevel": ((BEVEL,), (2, 4)),
    "expanded": ((CYLINDRICAL, CYLINDRICAL), (9, 25)),
    "coaxial": ((CYLINDRICAL, CYLINDRICAL), (9, 22)),
    "bevel-cylindrical": ((BEVEL, CYLINDRICAL), (7, 16)),
}
BEFORE = ("coupling", "coupling", "v-belt", "poly-v-belt", "timing-belt", "flat-belt")
AFTER = ("coupling", "roller-chain", "roller-chain-dstu", "open-spur")
LIVES = (
    {"L_h": 5000},
    {"L_h": 36_000},
    {"L_years": 5, "K_year": 0.7, "K_day": 0.6},
    {"L_years": 7, "shifts": 2, "regime": "heavy"},
    {"L_h": 25_000, "load_steps": [[1.6, 0.003], [1, 0.3], [0.7, 0.4], [0.3, 0.3]]},
)
GREATEST_TORQUE = 2500
"""On the reducer's output, N·m."""


def conveyor(scheme, seed):
    rng = random.Random(f"conveyor-{scheme}-{seed}")
    kinds, ratios = ENCLOSED[scheme]
    before, after = rng.choice(BEFORE), rng.choice(AFTER)
    if before == after:
        after = "roller-chain"
    n = rng.choice((2880, 1440, 1440, 960)) / rng.uniform(*ratios) / (1 if before == "coupling" else 2.2)
    power = min(rng.choice((1, 11, rng.uniform(1, 11), rng.uniform(1, 5))) * 0.75, GREATEST_TORQUE * n / 9550)
    n /= 1 if after == "coupling" else 2.8
    drum = rng.choice((250, 315, 400, 500))
    v = round(math.pi * drum * n / 60_000, 3)
    stages = [{"type": kind} for kind in (before, *map(rng.choice, kinds), after)]
    inputs = {"F": round(1000 * power / v), "v": v, "D": drum, "stages": stages, **rng.choice(LIVES)}
    if rng.random() < 0.3:
        inputs["reversing"] = True
    if scheme == "coaxial":
        inputs["split"] = "coaxial"
    return inputs | {"reducer": _arrangement(rng, scheme, stages)}


def _arrangement(rng, scheme, stages):
    sides = ("left", "right")
    choices = {"rotation": ("cw", "ccw"), "side_output": sides, "bearing_lubricant": ("oil", "grease")}
    if scheme in ("cylindrical", "expanded"):
        choices["side_input"] = sides
    if scheme == "worm":
        choices |= {"worm_place": ("below", "above"), "hand_1": sides}
    for number, stage in enumerate(stages[1:-1], 1):
        if stage["type"] == "helical":
            choices[f"hand_{number}"] = sides
    for end, stage in (("input", stages[0]), ("output", stages[-1])):
        if stage["type"] != "coupling":
            choices[f"angle_{end}"] = (0, 30, 45, 90, 135, 180, 270, 315)
    return {key: rng.choice(options) for key, options in choices.items() if rng.random() < 0.7}
