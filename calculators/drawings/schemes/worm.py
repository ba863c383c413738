"""A worm under its wheel: along the worm, and cut through the wheel's axis. The worm's axis is the x axis."""

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, flipped, mapped
from calculators.drawings.model import WHITE, Pen
from calculators.drawings.profiles import Values, WormThread, WormWheelRim
from calculators.drawings.schemes.common import clear_of, diameters, gear_circles, shaft, shaft_end, sizes


def extent(v: Values) -> Point:
    return complex(v["daM2"] + v["b2"], v["a_w"] + (v["daM2"] + v["da1"]) / 2)


def draw(c: Canvas, method: str, v: Values) -> None:
    globoid = method == "globoid"
    wheel, outer = v["a_w"] * 1j, v["daM2"] / 2
    bore = min(0.12 * v["d2"], c.mm(5))
    thread = WormThread.of(v, globoid)
    outline = thread.outline
    half = v["bf1"] / 2 if globoid else v["b1"] / 2
    lowest = min(point.imag for point in outline)
    end = max(point.real for point in outline) + c.mm(6)

    c.circle(wheel, outer)
    c.circle(wheel, v["df2"] / 2, Pen.THIN)
    shaft_end(c, wheel, bore)
    shaft(c, -end, end, 0.4 * v["df1"], [c.mm(2.5) - end, end - c.mm(2.5)])
    c.area(outline)
    for crest in thread.crests:
        c.line(crest, Pen.THIN)
    c.circle(wheel, v["d2"] / 2, Pen.CENTRE)
    for side in (list, flipped):
        c.line(side(thread.level(0)), Pen.CENTRE)
    c.centre_line(-end, end)
    c.centre_line(wheel - outer, wheel + outer)
    c.centre_line(v["da1"] * -0.5j, wheel + outer * 1j)

    foot = complex(half, -v["df1"] / 2)
    c.dimension(-foot.conjugate(), foot, (lowest - c.mm(8)) * 1j, symbol="b_{f1}" if globoid else "b_1")
    start = clear_of(c, -max(end, 0.6 * outer), -1)
    free = diameters(c, v, ("df1", "d1", "da1"), 0 if globoid else -half, start, -1, downwards=True)
    c.dimension(-end, wheel - outer, min(free, clear_of(c, -outer, -1)), 90, "a_w")
    c.leader(wheel + v["df2"] * (0.27 + 0.27j), 45, c.lettering.symbol("z_2"))
    c.leader(end - c.mm(5), -50, c.lettering.symbol("z_1"))
    beside = max(outer, end) + c.mm(9) + max(v["b2"], v["da1"]) / 2
    _section(c.view(beside), v, bore)


def _section(c: Canvas, v: Values, bore: float) -> None:
    rim, wheel, face = WormWheelRim.of(v), v["a_w"] * 1j, v["b2"] / 2
    inner = max(v["df2"] / 2 - max(3 * v["m"], c.mm(2.5)), 1.7 * bore)
    right = [
        face + inner * 1j,
        0.35 * face + inner * 1j,
        0.35 * face + 1.6j * bore,
        face + 1.6j * bore,
        face + bore * 1j,
    ]
    body = [*rim.root, *right, *(-point.conjugate() for point in reversed(right))]
    shaft(c, wheel - face - c.mm(3), wheel + face + c.mm(3), bore)
    for half in (list, flipped):
        c.section(mapped(half(body), lambda point: point + wheel), step=1.5)
        c.area(mapped(half(rim.tooth), lambda point: point + wheel))
        for x in (face, -face):
            c.line(mapped(half([x + inner * 1j, x + bore * 1j]), lambda point: point + wheel))
    c.centre_line(wheel + complex(-face, v["d2"] / 2), wheel + complex(face, v["d2"] / 2))
    c.circle(0, v["da1"] / 2, None, WHITE)
    gear_circles(c, 0, *sizes(v, 1))
    c.centre_line(-v["da1"] / 2, v["da1"] / 2)
    c.centre_line(v["da1"] * -0.5j, wheel + v["daM2"] * 0.5j)
    c.centre_line(wheel - face - c.mm(3), wheel + face + c.mm(3))

    corner = wheel + rim.tip[-1]
    c.dimension(-corner.conjugate(), corner, corner + c.mm(5) * 1j, symbol="b_2")
    free = diameters(c, v, ("df2", "d2", "da2"), wheel, clear_of(c, max(face + c.mm(3), v["da1"] / 2), 1), 1)
    diameters(c, v, ["daM2"], wheel + face, free, 1)
