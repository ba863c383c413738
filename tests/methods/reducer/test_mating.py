"""What sits on a reducer's ends must fit them, and choices that contradict each other do not pass."""

import math

import pytest

from calculators.methods.parts import design_parts
from calculators.reports.summary import summary
from standards.fixtures import read_tables
from tests.methods.reducer.assignments import design
from tests.methods.support import assert_sound, run

CONVEYOR = {"F": 3600, "v": 1.3, "D": 350, "L_h": 18000}
SLOW = {"F": 6000, "v": 0.9, "D": 350, "L_h": 15000}


def drive(*stages, given=CONVEYOR, **choices):
    stages = stages or ("coupling", "helical", "roller-chain")
    rows = [{"type": each} if isinstance(each, str) else {"type": each[0], "inputs": each[1]} for each in stages]
    return design(given | {"stages": rows, "reducer": choices})


def last_message(sheet):
    return summary(sheet, "en")["messages"][-1]


def hub_keyway(d):
    return next(row["t2"] for row in read_tables().table("keys").records if d <= row["d"])


@pytest.mark.parametrize("choices", [{}, {"d_end_output": 65}])
@pytest.mark.parametrize("kind", ["open-spur", "open-helical", "open-bevel"])
def test_an_open_pinion_grows_until_there_is_metal_over_its_keyway(kind, choices):
    sheet = drive("coupling", "helical", kind, given=SLOW, **choices)
    gears, end = sheet.at("3").values, sheet.at("reducer").values["d_end_output"]
    if kind == "open-bevel":
        outer_root = gears["de1"] - 2 * gears["hfe1"] * math.cos(math.radians(gears["delta1"]))
        root, least = outer_root * (gears["Re"] - gears["b"]) / gears["Re"], 1.6 * gears["me"]
    else:
        root, least = gears["df1"], 2.5 * gears["m"]
    assert (root - end) / 2 - hub_keyway(end) >= least
    assert (sheet.status, gears["d_shaft1"]) == ("pass", end)
    assert_sound(sheet.at("3"))


def test_an_open_pinion_that_is_set_too_small_for_its_end_fails():
    sheet = drive("coupling", "helical", ("open-spur", {"m": 4, "z1": 20}), given=SLOW, d_end_output=65)
    assert (sheet.status, sheet.at("3").checks["hub"]) == ("fail", False)


def test_an_open_wheel_is_checked_on_its_shaft_too():
    inputs = {"T1": 20, "T2": 38, "n1": 200, "u": 2, "z1": 20, "m": 2, "d_shaft2": 65}
    assert run("open-spur", inputs).checks["hub2"] is False


def test_a_coupling_far_too_large_for_the_motors_shaft_fails_unless_it_is_bored_to_order():
    sheet = drive(d_end_input=60)
    assert (sheet.status, sheet.at("1").checks["bores_fit"]) == ("fail", False)
    assert "Make the shaft ends 50 mm and 60 mm" in last_message(sheet)
    sheet = drive(("coupling", {"boring": "to-order"}), "helical", "roller-chain", d_end_input=60)
    assert (sheet.status, sheet.at("1").values["designation"]) == ("pass", "1000-38-60")


def test_a_half_that_is_a_little_too_wide_is_bored_for_its_end():
    coupling = drive(d_end_input=34).at("1")
    assert (coupling.status, coupling.values["boring"], coupling.values["bore2"]) == ("pass", "to-order", 34)


def test_an_output_end_far_too_thin_for_its_coupling_fails():
    sheet = drive("v-belt", "helical", ("coupling", {"T_nom": 1000}), d_end_output=36)
    assert sheet.at("3").checks["bores_fit"] is False


def test_an_end_shorter_than_its_couplings_half_fails():
    sheet = drive(l_end_input=30)
    assert (sheet.status, sheet.at("reducer").checks["end_length_input"]) == ("fail", False)
    assert sheet.at("reducer").value_lines()["l_end_input"].text is None
    assert drive(("coupling", {"hubs": "short"}), "helical", "roller-chain", l_end_input=60).status == "pass"


@pytest.mark.parametrize(("angle", "incline"), [(0, 0), (135, 45), (-90, 90)])
def test_an_open_stage_lies_at_the_angle_that_is_set_in_the_reducer(angle, incline):
    sheet = drive("coupling", "helical", ("roller-chain", {"theta": 60}), angle_output=angle)
    assert sheet.at("3").values["theta"] == incline
    assert "set reducer/angle_output instead" in last_message(sheet)


@pytest.mark.parametrize(
    ("choices", "suits"),
    [({"viscosity": 500}, False), ({"viscosity": 60}, True), ({"viscosity": 60, "oil": "I-20A"}, False)],
)
def test_the_oil_must_have_the_viscosity_that_is_stated(choices, suits):
    assert drive(**choices).at("reducer").checks["oil_grade"] is suits


@pytest.mark.parametrize(
    ("key", "value", "whose"),
    [
        ("d_journal_output", 47, "output shaft"),
        ("bearing_output", "999", "output shaft"),
        ("l_hub_2", 20, "wheel on the output shaft"),
        ("d_end_input", -4, "input shaft"),
        ("d_seat_output", 15, "output shaft"),
    ],
)
def test_a_refusal_is_led_by_the_key_that_was_set_and_says_whose_it_is(key, value, whose):
    message = last_message(drive(**{key: value}))
    assert message.startswith(f"reducer/{key}: ") and whose in message


def test_a_set_seat_keeps_the_journal_and_the_end_under_it():
    sizes = drive(d_seat_output=40).at("reducer").values
    assert sizes["d_end_output"] < sizes["d_journal_output"] < sizes["d_seat_output"] == 40


def test_a_bevel_pinion_takes_no_radial_bearings():
    stages = ("coupling", "bevel-straight", "roller-chain")
    assert "it does not suit this support" in last_message(drive(*stages, bearing_input="208"))
    tried = [
        row[0].code
        for line in drive(*stages).at("reducer/input/bearings").lines()
        for row in getattr(line, "rows", ())
        if hasattr(row[0], "code")
    ]
    assert all(designation.startswith("7") for designation in tried)
    assert drive(*stages).at("reducer/input/bearings").values["bearing_type"] == "tapered"


def test_a_wheel_against_a_shaft_is_not_cured_by_a_wider_housing():
    given = {"F": 4200, "v": 0.9, "D": 320}
    sheet = drive("coupling", "helical", ("spur", {"a_w": 125}), "coupling", given=given)
    [message] = (each for each in summary(sheet, "en")["messages"] if each.startswith("reducer/room"))
    assert message.endswith("Take a larger centre distance.")
    assert last_message(drive(width=75)).endswith("Widen the housing.")


def test_a_stage_with_no_heat_balance_gets_the_reducers():
    stages = ("coupling", "worm-dstu", "coupling")
    given = {"P_out": 4, "n_out": 72, "L_h": 10_000}
    sheet = drive(*stages, given=given)
    own = sheet.at("reducer").values
    lost = 1000 * sheet.values["P_1"] * (1 - sheet.values["eta_2"])
    assert own["t_oil"] == pytest.approx(20 + lost / (1.2 * own["K_T_housing"] * own["A_housing"]))
    assert (sheet.status, sheet.at("reducer").checks["oil_temperature"]) == ("pass", True)
    assert_sound(sheet.at("reducer"))
    smooth = drive(*stages, given=given, housing="smooth", K_T_housing=9)
    assert (smooth.status, smooth.at("reducer").checks["oil_temperature"]) == ("fail", False)
    assert smooth.at("reducer").values["A_housing"] < own["A_housing"]


def test_the_key_under_a_pulley_is_checked_for_the_metal_that_the_pulley_is_drawn_in():
    sheet = drive("v-belt", "helical", "roller-chain", given=SLOW)
    parts = design_parts(sheet, {}, read_tables(), "en")
    assert [parts[name].proportions.values["material"] for name in ("stage1-pulley2", "stage3-sprocket1")] == [
        "SCh20",
        "45",
    ]
    assert [sheet.at(f"reducer/{end}/key-end").values["hub"] for end in ("input", "output")] == ["cast-iron", "steel"]


def test_a_coupling_turns_at_the_speed_of_the_shaft_that_it_sits_on():
    sheet = drive("v-belt", "helical", "coupling")
    speed = sheet.at("reducer").values["n_output"]
    assert sheet.at("3").values["n"] == pytest.approx(speed) != sheet.values["n_2"]
