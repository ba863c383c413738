"""Each misprinted gear formula, corrected and as printed, and the corrected table entries."""

import pytest
from pytest import approx

from tests.methods.support import run, run_example

INTERNAL = {"mesh": "internal", "a_w": 132, "m": 2}
FOUR_PLANETS = {"T1": 50, "n1": 1440, "u": 8, "n_c": 4, "z1": 20}


@pytest.mark.parametrize(
    ("erratum", "example", "key", "corrected", "printed"),
    [
        ("G6", "open-bevel", "delta2", 80.949, 80.981),
        ("G7", "bevel-spiral", "d2", 416.25, 340.97),
        ("G8", "bevel-spiral", "dae2", 450.99, 451.77),
        ("G9", "bevel-spiral", "Fr1", 539.62, 495.57),
        ("G9", "bevel-spiral", "Fr2", 1399.35, -1323.51),
        ("G10", "bevel-straight", "zv2", 395.82, 98.955),
        ("G11", "bevel-spiral", "zv2", 927.67, 181.93),
        ("G12", "planetary", "spacing_min", 185, 50),
        ("G13", "planetary", "Ft_H", 1763.56, 320.94),
        ("G13", "planetary", "Fr", 320.94, 1988.64),
        ("G14", "planetary", "z_min", 17, 13),
    ],
)
def test_a_misprinted_line_follows_the_switch_and_names_its_erratum(erratum, example, key, corrected, printed):
    for as_printed, expected in ((False, corrected), (True, printed)):
        line = run_example(example, as_printed=as_printed).value_lines()[key]
        assert line.value == approx(expected, rel=5e-5)
        assert line.alternative.erratum == erratum


def test_the_printed_contact_stress_of_an_internal_mesh_is_too_high():
    corrected, printed = (run_example("spur", **INTERNAL, as_printed=switch) for switch in (False, True))
    assert printed.values["sigma_H"] / corrected.values["sigma_H"] == approx((5 / 3) ** 1.5)
    assert "G5" in corrected.errata
    assert "G5" not in run_example("spur").errata


def test_only_the_print_accepts_planets_that_overlap():
    assert not run("planetary", FOUR_PLANETS).checks["neighbour"]
    assert run("planetary", FOUR_PLANETS | {"as_printed": True}).checks["neighbour"]


def test_only_the_print_accepts_undercut_planets():
    inputs = {"T1": 50, "n1": 960, "u": 3, "z1": 18}
    assert run("planetary", inputs).values["z2"] == 9
    assert not run("planetary", inputs).checks["undercut"]
    assert run("planetary", inputs | {"as_printed": True}).checks["undercut"]


@pytest.mark.parametrize("as_printed", [False, True])
@pytest.mark.parametrize(
    ("erratum", "changes", "key", "value"),
    [
        ("G1", {"m": 5}, "m", 5),
        ("G2", {"psi_ba": 0.2}, "psi_ba", 0.2),
        ("G3", {"n1": 651.1, "grade": 8}, "K_Hv", 1.12),
        ("G4", {"treatment1": "nitrided", "HRC_core1": 30}, "sigma_Flim1", 660),
    ],
)
def test_a_corrected_table_entry_holds_in_both_modes(erratum, changes, key, value, as_printed):
    line = run_example("spur", **changes, as_printed=as_printed).value_lines()[key]
    assert line.value == approx(value, rel=1e-4)
    assert line.corrections == (erratum,)
