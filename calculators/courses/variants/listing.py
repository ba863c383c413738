"""Variants, and an assignment's fixed choices, as a page shows them."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.utils.safestring import SafeString

from calculators.courses.variants.brief import Brief
from calculators.courses.wording import label_of, marked_up, said, symbol_of, value_words, with_unit
from calculators.engine import Rows
from calculators.engine.sheet import ValueLine


def columns(brief: Brief, variants: Sequence[Mapping[str, Any]]) -> list[str]:
    return [key for key in brief.assignable if any(key in inputs for inputs in variants)]


def heads(brief: Brief, keys: Sequence[str]) -> list[tuple[SafeString, str]]:
    infos = (brief.quantity(key).info for key in keys)
    return [(marked_up(with_unit(symbol_of(info), info)), said(info.name)) for info in infos]


def cells(brief: Brief, keys: Sequence[str], inputs: Mapping[str, Any]) -> list[SafeString]:
    return [marked_up(_words(brief, key, inputs.get(key))) for key in keys]


def _words(brief: Brief, key: str, value: Any) -> Any:
    quantity = brief.quantity(key)
    if isinstance(quantity, Rows) and value:
        return as_typed(quantity, value)
    line = brief.fields.get(key) or ValueLine("given", key, None, options=quantity.options)
    return value_words(line, quantity.info, value, unit=False)


def as_typed(table: Rows, rows: Sequence[Mapping[str, Any]]) -> str:
    """A table in one cell, as the import reads it back: "1/0,3; 0,6/0,7"."""
    return "; ".join("/".join(said(row.get(key, "")) for key in table.columns).rstrip("/") for row in rows)


def pairs(brief: Brief, inputs: Mapping[str, Any]) -> list[tuple[SafeString, SafeString]]:
    keys = columns(brief, [inputs])
    return list(zip((label_of(brief.quantity(key).info) for key in keys), cells(brief, keys, inputs), strict=True))
