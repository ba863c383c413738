"""Assignments and calculations as they are set in courses, with values that were recomputed apart from Privod."""

import json
from pathlib import Path

import pytest

from tests.methods.support import assert_sound, assert_values, design, messages, run

CASES = {
    path.stem: json.loads(path.read_text(encoding="utf-8"))
    for path in sorted((Path(__file__).parent.parent / "field").glob("*.json"))
}
pytestmark = pytest.mark.parametrize("case", CASES.values(), ids=CASES)


def test_values_and_verdicts(case):
    sheet = run(case["method"], case["inputs"])
    assert sheet.is_complete, messages(sheet)
    assert_values(sheet, case["expect"], case["tolerance"])
    for number, expected in case.get("expect_stages", {}).items():
        assert_values(sheet.at(number), expected, case["tolerance"])
    assert {key: sheet.checks.get(key) for key in case["checks"]} == case["checks"]
    assert sheet.status == case.get("status", sheet.status)
    for _path, part in sheet.walk():
        assert_sound(part)


def test_a_finished_design_keeps_what_the_author_set(case):
    sheet = design(case["method"], case["inputs"])
    assert sheet.is_complete, messages(sheet)
    as_set = run(case["method"], case["inputs"])
    for path, part in as_set.walk():
        own = {key: value for key, value in part.own_inputs.items() if key != "stages"}
        assert {key: sheet.at(path).inputs[key] for key in own} == own
