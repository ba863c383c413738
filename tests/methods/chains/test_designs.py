"""Chain drives over ordinary and over wide inputs."""

import math
import random

import pytest

from tests.methods.flexible import pass_rate, same_design_with_less_power, wide_inputs, wrapped_length
from tests.methods.support import assert_sound, run

SERVICE = {
    "load": ("steady", "shocks", "heavy-shocks"),
    "theta": (0, 30, 65, 90),
    "tensioning": ("movable-shaft", "idler", "none"),
    "lubrication": ("continuous", "drip", "periodic"),
    "shifts": (1, 2, 3),
    "z1": (9, 20, 45),
    "a_t": (5, 27, 55, 80),
    "a_prelim": (100, 700, 1200),
}
OPTIONS = {
    "roller-chain": SERVICE | {"strands": (1, 2, 3, 4)},
    "roller-chain-dstu": SERVICE | {"strands": (1, 2)},
    "silent-chain": SERVICE | {"t": (12.7, 19.05, 31.75)},
}


@pytest.mark.parametrize("method", OPTIONS)
def test_ordinary_assignments_pass_from_the_givens_alone(method):
    assert pass_rate(method, speeds=(100, 400), ratios=(1.5, 5)) >= 0.95


@pytest.mark.parametrize("method", OPTIONS)
def test_wide_inputs_end_in_a_sound_chain_drive_or_a_message(method):
    draw = random.Random(8)
    sheets = [run(method, wide_inputs(draw, OPTIONS[method])) for _ in range(160)]
    for sheet in sheets:
        assert_sound(sheet)
    complete = [sheet for sheet in sheets if sheet.is_complete]
    assert len(complete) > 80
    for sheet in complete:
        assert_physical(sheet.values, same_design_with_less_power(sheet).values)


def assert_physical(found, eased):
    if 2 * found["a"] > found["da1"] + found["da2"]:
        assert wrapped_length(found["d1"], found["d2"], found["a"]) == pytest.approx(found["W"] * found["t"], rel=0.015)
    assert found["d1"] * math.sin(math.pi / found["z1"]) == pytest.approx(found["t"])
    # The chain runs on a polygon, so with nine teeth its mean arm is 2 % short of the pitch radius.
    assert found["Ft"] * found["d1"] / 2000 == pytest.approx(found["T1"], rel=0.021)
    if "F1" in found:
        assert found["F1"] - found["F2"] == pytest.approx(found["Ft"])
    assert eased["S"] > found["S"]
    stress = "p" if "p" in found else "b_calc"
    assert eased[stress] < found[stress]
