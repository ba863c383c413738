"""How dimensions, leaders and labels are drawn (GOST 2.307), and where their text may go. All on paper."""

import math
from collections.abc import Iterator
from dataclasses import replace

from calculators.drawings.geometry import Point, arc, direction, polar, unit
from calculators.drawings.model import BLACK, CAP_HEIGHT, Dimension, Path, Pen, Runs, Text, runs_width
from calculators.drawings.placement import Label, Place

ARROW = 2.6
OVERSHOOT = 1.5  # of an extension line past the dimension line
_ROOM_FOR_ARROWS = 2 * ARROW + 1


def arrowhead(tip: Point, heading: Point, length: float = ARROW, slimness: float = 6.5) -> Path:
    tail = tip - unit(heading) * length
    wing = unit(heading) * 1j * length / slimness
    return Path([tip, tail + wing, tail - wing], None, closed=True, fill=BLACK)


def _line(*points: Point) -> Path:
    return Path(points, Pen.DIMENSION)


def readable(angle: float) -> float:
    """The direction of a line along which text reads from below or from the right."""
    return 110 - (110 - round(angle, 6)) % 180


def _above(middle: Point, angle: float, runs: Runs, size: float) -> Text:
    """Text that stands on a line, centred over `middle`."""
    lift = 0.27 * size + 0.45 if any(run.subscript for run in runs) else 0.14 * size + 0.5
    return Text(middle + complex(-runs_width(runs, size) / 2, lift) * polar(1, angle), runs, size, angle)


def linear(dimension: Dimension, runs: Runs, size: float) -> Label:
    """Draws a linear dimension. A number with no room inside goes out past `second`, or failing that past `first`."""
    axis = polar(1, dimension.angle)
    start, end = (
        dimension.through + axis * ((point - dimension.through) / axis).real
        for point in (dimension.first, dimension.second)
    )
    along, length, width = unit(end - start), abs(end - start), runs_width(runs, size)
    outside = length < _ROOM_FOR_ARROWS
    tail = along * (ARROW + 1.2) * outside
    inward = -along if outside else along
    drawn = [_line(start - tail, end + tail), arrowhead(start, -inward), arrowhead(end, inward)]
    for point, foot in ((dimension.first, start), (dimension.second, end)):
        if abs(foot - point) > 0.01:
            drawn.append(_line(point, foot + unit(foot - point) * OVERSHOOT))

    def places() -> Iterator[Place]:
        angle, slack = readable(dimension.angle), (length - width) / 2 - 0.5
        for shift in (0, width / 2 + 1, width / 2 + 5, width + 6, slack / 2, slack - ARROW, slack):
            for side in (1, -1) if 0 <= shift <= slack and (not outside or runs[0].technical) else ():
                yield Place(_above((start + end) / 2 + along * side * shift, angle, runs, size))
        for gap in (abs(tail) + 1.8, 7, 12, 18, 26, 36, 50):
            for foot, away in ((end, along), (start, -along)):
                text = _above(foot + away * (gap + width / 2), angle, runs, size)
                yield Place(text, (_line(foot, foot + away * (gap + width + 0.5)),), penalty=0.5 + gap / 20)
        if runs[0].technical and angle == 90:
            yield from _on_shelves(max(start, end, key=lambda foot: foot.imag), runs, size)

    return Label(places(), replace(dimension, drawn=tuple(drawn)))


def _on_shelves(top: Point, runs: Runs, size: float) -> Iterator[Place]:
    """The line of an upright dimension runs on, and bends into a shelf for its number."""
    width = runs_width(runs, size) + 2
    for gap in (4, 9, 15, 22, 30, 40, 52, 66):
        for side in (1, -1):
            knee = top + gap * 1j
            text = _above(knee + side * width / 2, 0, runs, size)
            yield Place(text, (_line(top, knee, knee + side * width),), penalty=0.6 + gap / 30)


def angular(dimension: Dimension, runs: Runs, size: float) -> Label:
    vertex = dimension.vertex or 0j
    radius, start = abs(dimension.through - vertex), direction(dimension.first - vertex)
    end = start + (direction(dimension.second - vertex) - start) % 360
    length = radius * math.radians(end - start)
    outside = length < _ROOM_FOR_ARROWS
    tail = math.degrees((ARROW + 1.2) / radius) * outside
    lean = math.degrees(ARROW / radius) / 2  # an arrowhead lies along the chord, not the tangent
    drawn = [_line(*arc(vertex, radius, start - tail, end + tail))]
    for point, angle, turn in ((dimension.first, start, -1), (dimension.second, end, 1)):
        turn = -turn if outside else turn
        drawn.append(arrowhead(vertex + polar(radius, angle), polar(1, angle + turn * (90 - lean))))
        if abs(point - vertex) < radius:
            drawn.append(_line(point, vertex + polar(radius + OVERSHOOT, angle)))

    def places() -> Iterator[Place]:
        width = runs_width(runs, size)
        middle = (start + end) / 2
        if width < 1.5 * size:  # a lone symbol reads better upright
            yield next(around(vertex + polar(radius, middle), middle, runs, size))
        for share in (0.5, 0.3, 0.7) if width + 2 < length else ():
            angle = start + share * (end - start)
            tangent = readable(angle + 90)
            inside = (polar(1, tangent + 90) / polar(1, angle)).real < 0
            sagitta = width**2 / (8 * radius) * inside
            yield Place(_above(vertex + polar(radius - sagitta, angle), tangent, runs, size))
        yield from shelves(vertex + polar(radius, middle), middle, runs, size)

    return Label(places(), replace(dimension, drawn=tuple(drawn)))


def shelves(
    point: Point, towards: float, runs: Runs, size: float, arrow: bool = False, below: Runs = (), least: float = 0
) -> Iterator[Place]:
    """Text on a level shelf at the end of a leader from `point`, with a second line `below` the shelf."""
    width = max(runs_width(runs, size), runs_width(below, size)) + 1.5
    for reach in (least + more for more in (7, 11, 16, 23, 32, 44)):
        for turn in (0, 25, -25, 50, -50, 75, -75):
            heading = polar(1, towards + turn)
            if min(abs(heading.real), abs(heading.imag)) < 0.2:
                continue  # a level or upright leader would pass for a line of the part
            knee = point + heading * reach
            shelf = math.copysign(width, heading.real)
            leader = (Path([point, knee, knee + shelf], Pen.LEADER), *([arrowhead(point, -heading)] if arrow else []))
            second = (_above(knee + shelf / 2 - 1.1j * size, 0, below, size),) if below else ()
            yield Place(_above(knee + shelf / 2, 0, runs, size), leader, second)


def around(point: Point, towards: float, runs: Runs, size: float) -> Iterator[Place]:
    """Level text next to `point`."""
    width, height = runs_width(runs, size), CAP_HEIGHT * size
    for gap in (1.3, 3, 5.5, 9):
        for turn in (0, 40, -40, 80, -80, 120, -120, 180):
            heading = polar(1, towards + turn)
            heading /= max(abs(heading.real), abs(heading.imag))
            centre = point + complex(heading.real * (width / 2 + gap), heading.imag * (height / 2 + gap))
            yield Place(Text(centre - complex(width, height) / 2, runs, size))
