"""Defaults, and what the methods do where their books are silent."""

import pytest

from calculators.engine.sheet import CheckLine
from calculators.methods.worms.shifted import WORM_SHIFTED
from tests.methods.support import messages, run, run_example
from tests.methods.worms.assignments import CYLINDRICAL, METHODS, givens, is_strong, refused, warned

GUIDE = {
    "P1": "5753 Вт", "T1": "19290 Н·мм", "T2": "385750 Н·мм", "n1": "2850 об/мин", "u": 25, "L_h": "20000 ч",
    "reversing": True,
}  # fmt: skip


def values(method, **changes):
    return run(method, givens(method, **changes)).values


def test_the_guides_givens_alone_lead_to_its_design():
    sheet = run("worm-shifted", GUIDE)
    assert (sheet.status, messages(sheet)) == ("pass", [])
    expected = {"a_w_calc": 164.9, "a_w": 160, "m": 5, "q": 12.5, "z2": 50, "x": 0.75, "grade": 7, "Ft2": 3086}
    assert {key: sheet.values[key] for key in expected} == pytest.approx(expected, rel=2e-4)
    assert "d_hub" not in sheet.values


@pytest.mark.parametrize("method", CYLINDRICAL)
@pytest.mark.parametrize(
    ("power", "n1", "rim"),
    [(0.2, 200, ("SCh18", "sand")), (1.5, 720, ("BrA9Zh3L", "chill")), (5, 2400, ("BrO10F1", "chill"))],
)
def test_the_cheapest_material_that_bears_the_speed_is_recommended(method, power, n1, rim):
    found = values(method, power=power, n1=n1)
    assert (found["wheel_material"], found["casting"]) == rim
    assert ("K_HL" in found) == (rim[0] == "BrO10F1")


def test_a_recommended_material_gives_way_to_the_actual_speed_but_a_given_one_stays():
    data = givens("worm-dstu", power=4, n1=1300)
    moved, kept = run("worm-dstu", data), run("worm-dstu", data | {"wheel_material": "BrA9Zh3L"})
    assert moved.values["v_s_prelim"] < 5 < moved.values["v_s"]
    assert (moved.values["wheel_material"], moved.checks["speed"]) == ("BrO10F1", True)
    assert (kept.values["wheel_material"], kept.checks["speed"]) == ("BrA9Zh3L", False)


def test_a_material_that_would_seize_is_named():
    assert refused(run("worm", givens("worm", n1=2900, wheel_material="SCh15"))) == {"wheel_material"}


def test_an_untabulated_casting_needs_its_strengths():
    data = givens("worm", wheel_material="BrO10F1", casting="centrifugal")
    assert run("worm", data).status == "incomplete"
    assert run("worm", data | {"sigma_B": 280, "sigma_T": 200}).is_complete


def test_tin_free_bronze_needs_a_hard_worm_in_the_guide():
    data = givens("worm-shifted", worm_hardness="soft")
    sheet = run("worm-shifted", data)
    assert (sheet.values["wheel_material"], sheet.status) == ("BrA9Zh3L", "incomplete")
    assert warned(sheet) == {"worm_hardness", "sigma_H0_allow"}
    assert run("worm-shifted", data | {"wheel_material": "BrO10F1"}).values["sigma_H0_allow"] == 186


@pytest.mark.parametrize("rim", ["BrO10F1", "BrA9Zh3L"])
def test_a_sliding_speed_far_above_the_estimate_gets_a_warning(rim):
    data = givens("worm-shifted", wheel_material=rim, m=8)
    assert "v_s" in warned(run("worm-shifted", data | {"q": 12.5, "a_w": 210}))
    assert "v_s" not in warned(run("worm-shifted", data | {"q": 8, "m": 6.3, "a_w": 150}))


@pytest.mark.parametrize(
    ("rim", "hardness", "reversing", "contact", "bending"),
    [
        ("BrA9Zh3L", "soft", False, (250, 25), 0.08 * 500 + 0.25 * 230),
        ("SCh15", "hard", True, (200, 35), 0.06 * 315),
        ("SCh18", "soft", False, (175, 35), 0.12 * 355),
    ],
)
def test_the_manuals_allowable_stresses(rim, hardness, reversing, contact, bending):
    found = values("worm", power=0.3, n1=300, wheel_material=rim, worm_hardness=hardness, reversing=reversing)
    assert found["sigma_H_allow"] == pytest.approx(contact[0] - contact[1] * found["v_s_prelim"])
    assert found["sigma_F_allow"] == pytest.approx(bending * found["K_FL"])


def test_friction_rises_without_tin_unless_the_angle_is_given():
    design = {"m": 8, "q": 10, "a_w": 200}
    tin, tin_free = (values("worm", wheel_material=rim, **design) for rim in ("BrO10F1", "BrA9Zh3L"))
    assert tin_free["rho"] == pytest.approx(1.4 * tin["rho"])
    assert values("worm", wheel_material="BrA9Zh3L", rho=2, **design)["rho"] == 2
    assert values("worm", wheel_material="BrO10F1", worm_hardness="soft", **design)["rho"] > tin["rho"]


@pytest.mark.parametrize(("n1", "grade"), [(400, 9), (550, 8), (1500, 8), (1600, 7), (3000, 7), (3300, 6)])
def test_the_coarsest_grade_with_a_dynamic_factor_is_recommended(n1, grade):
    assert run("worm-shifted", GUIDE | {"n1": n1, "a_w": 160, "q": 12.5}).values["grade"] == grade


def test_the_dynamic_factor_stops_at_12_m_s():
    data = GUIDE | {"n1": 4000, "q": 12.5}
    assert run("worm-shifted", data).status == "incomplete"
    assert run("worm-shifted", data | {"K_v": 1.2}).is_complete


@pytest.mark.parametrize(("u", "teeth"), [(12.5, 50), (20, 40), (25, 50), (50, 50), (63, 63)])
def test_the_guide_keeps_the_teeth_that_a_usual_ratio_gives(u, teeth):
    for power in (1, 2, 3, 4, 5.5, 7.5, 11):
        sheet = run("worm-shifted", givens("worm-shifted", power=power, u=u))
        assert (sheet.values["z2"], is_strong(sheet)) == (teeth, True)


def test_a_tooth_is_changed_only_to_avoid_a_far_larger_drive_and_never_in_a_given_mesh():
    data = givens("worm-shifted", power=4, u=14)
    free, kept = run("worm-shifted", data), run("worm-shifted", data | {"z2": 56})
    assert is_strong(free)
    assert free.values["z2"] != 56
    assert free.values["a_w"] <= 1.5 * free.values["a_w_calc"] < kept.values["a_w"]
    fixed = run("worm-shifted", data | {"a_w": 160, "m": 5, "q": 12.5})
    assert (fixed.values["z2"], fixed.checks["shift"]) == (56, False)


def test_the_manual_keeps_a_centre_distance_that_no_shift_can_round():
    assert values("worm", m=7, q=10, u=27.5)["a_w"] == 224
    assert values("worm", m=5, q=10, u=25)["a_w"] == 150


def test_the_module_follows_a_given_centre_distance():
    assert is_strong(run("worm", givens("worm", a_w=250)))


@pytest.mark.parametrize("method", ["worm-shifted", "worm", "globoid"])
def test_the_remedy_for_hot_oil_names_the_coefficient_that_cures_it(method):
    data = givens(method, power=11, u=10, K_T=8, t_air=55)
    sheet = run(method, data)
    remedy = next(
        line.remedy for line in sheet.lines() if isinstance(line, CheckLine) and line.key == "oil_temperature"
    )
    needed = remedy.params["needed"].value
    assert run(method, data | {"K_T": needed}).checks["oil_temperature"]
    assert not run(method, data | {"K_T": needed - 1}).checks["oil_temperature"]


def test_air_as_hot_as_the_oil_is_refused():
    assert refused(run_example("worm-shifted", t_air=90)) == {"t_oil_allow"}


@pytest.mark.parametrize("method", METHODS)
def test_a_torque_that_needs_an_efficiency_above_one_is_pointed_out(method):
    assert "T2" in warned(run(method, givens(method, T2=900)))


def test_dstu_starts_must_suit_the_nominal_ratio():
    assert refused(run_example("worm-dstu", z1=4)) == {"z1"}


def test_dstu_skips_centre_distances_without_a_usable_cell():
    assert not run("worm-dstu", givens("worm-dstu", u=63, a_w=225)).checks["shift"]
    assert run("worm-dstu", givens("worm-dstu", u=63, a_w=140)).status == "incomplete"
    taken = {values("worm-dstu", power=power / 4, u=63)["a_w"] for power in range(2, 30)}
    assert {200, 250} <= taken
    assert not taken & {140, 225, 280}


@pytest.mark.parametrize(
    ("u", "a_w", "thread"),
    [(16, 160, (11 + 0.06 * 32) * 8 + 25), (16, 125, (11 + 0.06 * 32) * 6.3 + 25),
     (18, 80, (10.5 + 0.06 * 36) * 3.15 + 25), (10, 250, (12.5 + 0.09 * 40) * 10 + 40), (8, 400, 15.38 * 20 + 50)],
)  # fmt: skip
def test_dstu_takes_the_longer_thread_with_the_grinding_allowance(u, a_w, thread):
    assert values("worm-dstu", u=u, a_w=a_w, wheel_material="BrO10F1")["b1_calc"] == pytest.approx(thread)


def test_dstu_limits_the_cycles_and_marks_what_is_assumed():
    long_life = values("worm-dstu", u=8, L_h=100_000, wheel_material="BrO10F1")
    assert (long_life["N_HE"], long_life["N_FE"], long_life["K_HL"]) == (25e7, 25e7, 0.67)
    short = run("worm-dstu", givens("worm-dstu", L_h=500, regime="light", wheel_material="BrO10F1"))
    assert (short.values["N_FE"], short.values["K_FL"], short.values["K_HL"]) == (1e6, 1, 1.15)
    assert {key for key, line in short.value_lines().items() if line.unverified} == {"K_FE", "sigma_Hmax_allow"}


def test_a_globoid_worm_gets_the_factor_closest_to_a_standard_diameter():
    found = values("globoid", u=16, a_w=250)
    assert (found["q"], found["d1"], found["b2"]) == (8, 100, 63)
    assert run("globoid", givens("globoid", a_w=245)).status == "incomplete"
    assert run("globoid", givens("globoid", a_w=245, d1=90)).is_complete


def test_the_wheel_is_built_from_its_rounded_sizes():
    found = run("worm-shifted", GUIDE | {"d_shaft2": 56, "hub_material": "iron", "k_hub": 1.2}).values
    sizes = {"d_hub": 90, "l_hub": 71, "C_disc": 14, "D_holes": 150, "d_holes": 28}
    assert {key: found[key] for key in sizes} == sizes


def test_a_thick_shaft_leaves_no_holes_and_one_thicker_than_the_wheel_is_refused():
    solid = run("worm-shifted", GUIDE | {"d_shaft2": 140})
    assert solid.status == "pass"
    assert "d_holes" not in solid.values
    assert refused(run("worm-shifted", GUIDE | {"d_shaft2": 250})) == {"d_shaft2"}
    assert "d_holes" in warned(run("worm-shifted", WORM_SHIFTED.example | {"d_holes": 60}))


@pytest.mark.parametrize(("shaft", "integral"), [(20, False), (21, True)])
def test_the_worm_is_cut_on_a_shaft_that_is_thick_enough(shaft, integral):
    assert run("worm-shifted", GUIDE | {"d_shaft1": shaft}).checks["integral_worm"] is integral
