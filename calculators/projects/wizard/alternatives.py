"""Givens that come in several forms: a page shows the choice of form, and the fields of the chosen one alone."""

from collections.abc import Iterator
from dataclasses import replace

from django.utils.safestring import SafeString

from calculators.engine import Form, Forms, translate
from calculators.engine.sheet import Line, SheetStep, ValueLine, address
from calculators.projects.wizard.borrowed import blank_line
from calculators.projects.wizard.drafts import FORMS_SCOPE, Draft
from calculators.web.stencils import stencil


def chosen_form(draft: Draft, forms: Forms) -> Form:
    inputs = draft.inputs
    if forms.inferred and (form := forms.named(forms.inferred(inputs))):
        return form
    preferred = draft.project.remembered.get(FORMS_SCOPE, {}).get(address(draft.path, forms.key))
    return forms.fitting({*inputs, *(draft.locked if draft.path else ())}, preferred)


def is_settled(draft: Draft, forms: Forms) -> bool:
    """By an assignment, or by the calculation above."""
    locked, needed = draft.locked, {quantity.key for form in forms.forms for quantity in form.needs}
    return not needed.isdisjoint(locked) or any(key in locked for key in chosen_form(draft, forms).keys)


def in_chosen_forms(draft: Draft, step: SheetStep) -> list[Line | Forms]:
    """The lines of each set of forms are gathered where the first of them stands, after the choice of form."""
    arranged: list[Line | Forms] = list(step.lines)
    for forms in draft.method.forms.values():
        keys = {*forms.keys, forms.named_by.key} if forms.named_by else set(forms.keys)
        own = _lines_of(step, keys)
        first = next((each.key for each in draft.sheet.steps if _lines_of(each, keys)), step.key)
        if len(own) > 1 and first == step.key:
            places = [place for place, each in enumerate(arranged) if isinstance(each, ValueLine) and each.key in own]
            arranged = [each for place, each in enumerate(arranged) if place not in places]
            arranged[places[0] : places[0]] = _gathered(draft, forms, own)
    return arranged


def _lines_of(step: SheetStep, keys: set[str]) -> dict[str, ValueLine]:
    return {line.key: line for line in step.lines if isinstance(line, ValueLine) and line.key in keys}


def _gathered(draft: Draft, forms: Forms, lines: dict[str, ValueLine]) -> Iterator[Line | Forms]:
    form, inputs = chosen_form(draft, forms), draft.inputs
    is_free = not is_settled(draft, forms)
    if is_free:
        yield forms
        for quantity in form.needs:
            line = lines.get(quantity.key) or blank_line(draft.method.quantities.get(quantity.key, quantity))
            lines[quantity.key] = replace(line, required=line.kind == "given" and not line.formula)
    asked = [
        key
        for key in dict.fromkeys((*form.keys, *forms.keys))
        if key in lines and (key in inputs or (key in form.keys and (is_free or key in draft.sheet.values)))
    ]
    yield from (lines[key] for key in asked)
    # What follows from the fields comes after them, in the order in which it was worked out.
    for key in draft.sheet.values:
        if key in lines and key in forms.keys and key not in asked:
            line = lines[key]
            if line.formula or line.kind == "formula":
                yield replace(line, kind="formula")
            elif not is_free:
                yield line


def choice_html(draft: Draft, forms: Forms, lang: str) -> SafeString:
    verb = f"set:{forms.named_by.key}" if forms.named_by else f"form:{forms.key}"
    return stencil(
        "projects/wizard/_forms.html",
        key=forms.key,
        title=translate(forms.title, lang),
        verb=verb,
        forms=tuple((form.key, translate(form.title, lang), translate(form.hint, lang)) for form in forms.forms),
        chosen=chosen_form(draft, forms).key,
    )
