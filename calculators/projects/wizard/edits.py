"""What a posted page asks to change, set against what another tab may have saved since the page was shown."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.http import QueryDict

from calculators.projects.wizard.drafts import Draft
from calculators.projects.wizard.typed import value_to_store

SHOWN = "_shown_"
"""Prefix of the hidden twin that holds a field's text as it was shown. A field that still has it is no edit."""


@dataclass(frozen=True)
class Edit:
    base: Mapping[str, Any]
    """The inputs that the page was made from."""
    changes: Mapping[str, Any]
    """None takes a value away, which brings its recommendation back."""
    verb: str
    target: str
    """The key or page that the verb is about."""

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
    """The pressed button says ``verb``, ``verb:target`` or ``set:key:value``."""
    verb, _colon, target = data.get("_action", "next").partition(":")
    quantities = {
        key: quantity
        for key, quantity in draft.method.quantities.items()
        if quantity.type not in ("structure", "table")
    }
    typed = {
        key: data.get(key, "")
        for key, quantity in quantities.items()
        # A browser leaves an unticked box out.
        if (key in data or (quantity.type == "flag" and SHOWN + key in data))
        and data.get(key, "") != data.get(SHOWN + key)
    }
    if verb == "set":
        target, _colon, text = target.partition(":")
        if target in quantities:
            typed[target] = text
    base = _read_base(data.get("_base", ""), draft.inputs)
    changes = {key: value_to_store(quantities[key], text, lang) for key, text in typed.items()}
    if verb == "reset":
        changes[target] = None
    changes = {key: value for key, value in changes.items() if key not in draft.locked and value != base.get(key)}
    return Edit(base, changes, verb, target)


def _read_base(text: str, current: Mapping[str, Any]) -> Mapping[str, Any]:
    try:
        base = json.loads(text)
    except (ValueError, RecursionError):
        return current
    return base if isinstance(base, dict) else current
