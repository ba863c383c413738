"""Seeded designs: ordinary ones pass, and wild ones end in sound numbers or a named cause."""

import math
from random import Random

import pytest
from pytest import approx

from tests.methods.gears.assignments import KEYS, ordinary, wide
from tests.methods.support import assert_sound, run

ALPHA = math.radians(20)


@pytest.mark.parametrize(
    ("key", "options"),
    [*((key, {}) for key in KEYS), ("spur", {"mesh": "internal"}), ("herringbone", {"module_plane": "transverse"})],
)
def test_ordinary_assignments_pass_from_the_givens_alone(key, options):
    random = Random(key)
    statuses = [run(key, ordinary(key, random) | options).status for _ in range(100)]
    assert statuses.count("pass") >= 95


def assert_cylindrical_pair_closes(v):
    ring = -1 if v.get("mesh") == "internal" else 1
    assert v["a_w_actual"] == approx((v["d2"] + ring * v["d1"]) / 2)
    assert v["da1"] - v["df1"] == approx(2 * v["h"]) == ring * (v["da2"] - v["df2"])
    helix = math.radians(v.get("beta_actual", v.get("beta", 0)))
    assert v["Fr"] == approx(math.hypot(v["Ft"], v["Ft"] * math.tan(helix)) * math.tan(ALPHA))


def assert_bevel_pair_closes(v):
    for i in "12":
        assert v[f"de{i}"] == approx(2 * v["Re"] * math.sin(math.radians(v[f"delta{i}"])))
        assert v[f"hae{i}"] + v[f"hfe{i}"] == approx(v["he"])
    normal = v["Ft"] / (math.cos(ALPHA) * math.cos(math.radians(v.get("beta", 0))))
    assert math.hypot(v["Ft"], v["Fr1"], v["Fx1"]) == approx(normal) == math.hypot(v["Ft"], v["Fr2"], v["Fx2"])


def assert_planetary_train_closes(v):
    assert v["d1"] + 2 * v["d2"] == approx(v["d3"])
    assert v["n_c"] * v["Ft_H"] * v["a_w_actual"] / v["K_c"] == approx(1000 * v["T1"] * v["u_actual"])
    assert v["spacing"] - v["spacing_min"] == approx(v["m"] * (v["spacing_z"] - v["spacing_z_min"]))


CLOSES = {
    "cylindrical": assert_cylindrical_pair_closes,
    "bevel": assert_bevel_pair_closes,
    "planetary": assert_planetary_train_closes,
}


@pytest.mark.parametrize("key", KEYS)
def test_wide_inputs_give_sound_gears_or_a_named_cause(key):
    random, complete = Random(key), 0
    for case in range(120):
        as_printed = case % 4 == 0
        sheet = run(key, wide(key, random) | {"as_printed": as_printed})
        assert_sound(sheet)
        if sheet.is_complete and not as_printed:
            complete += 1
            values = sheet.values
            CLOSES[sheet.family](values)
            if key != "planetary":
                assert values["d2"] / values["d1"] == approx(values["u_actual"])
                assert values["Ft"] * values["d2"] == approx(2000 * values["T2"])
    assert complete >= 20


@pytest.mark.parametrize("key", KEYS)
def test_more_torque_raises_every_stress_of_a_fixed_design(key):
    random = Random(key)
    for _ in range(10):
        inputs = ordinary(key, random)
        sheet = run(key, inputs)
        design = {name: line.value for name, line in sheet.value_lines().items() if line.kind == "choice"}
        torques = {name: 1.3 * value for name, value in inputs.items() if name in ("T1", "T2")}
        before, after = sheet.values, run(key, inputs | design | torques).values
        assert after["sigma_F1"] == approx(1.3 * before["sigma_F1"])
        assert after["sigma_F2"] == approx(1.3 * before["sigma_F2"])
        assert after.get("sigma_H", 0) == approx(math.sqrt(1.3) * before.get("sigma_H", 0))
