"""The parts of a transmission, each with a small calculation of the sizes that its drawing needs.

These are not methodologies and are not listed among them. A part's sheet has the kind of part as its method.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import count
from typing import Any, NamedTuple

from calculators.engine import Method, Page, Sheet, Tables, Text, _, calculate
from calculators.engine.method import Step
from calculators.engine.sheet import Figure, Message
from calculators.methods.parts import gears, modelled, pulleys, quantities, sprockets
from calculators.methods.parts.making import made, making_of
from calculators.methods.parts.member import Member
from calculators.methods.parts.numbers import Number
from calculators.methods.parts.seats import seat_of
from calculators.methods.parts.usual import usual_making
from calculators.methods.reducer.model import model_of


class _Kind(NamedTuple):
    title: Text
    member: int
    step: Step


class PartDesign(NamedTuple):
    """`name` is public: it names the part in a calculation file, in a URL and in the files of its drawing."""

    name: str
    drive: Sheet
    proportions: Sheet

    @property
    def is_proposed(self) -> bool:
        """Its sizes can be set here. Those of a reducer's part are set in the reducer."""
        return not (self.proportions.is_complete and making_of(self.proportions).is_modelled)


def _pair(step: Step, name: str, driving: Text, driven: Text) -> dict[str, _Kind]:
    return {f"{name}1": _Kind(driving, 1, step), f"{name}2": _Kind(driven, 2, step)}


_PULLEYS = ("pulley", _("Driving pulley"), _("Driven pulley"))
_SPROCKETS = ("sprocket", _("Driving sprocket"), _("Driven sprocket"))
_WORM = {"worm": _Kind(_("Worm shaft"), 1, gears.worm), "wheel": _Kind(_("Worm wheel"), 2, gears.worm_wheel)}
_PINION = _Kind(_("Cylindrical pinion"), 1, gears.cylindrical_gear)
_RING = _("Gear with internal teeth")
_PARTS = {
    "cylindrical": {"pinion": _PINION, "wheel": _Kind(_("Cylindrical gear wheel"), 2, gears.cylindrical_gear)},
    "internal": {"pinion": _PINION, "ring": _Kind(_RING, 2, gears.ring_gear)},
    "bevel": {
        "pinion": _Kind(_("Bevel pinion"), 1, gears.bevel_gear),
        "wheel": _Kind(_("Bevel gear wheel"), 2, gears.bevel_gear),
    },
    "planetary": {
        "sun": _Kind(_("Sun pinion"), 1, gears.cylindrical_gear),
        "planet": _Kind(_("Planet wheel"), 2, gears.cylindrical_gear),
        "ring": _Kind(_RING, 3, gears.ring_gear),
    },
    "worm": _WORM,
    "globoid": _WORM,
    "v-belt": _pair(pulleys.v_pulley, *_PULLEYS),
    "poly-v-belt": _pair(pulleys.poly_v_pulley, *_PULLEYS),
    "timing-belt": _pair(pulleys.timing_pulley, *_PULLEYS),
    "flat-belt": _pair(pulleys.flat_pulley, *_PULLEYS),
    "roller-chain": _pair(sprockets.roller_sprocket, *_SPROCKETS),
    "silent-chain": _pair(sprockets.silent_sprocket, *_SPROCKETS),
}

# The wheel's construction, where a methodology calculates it under the same keys.
_CONSTRUCTION = ("S", "S0", "d_hub", "l_hub", "C_disc", "D_holes", "d_holes", "chamfer")


def _settled(drive: Sheet, kind: _Kind) -> dict[str, Any]:
    values = drive.values
    if kind.step is gears.worm and "d_shaft1" in values:
        return {"d_neck": values["d_shaft1"]}
    if kind.step is gears.worm_wheel and "d_shaft2" in values:
        sizes = {"d_holes": 0} | {key: values[key] for key in _CONSTRUCTION if key in values}
        return sizes | {
            "d_bore": values["d_shaft2"],
            "material": "45" if values["hub_material"] == "steel" else "SCh20",
        }
    return {}


def _kinds(sheet: Sheet) -> Iterator[tuple[str, Sheet, _Kind]]:
    """The parts of a transmission, or of all the stages of a whole drive."""
    for prefix, drive in [("", sheet), *((f"stage{stage.stage}-", stage) for stage in sheet.parts)]:
        # The studies share a family with the worm drives, but design nothing and have no scheme.
        if drive.is_complete and any(isinstance(line, Figure) and line.name == "scheme" for line in drive.lines()):
            family = "internal" if drive.values.get("mesh") == "internal" else drive.family
            yield from ((prefix + name, drive, kind) for name, kind in _PARTS.get(family, {}).items())


def has_parts(sheet: Sheet) -> bool:
    return any(_kinds(sheet))


def _method(drive: Sheet, kind: _Kind, sizes: Mapping[str, Any] | None = None) -> Method:
    return Method(
        key=kind.step.key,
        title=kind.title,
        summary=kind.title,
        family="part",
        document="part-practice",
        pages=[Page("sizes", kind.step.title, [kind.step])],
        vocabulary=[quantities],
        results=(),
        example={},
        traits=Member(kind.member, drive.method, drive.values, _settled(drive, kind), sizes),
    )


def _proposed(method: Method, seat: dict[str, Any], chosen: Mapping[str, Any], tables: Tables, lang: str) -> Sheet:
    """Made for the end that it sits on, or with a warning that it is not."""
    sheet = calculate(method, {"suggested": seat, **chosen} if seat else chosen, tables, lang)
    if seat and not sheet.is_complete and not chosen:
        sheet = calculate(method, {}, tables, lang)
    if seat and sheet.is_complete and sheet.values.get("d_bore") != seat["d_bore"]:
        text = _("This part does not fit the shaft’s end that it sits on, which is {d} mm across.", d=seat["d_bore"])
        sheet = replace(sheet, messages=(*sheet.messages, Message("warning", text)))
    return sheet


def _of_reducer(drive: Sheet, kind: _Kind, own: modelled.Modelled, tables: Tables, lang: str) -> Sheet:
    sheet = calculate(_method(drive, kind._replace(title=own.title), own.sizes), {}, tables, lang)
    return made(sheet, own.making)


def design_parts(
    sheet: Sheet, chosen: Mapping[str, Mapping[str, Any]], tables: Tables, lang: str = "ru"
) -> dict[str, PartDesign]:
    """Every part by its name. `chosen` holds the sizes that the author set, by the same names.

    A reducer's shafts and wheels have the sizes of its model, whatever was chosen for them here.
    """
    model, designs, units, loose = model_of(sheet), {}, count(2 if sheet.parts else 1), count(1)
    housed = {(gear.stage, gear.member): gear for gear in model.gears} if model else {}
    for name, drive, kind in _kinds(sheet):
        if model and (gear := housed.get((drive.stage, kind.member))):
            own = _of_reducer(drive, kind, modelled.of_gear(model, gear, drive.values, tables), tables, lang)
        else:
            seat = seat_of(sheet, model, drive, kind.member, tables)
            own = _proposed(_method(drive, kind), seat, chosen.get(name, {}), tables, lang)
            number = Number(next(units)) if "h_collar" in own.values else Number(part=next(loose))
            own = made(own, usual_making(drive, own, number, tables)) if own.is_complete else own
        designs[name] = PartDesign(name, drive, own)
    for shaft, checked in modelled.plain_shafts(model, sheet) if model else ():
        assert model is not None
        name, own_shaft = f"{shaft.name}-shaft", modelled.of_shaft(model, shaft, checked.values, tables)
        own = _of_reducer(checked, _Kind(shaft.title, 1, gears.shaft), own_shaft, tables, lang)
        designs[name] = PartDesign(name, checked, own)
    return {name: _mated(design, designs.values()) for name, design in designs.items()}


def _mated(design: PartDesign, every: Iterable[PartDesign]) -> PartDesign:
    """With the numbers of the parts that it meshes with: those next to it in its transmission."""
    own = design.proportions
    if not own.is_complete:
        return design
    others = (each.proportions for each in every if each.drive is design.drive and each.proportions.is_complete)
    mates = tuple(making_of(each).number for each in others if abs(each.values["member"] - own.values["member"]) == 1)
    return design._replace(proportions=made(own, replace(making_of(own), mates=mates)))
