"""What physics requires of any shaft."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculators.methods.elements.shaft.statics import Statics
from tests.methods.elements.shaft.support import random_shaft, shaft
from tests.methods.support import assert_sound, messages

shafts = st.integers(0, 10**6).map(random_shaft)
quickly = settings(max_examples=30, deadline=None, derandomize=True)
MARGINS = ("s_min", "s_T_min")


def changed_loads(inputs, change):
    return {**inputs, "loads": [load | change(load) for load in inputs["loads"]]}


def margins_by_place(values, place=lambda z: z):
    rows = enumerate(values["sections"], 1)
    return {(place(row["z"]), row["raiser"], key): values[f"{key}_{i}"] for i, row in rows for key in ("s", "s_T")}


@quickly
@given(shafts)
def test_forces_and_moments_balance_and_every_printed_line_recomputes(inputs):
    sheet = shaft(inputs)
    assert sheet.is_complete, messages(sheet)
    assert_sound(sheet)
    values, statics = sheet.values, Statics(sheet.values)
    for (way, plane), beam in statics.beams.items():
        axis = {"h": "x", "v": "y"}[plane]
        reactions = [(inputs[f"z_{at}"], values[f"R_{at}{axis}{way}"], 0) for at in "AB"]
        acting = [*beam.loads, *reactions]
        assert sum(force for _z, force, _couple in acting) == pytest.approx(0, abs=0.01)
        assert sum(force * z - couple for z, force, couple in acting) == pytest.approx(0, abs=1)
    for i, row in enumerate(values["sections"], 1):
        drawn = max(statics.total_moment(row["z"], way, right) for way in statics.ways for right in (False, True))
        assert values[f"M_{i}"] == pytest.approx(drawn / 1000, abs=1e-5)


@quickly
@given(shafts)
def test_mirroring_changes_no_margin(inputs):
    length = sum(segment["l"] for segment in inputs["segments"])
    mirrored = changed_loads(inputs, lambda load: {"z": length - load["z"]} | {k: -load[k] for k in load if k == "Fa"})
    mirrored |= {"segments": inputs["segments"][::-1], "z_A": length - inputs["z_B"], "z_B": length - inputs["z_A"]}
    one, other = shaft(inputs).values, shaft(mirrored).values
    assert margins_by_place(other, lambda z: length - z) == pytest.approx(margins_by_place(one))
    assert [other[key] for key in ("R_B", "R_A", "theta_B", "theta_A", "f_1")] == pytest.approx(
        [one[key] for key in ("R_A", "R_B", "theta_A", "theta_B", "f_1")]
    )
    assert other["Fa"] == pytest.approx(-one["Fa"])


@quickly
@given(shafts, st.floats(0, 360))
def test_turning_all_the_loads_about_the_axis_changes_nothing(inputs, turn):
    turned = changed_loads(inputs, lambda load: {k: (load[k] + turn) % 360 for k in load if k == "angle"})
    one, other = shaft(inputs).values, shaft(turned).values
    for key in (*MARGINS, "R_A", "R_B", "f_1", "theta_A"):
        assert other[key] == pytest.approx(one[key], rel=1e-5, abs=1e-2 if key[0] == "R" else 1e-9)


@quickly
@given(shafts, st.floats(1.01, 4))
def test_more_load_never_gives_a_greater_margin(inputs, factor):
    heavier = changed_loads(inputs, lambda load: {key: factor * load[key] for key in load if key in ("F", "Fr", "Fa")})
    one, other = shaft(inputs).values, shaft(heavier, T=factor * inputs["T"]).values
    light, heavy = margins_by_place(one), margins_by_place(other)
    assert all(heavy[place] < light[place] for place in light)
    assert other["theta_A"] >= one["theta_A"]


@quickly
@given(shafts)
def test_a_reversing_shaft_is_no_stronger_than_in_either_rotation(inputs):
    both = shaft(inputs, reversing=True).values
    forward = shaft(inputs, reversing=False).values
    assert all(both[key] <= forward[key] * (1 + 1e-9) for key in MARGINS)
    assert both["R_A_fwd"] == pytest.approx(forward["R_A"])
    assert both["R_A"] == max(both["R_A_fwd"], both["R_A_rev"])


def test_a_plain_beam_bends_as_the_handbooks_say():
    loads = [
        {"type": "force", "z": 200, "torque": "in", "F": 1000, "angle": 270},
        {"type": "force", "z": 400, "torque": "out", "F": 0, "angle": 0},
    ]
    values = shaft({"T": 10, "segments": [{"d": 40, "l": 400}], "z_A": 0, "z_B": 400, "loads": loads}).values
    EJ = 210_000 * math.pi * 40**4 / 64
    assert values["f_1"] == pytest.approx(1000 * 400**3 / (48 * EJ))
    assert values["theta_A"] == pytest.approx(1000 * 400**2 / (16 * EJ))
    assert (values["R_Ay"], values["Mv_1"]) == pytest.approx((500, 100))
