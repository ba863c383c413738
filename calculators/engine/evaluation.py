"""Evaluating formulas over the values known so far, and stopping at a result that cannot be."""

from typing import Any

from calculators.engine.expressions import Condition, Expr
from calculators.engine.method import Method
from calculators.engine.numbers import EPSILON, round_half_up
from calculators.engine.parsing import impossible_value
from calculators.engine.quantities import Quantity
from calculators.engine.substitution import at_point
from calculators.engine.text import Text, _
from calculators.engine.trees import UNDEFINED, operands


class Stop(Exception):
    """The calculation cannot go on: a table ran out (``incomplete``), or the data are impossible."""

    def __init__(
        self, quantity: Quantity | None, text: Text, incomplete: bool = False, cell: tuple[int, str] | None = None
    ) -> None:
        self.quantity, self.text, self.incomplete, self.cell = quantity, text, incomplete, cell


class Evaluation:
    method: Method
    values: dict[str, Any]

    def __getitem__(self, expression: Expr) -> Any:
        """The value of a quantity or a formula, for a step's own branching."""
        try:
            return expression.evaluate(self.values)
        except UNDEFINED:
            raise Stop(None, _("A formula has no value with these data; check the values that you set.")) from None

    def __contains__(self, quantity: Quantity) -> bool:
        return quantity.key in self.values

    def holds(self, condition: Condition) -> bool:
        actual, low, high = self[condition.actual], condition.low, condition.high
        if low is None and high is None:
            return bool(abs(actual - round(actual)) <= EPSILON)
        slack = -EPSILON if condition.strict else EPSILON
        return bool((low is None or actual >= self[low] - slack) and (high is None or actual <= self[high] + slack))

    def _knows(self, formula: Expr) -> bool:
        return all(key in self.values for key in operands(formula.tree))

    def _evaluate(self, quantity: Quantity, formula: Expr) -> Any:
        try:
            if quantity.many:
                return tuple(self._settled(quantity, formula.evaluate(point)) for point in self._points(formula))
            value = formula.evaluate(self.values)
        except UNDEFINED:
            raise Stop(quantity, self._blame(_("the formula has no value"), formula)) from None
        if quantity.type == "number" and quantity.low <= value <= quantity.high and abs(value) >= quantity.negligible:
            return value
        return self._settled(quantity, value, formula)

    def _points(self, formula: Expr) -> list[dict[str, Any]]:
        used = {key: self.values[key] for key in operands(formula.tree)}
        length = max((len(value) for value in used.values() if isinstance(value, tuple)), default=1)
        return [{key: at_point(value, point) for key, value in used.items()} for point in range(length)]

    def _settled(self, quantity: Quantity, value: float, formula: Expr | None = None) -> float:
        if quantity.low <= 0 and abs(value) < quantity.negligible:
            value = 0.0  # What is left of an exact cancellation.
        self._require_possible(quantity, value, formula)
        return round_half_up(value) if quantity.type == "count" else value

    def _require_possible(self, quantity: Quantity, value: float, formula: Expr | None = None) -> None:
        if not quantity.low <= value <= quantity.high:
            finite = abs(value) < 1e300
            problem = impossible_value(quantity, value) if finite else _("the formula has no value")
            raise Stop(quantity, self._blame(problem, formula))

    def _blame(self, problem: Text, formula: Expr | None) -> Text:
        known = self.method.quantities
        causes = tuple(known[key] for key in operands(formula.tree) if key in known) if formula else ()
        if not causes:
            return _("{problem}. Check the initial data and the values that you set", problem=problem)
        return _("{problem}. It follows from {causes}; change what leads to them", problem=problem, causes=causes)
