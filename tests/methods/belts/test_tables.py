"""Order and smoothness of the belt tables, so that a mistyped cell shows."""

import math
from itertools import pairwise
from statistics import median

import pytest

from standards.fixtures import read_tables
from tests.methods.flexible import bulges, columns, falls, grid, rises

CLASSICAL = ("Z", "A", "B", "C", "D", "E", "EO")
NARROW = ("SPZ", "SPA", "SPB", "SPC")
RATIOS = (1.05, 1.2, 1.5, 3)


def ratings(section):
    return grid(f"v-belt-rating-{section.lower()}")


@pytest.mark.parametrize("series", ["pulley-diameters", "belt-lengths"])
def test_diameters_and_lengths_follow_r20(series):
    values = [cell.value for cell in read_tables().series(series).rows[0]]
    assert all(high / low == pytest.approx(10**0.05, rel=0.025) for low, high in pairwise(values))


@pytest.mark.parametrize(("series", "widest_step"), [("timing-belt-teeth", 1.15), ("timing-belt-widths", 1.6)])
def test_timing_series_rise_in_small_steps(series, widest_step):
    values = [cell.value for cell in read_tables().series(series).rows[0]]
    assert all(1 < high / low <= widest_step for low, high in pairwise(values))


@pytest.mark.parametrize("section", CLASSICAL)
def test_classical_ratings_rise_with_the_pulley_and_the_ratio(section):
    rows = ratings(section)
    pulleys = sorted({pulley for pulley, _ratio in rows})
    assert pulleys[0] == grid("v-belt-sections")[section,]["d1_min"]
    for pulley in pulleys:
        assert all(map(rises, columns(rows[pulley, ratio] for ratio in RATIOS).values()))
    for ratio in RATIOS:
        assert all(map(rises, columns(rows[pulley, ratio] for pulley in pulleys).values()))


@pytest.mark.parametrize("section", CLASSICAL)
def test_the_four_ratios_of_a_pulley_agree_at_every_speed(section):
    """The gain from the ratio comes in three even steps; a cell 1 % and a last digit off its line is a misprint."""
    rows = ratings(section)
    for pulley in {pulley for pulley, _ratio in rows}:
        for speed, cells in columns(rows[pulley, ratio] for ratio in RATIOS).items():
            gain = median(high - low for low, high in pairwise(cells))
            starts = [cell - place * gain for place, cell in enumerate(cells)]
            assert max(starts) - min(starts) <= 0.011 * cells[0] + 0.0101, (pulley, speed)


@pytest.mark.parametrize("section", CLASSICAL)
def test_classical_ratings_are_smooth_along_the_speed(section):
    for key, row in ratings(section).items():
        assert all(-0.015 < bulge < 0.05 for bulge in bulges(row)), key


@pytest.mark.parametrize("table", ["v-belt-rating-narrow", "poly-v-belt-rating"])
def test_ratings_by_belt_speed_rise_with_the_pulley_and_bend_down(table):
    rows = grid(table)
    for section in {section for section, _pulley in rows}:
        own = [row for key, row in rows.items() if key[0] == section]
        assert all(rises(column, strictly=False) for column in columns(own).values()), section
        assert all(-0.01 < bulge < 0.2 for row in own for bulge in bulges(row)), section


def test_poly_v_ratings_are_smooth_along_the_pulley():
    rows = grid("poly-v-belt-rating")
    for section in "KLM":
        for speed in (2, 5, 10, 15, 20, 25):
            # Against 1/d a rating is nearly straight: bending takes its share in inverse proportion to the pulley.
            curve = {1 / key[1]: row[speed] for key, row in rows.items() if key[0] == section and speed in row}
            assert all(abs(bulge) < 0.036 for bulge in bulges(curve)), (section, speed)


def test_length_factors_rise_evenly_with_the_logarithm_of_the_length():
    rows = grid("v-belt-length-factor")
    curves = [{key[0]: row[section] for key, row in rows.items() if section in row} for section in CLASSICAL[:-1]]
    for curve in (*curves, grid("belt-relative-length-factor")[()]):
        assert rises(curve.values())
        assert all(abs(bulge) < 0.016 for bulge in bulges({math.log(x): y for x, y in curve.items()}))


def test_wrap_speed_and_duty_factors_are_in_order():
    for table in ("belt-wrap-factor", "belt-speed-factor"):
        row = grid(table)[()]
        assert falls(row.values())
        assert all(-0.01 < bulge < 0.02 for bulge in bulges(row))
    duties = grid("belt-duty-factor").values()
    assert all(rises(row.values()) for row in duties)
    assert all(map(rises, columns(duties).values()))


@pytest.mark.parametrize("table", ["v-belt-sections", "v-pulley-grooves"])
@pytest.mark.parametrize("sections", [CLASSICAL, NARROW])
def test_every_size_grows_with_the_section(table, sections):
    rows = grid(table)
    assert all(rises(column, strictly=False) for column in columns(rows[name,] for name in sections).values())


def test_a_v_belt_fits_its_groove():
    grooves, angles = grid("v-pulley-grooves"), grid("v-pulley-groove-angles")
    for key, belt in grid("v-belt-sections").items():
        groove = grooves[key]
        own = {pulley: row["phi"] for (section, pulley), row in angles.items() if (section,) == key}
        assert rises(own)
        assert rises(own.values())
        assert belt["b_pitch"] + 2 * groove["c"] * math.tan(math.radians(max(own.values()) / 2)) < groove["t"]
        assert groove["e"] > belt["h"] - belt["y"]
        assert belt["area"] == pytest.approx(belt["h"] * (belt["b"] - belt["h"] * math.tan(math.radians(20))), rel=0.07)
        assert 1200 < belt["q"] / belt["area"] * 1e6 < 1350


@pytest.mark.parametrize("table", ["poly-v-belt-sections", "poly-v-pulley-grooves"])
def test_every_size_grows_with_the_poly_v_section(table):
    sizes = columns(grid(table).values())
    assert all(rises(column, strictly=False) for field, column in sizes.items() if field != "z_usual")


@pytest.mark.parametrize("table", ["timing-belts-trapezoidal", "timing-belts-half-round"])
def test_timing_belts_grow_with_the_module(table):
    rows = grid(table)
    assert all(row["pitch"] == pytest.approx(math.pi * module, abs=0.005) for (module,), row in rows.items())
    sizes = columns(rows.values())
    assert all(rises(sizes[field]) for field in ("h", "h_tooth", "s", "radius", "q", "Fy0") if field in sizes)


def test_least_teeth_grow_with_the_speed_and_the_module():
    rows = grid("timing-pulley-least-teeth").values()
    assert all(rises(line, strictly=False) for line in (*columns(rows).values(), *(row.values() for row in rows)))
