"""The forces on a shaft with their true directions, in the model's axes and in those of the shaft's calculation."""

import math
from typing import Any, NamedTuple

from calculators.engine import Solver
from calculators.methods.reducer import couplings, train
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.handed import INPUT, OUTPUT
from calculators.methods.reducer.layout.places import Line, Place
from calculators.methods.reducer.model import Step
from calculators.methods.reducer.model.solids import Point, point


class Force(NamedTuple):
    along: float
    at: Point
    vector: Point
    row: dict[str, Any]
    """As `shaft` takes it, but for its z."""


def _sum(*terms: tuple[float, Point]) -> Point:
    x, y, z = (sum(factor * vector[i] for factor, vector in terms) for i in range(3))
    return x, y, z


def _cross(a: Point, b: Point) -> Point:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def _angle(line: Line, way: Point) -> float:
    """From the shaft's own x towards y. For a shaft along the model's x, its own x is the model's −z."""
    return round(math.degrees(math.atan2(way[1], way[0] if line.axis == "z" else -way[2])), 6) % 360


def _mesh(line: Line, along: float, towards: Point, spin: int, drives: bool, row: dict[str, Any]) -> Force:
    """``row`` has the type, d, Ft, Fr and the signed Fa."""
    axis = point(line.axis, 1, (0, 0))
    tangential = (-spin if drives else spin) * row["Ft"]
    vector = _sum((tangential, _cross(axis, towards)), (-row["Fr"], towards), (row["Fa"], axis))
    at = _sum((1, line.at(along)), (row["d"] / 2, towards))
    return Force(along, at, vector, {"torque": "out" if drives else "in", "angle": _angle(line, towards), **row})


def mesh_force(s: Solver, place: Place, spin: int) -> Force:
    member, data = place.member, place.member.row
    row = {"type": "cylindrical", "m": member.mesh["m"], **{key: data[key] for key in ("d", "Ft", "Fr")}}
    if place.away:
        row |= {"type": "bevel", "Fa": place.away * data["Fa"]}
        if "Fr_rev" in data and s.values.get("reversing"):
            row |= {"Fr_rev": data["Fr_rev"], "Fa_rev": place.away * data["Fa_rev"]}
    else:
        row["Fa"] = (1 if member.drives else -1) * train.hand_of(s, member) * spin * data["Fa"] + 0.0
    if member.kind == "worm":
        row["type"] = "worm" if member.drives else "worm-wheel"
    return _mesh(place.line, place.mesh_at, place.towards, spin, member.drives, row)


def end_force(s: Solver, role: str, line: Line, end: Step, spin: int) -> Force:
    end = couplings.under_hub(s, role, end)
    data, along, drives = train.end_of(s, role), (end.start + end.end) / 2, role == OUTPUT
    assert data is not None
    torque = "out" if drives else "in"
    if data["carries"] == "coupling":
        half = couplings.half_on(s, role)
        row = {"type": "coupling", "torque": torque, **({"F": half.force} if half else {})}
        return Force(along, line.at(along), (0, 0, 0), row)
    # Level and away from the reducer; from a worm or a bevel pinion, to the side that the output end leaves free.
    level: Point = (0, 0, -train.end_side(s, OUTPUT)) if line.axis == "x" else (-1 if role == INPUT else 1, 0, 0)
    turned = math.radians(s[q.angle[role]])
    towards = _sum((math.cos(turned), level), (math.sin(turned), (0, 1, 0)))
    if data["carries"] != "gear":
        row = {"type": "force", "torque": torque, "F": data["F"], "angle": _angle(line, towards)}
        return Force(along, line.at(along), _sum((data["F"], towards)), row)
    # An open bevel gear has its apex beyond the end. An open helical pinion is right-handed, and its wheel is not.
    way = -train.end_side(s, role) if data.get("bevel") else spin
    row = {"type": "bevel" if data.get("bevel") else "cylindrical", "Fa": way * data["Fa"] + 0.0}
    return _mesh(line, along, towards, spin, drives, row | {key: data[key] for key in ("d", "Ft", "Fr")})
