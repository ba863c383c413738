"""What a method lets a search vary, and how its designs are measured."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from calculators.engine.choices import Offer
from calculators.engine.expressions import Expr
from calculators.engine.method import Check
from calculators.engine.numbers import EPSILON
from calculators.engine.quantities import Quantity
from calculators.engine.text import Text


@dataclass(frozen=True)
class Vary:
    """A choice to go through: its series, within its recommended range, or else all its options.

    ``below`` and ``above`` keep to that many places around the recommendation, and are needed for whole numbers.
    ``values`` lists them outright.
    """

    quantity: Quantity
    below: int | None = None
    above: int | None = None
    stride: int = 1
    values: Sequence[Any] = ()

    def alternatives(self, offer: Offer, within: tuple[float, float] | None) -> list[Any]:
        if self.values:
            return list(self.values)
        if offer.options:
            return [option.code for option in offer.options]
        if offer.first is None:
            return []
        if offer.among:
            smaller = [value for value in reversed(offer.among) if value < offer.first - EPSILON]
            larger = [value for value in offer.among if value > offer.first + EPSILON]
        else:
            smaller = [offer.first - self.stride * step for step in range(1, (self.below or 0) + 1)]
            larger = [offer.first + self.stride * step for step in range(1, (self.above or 0) + 1)]
        low, high = within or (self.quantity.low, self.quantity.high)
        others = smaller[: self.below] + larger[: self.above]
        return [offer.first, *(value for value in others if low - EPSILON <= value <= high + EPSILON)]


@dataclass(frozen=True, kw_only=True)
class Space:
    choices: Sequence[Vary]
    materials: Sequence[Mapping[str, Any]] = ()
    """Sets of inputs that go together, the cheapest first. They are not tried if the author fixed one of the keys."""
    strength: Sequence[Check]
    """The checks whose least margin is the design's."""
    size: Expr
    """The overall length along the line of centres, mm."""
    mass: Expr
    """kg."""
    mass_basis: Text
    """How the mass is estimated."""
    shown: Sequence[Quantity]
    """The columns of the table of designs."""

    @property
    def keys(self) -> tuple[str, ...]:
        """The inputs that a search may set."""
        materials = (key for material in self.materials for key in material)
        return tuple(dict.fromkeys((*materials, *(vary.quantity.key for vary in self.choices))))
