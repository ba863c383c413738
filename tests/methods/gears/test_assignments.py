"""Assignments in the forms in which they are set, and the finished designs that they lead to."""

import math
import random

import pytest
from pytest import approx

from standards.fixtures import read_tables
from tests.methods.gears.assignments import KEYS, givens, ordinary
from tests.methods.support import assert_sound, design, messages, run

ENCLOSED = [key for key in KEYS if not key.startswith("open")]
GOST = "cylindrical-gost"
LIFE = {"L_h": 10_000}
NORMAL_SIZES = read_tables().series("ra40").values
DISTANCES = read_tables().series("gear-centre-distances").values


def usual(key, **changes):
    return run(key, givens(key, 100, 300, 4) | (LIFE if key == GOST else {}) | changes)


@pytest.mark.parametrize("key", [*KEYS, GOST])
def test_power_and_either_speed_give_the_same_gears_as_torques(key):
    n, omega = ("n_H", "omega_H") if key == "planetary" else ("n2", "omega2")
    expected = usual(key).values
    load = {"P1": math.pi, "eta": 0.95} | (LIFE if key == GOST else {})
    for speeds in ({"n1": 300, n: 75}, {"omega1": 10 * math.pi, omega: 2.5 * math.pi}, {n: 75, "u": 4}):
        sheet = run(key, load | speeds)
        assert sheet.status == "pass" and not [each for each in sheet.messages if "disagree" in each.text.id]
        assert [sheet.values[name] for name in ("T1", "u", "m", "Ft")] == approx(
            [expected[name] for name in ("T1", "u", "m", "Ft")]
        )
        assert_sound(sheet)


def test_an_efficiency_that_is_not_given_is_a_choice_on_the_sheet():
    sheet = run("open-spur", {"T2": 376, "n1": 300, "u": 4})
    assert sheet.value_lines()["eta"].kind == "choice" and sheet.values["T1"] == approx(100)
    assert "eta" not in usual("open-spur").values


@pytest.mark.parametrize("key", [*KEYS, GOST])
def test_any_steel_is_taken_with_its_hardness_and_refused_without(key):
    known = {"HB1": 312} | ({"sigma_T1": 800} if key == GOST else {})
    sheet = usual(key, steel1="сталь 34ХН3МА", steel2="Сталь 40Х ГОСТ 4543-71", **known)
    assert sheet.is_complete and (sheet.values["steel1"], sheet.values["steel2"]) == ("34ХН3МА", "40Kh")
    assert run(key, sheet.inputs).values == sheet.values
    refused = usual(key, steel1="34ХН3МА")
    assert refused.status == "error" and refused.messages[-1].key == "steel1" and "HB1" in refused.value_lines()


@pytest.mark.parametrize("key", [*KEYS, GOST])
def test_a_given_allowable_stress_sizes_the_gears(key):
    stress, size = ("sigma_F_allow", "m_calc")
    if not key.startswith("open"):
        stress, size = "sigma_H_allow", "de2_calc" if "bevel" in key else "a_w_calc"
    before = usual(key).values
    after = usual(key, **{stress: 1.2 * before[stress]}).values
    assert after[size] / before[size] == approx(1.2 ** (-1 / 3 if key.startswith("open") else -2 / 3))


@pytest.mark.parametrize("key", KEYS)
def test_reversing_and_each_members_life_factors_reach_its_allowable_stresses(key):
    factors = {"K_FL": 1.1, "K_FL2": 1.3} | ({"K_HL": 1.05, "K_HL2": 1.2} if key in ENCLOSED else {})
    plain, sheet = usual(key).values, usual(key, reversing=True, **factors)
    gains = {"sigma_F_allow1": 1.1 * 0.75, "sigma_F_allow2": 1.3 * 0.75}
    gains |= {"sigma_H_allow1": 1.05, "sigma_H_allow2": 1.2} if key in ENCLOSED else {}
    assert {name: sheet.values[name] / plain[name] for name in gains} == approx(gains)
    assert usual(key, K_FC2=0.7).values["sigma_F_allow2"] == approx(0.7 * plain["sigma_F_allow2"])
    assert sum("neither the service life" in getattr(getattr(line, "text", 0), "id", "") for line in sheet.lines()) == 1


@pytest.mark.parametrize("key", KEYS)
def test_a_given_module_is_kept_and_the_rest_follows(key):
    name = "me" if "bevel" in key else "m"
    module = 6 if key.startswith("open") else 4 if "bevel" in key else 2
    sheet = usual(key, **{name: module})
    assert sheet.status == "pass" and sheet.values[name] == module, messages(sheet)
    assert "bevel" not in key or sheet.values["de2"] == module * sheet.values["z2"]


@pytest.mark.parametrize(("key", "module"), [("helical", 2), ("herringbone", 2), ("open-helical", 6)])
def test_a_normal_module_may_be_given_under_its_own_name(key, module):
    sheet = usual(key, mn=module)
    assert sheet.status == "pass" and sheet.values == usual(key, m=module).values


def test_a_bevel_wheel_of_given_diameter_holds_whole_teeth_of_a_given_module():
    values = usual("bevel-straight", me=4, de2=400).values
    assert (values["z1"], values["z2"]) == (25, 100)
    refused = usual("bevel-straight", me=4, de2=355)
    assert refused.status == "error" and {"me", "de2"} <= refused.value_lines().keys()


@pytest.mark.parametrize("key", ["bevel-straight", "open-bevel"])
def test_a_shift_keeps_the_clearance_and_cures_undercut(key):
    assert not usual(key, z1=14).checks["undercut"]
    sheet = usual(key, z1=14, x1=0.3)
    v = sheet.values
    assert sheet.checks["undercut"] and (v["hae1"], v["hae2"]) == approx((1.3 * v["me"], 0.7 * v["me"]))
    assert v["hfe2"] - v["hae1"] == approx(v["hfe1"] - v["hae2"]) == approx(0.2 * v["me"])
    assert v["dae2"] == approx(v["de2"] + 2 * v["hae2"] * math.cos(math.radians(v["delta2"])))


def test_a_wider_wheel_is_tried_when_a_narrow_one_is_too_fast_for_the_tables():
    sheet = run("helical", {"T2": 4000, "n1": 1000, "u": 2.5})
    assert sheet.status == "pass" and sheet.values["psi_ba"] > 0.4 and sheet.values["v"] <= 10


def test_a_finished_design_is_hardened_when_no_width_is_enough():
    fast = {"P1": 44, "n1": 1750, "u": 3}
    assert run("spur", fast).status == "incomplete"
    sheet = design("spur", fast)
    assert sheet.status == "pass" and sheet.values["treatment2"] == "induction-hardened"


@pytest.mark.parametrize("key", [*KEYS, GOST])
def test_finished_designs_pass_with_normal_widths(key):
    chance = random.Random(key)
    for _ in range(12):
        sheet = design(key, ordinary(key, chance) | (LIFE if key == GOST else {}))
        assert sheet.status == "pass", messages(sheet)
        widths = {name: sheet.values[name] for name in ("b", "b1", "b2") if name in sheet.values}
        assert widths and set(widths.values()) <= set(NORMAL_SIZES)
        assert sheet.values.get("a_w") in (None, sheet.values.get("a_w_actual"))
        assert_sound(sheet)


@pytest.mark.parametrize(
    ("key", "more"),
    [
        ("spur", {}),
        ("helical", {}),
        ("herringbone", {"module_plane": "transverse"}),
        (GOST, {"teeth": "spur"}),
        (GOST, {}),
    ],
)
def test_a_suggested_centre_distance_is_kept_exactly(key, more):
    own = usual(key, **more).values["a_w"]
    for distance in [each for each in DISTANCES if each >= own][:7]:
        sheet = usual(key, suggested={"a_w": distance}, **more)
        assert sheet.status == "pass", messages(sheet)
        assert (sheet.values["d1"] + sheet.values["d2"]) / 2 == approx(distance)
