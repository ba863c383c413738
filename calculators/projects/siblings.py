"""The same assignment by another methodology for the same drive."""

from typing import Any, NamedTuple

from calculators.engine import Method, Sheet, calculate
from calculators.engine.quantities import MODES
from calculators.projects.wizard.progress import missing_givens
from standards.snapshot import current_tables


class Recalculation(NamedTuple):
    sheet: Sheet
    assumed: list[str]
    """Givens that only the sibling asks for. They are taken from its book's example."""


def recalculate(sheet: Sheet, sibling: Method, lang: str) -> Recalculation:
    """The sibling's sheet from this one's assignment: the givens, and the conditions and materials that it also has.

    Sizes and coefficients that the author set are left behind, as each methodology has its own.
    """
    first_page = sheet.steps[0].page if sheet.steps else ""
    opening = {getattr(line, "key", "") for step in sheet.steps if step.page == first_page for line in step.lines}
    inputs: dict[str, Any] = {
        key: line.value
        for key, line in sheet.value_lines().items()
        if line.authored
        and line.value is not None
        and key in sibling.quantities
        and (key in opening or sheet.quantities[key].type in ("code", "flag"))
    }
    inputs |= {mode.key: True for mode in MODES if sheet.inputs.get(mode.key)}
    # A value that is derived here may be a given there. An unfinished assignment is not made up from the book.
    spare = {**(sibling.example if sheet.is_complete else {}), **sheet.values}
    tried = set(inputs)
    while True:
        other = calculate(sibling, inputs, current_tables(), lang)
        lacking = [key for key in other.value_lines() if key in missing_givens(other) - tried and key in spare]
        refused = [each.key for each in other.messages if each.key in inputs and each.level in ("error", "note")]
        if other.status == "incomplete":
            refused += [
                key for key in reversed(inputs) if key in other.quantities and other.quantities[key].type == "code"
            ]
        if lacking:
            key = min(lacking, key=lambda key: key not in sheet.values)
            inputs[key] = float(f"{spare[key]:.6g}") if isinstance(spare[key], float) else spare[key]
            tried.add(key)
        elif refused:
            del inputs[refused[0]]
        else:
            return Recalculation(other, [key for key in inputs if key not in sheet.values])
