"""The toothed members: their teeth, and the bodies of those that sit on hubs."""

import math
from collections.abc import Sequence
from typing import Any

from calculators.engine import Solver, _
from calculators.engine.tables import nearest_of
from calculators.methods.materials import cast, steel
from calculators.methods.parts.bodies import CHAMFERS
from calculators.methods.reducer import bodies, train
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.assembly.kit import Kit
from calculators.methods.reducer.assembly.shapes import beside, block, chamfered_bore, hole, turned
from calculators.methods.reducer.layout.places import Place, ordered
from calculators.methods.reducer.layout.room import part_of
from calculators.methods.reducer.layout.stack import hub_fillet
from calculators.methods.reducer.model import Body, Gear, Item, Keyway, Revolved, Solid
from calculators.methods.reducer.model.solids import Pair, Vertex

_HOLES = 4
_HANDS: dict[int, Any] = {-1: "left", 0: "", 1: "right"}


def tooth_chamfer(place: Place) -> float:
    return nearest_of(CHAMFERS, min(0.5 * place.member.mesh["m"], 0.1 * place.member.row["b"]))


def on_cone(place: Place, *points: Pair) -> list[Pair]:
    """Points of a bevel gear's section, from its apex's coordinates to the model's."""
    return [(place.apex + place.away * along, radius) for along, radius in points]


def _throat(place: Place, diameter: float, limit: float) -> tuple[float, float, float]:
    """A worm wheel's hollow that is ``diameter`` in the middle: its half-width, the radius there, and its bulge.

    It ends at the wheel's faces, or where it has risen to the radius ``limit``.
    """
    distance = place.member.mesh["a_w"]
    radius = distance - diameter / 2
    half = min(place.member.row["b"] / 2, math.sqrt(max(radius**2 - (distance - limit) ** 2, 0)))
    return half, distance - math.sqrt(radius**2 - half**2), math.tan(math.asin(half / radius) / 2)


def _roots(place: Place) -> list[Vertex]:
    """The surface under the teeth, from right to left."""
    (start, end), row = place.rim, place.member.row
    if place.member.kind != "worm" or place.member.drives:
        return [(end, row["df"] / 2), (start, row["df"] / 2)]
    half, radius, bulge = _throat(place, row["df"], place.member.radius - 0.5)
    return [(end, radius), (place.mesh_at + half, radius, -bulge), (place.mesh_at - half, radius), (start, radius)]


def teeth(place: Place) -> Revolved:
    (start, end), member = place.rim, place.member
    if place.away:
        cone = bodies.cone_of(member)
        return turned(
            "teeth", place.line, on_cone(place, cone.root, cone.tip, cone.inner(cone.tip), cone.inner(cone.root))
        )
    tip, chamfer = member.radius, tooth_chamfer(place)
    tips: list[Vertex] = [(start, tip - chamfer), (start + chamfer, tip), (end - chamfer, tip), (end, tip - chamfer)]
    if member.kind == "worm" and not member.drives:
        half, radius, bulge = _throat(place, member.row["da"], tip)
        tips = [(start, radius), (place.mesh_at - half, radius, bulge), (place.mesh_at + half, radius), (end, radius)]
    return turned("teeth", place.line, [*_roots(place), *tips])


def _body_of(s: Solver, place: Place) -> Body:
    own, seat = place.member.sizes, s[q.SHAFTS[place.member.role].d_seat]
    assert place.hub is not None
    chamfer = min(each for each in CHAMFERS if each > hub_fillet(seat))
    web: Pair = (0, 0)
    if place.away:
        back = bodies.bevel_back(s, place.member)[0]
        web = ordered(*(along for along, _radius in on_cone(place, (back - s[own.web], 0), (back, 0))))
    elif own.web in s:
        web = (place.mesh_at - s[own.web] / 2, place.mesh_at + s[own.web] / 2)
    sizes = {key: s.values.get(getattr(own, key).key, 0) for key in ("d_rim", "d_holes", "D_holes", "d_joint")}
    return Body(seat, s[own.d_hub], place.hub, chamfer, web, holes=_HOLES * bool(sizes["d_holes"]), **sizes)


def _disc(place: Place, body: Body, outside: Sequence[Vertex]) -> list[Vertex]:
    """A hub and a web under ``outside``, which runs from right to left."""
    (start, end), hub, rim = place.rim, body.d_hub / 2, body.d_rim / 2
    left, right = body.web if rim else place.rim
    rise = [(body.hub[1], hub), (right, hub), *([(right, rim), (end, rim)] if rim else [])]
    fall = [*([(start, rim), (left, rim)] if rim else []), (left, hub), (body.hub[0], hub)]
    return [*chamfered_bore(body.hub, body.bore, body.chamfer), *rise, *outside, *fall]


def _bevel_disc(s: Solver, place: Place, body: Body) -> list[Vertex]:
    member, hub = place.member, body.d_hub / 2
    cone, (front, back) = bodies.cone_of(member), bodies.bevel_hub(s, member)
    heel, toe = bodies.bevel_back(s, member), bodies.bevel_toe(s, member)
    rim = ((heel[0], hub), heel, cone.root, cone.inner(cone.root), toe, (toe[0], hub))
    return [*on_cone(place, *chamfered_bore((front, back), body.bore, body.chamfer), (back, hub), *rim, (front, hub))]


def _cuts(place: Place, body: Body, keyway: Keyway) -> list[Solid]:
    x, reach = place.line.centre[0], keyway.d / 2
    across = (x - keyway.b / 2, x + keyway.b / 2)
    floor = math.sqrt(reach**2 - keyway.b**2 / 4)
    slots = [
        block("keyway", "z", cut=True, x=across, y=(way[1] * floor, way[1] * (reach + keyway.t2)), z=body.hub)
        for way in keyway.towards
    ]
    angles = (2 * math.pi * each / body.holes for each in range(body.holes))
    lines = (beside(place.line, body.D_holes / 2 * math.cos(a), body.D_holes / 2 * math.sin(a)) for a in angles)
    return [*slots, *(hole("hole", line, body.web, body.d_holes) for line in lines)]


def _add_body(kit: Kit, place: Place, body: Body, keyway: Keyway) -> str:
    """Gives the part that has the teeth."""
    member, id, line = place.member, part_of(place), place.line
    placing: dict[str, Any] = {"shaft": member.role, "turns": True}
    grade, cuts = member.row.get("grade", "BrA9Zh3L" if member.kind == "worm" else "45"), _cuts(place, body, keyway)
    kit.fit(id, member.role, body.bore, kit.s[q.fit_hub], line, sum(body.hub) / 2)
    if not body.d_joint:
        profile = _bevel_disc(kit.s, place, body) if place.away else _disc(place, body, _roots(place))
        material = cast(grade) if member.kind == "worm" else steel(grade)
        kit.make(id, "gear", member.title, material, [turned("body", line, profile), teeth(place), *cuts], **placing)
        return id
    # The rim is pressed on up to a shoulder of the centre.
    (start, end), radius = place.rim, body.d_joint / 2
    shoulder, height = (
        start + math.ceil(0.1 * member.row["b"]),
        min(math.ceil(0.08 * member.row["b"]), kit.s[member.sizes.bronze] / 2),
    )
    joint = [(end, radius), (shoulder, radius), (shoulder, radius + height), (start, radius + height)]
    unit, centre = "worm-wheel", turned("body", line, _disc(place, body, joint))
    kit.list_only(Item(unit, "gear", "assemblies", member.title, 1))
    metal = steel("45") if kit.s[member.sizes.centre] == "steel" else cast("SCh20")
    kit.make(id, "gear", _("Centre of the worm wheel"), metal, [centre, *cuts], within=unit, **placing)
    rim = [turned("body", line, [*joint[::-1], *_roots(place)]), teeth(place)]
    kit.make(f"{id}-rim", "rim", _("Rim of the worm wheel"), cast(grade), rim, within=unit, **placing)
    kit.fit(f"{id}-rim", id, body.d_joint, "H7/s6", line, place.mesh_at)
    return f"{id}-rim"


def add_gear(kit: Kit, place: Place, keyway: Keyway | None) -> Gear:
    member, row, mesh = place.member, place.member.row, place.member.mesh
    body = _body_of(kit.s, place) if keyway else None
    diameter = row.get("de", row.get("d_reference", row["d"]))
    pitch_line = [(along, diameter / 2) for along in place.rim]
    if place.away:
        cone = bodies.cone_of(member)
        pitch_line = on_cone(place, cone.inner(cone.pitch), cone.pitch)
    kind: Any = "worm-wheel" if member.kind == "worm" and not member.drives else member.kind
    return Gear(
        part=_add_body(kit, place, body, keyway) if body and keyway else member.role,
        shaft=member.role,
        kind=kind,
        stage=mesh.get("stage", member.stage),
        member=1 if member.drives else 2,
        m=mesh["m"],
        d=diameter,
        **{key: row[key] for key in ("z", "da", "df", "b", "d_max", "delta") if key in row},
        start=place.rim[0],
        end=place.rim[1],
        pitch_line=(pitch_line[0], pitch_line[1]),
        hand=_HANDS[train.hand_of(kit.s, member)],
        beta=mesh.get("beta", mesh.get("gamma", 0)),
        apex=place.apex if place.away else None,
        chamfer=0 if place.away or kind == "worm-wheel" else tooth_chamfer(place),
        body=body,
    )
