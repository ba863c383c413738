"""The base and the cover: their walls, bosses, ribs and feet, and a coaxial reducer's inner support."""

import math

from calculators.engine import Solver, _
from calculators.methods.reducer import lubrication, train, walls
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.assembly import caps, fasteners, fittings
from calculators.methods.reducer.assembly.casting import Castings, Circle, arch, outermost
from calculators.methods.reducer.assembly.joint import SPOT_DEPTH, Joint
from calculators.methods.reducer.assembly.kit import IRON, Kit
from calculators.methods.reducer.assembly.rings import lip_bore
from calculators.methods.reducer.assembly.shapes import block, hole, tube, upright
from calculators.methods.reducer.assembly.weighing import cast_volume
from calculators.methods.reducer.cooling import cooling_ribs
from calculators.methods.reducer.handed import INPUT, OUTPUT
from calculators.methods.reducer.layout import Layout
from calculators.methods.reducer.layout.places import CUP_FROM_WALL, bore_of, ordered, pedestal_faces
from calculators.methods.reducer.layout.seats import Opening
from calculators.methods.reducer.model import Housing, Prism, Solid, bounds
from calculators.methods.reducer.model.solids import Pair
from calculators.methods.reducer.spacing import PEDESTAL_WEB


def _circles(s: Solver, layout: Layout) -> list[Circle]:
    """What the cover's cavity is stretched over."""
    gap, (left, right) = s[q.gap], layout.x_walls
    circles = [
        Circle(place.line.centre[0], 0, max(place.member.radius, bore_of(s, place.member.role) / 2) + gap)
        for place in layout.places
        if place.line.axis == "z"
    ]
    first = layout.places[0]
    if first.away:
        circles.append(Circle(left + gap, max(first.member.radius, bore_of(s, INPUT) / 2 + CUP_FROM_WALL), gap))
    elif (height := first.line.at(0)[1]) > 0:
        boss = max(each.cap.boss for each in layout.openings if each.role == INPUT)
        top = height + max(boss - s[q.cover_wall] + 2, first.member.radius + gap)
        circles += [Circle(left + gap, top - gap, gap), Circle(right - gap, top - gap, gap)]
    if q.pedestal in s:
        screw = walls.record(s, "fasteners", s[q.d_boss_bolt])
        circles.append(Circle(walls.pedestal_reach(s), _pedestal_seat(s) + screw["head"] + screw["washer"], gap))
    # The end walls are at whole millimetres, and the cover's must stand on the base's.
    for angle, wall in ((0.0, right), (math.pi, -left)):
        circle = outermost(circles, angle)
        circles[circles.index(circle)] = circle._replace(radius=circle.radius + wall - circle.reach(angle))
    return circles


def _half_boss(opening: Opening, half: int) -> Prism:
    radius, span = opening.cap.boss, ordered(opening.seat.wall, opening.face)
    if opening.line.axis == "z":
        x = opening.line.centre[0]
        return Prism("boss", "z", *span, ((x + half * radius, 0, 1), (x - half * radius, 0)))
    z = opening.line.centre[1]
    return Prism("boss", "x", *span, ((0, z - half * radius, 1), (0, z + half * radius)))


def _add_boss(s: Solver, castings: Castings, opening: Opening) -> None:
    span, (x, height, z) = (opening.seat.wall, opening.face), opening.line.at(0)
    castings.machine([hole("bore", opening.line, span, opening.seat.bore)])
    if height:
        castings.inside[1 if height > 0 else -1].append(tube("boss", opening.line, span, 2 * opening.cap.boss))
        return
    for half in (-1, 1):
        castings.outside[half].append(_half_boss(opening, half))
    wall, edge, rib = opening.seat.wall + opening.side, opening.face - 3 * opening.side, s[q.rib] / 2
    top, bottom = -opening.seat.bore / 2 - 2, s[q.foot] - s[q.axis_height] - 1
    if opening.line.axis == "z":
        toe = opening.side * min(abs(edge), s[q.width] / 2 + s[q.wall] + s[q.K_foot] - 3)
        outline = ((top, wall), (top, edge), (-opening.cap.boss, edge), (bottom, toe), (bottom, wall))
        castings.outside[-1].append(Prism("rib", "x", x - rib, x + rib, outline))
    else:
        bottom = max(bottom, -opening.cap.boss - abs(edge - wall))
        gusset = ((wall, top), (edge, top), (edge, -opening.cap.boss), (wall, bottom))
        castings.outside[-1].append(Prism("rib", "z", z - rib, z + rib, gusset))


def _add_feet(s: Solver, layout: Layout, castings: Castings) -> tuple[list[Solid], list[Pair]]:
    """Gives the two feet, and the (x, z) of their holes."""
    room, underside = walls.record(s, "housing-bolts", s[q.d_foot_bolt]), -s[q.axis_height]
    edge, clear = room["spot"] / 2 + 3, (room["spot"] + s[q.rib]) / 2 + 1
    ribs = sorted({each.line.centre[0] for each in layout.openings if each.line.axis == "z"})
    left = math.floor(min(layout.x_walls[0] - s[q.wall] + edge, ribs[0] - clear))
    right = math.ceil(max(layout.x_walls[1] + s[q.wall] - edge, ribs[-1] + clear))
    xs: list[float] = [left, right]
    if s[q.foot_bolts] == 6:
        free = (x for x in range(left, right) if all(abs(x - rib) >= clear for rib in ribs))
        xs.insert(1, min(free, key=lambda x: (abs(2 * x - left - right), x)))
    side, top = s[q.width] / 2 + s[q.wall], underside + s[q.foot]
    x = (min(left - edge, layout.x_walls[0] - s[q.wall]), max(right + edge, layout.x_walls[1] + s[q.wall]))
    feet: list[Solid] = [
        block("foot", radius=5, x=x, y=(underside, top), z=(way * (s[q.width] / 2 - 5), way * (side + s[q.K_foot])))
        for way in (-1, 1)
    ]
    castings.outside[-1] += feet
    holes = [(each, way * (side + room["axis"])) for each in xs for way in (-1, 1)]
    for line in (upright(*place) for place in holes):
        spot = hole("spot-face", line, (top - SPOT_DEPTH, top + s[q.d_foot_bolt]), room["spot"])
        castings.machine([hole("foot-hole", line, (underside, top), room["hole"]), spot])
    return feet, holes


def _pedestal_radius(s: Solver) -> float:
    return float(max(s[q.SHAFTS[role].D] for role in (INPUT, OUTPUT)) / 2 + s[q.wall] + 2)


def _pedestal_seat(s: Solver) -> float:
    near = walls.pedestal_bolt_offset(s) - walls.record(s, "housing-bolts", s[q.d_boss_bolt])["spot"] / 2
    return math.ceil(math.sqrt(max(_pedestal_radius(s) ** 2 - near**2, 400)))


def _add_pedestal(kit: Kit, layout: Layout, castings: Castings) -> None:
    s, faces = kit.s, ordered(*pedestal_faces(kit.s))
    reach, radius, top = walls.pedestal_reach(s), _pedestal_radius(s), _pedestal_seat(s)
    floor = lubrication.FLOOR_CLEARANCE + 1 - s[q.axis_height]
    castings.inside[-1].append(block("pedestal", "z", x=(-reach, reach), y=(floor, 0), z=faces))
    bores = []
    for unit in (layout.units[INPUT], layout.units[OUTPUT]):
        seat = unit.seats[train.end_side(s, unit.role) < 0]
        outer = seat.span[seat.side > 0]
        bores.append(hole("bore", unit.line, (seat.wall, outer + seat.side * caps.FLOAT * seat.floats), seat.bore))
        bores.append(hole("bore", unit.line, (outer, outer + seat.side * PEDESTAL_WEB / 2), lip_bore(seat)))
    castings.machine_base(bores)
    d, holes = s[q.d_boss_bolt], []
    for i, way in enumerate((-1, 1), 1):
        line = upright(way * walls.pedestal_bolt_offset(s), sum(faces) / 2)
        holes.append(hole("hole", line, (0, top), walls.record(s, "housing-bolts", d)["hole"]))
        castings.machine([fasteners.screw(kit, f"pedestal-screw-{i}", line, top, 0, d)])
    foot = math.sqrt(radius**2 - top**2)
    bulge = math.tan(math.acos(top / radius) / 2)
    body = Prism(
        "body", "z", *faces, ((reach, 0), (reach, top), (foot, top, bulge), (-foot, top), (-reach, top), (-reach, 0))
    )
    solids: list[Solid] = [body, *bores, *holes]
    kit.make("pedestal-cap", "pedestal-cap", _("Cap of the inner support"), IRON, solids, size=cast_volume(solids))


def _floor(s: Solver) -> float:
    return float(lubrication.deepest_tip(s) - s[q.floor_gap])


def add_walls(kit: Kit, layout: Layout) -> Castings:
    """With their bosses and caps."""
    s, castings, (left, right) = kit.s, Castings(), layout.x_walls
    half, wall, underside = s[q.width] / 2, s[q.wall], -s[q.axis_height]
    floor = _floor(s)
    bottom = min(underside + lubrication.FLOOR_CLEARANCE, floor - s[q.floor_fall] - wall)
    box = {"x": (left - wall, right + wall), "y": (bottom, 0), "z": (-half - wall, half + wall)}
    castings.outside[-1].append(block("wall", "y", wall, False, **box))
    sump = ((left, 0), (left, floor), (right, floor - s[q.floor_fall]), (right, 0))
    castings.cavity[-1].append(Prism("cavity", "z", -half, half, sump, cut=True))
    circles, thickness = _circles(s, layout), s[q.cover_wall]
    castings.outside[1].append(Prism("wall", "z", -half - thickness, half + thickness, arch(circles, thickness)))
    castings.cavity[1].append(Prism("cavity", "z", -half, half, arch(circles), cut=True))
    for opening in layout.openings:
        _add_boss(s, castings, opening)
        castings.machine(caps.add_cap(kit, layout, opening))
    if q.pedestal in s:
        _add_pedestal(kit, layout, castings)
    return castings


def add_housing(kit: Kit, layout: Layout) -> Housing:
    s, castings, circles, (left, right) = kit.s, add_walls(kit, layout), _circles(kit.s, layout), layout.x_walls
    half, wall, underside = s[q.width] / 2, s[q.wall], -s[q.axis_height]
    feet, holes = _add_feet(s, layout, castings)
    for rib in cooling_ribs(s, layout):
        x, z = (
            (rib.x - s[q.rib] / 2, rib.x + s[q.rib] / 2),
            (rib.side * (half + 1), rib.side * (half + wall + s[q.K_flange])),
        )
        castings.outside[-1].append(block("rib", "x", x=x, y=rib.y, z=z))
    Joint(kit, layout).make(castings)
    fittings.add_fittings(kit, layout, castings, circles)
    base, cover = castings.solids(-1), castings.solids(1)
    kit.make("base", "base", _("Housing"), IRON, base, size=cast_volume(base))
    kit.make("cover", "cover", _("Cover of the housing"), IRON, cover, size=cast_volume(cover))
    top = max(circle.reach(math.pi / 2) for circle in circles)
    return Housing(
        wall=wall,
        cover_wall=s[q.cover_wall],
        inside=((left, _floor(s) - s[q.floor_fall], -half), (right, top, half)),
        underside=underside,
        foot=bounds(feet),
        foot_holes=tuple((x, underside, z) for x, z in holes),
        foot_hole=walls.record(s, "housing-bolts", s[q.d_foot_bolt])["hole"],
        foot_bolt=s[q.d_foot_bolt],
    )
