"""The calculation as a student made it: their answers in place of the true values, and all that follows from them."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from calculators.engine.expressions import Expr
from calculators.engine.method import Method
from calculators.engine.quantities import Quantity
from calculators.engine.sheet import Sheet
from calculators.engine.solver import Solver, Stop
from calculators.engine.tables import Tables
from calculators.engine.trees import UNDEFINED, Tree, evaluate

Take = Callable[[str, float], bool]
"""Whether to go on with the answer for a key, given what its line gave."""

LARGEST = 1e100
# Steps list candidates around counts and givens, so a wild one is not passed to them.
_WILD_COUNT, _WILD_GIVEN = 20, 2000


class Replayed(NamedTuple):
    values: dict[str, Any]
    computed: dict[str, float]
    """For each answered line, what it gave before the answer took its place."""


def along_the_sheet(sheet: Sheet, answers: Mapping[str, float], take: Take) -> Replayed:
    """Through the sheet's own formulas. Standard sizes and table values stay as they are, unless answered."""
    values, computed = dict(sheet.values), {}
    lines = sheet.value_lines()
    # A derived given may be listed before the one it follows from, but ``values`` is in the order of calculation.
    for key in filter(lines.__contains__, sheet.values):
        line = lines[key]
        if line.formula and not (line.rounding or line.authored or line.move or isinstance(line.value, tuple)):
            found = value_of(line.formula, values)
            values[key] = line.value if found is None else found
        if key in answers:
            computed[key] = values[key]
            if take(key, values[key]):
                values[key] = answers[key]
    return Replayed(values, computed)


def through_the_steps(
    method: Method,
    inputs: Mapping[str, Any],
    tables: Tables,
    positions: Mapping[str, int],
    sheet: Sheet,
    answers: Mapping[str, float],
    take: Take,
) -> Replayed:
    """Through the method itself, which rounds and reads its tables anew. It may end early."""
    solver = _Replay(method, inputs, tables, positions)
    solver.reference, solver.answers, solver.take, solver.computed = sheet.values, answers, take, {}
    # Steps rely on their numbers being consistent, such as a count that their tables have, and answers need not be.
    with suppress(LookupError, TypeError, AttributeError, StopIteration, *UNDEFINED):
        solver.run()
    return Replayed({**sheet.values, **solver.values}, solver.computed)


def value_of(formula: Tree, values: Mapping[str, Any]) -> float | None:
    try:
        value = evaluate(formula, values)
    except (TypeError, *UNDEFINED):
        return None
    return value if abs(value) < LARGEST else None


class _Replay(Solver):
    reference: Mapping[str, Any]
    answers: Mapping[str, float]
    take: Take
    computed: dict[str, float]

    def givens(self, *required: Quantity, **how: Any) -> None:
        super().givens(*required, **how)
        for key in self.answers.keys() & self.values.keys() - self.computed.keys():
            self._answer(key, _WILD_GIVEN)

    def compute(self, quantity: Quantity, *arguments: Any, **how: Any) -> Any:
        return self._line(super().compute, quantity, arguments, how)

    def report(self, quantity: Quantity, *arguments: Any, **how: Any) -> Any:
        return self._line(super().report, quantity, arguments, how)

    def choose(self, quantity: Quantity, **how: Any) -> Any:
        return self._line(super().choose, quantity, (), how, _WILD_GIVEN)

    def lookup(self, quantity: Quantity, *arguments: Any, **how: Any) -> Any:
        return self._line(super().lookup, quantity, arguments, how)

    def _require_possible(self, quantity: Quantity, value: float, formula: Expr | None = None) -> None:
        """A slip may well lead to an impossible number, and the student goes on with it."""
        if quantity.type == "count" or not abs(value) < LARGEST:
            super()._require_possible(quantity, value, formula)

    def _line(
        self, make: Callable[..., Any], quantity: Quantity, arguments: Any, how: Any, wild: float = float("inf")
    ) -> Any:
        key = quantity.key
        try:
            make(quantity, *arguments, **how)
        except Stop:
            # The student's numbers lead nowhere here; the true value lets the later lines still be judged.
            if key not in self.reference:
                raise
            self.values[key] = self.reference[key]
        if key in self.answers:
            self._answer(key, _WILD_COUNT if quantity.type == "count" else wild)
        return self.values[key]

    def _answer(self, key: str, wild: float) -> None:
        answer = self.answers[key]
        self.computed[key] = self.values[key]
        if self.take(key, self.values[key]) and abs(answer) <= wild * max(abs(self.reference[key]), 1):
            self.values[key] = answer
