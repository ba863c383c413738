"""The numbers that are printed into a formula."""

import math
from collections.abc import Iterable, Mapping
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

    They start at their usual precision. Where rounding would show, as in the difference of two close stresses, the
    one that misleads most gains a figure, and in the end each gives back those that it can. Of a list, the entry
    ``point`` is taken.
    """
    evaluate = evaluator(formula)
    exact = {key: at_point(values[key], point) for key in operands(formula)}
    extra = dict.fromkeys(exact, 0)

    def printed(key: str) -> Shown:
        return shown_value(exact[key], quantities[key], extra[key])

    def miss(keys: Iterable[str], target: float) -> float:
        """How far off the formula is with these operands rounded."""
        try:
            return abs(evaluate(exact | {key: printed(key).value for key in keys}) - target)
        except UNDEFINED:
            return math.inf

    def recomputes() -> bool:
        return miss(exact, result.value) <= result.tolerance * (1 + 1e-9)

    def gives_back(key: str) -> bool:
        """Shorten the operand as far as the line allows."""
        needed, extra[key] = extra[key], 0
        while extra[key] < needed and not recomputes():
            extra[key] += 1
        return extra[key] < needed

    while not recomputes():
        inexact = [key for key in exact if printed(key).value != exact[key] and extra[key] < _MOST_EXTRA_DIGITS]
        if not inexact:
            break
        true = evaluate(exact) if math.isfinite(miss((), 0)) else result.value
        extra[max(inexact, key=lambda key: miss([key], true))] += 1
    while any(map(gives_back, sorted(exact, key=extra.__getitem__, reverse=True))):
        pass
    return Substitution({key: printed(key) for key in exact}, result)


def shown_value(value: float, quantity: QuantityInfo, extra_digits: int = 0) -> Shown:
    decimals = quantity.decimals + extra_digits if quantity.decimals > 0 else quantity.decimals
    return show(value, quantity.digits + extra_digits, decimals)


def at_point(value: Any, point: int) -> Any:
    return value[point] if isinstance(value, tuple | list) else value
