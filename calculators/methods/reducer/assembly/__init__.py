"""From the layout to the model: every part as a body in its place."""

import math

from calculators.engine import Designation, Solver, _
from calculators.methods.reducer import handed, lubrication
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.assembly.housing import add_housing, add_walls
from calculators.methods.reducer.assembly.kit import Kit
from calculators.methods.reducer.assembly.shafts import add_shaft
from calculators.methods.reducer.layout import Layout, layout_of, room, stack
from calculators.methods.reducer.model import Collision, Core, Gear, Item, Mesh, Model, Oil, Part, Shaft, bounds
from calculators.methods.reducer.model.records import Role

_TITLES = {
    "cylindrical": _("Cylindrical gear reducer"),
    "worm": _("Worm gear reducer"),
    "bevel": _("Bevel gear reducer"),
    "expanded": _("Two-stage cylindrical gear reducer"),
    "coaxial": _("Coaxial cylindrical gear reducer"),
    "bevel-cylindrical": _("Bevel and cylindrical gear reducer"),
}
_HALVES: tuple[tuple[Role, int], ...] = (("base", -1), ("cover", 1))


def build_core(s: Solver) -> Core:
    layout, kit = layout_of(s), Kit(s)
    shafts, meshes = _add_shafts(kit, layout)
    castings = add_walls(kit, layout)
    halves = (Part(id, id, id, tuple(castings.solids(half))) for id, half in _HALVES)
    return Core(s[handed.scheme], (*kit.parts, *halves), shafts, meshes, _collisions(s, layout))


def build(s: Solver) -> Model:
    layout, kit = layout_of(s), Kit(s)
    shafts, meshes = _add_shafts(kit, layout)
    housing, oil = add_housing(kit, layout), _oil(kit, layout)
    items = kit.items()
    return Model(
        scheme=s[handed.scheme],
        title=_TITLES[s[handed.scheme]],
        items=items,
        parts=tuple(kit.parts),
        shafts=shafts,
        meshes=meshes,
        fits=tuple(kit.fits),
        housing=housing,
        oil=oil,
        overall=bounds(solid for part in kit.parts if part.role not in ("washer", "nut") for solid in part.solids),
        gap=s[q.gap],
        u=math.prod(row["u"] for row in s[handed.meshes]),
        P=s[handed.P],
        collisions=_collisions(s, layout),
        mass=round(sum(item.count * (item.mass or 0) for item in items), 1),
    )


def _add_shafts(kit: Kit, layout: Layout) -> tuple[tuple[Shaft, ...], tuple[Mesh, ...]]:
    shafts, gears = zip(*(add_shaft(kit, unit) for unit in layout.units.values()), strict=True)
    return shafts, _meshes(kit.s, layout, [gear for own in gears for gear in own])


def _meshes(s: Solver, layout: Layout, gears: list[Gear]) -> tuple[Mesh, ...]:
    points = [force.at for unit in layout.units.values() for force in unit.forces[: len(unit.places)]]
    meshes = []
    for row, driving, driven, at in zip(s[handed.meshes], gears[::2], gears[1::2], points[1::2], strict=True):
        tolerance = s.read("centre-distance-tolerances", a_w=row["a_w"]).value if "a_w" in row else None
        meshes.append(Mesh(driving.stage, driving, driven, at, row.get("a_w"), tolerance))
    return tuple(meshes)


def _oil(kit: Kit, layout: Layout) -> Oil:
    s = kit.s
    standard = next(row["gost"] for row in s.tables.table("oils").records if row["grade"] == s[q.oil])
    grade = _("Oil {grade} GOST {standard}", grade=Designation(s[q.oil]), standard=standard)
    kit.list_only(Item("oil", "oil", "materials", grade, 1))
    level, lowest, highest = (lubrication.deepest_tip(s) + s[depth] for depth in (q.dip, q.dip_least, q.dip_most))
    greased = tuple(role for role in layout.units if stack.ring_at(s, role) == "grease-ring")
    return Oil(level, lowest, highest, s[q.V_oil], grade, greased)


def _collisions(s: Solver, layout: Layout) -> tuple[Collision, ...]:
    gaps = [
        *((gap, s[q.gap]) for gap in room.turning_gaps(s, layout)),
        *((gap, 0) for gap in room.bore_gaps(s, layout)),
    ]
    worst = {gap.parts: (gap, needed) for gap, needed in sorted(gaps, key=lambda each: -each[0].size)}
    return tuple(
        Collision(
            gap.parts,
            gap.at,
            gap.size,
            needed,
            room.between(_("Too little room between {first} and {second}"), gap.names),
        )
        for gap, needed in worst.values()
        if gap.size < needed - 1e-6
    )
