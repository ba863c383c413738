"""The catalogues are whole, and their figures are in order."""

from itertools import groupby, pairwise

import pytest

BEARINGS = {"bearings-ball": 73, "bearings-angular": 69, "bearings-tapered": 104, "bearings-tapered-333": 55}
OTHERS = {"keys": 17, "couplings-pin-bush": 12, "couplings-jaw": 8, "couplings-chain": 8, "couplings-gear": 8}


@pytest.mark.parametrize(("table", "rows"), (BEARINGS | OTHERS | {"seals": 41, "motors-4a": 60}).items())
def test_a_catalogue_is_whole(tables, table, rows):
    assert len(tables.table(table).records) == rows


@pytest.mark.parametrize("table", BEARINGS)
def test_a_designation_gives_the_bore_and_a_series_grows_with_it(tables, table):
    rows = tables.table(table).records
    for row in rows:
        code = int(row["designation"].rstrip("A")[-2:])
        assert row["d"] == {0: 10, 1: 12, 2: 15, 3: 17}.get(code, 5 * code)
    for _series, members in groupby(rows, lambda row: row["designation"].rstrip("A")[:-2]):
        for small, large in pairwise(members):
            assert small["D"] < large["D"]
            assert 0.95 * small["C0"] < large["C0"] and small["C"] <= large["C"], large


@pytest.mark.parametrize("table", ["bearings-tapered", "bearings-tapered-333"])
def test_the_factors_of_a_tapered_bearing_agree(tables, table):
    assert all(row["e"] * row["Y"] == pytest.approx(0.6, rel=0.07) for row in tables.table(table).records)


def test_the_keys_agree_with_the_keyways_of_the_part_drawings(tables):
    keyways = {row["d"]: (row["width"], row["shaft"], row["hub"]) for row in tables.table("keyways").records}
    for row in tables.table("keys").records:
        assert (row["b"], row["t1"], row["t2"]) == keyways[row["d"]]
        assert 0 < row["t1"] + row["t2"] - row["h"] <= 0.5


@pytest.mark.parametrize("kind", ["pin-bush", "jaw", "chain"])
def test_larger_couplings_are_wider_and_slower(tables, kind):
    rows = tables.table(f"couplings-{kind}").records
    assert all(row["d_max"] == int(row["bores"].split("/")[-1]) for row in rows)
    assert all(small["D"] < large["D"] and small["n_max"] >= large["n_max"] for small, large in pairwise(rows))
