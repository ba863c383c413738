"""Studies of every size."""

import random

from calculators.engine.sheet import Figure
from tests.methods.flexible import spread
from tests.methods.support import run

WEAR = {"P1": 3.5, "n1": 1410, "m": 6, "z1": 2, "u": 25.5, "q": 8}
PAPER_POINTS = [18, 20, 22, 24, 26]
DOUBLE_RIM = {"m": 1.5, "z1": 4, "z2": 80, "a_w": 59.5, "n1": 1400, "q": 16, "b1": 30}

SIZES = {
    "wear:small": ("worm-wear", {"P1": 0.06, "n1": 2800, "m": 1, "z1": 1, "u": 30, "q": 16, "x2": -0.25}),
    "wear:usual": ("worm-wear", WEAR | {"x_j": PAPER_POINTS}),
    "wear:large": (
        "worm-wear",
        {"P1": 90, "n1": 730, "m": 20, "z1": 4, "u": 10, "q": 10, "x2": 0.65, "h2_allow": 2},
    ),
    "double-rim:small": (
        "double-rim-worm",
        {"m": 0.3, "z1": 1, "z2": 40, "q": 10, "n1": 6000, "b1": 3, "hand": "left"},
    ),
    "double-rim:usual": ("double-rim-worm", DOUBLE_RIM),
    "double-rim:large": ("double-rim-worm", {"m": 20, "z1": 3, "z2": 63, "q": 8, "n1": 730, "b1": 280, "a_w": 650}),
}


def wear(**changes):
    return run("worm-wear", WEAR | changes)


def double_rim(**changes):
    return run("double-rim-worm", DOUBLE_RIM | changes)


def plots(sheet):
    return [line for line in sheet.lines() if isinstance(line, Figure)]


def refusal(sheet):
    assert sheet.status == "error"
    return next(message for message in sheet.messages if message.level == "error")


def random_wear(count):
    draw = random.Random(7)
    for _ in range(count):
        starts = draw.choice((1, 2, 3, 4))
        yield wear(
            P1=spread(draw, 0.01, 200),
            n1=spread(draw, 10, 6000),
            m=spread(draw, 0.5, 25),
            z1=starts,
            u=draw.randint(22, 100) / starts,
            q=draw.uniform(6, 25),
            x2=draw.uniform(-1.3, 1.3),
            alpha=draw.uniform(15, 28),
            as_printed=draw.random() < 0.3,
        )


def random_double_rim(count):
    draw = random.Random(7)
    for _ in range(count):
        m, teeth, q, first = spread(draw, 0.3, 20), draw.randint(30, 150), draw.uniform(6, 20), draw.uniform(0, 85)
        yield double_rim(
            m=m,
            z1=draw.randint(1, 6),
            z2=teeth,
            q=q,
            a_w=m * (teeth / 2 + draw.uniform(-2, q / 2)),
            b1=m * draw.uniform(2, 25),
            alpha=draw.uniform(12, 30),
            hand=draw.choice(("left", "right")),
            delta_in=first,
            delta_out=draw.uniform(first + 5, 120),
            delta_conv=draw.uniform(10, 90),
            trim=draw.random() < 0.7,
            r_j=[m * (q / 2 + draw.uniform(-1, 1)) for _ in range(3)],
            theta_j=[draw.uniform(0, 360) for _ in range(3)],
        )
