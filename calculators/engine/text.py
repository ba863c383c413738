"""Words with no language yet: an English source string and its parameters, translated when shown.

In a source string ``$σ_H$`` is a symbol and ``{name}`` a parameter. A quantity passed as a parameter reads
"σ_H = 162 MPa"; ``{name:value}`` leaves the symbol out and ``{name:symbol}`` the value.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from calculators.engine.designations import cyrillic
from calculators.engine.numbers import DIGITS, NO_BREAK_SPACE, format_number
from calculators.engine.symbols import plain_symbol
from calculators.locale import catalogue

LANGUAGES = ("ru", "uk", "en")

_MARKUP = re.compile(r"\$([^$]+)\$|\{(\w+)(?::(\w+))?\}")


@dataclass(slots=True)
class Text:
    id: str
    params: Mapping[str, Any] = field(default_factory=dict)
    phrases: Mapping[str, str] | None = field(default=None, compare=False)
    """Translations that were stored with a frozen sheet; they outlive a rewording of the catalogue."""

    def __hash__(self) -> int:
        return hash(self.id)


@dataclass(frozen=True, slots=True)
class Amount:
    """A number with its unit, and its symbol if it has one, as a parameter of a text."""

    value: float
    unit: Text | None = None
    symbol: "str | Text" = ""
    digits: int = DIGITS
    decimals: int = 0


@dataclass(frozen=True, slots=True)
class Designation:
    """A grade or type code such as ``40Kh``, which Russian and Ukrainian print in Cyrillic."""

    code: str


Words = Text | Designation | str
"""Whatever can be shown as a label. A plain string is shown as it is."""


class Span(NamedTuple):
    text: str
    is_symbol: bool = False


def _(source: str, /, **params: Any) -> Text:
    return Text(source, params)


def phrase(text: Text, lang: str) -> str:
    """The translated source string, with its markup still in it."""
    if text.phrases and lang in text.phrases:
        return text.phrases[lang]
    return catalogue(lang).gettext(text.id) if text.id else ""


def symbol_in(symbol: str | Text, lang: str) -> str:
    """A symbol is a text only where its index is an abbreviated word."""
    return symbol if isinstance(symbol, str) else phrase(symbol, lang)


def unit_suffix(unit: Text | None, lang: str) -> str:
    """What follows a number: a no-break space and the unit, or an angle's bare degree sign."""
    if unit is None:
        return ""
    return "°" if unit.id == "°" else NO_BREAK_SPACE + phrase(unit, lang)


def spans(words: Any, lang: str, form: str = "") -> Iterator[Span]:
    """Words, an amount, a number or a tuple of them as runs of plain text and symbols."""
    if form == "lower":  # A label within a sentence.
        for position, span in enumerate(spans(words, lang)):
            is_word = not (position or span.is_symbol) and span.text[1:2].islower()
            yield Span(span.text[0].lower() + span.text[1:]) if is_word else span
    elif isinstance(words, Text):
        for literal, symbol, name, name_form in _pieces(phrase(words, lang)):
            if literal:
                yield Span(literal)
            if symbol:
                yield Span(symbol, True)
            elif name:
                yield from spans(words.params.get(name, "{" + name + "}"), lang, name_form)
    elif isinstance(words, Amount):
        yield from _amount_spans(words, lang, form)
    elif isinstance(words, Designation):
        yield Span(words.code if lang == "en" else cyrillic(words.code))
    elif isinstance(words, tuple | list):
        for position, item in enumerate(words):
            if position:
                # A comma between numbers would read as a decimal mark.
                yield Span("; " if isinstance(item, Amount | int | float) else ", ")
            yield from spans(item, lang, form)
    elif isinstance(words, bool):
        yield from spans(_("yes") if words else _("no"), lang)
    elif isinstance(words, int | float):
        yield Span(format_number(words, lang))
    elif words is not None:
        yield Span(str(words))


def translate(words: Any, lang: str) -> str:
    """Plain text. It may quote what a user typed, so it must be escaped like any other string."""
    return "".join(plain_symbol(span.text) if span.is_symbol else span.text for span in spans(words, lang))


def _amount_spans(amount: Amount, lang: str, form: str) -> Iterator[Span]:
    named = bool(amount.symbol) and form != "value"
    if named:
        yield Span(symbol_in(amount.symbol, lang), True)
    if form != "symbol":
        number = format_number(amount.value, lang, amount.digits, amount.decimals)
        equals = f"{NO_BREAK_SPACE}={NO_BREAK_SPACE}" if named else ""
        yield Span(equals + number + unit_suffix(amount.unit, lang))


@lru_cache(maxsize=16384)
def _pieces(source: str) -> tuple[tuple[str, str, str, str], ...]:
    parts = [part or "" for part in _MARKUP.split(source)] + ["", "", ""]
    return tuple(zip(parts[::4], parts[1::4], parts[2::4], parts[3::4], strict=True))
