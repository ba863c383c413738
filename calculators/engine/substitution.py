"""The numbers that are printed into a formula."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from calculators.engine.numbers import Shown, show
from calculators.engine.quantities import QuantityInfo
from calculators.engine.trees import UNDEFINED, Tree, evaluator, operands

_MOST_EXTRA_DIGITS = 11


class Substitution(NamedTuple):
    numbers: dict[str, Shown]
    result: Shown


def substitute(
    formula: Tree,
    values: Mapping[str, Any],
    quantities: Mapping[str, QuantityInfo],
    result: Shown,
    point: int = 0,
) -> Substitution:
    """Print the operands with just enough figures that a reader who recomputes the line gets ``result``.

    They start at their usual precision and gain figures only where rounding would show, as in the difference of
    two close stresses. Of a list, the entry ``point`` is taken.
    """
    evaluate = evaluator(formula)
    exact = {key: at_point(values[key], point) for key in operands(formula)}
    for extra in range(_MOST_EXTRA_DIGITS + 1):
        numbers = {key: shown_value(value, quantities[key], extra) for key, value in exact.items()}
        try:
            recomputed = evaluate({key: number.value for key, number in numbers.items()})
        except UNDEFINED:
            continue
        if abs(recomputed - result.value) <= result.tolerance * (1 + 1e-9):
            break
    return Substitution(numbers, result)


def shown_value(value: float, quantity: QuantityInfo, extra_digits: int = 0) -> Shown:
    decimals = quantity.decimals + extra_digits if quantity.decimals else 0
    return show(value, quantity.digits + extra_digits, decimals)


def at_point(value: Any, point: int) -> Any:
    return value[point] if isinstance(value, tuple | list) else value
