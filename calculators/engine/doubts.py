"""Givens that are possible but implausible, and what their author probably meant."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from calculators.engine import units
from calculators.engine.method import Method
from calculators.engine.quantities import Quantity
from calculators.engine.sheet import Message
from calculators.engine.text import Amount, Text, _

_OTHER_UNITS: dict[units.Unit | None, tuple[tuple[Text, float], ...]] = {
    units.NEWTON: ((_("kN"), 1000),),
    units.MM: ((_("m"), 1000),),
    units.NM: ((_("kN·m"), 1000),),
    units.KW: ((_("W"), 1e-3),),
    units.M_S: ((_("m/min"), 1 / 60),),
}
_SWAPPED_FROM = 1.1
"""At a ratio of 1, the losses alone make the driving torque the greater."""


def doubts(method: Method, typed: Mapping[str, Any], parsed: Mapping[str, Any]) -> Iterator[Message]:
    """A number that is typed with its unit is meant as it stands, which is also how to answer the question."""
    for key, value in parsed.items():
        quantity = method.quantities[key]
        if quantity.usual and not has_unit(typed[key]) and (message := doubt(quantity, value)):
            yield message
        other = quantity.usually_below
        if other and value > _SWAPPED_FROM * parsed.get(other.key, value):
            yield _swapped(quantity, other, parsed)


def _swapped(quantity: Quantity, other: Quantity, parsed: Mapping[str, Any]) -> Message:
    own, others = (Amount(parsed[each.key], each.info.unit, each.info.symbol) for each in (quantity, other))
    text = _(
        "{own} exceeds {other}. Have they changed places? Index 1 is the driving shaft, and 2 the driven one",
        own=own,
        other=others,
    )
    meant = {quantity.key: others.value, other.key: own.value}
    return Message("warning", text, quantity.key, quantity.name, meant=meant)


def doubt(quantity: Quantity, value: float) -> Message | None:
    if quantity.usual is None or _is_usual(quantity, value):
        return None
    found = Amount(value, quantity.info.unit)
    guesses: list[tuple[Amount, dict[str, Any]]] = [
        (Amount(value, unit), {quantity.key: float(f"{value * factor:.12g}")})
        for unit, factor in _OTHER_UNITS.get(quantity.unit, ())
        if _is_usual(quantity, value * factor)
    ]
    if (other := quantity.mistaken_for) and _is_usual(other, value):
        guesses.insert(0, (Amount(value, other.info.unit), {quantity.key: None, other.key: value}))
    if not guesses:
        text = _("{value} is unusual here. If it is right, type it with its unit", value=found)
        return Message("warning", text, quantity.key, quantity.name, meant={})
    likely, meant = guesses[0]
    text = _(
        "{value} is unusual here. Did you mean {likely}? If it is right, type it with its unit",
        value=found,
        likely=likely,
    )
    return Message("warning", text, quantity.key, quantity.name, meant=meant)


def _is_usual(quantity: Quantity, value: float) -> bool:
    return quantity.usual is not None and quantity.usual[0] <= value <= quantity.usual[1]


def has_unit(raw: Any) -> bool:
    return isinstance(raw, str) and re.search(r"[^\W\d_](?![-+]?\d+\s*$)|[^\W\d_]{2}", raw) is not None
