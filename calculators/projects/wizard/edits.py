"""What a posted page asks to change, set against what another tab may have saved since the page was shown."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from django.http import QueryDict

from calculators.engine import Rows
from calculators.engine.sheet import address
from calculators.projects.wizard import table_edits
from calculators.projects.wizard.alternatives import chosen_form, is_settled
from calculators.projects.wizard.drafts import Draft
from calculators.projects.wizard.renumbering import Renumbering
from calculators.projects.wizard.table_edits import Listed
from calculators.projects.wizard.typed import exact_text, value_to_store, with_unit
from standards.snapshot import current_tables

SHOWN = "_shown_"
"""Prefix of the hidden twin that holds a field's text as it was shown. A field that still has it is no edit."""
UNLISTED = "_unlisted_"
"""Prefix of the field that names what a list does not offer. It counts when the page is sent, not as it is typed."""
WHOLE_TABLE = "_rows_"
"""Prefix of a field that holds all the rows of a table, as JSON."""


@dataclass
class Edit:
    base: Mapping[str, Any]
    """The inputs that the page was made from."""
    verb: str
    target: str
    """The key or page that the verb is about."""
    changes: dict[str, Any] = field(default_factory=dict)
    """None takes a value away, which brings its recommendation back."""
    fields: dict[str, str] = field(default_factory=dict)
    """What to post in order to ask for these changes again."""
    forms: dict[str, str] = field(default_factory=dict)
    """The forms of givens that are newly chosen, by address."""
    renumbering: Renumbering | None = None
    loses: bool = False
    """It takes away more than the author has cleared by hand."""

    def applied_to(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        return {key: value for key, value in {**inputs, **self.changes}.items() if value is not None}

    def changed_elsewhere(self, inputs: Mapping[str, Any]) -> list[str]:
        """The keys whose saved values are neither what this page showed nor what it asks for."""
        wanted = self.applied_to(self.base)
        return sorted(
            key for key in {*inputs, *self.base} if inputs.get(key) not in (self.base.get(key), wanted.get(key))
        )

    def conflicts(self, inputs: Mapping[str, Any]) -> list[str]:
        return [key for key in self.changed_elsewhere(inputs) if key in self.changes]


def read_edit(data: QueryDict, draft: Draft, lang: str) -> Edit:
    """The pressed button says ``verb``, ``verb:target`` or ``verb:target:detail``, as in ``set:m:2``."""
    verb, _colon, target = data.get("_action", "next").partition(":")
    target, _colon, detail = (target, "", "") if verb == "reset" else target.partition(":")
    base = _json(data.get("_base", ""))
    edit = Edit(base if isinstance(base, dict) else draft.inputs, verb, target)
    asked = _typed_values(data, draft, lang) | _unlisted_values(data, draft, verb)
    asked |= _pressed_values(edit, draft, detail, lang)
    tables = {key: quantity for key, quantity in draft.method.quantities.items() if isinstance(quantity, Rows)}
    whole_tables = {key: asked.pop(key) for key in tables if asked.get(key) is not None}
    edit.changes = {key: asked[key] for key in asked if not draft.is_fixed(key) and asked[key] != edit.base.get(key)}
    _switch_forms(edit, draft, detail)
    edit.fields = {key: exact_text(value, lang) for key, value in edit.changes.items() if key not in tables}
    for key, table in tables.items():
        if WHOLE_TABLE + key in data and verb != "theirs":
            whole_tables[key] = _json(data.get(WHOLE_TABLE + key, ""))
        if not draft.is_fixed(key) and key not in edit.changes:
            wanted = _wanted_rows(edit, data, draft, table, whole_tables.get(key), detail, lang)
            if wanted is not None:
                _put_rows(edit, draft, table, wanted)
    return edit


def _typed_values(data: QueryDict, draft: Draft, lang: str) -> dict[str, Any]:
    return {
        key: value_to_store(quantity, data.get(key, ""), lang)
        for key, quantity in draft.method.quantities.items()
        if quantity.type not in ("structure", "table")
        # A browser leaves an unticked box out.
        and (key in data or (quantity.type == "flag" and SHOWN + key in data))
        and data.get(key, "") != data.get(SHOWN + key)
    }


def _unlisted_values(data: QueryDict, draft: Draft, verb: str) -> dict[str, Any]:
    keys = (key for key, quantity in draft.method.quantities.items() if quantity.is_open and verb != "save")
    return {key: text for key in keys if (text := data.get(UNLISTED + key, "").strip())}


def _pressed_values(edit: Edit, draft: Draft, detail: str, lang: str) -> Mapping[str, Any]:
    method, key = draft.method, edit.target
    quantity = method.quantities.get(key)
    match edit.verb:
        case "reset":
            edit.loses = quantity is not None and quantity.type in ("structure", "table")
            return {key: None}
        case "set" if quantity and quantity.type not in ("structure", "table"):
            return {key: value_to_store(quantity, detail, lang)}
        case "include" if quantity and quantity.type == "structure":
            edit.loses = bool(draft.inputs.get(key))
            return {key: {}}
        case "meant":
            return next((each.meant for each in draft.sheet.messages if each.key == key and each.meant), {})
        case "insist" if quantity and quantity.unit and isinstance(value := draft.sheet.inputs.get(key), int | float):
            return {key: with_unit(quantity, value, lang)}
        case "start":
            for start in (start for page in method.pages for start in page.starts if start.key == key):
                inputs: dict[str, Any] = json.loads(json.dumps(start.inputs_for(draft.sheet.values, current_tables())))
                edit.loses = not inputs.keys().isdisjoint(draft.inputs)
                return inputs
    return {}


def _switch_forms(edit: Edit, draft: Draft, detail: str) -> None:
    """The data of the form that is left go. The form that stays is noted, so that clearing a field cannot change it."""
    for forms in draft.method.forms.values():
        wanted = forms.named(detail) if (edit.verb, edit.target) == ("form", forms.key) else None
        if forms.named_by:
            wanted = forms.named(edit.changes.get(forms.named_by.key))
        if wanted and not is_settled(draft, forms):
            unwanted = set(chosen_form(draft, forms).keys).difference(wanted.keys)
            left = unwanted.intersection(edit.applied_to(draft.inputs))
            edit.changes |= dict.fromkeys(left)
            edit.loses |= bool(left)
            edit.forms[address(draft.path, forms.key)] = wanted.key
        elif any(edit.changes.get(key, "") is None for key in forms.keys):
            edit.forms[address(draft.path, forms.key)] = chosen_form(draft, forms).key


def _wanted_rows(
    edit: Edit, data: QueryDict, draft: Draft, table: Rows, whole: Any, detail: str, lang: str
) -> list[Listed] | None:
    """None if the page asks for no change in this table."""
    typed = {
        (number, column): data.get(name, "")
        for number in range(1, 2 * table.most + 1)
        for column in table_edits.typed_columns(table)
        if (name := table_edits.cell_name(table, number, column)) in data and data[name] != data.get(SHOWN + name)
    }
    is_pressed = edit.verb in table_edits.ROW_VERBS and edit.target == table.key
    if whole is None and not typed and not is_pressed:
        return None
    rows = table_edits.present_rows(draft, table, draft.inputs)
    if whole is not None:
        return table_edits.matched(table, whole, rows, lang)
    if edit.base.get(table.key) != draft.inputs.get(table.key):  # The numbers are those of the rows that were shown.
        shown = [row.cells for row in table_edits.present_rows(draft, table, edit.base)]
        rows = table_edits.matched(table, shown, rows, lang)
    rows = table_edits.with_cells(table, rows, typed, lang)
    return table_edits.reordered(table, rows, edit.verb, detail) if is_pressed else rows


def _put_rows(edit: Edit, draft: Draft, table: Rows, wanted: list[Listed]) -> None:
    before = edit.applied_to(draft.inputs)
    after, renumbering, loses = table_edits.with_rows(draft, before, table, wanted)
    edit.changes |= {key: after.get(key) for key in {*before, *after} if before.get(key) != after.get(key)}
    edit.fields[WHOLE_TABLE + table.key] = json.dumps([row.cells for row in wanted])
    edit.renumbering = renumbering or edit.renumbering
    edit.loses |= loses and table.key in before


def _json(text: str) -> Any:
    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        return None
