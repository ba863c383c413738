"""Drives of every kind and size to draw."""

import random
from functools import cache

from calculators.drawings.parts.layout import part_drawing
from calculators.drawings.parts.part import Part
from calculators.engine.sheet import Figure
from calculators.methods import all_methods, methods_by_group
from calculators.methods.parts import design_parts
from calculators.paper.cover import Cover
from standards.fixtures import read_tables
from tests.methods.support import EXAMPLES, run, run_example

TRANSMISSIONS = [method.key for group in ("gears", "worms", "belts", "chains") for method in methods_by_group()[group]]
SIZES = ("small", "usual", "large")
VARIANTS = {
    "internal": ("spur", {"mesh": "internal"}),
    "four planets": ("planetary", {"u": 4, "n_c": 4}),
    "two strands": ("roller-chain", {"strands": 2, "theta": 60}),
    "upright chain": ("roller-chain-dstu", {"theta": 90}),
    "half-round teeth": ("timing-belt", {"profile": "half-round"}),
    "mitre gears": ("bevel-straight", {"u": 1}),
    "inward thrust": ("bevel-spiral", {"thrust": "inward"}),
    "iron wheel": ("worm", {"wheel_material": "SCh18", "n1": 300}),
}
CASES = [f"{method}:{size}" for method in TRANSMISSIONS for size in SIZES] + list(VARIANTS)


def assignment(method, power, share):
    """Givens for so many kilowatts. `share` runs from 0 to 1 over the method's usual ratios."""
    worm = "worm" in method or method == "globoid"
    low, high = (8, 50) if worm else (3.15, 10) if method == "planetary" else (1.25, 5)
    u, n1 = round(low * (high / low) ** share, 2), 250 if "open" in method or "chain" in method else 960
    T1 = 9550 * power / n1
    if "belt" in method or "chain" in method:
        return {"P1": power, "n1": n1, "u": u}
    if method == "planetary":
        return {"T1": T1, "n1": n1, "u": u}
    life = {"L_h": 10000, "reversing": False} if (worm and method != "globoid") or "gost" in method else {}
    peak = {"K_P": 2} if method == "worm-dstu" else {}
    return {"T1": T1, "T2": T1 * u * (0.8 if worm else 0.97), "n1": n1, "u": u} | life | peak


@cache
def drive(case):
    if case in VARIANTS:
        method, changes = VARIANTS[case]
        return run(method, assignment(method, 1.5, 0.7) | changes)
    method, size = case.split(":")
    if size == "usual":
        return run_example(method) if method in EXAMPLES else run(method, all_methods()[method].example)
    return run(method, assignment(method, 0.25, 0.1) if size == "small" else assignment(method, 15, 0.9))


def random_drives(method, count):
    generator = random.Random(method)
    for _ in range(count):
        givens = assignment(method, 0.1 * 500 ** generator.random(), generator.random())
        incline = {"theta": generator.choice((0, 5, 30, 75, 90))} if "chain" in method else {}
        yield run(method, givens | incline | {"as_printed": generator.random() < 0.2})


def figures(sheet):
    return {line.name: line for line in sheet.lines() if isinstance(line, Figure)}


def parts(sheet, **chosen):
    return design_parts(sheet, chosen, read_tables())


def drawn(design, lang="ru", **cover):
    return part_drawing(Part(design.drive, design.proportions), Cover(**cover), lang)
