"""A coupling cut along its axis. Only the dimensioned sizes are the catalogue's; the rest is in usual proportions."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, flipped, rectangle
from calculators.drawings.model import Pen
from calculators.drawings.profiles import Values
from calculators.drawings.schemes.common import row

_HALVES = ((1, -1), (2, 1))


class _Outline(NamedTuple):
    radius: float
    hub: float
    """The radius of the hubs."""
    face: float
    """From the middle to the inner face of each half."""
    shorter: float
    """The length of the shorter half."""


def _bore(v: Values, half: int) -> float:
    return float(v.get(f"bore{half}") or min(v[f"d{half}"], v["d_max"]))


def _outline(v: Values) -> _Outline:
    widest, lengths = max(_bore(v, 1), _bore(v, 2)) / 2, (v["l_hub1"], v["l_hub2"])
    unlisted = 0.16 if v["coupling_type"] == "jaw" else 0.02
    gap = max(v["L"] - sum(lengths), 0) if "L" in v else unlisted * v["D"]
    return _Outline(v["D"] / 2, max(1.15 * widest, min(1.6 * widest, 0.26 * v["D"])), gap / 2, min(lengths))


def extent(v: Values) -> Point:
    return complex(v["l_hub1"] + v["l_hub2"] + 2 * _outline(v).face + 0.1 * v["D"], v["D"])


def draw(c: Canvas, method: str, v: Values) -> None:
    o = _outline(v)
    _BODIES[v["coupling_type"]](c, v, o)
    ends = {half: side * (o.face + v[f"l_hub{half}"]) for half, side in _HALVES}
    below = -1j * (o.radius + 1.2 * row(c))
    for half, side in _HALVES:
        bore, end = _bore(v, half), ends[half]
        c.area(rectangle(side * o.face - 0.5j * bore, end + 0.5j * bore))
        symbol = f"d_{{0{half}}}" if f"bore{half}" in v else f"d_{half}"
        c.diameter(end, bore, end + (1.1 if side > 0 else -0.6) * row(c), symbol=symbol)
        c.dimension(side * o.face - 1j * o.hub, end - 1j * o.hub, below, symbol=f"l_{half}")
    c.centre_line(ends[1], ends[2])
    if "L" in v:
        c.dimension(ends[1] - 1j * o.hub, ends[2] - 1j * o.hub, below - 1j * row(c), symbol="L")
    c.diameter(o.face, v["D"], ends[2] + 2.2 * row(c), symbol="D")
    if "D0" in v:
        c.diameter(-o.face, v["D0"], ends[1] - 1.7 * row(c), symbol="D_0")


def _revolved(c: Canvas, upper: Sequence[Point], angle: float, step: float = 2) -> None:
    for face in (upper, flipped(upper)):
        c.section(face, angle, step)


def _halves(c: Canvas, v: Values, o: _Outline, rim: float, widths: tuple[float, float]) -> None:
    """Two hubs, each with a flange of radius ``rim`` at its inner face."""
    for (half, side), width in zip(_HALVES, widths, strict=True):
        bore, length = _bore(v, half) / 2, v[f"l_hub{half}"]
        corners = ((0, bore), (0, rim), (width, rim), (width, o.hub), (length, o.hub), (length, bore))
        _revolved(c, [complex(side * (o.face + x), y) for x, y in corners], 90 + 45 * side)


def _pin_and_bush(c: Canvas, v: Values, o: _Outline) -> None:
    bush = min(v.get("l_bush", 0.2 * v["D"]), 0.7 * o.shorter)
    pin, axis = v.get("d_pin", 0.1 * v["D"]) / 2, 1j * v.get("D0", 0.75 * v["D"]) / 2
    seat = 0.7 * bush
    _halves(c, v, o, o.radius, (seat, 1.15 * bush))
    rubber = min(1.9 * pin, 0.85 * (o.radius - axis.imag), axis.imag - o.hub)
    left, right = -o.face - seat, o.face + bush
    c.area(rectangle(axis + o.face - 1j * rubber, axis + o.face + 1.15 * bush + 1j * rubber))
    _rubber(c, rectangle(axis + o.face - 1j * rubber, axis + right + 1j * rubber))
    for start, end, radius in (
        (left - 1.7 * pin, left, 0.65 * pin),
        (left - 1.2 * pin, left, 1.2 * pin),
        (left, -o.face, 0.8 * pin),
        (-o.face, right, pin),
        (right, right + 0.12 * bush, 1.4 * pin),
    ):
        c.area(rectangle(axis + start - 1j * radius, axis + end + 1j * radius))
    for side in (1, -1):
        c.centre_line(side * axis + left - 1.7 * pin, side * axis + right + 0.15 * bush)


def _rubber(c: Canvas, boundary: Sequence[Point]) -> None:
    c.hatch(boundary, 135, 1.2)
    c.section(boundary, 45, 1.2)


def _jaw(c: Canvas, v: Values, o: _Outline) -> None:
    flange = 0.25 * o.shorter
    _halves(c, v, o, o.radius, (flange, flange))
    _rubber(c, rectangle(complex(-o.face, -o.hub), complex(o.face, o.radius)))
    c.section(rectangle(complex(-o.face, -o.radius), complex(0.85 * o.face, -o.hub)), 45)


def _sleeve(c: Canvas, o: _Outline, reach: float, inside: float, outside: float, flange: float = 0) -> None:
    """A casing about the teeth, which closes on the hubs."""
    wall = outside - inside
    right = [
        complex(x, y)
        for x, y in (
            (0, inside),
            (reach, inside),
            (reach, o.hub),
            (reach + wall, o.hub),
            (reach + wall, outside),
            *(((flange, outside), (flange, o.radius)) if flange else ()),
            (0, o.radius),
        )
    ]
    _revolved(c, right, 45, 1.2)
    _revolved(c, [-point.conjugate() for point in right], 135, 1.2)


def _chain(c: Canvas, v: Values, o: _Outline) -> None:
    tooth, root, tip = 0.12 * o.shorter, 0.62 * o.radius, 0.85 * o.radius
    _halves(c, v, o, root, (tooth, tooth))
    _sleeve(c, o, o.face + 2.4 * tooth, 0.92 * o.radius, o.radius)
    plates = o.face + tooth
    for side in (1j, -1j):
        c.area(rectangle(-plates + side * root, plates + side * (root + 0.7 * (tip - root))))
        for x in (plates, -plates - 0.5 * tooth):
            c.area(rectangle(x + side * 0.95 * root, x + 0.5 * tooth + side * (root + 0.85 * (tip - root))))
        pitch = side * (root + 0.35 * (tip - root))
        c.line([pitch - 2 * tooth - o.face, pitch + 2 * tooth + o.face], Pen.CENTRE)


def _gear(c: Canvas, v: Values, o: _Outline) -> None:
    root, tip = o.hub + 0.06 * o.radius, o.hub + 0.14 * o.radius
    start, end = o.face + 0.35 * o.shorter, o.face + 0.55 * o.shorter
    _halves(c, v, o, o.hub, (0, 0))
    _sleeve(c, o, end + 0.08 * o.shorter, tip, tip + 0.1 * o.radius, 0.1 * o.radius + o.face)
    for _half, side in _HALVES:
        _revolved(c, rectangle(complex(side * start, o.hub), complex(side * end, root)), 90 + 45 * side)
        for up in (1j, -1j):
            c.area(rectangle(side * start + up * root, side * end + up * tip))


_BODIES: dict[str, Callable[[Canvas, Values, _Outline], None]] = {
    "pin-bush": _pin_and_bush,
    "jaw": _jaw,
    "chain": _chain,
    "gear": _gear,
}
