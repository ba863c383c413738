"""The layout: every place and length in the reducer, as it follows from the sizes on the sheet."""

import math
from typing import NamedTuple

from calculators.engine import Solver
from calculators.engine.once import once
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer import train
from calculators.methods.reducer.layout import forces, seats
from calculators.methods.reducer.layout.forces import Force
from calculators.methods.reducer.layout.places import Line, Place, end_walls, places_of
from calculators.methods.reducer.layout.seats import Opening, Seat
from calculators.methods.reducer.layout.stack import Ring, Stack
from calculators.methods.reducer.model import Step
from calculators.methods.reducer.model.solids import Pair

_PAST_SCREWS = 5


class Unit(NamedTuple):
    """A shaft with all that is on it."""

    role: str
    line: Line
    spin: int
    places: list[Place]
    seats: tuple[Seat, Seat]
    steps: tuple[Step, ...]
    rings: list[Ring]
    forces: list[Force]
    """Of its members in their order, then of its end."""

    @property
    def end(self) -> Step | None:
        return next((step for step in self.steps if step.kind == "end"), None)

    def step_at(self, along: float) -> Step:
        return next((step for step in self.steps if along < step.end), self.steps[-1])


class Layout(NamedTuple):
    units: dict[str, Unit]
    places: list[Place]
    openings: list[Opening]
    x_walls: Pair


@once
def layout_of(s: Solver) -> Layout:
    places, spins = places_of(s), train.spins(s)
    x_walls = end_walls(s, places)
    lines = {place.member.role: place.line for place in places}
    supports = {role: _seats(s, role, x_walls) for role in lines}
    openings = [each for role in lines for each in seats.openings_of(s, role, lines[role], supports[role], x_walls)]
    units = {}
    for role, line in lines.items():
        own = [place for place in places if place.member.role == role]
        stack = Stack(s, role, own, supports[role], _end_shoulder(s, role, line, openings, x_walls))
        loads = [forces.mesh_force(s, place, spins[role]) for place in own]
        loads += [forces.end_force(s, role, line, step, spins[role]) for step in stack.steps if step.kind == "end"]
        units[role] = Unit(role, line, spins[role], own, supports[role], stack.steps, stack.rings, loads)
    return Layout(units, places, openings, x_walls)


def _seats(s: Solver, role: str, x_walls: Pair) -> tuple[Seat, Seat]:
    if not train.lies_along(s, role):
        return seats.cross_seats(s, role)
    return seats.worm_seats(s) if train.first_kind(s) == "worm" else seats.cup_seats(s, x_walls[0])


def _end_shoulder(s: Solver, role: str, line: Line, openings: list[Opening], x_walls: Pair) -> float:
    """Whatever sits on the end clears every cap on its side, and the flanges and feet, even if it overhangs its hub."""
    side, end = train.end_side(s, role), train.end_of(s, role)
    if end is None:
        return 0
    caps = [
        side * each.outside + each.cap.head for each in openings if (each.line.axis, each.side) == (line.axis, side)
    ]
    inside = s[q.width] / 2 + s[q.K_foot] if line.axis == "z" else -x_walls[0] + s[q.K_flange]
    overhang = max(end.get("width", 0) - s[q.SHAFTS[role].l_end], 0) / 2
    start = s[q.width] / 2 % 1 if line.axis == "z" else 0  # Whole millimetres from the wall.
    return float(side * (math.ceil(max(*caps, inside + s[q.wall]) + _PAST_SCREWS + overhang - start) + start))
