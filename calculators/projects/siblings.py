"""The same assignment by another methodology for the same drive."""

from typing import Any

from calculators.engine import Method, Sheet, calculate
from calculators.projects.wizard.progress import missing_givens
from standards.snapshot import current_tables


def recalculate(sheet: Sheet, sibling: Method, lang: str) -> Sheet:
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
    if sheet.as_printed:
        inputs["as_printed"] = True
    tried = set(inputs)
    while True:
        other = calculate(sibling, inputs, current_tables(), lang)
        # A value that is derived here may be a given there, and an option of one may be unknown to the other.
        lacking = [key for key in other.value_lines() if key in missing_givens(other) - tried and key in sheet.values]
        refused = [each.key for each in other.messages if each.key in inputs and each.level in ("error", "note")]
        if lacking:
            inputs[lacking[0]] = float(f"{sheet.values[lacking[0]]:.6g}")
            tried.add(lacking[0])
        elif refused:
            del inputs[refused[0]]
        else:
            return other
