from dataclasses import replace

import pytest

from calculators.methods.reducer.model import model_of
from tests.methods.reducer.assignments import SCHEMES, assignment, design, model_for, sheet_for, with_choices
from tests.methods.reducer.invariants import holes, mounting, oil, room, statics
from tests.methods.reducer.invariants import spoiling as spoil
from tests.methods.reducer.invariants.assignments import conveyor
from tests.methods.reducer.invariants.rules import faults
from tests.methods.reducer.invariants.specimen import Specimen
from tests.methods.reducer.invariants.spoiling import across, along, on_shaft, solids, wider, without

OTHER = {"left": "right", "right": "left", "cw": "ccw", "ccw": "cw"}
MIRRORED = ("side_input", "side_output", "rotation", "hand_1", "hand_2")
MARGINS = ("s_min", "s_T_min", "L_ah", "sigma_cr", "least_gap", "bores_room", "V_oil")


@pytest.mark.parametrize(
    ("scheme", "seed"), [*((scheme, 0) for scheme in SCHEMES), ("worm", 1), ("worm", 3), ("bevel-cylindrical", 32)]
)
def test_the_invariants_hold(scheme, seed):
    assert faults(sheet_for(scheme, seed)) == []


@pytest.mark.parametrize(("scheme", "seed"), [("bevel", 11), ("bevel-cylindrical", 8), ("coaxial", 3)])
def test_they_hold_for_conveyors_with_the_authors_arrangement(scheme, seed):
    assert faults(design(conveyor(scheme, seed))) == []


def test_they_hold_with_an_end_longer_than_its_couplings_hub():
    sheet = with_choices("cylindrical", 0, l_end_input=120)
    assert faults(sheet) == []
    assert sheet.at("reducer/input/key-end").values["l_hub"] == sheet.at("1").values["l_hub2"] < 120


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(40))
@pytest.mark.parametrize("scheme", SCHEMES)
def test_they_hold_for_forty_assignments_of_each_scheme(scheme, seed):
    inputs = assignment(scheme, seed)
    sheet = design(inputs)
    assert faults(sheet) == []
    assert _margins(_mirrored(inputs, sheet)) == pytest.approx(_margins(sheet), rel=1e-4)


def _mirrored(inputs, sheet, keys=MIRRORED):
    chosen = sheet.at("reducer").value_lines()
    mirror = {key: OTHER[chosen[key].value] for key in keys if key in chosen and chosen[key].kind == "choice"}
    return design(inputs | {"reducer": inputs["reducer"] | mirror})


def _margins(sheet):
    parts = [(path, part.values) for path, part in sheet.walk() if path.startswith("reducer")]
    return {f"{path}/{key}": values[key] for path, values in parts for key in MARGINS if key in values}


@pytest.mark.parametrize("scheme", SCHEMES)
def test_mirroring_changes_no_margin(scheme):
    sheet = sheet_for(scheme, 0)
    mirrored = _mirrored(assignment(scheme, 0), sheet)
    assert model_of(mirrored).shafts[-1].end.side == -model_of(sheet).shafts[-1].end.side
    assert _margins(mirrored) == pytest.approx(_margins(sheet), rel=1e-4)


def test_half_a_mirroring_does():
    sheet = sheet_for("cylindrical", 0)
    half = _mirrored(assignment("cylindrical", 0), sheet, keys=["rotation"])
    assert _margins(half) != pytest.approx(_margins(sheet), rel=1e-4)


def _kind(kind):
    return lambda step: step.kind == kind


def _end(**changes):
    return lambda shaft: replace(shaft, end=replace(shaft.end, **changes))


SPOILED = {
    "cylindrical": [
        (room.no_overlap, solids("output-spacer-B", along(0.2)), "overlaps output-bearing-B"),
        (room.no_overlap, solids("gear-2", wider(1), "teeth"), "gear-2 overlaps input"),
        (room.gears_mesh, solids("gear-2", along(5)), "does not cover its wheel"),
        (room.gears_mesh, spoil.shaft("input", lambda shaft: replace(shaft, centre=(-500, 0))), "500.000 apart"),
        (room.running_clearance, solids("gear-2", along(2)), "gear-2 is"),
        (room.running_clearance, solids("gear-2", across(0, -40), "teeth"), "above the floor"),
        (mounting.can_be_assembled, on_shaft("output", "steps", _kind("seal"), d=lambda d: d + 1), "cannot slide"),
        (mounting.can_be_assembled, on_shaft("output", "steps", _kind("seal"), field=lambda _: "k6"), "cannot slide"),
        (mounting.can_be_assembled, solids("cover", along(20), "cavity"), "the cover catches"),
        (mounting.held_both_ways, without("output-spacer-B"), "nothing holds gear-2"),
        (mounting.held_both_ways, solids("input-cap-B", along(0.5)), "nothing holds input towards +1"),
        (mounting.held_both_ways, solids("input-cap-B", wider(-10), "body"), "rubs on"),
        (mounting.held_both_ways, without("input-cap-B-shims"), "does not lie on anything"),
        (mounting.held_both_ways, on_shaft("input", "steps", _kind("journal"), fillet=lambda _: 3), "under a chamfer"),
        (mounting.seats_match, on_shaft("input", "steps", _kind("journal"), d=lambda d: d - 5), "not on a journal"),
        (mounting.seats_match, solids("input-seal", wider(1)), "not on a track"),
        (mounting.seats_match, on_shaft("output", "keyways", end=lambda end: end + 10), "runs out of its step"),
        (holes.fastened, solids("input-cap-B", across(1, 0), "hole"), "nothing passes through"),
        (holes.fastened, solids("base", wider(6), "bore"), "breaks out"),
        (holes.fastened, solids("flange-bolt-1", along(9), "thread"), "does not pass through its nut"),
        (holes.fastened, solids("flange-bolt-1", along(-1), "thread"), "flange-bolt-1 is 36 long"),
        (holes.fastened, solids("cover", along(-1), "spot-face"), "has no flat seat"),
        (holes.fastened, spoil.shaft("output", _end(width=120)), "strikes output-cap"),
        (oil.oil_is_right, spoil.oil(level=lambda y: y + 20, highest=lambda y: y + 20), "gear-2 dips"),
        (oil.oil_is_right, spoil.oil(level=lambda y: y - 25), "dips too little"),
        (oil.oil_is_right, spoil.oil(volume=lambda litres: 1.2 * litres), "the bath holds"),
        (oil.oil_is_right, lambda model: replace(model, P=2 * model.P), "are needed"),
        (oil.oil_is_right, solids("gauge", across(-30, 0)), "not seen in the gauge"),
        (oil.oil_is_right, solids("plug", across(10, 0), "thread"), "above the floor"),
        (statics.forces_balance, spoil.gear("driving", hand="right"), "not square to its teeth"),
        (statics.forces_balance, spoil.shaft("output", lambda shaft: replace(shaft, spin=-shaft.spin)), "do not turn"),
        (statics.forces_balance, on_shaft("output", "loads", force=lambda f: (-f[0], *f[1:])), "do not cancel"),
        (statics.forces_balance, on_shaft("output", "loads", force=lambda f: (f[0] + 9, *f[1:])), "reactions leave"),
        (statics.forces_balance, spoil.shaft("input", lambda shaft: replace(shaft, T=2 * shaft.T)), "passes"),
        (statics.checked_as_drawn, on_shaft("output", "steps", _kind("seat"), d=lambda d: d + 1), "was checked as"),
        (statics.checked_as_drawn, on_shaft("output", "supports", at=lambda at: at + 1), "was not taken at"),
        (statics.checked_as_drawn, on_shaft("input", "loads", wandering=lambda _: 0), "another load"),
        (statics.checked_as_drawn, without("pin-1"), "are listed"),
    ],
    "worm": [
        (room.gears_mesh, solids("gear-2-rim", along(1)), "out of its wheel's mid-plane"),
        (mounting.can_be_assembled, solids("input", wider(30), "teeth"), "passes neither bore"),
        (mounting.held_both_ways, without("input-circlip-B"), "nothing holds input-bearing-B"),
        (oil.oil_is_right, without("input-splash-ring-A"), "nor two splash rings"),
        (oil.oil_is_right, spoil.oil(level=lambda y: y + 15), "the lowest roller"),
        (statics.forces_balance, spoil.gear("driven", hand="left"), "cross"),
    ],
    "bevel": [
        (room.gears_mesh, spoil.gear("driving", pitch_line=((-70, 22), (-99, 32))), "the apexes are at"),
        (mounting.can_be_assembled, solids("input-cup", wider(1), "body"), "does not come out"),
        (mounting.held_both_ways, without("input-lock-washer-A"), "nothing holds input towards +1"),
        (statics.forces_balance, spoil.gear("driving", hand="right"), "not square to its teeth"),
    ],
}


@pytest.mark.parametrize(
    ("scheme", "rule", "spoiled", "fault"),
    [pytest.param(scheme, *case, id=f"{scheme}-{case[-1]}") for scheme, cases in SPOILED.items() for case in cases],
)
def test_a_spoiled_model_is_caught(scheme, rule, spoiled, fault):
    found = list(rule(Specimen(spoiled(model_for(scheme, 0)), sheet_for(scheme, 0))))
    assert any(fault in each for each in found), found
