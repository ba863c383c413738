"""The calculations that check a laid-out shaft: the shaft itself, its bearings and its keys."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

from calculators.engine import Child, Quantity, Solver, Text, _, trial
from calculators.methods import service
from calculators.methods.elements.bearings import BEARINGS
from calculators.methods.elements.key import KEY
from calculators.methods.elements.shaft import CARRIED, SHAFT
from calculators.methods.elements.shaft.quantities.tables import KEYWAYS
from calculators.methods.reducer import couplings, reserved, sizing, train
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.layout import Unit
from calculators.methods.reducer.layout.places import Place
from calculators.methods.reducer.layout.stack import LEAST_FILLET
from calculators.methods.reducer.model import Step

HELD = tuple(part.key for part in CARRIED)
_BEARINGS_CONDITIONS = (
    *("V", "K_b", "t_bearing", "K_T", "reliability", "a1", "a23", "K_E"),
    *("C", "C0", "Y", "Y0", "C_floating", "C0_floating"),
)
_ROLLED = 1.5
_SLOPES = {"tapered": 0.0016, "other": 0.005}
_WEAKEST_STEELS = {True: {"sigma_B": 780, "sigma_T": 490}, False: {"sigma_B": 570, "sigma_T": 290}}
"""For a pinion's grade that the table of shaft steels lacks: the table's least, for alloy and for carbon steel."""


class Keyed(NamedTuple):
    child: Child
    step: Step
    keys: Quantity
    place: Place | None
    """None on the end."""

    @property
    def at(self) -> float:
        return self.place.mesh_at if self.place else (self.step.start + self.step.end) / 2


def _rounded(row: Mapping[str, Any]) -> dict[str, Any]:
    """What is left of sums of lengths must not make like shafts differ."""
    return {key: round(value, 6) if isinstance(value, float) else value for key, value in row.items()}


def _conditions(s: Solver, *quantities: Quantity) -> dict[str, Any]:
    return {each.key: s.values[each.key] for each in quantities if each in s}


def _sections(s: Solver, unit: Unit, keys: list[Keyed]) -> list[dict[str, Any]]:
    """Wherever something raises the stress, between the outermost supports and loads."""
    found: list[tuple[float, dict[str, Any]]] = []
    found += [(sum(seat.span) / 2, {"raiser": "press-fit"}) for seat in unit.seats]
    for keyed in keys:
        row = {"raiser": "keyway-press-fit" if keyed.place else "keyway"}
        found.append((keyed.at, row | ({"keys": 2} if s[keyed.keys] == 2 else {})))
    for place in unit.places:
        if not place.hub:
            found.append((place.mesh_at, {"raiser": "worm" if place.member.kind == "worm" else "teeth"}))
    found += [((step.start + step.end) / 2, {"raiser": "thread"}) for step in unit.steps if step.kind == "thread"]
    for first, second in pairwise(unit.steps):
        thin = min(first, second, key=lambda step: step.root or step.d)
        if first.fillet >= LEAST_FILLET * thin.d:
            found.append((first.end, {"raiser": "fillet", "r": first.fillet}))
    if s[q.SHAFTS[unit.role].hardening] == "rolled":
        found = [(at, row | {"K_V": _ROLLED} if row["raiser"] in ("press-fit", "fillet") else row) for at, row in found]
    loaded = [*(seat.at for seat in unit.seats), *(force.along for force in unit.forces)]
    first_load, last_load = min(loaded), max(loaded)
    ends = {force.along for force in unit.forces}
    return [
        _rounded({"z": at - unit.steps[0].start, **row})
        for at, row in sorted(found, key=lambda each: each[0])
        if first_load + 1 < at < last_load - 1 or at in ends
    ]


def _segments(unit: Unit) -> list[dict[str, Any]]:
    rows: list[dict[str, Any]] = []
    for step in unit.steps:
        if rows and not step.root and rows[-1].keys() == {"d", "l"} and rows[-1]["d"] == step.d:
            rows[-1]["l"] += step.end - step.start
        else:
            rows.append({"d": step.d, "l": step.end - step.start, **({"df": step.root} if step.root else {})})
    return [_rounded(row) for row in rows]


def _steel(s: Solver, unit: Unit) -> tuple[dict[str, Any], dict[str, Any]]:
    """What is handed and what is suggested. A pinion that is cut on the shaft gives it its grade."""
    if (steel := q.SHAFTS[unit.role].steel) in s:
        return {"steel": s[steel]}, {}
    cut = next(place.member for place in unit.places if not place.hub)
    grade = cut.row["grade"]
    treatments = [row["treatment"] for row in s.tables.table("shaft-steels").records if row["grade"] == grade]
    if not treatments:
        return {"steel": grade}, _WEAKEST_STEELS["Kh" in grade]
    return {"steel": grade}, {
        "treatment": cut.row["treatment"] if cut.row["treatment"] in treatments else treatments[-1]
    }


def _keyways(unit: Unit, sections: list[dict[str, Any]], keys: list[Keyed]) -> dict[int, Child]:
    """The keys' calculations by the numbers of their sections."""
    return {
        i: min(keys, key=lambda keyed: abs(keyed.at - unit.steps[0].start - section["z"])).child
        for i, section in enumerate(sections, 1)
        if section["raiser"] in KEYWAYS
    }


def shaft_child(s: Solver, unit: Unit) -> Child:
    own, start = q.SHAFTS[unit.role], unit.steps[0].start
    steel, suggested = _steel(s, unit)
    loads = sorted(unit.forces, key=lambda force: force.along)
    handed = {
        "T": s[own.T],
        "rotation": "ccw" if unit.spin > 0 else "cw",
        **_conditions(s, service.reversing, service.K_P),
        "d_end": s[own.d_end if unit.end else own.d_journal],
        "d_bearing": s[own.d_journal],
        "segments": _segments(unit),
        **_rounded({"z_A": unit.seats[0].at - start, "z_B": unit.seats[1].at - start}),
        "loads": [_rounded({"z": force.along - start, **force.row}) for force in loads],
        **steel,
    }
    if (end := train.end_of(s, unit.role)) and end["carries"] in ("pulley", "sprocket"):
        handed["on_end"] = end["carries"]
    slope = _SLOPES["tapered" if unit.seats[0].bearing.is_tapered else "other"]
    keys = list(keys_of(s, unit))
    sections = _sections(s, unit, keys)
    keyways = _keyways(unit, sections, keys)
    suggested = {**suggested, "sections": sections, "written": "worst", "theta_allow": slope}
    first_sizes = {"tau_allow": own.tau_allow, "l_end": own.l_end, "t_shoulder": own.t_shoulder, "r_bearing": own.r}
    suggested |= {key: s[size] for key, size in first_sizes.items() if size in s}
    for i, key in keyways.items() if s.inputs.get(unit.role) else ():
        chosen = trial(s, key).inputs
        suggested |= {f"{size}_{i}": chosen[size] for size in ("b", "t1") if size in chosen}
    elsewhere = reserved.in_shaft(s, unit, sections, {i: key.name for i, key in keyways.items()})
    return Child(unit.role, SHAFT, train.TITLES[unit.role], handed, suggested, holds=HELD, reserved=elsewhere)


def mounting_of(s: Solver, unit: Unit) -> str:
    if unit.places[0].away and not unit.places[0].hub:
        return "back-to-back"
    return str(s.values.get(q.SHAFTS[unit.role].mounting.key, "face-to-face"))


def bearing_children(s: Solver, unit: Unit, shaft: Mapping[str, Any]) -> list[Child]:
    """One for each way that the shaft turns, since the axial force and the reactions change with it."""
    own = q.SHAFTS[unit.role]
    choices = {"bearing": own.bearing, "bearing_floating": own.bearing_floating}
    fixed = {
        "n": s[own.n],
        "d": s[own.d_journal],
        **_conditions(s, service.L_h, service.regime, service.load_steps, service.K_P),
        "mounting": mounting_of(s, unit),
        **{key: sizing.bearing_of(s, choice).designation for key, choice in choices.items() if choice in s},
    }

    def child(name: str, heading: Text, suffix: str) -> Child:
        loads = {key: shaft[key + suffix] for key in ("R_A", "R_B", "Fa")}
        return Child(
            name, BEARINGS, heading, loads | fixed, place=(unit.role, name), reserved=reserved.in_bearings(s, unit)
        )

    if "R_A_rev" not in shaft:
        return [child("bearings", _("Bearings of the shaft"), "")]
    forward = child("bearings", _("Bearings of the shaft, turning forward"), "_fwd")
    reverse = child("bearings-reversed", _("Bearings of the shaft, turning in reverse"), "_rev")
    # The working conditions that the author sets are those of the bearings, whichever way they turn.
    chosen = trial(s, forward).inputs
    suggested = {key: chosen[key] for key in _BEARINGS_CONDITIONS if key in chosen}
    elsewhere = {**reverse.reserved, **{key: f"{unit.role}/{forward.name}/{key}" for key in _BEARINGS_CONDITIONS}}
    return [forward, replace(reverse, suggested=suggested, reserved=elsewhere)]


def keys_of(s: Solver, unit: Unit) -> Iterator[Keyed]:
    own = q.SHAFTS[unit.role]
    loading = {"load": "reversing"} if s.values.get(service.reversing.key) else {}

    def keyed(name: str, heading: Text, step: Step, hub: float, count: Quantity, place: Place | None) -> Keyed:
        handed = {"T": s[own.T], "d": step.d, "l_hub": hub, "keys": s[count]}
        suggested = dict(loading)
        if place:
            handed["hub"] = s.values.get(place.member.sizes.centre.key, "steel")
        elif (train.end_of(s, unit.role) or {}).get("carries") == "pulley":
            suggested["hub"] = "cast-iron"  # as its drawing has it
        elsewhere = reserved.in_key(s, unit, place)
        child = Child(name, KEY, heading, handed, suggested, (unit.role, name), reserved=elsewhere)
        return Keyed(child, step, count, place)

    if unit.end:
        end = couplings.under_hub(s, unit.role, unit.end)
        yield keyed("key-end", _("Key on the shaft’s end"), end, round(end.end - end.start, 6), own.keys_end, None)
    for place in unit.places:
        if place.hub:
            sizes, drives = place.member.sizes, place.member.drives
            name, heading = (
                ("key-pinion", _("Key under the pinion")) if drives else ("key-wheel", _("Key under the wheel"))
            )
            yield keyed(name, heading, unit.step_at(sum(place.hub) / 2), s[sizes.l_hub], sizes.keys, place)
