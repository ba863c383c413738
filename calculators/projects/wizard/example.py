"""The book's example, as a student would have entered it."""

import json
from collections.abc import Mapping
from typing import Any

from calculators.engine import Method, Tables, calculate
from calculators.projects.overrides import overridden


def example_inputs(method: Method, tables: Tables) -> dict[str, Any]:
    """Choices that merely repeat the recommendation are left out, so that they follow when the data are changed."""
    inputs: dict[str, Any] = json.loads(json.dumps(dict(method.example)))
    sheet = calculate(method, inputs, tables)
    repeated = [key for key, line in overridden(sheet).items() if line.value == line.recommended]
    if not repeated:
        return inputs

    def outcome(given: Mapping[str, Any]) -> list[Mapping[str, Any]]:
        return [calculate(method, {**given, "as_printed": printed}, tables).values for printed in (False, True)]

    expected = outcome(inputs)
    # All at once will usually do. But a choice that is set free may move on from a check that the book lets fail.
    for keys in (repeated, *([key] for key in repeated)):
        fewer = {key: value for key, value in inputs.items() if key not in keys}
        if fewer != inputs and outcome(fewer) == expected:
            inputs = fewer
    return inputs
