"""A reducer's shafts and wheels, read from its model into the terms of a part. Nothing is sized here."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from calculators.engine import Sheet, Tables, Text
from calculators.methods.materials import Material
from calculators.methods.parts import hardness
from calculators.methods.parts.limits import Limits
from calculators.methods.parts.making import Making, Spindle
from calculators.methods.parts.numbers import item_numbers
from calculators.methods.reducer.model import Body, Gear, Item, Model, Shaft, Step

Values = Mapping[str, Any]


class Modelled(NamedTuple):
    title: Text
    sizes: Values
    making: Making


def plain_shafts(model: Model, sheet: Sheet) -> Iterator[tuple[Shaft, Sheet]]:
    """Those with no teeth of their own, each with its calculation."""
    checked = {part.name: part for _path, part in sheet.walk()}
    toothed = {gear.part for gear in model.gears}
    return ((shaft, checked[shaft.name]) for shaft in model.shafts if shaft.name not in toothed)


def of_shaft(model: Model, shaft: Shaft, checked: Values, tables: Tables) -> Modelled:
    spindle = _spindle(shaft, None)
    treated = (*hardness.of_shaft(checked, tables), *hardness.of_journals(shaft), *hardness.of_seal_track(spindle))
    making = replace(_making(model, _item(model, shaft.name), tables), hardness=treated, spindle=spindle)
    return Modelled(shaft.title, {}, making)


def of_gear(model: Model, gear: Gear, drive: Values, tables: Tables) -> Modelled:
    item, shaft = _item(model, gear.part), model.shaft(gear.shaft)
    spindle = None if gear.body else _spindle(shaft, gear)
    treated = (*hardness.of_teeth(gear.kind, drive, gear.member), *hardness.of_seal_track(spindle))
    treated += tuple(hardness.of_journals(shaft)) if spindle else ()
    making = replace(_making(model, item, tables), hardness=treated, hand=gear.hand, spindle=spindle)
    if item.within:
        making = _with_centre(model, item, making)
    sizes = {"chamfer": gear.chamfer} | (_body(model, gear, gear.body) if gear.body else {})
    return Modelled(making.name, {key: size for key, size in sizes.items() if size}, making)


def _item(model: Model, part: str) -> Item:
    return model.item(model.part(part).item)


def _making(model: Model, item: Item, tables: Tables) -> Making:
    number = item_numbers(model)[item.key]
    return Making(item.name, number, Limits.of(tables), Material(item.material), mass=item.mass, is_modelled=True)


def _with_centre(model: Model, rim: Item, making: Making) -> Making:
    [centre] = (item for item in model.items if item.within == rim.within and item is not rim)
    return replace(
        making,
        name=model.item(rim.within).name,
        number=item_numbers(model)[rim.within],
        material=Material(centre.material),
        rim=Material(rim.material),
        mass=(rim.mass or 0) + (centre.mass or 0),
    )


def _body(model: Model, gear: Gear, body: Body) -> dict[str, float]:
    keyway = next(each for each in model.shaft(gear.shaft).keyways if body.hub[0] <= each.start < body.hub[1])
    sizes = {"d_bore": body.bore, "c_bore": body.chamfer, "d_hub": body.d_hub, "l_hub": body.hub[1] - body.hub[0]}
    sizes |= {"b_key": keyway.b, "t_key": keyway.t2, "keys": len(keyway.towards)}
    sizes |= {"C_disc": body.web[1] - body.web[0], "d_rim": body.d_rim}
    sizes |= {"n_holes": body.holes, "d_holes": body.d_holes, "D_holes": body.D_holes}
    if gear.apex is not None:
        delta, apex = math.radians(gear.delta), gear.apex
        root = abs(gear.pitch_line[1][0] - apex) + (gear.d - gear.df) / 2 * math.tan(delta)
        heel, base = (max(abs(along - apex) for along in span) for span in (body.web, body.hub))
        sizes |= {"S0": (heel - root) / math.sin(delta), "l_base": base}
    if body.d_joint:
        # The rim's section starts with the joint: along the shoulder's top, and down its face.
        first, corner, foot = model.part(gear.part).solids[0].outline[:3]
        sizes |= {"S": (gear.df - body.d_joint) / 2, "h_collar": abs(corner[0] - first[0])}
        sizes |= {"t_collar": corner[1] - foot[1]}
    return sizes


def _spindle(shaft: Shaft, gear: Gear | None) -> Spindle:
    """Turned so that its end is on the right."""
    way = -1 if shaft.steps[0].kind == "end" else 1
    zero = 0 if not gear else (gear.start + gear.end) / 2 if gear.apex is None else gear.apex

    def placed(each: Any) -> Any:
        start, end = sorted(round(way * (along - zero), 6) for along in (each.start, each.end))
        return replace(each, start=start, end=end)

    steps = [placed(step) for step in shaft.steps[::way]]
    if way < 0:  # a step holds the fillet that follows it
        fillets = [*(step.fillet for step in steps[1:]), 0]
        steps = [replace(step, fillet=fillet) for step, fillet in zip(steps, fillets, strict=True)]
    supports = sorted(shaft.supports, key=lambda support: way * support.start)
    bearings = tuple((support.kind, support.end - support.start) for support in supports)
    keyways = sorted(map(placed, shaft.keyways), key=lambda keyway: keyway.start)
    return Spindle(tuple(_merged(steps)), tuple(keyways), shaft.chamfer, bearings, shaft.n)


def _merged(steps: list[Step]) -> list[Step]:
    """Neighbours that are turned alike are one surface."""
    surfaces = steps[:1]
    for step in steps[1:]:
        last = surfaces[-1]
        if (last.d, last.field, last.root) == (step.d, step.field, step.root) and not step.field:
            surfaces[-1] = replace(last, end=step.end, fillet=step.fillet)
        else:
            surfaces.append(step)
    return surfaces
