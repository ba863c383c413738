"""A method's inputs: from what was typed to the keys' units."""

from collections.abc import Mapping
from difflib import get_close_matches
from typing import Any

from calculators.engine.method import Method
from calculators.engine.parsing import InputError, is_blank, parse_value, quoted
from calculators.engine.quantities import SUGGESTED, Quantity
from calculators.engine.rows import Rows, parse_rows
from calculators.engine.sheet import Message
from calculators.engine.text import Text, _


def parse_inputs(method: Method, inputs: Mapping[str, Any], lang: str = "ru") -> tuple[dict[str, Any], list[Message]]:
    """The inputs that can be used, in their keys' units, and a message for each that cannot."""
    parsed: dict[str, Any] = {}
    refusals: list[Message] = []
    for key, raw in method.spread(inputs).items():
        quantity = method.quantities.get(key)
        if quantity is None:
            refusals.append(Message("error", _unknown_key(method, str(key)), quoted(key)))
        elif is_blank(raw):
            continue
        elif isinstance(quantity, Rows):
            if raw not in ([], ()) or not quantity.least:
                rows, problems = parse_rows(quantity, raw, lang)
                refusals += problems
                parsed |= {} if problems else {key: rows}
        else:
            try:
                parsed[key] = parse_value(quantity, raw, lang)
            except InputError as error:
                refusals.append(Message("error", error.text, key, quantity.name))
    if SUGGESTED.key in parsed:
        plain = {key: raw for key, raw in parsed[SUGGESTED.key].items() if _is_plain(method.quantities.get(key))}
        parsed[SUGGESTED.key], problems = parse_inputs(method, plain, lang)
        refusals += problems
    return parsed, refusals


def without_nested(quantity: Quantity, value: Any) -> Any:
    """The value with the inputs of included calculations emptied, since only those calculations can read them."""
    if isinstance(quantity, Rows):
        return tuple({key: without_nested(quantity.columns[key], cell) for key, cell in row.items()} for row in value)
    return {} if quantity.type == "structure" and quantity is not SUGGESTED else value


def _is_plain(quantity: Quantity | None) -> bool:
    return quantity is None or quantity.type != "structure"


def _unknown_key(method: Method, key: str) -> Text:
    known = {name.lower(): name for name in method.quantities if name != SUGGESTED.key}
    if close := get_close_matches(key[:40].lower(), known, n=1, cutoff=0.5):
        return _("This method has no key “{key}”. Did you mean “{close}”?", key=quoted(key), close=known[close[0]])
    return _("This method has no key “{key}”.", key=quoted(key))
