import pytest

from calculators.engine import translate
from calculators.methods.parts import design_parts
from tests.methods.drive.support import CONVEYOR, drive, staged
from tests.methods.support import assert_sound, design, messages

RATIOS = ({"type": "v-belt", "u": 2}, {"type": "helical", "u": 5}, "coupling")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("АИР132S4", ("AIR132S4", 7.5, 1440, 38)),
        ("Электродвигатель АИР 132 М6 У3", ("AIR132M6", 7.5, 960, 38)),
        ("air112mb6", ("AIR112MB6", 4, 950, 32)),
        ("4А112МВ6У3 ГОСТ 19523-81", ("4A112MB6", 4, 950, 32)),
        ("4АМ132S4", ("4AM132S4", 7.5, 1455, 38)),
    ],
)
@pytest.mark.parametrize("output", [CONVEYOR, {}])
def test_a_name_fixes_the_motor(name, expected, output):
    values = drive(*RATIOS, output=output, motor=name).values
    assert tuple(values[key] for key in ("motor", "P_motor", "n_motor", "d_motor")) == expected


def test_a_named_motor_that_is_too_weak_fails_even_in_a_finished_design():
    sheet = design("drive", CONVEYOR | {"motor": "АИР100L4", "stages": staged("v-belt", "spur")})
    assert (sheet.values["P_motor"], sheet.checks["power"], sheet.status) == (4, False, "fail")


@pytest.mark.parametrize("other", [{"P_motor": 11}, {"n_sync": 1000}, {"motor_series": "4А"}])
def test_data_that_contradict_the_name_are_refused(other):
    sheet = drive(*RATIOS, motor="АИР132S4", **other)
    assert [message.key for message in sheet.messages if message.level == "error"] == list(other)
    assert other.keys() <= sheet.value_lines().keys()


def test_an_unlisted_motor_keeps_its_name_and_needs_its_data():
    assert drive(*RATIOS, motor="АО2-51-4").status == "incomplete"
    sheet = drive(*RATIOS, motor="АО2-51-4", P_motor=7.5, n_sync=1500, slip="2, 5")
    assert (sheet.is_complete, sheet.values["motor"], sheet.values["n_motor"]) == (True, "АО2-51-4", 1462.5)


def test_the_series_4a_is_chosen_from_like_the_other():
    values = drive("v-belt", "helical", "coupling", motor_series="4А").values
    assert (values["motor"], values["n_motor"]) == ("4A132M6", 970)


def test_a_given_motor_gives_the_output():
    sheet = drive(*RATIOS, output={}, P_motor=4, n_sync=1500, slip=4)
    power = 4 * 0.95 * 0.97 * 0.98 * 0.99**3
    assert [sheet.values[key] for key in ("n_out", "P_out", "P_3")] == pytest.approx([144, power, power])
    assert sheet.values["T_out"] == pytest.approx(sheet.values["T_3"])
    assert_sound(sheet)


def test_a_given_motor_and_speed_leave_the_ratios_to_be_shared():
    sheet = design("drive", {"motor": "АИР100L4", "n_out": 120, "stages": staged("v-belt", "helical", "coupling")})
    assert (sheet.status, sheet.values["u_total"], sheet.values["P_0"]) == ("pass", 1410 / 120, 4), messages(sheet)


@pytest.mark.parametrize("first", ["v-belt", "poly-v-belt", "timing-belt", "flat-belt", "roller-chain", "silent-chain"])
def test_what_sits_on_the_motor_is_bored_for_its_shaft(first, tables):
    sheet = design("drive", {"P_out": 4.5, "n_out": 80, "n_sync": 1000, "stages": staged(first, "helical")})
    driving = next(iter(design_parts(sheet, {}, tables).values())).proportions
    assert (sheet.status, driving.status) == ("pass", "pass"), messages(driving)
    assert driving.values["d_bore"] == sheet.values["d_motor"] == 38


def test_couplings_are_selected_for_their_shafts():
    sheet = design("drive", CONVEYOR | {"stages": staged("coupling", "helical", "helical", "coupling")})
    fast, slow, values = sheet.at("1").values, sheet.at("4").values, sheet.values
    assert (fast["T"], fast["d1"], fast["position"]) == (values["T_0"], values["d_motor"], "input")
    assert (slow["T"], slow["d1"], slow["position"]) == (values["T_3"], values["d_end_3"], "output")
    assert slow["T_nom"] >= 1.5 * values["T_3"] and fast["d_max"] >= values["d_motor"]


def test_a_coupling_that_the_author_made_too_small_fails_the_drive():
    assert drive({"type": "coupling", "inputs": {"T_nom": 31.5}}, "helical", "roller-chain").status == "fail"


def test_ratios_and_efficiencies_are_named_with_their_stage():
    names = {key: translate(info.name, "en") for key, info in drive("v-belt", "worm", v=0.4).quantities.items()}
    assert (names["u_1"], names["eta_2"]) == ("Ratio of stage 1 (V-belt stage)", "Efficiency of stage 2 (worm stage)")
