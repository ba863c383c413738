"""Made-up drives of pleasing proportions, for the pictures that are shown before anything is calculated."""

import math
from typing import Any

from calculators.drawings.geometry import polar
from calculators.drawings.profiles import Values


def _gears(**teeth: int) -> dict[str, Any]:
    """Unshifted gears of module 1, by their tooth numbers z1, z2…"""
    values: dict[str, Any] = {"m": 1, "a_w_actual": (teeth["z1"] + teeth["z2"]) / 2, **teeth}
    for key, z in teeth.items():
        member, outwards = key[1], -1 if key == "z3" else 1
        values |= {f"d{member}": z, f"da{member}": z + 2 * outwards, f"df{member}": z - 2.5 * outwards}
    return values


def _cylindrical(**more: Any) -> tuple[str, Values]:
    return "cylindrical", _gears(z1=16, z2=34) | {"b1": 13, "b2": 11} | more


def _bevel(z1: int = 17, z2: int = 32) -> tuple[str, Values]:
    values = {"me": 1, "b": 0.3 * math.hypot(z1, z2) / 2}
    for member, z, mate in ((1, z1, z2), (2, z2, z1)):
        cone = math.degrees(math.atan2(z, mate))
        values |= {f"delta{member}": cone, f"de{member}": z, f"dae{member}": z + polar(2, cone).real}
        values |= {f"hae{member}": 1, f"hfe{member}": 1.2}
    return "bevel", values


_WORM = _gears(z1=9, z2=26) | {"z1": 1, "a_w": 17.5, "daM2": 29.5, "b1": 16, "b2": 8, "bf1": 16.2}
_BELT = {"d1": 100, "d2": 200, "a": 280, "alpha1": 159.4, "B": 44, "z": 3, "t_groove": 13}
_TIMING_BELT = _BELT | {"m": 6.25, "t": 6.25 * math.pi, "z1": 16, "z2": 32, "b": 34}
_CHAIN = {"t": 20, "z1": 15, "z2": 31, "d1": 96.2, "d2": 197.7, "da1": 104, "da2": 207, "a": 285, "W": 52, "theta": 15}

# The family and the values of each method's specimen.
SPECIMENS: dict[str, tuple[str, Values]] = {
    "spur": _cylindrical(),
    "helical": _cylindrical(beta=16),
    "herringbone": _cylindrical(beta=30),
    "cylindrical-gost": _cylindrical(beta=12, layout="asymmetric"),
    "open-spur": _cylindrical(layout="overhung-roller", b1=9, b2=7),
    "open-helical": _cylindrical(layout="overhung-roller", b1=9, b2=7, beta=16),
    "bevel-straight": _bevel(),
    "bevel-spiral": _bevel(),
    "open-bevel": _bevel(),
    "planetary": ("planetary", _gears(z1=15, z2=18, z3=51) | {"b": 8, "n_c": 3}),
    "globoid": ("globoid", _WORM | {"z1": 2}),
    **dict.fromkeys(("worm", "worm-shifted", "worm-dstu", "worm-wear"), ("worm", _WORM)),
    "v-belt": ("v-belt", _BELT),
    "poly-v-belt": ("poly-v-belt", _BELT),
    "timing-belt": ("timing-belt", _TIMING_BELT),
    "flat-belt": ("flat-belt", _BELT | {"a": 340, "alpha1": 163.2, "b": 34}),
    "roller-chain": ("roller-chain", _CHAIN),
    "roller-chain-dstu": ("roller-chain", _CHAIN),
    "silent-chain": ("silent-chain", _CHAIN | {"da1": 94, "da2": 196.7}),
    "key": ("key", {"d": 40, "b": 12, "h": 10, "t1": 6, "t2": 5, "l": 50, "l_hub": 60, "keys": 1, "ends": "rounded"}),
    "coupling": (
        "coupling",
        {"coupling_type": "pin-bush", "d1": 38, "d2": 32, "d_max": 45, "D": 140, "L": 165, "l_hub1": 80, "l_hub2": 80},
    ),
}
