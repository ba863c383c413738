"""A bevel pair cut through both axes. The cones meet at the origin; the pinion is on the right, the wheel below."""

from collections.abc import Callable

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, Via, direction, flipped, mapped, unit
from calculators.drawings.model import Pen
from calculators.drawings.profiles import BevelRim, Values
from calculators.drawings.schemes.common import clear_of, diameters, row


def extent(v: Values) -> Point:
    return complex(v["dae2"], v["dae1"])


def draw(c: Canvas, method: str, v: Values) -> None:
    pinion, wheel = BevelRim.of(v, 1), BevelRim.of(v, 2)
    bottom = _member(c, v, wheel, lambda point: point * -1j, -45, 0.3 * v["de1"])
    right = _member(c, v, pinion, lambda point: point, 45, 0.2 * v["de1"], uncut=method == "bevel-spiral")

    diameters(c, v, ["de1"], pinion.pitch.real, clear_of(c, right, 1), 1)
    diameters(c, v, ["dae1"], pinion.tip.real, clear_of(c, right, 1) + row(c), 1)
    for number, (point, symbol) in enumerate(((wheel.pitch, "d_{e2}"), (wheel.tip, "d_{ae2}")), 1):
        ends = point.conjugate() * -1j, point * -1j
        c.dimension(*ends, (bottom + c.mm(2) + number * row(c)) * -1j, symbol=symbol)

    along = direction(pinion.pitch)
    beside = pinion.tip - pinion.inwards * c.mm(5)
    c.dimension(pinion.pitch, pinion.pitch * pinion.inner_share, beside, along, "b")
    c.dimension(0, pinion.pitch, beside - pinion.inwards * row(c), along, "R_e")
    hollow = abs(pinion.pitch) * pinion.inner_share
    c.angle(0, pinion.pitch.real, pinion.pitch, 0.8 * hollow, "δ_1")
    c.angle(
        0, wheel.pitch.conjugate() * -1j, bottom * -1j, min(0.7 * wheel.pitch.real * wheel.inner_share, c.mm(22)), "δ_2"
    )


def _member(
    c: Canvas,
    v: Values,
    rim: BevelRim,
    place: Callable[[Point], Point],
    hatch: float,
    shaft_radius: float,
    uncut: bool = False,
) -> float:
    """One gear on a stub of shaft. Returns how far that reaches from the apex."""
    radius = min(shaft_radius, 0.6 * rim.root.imag * rim.inner_share, c.mm(5))
    back = rim.down_to(rim.root, 2.5 * v["me"], radius)
    front = rim.root * rim.inner_share
    end = back.real + c.mm(7)
    body = [complex(front.real, radius), front, rim.root, back, complex(back.real, radius)]
    inner_tip = rim.tip * rim.inner_share
    silhouette = [inner_tip, rim.tip, back]
    c.area(mapped(silhouette + flipped(silhouette[::-1]), place))
    stub = [complex(back.real if uncut else front.real, radius), complex(end, radius)]
    c.area(mapped(stub + flipped(stub[::-1]), place))
    if uncut:
        _spiral_marks(c, rim)
    for half in (list, flipped):
        if not uncut:
            c.section(mapped(half(body), place), hatch, 1.5)
            c.area(mapped(half(rim.tooth), place))
        c.line(mapped(half([0, rim.pitch + unit(rim.pitch) * c.mm(2)]), place), Pen.CENTRE)
    c.centre_line(0, place(end))
    return end


def _spiral_marks(c: Canvas, rim: BevelRim) -> None:
    start, end = (rim.tip * rim.inner_share).real, rim.tip.real
    fall = min(0.25 * (end - start), 0.4 * rim.root.imag * rim.inner_share)
    for step in (-1, 0, 1):
        lift = step * min(c.mm(1.5), fall) * 1j
        c.line(
            [complex(start, fall) + lift, Via(complex((start + end) / 2, fall / 2) + lift), complex(end, -fall) + lift],
            Pen.THIN,
        )
