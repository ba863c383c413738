"""The named things that formulas are written over."""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace
from typing import Any, Literal

from calculators.engine import units
from calculators.engine.expressions import Expr
from calculators.engine.numbers import DIGITS
from calculators.engine.text import Text, Words, _

QuantityType = Literal["number", "count", "code", "flag", "table", "structure"]

POSITIVE = 1e-30
"""The default lower limit: any number above zero."""
SIGNED = -1e15
"""The lower limit of a quantity that may be negative."""
UNBOUNDED = 1e15


@dataclass(frozen=True, slots=True)
class Option:
    """One value of a coded choice."""

    code: str
    label: Words
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class QuantityInfo:
    """What a sheet keeps of a quantity in order to show it."""

    symbol: str | Text
    name: Text
    unit: Text | None = None
    type: QuantityType = "number"
    digits: int = DIGITS
    decimals: int = 0


class Quantity(Expr):
    """A public key with its symbol, name and unit.

    ``low`` and ``high`` bound what is possible, not what is recommended: a typed value outside them is refused
    and a computed one stops the calculation, so no negative size reaches a sheet. A given outside ``usual``
    is taken, with a question; its likely meaning is another unit, or the quantity that it is ``mistaken_for``.
    One that exceeds the given that it is ``usually_below`` has probably changed places with it.
    A result smaller in size than ``negligible`` is zero. A code that ``is_open`` may also name what is not offered.
    """

    __slots__ = (
        "allowed", "high", "hint", "info", "is_open", "key", "low", "many", "mistaken_for", "name", "negligible",
        "options", "type", "unit", "usual", "usually_below",
    )  # fmt: skip

    def __init__(
        self,
        key: str,
        symbol: str | Text,
        name: Text,
        unit: units.Unit | None = None,
        *,
        type: QuantityType = "number",
        low: float = POSITIVE,
        high: float = UNBOUNDED,
        allowed: Sequence[float] = (),
        options: Sequence[Option] = (),
        many: bool = False,
        digits: int | None = None,
        decimals: int = 0,
        hint: Text | None = None,
        usual: tuple[float, float] | None = None,
        mistaken_for: "Quantity | None" = None,
        usually_below: "Quantity | None" = None,
        negligible: float = 1e-11,
        is_open: bool = False,
    ) -> None:
        super().__init__(("key", key))
        self.key, self.name, self.unit, self.type = key, name, unit, type
        self.low, self.high, self.negligible = low, high, negligible
        self.allowed = tuple(allowed)
        self.options = tuple(options)
        self.many, self.is_open = many, is_open
        self.hint, self.usual, self.mistaken_for, self.usually_below = hint, usual, mistaken_for, usually_below
        digits = digits or (3 if unit is units.PERCENT else DIGITS)
        self.info = QuantityInfo(symbol, name, unit.label if unit else None, type, digits, decimals)

    def restyled(self, symbol: str | Text | None = None, name: Text | None = None) -> "Quantity":
        """The same key as another book writes it. Put it late in that method's vocabulary, and shared steps use it."""
        twin = copy(self)
        twin.name = name or self.name
        twin.info = replace(self.info, symbol=symbol or self.info.symbol, name=twin.name)
        return twin

    def __repr__(self) -> str:
        return f"Quantity({self.key!r})"


def count(key: str, symbol: str | Text, name: Text, **details: Any) -> Quantity:
    return Quantity(key, symbol, name, type="count", **{"low": 1, "high": 100_000, **details})


def code(key: str, name: Text, *options: Option, hint: Text | None = None) -> Quantity:
    """A choice among named options. Those that come from a table are passed to ``Solver.choose`` instead."""
    return Quantity(key, "", name, type="code", options=options, hint=hint)


def flag(key: str, name: Text, hint: Text | None = None) -> Quantity:
    return Quantity(key, "", name, type="flag", hint=hint)


def nested(key: str, name: Text) -> Quantity:
    """Holds the author's choices for an included calculation."""
    return Quantity(key, "", name, type="structure")


def pair(
    key: str, symbol: str, names: tuple[Text, Text], unit: units.Unit | None = None, **details: Any
) -> dict[int, Quantity]:
    """A quantity of the driving member (1) and of the driven one (2); ``#`` marks the index in key and symbol."""
    return {
        index: Quantity(key.replace("#", str(index)), symbol.replace("#", str(index)), name, unit, **details)
        for index, name in enumerate(names, 1)
    }


AS_PRINTED = flag(
    "as_printed",
    _("Follow the formulas as printed"),
    hint=_("Keeps the misprinted formulas of the source, for work that is marked against the book."),
)
PRACTICAL = flag(
    "practical",
    _("Recommend a finished design"),
    hint=_("Recommendations go beyond the book’s first choice where needed: to normal sizes, cooling, other ratios."),
)
"""On in new projects and with ``--design``. Files and projects without it keep the numbers that they gave."""
MODES = (AS_PRINTED, PRACTICAL)
"""Every method has them, and they pass down the tree."""
SUGGESTED = nested("suggested", _("Recommendations of the including calculation"))
