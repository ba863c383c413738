"""Reducers as `--design` gives them."""

import json
import pickle

import pytest

from calculators.engine import calculate, translate
from calculators.engine.sheet import NoteLine
from calculators.methods import all_methods
from calculators.methods.reducer.method import REDUCER
from calculators.methods.reducer.model import model_of
from calculators.reports.summary import sheet_json
from standards.fixtures import read_tables
from tests.methods.reducer.assignments import SCHEMES, assignment, design, model_for, sheet_for, with_choices
from tests.methods.support import assert_sound, messages, run, stored_and_reopened


def drive(*kinds, **inputs):
    return {"P_out": 4, "n_out": 100, "stages": [{"type": kind} for kind in kinds], "reducer": {}} | inputs


def failed_checks(sheet):
    return [
        (path, line.key)
        for path, part in sheet.walk()
        for line in part.check_lines()
        if not (line.passed or line.advice)
    ]


@pytest.mark.parametrize("scheme", SCHEMES)
def test_an_ordinary_assignment_passes_with_every_shaft_bearing_and_key_checked(scheme):
    sheet, model = sheet_for(scheme, 0), model_for(scheme, 0)
    assert (sheet.status, model.scheme, model.collisions) == ("pass", scheme, ())
    for shaft in model.shafts:
        checked = sheet.at(f"reducer/{shaft.name}")
        assert checked.method == "shaft"
        assert checked.parts[0].values["bearing"] == shaft.supports[0].designation
        assert [part.method for part in checked.parts].count("key") == len(shaft.keyways)
    assert_sound(sheet.at("reducer"))


@pytest.mark.sweep
@pytest.mark.parametrize("scheme", SCHEMES)
def test_nineteen_in_twenty_assignments_pass_and_the_rest_name_their_check(scheme):
    sheets = [design(assignment(scheme, seed)) for seed in range(40)]
    unsound = [sheet for sheet in sheets if sheet.status != "pass"]
    assert all(model_of(sheet) for sheet in sheets)
    assert len(unsound) <= 2
    assert all(sheet.status == "fail" and failed_checks(sheet) for sheet in unsound)


def test_a_worked_helical_reducer():
    """The sizes follow from the rules by hand, for 434 N·m on the output shaft and 457 rpm on the input."""
    stages = [{"type": "coupling"}, {"type": "helical", "u": 3.15}, {"type": "coupling"}]
    inputs = {"T_out": 434 * 0.98 * 0.99, "n_out": 457 / 3.15, "n_motor": 457, "P_motor": 7.5, "L_h": 5000}
    model = model_of(run("drive", inputs | {"stages": stages, "reducer": {"side_output": "right", "rotation": "cw"}}))
    shaft, mesh = model.shaft("output"), model.meshes[0]
    assert (mesh.a_w, mesh.driving.b, mesh.driving.hand, model.shaft("input").spin) == (160, 69, "left", 1)
    assert (shaft.end.d, shaft.end.end - shaft.end.start, mesh.driven.body.bore) == (48, 110, 60)
    assert [(support.designation, support.at) for support in shaft.supports] == [("211", -59.5), ("211", 59.5)]
    assert (mesh.driven.body.hub, model.housing.inside[1][2]) == ((-36, 36), 46)
    assert shaft.loads[0].force == pytest.approx((1333, 3571, 814), rel=2e-3)


@pytest.mark.parametrize(("scheme", "seed"), [("worm", 0), ("bevel-cylindrical", 1), ("coaxial", 11)])
def test_each_included_calculation_is_a_file_that_gives_the_same_values(scheme, seed):
    sheet = with_choices(scheme, seed, output={"s_allow": 2, "bearings": {"K_b": 1.4}, "key-end": {"ends": "flat"}})
    entries = [each for each in json.loads(sheet_json(sheet, "en"))["calculations"] if each["method"] != "reducer"]
    assert {"shaft", "bearings", "key", "coupling"} <= {each["method"] for each in entries}
    for entry in entries:
        alone = json.loads(sheet_json(run(entry["method"], entry["inputs"]), "en"))
        assert (alone["values"], alone["checks"]) == (entry["values"], entry["checks"]), entry["path"]


def test_the_authors_choices_reach_every_depth_and_come_back_in_the_inputs():
    choices = {"wall": 10, "output": {"s_allow": 2, "bearings": {"K_b": 1.4}}}
    sheet = with_choices("cylindrical", 0, **choices)
    assert sheet.at("reducer/output/bearings").values["K_b"] == 1.4
    assert sheet.inputs["reducer"] == choices


def test_couplings_and_sprockets_get_the_real_ends():
    sheet = design(drive("coupling", "helical", "roller-chain"))
    ends = [shaft.end for shaft in model_of(sheet).shafts]
    coupling = sheet.at("1").values
    assert (coupling["d2"], coupling["bore2"], coupling["l_hub2"]) == (
        ends[0].d,
        ends[0].d,
        ends[0].end - ends[0].start,
    )
    assert model_of(sheet).shafts[0].loads[-1].wandering == pytest.approx(coupling["F_M"])
    assert sheet.at("3").values["d_shaft1"] == ends[1].d


def test_an_end_that_is_set_in_the_coupling_is_the_reducers_end():
    inputs = drive("coupling", "helical", "roller-chain")
    inputs["stages"][0]["inputs"] = {"d2": 36}
    assert model_of(design(inputs)).shafts[0].end.d == 36


def test_a_size_that_moved_says_from_where_and_why():
    line = sheet_for("worm", 0).at("reducer").value_lines()["d_journal_input"]
    assert line.move.start < line.value
    assert [reason.id for reason in line.move.reasons] == ["Life and load of the bearings"]


def test_a_set_journal_never_moves_and_the_failure_is_named():
    sheet = with_choices("worm", 0, d_journal_input=35)
    assert sheet.at("reducer").values["d_journal_input"] == 35
    assert (sheet.status, failed_checks(sheet)[0][0]) == ("fail", "reducer/input/bearings")
    assert any("Bearings of the shaft" in message for message in messages(sheet))


def test_a_set_bearing_settles_its_journal_and_keeps_the_end_under_it():
    shaft = model_of(with_choices("cylindrical", 0, bearing_output="7307А")).shaft("output")
    assert (shaft.supports[0].designation, shaft.supports[0].d) == ("7307A", 35)
    assert shaft.end.d < 35


def test_bearings_too_large_for_a_stage_make_the_drive_enlarge_it():
    before, sheet = (
        sheet_for("cylindrical", 0),
        with_choices("cylindrical", 0, bearing_input="310", bearing_output="313"),
    )
    assert sheet.status == "pass"
    assert sheet.at("2").values["a_w"] == model_of(sheet).meshes[0].a_w > before.at("2").values["a_w"]
    assert any(
        "room between" in translate(line.text, "en") for line in sheet.lines() if getattr(line, "level", "") == "note"
    )


def test_with_the_centre_distance_set_too_the_colliding_parts_are_named_and_stay_in_the_model():
    inputs = assignment("cylindrical", 0) | {"reducer": {"bearing_input": "310", "bearing_output": "313"}}
    distance = sheet_for("cylindrical", 0).at("2").values["a_w"]
    inputs["stages"][1]["inputs"] = {"a_w": distance}
    sheet = design(inputs)
    model = model_of(sheet)
    assert (sheet.status, model.meshes[0].a_w) == ("fail", distance)
    assert ("reducer", "bores") in failed_checks(sheet)
    assert any("the input shaft’s cap and the output shaft’s cap" in message for message in messages(sheet))
    assert {model.part(id).role for collision in model.collisions for id in collision.parts} == {"cap"}


def test_a_narrow_housing_names_the_wheel_and_the_wall():
    width = sheet_for("cylindrical", 0).at("reducer").values["width"]
    sheet = with_choices("cylindrical", 0, width=width - 8)
    assert failed_checks(sheet) == [("reducer", "room")]
    assert (("gear-2", "base"), 6) in [(each.parts, each.gap) for each in model_of(sheet).collisions]


def test_a_key_longer_than_its_seat_fails():
    hub = sheet_for("cylindrical", 0).at("reducer").values["l_hub_2"]
    sheet = with_choices("cylindrical", 0, output={"key-wheel": {"l": hub}})
    assert ("reducer", "keys_fit") in failed_checks(sheet)


@pytest.mark.parametrize(
    ("choices", "key"),
    [
        ({"width": 20}, "width"),
        ({"d_journal_output": 47}, "d_journal_output"),
        ({"d_journal_output": 50, "bearing_output": "208"}, "bearing_output"),
        ({"d_hub_2": 30}, "d_hub_2"),
        ({"floor_gap": 6}, "floor_gap"),
    ],
)
def test_a_size_that_cannot_be_built_is_refused_at_its_field(choices, key):
    reducer = with_choices("cylindrical", 0, **choices).at("reducer")
    assert reducer.status == "error"
    assert [message.key for message in reducer.messages if message.stops] == [key]
    assert model_of(reducer) is None


def test_a_reversing_drive_checks_its_bearings_both_ways():
    shaft = design(drive("coupling", "helical", "roller-chain", reversing=True)).at("reducer/output")
    forward, reverse = (shaft.at(name).values for name in ("bearings", "bearings-reversed"))
    assert forward["Fa"] == -reverse["Fa"] != 0
    assert (forward["R_A"], reverse["R_A"]) == (shaft.values["R_A_fwd"], shaft.values["R_A_rev"])


@pytest.mark.parametrize(
    "kinds", [("coupling", "helical", "open-spur"), ("flat-belt", "spur", "open-bevel"), ("helical", "silent-chain")]
)
def test_other_things_on_the_ends(kinds):
    sheet = design(drive(*kinds))
    assert sheet.status == "pass"
    assert model_of(sheet).shaft("output").end.carries == ("sprocket" if "chain" in kinds[-1] else "gear")


@pytest.mark.parametrize("kinds", [("coupling", "planetary", "roller-chain"), ("v-belt", "roller-chain")])
def test_another_scheme_is_left_as_it_is_and_says_so(kinds):
    inputs = drive(*kinds)
    sheet, plain = design(inputs), design({key: value for key, value in inputs.items() if key != "reducer"})
    assert (sheet.status, sheet.values, sheet.at("reducer")) == (plain.status, plain.values, None)
    assert any("one by one" in line.text.id for line in sheet.lines() if isinstance(line, NoteLine))


def test_the_model_is_stored_with_the_sheet():
    assert model_of(stored_and_reopened(sheet_for("worm", 0))) == model_for("worm", 0)
    assert model_of(pickle.loads(pickle.dumps(sheet_for("worm", 0)))) == model_for("worm", 0)


def test_an_edit_in_one_shaft_takes_the_other_calculations_from_memory():
    before, after = (with_choices("expanded", 2, output={"s_allow": allowed}) for allowed in (2.5, 2.4))
    rewritten = [
        path
        for (path, old), (_path, new) in zip(before.walk(), after.walk(), strict=True)
        if old.steps is not new.steps
    ]
    assert rewritten == ["reducer/output"]


def test_the_reducers_inputs_recalculate_it_alone():
    reducer = sheet_for("bevel", 0).at("reducer")
    assert "reducer" not in all_methods()
    assert calculate(REDUCER, reducer.inputs, read_tables()).values == reducer.values


def test_a_shaft_that_fails_at_the_largest_journal_is_rolled():
    kinds = ("v-belt", "cylindrical-gost", "helical", "roller-chain")
    sheet = design(drive(*kinds, P_out=5.29, n_out=7.2, reversing=True, L_h=5000))
    assert sheet.at("reducer").value_lines()["hardening_output"].move
    assert sheet.at("reducer/output").checks["fatigue"]
    assert 1.5 in [section.get("K_V") for section in sheet.at("reducer/output").values["sections"]]


def test_the_ribs_that_a_heat_balance_counts_on_are_on_the_housing():
    ribs, areas = [], []
    for housing in ("smooth", "ribbed"):
        inputs = drive("coupling", "worm", "roller-chain", n_out=30)
        inputs["stages"][1]["inputs"] = {"housing": housing, "a_w": 180}
        sheet = design(inputs)
        ribs.append(sum(solid.name == "rib" for solid in model_of(sheet).part("base").solids))
        areas.append(sheet.at("reducer").values["A_housing"])
    assert ribs[1] - ribs[0] == sheet.at("reducer").values["cooling_ribs"]
    assert areas[1] > areas[0]


def test_a_housing_smaller_than_the_heat_balance_assumes_is_judged_by_its_own_area():
    inputs = assignment("worm", 29)
    sheet = design(inputs)
    stage, reducer = next(part for part in sheet.parts if part.family == "worm").values, sheet.at("reducer").values
    rise = (stage["t_oil"] - stage["t_air"]) * stage["A"] / reducer["A_housing"]
    assert stage["t_air"] + rise > stage["t_oil_allow"]
    assert reducer["t_oil"] == pytest.approx(stage["t_air"] + rise * stage["K_T"] / reducer["K_T_housing"])
    assert sheet.status == "pass" and reducer["t_oil"] <= stage["t_oil_allow"]

    unaided = design(inputs | {"reducer": inputs["reducer"] | {"K_T_housing": stage["K_T"]}})
    assert unaided.status == "fail" and not unaided.at("reducer").checks["oil_temperature"]
