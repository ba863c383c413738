"""Where the axes and the toothed members are, and the cavity round them."""

import math
from typing import Literal, NamedTuple

from calculators.engine import Solver
from calculators.methods.reducer import bodies, handed, train, walls
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.handed import INPUT, INTERMEDIATE, OUTPUT
from calculators.methods.reducer.model.solids import Axis, Pair, Point, point
from calculators.methods.reducer.train import Member

CUP_FROM_WALL = 5
RING_PAST_WALL = {"grease-ring": 2, "splash-ring": 7}


class Line(NamedTuple):
    """A shaft's axis."""

    axis: Axis
    centre: Pair

    def at(self, along: float) -> Point:
        return point(self.axis, along, self.centre)


class Place(NamedTuple):
    """A member on its shaft. Pairs are from and to, along the axis."""

    member: Member
    line: Line
    mesh_at: float
    towards: Point
    """From the axis to the pitch point."""
    rim: Pair
    hub: Pair | None = None
    entry: int = 0
    """The side that the hub is pressed on from."""
    apex: float = 0
    away: int = 0
    """The way from a bevel gear's apex to its teeth."""

    @property
    def extent(self) -> Pair:
        """What it takes of the shaft."""
        return self.hub or self.rim


class Reach(NamedTuple):
    """How far along x a part needs an end wall to stand."""

    x: float
    kind: Literal["gear", "bore", "pinion", "bosses", "pedestal"]
    place: Place | None = None


def ordered(first: float, second: float) -> Pair:
    return (first, second) if first <= second else (second, first)


def bore_of(s: Solver, role: str) -> float:
    """The larger of the shaft's bores in the housing."""
    own = q.SHAFTS[role]
    return float(s[own.bore if own.bore in s else own.D])


def stage_width(s: Solver, stage: int) -> float:
    """What a stage takes of the housing's width, without the gaps at its sides."""
    driving, driven = train.members_of(s)[2 * stage - 2 : 2 * stage]
    if driving.kind != "bevel":
        hubs = [s[each.sizes.l_hub] for each in (driving, driven) if each.sizes.l_hub in s]
        own = (2 * driving.radius, bore_of(s, INPUT)) if driving.kind == "worm" else (driving.row["b"],)
        return math.ceil(max(*own, driven.row["b"], *hubs))
    front, back = bodies.bevel_hub(s, driven)
    round_pinion = max(driving.radius, bore_of(s, INPUT) / 2 + CUP_FROM_WALL - s[q.gap])
    if INTERMEDIATE not in train.roles_of(s):
        return 2 * math.ceil(max(back, round_pinion))
    cone = bodies.cone_of(driven)
    beside = stage_width(s, 2) + s[q.gap]
    return math.ceil(max(back - min(front, cone.inner(cone.tip)[0]), back + round_pinion - beside))


def _stage_middles(s: Solver) -> dict[int, float]:
    if q.w[2] not in s:
        return {1: 0}
    between = s[q.gap] + (s[q.pedestal] + s[q.gap] if q.pedestal in s else 0)
    side = -train.end_side(s, OUTPUT) if q.pedestal in s else train.end_side(s, OUTPUT)
    return {1: side * (s[q.w[2]] + between) / 2, 2: -side * (s[q.w[1]] + between) / 2}


def pedestal_faces(s: Solver) -> Pair:
    """The z of the inner support's face towards the input's end, and of that towards the output's."""
    side = train.end_side(s, OUTPUT)
    first = _stage_middles(s)[1] + side * (s[q.w[1]] / 2 + s[q.gap])
    return first, first + side * s[q.pedestal]


def lines_of(s: Solver) -> dict[str, Line]:
    meshes = train.rows_of(s, handed.meshes)
    lines = {OUTPUT: Line("z", (0, 0))}
    x = 0.0
    if len(meshes) == 2:
        x = -meshes[1]["a_w"]
        lines[INTERMEDIATE] = Line("z", (x, 0))
    first = meshes[0]
    if first["kind"] == "worm":
        lines[INPUT] = Line("x", (train.worm_side(s) * first["a_w"], 0))
    elif first["kind"] == "bevel":
        back = bodies.bevel_hub(s, train.members_of(s)[1])[1]
        apex = _stage_middles(s)[1] + train.bevel_wheel_side(s) * (s[q.w[1]] / 2 - back) if len(meshes) == 2 else 0
        lines[INPUT] = Line("x", (0, apex))
    else:
        lines[INPUT] = Line("z", (x + first["a_w"] if q.pedestal in s else x - first["a_w"], 0))
    return lines


def places_of(s: Solver) -> list[Place]:
    lines, members, middles = lines_of(s), train.members_of(s), _stage_middles(s)
    places = []
    for driving, driven in zip(members[::2], members[1::2], strict=True):
        if driving.kind == "bevel":
            places += _bevel_places(s, driving, driven, lines)
            continue
        if driving.kind == "worm":
            towards: Point = (0, -train.worm_side(s), 0)
        else:
            towards = (math.copysign(1, lines[driven.role].centre[0] - lines[driving.role].centre[0]), 0, 0)
        middle = middles[driving.stage]
        back: Point = (-towards[0], -towards[1], 0)
        places += [_place(s, each, lines[each.role], middle, way) for each, way in ((driving, towards), (driven, back))]
    return places


def _place(s: Solver, member: Member, line: Line, middle: float, towards: Point) -> Place:
    rim = (middle - member.row["b"] / 2, middle + member.row["b"] / 2)
    if train.is_integral(s, member):
        return Place(member, line, middle, towards, rim)
    half = s[member.sizes.l_hub] / 2
    entry = int(math.copysign(1, middle)) if middle else train.end_side(s, member.role)
    return Place(member, line, middle, towards, rim, (middle - half, middle + half), entry)


def _bevel_places(s: Solver, pinion: Member, wheel: Member, lines: dict[str, Line]) -> list[Place]:
    side, x, z = train.bevel_wheel_side(s), lines[wheel.role].centre[0], lines[INPUT].centre[1]
    small, large = bodies.cone_of(pinion), bodies.cone_of(wheel)
    teeth = (x - small.root[0], x - small.inner(small.tip)[0])
    rim = ordered(z + side * large.inner(large.tip)[0], z + side * bodies.bevel_back(s, wheel)[0])
    hub = ordered(*(z + side * each for each in bodies.bevel_hub(s, wheel)))
    return [
        Place(pinion, lines[INPUT], x - wheel.row["d"] / 2, (0, 0, side), teeth, apex=x, away=-1),
        Place(wheel, lines[wheel.role], z + side * pinion.row["d"] / 2, (-1, 0, 0), rim, hub, side, z, side),
    ]


def end_walls(s: Solver, places: list[Place]) -> Pair:
    """The x of the two inner end walls."""
    xs = [reach.x for reach in reaches_of(s, places)]
    return math.floor(min(xs)), math.ceil(max(xs))


def reaches_of(s: Solver, places: list[Place]) -> list[Reach]:
    found = []
    for place in places:
        if place.line.axis == "z":
            radius = max(place.member.radius, bore_of(s, place.member.role) / 2)
            xs = (place.line.centre[0] + way * (radius + s[q.gap]) for way in (-1, 1))
            found += [Reach(x, "gear" if radius == place.member.radius else "bore", place) for x in xs]
        elif place.away:
            ring = RING_PAST_WALL["grease-ring"] if s[q.bearing_lubricant] == "grease" else 0
            found.append(Reach(place.rim[0] - s[q.gap] - ring, "pinion", place))
    if q.l_worm in s:
        found += [Reach(way * s[q.l_worm] / 2, "bosses") for way in (-1, 1)]
    if q.pedestal in s:
        found.append(Reach(walls.pedestal_reach(s) + s[q.gap], "pedestal"))
    return found
