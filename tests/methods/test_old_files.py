"""Files with no ``practical`` flag give the results that release 1.0.1 printed for them.

A drive's refined speeds are left out: that release took them from the nominal ratios.
"""

import json
from pathlib import Path

import pytest

from tests.methods.support import assert_values, run

CASES = [json.loads(line) for line in Path(__file__).with_name("numbers-1.0.1.jsonl").read_text("utf-8").splitlines()]


@pytest.mark.parametrize("case", CASES, ids=[case["method"] for case in CASES])
def test_the_results_are_the_same(case):
    assert_values(run(case["method"], case["inputs"]), case["values"], 1e-6)
