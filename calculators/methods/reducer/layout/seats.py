"""Where the bearings sit, and the bores that hold them."""

import math
from typing import NamedTuple

from calculators.engine import Solver
from calculators.methods.elements.bearings.stock import BALL, Bearing
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer import sizing, train, walls
from calculators.methods.reducer.handed import INPUT, INTERMEDIATE
from calculators.methods.reducer.layout.places import Line, ordered, pedestal_faces
from calculators.methods.reducer.model.solids import Pair
from calculators.methods.reducer.walls import SHIM, Cap

LOCK_WASHER = 1.6
CUP_LIP = 6
SHORTEST_SPIGOT = 5
CIRCLIP_ROOM = 5


class Seat(NamedTuple):
    """One support. Its ``side`` is −1 for A and +1 for B."""

    side: int
    bearing: Bearing
    inner: float
    """The face that looks towards the gears."""
    span: Pair
    at: float
    """Where the reaction acts."""
    wide: int
    """The way that its outer ring's wide face looks; 0 for a pair, whose wide faces look apart."""
    bore: float
    wall: float
    floats: bool = False

    @property
    def rings(self) -> Pair:
        """What the inner rings take of the shaft. A tapered one stands back from the outer ring's wide face."""
        back = self.bearing.width - self.bearing.row["B"]
        return self.span[0] + back * (self.wide <= 0), self.span[1] - back * (self.wide >= 0)


class Opening(NamedTuple):
    """A bore through an outer wall, which a cap closes."""

    role: str
    line: Line
    side: int
    seat: Seat
    face: float
    """Of the boss."""
    cap: Cap

    @property
    def has_cup(self) -> bool:
        return bool(self.seat.bore > self.seat.bearing.row["D"])

    @property
    def cap_plane(self) -> float:
        """What the cap's shims lie on."""
        return self.face + self.side * (SHIM + self.cap.thickness) * self.has_cup

    @property
    def outside(self) -> float:
        return self.cap_plane + self.side * (SHIM + self.cap.thickness)


def reaction_offset(bearing: Bearing) -> float:
    """From the outer ring's wide face."""
    row = bearing.row
    if bearing.is_tapered:
        return float(bearing.width / 2 + (row["d"] + row["D"]) * row["e"] / 6)
    slope = 0 if bearing.type == BALL else math.tan(math.radians(row["alpha"]))
    return float(bearing.width / 2 + (row["d"] + row["D"]) * slope / 4)


def nut_height(s: Solver, role: str) -> float:
    """With its washer."""
    return float(LOCK_WASHER + walls.record(s, "slotted-nuts", s[q.SHAFTS[role].d_thread])["H"])


def _single(side: int, bearing: Bearing, inner: float, wall: float, bore: float, floats: bool = False) -> Seat:
    outer = inner + side * bearing.width
    return Seat(
        side, bearing, inner, ordered(inner, outer), outer - side * reaction_offset(bearing), side, bore, wall, floats
    )


def cross_seats(s: Solver, role: str) -> tuple[Seat, Seat]:
    bearing, faces = sizing.bearing_of(s, q.SHAFTS[role].bearing), {side: side * s[q.width] / 2 for side in (-1, 1)}
    if q.pedestal in s and role != INTERMEDIATE:
        faces[-train.end_side(s, role)] = pedestal_faces(s)[role != INPUT]
    free = sizing.floats(s, role)
    a, b = (
        _single(side, bearing, wall + side * s[q.setback], wall, bearing.row["D"], free) for side, wall in faces.items()
    )
    return a, b


def worm_seats(s: Solver) -> tuple[Seat, Seat]:
    own, wall, back = q.SHAFTS[INPUT], s[q.l_worm] / 2, s[q.setback]
    bearing, cup = sizing.bearing_of(s, own.bearing), s.values.get(own.bore.key, s[own.D])
    if own.bearing_floating not in s:
        return _single(-1, bearing, -wall - back, -wall, s[own.D]), _single(1, bearing, wall + back, wall, cup)
    inner, floating = -wall - max(back, CUP_LIP), sizing.bearing_of(s, own.bearing_floating)
    pair = Seat(-1, bearing, inner, (inner - 2 * bearing.width, inner), inner - bearing.width, 0, cup, -wall)
    return pair, _single(1, floating, wall + back, wall, floating.row["D"], floats=True)


def cup_seats(s: Solver, wall: float) -> tuple[Seat, Seat]:
    """A bevel pinion's bearings, back to back. The near one is B."""
    own = q.SHAFTS[INPUT]
    bearing = sizing.bearing_of(s, own.bearing)
    width, offset, front = bearing.width, reaction_offset(bearing), wall - s[q.setback]
    near = Seat(1, bearing, front, (front - width, front), front - width + offset, -1, s[own.bore], wall)
    at = near.at - s[q.l_cup]
    far = Seat(-1, bearing, at + offset, (at + offset - width, at + offset), at, 1, s[own.bore], wall)
    return far, near


def openings_of(s: Solver, role: str, line: Line, seats: tuple[Seat, Seat], x_walls: Pair) -> list[Opening]:
    if line.axis == "z":
        outer = [seat for seat in seats if abs(seat.wall) == s[q.width] / 2 and seat.wall * seat.side > 0]
        faces = [seat.wall + seat.side * s[q.l_boss] for seat in outer]
    else:
        outer = list(seats if train.first_kind(s) == "worm" else seats[:1])
        faces = [_end_face(s, seat, x_walls[seat.side > 0]) for seat in outer]
    return [
        Opening(role, line, seat.side, seat, face, walls.cap_for(s, seat.bore))
        for seat, face in zip(outer, faces, strict=True)
    ]


def _end_face(s: Solver, seat: Seat, wall: float) -> float:
    side, cap = seat.side, walls.cap_for(s, seat.bore)
    held = nut_height(s, INPUT) + 2 if side < 0 and sizing.has_nut(s, INPUT) else CIRCLIP_ROOM * seat.floats
    plane = side * seat.span[side > 0] + held + SHORTEST_SPIGOT
    in_cup = SHIM + cap.thickness if seat.bore > seat.bearing.row["D"] else 0
    # The cap's screws need a boss long enough to hold their threads, outside the oil space.
    return side * math.ceil(max(plane - in_cup, side * wall + s[q.wall] + 5, side * seat.wall + 2 * cap.thread + 8))
