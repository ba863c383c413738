"""Nothing runs past a stop, yet the fields that can mend it must be there. They are borrowed from the example."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from calculators.engine import Quantity, Rows, Sheet
from calculators.engine.calculation import included
from calculators.engine.quantities import MODES
from calculators.engine.sheet import SheetStep, ValueLine
from calculators.projects.wizard.drafts import Draft
from calculators.projects.wizard.progress import stop_message, stopping_page
from standards.snapshot import current_tables


def blank_line(quantity: Quantity, kind: Literal["given", "choice"] = "given") -> ValueLine:
    line = ValueLine(kind, quantity.key, None, options=quantity.options)
    if isinstance(quantity, Rows):
        line.label, line.columns = quantity.row_name, quantity.described({})
    return line


def steps_on(draft: Draft, page: str, lang: str) -> list[SheetStep]:
    """After a stop they also hold the page's givens, its conditions of service, and all that the author entered."""
    sheet = draft.sheet
    steps = {step.key: step for step in sheet.steps if step.page == page}
    stop = stop_message(sheet)
    # A note stops a practice assignment, whose later lines are hidden on purpose.
    if stop is None or stop.level == "note":
        return list(steps.values())
    declared = {step.key: step for each in draft.method.pages if each.key == page for step in each.steps}
    for key, line in _unreached(draft, lang):
        if key in declared:
            step = steps.get(key) or SheetStep(key, declared[key].title, page)
            steps[key] = replace(step, lines=(*step.lines, line))
    return [steps[key] for key in declared if key in steps]


def _unreached(draft: Draft, lang: str) -> Iterator[tuple[str, ValueLine]]:
    """Each after the key of its step."""
    method, inputs, stop = draft.method, draft.inputs, stop_message(draft.sheet)
    assert stop
    seen = {*draft.sheet.value_lines(), *(mode.key for mode in MODES), *(draft.locked if draft.path else ())}
    begins = stopping_page(draft) == method.pages[0].key
    for step in _example(draft, lang).steps:
        for line in step.lines:
            if not isinstance(line, ValueLine) or line.kind == "formula" or line.key in seen:
                continue
            if line.kind == "given" or (begins and line.condition) or line.key in inputs:
                seen.add(line.key)
                yield step.key, _without_results(line, is_entered=line.key in inputs)
    for key, quantity in method.quantities.items():
        if key in inputs and key not in seen and quantity.type != "structure":
            yield stop.step, blank_line(quantity, "choice")


def _example(draft: Draft, lang: str) -> Sheet:
    """With the author's conditions, on which the options of other conditions may depend, if it runs with them."""
    method, tables = draft.method, current_tables()
    plain = included(method, method.example, tables, lang, ()).sheet
    conditions = {key for key, line in plain.value_lines().items() if line.condition}
    inputs = {key: value for key, value in method.example.items() if key not in conditions}
    inputs |= {key: value for key, value in draft.inputs.items() if key in conditions}
    own = included(method, inputs, tables, lang, ()).sheet
    return plain if stop_message(own) else own


def _without_results(line: ValueLine, is_entered: bool) -> ValueLine:
    """The example's numbers are not the author's; only a condition has the same recommendation for both."""
    bare = replace(line, basis=None, rounding="", formula=None, move=None, text=None, misfit=None, alternative=None)
    if line.condition and not line.formula and not line.columns:
        return replace(bare, value=None if is_entered else line.recommended)
    bare.kind = "given" if line.kind == "given" else "choice"
    return replace(bare, value=None, recommended=None, within=None, cells=(), corrections=(), source=None)
