"""The double-rim study against the theory of envelopes. The geometry here is written anew, in radians."""

import math
import subprocess
import sys

import numpy as np
import pytest

from calculators.engine import translate
from calculators.methods.studies import EXPORTS
from calculators.methods.studies.double_rim import curves
from calculators.methods.studies.double_rim.contours import zero_lines
from calculators.methods.studies.double_rim.equations import EQUATIONS
from calculators.methods.studies.double_rim.quantities import r_j, theta_j, x_j, z_j
from calculators.methods.studies.double_rim.zones import Drive, Zone, zones_of
from calculators.paper.cover import Cover
from calculators.reports.text import sheet_text
from tests.methods.studies.support import double_rim, random_double_rim, refusal
from tests.methods.support import assert_sound

PROBES = {"hand": "left", "r_j": [11, 12, 13, 12, 12.5], "theta_j": [255, 265, 185, 275, 95]}
DRIVES = [{}, {"z1": 1, "z2": 41, "a_w": 34, "alpha": 25, "b1": 15}]


def probes(**changes):
    """The sheet's values at each probe point."""
    values = double_rim(**PROBES | changes).values
    count = len(values["r_j"])
    return [{key: v[j] if isinstance(v, tuple) else v for key, v in values.items()} for j in range(count)]


def off_the_thread(v, turn):
    """How far along the axis the probe's point of the wheel is from the flank, when the worm is at this angle."""
    wheel = v["i"] * turn
    x, y = v["x_j"], v["flank_x_j"] * math.cos(wheel) + v["flank_y_j"] * math.sin(wheel) - v["a_w"]
    z = -v["flank_x_j"] * math.sin(wheel) + v["flank_y_j"] * math.cos(wheel)
    angle = math.atan2(x, y) % math.tau - turn
    return z - v["k"] * angle + math.hypot(x, y) * math.tan(math.radians(v["alpha"]))


@pytest.mark.parametrize("drive", DRIVES)
class TestInvariants:
    def test_a_contact_point_lies_on_the_helicoid_and_slides_in_its_tangent_plane(self, drive):
        for v in probes(**drive):
            normal = np.array([v["N_j"], v["D_j"], 1])
            sliding = np.array([v["y_j"], -v["x_j"] - v["i"] * v["z_j"], v["i"] * (v["y_j"] + v["a_w"])])
            assert v["worm_z_j"] == pytest.approx(v["z_j"])
            assert normal @ sliding == pytest.approx(0, abs=1e-9)
            assert normal @ [v["tx_j"], v["ty_j"], v["tz_j"]] == pytest.approx(0, abs=1e-9)

    def test_the_transforms_invert_each_other(self, drive):
        for v in probes(**drive):
            turn = math.radians(v["phi1_j"])
            on_worm = complex(v["worm_x_j"], v["worm_y_j"]) * np.exp(-1j * turn)
            on_wheel = complex(v["flank_x_j"], v["flank_y_j"]) * np.exp(-1j * turn * v["i"])
            assert on_worm == pytest.approx(complex(v["x_j"], v["y_j"]))
            assert on_wheel == pytest.approx(complex(v["y_j"] + v["a_w"], v["z_j"]))

    def test_the_flank_is_an_envelope_of_the_thread(self, drive):
        for v in probes(**drive):
            h = 1e-3
            before, at, after = (off_the_thread(v, math.radians(v["phi1_j"]) + step) for step in (-h, 0, h))
            assert at == pytest.approx(0, abs=1e-9)
            assert (after - before) / (2 * h) == pytest.approx(0, abs=1e-6)
            assert (after - 2 * at + before) / h**2 == pytest.approx(v["i"] ** 2 * v["G_j"], rel=1e-3)

    def test_the_flank_is_an_involute_in_the_mid_plane(self, drive):
        starts = []
        for v in probes(**drive | {"a_w": None}, r_j=[0.5, 1, 2], theta_j=[180] * 3):
            base = v["d2"] / 2 * math.cos(math.radians(v["alpha"]))
            pressure = math.acos(base / math.hypot(v["flank_x_j"], v["flank_y_j"]))
            starts.append(math.atan2(v["flank_y_j"], v["flank_x_j"]) - (math.tan(pressure) - pressure))
        assert starts == pytest.approx([starts[0]] * 3)

    def test_at_the_pitch_plane_the_lines_are_straight_and_square_to_the_sliding(self, drive):
        for v in probes(**drive | {"a_w": None}, theta_j=[90, 270, 90, 270, 270]):
            assert v["z_j"] == pytest.approx(0, abs=1e-9)
            assert v["eps_j"] == pytest.approx(90)

    def test_two_rims_in_the_conventional_place_are_the_conventional_wheel(self, drive):
        distance = double_rim(**drive).values["a_w_conv"]
        v = double_rim(**drive | {"a_w": distance}, delta_in=0, delta_out=50).values
        assert v["length_a"] + v["length_b"] == pytest.approx(v["length_conv"])

    def test_the_hand_changes_only_the_sign_of_x(self, drive):
        left, right = (double_rim(**PROBES | drive | {"hand": hand}).values for hand in ("left", "right"))
        assert {key for key in left if left[key] != right[key]} == {"hand", "x_j", "worm_x_j"}
        assert right["x_j"] == tuple(-x for x in left["x_j"])

    def test_the_angles_depend_neither_on_speed_nor_on_scale(self, drive):
        v = double_rim(**drive).values
        scaled = double_rim(**drive | {key: 4 * v[key] for key in ("m", "a_w", "b1", "n1")}).values
        for key in (key for key in v if key.startswith(("eps", "undercut"))):
            assert scaled[key] == pytest.approx(v[key]), key

    def test_a_finer_grid_hardly_moves_the_means(self, drive):
        usual, fine = double_rim(**drive).values, double_rim(**drive, n_r=40, n_theta=1440, n_path=80).values
        for key in ("eps_mean_a", "eps_mean_conv"):
            assert fine[key] == pytest.approx(usual[key], abs=0.5)

    def test_the_grid_and_the_sheet_agree(self, drive):
        v = double_rim(**PROBES | drive).values
        points = Zone(Drive.of(v), "a").at(np.array(v["r_j"]), np.array(v["theta_j"]))
        for quantity in EQUATIONS:
            assert points[quantity] == pytest.approx(v[quantity.key]), quantity

    def test_the_curves_solve_the_papers_corrected_equations(self, drive):
        sizes = Drive.of(double_rim(**drive, hand="left").values)
        k, slope = sizes.k, math.tan(math.radians(sizes.alpha))
        for zone in zones_of(sizes):
            offset = zone.centre_distance - k / sizes.i
            lines, across, along = (
                trace(zone)
                for trace in (curves.contact_lines, curves.transverse_sections, curves.longitudinal_sections)
            )
            assert len(lines) >= 5 and across and along
            for piece in lines:
                r, theta = piece.points[r_j], np.radians(piece.points[theta_j])
                v, sin, cos = theta - math.radians(piece.level), np.sin(theta), np.cos(theta)
                left = r**2 * (1 + slope**2) * cos + r * (offset + k * slope * (sin - v * cos)) - k**2 * v * sin
                assert left == pytest.approx(0, abs=1e-6)
            for piece in across:
                assert piece.points[z_j] == pytest.approx(piece.level, abs=1e-6)
            for piece in along:
                assert piece.points[x_j] == pytest.approx(piece.level, abs=1e-6)


@pytest.mark.parametrize("starts", [1, 3, 4])
def test_the_contact_lines_of_one_instant_add_up_to_the_mean_length(starts):
    v = double_rim(z1=starts, trim=False).values
    lines = curves.contact_lines(Zone(Drive.of(v), "conv"))
    levels = sorted({piece.level for piece in lines})
    per_start = 360 / starts / (levels[1] - levels[0])
    assert per_start == pytest.approx(round(per_start))
    total = 0
    for piece in lines:
        r, theta = piece.points[r_j], np.radians(piece.points[theta_j])
        total += np.linalg.norm(np.diff([r * np.sin(theta), r * np.cos(theta), piece.points[z_j]]), axis=0).sum()
    assert total / per_start == pytest.approx(v["length_conv"], rel=0.1)


def test_a_long_thread_undercuts_the_working_rim():
    assert [round(double_rim(b1=length).values["undercut_a"]) for length in (20, 30, 60)] == [0, 6, 52]


def test_the_papers_theory_counts_the_rim_that_the_hob_cuts_away():
    trimmed, whole = double_rim().values, double_rim(trim=False).values
    assert (trimmed["length_b"], "eps_mean_b" in trimmed) == (0, False)
    assert [round(whole[f"eps_{kind}_b"]) for kind in ("min", "mean", "max")] == [67, 79, 90]
    assert whole["length_b"] == pytest.approx(13.9, abs=0.05)
    assert whole["undercut_b"] == trimmed["undercut_b"] == 100


@pytest.mark.parametrize("starts", [1, 2, 3, 4])
def test_the_rims_teeth_stand_as_far_apart_as_the_sheet_says(starts):
    a, b = probes(z1=starts, a_w=None, r_j=[12, 12], theta_j=[270, 90])
    pitches = (a["phi1_j"] - b["phi1_j"]) * a["i"] / (360 / a["z2"])
    assert (pitches + 0.25) % 1 - 0.25 == pytest.approx(a["rim_offset"], abs=1e-9)


def test_rims_that_miss_the_thread_fail_both_checks():
    sheet = double_rim(a_w=90)
    assert sheet.checks == {"contact": False, "eps_gain": False}
    assert sheet.values["length_a"] == 0
    assert "undercut_a" not in sheet.values
    assert all(list(export.grid(sheet).rows) for export in EXPORTS[sheet.method].values())


def test_a_poor_angle_is_only_advice():
    sheet = double_rim(a_w=72, delta_in=0, delta_out=20)
    assert (sheet.status, sheet.checks["eps_gain"]) == ("pass", False)


def test_as_printed_changes_nothing_and_the_sheet_says_why():
    usual, printed = double_rim(), double_rim(as_printed=True)
    assert printed.values == usual.values | {"as_printed": True}
    assert sheet_text(printed, "en", Cover()) == sheet_text(usual, "en", Cover())
    assert "cannot follow them as printed" in " ".join(sheet_text(printed, "en", Cover()).split())
    assert set(usual.errata) == {f"S{number}" for number in range(6, 14)}


@pytest.mark.parametrize(
    ("changes", "key", "cause"),
    [
        ({"q": 2.4}, "q", "no core"),
        ({"b1": 92}, "a_w", "too far round"),
        ({"b1": 93, "a_w": None}, "b1", "too far round"),
        ({"b1": 120, "a_w": 80}, "b1", "too far round"),
        ({"delta_in": 100}, "delta_in", "larger angle"),
        ({"delta_out": 121}, "delta_out", "120"),
        ({"delta_conv": 91}, "delta_conv", "90"),
        ({"r_j": [11, 12]}, "r_j", "one angle"),
        ({"r_j": [12], "theta_j": [180 - math.degrees(math.atan(4 * math.tan(math.radians(20))))]}, "theta_j", "never"),
        ({"n_r": 101, "n_theta": 2500}, "n_theta", "too fine"),
        ({"n_r": 100, "n_path": 300}, "n_r", "too fine"),
    ],
)
def test_impossible_data_are_refused_with_their_cause(changes, key, cause):
    message = refusal(double_rim(**changes))
    assert message.key == key
    assert cause in translate(message.text, "en")


@pytest.mark.parametrize("changes", [{"n_r": 1, "n_theta": 1, "n_path": 1}, {"b1": 0.01}, {"delta_conv": 0.001}])
def test_degenerate_grids_and_zones_still_give_a_sheet(changes):
    sheet = double_rim(**changes)
    assert sheet.is_complete
    assert_sound(sheet)


def test_any_drive_is_calculated_or_refused_clearly():
    sheets = list(random_double_rim(15))
    for sheet in sheets:
        assert_sound(sheet)
    assert sum(sheet.is_complete for sheet in sheets) > 10


def test_contours_follow_closed_and_open_lines():
    nodes = np.linspace(-2, 2, 30)
    [circle] = zero_lines(lambda x, y: x**2 + y**2 - 1, nodes, nodes)
    assert np.hypot(*circle.T) == pytest.approx(1, abs=1e-5)
    assert np.linalg.norm(np.diff(circle, axis=0), axis=1).sum() == pytest.approx(math.tau, rel=0.01)
    assert len(zero_lines(lambda x, y: x * y - 0.5, nodes, nodes)) == 2
    assert zero_lines(lambda x, y: x + y + 9, nodes, nodes) == []


def test_the_methods_load_without_numpy():
    code = "import sys, calculators.methods as m; m.all_methods(); sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
