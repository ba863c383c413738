"""A shaft from end to end: its steps, and the rings and nuts that hold its parts in their places."""

import math
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

from calculators.engine import Solver
from calculators.methods.elements.bearings.stock import Bearing
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer import sizing, train, walls
from calculators.methods.reducer.handed import INPUT
from calculators.methods.reducer.layout.places import RING_PAST_WALL, Place, ordered
from calculators.methods.reducer.layout.seats import CIRCLIP_ROOM, LOCK_WASHER, Seat, nut_height
from calculators.methods.reducer.model import Step
from calculators.methods.reducer.model.solids import Pair

HUB_PAST_SEAT = 2
CIRCLIP = 1.7
_COLLAR, _SHORT_COLLAR = 8, 4
_FILLETS = (0.4, 0.6, 0.8, 1, 1.2, 1.6, 2, 2.5, 3)
LEAST_FILLET = 0.02
"""Of the diameter. The tables of stress raisers begin here."""
_SURFACES = {"journal": ("k6", 0.8), "seal": ("h10", 0.32), "seat": ("", 1.6), "end": ("", 1.6), "thread": ("6g", 3.2)}


class Ring(NamedTuple):
    """A small part on the shaft. ``role`` is the model's."""

    role: Any
    span: Pair
    seat: Seat


def ring_at(s: Solver, role: str) -> str:
    """What stands between a bearing of this shaft and the gears."""
    if role == INPUT and s.values.get(q.worm_place.key) == "below":
        own = q.SHAFTS[INPUT]
        is_above_oil = train.members_of(s)[0].row["df"] / 2 < (s[own.d_journal] + s[own.D]) / 4
        return "splash-ring" if is_above_oil else ""
    return "grease-ring" if s[q.bearing_lubricant] == "grease" else ""


def bearing_fillet(bearing: Bearing) -> float:
    """GOST 27365 lists a ring's least chamfer, and the other catalogues its nominal one."""
    most = bearing.row["r"] * (0.8 if bearing.type in ("tapered", "tapered-steep") else 0.65)
    return max(_fillet_under(most), _fillet_over(LEAST_FILLET * bearing.row["d"]))


def hub_fillet(d: float) -> float:
    return max(1, _fillet_over(0.025 * d))


def _fillet_under(limit: float) -> float:
    return max((radius for radius in _FILLETS if radius <= limit + 1e-9), default=_FILLETS[0])


def _fillet_over(limit: float) -> float:
    return min((radius for radius in _FILLETS if radius >= limit - 1e-9), default=_FILLETS[-1])


class Stack:
    """``reach`` is where the end's shoulder is, for a shaft that has an end."""

    def __init__(self, s: Solver, role: str, places: list[Place], seats: tuple[Seat, Seat], reach: float) -> None:
        self._s, self._role, self._own, self._reach = s, role, q.SHAFTS[role], reach
        self._steps: list[Step] = []
        self.rings: list[Ring] = []
        places = sorted(places, key=lambda place: place.mesh_at)
        for place in places:
            self._under(place)
        if places[0].away and not places[0].hub:
            self._overhung(places[0], *seats)
        else:
            if len(places) == 2:
                self._between(*places)
            for seat, place in zip(seats, (places[0], places[-1]), strict=True):
                self._outwards(seat, self._towards_bearing(place, seat))
        self.steps = self._finished(seats)

    def _add(self, kind: Any, first: float, second: float, d: float, **more: Any) -> None:
        if abs(first - second) > 1e-6:
            field, roughness = _SURFACES.get(kind, ("", 6.3))
            self._steps.append(
                Step(kind, *ordered(first, second), d, **{"field": field, "roughness": roughness, **more})
            )

    def _under(self, place: Place) -> None:
        if place.hub:
            collar, free = place.hub[:: place.entry]
            self._add("seat", collar, free - place.entry * HUB_PAST_SEAT, self._s[self._own.d_seat])
        else:
            row = place.member.row
            mean = row["d"] / row["de"] if place.away else 1
            self._add("teeth", *place.rim, row["da"] * mean, root=row["df"] * mean, roughness=3.2)

    def _neck(self, place: Place) -> float:
        """Beside teeth that are cut on the shaft, the cutter needs room to run out."""
        return math.floor(place.member.row["df"] - 0.5 * place.member.mesh["m"])

    def _between(self, first: Place, second: Place) -> None:
        start, end, collar = first.extent[1], second.extent[0], self._s[self._own.d_collar]
        if first.hub and second.hub:
            self._add("collar", start, end, collar)
            return
        hub, teeth, way, pinion = (start, end, 1, second) if first.hub else (end, start, -1, first)
        if self._neck(pinion) >= collar:
            self._add("collar", start, end, collar)
            return
        # Over a long gap the shaft stays as thick as the seat, and thins only beside the teeth.
        collar_end = hub + way * min(_COLLAR, (end - start) / 2)
        is_long = end - start > 4 * _COLLAR and self._neck(pinion) < self._s[self._own.d_seat]
        neck = teeth - way * (self._s[q.gap] if is_long else abs(teeth - collar_end))
        self._add("collar", hub, collar_end, collar)
        self._add("shoulder", collar_end, neck, self._s[self._own.d_seat])
        self._add("neck", neck, teeth, self._neck(pinion))

    def _ring(self, seat: Seat, side: int) -> float:
        """Put in the ring that the bearing needs, if any, and give the plane that is then left to abut."""
        face = seat.rings[side < 0]
        if not (role := ring_at(self._s, self._role)):
            return face
        plane = seat.wall - side * RING_PAST_WALL[role]
        self.rings.append(Ring(role, ordered(face, plane), seat))
        return plane

    def _towards_bearing(self, place: Place, seat: Seat) -> float:
        """The steps from a member to the nearer journal, and where that journal begins."""
        side, shoulder = seat.side, self._s[self._own.d_shoulder]
        start, plane = place.extent[side > 0], self._ring(seat, seat.side)
        room = (plane - start) * side
        if place.hub and place.entry == side:
            self.rings.append(Ring("spacer", ordered(start, plane), seat))
            return start - side * HUB_PAST_SEAT
        if place.hub:
            has_ring = plane != seat.rings[side < 0]
            collar = room if has_ring and room < 2 * _COLLAR else min(_COLLAR, room - min(_SHORT_COLLAR, room / 2))
            self._add("collar", start, start + side * collar, self._s[self._own.d_collar])
            start += side * collar
        elif self._neck(place) < shoulder:
            neck = self._neck_length(place, room)
            self._add("neck", start, start + side * neck, self._neck(place))
            start += side * neck
        self._add("shoulder", start, plane, shoulder)
        return plane

    def _neck_length(self, place: Place, room: float) -> float:
        """A pinion's neck ends once it is past its wheel. A worm's wheel reaches along all of it."""
        whole = room - min(_SHORT_COLLAR, room / 2)
        return whole if place.member.kind == "worm" else min(whole, self._s[q.gap] + 2)

    def _outwards(self, seat: Seat, start: float) -> None:
        """From where the journal begins to the shaft's very end."""
        s, side, d = self._s, seat.side, self._s[self._own.d_journal]
        outer = seat.rings[side > 0]
        if side != train.end_side(s, self._role):
            if seat.floats and sizing.has_nut(s, self._role):
                self._add("journal", start, outer, d)
                self._add("groove", outer, outer + side * CIRCLIP, d - 2.5)
                self._add("shoulder", outer + side * CIRCLIP, outer + side * CIRCLIP_ROOM, d)
                self.rings.append(Ring("circlip", ordered(outer, outer + side * CIRCLIP), seat))
            else:
                self._add("journal", start, seat.span[side > 0], d)
        elif sizing.has_nut(s, self._role):
            self._nut(seat, start)
        else:
            self._add("journal", start, seat.span[side > 0], d)
            self._end(seat.span[side > 0], side, d)

    def _nut(self, seat: Seat, start: float, **surface: Any) -> None:
        """The journal stops short of the ring's face, so that the nut bears on the ring and not on the shaft."""
        s, own, face = self._s, self._own, seat.rings[0]
        thread, past_nut = s[own.d_thread], face - nut_height(s, self._role)
        pitch = walls.record(s, "slotted-nuts", thread)["pitch"]
        self._add("journal", start, face + HUB_PAST_SEAT, s[own.d_journal], **surface)
        self._add("thread", face + HUB_PAST_SEAT, past_nut - 1.4, thread, root=thread - 1.1 * pitch, pitch=pitch)
        self.rings += [
            Ring("lock-washer", (face - LOCK_WASHER, face), seat),
            Ring("locknut", (past_nut, face - LOCK_WASHER), seat),
        ]
        self._end(past_nut - 1.4, -1, s[own.d_seal])

    def _end(self, start: float, side: int, track: float) -> None:
        self._add("seal", start, self._reach, track)
        self._add("end", self._reach, self._reach + side * self._s[self._own.l_end], self._s[self._own.d_end])

    def _overhung(self, pinion: Place, far: Seat, near: Seat) -> None:
        """The far bearing slides on its journal as the nut sets the play, so the near one passes over it freely."""
        s, back, plane = self._s, pinion.rim[0], self._ring(near, -1)
        shoulder, d = s[self._own.d_shoulder], s[self._own.d_journal]
        if (neck := self._neck(pinion)) < shoulder:
            middle = back - min(_SHORT_COLLAR, (back - plane) / 2)
            self._add("neck", middle, back, neck)
            back = middle
        self._add("shoulder", plane, back, shoulder)
        self._add("journal", near.span[0], plane, d)
        self._add("neck", far.span[1], near.span[0], d - 1)
        self._nut(far, far.span[1], field="h6")

    def _finished(self, seats: tuple[Seat, Seat]) -> tuple[Step, ...]:
        steps = sorted(self._steps, key=lambda step: step.start)
        fillets = [self._fillet(*pair, seats) for pair in pairwise(steps)]
        return tuple(replace(step, fillet=fillet) for step, fillet in zip(steps, (*fillets, 0), strict=True))

    def _fillet(self, first: Step, second: Step, seats: tuple[Seat, Seat]) -> float:
        thin, thick = sorted((first, second), key=lambda step: step.root or step.d)
        height = ((thick.root or thick.d) - thin.d) / 2
        if height < _FILLETS[0] or thin.root or thin.kind == "groove":
            return 0
        if thin.kind == "journal":
            nearest = min(seats, key=lambda seat: abs(sum(seat.span) / 2 - first.end))
            usual = min(bearing_fillet(nearest.bearing), HUB_PAST_SEAT if thick.kind == "seat" else math.inf)
        else:
            usual = hub_fillet(thin.d) * (2 if thin.kind in ("neck", "shoulder") else 1)
        return _fillet_under(min(usual, height, (thin.end - thin.start) / 2))
