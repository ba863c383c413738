"""Seeded inputs for the gear methods: ordinary course assignments, and anything that a form accepts."""

import math

from calculators.methods.gears import METHODS
from calculators.methods.gears.quantities import blank, layout, treatment

KEYS = [method.key for method in METHODS if method.document == "manual"]
ENCLOSED_CYLINDRICAL = ("spur", "helical", "herringbone")


def givens(key, T1, n1, u):
    return {"T1": T1, "n1": n1, "u": u} | ({} if key == "planetary" else {"T2": 0.95 * T1 * u})


def ordinary(key, random):
    is_open = key.startswith("open")
    n1 = random.uniform(100, 400) if is_open else random.uniform(720, 1440)
    ratios = (3.15, 10) if key == "planetary" else (2, 7.1) if is_open else (2, 6.3)
    return givens(key, 9550 * random.uniform(0.75, 11) / n1, n1, random.uniform(*ratios))


def wide(key, random):
    def spread(low, high):
        return math.exp(random.uniform(math.log(low), math.log(high)))

    def code(quantity):
        return random.choice(quantity.options).code

    choices = {"layout": code(layout), "grade": random.randint(6, 9), "z1": round(spread(3, 80))}
    for i in (1, 2):
        choices |= {f"treatment{i}": code(treatment[i]), f"blank{i}": code(blank[i]), f"HB{i}": spread(120, 400)}
    if key in ("helical", "herringbone", "open-helical", "bevel-spiral"):
        choices["beta"] = random.uniform(1, 60)
    if key in ENCLOSED_CYLINDRICAL:
        choices |= {"a_w": spread(20, 900), "psi_ba": spread(0.05, 1.5), "m": spread(0.5, 12), "b2": spread(3, 200)}
    if key.startswith("bevel"):
        choices |= {"de2": spread(30, 1200), "psi_bRe": spread(0.05, 0.8), "b": spread(3, 200)}
    choices |= {
        "spur": {"mesh": "internal"},
        "herringbone": {"module_plane": "transverse"},
        "open-spur": {"reversing": True, "psi_bm": spread(2, 30), "m": spread(0.5, 20)},
        "open-helical": {"reversing": True, "psi_bm": spread(2, 30)},
        "open-bevel": {"reversing": True, "me": spread(0.5, 20)},
        "bevel-spiral": {"thrust": "inward"},
        "planetary": {"n_c": random.randint(2, 6), "n_H": spread(5, 900), "z3": random.randint(20, 250)},
    }.get(key, {})
    taken = {name: value for name, value in choices.items() if random.random() < 0.3}
    return givens(key, spread(0.5, 5000), spread(10, 4000), spread(1, 14)) | taken
