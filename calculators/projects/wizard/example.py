"""The inputs that a new project starts from, and the book's example as a student would have entered it."""

import json
from collections.abc import Mapping
from typing import Any

from calculators.engine import Method, Sheet, Tables, calculate
from calculators.engine.quantities import PRACTICAL
from calculators.projects.overrides import overridden

_MOST_DEPARTURES = 20


def first_inputs(method: Method, tables: Tables) -> dict[str, Any]:
    blank = calculate(method, {}, tables).value_lines()
    # A switch that is left off is an answer.
    switches = {key: False for key in blank if blank[key].required and method.quantities[key].type == "flag"}
    return {PRACTICAL.key: True, **switches, **{part.key: {} for part in method.optional_parts}}


def example_inputs(method: Method, tables: Tables) -> dict[str, Any]:
    """Choices that merely repeat the recommendation are left out, so that they follow when the data are changed."""
    inputs: dict[str, Any] = json.loads(json.dumps({**method.example, PRACTICAL.key: True}))
    book = calculate(method, method.example, tables)
    sheet = calculate(method, inputs, tables)
    for _round in range(0 if book.parts else _MOST_DEPARTURES):
        if not (departure := _first_departure(book, sheet, inputs)):
            break
        inputs |= json.loads(json.dumps(departure))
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


def _first_departure(book: Sheet, finished: Sheet, inputs: Mapping[str, Any]) -> dict[str, Any]:
    """The book's value for the first choice in which a finished design goes another way."""
    for key, line in finished.value_lines().items():
        if line.kind in ("choice", "lookup") and key not in inputs and book.values.get(key, line.value) != line.value:
            return {key: book.values[key]}
    return {}
