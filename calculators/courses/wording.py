"""The engine's language-free words, in the language of the request."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculators.courses.lines import Place
from calculators.engine import Amount, Sheet, Text, translate
from calculators.engine.quantities import QuantityInfo
from calculators.engine.rows import printed_rows
from calculators.engine.sheet import ValueLine
from calculators.methods.reducer.method import REDUCER
from calculators.projects.sheets import language
from calculators.reports.html import words_html


def said(words: Any) -> str:
    return translate(words, language())


def marked_up(words: Any) -> SafeString:
    return words_html(words, language())


def symbol_of(info: QuantityInfo) -> Text:
    """Or the name, where there is no symbol."""
    return Text("{quantity:symbol}", {"quantity": Amount(0, symbol=info.symbol)}) if info.symbol else info.name


def _named(info: QuantityInfo) -> Text:
    return Text("{name}\u00a0{symbol}", {"name": info.name, "symbol": symbol_of(info)}) if info.symbol else info.name


def with_unit(words: Text, info: QuantityInfo) -> Text:
    return Text("{words}, {unit}", {"words": words, "unit": info.unit}) if info.unit else words


def label_of(info: QuantityInfo) -> SafeString:
    """Name, symbol and unit, as over a field."""
    return marked_up(with_unit(_named(info), info))


def part_name(parts: Sequence[Sheet]) -> str:
    """Of the last of these calculations, each of which includes the next."""
    return ". ".join(
        _("Stage no. %(number)d") % {"number": part.stage} if part.stage else said(part.heading) for part in parts
    )


def place_name(place: Place) -> SafeString:
    line = place.line
    name = _named(place.sheet.quantities[line.key]) if isinstance(line, ValueLine) else line.name
    if place.sheet.family == REDUCER.family and line.id in REDUCER.namesakes:  # Whose size it is.
        name = Text("{part}. {name}", {"part": place.step.title, "name": name})
    return marked_up(Text("{part}. {name}", {"part": part_name(place.parts), "name": name}) if place.parts else name)


def value_words(line: ValueLine, info: QuantityInfo, value: Any, unit: bool = True) -> Any:
    """Any value that a line's quantity might have, such as the recommended one."""
    if value is None:
        return "—"
    if line.columns:
        rows = printed_rows(replace(line, value=value, row_words=()), info.name).rows
        return tuple(Text("({cells})", {"cells": tuple("—" if c is None else c for c in row[1:])}) for row in rows)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Amount(value, info.unit if unit else None, "", info.digits, info.decimals)
    if value == line.value and line.label:
        return line.label
    return next((option.label for option in line.options if option.code == value), value)
