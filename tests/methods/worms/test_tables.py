"""Order, smoothness and internal agreement of the worm tables, so that a mistyped cell shows."""

import math
from itertools import pairwise

import pytest

from calculators.engine.readings import read_table
from calculators.engine.tables import Series
from calculators.methods.worms import ERRATA
from standards.fixtures import read_tables

TABLES = read_tables()
WORM_TABLES = [standard for standard in TABLES.values() if standard.group == "worms"]


def grid(name):
    return [[cell.value for cell in row] for row in TABLES[name].cells]


def read(name, **arguments):
    return read_table(TABLES[name], arguments).value


def assert_smooth(values, least, most):
    """Each value is between ``least`` and ``most`` times the one before it."""
    filled = [value for value in values if value is not None]
    for before, after in pairwise(filled):
        assert least <= after / before <= most, (before, after)


@pytest.mark.parametrize("series", [s for s in WORM_TABLES if isinstance(s, Series)], ids=lambda series: series.id)
def test_a_series_ascends_in_small_steps_without_repeats(series):
    for row in series.rows:
        assert_smooth([cell.value for cell in row], 1.01, 2)
    assert len(series.values) == sum(map(len, series.rows))
    assert_smooth(series.values, 1.01, 1.28)


def test_normal_sizes_follow_the_preferred_numbers():
    sizes = TABLES["ra40"]
    assert sizes.values == pytest.approx([10 ** (step / 40) for step in range(-40, 121)], rel=0.05)
    assert sizes.preferred == pytest.approx([10 ** (step / 20) for step in range(-20, 61)], rel=0.05)


def test_ratios_follow_the_preferred_numbers():
    assert TABLES["worm-ratios"].values == pytest.approx([10 ** (step / 20) for step in range(18, 39)], rel=0.013)
    assert TABLES["globoid-ratios"].values == TABLES["worm-ratios"].values[2:]


@pytest.mark.parametrize(
    ("name", "along_rows", "down_columns"),
    [
        ("worm-wear-factor", (0.9, 0.97), None),
        ("worm-form-factor", (0.96, 0.999), None),
        ("worm-dstu-form-factor", (0.95, 0.99), None),
        ("worm-dynamic-factor", (1, 1.13), (1.1, 1.3)),
        ("worm-guide-dynamic-factor", (1, 1.13), (1.05, 1.3)),
        ("worm-guide-deformation", (1.08, 1.52), (0.75, 0.95)),
        ("worm-dstu-deformation", (1.08, 1.33), (0.78, 0.85)),
        ("worm-friction", (1.1, 1.5), (0.74, 0.94)),
        ("worm-guide-seizure-stress", (0.72, 0.99), None),
        ("worm-heat-transfer", (1.2, 2.3), (1.4, 7.2)),
        ("worm-guide-heat-transfer", (1.15, 1.5), (1.3, 1.7)),
        ("worm-dstu-grinding-allowance", (1.25, 1.6), None),
        ("globoid-diameter-factors", (1.1, 1.25), (1.3, 1.45)),
        ("globoid-duty-factor", None, (1.1, 1.4)),
        ("worm-dstu-bending-regimes", None, (0.25, 0.5)),
    ],
)
def test_a_table_changes_steadily(name, along_rows, down_columns):
    for lines, limits in ((grid(name), along_rows), (zip(*grid(name), strict=True), down_columns)):
        for line in lines if limits else ():
            assert_smooth(line, *limits)


@pytest.mark.parametrize(
    ("first", "second"),
    [("worm-form-factor", "worm-guide-form-factor"), ("worm-guide-dynamic-factor", "worm-dstu-dynamic-factor")],
)
def test_books_that_print_the_same_table_agree(first, second):
    assert grid(first) == grid(second)


def test_friction_angles_are_the_arctangents_of_the_coefficients():
    for (f_low, f_high, *angles), manual in zip(grid("worm-guide-friction"), grid("worm-friction"), strict=True):
        assert angles == pytest.approx([math.degrees(math.atan(f)) for f in (f_low, f_high)], abs=0.035)
        assert manual == pytest.approx(angles, abs=0.101)


def test_a_harder_worm_and_a_one_way_load_allow_more():
    for strength, *stresses in grid("worm-guide-wheel-materials"):
        soft, hard = stresses[:3], stresses[3:]
        for one_way, reversing, _contact in (soft, hard):
            assert 0.59 < reversing / one_way < 0.82
            assert 0.17 < one_way / strength < 0.35
        assert all(1.15 < more / less < 1.35 for less, more in zip(soft, hard, strict=True) if less)


def test_bronzes_yield_below_their_strength_and_sand_casts_the_weakest():
    for name in ("worm-wheel-materials", "globoid-wheel-materials"):
        bronzes = [row for row in TABLES[name].records if row["sigma_B"]]
        for row in bronzes:
            assert 0.33 < row["sigma_T"] / row["sigma_B"] < 0.81
            assert row["sigma_B"] <= row.get("sigma_B_max", math.inf)
            assert row["sigma_T"] <= row.get("sigma_T_max", math.inf)
            sand = read(name, grade=row["grade"], casting="sand", field="sigma_B")
            assert sand is None or sand <= row["sigma_B"] < 1.4 * sand


def test_every_cell_of_the_dstu_parameters_closes_its_centre_distance():
    rows = TABLES["worm-dstu-parameters"].records
    assert len(rows) == 108
    for row in rows:
        assert row["a_w"] / row["m"] - (row["q"] + row["z2"]) / 2 == pytest.approx(row["x"], abs=0.0051), row
        assert row["m"] in TABLES["worm-guide-modules"].values
        ratios = {starts: row[f"u{starts}"] for starts in (4, 2, 1) if row[f"u{starts}"]}
        assert all(starts * ratio == row["z2"] for starts, ratio in ratios.items())
        nominal = [float(ratio) for ratio in str(row["u_nom"]).split("/")]
        assert list(ratios.values()) == pytest.approx(nominal, rel=0.04)


def test_the_unshifted_sets_need_no_shift_and_are_standard():
    for row in TABLES["worm-guide-unshifted-sets"].records:
        assert row["m"] * (row["q"] + row["z2"]) / 2 == pytest.approx(row["a_w"])
        assert row["a_w"] in TABLES["worm-guide-centre-distances"].values
        assert read("worm-guide-combinations", m=row["m"], q=row["q"]) == row["q"]


def test_the_combinations_span_the_guides_series():
    table = TABLES["worm-guide-combinations"]
    factors = TABLES["worm-guide-diameter-factors"].values
    assert tuple(key.value for (key,) in table.row_keys) == TABLES["worm-guide-modules"].values
    for row in grid(table.id):
        assert all(value in (None, factor) for value, factor in zip(row, factors, strict=True))


def test_lead_angles_follow_from_the_starts_and_the_diameter_factor():
    table = TABLES["worm-dstu-lead-angles"]
    for (starts, _form), row in zip(table.row_keys, grid(table.id), strict=True):
        exact = [math.degrees(math.atan(starts.value / key.value)) for (key,) in table.column_keys]
        assert row == pytest.approx(exact, abs=0.001)


def test_the_thread_is_shortest_at_a_shift_of_minus_a_half_and_longer_with_four_starts():
    lengths = [(a + b * 40, c + d * 40) for a, b, c, d in grid("worm-dstu-thread-length")]
    assert all(few < four for few, four in lengths)
    for column in zip(*lengths, strict=True):
        assert_smooth(column[1:], 1.02, 1.3)
        assert_smooth(column[1::-1], 1.02, 1.3)


def test_globoid_sizes_keep_their_proportions():
    rows = TABLES["globoid-sizes"].records
    assert tuple(row["a_w"] for row in rows) == TABLES["globoid-centre-distances"].values
    for row in rows:
        for field, share in {"d1_row1": 0.355, "d1_row2": 0.4, "d1_row3": 0.445, "b2": 0.25}.items():
            assert row[field] is None or row[field] == pytest.approx(share * row["a_w"], rel=0.041), row


def test_the_globoid_wrap_grows_by_a_tooth_in_each_column():
    assert grid("globoid-wrap") == [pytest.approx([3.55 + column for column in range(7)])]


def test_a_lighter_regime_counts_fewer_cycles():
    contact, _bending, mean = zip(*grid("worm-dstu-regimes"), strict=True)
    assert_smooth(contact, 0.38, 0.66)
    assert_smooth(mean, 0.6, 1)


def test_all_errata_are_listed_and_every_corrected_cell_names_one():
    assert [erratum.id for erratum in ERRATA] == [f"W{number}" for number in range(1, 37)]
    of_tables = {erratum.id for erratum in ERRATA if erratum.kind == "table"}
    for table in WORM_TABLES:
        rows = table.rows if isinstance(table, Series) else table.cells + table.row_keys + table.column_keys
        assert {cell.erratum for row in rows for cell in row} <= of_tables | {""}
