"""Exact geometry is held to the digits of the answer."""

import pytest

from calculators.engine.verify import verify
from calculators.engine.verify.precision import exact_sizes
from calculators.methods import all_methods
from standards.fixtures import read_tables
from tests.methods.support import EXAMPLES, run_example

HELICAL = {"T2": 300, "n1": 960, "u": 3.8, "a_w": 125, "m": 2, "z1": 26, "beta": 10.5}


def judged(answers, key="helical", inputs=HELICAL):
    verdicts = verify(all_methods()[key], inputs, answers, read_tables()).verdicts
    return {key: verdict.judgement for key, verdict in verdicts.items()}


@pytest.mark.parametrize(
    ("answer", "judgement"),
    [
        (47.85, "right"),
        ("47,8", "right"),
        (47.9, "right"),
        (48, "right"),
        (47.25, "wrong"),
        (47.5, "wrong"),
        (48.2, "wrong"),
    ],
)
def test_a_root_diameter_of_47_85(answer, judgement):
    assert judged({"df1": answer}) == {"df1": judgement}


def test_a_small_slip_is_carried_on_and_rounding_is_too():
    assert judged({"d1": 52.25, "df1": 47.25}) == {"d1": "wrong", "df1": "follows"}
    assert judged({"d1": 53, "df1": 48, "da1": 57}) == dict.fromkeys(("d1", "df1", "da1"), "right")


@pytest.mark.parametrize(
    ("name", "exact", "blurred"),
    [
        ("spur", "da2", "a_w_calc"),
        ("cylindrical-gost.steps", "df1", "m_min"),
        ("bevel-straight", "dae1", "de2_calc"),
        ("worm", "df2", "a_w_calc"),
        ("v-belt", "a", "v"),
        ("roller-chain", "d2", "Ft"),
    ],
)
def test_one_per_cent_is_a_slip_only_in_an_exact_size(name, exact, blurred):
    sheet, example = run_example(name), EXAMPLES[name]
    assert exact in exact_sizes(sheet) and blurred not in exact_sizes(sheet)
    for key, judgement in ((exact, "wrong"), (blurred, "right")):
        assert judged({key: 1.01 * sheet.values[key]}, example["method"], example["inputs"]) == {key: judgement}


def test_a_suggested_size_and_included_calculations_are_followed():
    stage = {"T2": 500, "n1": 191.1, "u": 4, "m": 4, "suggested": {"a_w": 250}}
    assert judged({"a_w": 250, "d1": 100, "da1": 109}, "spur", stage) == {"a_w": "right", "d1": "right", "da1": "wrong"}
    drive = {"P_out": 3, "n_out": 60, "stages": [{"type": kind, "inputs": {}} for kind in ("v-belt", "helical")]}
    assert judged({"P_out": 3, "n_out": 66}, "drive", drive) == {"P_out": "right", "n_out": "wrong"}
