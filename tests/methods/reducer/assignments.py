"""Seeded ordinary assignments for each scheme of reducer, and their designs."""

import random
from functools import cache

from calculators.methods.reducer.model import model_of
from tests.methods import support

SCHEMES = ("cylindrical", "worm", "bevel", "expanded", "coaxial", "bevel-cylindrical")
CYLINDRICAL = ("helical", "helical", "spur", "herringbone", "cylindrical-gost")
BEVEL = ("bevel-straight", "bevel-spiral")
_USUAL_RATIOS = {"cylindrical": (2.8, 5), "worm": (10, 32), "bevel": (2.2, 3.6)}
_TWO_STAGE_RATIOS = {"expanded": (10, 25), "coaxial": (10, 22), "bevel-cylindrical": (8, 18)}


def _housed(scheme, rng):
    slow = rng.choice(("helical", "spur", "cylindrical-gost"))
    return {
        "cylindrical": [rng.choice(CYLINDRICAL)],
        "worm": [rng.choice(("worm", "worm-shifted", "worm-dstu"))],
        "bevel": [rng.choice(BEVEL)],
        "expanded": [rng.choice(CYLINDRICAL), slow],
        "coaxial": [rng.choice(("helical", "cylindrical-gost")), slow],
        "bevel-cylindrical": [rng.choice(BEVEL), slow],
    }[scheme]


def assignment(scheme, seed):
    """A drive's inputs: 1…11 kW at the motor, with a belt before the reducer, a chain after it, or couplings alone."""
    rng = random.Random(f"{scheme}-{seed}")
    layouts = [("coupling", "roller-chain"), ("v-belt", "coupling"), ("coupling", "coupling")]
    before, after = rng.choice(layouts[:2] if scheme in ("cylindrical", "bevel") else layouts)
    ratio = rng.uniform(*(_USUAL_RATIOS | _TWO_STAGE_RATIOS)[scheme])
    if (before, after) == ("coupling", "coupling"):
        # With no open stage to take up the rest, only a ratio near a standard one can be met.
        ratio = rng.choice((10, 12.5, 16, 20, 25) if scheme == "worm" else (10, 12.5, 16))
    else:
        ratio *= rng.uniform(2, 3)
    efficiency = 0.68 if scheme == "worm" else 0.85
    inputs = {
        "P_out": round(rng.uniform(1, 11) * efficiency, 2),
        "n_out": round(rng.choice((1440, 1440, 960)) / ratio, 1),
        "L_h": rng.choice((10_000, 15_000, 20_000, 25_000)),
        "stages": [{"type": kind} for kind in (before, *_housed(scheme, rng), after)],
        "reducer": {},
    }
    if rng.random() < 0.25:
        inputs["reversing"] = True
    if scheme in ("coaxial", "bevel-cylindrical"):
        inputs["split"] = scheme.removesuffix("-cylindrical")
    if scheme == "worm" and seed % 4 == 3:
        inputs["reducer"] = {"worm_place": "above"}
    return inputs


def design(inputs):
    """The drive's sheet, as `--design` gives it."""
    return support.design("drive", inputs)


def with_choices(scheme, seed, **choices):
    """The same assignment, with the author's choices for the reducer."""
    inputs = assignment(scheme, seed)
    return design(inputs | {"reducer": inputs["reducer"] | choices})


@cache
def sheet_for(scheme, seed):
    return design(assignment(scheme, seed))


def model_for(scheme, seed):
    return model_of(sheet_for(scheme, seed))
