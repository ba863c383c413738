"""What the tests of every method share."""

import json
import math
from pathlib import Path

import pytest

from calculators.engine import calculate, translate
from calculators.engine.design import designed
from calculators.engine.sheet import CheckLine, ValueLine
from calculators.engine.storage import sheet_from_data, sheet_to_data
from calculators.engine.substitution import at_point, shown_value, substitute
from calculators.engine.trees import evaluate
from calculators.methods import all_methods
from standards.fixtures import read_tables

EXAMPLES = {
    path.stem: json.loads(path.read_text(encoding="utf-8"))
    for path in sorted((Path(__file__).parent.parent / "examples").glob("*.json"))
}


def run(method, inputs):
    return calculate(all_methods()[method], inputs, read_tables())


def design(method, inputs):
    """As ``--design`` does."""
    return run(method, designed(all_methods()[method], inputs))


def run_example(name, **changes):
    return run(EXAMPLES[name]["method"], EXAMPLES[name]["inputs"] | changes)


def messages(sheet, lang="en"):
    return [translate(message.sentence, lang) for message in sheet.messages]


def assert_values(sheet, expected, tolerance):
    assert {key: sheet.values.get(key) for key in expected} == {
        key: value if isinstance(value, str) else pytest.approx(value, rel=tolerance) for key, value in expected.items()
    }


def assert_sound(sheet):
    """Any input ends in finite numbers whose printed lines recompute, or in a message that names its field."""
    if not sheet.is_complete:
        assert any(message.key for message in sheet.messages if message.level != "note"), messages(sheet)
    for key, value in sheet.values.items():
        for number in value if isinstance(value, tuple) else [value]:
            assert not isinstance(number, float) or math.isfinite(number), key
    for line in sheet.lines():
        if isinstance(line, CheckLine):
            assert line.passed or line.remedy
        elif isinstance(line, ValueLine) and line.value is None:
            continue  # Where the calculation stopped, a line may show the formula that has no possible value.
        elif isinstance(line, ValueLine) and line.formula and not line.rounding and not line.authored and not line.move:
            result = shown_value(at_point(line.value, 0), sheet.quantities[line.key])
            numbers = substitute(line.formula, sheet.values, sheet.quantities, result).numbers
            recomputed = evaluate(line.formula, {key: number.value for key, number in numbers.items()})
            assert abs(recomputed - result.value) <= result.tolerance * (1 + 1e-6), (line.key, sheet.inputs)


def stored_and_reopened(sheet):
    return sheet_from_data(json.loads(json.dumps(sheet_to_data(sheet), allow_nan=False)))
