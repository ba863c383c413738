import random

import pytest

from calculators.engine import translate
from standards.fixtures import read_tables
from tests.methods.support import assert_sound, run

PINS = {"D0": 50, "z": 4, "d_pin": 8, "l_bush": 12, "c": 3}


def coupling(**changes):
    return run("coupling", {"T": 50, "n": 1440, "d1": 38} | changes)


def test_the_bore_may_decide_the_size():
    sheet = coupling(d2=32)
    assert (sheet.status, sheet.values["T_nom"], sheet.values["F_M"]) == ("pass", 250, pytest.approx(565.7, abs=0.05))
    assert "250-38-32 ГОСТ 21424-93" in translate(sheet.value_lines()["designation"].label, "ru")


def test_the_bushes_may_decide_the_size():
    assert coupling(T=166, n=300, d1=40).values["T_nom"] == 500
    assert not coupling(T=166, n=300, d1=40, T_nom=250).checks["bushes"]


def test_speed_does_not_move_the_size():
    sheet = coupling(n=5000)
    assert (sheet.status, sheet.values["T_nom"], sheet.checks["speed"]) == ("fail", 250, False)


def test_if_none_is_enough_the_largest_is_taken_and_fails():
    sheet = coupling(T=500, d1=60, coupling_type="jaw")
    assert (sheet.values["T_nom"], sheet.values["bore1"]) == (400, 48)
    assert not sheet.checks["torque"] and not sheet.checks["bores"]


def test_a_size_without_pins_is_checked_only_with_all_five_figures():
    small = {"T": 8, "d1": 14, "T_nom": 16}
    assert "pins" not in coupling(**small, z=4).checks
    assert coupling(**small, **PINS).values["F_pin"] == pytest.approx(2000 * 12 / (4 * 50))


def test_a_gear_coupling_is_bored_to_suit():
    sheet = coupling(T=900, n=60, d1=52, coupling_type="gear", position="output")
    assert [sheet.values[key] for key in ("T_nom", "l_hub2", "L", "F_M")] == [1600, 82, 174, 3750]
    assert "bore1" not in sheet.values and "bores_standard" not in sheet.checks


@pytest.mark.parametrize(("changes", "field"), [({"T_nom": 300}, "T_nom"), ({"z": 8}, "z"), ({"d1": 0}, "d1")])
def test_refusals_name_their_field(changes, field):
    assert {message.key for message in coupling(**changes).messages if message.level == "error"} == {field}


def test_no_smaller_size_would_do():
    chance = random.Random(15)
    for _case in range(80):
        kind = chance.choice(("pin-bush", "jaw", "chain", "gear"))
        inputs = {"T": 10 ** chance.uniform(0, 3.7), "n": 100, "d1": chance.randint(9, 110), "coupling_type": kind}
        sheet = coupling(**inputs)
        assert_sound(sheet)
        sizes = [row["T_nom"] for row in read_tables().table(f"couplings-{kind}").records]
        assert sheet.status == "pass" or sheet.values["T_nom"] == sizes[-1]
        for smaller in [size for size in sizes if size < sheet.values["T_nom"]][-2:]:
            assert coupling(**inputs, T_nom=smaller).status == "fail"
