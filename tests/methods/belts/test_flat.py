import random

import pytest

from calculators.engine.search import search
from calculators.methods import all_methods
from tests.methods.flexible import columns, falls, grid, pass_rate, rises, wide_inputs, wrapped_length
from tests.methods.support import assert_sound, design, run

OPTIONS = {
    "fabric": ("Б-800", "БКНЛ-65"), "z": (1, 3, 6), "d1": (40, 200, 900), "a": (100, 1500, 9000), "b": (20, 100),
    "B": (25, 280), "theta": (0, 70, 90), "tensioning": ("periodic", "automatic"), "shifts": (1, 3),
}  # fmt: skip
GIVENS = {"P1": 2, "n1": 720, "u": 3}


def test_the_givens_alone_give_the_example():
    values = run("flat-belt", GIVENS).values
    assert [values[key] for key in ("z", "d1", "d2", "a", "b", "B")] == [3, 180, 560, 1480, 40, 50]


def test_ordinary_assignments_pass_from_the_givens_alone():
    assert pass_rate("flat-belt", speeds=(720, 1440), ratios=(1.5, 4)) >= 0.95


def test_a_thick_belt_gets_a_pulley_of_forty_thicknesses():
    assert run("flat-belt", GIVENS | {"z": 5}).values["d1"] == 315


def test_a_belt_that_runs_too_often_gets_a_longer_drive_before_a_larger_pulley():
    values = run("flat-belt", {"P1": 2, "n1": 1250, "u": 1.25, "life_min": 500}).values
    assert (values["d1"], values["a"]) == (180, 2.5 * (180 + 224))


def test_a_finished_design_slows_a_fast_belt_with_a_smaller_pulley():
    givens = {"P1": 15, "n1": 1460, "u": 2.5}
    assert not run("flat-belt", givens).checks["speed"]
    assert design("flat-belt", givens).status == "pass"


def test_wide_inputs_end_in_a_sound_drive_or_a_message():
    draw, complete = random.Random(7), 0
    for _case in range(200):
        sheet = run("flat-belt", wide_inputs(draw, OPTIONS))
        assert_sound(sheet)
        if sheet.is_complete and sheet.checks["centre_distance"]:
            found, complete = sheet.values, complete + 1
            assert wrapped_length(found["d1"], found["d2"], found["a"]) == pytest.approx(found["L"], rel=0.01)
            assert (found["F1"] - found["F2"]) * found["d1"] / 2000 == pytest.approx(found["T1"])
    assert complete > 40


def test_a_search_finds_a_passing_drive_that_keeps_the_ratio(tables):
    best = search(all_methods()["flat-belt"], GIVENS, tables, rank="size").designs[0]
    sheet = run("flat-belt", best.inputs)
    assert sheet.status == "pass" and sheet.values["delta_u"] <= 4


def test_the_factors_fall_with_duty_shifts_and_incline(tables):
    duty = grid("flat-belt-duty-factor")
    assert all(falls(row.values()) for row in duty.values()) and all(map(falls, columns(duty.values()).values()))
    assert all(falls(row.values(), strictly=False) for row in grid("flat-belt-incline-factor").values())
    belts, rims = (tables.series(name).values for name in ("flat-belt-widths", "flat-pulley-widths"))
    assert rises(belts) and rims[:-1] == belts[1:]
