"""Outlines of teeth, threads, rims and belts, which the schemes, the thumbnails and the part drawings share."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from calculators.drawings.geometry import Point, Via, arc, direction, flipped, leg, mapped, polar, unit

Values = Mapping[str, Any]

_FLANK = math.tan(math.radians(20))
_MOST_THREADS = 100  # more could not be told apart on paper


def gear_teeth(centre: Point, teeth: int, root: float, tip: float, phase: float = 0) -> list[Point]:
    """A toothed outline between two radii, with a tooth pointing at `phase`. For a picture, not for cutting."""
    pitch, middle = 360 / teeth, root + 0.56 * (tip - root)
    tooth = ((root, -0.33), (middle, -0.25), (tip, -0.12), (tip, 0.12), (middle, 0.25), (root, 0.33))
    return [centre + polar(r, phase + pitch * (number + share)) for number in range(teeth) for r, share in tooth]


def sprocket_teeth(centre: Point, teeth: int, diameter: float, tip_diameter: float, phase: float = 0) -> list[Point]:
    """A sprocket's outline with a roller seat at `phase`."""
    step = 360 / teeth
    seat = 0.3 * diameter * math.sin(math.pi / teeth)
    points: list[Point] = []
    for number in range(teeth):
        angle = phase + number * step
        points += arc(centre + polar(diameter / 2, angle), seat, angle + 245, angle + 115)
        points += [centre + polar(tip_diameter / 2, angle + share * step) for share in (0.44, 0.56)]
    return points


def thread(length: float, pitch: float, tip: float, root: float, shift: float = 0) -> list[Point]:
    """A worm's axial profile along x, centred on 0. Heights are from the pitch line, so `root` is negative."""
    reach = math.ceil(length / pitch / 2) + 1
    at_tip, at_root = (min(max(pitch / 4 - height * _FLANK, 0.02 * pitch), 0.48 * pitch) for height in (tip, root))
    tooth = (complex(-at_root, root), complex(-at_tip, tip), complex(at_tip, tip), complex(at_root, root))
    points = [point + number * pitch + shift for number in range(-reach, reach + 1) for point in tooth]

    def cut(x: float) -> Point:
        after = next(index for index, point in enumerate(points) if point.real >= x)
        start, run = points[after - 1], points[after] - points[after - 1]
        return start + run * (x - start.real) / run.real

    return [cut(-length / 2), *(point for point in points if abs(point.real) < length / 2), cut(length / 2)]


@dataclass(frozen=True)
class WormThread:
    """A right-hand worm on the x axis. A globoid one is bent round its wheel, of radius `bend`."""

    pitch: float
    starts: int
    radius: float
    tip: float  # heights from the pitch line
    root: float
    length: float  # along the pitch line
    bend: float = 0

    @classmethod
    def of(cls, v: Values, globoid: bool = False) -> "WormThread":
        radius, bend = v["d1"] / 2, v["d2"] / 2 * globoid
        length = v["d2"] * math.asin(min(v["bf1"] / (v["d2"] + v["d1"] - v["df1"]), 0.9)) if globoid else v["b1"]
        pitch = max(math.pi * v["m"], length / _MOST_THREADS)
        return cls(pitch, v["z1"], radius, v["da1"] / 2 - radius, v["df1"] / 2 - radius, length, bend)

    def bent(self, point: Point) -> Point:
        """Where a point lies that is so far along the pitch line and so high above it."""
        if not self.bend:
            return point + self.radius * 1j
        return (self.radius + self.bend) * 1j + polar(self.bend - point.imag, math.degrees(point.real / self.bend) - 90)

    def level(self, height: float) -> list[Point]:
        """The upper line at one height, from left to right."""
        left, middle, right = (self.bent(complex(side * self.length / 2, height)) for side in (-1, 0, 1))
        return [left, Via(middle), right]

    def profile(self, shift: float = 0) -> list[Point]:
        return mapped(thread(self.length, self.pitch, self.tip, self.root, shift), self.bent)

    @property
    def outline(self) -> list[Point]:
        left, _middle, right = self.level(self.root)
        top, bottom = ([left, *self.profile(shift), right] for shift in (0, self.starts % 2 * self.pitch / 2))
        return top + flipped(reversed(bottom))

    @property
    def crests(self) -> list[list[Point]]:
        """The edges of the crests as they are seen from the side."""
        half_lead = self.starts * self.pitch / 2
        return [
            [self.bent(point), self.bent(point + half_lead).conjugate()]
            for point in thread(self.length, self.pitch, self.tip, self.root)[1:-1]
            if point.imag == self.tip and abs(point.real + half_lead) < self.length / 2
        ]


@dataclass(frozen=True)
class WormWheelRim:
    """The axial section of a worm wheel's teeth above its axis, which is the x axis. The worm lies above."""

    centre_distance: float
    tip_diameter: float
    root_diameter: float
    outer_diameter: float
    width: float

    @classmethod
    def of(cls, v: Values) -> "WormWheelRim":
        # Without its shift, a wheel calculated as printed meets the worm on the pitch circles instead of at a_w.
        return cls((v["da2"] + v["df1"] + v["df2"] + v["da1"]) / 4, v["da2"], v["df2"], v["daM2"], v["b2"])

    def throat(self, diameter: float) -> list[Point]:
        """The arc about the worm that touches `diameter`, as far as the rim's faces or its outer cylinder."""
        radius = self.centre_distance - diameter / 2
        at_outer = leg(radius, max(self.centre_distance - self.outer_diameter / 2, 0))
        x = min(self.width / 2, at_outer)
        end = complex(x, self.centre_distance - leg(radius, x))
        return [-end.conjugate(), Via(0, diameter / 2), end]

    def _across(self, diameter: float) -> list[Point]:
        throat = self.throat(diameter)
        face = complex(self.width / 2, throat[-1].imag)
        return [-face.conjugate(), *throat, face]

    @property
    def root(self) -> list[Point]:
        """From the left face to the right one; so is `tip`."""
        return self._across(self.root_diameter)

    @property
    def tip(self) -> list[Point]:
        return self._across(self.tip_diameter)

    @property
    def tooth(self) -> list[Point]:
        return self.root + self.tip[::-1]


@dataclass(frozen=True)
class BevelRim:
    """The axial section of a bevel gear's tooth. The apex is at 0 and the gear lies along the positive x axis."""

    pitch: Point
    tip: Point
    root: Point
    inner_share: float  # of the outer cone distance

    @classmethod
    def of(cls, v: Values, member: int) -> "BevelRim":
        pitch = polar(v[f"de{member}"] / 2 / math.sin(math.radians(v[f"delta{member}"])), v[f"delta{member}"])
        outwards = unit(pitch) * 1j
        tip = complex((pitch + outwards * v[f"hae{member}"]).real, v[f"dae{member}"] / 2)
        return cls(pitch, tip, pitch - outwards * v[f"hfe{member}"], max(1 - v["b"] / abs(pitch), 0.05))

    @property
    def inwards(self) -> Point:
        """Down the back cone."""
        return unit(self.pitch) * -1j

    @property
    def tooth(self) -> list[Point]:
        return [self.root * self.inner_share, self.tip * self.inner_share, self.tip, self.root]

    def down_to(self, start: Point, depth: float, least_radius: float) -> Point:
        """So far down the cone from `start`, but no nearer to the axis than `least_radius`."""
        return start + self.inwards * max(min(depth, (start.imag - least_radius) / -self.inwards.imag), 0)


@dataclass(frozen=True)
class Wrap:
    """A belt or chain round two circles: the first at the origin, the second at `far`."""

    near_radius: float
    far_radius: float
    far: Point

    @property
    def normals(self) -> tuple[float, float]:
        """The directions from a centre to where the upper and the lower span touch."""
        sine = max(min((self.far_radius - self.near_radius) / abs(self.far), 0.99), -0.99)
        lean = 90 + math.degrees(math.asin(sine))
        return direction(self.far) + lean, direction(self.far) - lean

    def span(self, upper: bool) -> tuple[Point, Point]:
        normal = self.normals[0 if upper else 1]
        return polar(self.near_radius, normal), self.far + polar(self.far_radius, normal)

    @property
    def loop(self) -> list[Point]:
        upper, lower = self.normals
        return arc(0, self.near_radius, upper, lower + 360) + arc(self.far, self.far_radius, lower, upper)


def tooth_marks(width: float, spacing: float, slope: float, herringbone: bool = False) -> list[list[Point]]:
    """The three thin lines of GOST 2.402 that show, in a side view about 0, which way the teeth run.

    With the axis level, a right-hand tooth falls to the right: its `slope` is negative.
    """
    end = complex(1, math.tan(math.radians(slope))) * width / 2
    rise = end.imag * 0.5j
    mark = [rise - end.real, -rise, rise + end.real] if herringbone else [-end, end]
    return [[point + row * spacing * 1j for point in mark] for row in (-1, 0, 1)]
