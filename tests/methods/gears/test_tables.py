"""Order and smoothness of the gear tables, so that a mistyped cell shows."""

from itertools import pairwise

import pytest

from calculators.engine.readings import read_table
from standards.fixtures import read_tables

TABLES = read_tables()
GRADES = (6, 7, 8, 9)


def read(table, **arguments):
    return read_table(TABLES.table(table), arguments).value


def ascends(values):
    """Dashes may only end a line."""
    filled = [value for value in values if value is not None]
    return list(values[: len(filled)]) == filled == sorted(filled)


def lines_along(table, axis):
    """The values along a linear axis, for every combination of the other keys."""
    rows = [[cell.value for cell in row] for row in table.cells]
    if table.row_axes and table.row_axes[0].key == axis:
        return [keys[0].value for keys in table.row_keys], list(zip(*rows, strict=True))
    return [keys[0].value for keys in table.column_keys], rows


@pytest.mark.parametrize(
    ("series", "least", "most"),
    [
        ("gear-modules", 1.08, 1.17),
        ("gear-width-ratios", 1.24, 1.29),
        ("gear-centre-distances", 1.10, 1.27),
        ("gear-ratios", 1.10, 1.15),
        ("bevel-wheel-diameters", 1.10, 1.15),
        ("bevel-outer-modules", 1.09, 1.21),
    ],
)
def test_a_series_grows_in_even_steps(series, least, most):
    standard = TABLES.series(series)
    assert all(ascends([cell.value for cell in row]) for row in standard.rows)
    assert all(least <= larger / smaller <= most for smaller, larger in pairwise(standard.values))


@pytest.mark.parametrize(
    ("table", "axis", "bend"),
    [
        ("gear-k-h-alpha", "v", 0.005),
        ("gear-k-h-beta", "psi_bd", 0.16),
        ("gear-k-h-v", "v", 0.016),
        ("gear-k-f-beta", "psi_bd", 0.41),
        ("gear-k-f-v", "v", 0.015),
    ],
)
def test_a_load_factor_rises_from_one_without_kinks(table, axis, bend):
    nodes, lines = lines_along(TABLES.table(table), axis)
    for line in lines:
        assert line[0] >= 1
        assert ascends(line)
        points = [(node, value) for node, value in zip(nodes, line, strict=True) if value is not None]
        slopes = [(y2 - y1) / (x2 - x1) for (x1, y1), (x2, y2) in pairwise(points)]
        assert all(abs(after - before) <= bend for before, after in pairwise(slopes)), line


@pytest.mark.parametrize("v", [1, 2, 3, 4, 5, 6, 8, 10])
def test_coarser_and_softer_teeth_take_larger_dynamic_loads(v):
    assert ascends([read("gear-k-h-alpha", grade=grade, v=v) for grade in GRADES])
    for table in ("gear-k-h-v", "gear-k-f-v"):
        for hardness in ("soft", "hard"):
            assert ascends([read(table, teeth="straight", grade=grade, hardness=hardness, v=v) for grade in GRADES])
        for grade in GRADES:
            for teeth in ("straight", "slanted"):
                assert ascends([read(table, teeth=teeth, grade=grade, hardness=h, v=v) for h in ("hard", "soft")])


@pytest.mark.parametrize("table", ["gear-k-h-beta", "gear-k-f-beta"])
@pytest.mark.parametrize("psi_bd", [0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8])
def test_stiffer_supports_and_softer_teeth_spread_the_load_better(table, psi_bd):
    layouts = ("symmetric", "asymmetric", "overhung-roller", "overhung-ball")
    soft, hard = ([read(table, psi_bd=psi_bd, hardness=h, layout=at) for at in layouts] for h in ("soft", "hard"))
    assert ascends(soft)
    assert ascends(hard)
    assert all(map(ascends, zip(soft, hard, strict=True)))


def test_the_form_factor_falls_and_levels_off():
    _nodes, (line,) = lines_along(TABLES.table("gear-form-factor"), "zv")
    assert all(0 <= fewer - more < 0.2 for fewer, more in pairwise(line))
    assert read("gear-form-factor", zv=900) == line[-1] == 3.6


def test_finer_grades_slanted_teeth_and_cylindrical_gears_allow_more_speed():
    rows = [[cell.value for cell in row] for row in TABLES.table("gear-accuracy-grades").cells]
    assert all(ascends(column[::-1]) for column in zip(*rows, strict=True))
    assert all(bevel < spur < helical and bevel < spiral < helical for spur, bevel, helical, spiral in rows)


@pytest.mark.parametrize(
    "table", ["gear-k-h-beta-preliminary", "open-gear-k-f-beta-preliminary", "gear-contact-safety"]
)
def test_a_recommended_range_is_narrow_and_in_order(table):
    for row in TABLES.table(table).cells:
        for low, high in zip(row[::2], row[1::2], strict=True):
            assert 1 <= low.value < high.value <= low.value + 0.21


def test_a_steel_is_about_as_strong_as_it_is_hard_and_weaker_in_thick_blanks():
    steels = TABLES.table("gear-steels").records
    for steel in steels:
        assert 0.49 < steel["sigma_T"] / steel["sigma_B"] < 0.8
        assert 2.7 * steel["HB_min"] < steel["sigma_B"] < 4 * steel["HB_max"]
        assert steel["HB_min"] <= steel["HB_max"]
    for thin, thick in pairwise(steels):
        if (thin["grade"], thin["treatment"]) == (thick["grade"], thick["treatment"]):
            assert all(thin[field] >= thick[field] for field in ("sigma_B", "sigma_T", "HB_min", "HB_max"))
    assert all(45 <= row["HRC_min"] < row["HRC_max"] <= 63 for row in TABLES.table("gear-hardened-steels").records)
