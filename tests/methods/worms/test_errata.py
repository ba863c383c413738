"""Each misprinted formula, corrected and as printed."""

import math

import pytest

from tests.methods.support import run, run_example
from tests.methods.worms.assignments import givens


def both(method, inputs):
    return run(method, inputs), run(method, inputs | {"as_printed": True})


def test_the_manual_counts_cycles_and_bounds_its_life_factors():
    corrected, printed = both("worm", givens("worm", n1=1440, u=10, L_h=100_000, wheel_material="BrO10F1"))
    assert corrected.values["N_sum"] == pytest.approx(60 * 144 * 100_000)
    assert (corrected.values["K_HL"], corrected.values["K_FL"]) == (0.67, 0.54)
    energy = printed.values["T2"] * math.pi * 144 / 30 * 100_000
    assert printed.values["K_HL"] == pytest.approx((1e7 / energy) ** (1 / 8))
    assert printed.values["K_FL"] == pytest.approx((1e6 / energy) ** (1 / 9))
    assert printed.values["K_FL"] < 0.54


def test_the_manuals_wheel_takes_the_shift_unless_as_printed():
    corrected, printed = both("worm", givens("worm", m=6.3, q=10, a_w=160))
    assert corrected.values["x"] == printed.values["x"] == pytest.approx(160 / 6.3 - 25)
    assert printed.values["da2"] == pytest.approx(6.3 * 42)
    for key in ("da2", "df2", "daM2"):
        assert corrected.values[key] - printed.values[key] == pytest.approx(5)
    assert "W2" in corrected.errata
    assert "W2" not in run_example("worm").errata


@pytest.mark.parametrize(
    ("example", "key", "corrected", "printed"),
    [
        ("globoid", "a_w_calc", 100.8, 289.9),
        ("globoid", "bf1", 137.2, 392.1),
        ("globoid", "gamma", 15.893, 15.945),
        ("worm-shifted", "sigma_F0_allow", 51, 71),
    ],
)
def test_the_sheet_shows_both_values(example, key, corrected, printed):
    for as_printed, used, other in ((False, corrected, printed), (True, printed, corrected)):
        line = run_example(example, as_printed=as_printed).value_lines()[key]
        assert (line.value, line.alternative.value) == pytest.approx((used, other), rel=1e-3)


def test_a_one_way_drive_needs_no_correction_of_the_guides_bending_stress():
    sheet = run_example("worm-shifted", reversing=False)
    assert sheet.values["sigma_F0_allow"] == 71
    assert "W20" not in sheet.errata


@pytest.mark.parametrize(("hours", "printed"), [(20_000, (1e6 / (60 * 356.25 * 20_000)) ** (1 / 9)), (900_000, 0.43)])
def test_the_guides_life_factor_in_bending_stops_at_0_54(hours, printed):
    sheets = both("worm-shifted", givens("worm-shifted", n1=2850, u=8, L_h=hours))
    assert [sheet.values["K_FL"] for sheet in sheets] == pytest.approx([0.54, printed])


def test_the_peak_bending_stress_is_held_to_its_own_limit():
    assert not run_example("worm-dstu", sigma_Fmax_allow=30).checks["bending_peak"]
    assert run_example("worm-dstu", sigma_Fmax_allow=30, as_printed=True).checks["bending_peak"]
