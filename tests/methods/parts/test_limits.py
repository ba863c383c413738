"""The tables of ISO 286 against the standard's own formulas, and the fields made from them."""

import math
from itertools import pairwise

import pytest

from calculators.methods.parts.limits import Limits

UNITS = {5: 7, 6: 10, 7: 16, 8: 25, 9: 40, 10: 64, 11: 100, 12: 160, 13: 250, 14: 400}
FUNDAMENTAL = {
    "d": lambda size: -16 * size**0.44,
    "e": lambda size: -11 * size**0.41,
    "f": lambda size: -5.5 * size**0.41,
    "g": lambda size: -2.5 * size**0.34,
    "k": lambda size: 0.6 * size ** (1 / 3),
    "n": lambda size: 5 * size**0.34,
}


@pytest.fixture
def limits(tables):
    return Limits.of(tables)


def test_every_tolerance_is_its_formulas_value_as_rounded(tables):
    rows = tables.table("iso-286-grades").records
    assert rows[-1]["size"] == 3150
    for before, row in pairwise(rows):
        size = math.sqrt(before["size"] * row["size"])
        unit = 0.45 * size ** (1 / 3) + 0.001 * size if size < 500 else 0.004 * size + 2.1
        for grade, count in UNITS.items():
            assert row[str(grade)] == pytest.approx(count * unit, rel=0.08, abs=0.8), (row["size"], grade)
            assert row[str(grade)] > before[str(grade)]


def test_every_fundamental_deviation_follows_its_rule(tables, limits):
    edges = [row["size"] for row in tables.table("iso-286-grades").records]
    for before, row in pairwise(tables.table("iso-286-deviations").records):
        low, high = next(band for band in pairwise(edges) if row["size"] <= band[1])
        it6, it7 = (1000 * limits.tolerance(row["size"], grade) for grade in (6, 7))
        for letter, rule in FUNDAMENTAL.items():
            assert row[letter] == pytest.approx(rule(math.sqrt(low * high)), rel=0.05, abs=1), (row["size"], letter)
        assert row["m"] == pytest.approx(it7 - it6, abs=0.01)
        assert -0.01 <= row["p"] - it7 <= 5.01
        assert row["r"] == pytest.approx(math.sqrt(row["p"] * row["s"]), abs=2)
        if row["size"] > 50:
            assert row["s"] == pytest.approx(it7 + 0.4 * math.sqrt(before["size"] * row["size"]), abs=2)


@pytest.mark.parametrize(
    ("size", "field", "micrometres"),
    [(55, "k6", (21, 2)), (50, "k6", (18, 2)), (48, "m6", (25, 9)), (60, "p6", (51, 32)), (60, "H7", (30, 0)),
     (55, "h10", (0, -120)), (100, "d11", (-120, -340)), (18, "N9", (0, -43)), (3, "N9", (-4, -29)),
     (18, "JS9", (21, -21)), (30, "js6", (6.5, -6.5)), (40, "k8", (39, 0)), (700, "h11", (0, -500)),
     (200, "s6", (151, 122))],
)  # fmt: skip
def test_a_field_has_the_deviations_of_the_handbooks(limits, size, field, micrometres):
    assert limits.deviations(size, field) == pytest.approx([each / 1000 for each in micrometres])


@pytest.mark.parametrize(
    ("size", "field"), [(50, "H7/s6"), (50, "*"), (50, ""), (600, "p6"), (4000, "h11"), (50, "K7")]
)
def test_what_the_tables_do_not_hold_gets_no_numbers(limits, size, field):
    assert limits.deviations(size, field) is None


def test_a_tolerance_of_form_is_rounded_down_to_a_preferred_number(limits):
    assert [limits.share(60, 6, times) for times in (0.5, 1, 1.25, 2)] == [0.008, 0.016, 0.02, 0.03]
    assert limits.share(25, 9, 2) == 0.1


@pytest.mark.parametrize(("d1", "d2"), [(30, 60), (44, 276), (80, 320), (120, 880)])
def test_the_thinned_teeth_leave_the_backlash_of_mating_type_b(limits, d1, d2):
    least = -sum(limits.thinning(d, 8)[0] for d in (d1, d2))
    assert 1 < least / limits.tolerance((d1 + d2) / 2, 9) < 3.5
