"""The wear study against geometry, Hertz's theory and the claims of its paper."""

import math

import pytest

from calculators.engine import translate
from calculators.engine.sheet import ValueLine
from tests.methods.studies.support import PAPER_POINTS, double_rim, plots, random_wear, refusal, wear
from tests.methods.support import assert_sound, messages

DRIVES = [{}, {"x2": 0.7, "z1": 4, "u": 10, "q": 10}, {"x2": -0.5, "z1": 1, "u": 63, "q": 16, "m": 2.5, "alpha": 22.5}]


def cos(degrees):
    return math.cos(math.radians(degrees))


def tan(degrees):
    return math.tan(math.radians(degrees))


def at_shifts(key, **changes):
    return [wear(x2=shift, x_j=PAPER_POINTS, **changes).values[key] for shift in (-1, 0, 1)]


@pytest.mark.parametrize("drive", DRIVES)
class TestInvariants:
    def test_the_base_lead_angle(self, drive):
        v = wear(**drive).values
        assert cos(v["gamma_b"]) == pytest.approx(cos(v["alpha"]) * cos(v["gamma"]))

    def test_the_axial_profile_angle_on_the_reference_cylinder(self, drive):
        v = wear(**drive, x_j=[wear(**drive).values["d1"] / 2]).values
        assert tan(v["alpha_px_j"][0]) == pytest.approx(tan(v["alpha"]) / cos(v["gamma"]))

    def test_the_threads_curvature_is_that_of_a_sectioned_helicoid(self, drive):
        v = wear(**drive).values

        def z(x):
            angle = math.acos(v["rb"] / x)
            return v["k"] * (math.tan(angle) - angle)

        for x, rho1 in zip(v["x_j"], v["rho1_j"], strict=True):
            h = v["m"] / 500
            slope, bend = (z(x + h) - z(x - h)) / (2 * h), (z(x + h) - 2 * z(x) + z(x - h)) / h**2
            assert -rho1 == pytest.approx((1 + slope**2) ** 1.5 / bend, rel=1e-4)

    def test_the_profiles_obey_euler_and_savary(self, drive):
        v = wear(**drive).values
        for angle, e, rho1, rho2 in zip(v["alpha_px_j"], v["e_j"], v["rho1_j"], v["rho2_j"], strict=True):
            assert 1 / (rho2 - e) + 1 / (e - rho1) == pytest.approx(2 / (v["d2"] * cos(90 - angle)))

    def test_the_pressure_carries_the_load(self, drive):
        v = wear(**drive).values
        for pressure, width, force in zip(v["p_max_j"], v["width_j"], v["Fn_j"], strict=True):
            assert pressure * width == pytest.approx(1.2724 * force / (v["b2"] * v["w"]), rel=1e-4)

    def test_how_the_life_scales(self, drive):
        v = wear(**drive).values
        changed = wear(**drive, w=3, b2=1.2 * v["b2"], P1=2 * v["P1"], h2_allow=0.3, C2=2 * v["C2"]).values
        assert changed["t_min"] / v["t_min"] == pytest.approx((1.5 * 1.2 / 2) ** ((1 + v["m2"]) / 2) * 0.6 * 2)

    def test_speed_and_the_threads_curvature_do_not_depend_on_the_shift(self, drive):
        v, other = wear(**drive).values, wear(**drive | {"x2": 1}).values
        assert (v["v_j"], v["rho1_j"]) == (other["v_j"], other["rho1_j"])

    def test_the_centre_distance_closes(self, drive):
        v = wear(**drive).values
        assert v["a_w"] == pytest.approx((v["dw1"] + v["d2"]) / 2)


def test_three_pairs_against_two_match_the_later_paper():
    two, three = wear().values, wear(w=3).values
    assert round(three["t_min"] / two["t_min"], 2) == 1.46
    assert round(two["p_max"] / three["p_max"], 2) == 1.22


def test_a_positive_shift_lengthens_life_less_than_the_paper_claims():
    assert at_shifts("t_min", as_printed=True) == pytest.approx([17480, 19980, 22310], abs=5)
    assert at_shifts("t_min") == pytest.approx([19500, 20560, 21430], abs=5)
    assert [round(pressures[-1]) for pressures in at_shifts("p_max_j", as_printed=True)] == [157, 138, 124]
    assert [round(pressures[-1]) for pressures in at_shifts("p_max_j")] == [179, 157, 142]


def test_as_printed_follows_three_misprints_together():
    printed, corrected = wear(x2=0.5, as_printed=True), wear(x2=0.5)
    assert (printed.values["dw1"], corrected.values["dw1"]) == (51, 54)
    assert printed.values["gamma_w"] == printed.values["gamma"] > corrected.values["gamma_w"]
    assert printed.values["rho_j"] == printed.values["rho2_j"]
    assert corrected.values["rho_j"][0] < corrected.values["rho2_j"][0]
    assert set(printed.errata) == set(corrected.errata) == {"S1", "S2", "S3", "S4", "S5"}


def test_the_defaults():
    v = wear().values
    assert v["x_j"] == pytest.approx((18, 21, 24, 27, 30))
    assert (v["b2"], v["tau_s2"]) == (36, 75)
    assert wear(sigma_B2=200).values["tau_s2"] == pytest.approx(70)
    assert wear(sigma_B2=200, tau_s2=90).values["tau_s2"] == 90


def test_a_steep_thread_takes_its_depth_from_the_normal_module():
    v = wear(z1=4, u=10, q=10).values
    assert v["ra1"] == pytest.approx(30 + 6 * cos(v["gamma"]))


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"x2": -1, "x_j": [18, 30], "t_required": 10000}, set()),
        ({"x2": 1.1}, {"shift"}),
        ({"x_j": [17.9, 24]}, {"points"}),
        ({"x_j": [18, 30.1]}, {"points"}),
        ({"t_required": 25000}, {"life"}),
    ],
)
def test_the_checks(changes, failed):
    assert {key for key, passed in wear(**changes).checks.items() if not passed} == failed


@pytest.mark.parametrize(
    ("changes", "key", "cause"),
    [
        ({"x_j": [13, 20]}, "x_j", "base circle"),
        ({"u": 10, "x2": -1}, "x_j", "undercut"),
        ({"u": 60, "as_printed": True}, "x_j", "concave"),
        ({"q": 2, "z1": 1, "u": 40}, "q", "no core"),
        ({"q": 5, "x2": -2.5}, "x2", "vanishes"),
    ],
)
def test_impossible_geometry_is_refused_with_its_cause(changes, key, cause):
    message = refusal(wear(**changes))
    assert message.key == key
    assert cause in translate(message.text, "en")


def test_a_fractional_number_of_teeth_is_pointed_out():
    assert "not a whole number" in messages(wear(u=25.3))[0]
    assert messages(wear(z1=3, u=13.3333333)) == []


def test_any_drive_is_calculated_or_refused_clearly():
    sheets = list(random_wear(60))
    for sheet in sheets:
        assert_sound(sheet)
    assert sum(sheet.is_complete for sheet in sheets) > 30


@pytest.mark.parametrize("study", [wear, double_rim])
def test_a_sheet_marks_every_formula_and_states_its_limits(study):
    sheet = study()
    formulas = [
        line for line in sheet.lines() if isinstance(line, ValueLine) and line.kind == "formula" and line.formula
    ]
    marks = {line.key: translate(line.text, "en").rpartition("(")[2] for line in formulas}
    assert set(marks.values()) <= {"printed)", "printed, with a correction)", "recovered)", "derived)"}
    assert [key for key, mark in marks.items() if mark == "recovered)"] == ["h2_pass_j"] * (study is wear)
    assert sheet.steps[-1].key == "limits"
    assert len(sheet.steps[-1].lines) >= 5


def curves(figure):
    [[panel]] = figure.data["rows"]
    return [curve["lines"] for curve in panel["curves"]]


def test_the_plots_show_what_the_study_gives_at_each_shift():
    pressure, radius, hourly, life, speed, by_height, width = plots(wear(x2=0.35, h2_allow=0.4))
    shifted = wear(x2=-0.6, h2_allow=0.4).values
    for figure, key in ((pressure, "p_max_j"), (radius, "rho2_j"), (hourly, "h2_j"), (width, "width_j")):
        [first], [last] = curves(figure)
        assert (dict(first)[-0.6], dict(last)[-0.6]) == pytest.approx((shifted[key][0], shifted[key][-1]), rel=1e-5)
        assert (first[0][0], first[-1][0]) == (-1, 1)
        assert figure.data["rows"][0][0]["mark"][0] == 0.35
    lives = [wear(x2=0.35, h2_allow=allowed).values["t_min"] for allowed in (0.3, 0.4, 0.5)]
    assert [dict(line)[0.35] for [line] in curves(life)] == pytest.approx(lives, rel=1e-5)
    assert dict(curves(speed)[0][0])[24] == pytest.approx(shifted["v_j"][2], rel=1e-5)
    widths = [wear(x2=shift).values["width_j"][2] for shift in (-1, 0, 1)]
    assert [dict(line)[24] for [line] in curves(by_height)] == pytest.approx(widths, rel=1e-5)


def test_only_the_curves_of_an_undercut_point_break_off():
    pressure, _radius, _hourly, life, *_others = plots(wear(u=12))
    [first], [last] = curves(pressure)
    assert first[0][0] == -1
    assert -1 < last[0][0] == curves(life)[0][0][0][0] <= 0
    assert wear(u=12, x2=last[0][0] - 0.1).status == "error"


def test_the_radius_of_curvature_is_not_joined_across_its_pole():
    sheet = wear(z1=4, u=10, q=10, x2=0.5)
    assert wear(z1=4, u=10, q=10, x2=-1).values["rho2_j"][0] < 0 < sheet.values["rho2_j"][0]
    for line in curves(plots(sheet)[1])[0]:
        assert len({radius > 0 for _shift, radius in line}) == 1
        assert max(abs(radius) for _shift, radius in line) <= sheet.values["d2"]
    assert len(sheet.steps[-2].lines) == len(wear().steps[-2].lines) + 1
