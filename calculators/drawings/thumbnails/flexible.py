"""Home-page pictures of the belts, the chains and the whole drive."""

import math
from itertools import pairwise

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, arc, direction, polar, spaced
from calculators.drawings.model import WHITE, Pen
from calculators.drawings.profiles import Wrap, gear_teeth, sprocket_teeth
from calculators.drawings.thumbnails.palette import (
    BLUE,
    BRONZE,
    INK,
    PALE_BLUE,
    PALE_STEEL,
    STEEL,
    block,
    disc,
    gear,
    housing,
    hub,
    solid,
    stroke,
)

_NEAR, _FAR = -26 - 9j, 43 + 8j  # the small wheel, and the large one as seen from it
_RUBBER = "#4b5b72"


def _band(c: Canvas, wrap: Wrap, thickness: float) -> None:
    outer = Wrap(wrap.near_radius + thickness, wrap.far_radius + thickness, wrap.far).loop
    c.area([*outer, outer[0], wrap.loop[0], *wrap.loop[::-1]], None, _RUBBER)


def _smooth_pulleys(c: Canvas, thickness: float) -> None:
    view = c.view(_NEAR)
    _band(view, Wrap(9, 18, _FAR), thickness)
    for centre, radius, fill in ((0j, 9, BLUE), (_FAR, 18, STEEL)):
        disc(view, centre, radius, fill)
        hub(view, centre, radius - 3.5, fill)


def flat_belt(c: Canvas) -> None:
    """With the plies of the belt's section beside it."""
    _smooth_pulleys(c, 1)
    block(c, -24 + 21j, 22 + 5j, _RUBBER)
    for y in (20.2, 21.8):
        c.line([complex(-34, y), complex(-14, y)], Pen.THIN, WHITE)


def wedge_belt(c: Canvas, ribs: int) -> None:
    """With the belt's section beside it."""
    _smooth_pulleys(c, 2.2 if ribs == 1 else 1.4)
    if ribs == 1:
        section = [7.5 + 5j, -7.5 + 5j, -4.3 - 4j, 4.3 - 4j]
    else:
        section = [
            10 + 4j,
            -10 + 4j,
            *(complex(10 * step / ribs - 10, 0.5 - 4 * (step % 2)) for step in range(2 * ribs + 1)),
        ]
    solid(c.view(-24 + 20j), section, _RUBBER)
    for x in range(-4, 5, 2) if ribs == 1 else range(-8, 9, 2):
        c.circle(-24 + 22.6j + x, 0.55, None, WHITE)


def timing_belt(c: Canvas) -> None:
    view, wrap = c.view(_NEAR + 3j), Wrap(9.5, 19, _FAR)
    _band(view, wrap, 1.4)
    for point, heading in spaced(wrap.loop, 38):
        view.area(
            [point + heading * corner for corner in (-1.3 - 0.2j, -0.8 + 1.7j, 0.8 + 1.7j, 1.3 - 0.2j)], None, _RUBBER
        )
    for centre, radius, teeth, fill in ((0j, 9.5, 12, BLUE), (_FAR, 19, 24, STEEL)):
        view.circle(centre, radius + 0.1, None, _RUBBER)
        solid(view, gear_teeth(centre, teeth, radius - 1.9, radius), fill)
        hub(view, centre, radius - 4.5, fill)


def chain(c: Canvas, silent: bool = False, waves: bool = False) -> None:
    """`waves` adds the sign of a resonance check."""
    view, pitch = c.view(_NEAR + 2j), 5.6
    near, far = (pitch / 2 / math.sin(math.pi / teeth) for teeth in (10, 20))
    wrap = Wrap(near, far, _FAR)
    for centre, radius, teeth, fill in ((0j, wrap.near_radius, 10, BLUE), (_FAR, wrap.far_radius, 20, STEEL)):
        if silent:
            solid(view, gear_teeth(centre, teeth, radius - 3.2, radius), fill)
        else:
            solid(view, sprocket_teeth(centre, teeth, 2 * radius, 2 * radius + 3.5, wrap.normals[0]), fill)
        hub(view, centre, radius - 5, fill)
    joints = [point for point, _heading in spaced(wrap.loop, 32)]
    links = list(pairwise([*joints, joints[0]]))
    for fill, half in ((PALE_STEEL, links[::2]), (BRONZE, links[1::2])):
        for start, end in half:
            solid(view, _toothed_plate(start, end) if silent else _plate(start, end), fill)
    for joint in joints:
        view.circle(joint, 0.6, None, INK)
    if waves:
        c.line(
            [complex(x / 2 - 36, 21 + 4 * math.sin(x / 2.6) * math.sin(x / 15.3)) for x in range(49)],
            Pen.HEAVY,
            "#c0503c",
        )


def _plate(start: Point, end: Point) -> list[Point]:
    along = direction(end - start)
    waist = polar(1.1, along + 90)
    middle = (start + end) / 2
    return [
        *arc(start, 1.7, along + 60, along + 300),
        middle - waist,
        *arc(end, 1.7, along - 120, along + 120),
        middle + waist,
    ]


def _toothed_plate(start: Point, end: Point) -> list[Point]:
    corners = (-0.25 - 0.05j, -0.1 - 0.26j, 1.1 - 0.26j, 1.25 - 0.05j, 0.95 + 0.6j, 0.5 + 0.1j, 0.05 + 0.6j)
    return [start + (end - start) * corner for corner in corners]


def whole_drive(c: Canvas) -> None:
    """A motor, a reducer and a conveyor's drum."""
    block(c, -6 - 17j, 30 + 2.6j, PALE_STEEL)
    block(c, -27 - 26j, 17 + 3j, STEEL)
    block(c, -27 - 17j, 20 + 15j, BLUE)
    for y in (-21, -17, -13):
        stroke(c, [complex(-33, y), complex(-21, y)])
    block(c, -12 - 17j, 3.5 + 7j, BRONZE)
    housing(c, -5 - 28j, 35 + 2j)
    gear(c, 21 - 13j, 16, 1.25, 180, STEEL)
    gear(c, 5.4 - 13j, 9, 1.25, 20, BLUE)
    conveyor = c.view(-28 + 14j)
    _band(conveyor, Wrap(5, 5, 49), 1.2)
    for x in (0, 49):
        disc(conveyor, x, 5, STEEL)
    for x in (9, 29):
        block(conveyor, x + 10.2j, 11 + 7.5j, PALE_BLUE)
    c.view(21 - 13j).area(Wrap(3, 3, 27j).loop, Pen.HEAVY, None, INK)
    disc(conveyor, 49, 2.2, WHITE)
