"""Which of the missing givens the author has to enter."""

from collections.abc import Collection, Sequence

from calculators.engine.expressions import Expr
from calculators.engine.quantities import Quantity
from calculators.engine.trees import operands

Relations = Sequence[tuple[Quantity, Expr]]


def still_needed(missing: Sequence[Quantity], known: Collection[str], relations: Relations) -> list[Quantity]:
    """Of givens that follow from one another, such as power and torque, only the earlier one is asked for."""
    needed = list(missing)
    for quantity in reversed(missing[1:]):
        others = [each for each in needed if each is not quantity]
        if quantity.key in _derivable({*known, *(each.key for each in others)}, relations):
            needed = others
    return needed


def _derivable(keys: set[str], relations: Relations) -> set[str]:
    found = keys | {quantity.key for quantity, formula in relations if keys.issuperset(operands(formula.tree))}
    return keys if found == keys else _derivable(found, relations)
