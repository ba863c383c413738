"""Gears by GOST 21354: what the life and the load do, and the order of its tables."""

import math
import random
from itertools import pairwise

import pytest
from pytest import approx

from calculators.methods.gears.gost.quantities import treatment
from calculators.methods.parts import design_parts
from tests.methods.gears.test_tables import TABLES, ascends, read
from tests.methods.support import assert_sound, messages, run, run_example


def gost(**changes):
    return run("cylindrical-gost", {"T1": 160, "n1": 100, "u": 4, "L_h": 20_000} | changes)


def grid(table):
    return [[cell.value for cell in row] for row in TABLES.table(f"gost-gear-{table}").cells]


def test_a_shorter_life_or_a_lighter_load_gives_smaller_gears():
    steps = [[1, 0.1], [0.4, 0.9]]
    for easier in ({"L_h": 500}, {"regime": "extra-light"}, {"load_steps": steps}):
        assert gost(**easier).values["a_w_calc"] < 0.95 * gost().values["a_w_calc"]
    assert gost(load_steps=steps).values["mu_H"] == approx(0.1 + 0.9 * 0.4**3)


def test_reversing_lowers_the_allowable_bending_stress_and_a_peak_can_fail_a_design():
    plain = gost().values
    assert gost(reversing=True).values["sigma_F_allow2"] == approx(0.65 * plain["sigma_F_allow2"])
    checks = gost(K_P=10, a_w=plain["a_w"], m=plain["m"]).checks
    assert checks["bending"] and not checks["bending_peak"]


def test_random_assignments_pass_and_their_teeth_mesh():
    chance = random.Random(21354)
    for _ in range(40):
        kind = chance.choice(treatment[1].options).code
        sheet = gost(
            T1=chance.uniform(15, 600),
            n1=chance.uniform(50, 1000),
            u=chance.uniform(2, 6.3),
            L_h=chance.uniform(2000, 40_000),
            teeth=chance.choice(("spur", "helical", "herringbone")),
            scheme=chance.randint(3, 7),
            treatment1=kind,
            treatment2=chance.choice((kind, "improved")),
            practical=True,
        )
        v = sheet.values
        assert sheet.status == "pass", messages(sheet)
        assert v["a_w"] - (v["da1"] + v["df2"]) / 2 == approx(0.25 * v["m"])
        assert_sound(sheet)


def test_a_shift_enters_the_base_tangent_length_of_the_parts():
    def span(x1):
        return design_parts(run_example("cylindrical-gost.steps", x1=x1), {}, TABLES)["pinion"].proportions.values["W"]

    assert span(0.24) - span(0) == approx(2 * 0.24 * 3.5 * math.sin(math.radians(20)))


@pytest.mark.parametrize("table", ["k-h-v", "k-f-v", "k-h-beta", "k-h-w", "hardness", "yield"])
def test_a_row_grows_without_a_leap(table):
    for row in grid(table):
        filled = [value for value in row if value is not None]
        assert ascends(row) and all(b / a < (1.7 if table == "k-h-w" else 1.25) for a, b in pairwise(filled))


@pytest.mark.parametrize("hardness", ["soft", "hard"])
def test_finer_teeth_and_stiffer_schemes_have_smaller_factors(hardness):
    for teeth, v in ((teeth, v) for teeth in ("straight", "slanted") for v in (1, 5, 8, 10)):
        at = {"hardness": hardness, "teeth": teeth, "v": v}
        contact, bending = ([read(f"gost-gear-k-{s}-v", grade=g, **at) for g in range(6, 10)] for s in "hf")
        assert ascends(contact) and ascends(bending) and all(h <= f for h, f in zip(contact, bending, strict=True))
    for width in (0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6):
        assert ascends([read("gost-gear-k-h-beta", hardness=hardness, scheme=n, psi_bd=width) for n in range(7, 0, -1)])


def test_harder_teeth_run_in_less_and_lighter_regimes_count_fewer_cycles():
    assert all(map(ascends, zip(*grid("k-h-w"), strict=True)))
    regimes = grid("regimes")
    assert all(ascends(line[::-1]) for line in (*regimes, *zip(*regimes, strict=True)))
