"""What a method lets a search vary, and how its designs are measured."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from calculators.engine.choices import Offer
from calculators.engine.expressions import Condition, Expr
from calculators.engine.method import Check
from calculators.engine.numbers import EPSILON
from calculators.engine.quantities import Quantity
from calculators.engine.text import Text


@dataclass(frozen=True)
class Vary:
    """A choice to go through: all its options, or the numbers of its series that are within its recommended range."""

    quantity: Quantity
    below: int | None = None
    above: int | None = None
    """How many numbers on each side of the recommendation. A choice with no series needs both."""
    stride: int = 1
    times: Sequence[float] = ()
    """For a free length: these multiples of the recommendation, rounded to tens."""
    unless: Sequence[Quantity] = ()
    """Inputs that belong to one value of the choice, so that locking any of them holds it too."""

    def alternatives(self, offer: Offer, within: tuple[float, float] | None) -> list[Any]:
        if offer.options:
            return [option.code for option in offer.options]
        if offer.first is None:
            return []
        low, high = within or (self.quantity.low, self.quantity.high)
        others = (value for value in self._neighbours(offer) if low - EPSILON <= value <= high + EPSILON)
        return list(dict.fromkeys((offer.first, *others)))

    def _neighbours(self, offer: Offer) -> list[float]:
        first, stride = offer.first, self.stride
        if self.times:
            return [10 * round(first * factor / 10) for factor in self.times]
        among = offer.among or range(first - stride * (self.below or 0), first + stride * (self.above or 0) + 1)
        smaller = [value for value in reversed(among) if value < first - EPSILON]
        larger = [value for value in among if value > first + EPSILON]
        return smaller[stride - 1 :: stride][: self.below] + larger[stride - 1 :: stride][: self.above]


@dataclass(frozen=True, kw_only=True)
class Materials:
    sets: Sequence[Mapping[str, Any]] = ()
    """Inputs that go together, the cheapest first."""
    names: Sequence[Sequence[Quantity]] = ()
    """For each member, the codes that name its material."""
    details: Sequence[Quantity] = ()
    """What is true of one material only, such as a hardness."""

    @cached_property
    def keys(self) -> tuple[str, ...]:
        return tuple(quantity.key for member in (*self.names, self.details) for quantity in member)

    def open_to(self, locked: Mapping[str, Any]) -> Sequence[Mapping[str, Any]]:
        """The sets that agree with what is locked; failing that, an empty one, which leaves the recommendations."""
        if any(detail.key in locked for detail in self.details):
            return [{}]
        return [each for each in self.sets if all(locked.get(key, each[key]) == each[key] for key in each)] or [{}]


class Standard(NamedTuple):
    """A size that ought to be one of the series from which a choice is made, and need not come out so."""

    size: Quantity
    choice: Quantity


@dataclass(frozen=True, kw_only=True)
class Space:
    choices: Sequence[Vary]
    materials: Materials = Materials()
    follows: Sequence[Quantity] = ()
    """Choices that belong to one design although no formula recommends them, such as the accuracy grade."""
    strength: Sequence[Check]
    """The checks whose least margin is the design's."""
    sound: Sequence[Condition] = ()
    """Good practice that the method does not check. A design that breaks it is offered only if all do."""
    well_used: Condition
    """What an oversized design does not meet. It is offered only if it is among the smallest."""
    size: Expr
    """mm."""
    size_basis: Text
    mass: Expr
    """kg."""
    mass_basis: Text
    shown: Sequence[Quantity]
    """The columns of the table of designs."""
    centre_distance: Standard | None = None
    """Where the method has standard ones. A design that misses them is marked."""

    @cached_property
    def keys(self) -> tuple[str, ...]:
        """The inputs that a search may set."""
        return (*self.materials.keys, *(vary.quantity.key for vary in self.choices))
