"""Variants, and an assignment's fixed choices, as a page shows them."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.utils.safestring import SafeString

from calculators.courses.variants.brief import Brief
from calculators.courses.wording import label_of, marked_up, said, symbol_of, value_words, with_unit


def columns(brief: Brief, variants: Sequence[Mapping[str, Any]]) -> list[str]:
    return [key for key in brief.fields if any(key in inputs for inputs in variants)]


def heads(brief: Brief, keys: Sequence[str]) -> list[tuple[SafeString, str]]:
    infos = (brief.quantity(key).info for key in keys)
    return [(marked_up(with_unit(symbol_of(info), info)), said(info.name)) for info in infos]


def cells(brief: Brief, keys: Sequence[str], inputs: Mapping[str, Any]) -> list[SafeString]:
    return [
        marked_up(value_words(brief.fields[key], brief.quantity(key).info, inputs.get(key), unit=False)) for key in keys
    ]


def pairs(brief: Brief, inputs: Mapping[str, Any]) -> list[tuple[SafeString, SafeString]]:
    keys = columns(brief, [inputs])
    return list(zip((label_of(brief.quantity(key).info) for key in keys), cells(brief, keys, inputs), strict=True))
