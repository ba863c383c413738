import pytest

from calculators.engine.readings import read_table
from calculators.engine.tables import Axis, Table, at_or_above, at_or_below, nearest_of
from standards.fixtures import parse_grid

GRID = """
        | 100 200  400
A   10  | 1   2    3
^   20  | 2   4    -
B/C 10  | .   3°30′ 5{E1:9}
"""


def read(section="A", d=10, n=100, hold=False, **speed):
    table = Table(
        id="power",
        title="Power",
        document="manual",
        row_axes=(Axis("section"), Axis("d", mode="linear")),
        column_axes=(Axis("n", **{"mode": "linear", **speed}),),
        **parse_grid(GRID, 2, 1),
    )
    return read_table(table, {"section": section, "d": d, "n": n}, hold)


@pytest.mark.parametrize(
    ("arguments", "value"),
    [
        ({"d": 15, "n": 150}, 2.25),
        ({"d": 5, "n": 50}, 1),
        ({"n": 50, "below": "proportional"}, 0.5),
        ({"n": 50, "below": "none"}, None),
        ({"n": 400}, 3),
        ({"n": 401}, None),
        ({"n": 600, "above": "hold"}, 3),
        ({"n": 600, "above": "extend"}, 4),
        ({"d": 20, "n": 300}, None),
        ({"d": 20, "n": 300, "hold": True}, 4),
        ({"d": 20, "n": 300, "above": "extend"}, 6),
        ({"n": 200, "mode": "steps"}, 2),
        ({"n": 201, "mode": "steps"}, 3),
        ({"section": "C", "n": 100}, 3.5),
        ({"section": "D"}, None),
    ],
)
def test_reading(arguments, value):
    assert read(**arguments).value == value


def test_a_reading_knows_its_cells_and_a_gap_its_range():
    assert read(d=15, n=150).cells == ((0, 0), (0, 1), (1, 0), (1, 1))
    assert read(d=20, n=300).gap.covered == (100, 200)


def test_a_short_row_is_refused():
    with pytest.raises(ValueError, match="needs 1 keys and 2 cells"):
        parse_grid("| 1 2\nA | 1", 1, 1)


def test_rounding_to_a_series():
    series = (10, 20, 40)
    assert [nearest_of(series, target) for target in (1, 14.9, 15, 99)] == [10, 10, 20, 40]
    assert [at_or_above(series, target) for target in (20 + 1e-12, 21, 41)] == [20, 40, None]
    assert [at_or_below(series, target) for target in (9, 20 - 1e-12, 39)] == [None, 20, 20]
