from itertools import pairwise

import pytest

from standards.fixtures import read_tables


@pytest.mark.parametrize("table", ["housing-bolts", "fasteners", "slotted-nuts", "bearing-caps"])
def test_no_size_falls_as_the_part_grows(table):
    for smaller, larger in pairwise(read_tables().table(table).records):
        assert all(larger[key] >= smaller[key] for key in smaller), larger


def test_a_bolts_head_and_nut_lie_within_its_spot_face_and_that_within_its_flange():
    tables = read_tables()
    flats = {row["d"]: row["flats"] for row in tables.table("fasteners").records}
    for row in tables.table("housing-bolts").records:
        assert row["d"] < row["hole"] < flats[row["d"]] * 2 / 3**0.5 < row["spot"] <= 2 * row["axis"]
        assert row["axis"] + row["spot"] / 2 <= row["K"]
