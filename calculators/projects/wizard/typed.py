"""Between a stored value and the text in its field."""

from typing import Any

from calculators.engine import Quantity, translate
from calculators.engine.doubts import doubt, has_unit
from calculators.engine.numbers import decimal_mark, format_number
from calculators.engine.parsing import MAX_TYPED_LENGTH, InputError, is_blank, parse_value


def value_to_store(quantity: Quantity, typed: str, lang: str) -> Any:
    """The parsed value, or the text itself if it is refused, so that it can be mended later. None for a blank."""
    # One character over the limit is kept, so that the cut text is refused like the whole.
    text = "".join(character if character.isprintable() else " " for character in typed[: MAX_TYPED_LENGTH + 1])
    if is_blank(text):
        return False if quantity.type == "flag" else None
    try:
        value = parse_value(quantity, text, lang)
    except InputError:
        return text
    if quantity.usual and quantity.unit and has_unit(text) and doubt(quantity, value):
        return with_unit(quantity, value, lang)
    return list(value) if isinstance(value, tuple) else value


def with_unit(quantity: Quantity, value: float, lang: str) -> str:
    """How an unusual value is stored once its author has said that it is right."""
    return f"{exact_text(value, lang)} {translate(quantity.info.unit, lang)}"


def exact_text(value: Any, lang: str) -> str:
    """The author's own value, with every figure."""
    if isinstance(value, list | tuple):
        return "; ".join(exact_text(item, lang) for item in value)
    if isinstance(value, dict):
        return " / ".join(exact_text(cell, lang) for cell in value.values() if not isinstance(cell, dict))
    if isinstance(value, float):
        return f"{value:.12g}".replace(".", decimal_mark(lang))
    return "" if value is None else str(value)


def rounded_text(quantity: Quantity, value: Any, lang: str) -> str:
    """A recommendation, with the figures that the sheet shows."""
    if isinstance(value, list | tuple):
        return "; ".join(rounded_text(quantity, item, lang) for item in value)
    if isinstance(value, int | float):
        return format_number(value, lang, quantity.info.digits, quantity.info.decimals)
    return exact_text(value, lang)
