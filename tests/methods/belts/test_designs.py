"""Belt drives over ordinary and over wide inputs."""

import math
import random

import pytest

from tests.methods.flexible import pass_rate, same_design_with_less_power, wide_inputs, wrapped_length
from tests.methods.support import assert_sound, run

SERVICE = {"duty": ("light", "medium", "heavy", "very-heavy"), "shifts": (1, 2, 3), "a_prelim": (50, 400, 1500)}
WEDGE = SERVICE | {"d1": (40, 100, 150, 315, 900), "L": (400, 1600, 4000), "z": (1, 5, 30), "epsilon": (0, 0.02)}
OPTIONS = {
    "v-belt": WEDGE | {"section": ("Z", "A", "B", "C", "D", "E", "EO", "SPZ", "SPA", "SPB", "SPC")},
    "poly-v-belt": WEDGE | {"section": ("K", "L", "M")},
    "timing-belt": SERVICE
    | {"profile": ("trapezoidal", "half-round"), "m": (1, 3, 5, 6, 10), "z1": (8, 20, 60), "b": (5, 50, 200)},
}

pytestmark = pytest.mark.parametrize("method", OPTIONS)


def test_ordinary_assignments_pass_from_the_givens_alone(method):
    assert pass_rate(method, speeds=(720, 1440), ratios=(1.5, 4)) >= 0.95


def test_wide_inputs_end_in_a_sound_drive_or_a_message(method):
    draw, complete = random.Random(7), 0
    for _ in range(200):
        sheet = run(method, wide_inputs(draw, OPTIONS[method]))
        assert_sound(sheet)
        if sheet.is_complete:
            complete += 1
            assert_physical(sheet)
    assert complete > 60


def assert_physical(sheet):
    found, eased = sheet.values, same_design_with_less_power(sheet).values
    if sheet.checks["centre_distance"]:
        assert wrapped_length(found["d1"], found["d2"], found["a"]) == pytest.approx(found["L"], rel=0.01)
    assert found["Ft"] * found["d1"] / 2000 == pytest.approx(found["T1"])
    assert eased["F_shaft"] < found["F_shaft"]
    if sheet.method == "timing-belt":
        assert found["L"] == pytest.approx(found["z_belt"] * found["t"])
        assert eased["b_calc"] < found["b_calc"]
    else:
        belts = found["z"] if sheet.method == "v-belt" else 1
        assert belts * (found["F1"] - found["F2"]) == pytest.approx(found["Ft"])
        pull = belts * (found["F1"] + found["F2"]) * math.sin(math.radians(found["alpha1"] / 2))
        assert pull == pytest.approx(found["F_shaft"])
        assert eased["sigma_max"] < found["sigma_max"]
