"""The conventional signs on a shaft's picture: supports, what sits on it, and the view from its end."""

from collections.abc import Mapping, Sequence
from typing import Any

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, arc, polar, rectangle
from calculators.drawings.model import BLACK, Pen
from calculators.drawings.shafts.strips import LEFT, Strip
from calculators.engine.text import _

SUPPORT_HEIGHT = 3.4
MEMBER_HEIGHT = 4.5
"""How far a wheel or a coupling stands out from the shaft."""
_TINT = "#e4e9f0"


def support(c: Canvas, under: Point) -> None:
    base = under - 1j * SUPPORT_HEIGHT
    c.area([under, base - 1.8, base + 1.8])
    c.line([base - 2.8, base + 2.8])
    for step in range(5):
        c.line([base - 2 + 1.15 * step, base - 2.9 + 1.15 * step - 0.9j], Pen.THIN)


def member(c: Canvas, kind: str, x: float, radius: float) -> None:
    """Its two halves, above and below a seat of this radius."""
    outer = radius + MEMBER_HEIGHT
    for side in (1j, -1j):
        seat, rim = x + side * radius, x + side * outer
        if kind == "bevel":
            c.area([seat - 3, seat + 3, rim + 3, rim - 3 - 2.5 * side], fill=_TINT)
        elif kind == "worm-wheel":
            c.area([seat - 3, seat + 3, rim + 3, rim + 1.2 - side, rim - 1.2 - side, rim - 3], fill=_TINT)
        elif kind == "force":
            c.area([seat - 2, seat + 2, rim + 2, rim + 1, rim - 1.8 * side, rim - 1, rim - 2], fill=_TINT)
        elif kind == "coupling":
            neck = seat + 1.8 * side
            c.area([seat - 3.5, seat + 3.5, neck + 3.5, neck + 1, rim + 1, rim - 1, neck - 1, neck - 3.5], fill=_TINT)
        else:
            c.area(rectangle(seat - 3, rim + 3), fill=_TINT)


def keyway(c: Canvas, x: float, length: float, width: float) -> None:
    reach = max(length - width, 0.1) / 2
    c.area([*arc(x - reach, width / 2, 90, 270), *arc(x + reach, width / 2, -90, 90)])


def end_view(c: Strip, loads: Sequence[Mapping[str, Any]], is_anticlockwise: bool) -> None:
    """The axes, the rotation, and where each mesh lies or each force pulls."""
    size = c.lettering.size
    centre, words = complex(LEFT + 13, 0), c.lettering.phrase
    c.circle(centre, 2.2)
    for axis, heading, beside in (("x", 1, -2.6j), ("y", 1j, -2.2 - 1.5j)):
        c.curved_arrow([centre, centre + 9.5 * heading, centre + 12 * heading])
        c.text(centre + 11.5 * heading + beside - 0.2j * size, c.lettering.symbol(axis), 0.5)
    turn = [centre + polar(4.2, angle) for angle in range(120, 331, 10)]
    c.curved_arrow(turn if is_anticlockwise else turn[::-1])
    c.text(centre - 1j * (11 + size), words(_("From the right")), 0.5)
    numbers: dict[int, list[str]] = {}
    for number, load in enumerate(loads, 1):
        if "angle" in load and load["type"] != "coupling":
            numbers.setdefault(round(load["angle"] / 15) % 24 * 15, []).append(str(number))
            point = centre + polar(6.5, load["angle"])
            if load["type"] == "force":
                c.arrow(centre + polar(2.2, load["angle"]), centre + polar(7.5, load["angle"]))
            else:
                c.circle(point, 0.8, None, BLACK)
    for angle, named in numbers.items():
        c.label_at(centre + polar(7, angle), angle, c.lettering.plain(", ".join(named)))
