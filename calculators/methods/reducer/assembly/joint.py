"""The joint of base and cover: its flanges, the lugs beside the bearings, the bolts and the pins."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from calculators.methods.reducer import quantities as q
from calculators.methods.reducer import walls
from calculators.methods.reducer.assembly import fasteners
from calculators.methods.reducer.assembly.casting import Castings
from calculators.methods.reducer.assembly.kit import Kit
from calculators.methods.reducer.assembly.shapes import block, upright
from calculators.methods.reducer.layout import Layout
from calculators.methods.reducer.layout.places import ordered
from calculators.methods.reducer.layout.seats import Opening
from calculators.methods.reducer.model.solids import Pair

SPOT_DEPTH = 1
_BOLT_PITCH = 12  # diameters
_CLEAR_OF_FITTINGS = 44
"""From the middle of an end wall, where the oil window and a lifting eye are, to a bolt."""


class _Lug(NamedTuple):
    x: Pair
    z: Pair

    def distance(self, x: float, z: float) -> float:
        return math.hypot(max(self.x[0] - x, x - self.x[1], 0), max(self.z[0] - z, z - self.z[1], 0))


class Joint:
    """Places in it are (x, z)."""

    def __init__(self, kit: Kit, layout: Layout) -> None:
        self._kit, self._s, self._layout = kit, kit.s, layout
        s = kit.s
        self._big, self._small = (walls.record(s, "housing-bolts", s[d]) for d in (q.d_boss_bolt, q.d_flange_bolt))
        self._ends = (layout.x_walls[0] - s[q.wall], layout.x_walls[1] + s[q.wall])
        self._side = s[q.width] / 2 + s[q.wall]
        self._lugs: list[_Lug] = []
        self._at_bosses: list[Pair] = []
        self._height = max(s[q.flange], s[q.cover_flange]) + 4.0
        for side in (-1, 1):
            self._lay_side([each for each in layout.openings if (each.line.axis, each.side) == ("z", side)], side)
        for opening in layout.openings:
            if opening.line.axis == "x" and not opening.line.centre[0]:
                self._lay_neck(opening)
        self._on_flange: list[Pair] = []
        for place in self._flange_places():
            if self._is_free(place, self._small["spot"] / 2 + 1, 2 * self._small["spot"]):
                self._on_flange.append(place)

    def _seat_clear_of(self, opening: Opening, distance: float) -> None:
        """A lug rises until the spot face on it is clear of the boss."""
        near = distance - self._big["spot"] / 2
        self._height = max(self._height, math.ceil(math.sqrt(max(opening.cap.boss**2 - near**2, 0))))

    def _lay_side(self, row: list[Opening], side: int) -> None:
        s, spot = self._s, self._big["spot"]
        row = sorted(row, key=lambda each: each.line.centre[0])
        reaches = [(each.line.centre[0], walls.boss_bolt_offset(s, each.seat.bore)) for each in row]
        xs = [reaches[0][0] - reaches[0][1], sum(reaches[-1])]
        for (left, right_of_it), (right, left_of_it) in pairwise(reaches):
            first, second = left + right_of_it, right - left_of_it
            xs += [first, second] if second - first >= spot + 4 else [(first + second) / 2] if second >= first else []
        self._at_bosses += [(x, side * (self._side + self._big["axis"])) for x in sorted(xs)]
        for opening in row:
            for x in xs:
                self._seat_clear_of(opening, abs(x - opening.line.centre[0]))
        z = ordered(side * (s[q.width] / 2 + 1), side * (self._side + s[q.K_boss]))
        spans: list[Pair] = []
        for centre, offset in reaches:
            start, end = centre - offset - spot / 2 - 3, centre + offset + spot / 2 + 3
            spans.append((spans.pop()[0] if spans and start - spans[-1][1] < spot else start, end))
        self._lugs += [_Lug(span, z) for span in spans]

    def _lay_neck(self, opening: Opening) -> None:
        offset, edge = walls.boss_bolt_offset(self._s, opening.seat.bore), self._big["spot"] / 2 + 3
        middle, first, last = opening.line.centre[1], opening.face + 3 + edge, self._ends[0] - self._big["axis"]
        xs = (first, last) if last - first >= 2 * edge else ((first + last) / 2,)
        self._at_bosses += [(x, middle + side * offset) for x in xs for side in (-1, 1)]
        self._seat_clear_of(opening, offset)
        self._lugs.append(
            _Lug((opening.face + 3, self._layout.x_walls[0] - 1), (middle - offset - edge, middle + offset + edge))
        )

    def _rows(self) -> tuple[float, float, float]:
        """The x of the bolts on the two end flanges, and the z of those on the side flanges."""
        axis = self._small["axis"]
        return self._ends[0] - axis, self._ends[1] + axis, self._side + axis

    def _flange_places(self) -> Iterator[Pair]:
        (left, right, row), pitch = self._rows(), max(_BOLT_PITCH * self._s[q.d_flange_bolt], 120)
        for z in (-row, row):
            yield from ((right, z), (left, z))
            taken = sorted((left, right, *(x for x, at in self._at_bosses if abs(at - z) < self._big["spot"])))
            for start, end in pairwise(taken):
                count = math.ceil((end - start) / pitch - 0.25)
                yield from ((round(start + (end - start) * each / count), z) for each in range(1, count))
        if all(each.line.axis == "z" for each in self._layout.openings):
            inner = self._s[q.width] / 2 - self._small["spot"] / 2 - 1
            if not self._is_free((left, row), self._small["spot"] / 2 + 1, 0):
                yield from ((left, z) for z in ((-inner, inner) if inner >= self._small["spot"] + 2 else (0,)))
        if 2 * row > 1.7 * pitch:
            third = max(round(row / 3), _CLEAR_OF_FITTINGS)
            yield from ((x, z) for x in (left, right) for z in (-third, third))

    def _is_free(self, place: Pair, from_lugs: float, from_bolts: float) -> bool:
        is_off_lugs = all(lug.distance(*place) >= from_lugs for lug in self._lugs)
        return is_off_lugs and all(math.dist(place, bolt) >= from_bolts for bolt in self._on_flange)

    def _pin_places(self) -> Iterator[Pair]:
        """Near two opposite corners, and at unlike distances from them, so that the cover fits one way only."""
        (left, right, row), pin = self._rows(), self._s[q.d_pin]
        rim: list[Pair] = [(x, z) for z in (-row, row) for x in range(math.ceil(left), math.floor(right), 2)]
        rim += [(x, z) for x in (left, right) for z in range(-math.floor(row), math.floor(row), 2)]
        for corner, further in (((right, row), 0), ((left, -row), 8)):
            from_bolts = (self._small["spot"] + pin) / 2 + 4 + further
            nearest_first = sorted(rim, key=lambda place: (math.dist(place, corner), abs(place[1]) != row))
            yield next((place for place in nearest_first if self._is_free(place, pin, from_bolts)), corner)

    def make(self, castings: Castings) -> None:
        s, kit, width = self._s, self._kit, self._s[q.K_flange]
        across = [lug.x for lug in self._lugs if lug.z[0] * lug.z[1] > 0 and lug.x[1] > self._layout.x_walls[0]]
        x = (
            min(self._ends[0] - width, *(each[0] for each in across)),
            max(self._ends[1] + width, *(each[1] for each in across)),
        )
        z, corner = (-self._side - width, self._side + width), self._small["K"] - self._small["axis"]
        for half, thickness in ((-1, s[q.flange]), (1, s[q.cover_flange])):
            castings.outside[half].append(block("flange", radius=corner, x=x, y=(0, half * thickness), z=z))
            tall = (0, half * (self._height + SPOT_DEPTH))
            castings.outside[half] += [block("lug", radius=8, x=lug.x, y=tall, z=lug.z) for lug in self._lugs]
        seats = (SPOT_DEPTH - s[q.flange], s[q.cover_flange] - SPOT_DEPTH)
        for name, places, span, d in (
            ("boss-bolt", self._at_bosses, (-self._height, self._height), s[q.d_boss_bolt]),
            ("flange-bolt", self._on_flange, seats, s[q.d_flange_bolt]),
        ):
            for i, place in enumerate(places, 1):
                castings.machine(fasteners.through_bolt(kit, f"{name}-{i}", upright(*place), span, d))
        for i, place in enumerate(self._pin_places(), 1):
            through = (-s[q.flange], s[q.cover_flange])
            castings.machine([fasteners.taper_pin(kit, f"pin-{i}", upright(*place), through, s[q.d_pin])])
