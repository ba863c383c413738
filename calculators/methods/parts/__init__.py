"""The parts of a transmission, each with a small calculation of the sizes that its drawing needs.

These are not methodologies and are not listed among them. A part's sheet has the kind of part as its method.
"""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from calculators.engine import Method, Page, Sheet, Tables, Text, _, calculate
from calculators.engine.method import Step
from calculators.engine.sheet import Figure
from calculators.methods.parts import gears, pulleys, quantities, sprockets
from calculators.methods.parts.member import Member


class _Kind(NamedTuple):
    title: Text
    member: int
    step: Step


class PartDesign(NamedTuple):
    """`name` is public: it names the part in a calculation file, in a URL and in the files of its drawing."""

    name: str
    drive: Sheet
    proportions: Sheet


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


def _fitted(drive: Sheet, kind: _Kind) -> dict[str, Any]:
    """A pulley or a sprocket is bored for the shaft that it sits on, such as the motor's."""
    shaft = None if drive.family == "worm" else drive.values.get(f"d_shaft{kind.member}")
    return {"suggested": {"d_bore": shaft}} if shaft else {}


def _kinds(sheet: Sheet) -> Iterator[tuple[str, Sheet, _Kind]]:
    """The parts of a transmission, or of all the stages of a whole drive."""
    for prefix, drive in [("", sheet), *((f"stage{stage.stage}-", stage) for stage in sheet.parts)]:
        # The studies share a family with the worm drives, but design nothing and have no scheme.
        if drive.is_complete and any(isinstance(line, Figure) and line.name == "scheme" for line in drive.lines()):
            family = "internal" if drive.values.get("mesh") == "internal" else drive.family
            yield from ((prefix + name, drive, kind) for name, kind in _PARTS.get(family, {}).items())


def has_parts(sheet: Sheet) -> bool:
    return any(_kinds(sheet))


def design_parts(
    sheet: Sheet, chosen: Mapping[str, Mapping[str, Any]], tables: Tables, lang: str = "ru"
) -> dict[str, PartDesign]:
    """Every part by its name. `chosen` holds the sizes that the author set, by the same names."""
    designs = {}
    for name, drive, kind in _kinds(sheet):
        method = Method(
            key=kind.step.key,
            title=kind.title,
            summary=kind.title,
            family="part",
            document="part-practice",
            pages=[Page("sizes", kind.step.title, [kind.step])],
            vocabulary=[quantities],
            results=(),
            example={},
            traits=Member(kind.member, drive.method, drive.values, _settled(drive, kind)),
        )
        designs[name] = PartDesign(
            name, drive, calculate(method, _fitted(drive, kind) | dict(chosen.get(name, {})), tables, lang)
        )
    return designs
