"""A keyed joint: cut along the shaft and across it, with the key seen from above."""

import math

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, arc, leg, mapped, polar, rectangle
from calculators.drawings.model import WHITE, Pen
from calculators.drawings.profiles import Values
from calculators.drawings.schemes.common import row
from calculators.engine.text import _, symbol_in

_HUB_SYMBOL, _WORKING_SYMBOL = _("l_{hub}"), _("l_{work}")


def _hub_radius(v: Values) -> float:
    """For the picture only."""
    return float(max(0.8 * v["d"], v["d"] / 2 + 2 * max(v["t2"], v["h"] - v["t1"])))


def _hub_length(v: Values) -> float:
    return float(v.get("l_hub", v["l"] + 5))


def _half_length(v: Values) -> float:
    return float(max(_hub_length(v), v["l"]) / 2 + 0.2 * v["d"])


def extent(v: Values) -> Point:
    return complex(2 * (_half_length(v) + _hub_radius(v)), 2 * _hub_radius(v) + v["b"])


def draw(c: Canvas, method: str, v: Values) -> None:
    _along(c, v)
    _from_above(c.view(-1j * (_hub_radius(v) + v["b"] / 2 + 2.2 * row(c))), v)
    _across(c.view(_half_length(v) + _hub_radius(v) + 2.6 * row(c)), v)


def _along(c: Canvas, v: Values) -> None:
    radius, outer, hub, end = v["d"] / 2, _hub_radius(v), _hub_length(v) / 2, _half_length(v)
    floor, key = radius - v["t1"], v["l"] / 2
    c.area(rectangle(complex(-end, -radius), complex(end, radius)))
    for side in (1j, -1j):
        keyed = side == 1j or v["keys"] == 2
        c.section(rectangle(-hub + side * (radius + keyed * v["t2"]), hub + side * outer))
        if keyed:
            c.area(rectangle(-hub + side * radius, hub + side * (radius + v["t2"])))
            _broken_out(c, v, side)
            c.area(rectangle(-key + side * floor, key + side * (floor + v["h"])))
    c.centre_line(-end, end)
    c.diameter(-end, v["d"], -end - 0.7 * row(c), symbol="d")
    if "l_hub" in v:
        symbol = symbol_in(_HUB_SYMBOL, c.lettering.lang)
        c.dimension(complex(-hub, outer), complex(hub, outer), 1j * (outer + row(c)), symbol=symbol)


def _broken_out(c: Canvas, v: Values, side: Point) -> None:
    """A shaft is not cut lengthwise, except around its keyway."""
    radius, reach = v["d"] / 2, v["l"] / 2 + 0.12 * v["d"]
    depth = min(v["t1"] + 0.12 * v["d"], radius)
    shares = [step / 20 - 1 for step in range(41)]
    edge = [reach * x + side * (radius - depth * (1 - x**16) * (1 + 0.06 * math.sin(9 * x))) for x in shares]
    c.hatch(edge, 135, 1.5)
    c.line(edge, Pen.THIN)


def _from_above(c: Canvas, v: Values) -> None:
    half, radius = v["l"] / 2, v["b"] / 2
    left = radius - half if v["ends"] != "flat" else -half
    right = half - radius if v["ends"] == "rounded" else half
    start = arc(left, radius, 90, 270) if left > -half else [complex(left, radius), complex(left, -radius)]
    end = arc(right, radius, -90, 90) if right < half else [complex(right, -radius), complex(right, radius)]
    c.area([*start, *end])
    c.centre_line(-half, half)
    c.dimension(-half, half, -1j * (radius + row(c)), symbol="l")
    if v["ends"] != "flat":
        symbol = symbol_in(_WORKING_SYMBOL, c.lettering.lang)
        c.dimension(complex(left, radius), complex(right, radius), 1j * (radius + 0.7 * row(c)), symbol=symbol)


def _across(c: Canvas, v: Values) -> None:
    radius, outer, half = v["d"] / 2, _hub_radius(v), v["b"] / 2
    floor, roof = radius - v["t1"], radius + v["t2"]
    top = floor + v["h"]
    c.section([polar(outer, angle) for angle in range(0, 360, 3)])
    c.circle(0, radius, None, WHITE)
    c.section([polar(radius, angle) for angle in range(0, 360, 3)], 135, 1.5)
    for turn in (1, -1)[: v["keys"]]:
        slot = rectangle(complex(-half, min(floor, leg(radius, half))), complex(half, roof))
        key = rectangle(complex(-half, floor), complex(half, top))
        c.area(mapped(slot, complex(turn).__mul__))
        c.area(mapped(key, complex(turn).__mul__), None)
        c.section(mapped(key, complex(turn).__mul__), 45, 0.8)
    c.centre_cross(0, outer)
    c.dimension(complex(-half, roof), complex(half, roof), 1j * (outer + row(c)), symbol="b")
    c.dimension(complex(-half, floor), complex(-half, top), -outer - 0.4 * row(c), 90, "h")
    c.dimension(1j * radius, complex(half, floor), outer + row(c), 90, "t_1")
    c.dimension(1j * radius, complex(half, roof), outer + 2 * row(c), 90, "t_2")
