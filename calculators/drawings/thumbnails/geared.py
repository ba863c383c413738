"""Home-page pictures of the gear and worm drives."""

import math

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, Via, flipped, mapped, polar, rectangle
from calculators.drawings.model import WHITE, Pen
from calculators.drawings.profiles import WormThread, gear_teeth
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
    solid,
    stroke,
)

_MODULE = 1.5


def cylindrical(c: Canvas, lean: float = 0, herringbone: bool = False, enclosed: bool = True) -> None:
    """End on, and from the side where the teeth show. `lean` is a tooth's rise over the width."""
    wheel = -15 - 8j
    pinion = wheel + polar(_MODULE * 17, 70)
    if enclosed:
        housing(c, -37 - 28.5j, 37 + 28.5j)
    gear(c, wheel, 22, _MODULE, 70, STEEL)
    gear(c, pinion, 12, _MODULE, 250 + 15, BLUE)
    width = 14 if enclosed else 10
    for centre, radius, hand, fill in ((wheel, 17.5, -1, STEEL), (pinion, 9.5, 1, BLUE)):
        middle = complex(21 if enclosed else 16, centre.imag)
        block(c, middle + 5 * (not enclosed), 25 + 3.6j, PALE_STEEL)
        for x in () if enclosed else (9, 15):
            block(c, middle + x, 3 + 7j, BRONZE)
        block(c, middle, complex(width, 2 * radius), fill)
        for angle in range(-60, 61, 20 if radius > 12 else 30):
            rises = (0.5, -0.5, 0.5) if herringbone else (-0.5, 0, 0.5)
            heights = [radius * math.sin(math.radians(angle) + hand * lean * rise / radius) for rise in rises]
            stroke(c, [middle + complex(x * width / 2, y) for x, y in zip((-1, 0, 1), heights, strict=True)])


def bevel(c: Canvas, spiral: bool = False, enclosed: bool = True) -> None:
    apex = -6 + 5j
    if enclosed:
        housing(c, -37 - 28.5j, 37 + 28.5j)
    for turn, pitch, length, fill in ((-1j, 15 + 26j, 30, STEEL), (1 + 0j, 26 + 15j, 40, BLUE)):
        view = c.view(apex)
        back = pitch + pitch / abs(pitch) * -4j
        block(view, turn * (back.real + length) / 2, turn * complex(length - back.real, 5), PALE_STEEL)
        if not enclosed:
            block(view, turn * (length - 4.5), turn * (4 + 10j), BRONZE)
        half = [0.6 * pitch, pitch, back]
        solid(view, [turn * point for point in half + flipped(half[::-1])], fill)
        stroke(view, [turn * pitch, turn * pitch.conjugate()])
        for angle in range(-60, 61, 15 if fill == STEEL else 24):
            bends = (0, 3, 17) if spiral else (0, 0, 0)
            start, middle, end = (
                share * complex(pitch.real, pitch.imag * math.sin(math.radians(angle + bend)))
                for share, bend in zip((0.6, 0.8, 1), bends, strict=True)
            )
            stroke(view, mapped([start, Via(middle), end], turn.__mul__))


def planetary(c: Canvas) -> None:
    module, sun, planet = 1.35, 12, 12
    ring = sun + 2 * planet
    disc(c, 0, 28.5, STEEL)
    solid(c, gear_teeth(0, ring, (ring / 2 - 0.9) * module, (ring / 2 + 1.15) * module, 90), WHITE)
    centres = [polar(module * (sun + planet) / 2, angle) for angle in (90, 210, 330)]
    gear(c, 0, sun, module, 90 + 180 / sun, BLUE)
    for centre in centres:
        gear(c, centre, planet, module, 90, BRONZE)
    for centre in centres:
        arm = [complex(x, y) * centre / abs(centre) for x, y in ((0, -1.4), (16, -1.4), (16, 1.4), (0, 1.4))]
        solid(c, arm, PALE_STEEL)
        disc(c, centre, 2.4, WHITE)
    disc(c, 0, 3, WHITE)


def worm(c: Canvas, globoid: bool = False) -> None:
    teeth, axis = 24, -17.5j
    diameter = 8 * _MODULE
    pitch, bend = math.pi * _MODULE, teeth * _MODULE / 2 * globoid
    thread = WormThread(pitch, 1 + globoid, diameter / 2, 1.4, -1.7, pitch * (5 if globoid else 6.4), bend)
    gear(c, axis + (diameter + teeth * _MODULE) * 0.5j, teeth, _MODULE, 270 + 180 / teeth, BRONZE)
    block(c, axis, 60 + 5j, PALE_STEEL)
    solid(c.view(axis), thread.outline, BLUE)
    for crest in thread.crests:
        c.view(axis).line(crest, Pen.THIN, INK)


def shifted_worm(c: Canvas) -> None:
    """With the sign of a shifted profile."""
    worm(c.view(-5))
    head = [3.2j, 2.6 + 0j, 0.9 + 0j]
    half = [point + 3.5j for point in head]
    right = half + flipped(half[::-1])
    solid(c.view(28 + 12j), right + [-point.conjugate() for point in reversed(right)], PALE_BLUE)


def worm_under_varying_load(c: Canvas) -> None:
    worm(c.view(-7))
    for step, height in enumerate((17, 11, 6)):
        corner = complex(19 + 5.5 * step, 6)
        solid(c, rectangle(corner, corner + complex(5.5, height)), PALE_BLUE)


def worn_worm(c: Canvas) -> None:
    worm(c.view(-7))
    plot = c.view(19 + 6j)
    stroke(plot, [18j, 0, 18])
    plot.line([1.5 + 2j, Via(11 + 6j), 17 + 16j], Pen.HEAVY, "#c0503c")


def double_rim_worm(c: Canvas) -> None:
    """Across the worm: the wheel's two rims stand on either side of it."""
    centre: Point = -17j
    block(c, 12j, 46 + 5j, PALE_STEEL)
    block(c, 12j, 12 + 17j, STEEL)
    for side in (1, -1):
        rim = [3.5 - 6j, 11.5 - 13j, 13.5 - 13j, 13.5 + 28j, 3.5 + 28j]
        solid(c, [complex(side * point.real, point.imag) for point in rim], BRONZE)
        for y in range(-2, 28, 4):
            stroke(c, [complex(side * 3.5, y + side), complex(side * 13.5, y - side)])
    disc(c, centre, 11.5, BLUE)
    disc(c, centre, 7.5, PALE_BLUE)
    disc(c, centre, 2.6, WHITE)
