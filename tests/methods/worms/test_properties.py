"""Ordinary assignments pass, wild ones end soundly, and the physics holds."""

import math
import random

import pytest

from calculators.methods import all_methods
from tests.methods.support import assert_sound, run
from tests.methods.worms.assignments import CYLINDRICAL, METHODS, USUAL_RATIOS, givens, is_strong


def ordinary(method, rng):
    ratio = rng.choice([*USUAL_RATIOS, rng.uniform(8, 63)])
    data = givens(method, rng.uniform(0.75, 11), rng.uniform(720, 1440), max(ratio, 10 * (method == "globoid")))
    if method != "globoid":
        data |= {"L_h": rng.uniform(10_000, 25_000), "reversing": rng.random() < 0.5}
    return data


def log_uniform(rng, low, high):
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def wild(method, rng):
    """Givens far outside the usual ranges, with a few of the resulting choices and look-ups overridden."""
    data = givens(method, log_uniform(rng, 0.01, 100), log_uniform(rng, 20, 6000), log_uniform(rng, 3, 150))
    data["as_printed"] = rng.random() < 0.3
    if method == "worm-shifted":
        data |= {"d_shaft1": log_uniform(rng, 5, 200), "d_shaft2": log_uniform(rng, 10, 300)}
    lines = [line for line in run(method, data).value_lines().values() if line.kind in ("choice", "lookup")]
    for line in rng.sample(lines, min(len(lines), rng.randrange(6))):
        if line.options:
            data[line.key] = rng.choice(line.options).code
        elif line.among and rng.random() < 0.6:
            data[line.key] = rng.choice(line.among)
        else:
            value = (line.value or 10) * log_uniform(rng, 0.4, 2.5)
            data[line.key] = round(value) if all_methods()[method].quantities[line.key].type == "count" else value
    return data


@pytest.mark.parametrize("method", METHODS)
def test_ordinary_assignments_pass_from_the_givens_alone(method):
    rng = random.Random(1)
    assert sum(is_strong(run(method, ordinary(method, rng))) for _ in range(300)) >= 0.95 * 300


@pytest.mark.parametrize("method", METHODS)
def test_wild_inputs_end_in_a_result_or_a_named_message(method):
    rng = random.Random(2)
    statuses = set()
    for _ in range(200):
        sheet = run(method, wild(method, rng))
        assert_sound(sheet)
        statuses.add(sheet.status)
        for key in ("d1", "d2", "df1", "df2", "b1", "b2", "bf1", "m", "Ft2", "eta"):
            assert sheet.values.get(key, 1) > 0
    assert statuses == {"pass", "fail", "incomplete", "error"}


def designs(method, count=40):
    rng = random.Random(3)
    sheets = (run(method, ordinary(method, rng)) for _ in range(count))
    return [sheet for sheet in sheets if sheet.is_complete]


@pytest.mark.parametrize("method", CYLINDRICAL)
def test_the_worm_meshes_with_a_clearance_of_a_fifth_of_the_module(method):
    for sheet in designs(method):
        v = sheet.values
        assert v["a_w"] - (v["da1"] + v["df2"]) / 2 == pytest.approx(0.2 * v["m"])
        assert v["a_w"] - (v["df1"] + v["da2"]) / 2 == pytest.approx(0.2 * v["m"])
        assert v.get("dw1", v["d1"] + 2 * v["x"] * v["m"]) + v["d2"] == pytest.approx(2 * v["a_w"])


def test_the_globoid_worm_meshes_with_its_stated_clearances():
    for sheet in designs("globoid"):
        v = sheet.values
        assert v["a_w"] - (v["df1"] + v["da2"]) / 2 == pytest.approx(v["C1"])
        assert v["a_w"] - (v["da1"] + v["df2"]) / 2 == pytest.approx(v["C2"])
        assert v["bf1"] < 2 * v["Rf1"] * math.sin(math.radians(v["nu_c"]))


@pytest.mark.parametrize("method", METHODS)
def test_forces_balance_the_torques_and_each_other(method):
    for sheet in designs(method):
        v = sheet.values
        assert (v["Ft1"] * v["d1"], v["Ft2"] * v["d2"]) == pytest.approx((2000 * v["T1"], 2000 * v["T2"]))
        assert (v["Fx1"], v["Fx2"]) == (v["Ft2"], v["Ft1"])
        assert math.tan(math.radians(v["gamma"])) == pytest.approx(v["z1"] * v["m"] / v["d1"])


@pytest.mark.parametrize("method", METHODS)
def test_more_torque_raises_every_stress_of_a_fixed_design(method):
    for sheet in designs(method, 15):
        chosen = {key: line.value for key, line in sheet.value_lines().items() if line.kind in ("choice", "lookup")}
        more = {key: 1.2 * sheet.values[key] for key in ("T2", "P1")}
        loaded = run(method, sheet.inputs | chosen | more)
        stresses = {"sigma_H", "sigma_F", "sigma_Hmax", "sigma_Fmax", "tau", "t_oil"} & sheet.values.keys()
        assert len(stresses) >= 2
        assert all(loaded.values[key] > sheet.values[key] for key in stresses)
