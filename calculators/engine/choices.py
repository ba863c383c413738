"""What the methodology offers at a choice: the recommendation, and where it may move."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from typing import TYPE_CHECKING, Any, Literal

from calculators.engine.expressions import Expr
from calculators.engine.numbers import round_down, round_half_up, round_up
from calculators.engine.quantities import Option, Quantity
from calculators.engine.tables import Series, at_or_above, at_or_below, nearest_of
from calculators.engine.text import Amount, Text, _

if TYPE_CHECKING:
    from calculators.engine.solver import Solver

STEPS_ALONG_A_SERIES = 8


class Direction(Enum):
    """Move along the series, or through whole numbers where there is none."""

    LARGER = 1
    SMALLER = -1


LARGER, SMALLER = Direction.LARGER, Direction.SMALLER


@dataclass(slots=True)
class Offer:
    first: Any
    """None if the series has run out."""
    then: Direction | Sequence[Any]
    among: Sequence[float] = ()
    path: Sequence[float] = ()
    """The part of ``among`` that recommendations keep to."""
    options: Sequence[Option] = ()
    series: Series | None = None
    formula: Expr | None = None
    """What ``first`` is, or is rounded from."""
    rounding: Literal["", "nearest", "up", "down"] = ""
    target: float = 0

    def candidates(self) -> list[Any]:
        if not isinstance(self.then, Direction):
            return list(dict.fromkeys((self.first, *self.then)))
        sign = self.then.value
        if not self.path:
            return [self.first + sign * step for step in range(STEPS_ALONG_A_SERIES + 1)]
        further = [value for value in self.path[::sign] if (value - self.first) * sign > 0]
        return [self.first, *further[:STEPS_ALONG_A_SERIES]]

    def replaced_by(self, suggested: Any) -> "Offer":
        """The same series or options, with a recommendation that neither follows from a rule nor moves."""
        return Offer(suggested, (), self.among, self.path, self.options, self.series)

    def explain_gap(self) -> Text:
        if not self.rounding or not self.path:
            return _("the methodology has no value to recommend here. Enter one, or change the choices before it")
        return _(
            "{target} is outside the standard series, which runs from {first} to {last}. "
            "Enter the value yourself, or change the choices before it",
            target=Amount(self.target),
            first=self.path[0],
            last=self.path[-1],
        )


def make_offer(
    solver: "Solver",
    quantity: Quantity,
    default: Any = None,
    among: str | Series | Sequence[Any] = (),
    preferred: bool = False,
    nearest: Expr | None = None,
    up: Expr | None = None,
    down: Expr | None = None,
    then: Direction | Sequence[Any] = (),
) -> Offer:
    listed: Series | Sequence[Any] = solver.tables.series(among) if isinstance(among, str) else among
    if isinstance(listed, Series):
        offer = Offer(default, then, listed.values, listed.preferred if preferred else listed.values, series=listed)
    elif quantity.type == "code":
        return Offer(default, then, options=listed or quantity.options)
    else:
        offer = Offer(default, then, listed or quantity.allowed, listed or quantity.allowed)
    path = offer.path
    if nearest is not None:
        offer.formula, offer.rounding, offer.target = nearest, "nearest", solver[nearest]
        offer.first = nearest_of(path, offer.target) if path else round_half_up(offer.target)
    elif up is not None:
        offer.formula, offer.rounding, offer.target = up, "up", solver[up]
        offer.first = at_or_above(path, offer.target) if path else round_up(offer.target)
    elif down is not None:
        offer.formula, offer.rounding, offer.target = down, "down", solver[down]
        offer.first = at_or_below(path, offer.target) if path else round_down(offer.target)
    elif isinstance(default, Expr):
        offer.formula, offer.first = default, solver[default]
        if quantity.type == "count":
            offer.first = round_half_up(offer.first)
    return offer
