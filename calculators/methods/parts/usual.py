"""How a part that belongs to no reducer is made: its material, its hand and the steps of its shaft."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calculators.engine import Sheet, Tables, _
from calculators.methods.materials import Material, cast, steel
from calculators.methods.parts import hardness
from calculators.methods.parts.limits import Limits
from calculators.methods.parts.making import Hand, Making, Spindle
from calculators.methods.parts.numbers import Number
from calculators.methods.reducer.model import Keyway, Step

Values = Mapping[str, Any]

_SURFACES = {"journal": ("k6", 0.8), "seal": ("h10", 0.32), "end": ("m6", 1.6)}
_Length = tuple[Any, float, float]  # the kind of step, its length and its diameter


def usual_making(drive: Sheet, proportions: Sheet, number: Number, tables: Tables) -> Making:
    kind, v, p = proportions.method, drive.values, proportions.values
    member = p["member"] if f"steel{p['member']}" in v else min(p["member"], 2)  # a ring is made like its planets
    spindle = _spindle(kind, v, p) if "d_end" in p else None
    return Making(
        name=_("Pinion shaft") if spindle and kind != "worm" else proportions.title,
        number=number,
        limits=Limits.of(tables),
        material=_material(kind, v, p, member),
        hardness=(*hardness.of_teeth(kind, v, member), *hardness.of_seal_track(spindle)),
        hand=_hand(kind, p["member"]),
        spindle=spindle,
        rim=cast(v["wheel_material"]) if "h_collar" in p else None,
    )


def _material(kind: str, v: Values, p: Values, member: int) -> Material:
    grade = p.get("material") or v.get("wheel_material" if kind == "worm_wheel" else f"steel{member}", "45")
    return cast(grade) if grade.startswith("SCh") else steel(grade)


def _hand(kind: str, member: int) -> Hand:
    if kind == "cylindrical_gear":
        return "left" if member == 1 else "right"
    if kind == "ring_gear":  # an internal gear has the hand of its pinion
        return "left"
    return "left" if (kind, member) == ("bevel_gear", 2) else "right"


def _beside_teeth(p: Values, room: float) -> list[_Length]:
    """From the teeth to a bearing: a neck for the cutter to run out into, then the shoulder."""
    shoulder = round(min(0.3 * p["d_bearing"], 0.4 * room))
    if p["d_neck"] >= p["d_collar"]:
        return [("shoulder", room, p["d_neck"])]
    return [("neck", room - shoulder, p["d_neck"]), ("shoulder", shoulder, p["d_collar"])]


def _lengths(p: Values, teeth: float) -> tuple[list[_Length], list[_Length]]:
    """The steps before the teeth and after them."""
    end = ("end", p["l_end"], p["d_end"])
    if "l_overhang" in p:
        return [], [*_beside_teeth(p, p["l_overhang"]), ("journal", p["l_journal"], p["d_bearing"]), end]
    side = [*_beside_teeth(p, (p["l_span"] - teeth) / 2), ("journal", p["l_bearing"], p["d_bearing"])]
    return side[::-1], [*side, ("seal", p["l_seal"], p["d_bearing"]), end]


def _spindle(kind: str, v: Values, p: Values) -> Spindle:
    left, right = -p["width"] / 2, p["width"] / 2
    if kind == "bevel_gear":
        right = (p["Re"] ** 2 + p["hfe"] ** 2 - p["d_root"] ** 2 / 4) ** 0.5
        left = right * (1 - p["width"] / p["Re"])
    before, after = _lengths(p, right - left)
    steps: list[Step] = []
    at = left - sum(length for _kind, length, _d in before)
    teeth: _Length = ("teeth", right - left, p["d_outer"])
    for name, length, d in (*before, teeth, *after):
        field, roughness = _SURFACES.get(name, ("", 6.3))
        step = Step(name, at, at + length, d, field, roughness, root=p["d_root"] if name == "teeth" else None)
        if steps and "teeth" not in (name, steps[-1].kind):
            rise = abs(d - steps[-1].d) / 2
            fillet = max(radius for radius in (0, 0.4, 1, 1.6) if radius <= min(rise, 0.04 * d, 0.4 * length))
            steps[-1] = replace(steps[-1], fillet=fillet)
        steps.append(step)
        at += length
    start = at - (p["l_end"] + p["l_key"]) / 2
    keyway = Keyway(start, start + p["l_key"], p["d_end"], p["b_key"], 0, p["t_key"], 0, ((0, 1, 0),))
    bearings = (("ball", p["l_bearing"]),) * 2 if before else (("tapered", p["l_journal"]),)
    return Spindle(tuple(steps), (keyway,), p["c_bore"], bearings, v.get(f"n{p['member']}", 0))
