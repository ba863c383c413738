"""Order, smoothness and mutual agreement of the chain tables, so that a mistyped cell shows."""

import pytest

from tests.methods.flexible import bulges, columns, falls, grid, rises

SINGLE, MULTIPLE, DSTU = grid("roller-chains"), grid("roller-chains-multi-strand"), grid("roller-chains-dstu")
SILENT = grid("silent-chains")


def test_a_designation_gives_the_strands_the_pitch_and_the_load():
    for (name,), row in (SINGLE | MULTIPLE | DSTU).items():
        kind, pitch, load, *_width = name.split("-")
        assert (int(kind.removesuffix("PR") or 1), float(pitch)) == (row["strands"], row["t"])
        assert float(load) == pytest.approx(row.get("Fp") or row["Fp_newtons"] / 10, rel=0.003)
    for (name,), row in SILENT.items():
        assert tuple(map(float, name.split("-")[2:])) == (row["t"], row["Fp"], row["b"])


def test_roller_chains_keep_their_proportions():
    for name, row in (SINGLE | MULTIPLE).items():
        assert 0.25 < row["d_pin"] / row["t"] < 0.36, name
        assert 0.55 < row["d_roller"] / row["t"] < 0.68, name
        assert 0.78 < row["h"] / row["t"] < 0.96, name
        assert row["b_in"] < row["b"] < row["b1"], name
    assert rises([row["q"] for row in SINGLE.values() if row["t"] > 10])


def test_strands_multiply_the_single_chain():
    for name, row in MULTIPLE.items():
        single = [other for other in SINGLE.values() if other["t"] == row["t"]][-1]
        assert row["b_in"] == pytest.approx(single["b_in"], abs=0.011), name
        assert row["Fp"] / row["strands"] == pytest.approx(single["Fp"], rel=0.25), name
        assert row["q"] / row["strands"] == pytest.approx(single["q"], rel=0.25), name
        assert row["b1"] - (row["strands"] - 1) * row["A_row"] == pytest.approx(single["b1"], rel=0.25), name


def test_joint_areas_follow_the_pins_and_agree_between_the_sources():
    for name, row in grid("roller-chain-joint-areas").items():
        assert 1.25 < row["area"] / (SINGLE[name]["d_pin"] * SINGLE[name]["b_in"]) < 2.05, name
    manual = {
        (SINGLE[name]["t"], SINGLE[name]["q"]): row["area"] for name, row in grid("roller-chain-joint-areas").items()
    }
    widest = {}
    for name, row in DSTU.items():
        if row["strands"] == 2:
            assert row["area"] == pytest.approx(1.7 * widest[row["t"]], rel=0.05), name
        elif row["Fp_newtons"] > 9000:
            widest[row["t"]] = row["area"]
            assert row["area"] == pytest.approx(manual[row["t"], row["q"]], rel=0.01), name


def test_silent_chains_grow_in_step_with_their_width():
    for pitch in {row["t"] for row in SILENT.values()}:
        rows = [row for row in SILENT.values() if row["t"] == pitch]
        for field in ("Fp", "q"):
            curve = {row["b"]: row[field] for row in rows}
            assert rises(curve)
            assert rises(curve.values())
            assert all(abs(bulge) < 0.035 for bulge in bulges(curve)), (pitch, field)
        assert rows[0]["h"] / pitch == pytest.approx(1.052, abs=0.004)
        assert 0.52 < rows[0]["h1"] / pitch < 0.56


@pytest.mark.parametrize("table", ["roller-chain-rating", "silent-chain-rating"])
def test_ratings_rise_ever_more_slowly_with_the_speed(table):
    rows = grid(table)
    for key, row in rows.items():
        assert rises(row.values()), key
        assert all(-0.051 < bulge < 0.15 for bulge in bulges(row)), key
    # The two lightest 12.7 mm chains are rated alike.
    larger = [row for key, row in rows.items() if key != ("PR-12.7-9-2",)]
    assert all(map(rises, columns(larger).values()))


@pytest.mark.parametrize("table", ["roller-chain-pressure", "roller-chain-pressure-dstu"])
def test_allowable_pressure_falls_with_the_speed_and_the_pitch(table):
    rows = grid(table).values()
    assert all(falls(row.values()) and all(-0.12 < bulge < 0.012 for bulge in bulges(row)) for row in rows)
    assert all(falls(column, strictly=False) for column in columns(rows).values())


@pytest.mark.parametrize(
    ("table", "room"),
    [("roller-chain-safety", 0.045), ("silent-chain-safety", 0.03), ("roller-chain-safety-dstu", 0.07)],
)
def test_safety_factors_rise_nearly_straight(table, room):
    rows = grid(table).values()
    assert all(rises(row.values()) and all(abs(bulge) < room for bulge in bulges(row)) for row in rows)
    assert all(rises(column, strictly=False) for column in columns(rows).values())


@pytest.mark.parametrize(
    "table", ["chain-impacts", "chain-impacts-dstu", "silent-chain-top-speed", "roller-chain-top-speed-dstu"]
)
def test_speed_limits_fall_with_the_pitch(table):
    for row in grid(table).values():
        assert rises(row)
        assert falls(row.values())
        assert all(0.58 < limit * pitch / (row[25.4] * 25.4) < 1.4 for pitch, limit in row.items())


@pytest.mark.parametrize("edition", ["", "-dstu"])
def test_teeth_and_service_factors_are_in_order(edition):
    teeth = grid("sprocket-teeth" + edition)
    assert all(falls(row.values()) for row in teeth.values())
    for (kind,), limits in grid("sprocket-teeth-limits" + edition).items():
        assert all(map(rises, columns([teeth[kind, "least"], teeth[kind, "most"]]).values()))
        assert min(teeth[kind, "least"].values()) == limits["z_min"]
    for factor in ("incline", "tensioning", "lubrication", "shift", "strand"):
        assert rises(grid(f"chain-{factor}-factor{edition}")[()].values())
    assert falls(grid("chain-distance-factor" + edition)[()].values(), strictly=False)
    assert all(falls(row.values()) for row in grid("chain-shaft-load-factor" + edition).values())
    assert all(row["least"] <= row["taken"] <= row["most"] for row in grid("chain-dynamic-factor" + edition).values())
