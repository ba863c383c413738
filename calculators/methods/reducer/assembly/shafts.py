"""A shaft with its keys, gears, rings and bearings."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

from calculators.engine import Solver, _, trial
from calculators.methods.materials import steel
from calculators.methods.reducer import bodies, children, couplings, train
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.assembly import gears, rings
from calculators.methods.reducer.assembly.bearings import add_bearings
from calculators.methods.reducer.assembly.kit import Kit
from calculators.methods.reducer.assembly.shapes import QUARTER, block, turned
from calculators.methods.reducer.layout import Unit, room
from calculators.methods.reducer.model import End, Gear, Keyway, Load, Prism, Shaft, Solid, Step
from calculators.methods.reducer.model.solids import Vertex

_NAMES = {"worm": _("Worm shaft"), "bevel": _("Bevel pinion shaft")}


def _core(step: Step) -> float:
    """The radius of the solid shaft."""
    return (step.root if step.kind == "teeth" and step.root else step.d) / 2


def _chamfer(unit: Unit) -> float:
    d = min(unit.steps[0].d, unit.steps[-1].d)
    return 1 if d < 30 else 1.6 if d < 50 else 2


def _profile(unit: Unit) -> Iterator[Vertex]:
    first, last, chamfer, pinion = unit.steps[0], unit.steps[-1], _chamfer(unit), unit.places[0]
    cone = bodies.cone_of(pinion.member) if pinion.away and not pinion.hub else None
    yield from ((first.start, 0), (first.start, _core(first) - chamfer), (first.start + chamfer, _core(first)))
    for step, following in pairwise(unit.steps):
        at, fillet, here = step.end, step.fillet, _core(step)
        there = cone.root[1] if cone and following is last else _core(following)
        if not fillet:
            yield from ((at, here), (at, there))
        elif there > here:
            yield from ((at - fillet, here, QUARTER), (at, here + fillet), (at, there))
        else:
            yield from ((at, here), (at, there + fillet, QUARTER), (at + fillet, there))
    if cone:
        toe = cone.inner(cone.root)
        yield from gears.on_cone(pinion, toe, (toe[0], 0))
    else:
        yield from ((last.end - chamfer, _core(last)), (last.end, _core(last) - chamfer), (last.end, 0))


def _keyway(s: Solver, keyed: children.Keyed) -> Keyway:
    key, step, place = trial(s, keyed.child).values, keyed.step, keyed.place
    spare = step.end - step.start - key["l"]
    # In a seat the key keeps clear of the fillet at the collar.
    from_collar = max(spare / 2, min(spare, 2.5)) if place else spare / 2
    start = step.start + (from_collar if not place or place.entry > 0 else spare - from_collar)
    towards = ((0, 1, 0), (0, -1, 0))[: s[keyed.keys]]
    sizes = {size: key[size] for size in ("b", "h", "t1", "t2")}
    return Keyway(start, start + key["l"], step.d, towards=towards, under=room.part_of(place) if place else "", **sizes)


def _slot(name: str, unit: Unit, keyway: Keyway, way: float, height: float, cut: bool = False) -> Prism:
    x, y, z = unit.line.at(0)
    middle, along = x if unit.line.axis == "z" else z, (keyway.start, keyway.end)
    across, floor = (middle - keyway.b / 2, middle + keyway.b / 2), keyway.d / 2 - keyway.t1
    ranges = {"x": across, "z": along} if unit.line.axis == "z" else {"x": along, "z": across}
    return block(name, "y", keyway.b / 2, cut, y=(y + way * floor, y + way * (floor + height)), **ranges)


def _add_keys(kit: Kit, unit: Unit, name: str, keyway: Keyway) -> None:
    size = (keyway.b, keyway.h, round(keyway.end - keyway.start, 3))
    title = _("Key {b}×{h}×{length} GOST 23360-78", b=size[0], h=size[1], length=size[2])
    for second, way in enumerate(keyway.towards):
        solids = [_slot("body", unit, keyway, way[1], keyway.h)]
        kit.buy(
            f"{unit.role}-{name}{'-2' * second}", "key", title, "23360-78", size, solids, shaft=unit.role, turns=True
        )


def _end(s: Solver, unit: Unit) -> End | None:
    data, step = train.end_of(s, unit.role), unit.end
    if not data or not step:
        return None
    half = couplings.half_on(s, unit.role)
    hub = half.l_hub if half else step.end - step.start
    outer, side = room.outer_diameter(s, unit.role), train.end_side(s, unit.role)
    sizes = (step.start, step.end, step.d)
    return End(side, *sizes, data["carries"], data.get("stage", 0), hub, outer, data.get("width", hub), s[q.fit_end])


def _loads(unit: Unit, made: list[Gear], checked: Mapping[str, Any]) -> tuple[Load, ...]:
    numbers = {force.along: j for j, force in enumerate(sorted(unit.forces, key=lambda each: each.along), 1)}
    return tuple(
        Load(source, force.at, force.vector, checked.get(f"Fm_{numbers[force.along]}", 0))
        for source, force in zip((*(gear.part for gear in made), "end"), unit.forces, strict=False)
    )


def add_shaft(kit: Kit, unit: Unit) -> tuple[Shaft, list[Gear]]:
    s, own = kit.s, q.SHAFTS[unit.role]
    checked = trial(s, children.shaft_child(s, unit)).values
    keyways = {keyed.child.name: _keyway(s, keyed) for keyed in children.keys_of(s, unit)}
    cut_on = next((place for place in unit.places if not place.hub), None)
    solids: list[Solid] = [
        turned("body", unit.line, _profile(unit)),
        *([gears.teeth(cut_on)] if cut_on else []),
        *(_slot("keyway", unit, each, way[1], each.t1, True) for each in keyways.values() for way in each.towards),
    ]
    name = _NAMES.get(cut_on.member.kind, _("Pinion shaft")) if cut_on else _("Shaft")
    kit.make(unit.role, "shaft", name, steel(checked.get("steel", "45")), solids, shaft=unit.role, turns=True)
    for key, keyway in keyways.items():
        _add_keys(kit, unit, key, keyway)
    under = {keyway.under: keyway for keyway in keyways.values()}
    made = [gears.add_gear(kit, place, under.get(room.part_of(place))) for place in unit.places]
    for ring in unit.rings:
        rings.add_ring(kit, unit, ring)
    fields = {"seat": s[q.fit_hub].split("/")[1], "end": s[q.fit_end].split("/")[1]}
    shaft = Shaft(
        name=unit.role,
        title=train.TITLES[unit.role],
        axis=unit.line.axis,
        centre=unit.line.centre,
        spin=unit.spin,
        T=s[own.T],
        n=s[own.n],
        steps=tuple(replace(step, field=fields.get(step.kind, step.field)) for step in unit.steps),
        keyways=tuple(keyways.values()),
        supports=tuple(
            add_bearings(kit, unit, seat, checked.get(f"R_{name}", 0))
            for name, seat in zip("AB", unit.seats, strict=True)
        ),
        loads=_loads(unit, made, checked),
        is_rolled=s[own.hardening] == "rolled",
        mounting=children.mounting_of(s, unit),
        chamfer=_chamfer(unit),
        end=_end(s, unit),
        steel=checked.get("steel", ""),
        treatment=checked.get("treatment", ""),
    )
    return shaft, made
