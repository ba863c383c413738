"""Forces that lie in one plane: the internal mesh, the planetary train, belts and chains."""

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, arc, direction, polar, spaced, unit
from calculators.drawings.model import BLACK, WHITE, Pen
from calculators.drawings.profiles import Values, Wrap

_ARROW = 14


def _force(c: Canvas, point: Point, heading: Point, symbol: str, length: float = _ARROW) -> None:
    c.arrow(point, point + unit(heading) * length, c.lettering.symbol(symbol))
    c.circle(point, 0.8, None, BLACK)


def _gear(c: Canvas, centre: Point, radius: float, number: int) -> None:
    c.circle(centre, radius)
    c.circle(centre, 1.2, fill=WHITE)
    c.leader(centre + polar(radius - 3, 215), 215, c.lettering.plain(str(number)))


def _ring(c: Canvas, lowest_of_top: Point, number: int) -> None:
    """The top of an internal gear, whose pitch circle passes through the given point."""
    radius = 36
    centre = lowest_of_top - radius * 1j
    c.section(arc(centre, radius, 52, 128) + arc(centre, radius + 3, 128, 52), step=1.5)
    c.leader(centre + polar(radius + 1.5, 124), 220, c.lettering.plain(str(number)))


def _mesh(c: Canvas, point: Point, tangential: int, radial: int, suffix: str = "") -> None:
    _force(c, point, tangential, f"F_{{t{suffix}}}", _ARROW + 6)
    _force(c, point, radial * 1j, f"F_{{r{suffix}}}", _ARROW - 5)


def internal(c: Canvas) -> None:
    """The pinion turns clockwise, and drives the ring the same way."""
    _gear(c, 0, 19, 1)
    _ring(c, 33j, 2)
    _mesh(c, 19j, -1, -1, "1")
    _mesh(c, 33j, 1, 1, "2")
    c.rotation(0, 23, -20, -65, c.lettering.symbol("n_1"))
    c.rotation(-3j, 44, 125, 102, c.lettering.symbol("n_2"))


def planetary(c: Canvas) -> None:
    """The sun turns clockwise. Both meshes push the planet to the right, and the carrier's pin holds it back."""
    planet, radius = 44j, 20
    _gear(c, 0, 14, 1)
    _gear(c, planet, radius, 2)
    _ring(c, planet + (radius + 15) * 1j, 3)
    _mesh(c, 14j, -1, -1)
    _mesh(c, planet - radius * 1j, 1, 1)
    _mesh(c, planet + radius * 1j, 1, -1)
    _mesh(c, planet + (radius + 15) * 1j, -1, 1)
    _force(c, planet, -1, "F_{tH}", 2 * (_ARROW + 6))
    c.rotation(0, 18, 10, -45, c.lettering.symbol("n_1"))


def flexible(c: Canvas, method: str, v: Values, tight: str, slack: str, shaft: str) -> None:
    """The pulls of both spans on each wheel, and the load on the shafts. The driving wheel turns anticlockwise."""
    wrap = Wrap(13, 23, polar(68, v.get("theta", 0)))
    along, slope = unit(wrap.far), direction(wrap.far)
    c.area(wrap.loop, Pen.THIN, None)
    for centre, radius in ((0j, wrap.near_radius), (wrap.far, wrap.far_radius)):
        c.circle(centre, radius)
    for joint, _heading in spaced(wrap.loop, 64) if "chain" in method else ():
        c.circle(joint, 0.7, Pen.THIN, WHITE)
    c.centre_line(-along * wrap.near_radius, wrap.far + along * wrap.far_radius)
    for upper, symbol, length in ((True, tight, 21), (False, slack, 12)):
        near, far = wrap.span(upper)
        for start, heading in ((near, far - near), (far, near - far)) if symbol else ():
            _force(c, start, heading, "", length)
            outwards = slope + (90 if upper else -90)
            c.label(start + unit(heading) * (length - 3) + polar(1, outwards), outwards, c.lettering.symbol(symbol))
    for centre, heading, length in ((0j, along, 22), (wrap.far, -along, 17)):
        _force(c, centre, heading, "", length)
        c.label(centre + heading * (length - 4.5), slope + 90, c.lettering.symbol(shaft))
    c.rotation(0, wrap.near_radius + 4, slope + 130, slope + 175, c.lettering.symbol("n_1"))
    c.rotation(wrap.far, wrap.far_radius + 4, slope + 15, slope + 50, c.lettering.symbol("n_2"))
