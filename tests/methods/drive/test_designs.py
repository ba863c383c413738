"""Whole drives finished by the recommendations, judged by their teeth and pulleys."""

import json

import pytest

from calculators.reports.summary import summary
from tests.methods.drive.support import LAYOUTS, STEPS, TRANSMISSIONS, assignments, built_speed, drive, staged
from tests.methods.support import design, messages, run, stored_and_reopened


def meets_its_assignment(inputs):
    sheet = design("drive", inputs)
    if sheet.is_complete:
        deviation = 100 * (built_speed(sheet) / inputs["n_out"] - 1)
        assert sheet.values["delta_n"] == pytest.approx(deviation, abs=1e-6)
        assert sheet.checks["speed"] == (abs(deviation) <= 4 + 1e-9)
    return sheet.status == "pass"


@pytest.mark.parametrize("layout", LAYOUTS)
def test_an_ordinary_assignment_passes(layout):
    assert meets_its_assignment(next(assignments(layout, 1)))


@pytest.mark.sweep
def test_nearly_all_ordinary_assignments_pass():
    verdicts = [meets_its_assignment(inputs) for layout in LAYOUTS for inputs in assignments(layout, 25)]
    assert sum(verdicts) >= 0.98 * len(verdicts)


@pytest.mark.parametrize("kind", TRANSMISSIONS)
@pytest.mark.parametrize("conditions", [{"regime": "V", "reversing": True}, {"load_steps": STEPS, "shifts": 2}])
def test_each_included_calculation_is_a_file_that_gives_the_same_values(kind, conditions):
    sheet = design("drive", {"motor": "АИР112MA6", "stages": staged(kind, "coupling"), **conditions})
    line = json.loads(json.dumps(summary(sheet, "en")))
    assert [(each["path"], each["method"]) for each in line["calculations"]] == [("1", kind), ("2", "coupling")]
    assert [each["stage"] for each in line["stages"]] == [1]
    for entry in line["calculations"]:
        alone = json.loads(json.dumps(summary(run(entry["method"], entry["inputs"]), "en")))
        assert (alone["status"], alone["values"], alone["checks"]) == (
            entry["status"],
            entry["values"],
            entry["checks"],
        )
    assert stored_and_reopened(sheet) == sheet


@pytest.mark.parametrize("kinds", [("helical", "helical"), ("helical", "spur"), ("cylindrical-gost",) * 2])
def test_a_coaxial_reducer_has_one_centre_distance(kinds):
    sheet = design("drive", {"P_out": 4, "n_out": 60, "split": "coaxial", "stages": staged("coupling", *kinds)})
    assert sheet.status == "pass", messages(sheet)
    assert sheet.at("2").values["a_w_actual"] == pytest.approx(sheet.at("3").values["a_w_actual"])


def test_two_centre_distances_of_the_authors_fail_a_coaxial_reducer():
    stages = [{"type": "helical", "inputs": {"a_w": distance}} for distance in (160, 200)]
    sheet = drive(*stages, split="coaxial")
    assert (sheet.checks["coaxial"], sheet.status) == (False, "fail")


def test_the_motor_is_chosen_before_any_stage_is_designed():
    sheet = design("drive", next(assignments("v-belt helical coupling", 1)))
    belt = sheet.at("1")
    assert belt.values["u"] == sheet.values["u_1"] != belt.values["u_actual"] == sheet.values["u_1_actual"]
    assert sheet.values["n_wanted"] == pytest.approx(sheet.values["n_out"] * 2.5 * 4)


def test_three_free_enclosed_stages_are_finished_too():
    assert meets_its_assignment({"P_out": 2, "n_out": 18, "stages": staged("coupling", *["helical"] * 3)})


@pytest.mark.parametrize(
    ("last", "key", "value"), [("coupling", "coupling_type", "gear"), ("roller-chain-dstu", "strands", 2)]
)
def test_a_heavy_slow_shaft_gets_a_stronger_kind_of_coupling_or_chain(last, key, value):
    sheet = design("drive", {"P_out": 4.9, "n_out": 8.7, "stages": staged("poly-v-belt", "worm", last)})
    assert (sheet.status, sheet.at("3").values[key]) == ("pass", value), messages(sheet)
