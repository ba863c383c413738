"""What the gear methods do where the book is silent, and what they recommend."""

import math

import pytest
from pytest import approx

from tests.methods.support import messages, run, run_example

REDUCER = {"T2": 500, "n1": 191.1, "u": 4}
PLANETARY = {"T1": 50, "n1": 1440}


def about(sheet, level):
    return {message.key for message in sheet.messages if message.level == level}


def test_the_givens_alone_lead_to_the_books_spur_gears():
    values = run("spur", REDUCER).values
    assert [values[key] for key in ("HB1", "HB2", "a_w", "m", "z1", "z2", "grade")] == [230, 200, 224, 4, 22, 90, 9]


def test_the_module_steps_down_until_the_pinion_is_not_undercut():
    sheet = run("spur", REDUCER | {"u": 6.3, "a_w": 250})
    assert (sheet.values["m"], sheet.value_lines()["m"].move.start) == (4, 5)


def test_an_authored_size_stays_and_the_failed_check_says_what_to_change():
    sheet = run("spur", REDUCER | {"a_w": 160})
    assert (sheet.status, sheet.values["a_w"], sheet.checks["contact"]) == ("fail", 160, False)
    assert any("larger centre distance" in message for message in messages(sheet))


@pytest.mark.parametrize(("wheel", "factor"), [("improved", 1.15), ("carburized", 1.25)])
def test_a_pair_is_hard_only_if_both_members_are(wheel, factor):
    assert run("spur", REDUCER | {"treatment1": "carburized", "treatment2": wheel}).values["K_Hbeta_prelim"] == factor


@pytest.mark.parametrize(
    ("treatment", "hardness", "contact", "bending", "S_H", "S_F"),
    [
        ("normalized", {"HB1": 200}, 470, 360, 1.1, 1.75),
        ("through-hardened", {"HRC1": 45}, 960, 500, 1.1, 1.8),
        ("induction-hardened", {"HRC1": 50}, 1050, 700, 1.2, 1.75),
        ("carburized", {"HRC1": 60}, 1380, 950, 1.2, 1.55),
        ("nitrided", {}, 1050, 684, 1.2, 1.75),
    ],
)
def test_the_limits_follow_the_treatment(treatment, hardness, contact, bending, S_H, S_F):
    sheet = run("spur", REDUCER | {"treatment1": treatment, "blank1": "cast"} | hardness)
    found = [sheet.values[key] for key in ("sigma_Hlim1", "sigma_Flim1", "S_H1", "S_F1")]
    assert found == approx([contact, bending, S_H, 1.3 * S_F])
    assert not about(sheet, "warning")


def test_an_unusual_hardness_or_steel_is_only_a_warning():
    sheet = run("spur", REDUCER | {"HB1": 300, "steel2": "12ХН3А"})
    assert sheet.status == "pass"
    assert {"HB1", "steel2"} <= about(sheet, "warning")


@pytest.mark.parametrize(
    ("steel", "hardness", "doubted"), [("45", (230, 200), {"HB1"}), ("40Kh", (280, 260), {"HB1", "HB2"})]
)
def test_a_normalized_steel_keeps_its_usual_hardness_with_a_warning(steel, hardness, doubted):
    members = {"treatment1": "normalized", "treatment2": "normalized", "steel1": steel, "steel2": steel}
    sheet = run("spur", REDUCER | members)
    assert (sheet.values["HB1"], sheet.values["HB2"]) == hardness
    assert about(sheet, "warning") & {"HB1", "HB2"} == doubted


def test_the_pinion_counts_as_weaker_on_a_tie():
    # 230 HB rolled and 200 HB forged allow the same stress, but for the last bit of a float.
    values = run("spur", REDUCER | {"blank1": "rolled", "Y_F1": 3.6, "Y_F2": 3.6}).values
    assert values["F_ratio1"] == approx(values["F_ratio2"])
    assert values["weaker"] == 1


def test_nitrocarburized_teeth_need_their_bending_limit_from_the_author():
    inputs = REDUCER | {"treatment1": "nitrocarburized"}
    sheet = run("spur", inputs)
    assert (sheet.status, about(sheet, "warning")) == ("incomplete", {"sigma_Flim1"})
    assert run("spur", inputs | {"sigma_Flim1": 900, "S_F_mat1": 1.6}).status == "pass"


def test_the_allowable_stress_of_slanted_teeth_is_capped():
    values = run("helical", REDUCER | {"treatment1": "carburized"}).values
    assert values["sigma_H_allow"] == approx(1.23 * 470 / 1.1)
    assert values["sigma_H_allow"] < values["sigma_H_allow_calc"]


def test_the_dynamic_factor_runs_out_above_ten_metres_a_second():
    sheet = run("spur", REDUCER | {"n1": 2900})
    assert sheet.status == "incomplete"
    assert any("table 3.9" in message for message in messages(sheet))


def test_a_recommended_width_shrinks_to_stay_in_the_tables_and_an_authored_one_stops():
    inputs = REDUCER | {"layout": "overhung-ball"}
    sheet = run("bevel-straight", inputs)
    assert (sheet.status, sheet.values["psi_bRe"]) == ("pass", 0.25)
    assert run("bevel-straight", inputs | {"psi_bRe": 0.285}).status == "incomplete"


def test_open_bevel_gears_hold_the_last_width_factor_with_a_warning():
    sheet = run_example("open-bevel")
    assert (sheet.values["K_Fbeta"], about(sheet, "warning")) == (1.62, {"K_Fbeta"})


def test_an_overloaded_other_member_is_pointed_out():
    sheet = run_example("open-helical")
    assert (sheet.status, about(sheet, "warning")) == ("pass", {"sigma_F2"})


def test_torques_that_contradict_the_ratio_are_pointed_out():
    assert "T2" in about(run_example("open-spur", T2=60), "warning")


def test_reversing_lowers_the_allowable_bending_stress_of_open_gears():
    assert run_example("open-spur", reversing=True).values["sigma_F_allow1"] == approx(0.75 * 288)


def test_an_internal_mesh_counts_the_difference_of_the_teeth():
    values = run("spur", REDUCER | {"mesh": "internal", "a_w": 120, "m": 2}).values
    assert [values[key] for key in ("psi_ba", "z1", "z2", "da2", "df2")] == [0.315, 40, 160, 316, 325]
    assert about(run("spur", REDUCER | {"mesh": "internal", "u": 1}), "error") == {"u"}


def test_a_herringbone_with_a_standard_transverse_module_keeps_its_angle():
    values = run_example("herringbone", module_plane="transverse").values
    assert (values["mt"], values["z_sum"], values["beta_actual"]) == (2, 100, 30)
    assert values["ha"] == values["mn"] == approx(math.sqrt(3))


def test_an_inward_spiral_pulls_the_pinion_towards_the_apex():
    values = run_example("bevel-spiral", thrust="inward").values
    assert (values["Fx1"], values["Fx2"]) == approx((-1084.2, 1036.3), rel=1e-3)


def test_bevel_teeth_cannot_pass_the_apex():
    assert about(run_example("bevel-straight", b=170), "error") == {"b"}


@pytest.mark.parametrize(
    ("inputs", "teeth"),
    [({"u": 5.6}, (18, 33, 84)), ({"u": 3.15}, (30, 18, 66)), ({"u": 5, "n_c": 4}, (20, 30, 80))],
)
def test_recommended_planetary_teeth_can_be_assembled(inputs, teeth):
    sheet = run("planetary", PLANETARY | inputs)
    assert (sheet.status, tuple(sheet.values[key] for key in ("z1", "z2", "z3"))) == ("pass", teeth)


def test_the_sun_gains_teeth_until_a_given_module_carries_the_load():
    inputs = PLANETARY | {"u": 5, "m": 2}
    sheet = run("planetary", inputs)
    assert sheet.status == "pass"
    assert run("planetary", inputs | {"z1": sheet.values["z1"] - 3}).checks["contact"] is False


def test_the_carriers_speed_leads_to_the_nearest_standard_ratio():
    values = run("planetary", PLANETARY | {"n_H": 200}).values
    assert (values["u"], values["n1_rel"]) == (7.1, 1240)
    assert "u" in about(run("planetary", PLANETARY | {"n_H": 50}), "warning")


@pytest.mark.parametrize(
    ("inputs", "key"), [({}, "u"), ({"u": 2}, "u"), ({"n_H": 1500}, "n_H"), ({"u": 10, "z1": 18, "z3": 163}, "z3")]
)
def test_an_impossible_planetary_train_names_its_field(inputs, key):
    assert about(run("planetary", PLANETARY | inputs), "error") == {key}


def test_a_ring_that_does_not_divide_among_the_planets_fails_assembly():
    assert not run_example("planetary", z3=164).checks["assembly"]
