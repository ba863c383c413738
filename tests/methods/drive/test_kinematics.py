import random
from itertools import pairwise

import pytest

from calculators.methods.drive import DRIVE
from tests.methods.drive.support import CONVEYOR, drive
from tests.methods.support import assert_sound, messages, run


@pytest.mark.parametrize(
    "output",
    [
        {"F": "3,2 кН", "v": 1.5, "D": 500},
        {"F": 3200, "v": 1.5, "z_traction": 10, "p_traction": 157.0796},
        {"P_out": 4.8, "n_out": 57.2958},
        {"P_out": 4.8, "omega_out": 6},
        {"T_out": 800, "n_out": 57.2958},
        {"T_out": 800, "omega_out": 6},
    ],
)
def test_every_form_of_the_output_gives_the_same_shaft(output):
    values = drive("helical", "roller-chain", output=output).values
    assert [values[key] for key in ("P_out", "n_out", "T_out", "omega_out")] == pytest.approx(
        [4.8, 57.2958, 800, 6], 1e-5
    )


@pytest.mark.parametrize(
    ("types", "inputs", "key"),
    [
        (["spur"], {"P_out": 3}, "P_out"),
        (["spur"], {"D": None}, "D"),
        (["spur"], {"v": 0}, "v"),
        ([], {}, "stages"),
        (["spur"] * 9, {}, "stages"),
        (["rope"], {}, "stages"),
        ([{"type": "spur", "ratio": 3}], {}, "stages"),
        ([{"type": "spur", "inputs": 3}], {}, "stages"),
        ([{"type": "spur", "u": 0.5}], {}, "u_1"),
        ([{"type": "spur", "eta": 1.2}], {}, "eta_1"),
        ([{"type": "spur", "bearings": 3}], {}, "bearings_1"),
        ([{"type": "coupling", "u": 2}, "spur"], {}, "u_1"),
        (["spur"] * 3, {}, "u_1"),
    ],
)
def test_bad_input_names_its_key(types, inputs, key):
    sheet = drive(*types, **inputs)
    assert sheet.status == "error"
    assert key in [message.key for message in sheet.messages if message.level == "error"]


def test_past_the_catalogue_the_author_gives_the_motor():
    assert drive("v-belt", "spur", F=30_000).status == "incomplete"
    assert drive("v-belt", "spur", F=30_000, P_motor=55).status == "incomplete"
    own = drive("v-belt", "spur", F=30_000, P_motor=55, n_motor=980)
    assert (own.values["motor"], own.checks["power"], "n_sync" in own.values) == ("own", True, False)


def test_an_allowed_overload_keeps_the_smaller_motor():
    assert [drive("v-belt", "spur", F=4400, overload_allow=allow).values["P_motor"] for allow in (0, 5)] == [11, 7.5]


@pytest.mark.parametrize(("rule", "slow"), [("two-thirds", 0.63 * 16 ** (2 / 3)), ("expanded", 3.52), ("bevel", 4.4)])
def test_two_enclosed_stages_are_split_from_the_slow_one(rule, slow):
    values = drive("helical", "spur", output={"P_out": 4.5, "n_out": 60}, n_sync=1000, split=rule).values
    assert values["u_2_calc"] == pytest.approx(slow)
    assert values["u_1_calc"] == pytest.approx(16 / values["u_2"])


def test_open_stages_share_the_rest_in_proportion():
    values = drive("v-belt", "open-spur").values
    assert values["u_2"] / values["u_1"] == pytest.approx(4 / 2.5)
    assert values["delta_n"] == 0


def test_a_motor_that_leaves_an_open_stage_below_one_stops_the_calculation():
    sheet = drive({"type": "worm", "u": 40}, "roller-chain", n_sync=750)
    assert sheet.status == "incomplete"
    assert "below 1" in messages(sheet)[-1]


def test_stages_take_their_data_from_the_shaft_table():
    sheet = drive("v-belt", "helical", "coupling")
    belt, reducer, _coupling = sheet.parts
    assert (belt.stage, belt.values["P1"], belt.values["n1"]) == (1, sheet.values["P_0"], sheet.values["n_0"])
    assert (reducer.stage, reducer.values["T2"], reducer.values["u"]) == (2, sheet.values["T_2"], sheet.values["u_2"])


def test_a_stage_keeps_its_choices_and_decides_the_verdict():
    sheet = drive("v-belt", {"type": "helical", "inputs": {"a_w": "80 мм"}}, "coupling")
    assert (sheet.status, sheet.at("2").values["a_w"]) == ("fail", 80)
    assert "stage:2" in [message.key for message in sheet.messages]
    assert run("drive", sheet.inputs) == sheet


def test_choices_move_between_their_stage_and_the_flat_keys():
    nested = {"stages": [{"type": "spur", "u": 4}, {"type": "coupling", "eta": 1}]}
    assert DRIVE.spread(nested) == {"stages": [{"type": "spur"}, {"type": "coupling"}], "u_1": 4, "eta_2": 1}
    assert DRIVE.gather(DRIVE.spread(nested)) == nested


def test_any_drive_ends_in_a_result_or_a_message_and_conserves_power(tables):
    types = [row["type"] for row in tables.table("stage-types").records]
    chance = random.Random(5)
    for _case in range(150):
        output = {"P_out": 10 ** chance.uniform(-1.5, 1.6), "n_out": 10 ** chance.uniform(0, 3.3)}
        kinds = chance.choices(types, k=chance.randint(1, 4))
        sheet = drive(*kinds, output=output)
        assert_sound(sheet)
        if sheet.is_complete:
            assert sheet.values[f"P_{len(kinds)}"] == pytest.approx(output["P_out"])


def test_motors_slip_a_little_and_grow_with_power(tables):
    motors = tables.table("motors").records
    assert len(motors) == 60
    for motor in motors:
        assert 0.88 <= motor["speed"] / motor["n_sync"] < 1
        assert motor["frame"].endswith(str(6000 // motor["n_sync"]))
    for speed in (750, 1000, 1500, 3000):
        column = [motor for motor in motors if motor["n_sync"] == speed]
        for smaller, larger in pairwise(column):
            assert smaller["power"] < larger["power"]
            assert -0.02 < larger["speed"] / smaller["speed"] - 1 < 0.04


def test_the_drives_reading_of_the_books_and_its_service_reach_the_stages():
    stages = ({"type": "worm-shifted", "inputs": {}}, {"type": "roller-chain", "inputs": {}})
    sheet = drive(*stages, v=0.4, as_printed=True, L_h=5000, reversing=True)
    assert [part.as_printed for part in sheet.parts] == [True, True]
    assert (sheet.parts[0].values["L_h"], sheet.parts[0].values["reversing"]) == (5000, True)
    assert [stage["inputs"] for stage in sheet.inputs["stages"]] == [{}, {}]


def test_a_named_form_of_output_refuses_the_data_of_another():
    sheet = drive("spur", output=CONVEYOR | {"output": "chain-conveyor"})
    assert [message.key for message in sheet.messages if message.level == "error"] == ["D"]
