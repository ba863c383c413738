"""When a value that the author set does not fit what the methodology recommends."""

from typing import Any

from calculators.engine.choices import Offer
from calculators.engine.numbers import EPSILON
from calculators.engine.quantities import Quantity
from calculators.engine.text import Amount, Text, _

# The books themselves often take a neighbouring cell instead of interpolating; that stays within this share.
LOOKUP_MAY_DIFFER_BY = 0.1


def choice_misfit(quantity: Quantity, value: Any, offer: Offer, within: tuple[float, float] | None) -> Text | None:
    if quantity.type not in ("number", "count") or quantity.many:
        return None
    unit = quantity.info.unit
    taken, target = Amount(value, unit), Amount(offer.target, unit)
    if within and not within[0] - EPSILON <= value <= within[1] + EPSILON:
        return _(
            "{value} is outside the recommended range {low}…{high}",
            value=taken,
            low=within[0],
            high=Amount(within[1], unit),
        )
    if offer.among and all(abs(value - standard) > EPSILON for standard in offer.among):
        return _("{value} is not in the recommended series", value=taken)
    if offer.rounding == "up" and value < offer.target - EPSILON:
        return _("{value} is less than the calculated {target}", value=taken, target=target)
    if offer.rounding == "down" and value > offer.target + EPSILON:
        return _("{value} is more than the calculated {target}", value=taken, target=target)
    return None


def lookup_misfit(quantity: Quantity, value: Any, recommended: Any) -> Text | None:
    if not isinstance(recommended, int | float) or abs(value - recommended) <= LOOKUP_MAY_DIFFER_BY * abs(recommended):
        return None
    unit = quantity.info.unit
    return _(
        "{value} is far from the {recommended} that the source gives",
        value=Amount(value, unit),
        recommended=Amount(recommended, unit),
    )
