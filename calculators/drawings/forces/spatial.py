"""Forces in a gear or worm mesh, in oblique projection with the two members drawn apart.

Space has x to the right, y up and z towards the reader. The driving member always turns about +x.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, convex_hull, direction, unit
from calculators.drawings.model import BLACK, Pen
from calculators.drawings.profiles import Values


@dataclass(frozen=True)
class Vector:
    x: float = 0
    y: float = 0
    z: float = 0

    def __add__(self, other: "Vector") -> "Vector":
        return Vector(self.x + other.x, self.y + other.y, self.z + other.z)

    def __mul__(self, factor: float) -> "Vector":
        return Vector(self.x * factor, self.y * factor, self.z * factor)

    def __neg__(self) -> "Vector":
        return self * -1

    def dot(self, other: "Vector") -> float:
        return self.x * other.x + self.y * other.y + self.z * other.z

    def cross(self, o: "Vector") -> "Vector":
        return Vector(self.y * o.z - self.z * o.y, self.z * o.x - self.x * o.z, self.x * o.y - self.y * o.x)

    @property
    def seen(self) -> Point:
        return complex(self.x - _READER.x * self.z, self.y - _READER.y * self.z)


X, Y, Z = Vector(x=1), Vector(y=1), Vector(z=1)
_READER = Vector(0.42, 0.32, 1)
_ARROW, _SHAFT = 15, 17
_TOOTH_GREY = "#999999"


@dataclass(frozen=True)
class Member:
    """A cylinder or a cone on a shaft. Its axis is X, Y or Z, so it points to the face that the reader sees."""

    centre: Vector
    axis: Vector
    towards_mesh: Vector
    radius: float
    width: float
    flare: float = 0  # how much larger the radius is at the seen face than in the middle
    twist: float = 0  # of a tooth over the width, in degrees; positive for a right hand
    herringbone: bool = False
    teeth: int = 24
    waist: float = 0  # how much larger the radius is at both faces than in the middle

    @property
    def contact(self) -> Vector:
        return self.centre + self.towards_mesh * self.radius

    def radial(self, angle: float) -> Vector:
        turn = math.radians(angle)
        return self.towards_mesh * math.cos(turn) + self.axis.cross(self.towards_mesh) * math.sin(turn)

    def surface(self, along: float, angle: float) -> Vector:
        """`along` runs from −1 at the hidden face to 1 at the seen one."""
        radius = self.radius + along * self.flare + along**2 * self.waist
        return self.centre + self.axis * (along * self.width / 2) + self.radial(angle) * radius

    def moment(self, force: Vector) -> float:
        return self.towards_mesh.cross(force).dot(self.axis)


@dataclass(frozen=True)
class Mesh:
    driver: Member
    driven: Member
    # The keys of each force on the driver and of its reaction on the driven member, and the former's direction.
    forces: dict[tuple[str, str], Vector]


def cylindrical(method: str, v: Values) -> Mesh:
    twist, herringbone = (30 if "beta" in v else 0), v.get("teeth", method) == "herringbone"
    forces = {("Ft1", "Ft2"): Z, ("Fr1", "Fr2"): Y} | ({("Fx1", "Fx2"): -X} if v.get("Fx") else {})
    pinion = Member(Vector(y=39), X, -Y, 17, 22, twist=-twist, herringbone=herringbone, teeth=18)
    wheel = Member(Vector(y=-24), X, Y, 27, 20, twist=twist * 0.6, herringbone=herringbone, teeth=28)
    return Mesh(pinion, wheel, forces)


def bevel(v: Values) -> Mesh:
    twist = {"outward": 40, "inward": -40}.get(v.get("thrust", ""), 0)
    pinion = Member(Vector(34, 38), X, -Y, 16, 17, flare=3.5, twist=twist, teeth=18)
    wheel = Member(Vector(), Y, X, 26, 7, flare=-6, twist=twist * -0.5, teeth=36)
    return Mesh(pinion, wheel, {("Ft1", "Ft2"): Z, ("Fr1", "Fx2"): Y, ("Fx1", "Fr2"): X})


def worm(globoid: bool) -> Mesh:
    driver = Member(Vector(y=-21), X, Y, 13, 44, twist=1500, teeth=2, waist=4 * globoid)
    wheel = Member(Vector(y=40), Z, -Y, 27, 12, twist=4, teeth=40)
    return Mesh(driver, wheel, {("Ft1", "Fx2"): -Z, ("Fr1", "Fr2"): -Y, ("Fx1", "Ft2"): X})


def driven_sense(mesh: Mesh) -> int:
    """+1 if the mesh turns the driven member anticlockwise about its axis."""
    return 1 if sum(mesh.driven.moment(-force) for force in mesh.forces.values()) > 0 else -1


def draw(c: Canvas, mesh: Mesh, symbols: Mapping[str, str]) -> None:
    for number, member, sense in ((1, mesh.driver, 1), (2, mesh.driven, driven_sense(mesh))):
        _body(c, member)
        _rotation(c, member, sense, f"n_{number}")
    for keys, force in mesh.forces.items():
        for member, key, pull in zip((mesh.driver, mesh.driven), keys, (force, -force), strict=True):
            start = member.contact.seen
            c.arrow(start, start + unit(pull.seen) * _ARROW, c.lettering.symbol(symbols[key]))
    for member in (mesh.driver, mesh.driven):
        c.circle(member.contact.seen, 0.8, None, BLACK)


def _body(c: Canvas, member: Member) -> None:
    slices = 10 if member.waist else 1
    rings = [
        [member.surface(2 * ring / slices - 1, angle).seen for angle in range(0, 360, 6)] for ring in range(slices + 1)
    ]
    hulls = [convex_hull(first + second) for first, second in pairwise(rings)]
    face = member.centre + member.axis * (member.width / 2)
    c.line([member.centre.seen, _shaft_end(member, -1).seen])
    # The fills cover the inner half of every stroke, which leaves only the outline of the whole.
    for pen in (Pen.HEAVY, None):
        for hull in hulls:
            c.area(hull, pen)
    steps = 2 + 2 * int(abs(member.twist) / 20)
    for tooth in range(member.teeth):
        line: list[Point] = []
        for step in range(steps + 1):
            along = 2 * step / steps - 1
            angle = 360 * tooth / member.teeth + member.twist * (abs(along) if member.herringbone else along / 2)
            normal = member.radial(angle) + member.axis * (-2 * member.flare / member.width)
            visible = normal.dot(_READER) > 0
            line += [member.surface(along, angle).seen] * visible
            if not visible or step == steps:
                if len(line) > 1:
                    c.line(line, Pen.THIN, _TOOTH_GREY)
                line = []
    c.area(rings[-1])
    c.line([face.seen, _shaft_end(member, 1).seen])


def _shaft_end(member: Member, side: int) -> Vector:
    # Depth is foreshortened, so a shaft along it must be longer to clear the wheel.
    return member.centre + member.axis * (side * (member.width / 2 + _SHAFT * (1.2 if member.axis != Z else 1.8)))


def _rotation(c: Canvas, member: Member, sense: int, symbol: str) -> None:
    centre = _shaft_end(member, 1) + member.axis * -3
    nearest = max(range(0, 360, 10), key=lambda angle: member.radial(angle).dot(_READER))
    points = [(centre + member.radial(nearest + sense * turn) * 6).seen for turn in range(-200, 31, 10)]
    c.curved_arrow(points)
    c.label(
        _shaft_end(member, 1).seen + unit(member.axis.seen) * 2, direction(member.axis.seen), c.lettering.symbol(symbol)
    )
