"""Going through every design of a space with the method's own steps."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from calculators.engine import units
from calculators.engine.choices import make_offer
from calculators.engine.expressions import Condition, as_expr
from calculators.engine.method import Check, Method, margin
from calculators.engine.quantities import Quantity
from calculators.engine.search_space import Space, Vary
from calculators.engine.solver import Solver
from calculators.engine.tables import Tables


@dataclass(slots=True)
class _Branch:
    key: str
    untried: list[Any]
    step: int


class Walker(Solver):
    """A solver that branches at each varied choice, and starts the next design from the step where it differs."""

    def __init__(
        self, method: Method, space: Space, inputs: Mapping[str, Any], tables: Tables, branch: bool = True
    ) -> None:
        self.picks: dict[str, Any] = dict(inputs)
        super().__init__(method, self.picks, tables)
        self.margins: list[float] = []
        self._varied = {vary.quantity.key: vary for vary in space.choices if branch}
        self._strength = {check.key for check in space.strength}
        self._branches: list[_Branch] = []
        self._step = 0

    def designs(self) -> Iterator["Walker"]:
        """Yield itself at the end of each design; what is kept of it must be copied."""
        steps = self.method.steps
        starts: list[tuple[int, int, int]] = []
        while True:
            self.stop = None
            for self._step in range(len(starts), len(steps)):
                starts.append((len(self.values), len(self.failed), len(self.margins)))
                if self.run(steps[self._step : self._step + 1]).stop:
                    break
            yield self
            while self._branches and not self._branches[-1].untried:
                del self.picks[self._branches.pop().key]
            if not self._branches:
                return
            branch = self._branches[-1]
            self.picks[branch.key] = branch.untried.pop()
            self._rewind(*starts[branch.step])
            del starts[branch.step :]

    def _rewind(self, values: int, failed: int, margins: int) -> None:
        # Each key is set once, so the values of later steps are the last ones in.
        for _key in range(len(self.values) - values):
            self.values.popitem()
        del self.failed[failed:], self.margins[margins:]
        for notes in (self.forks, self.unheeded, self.unmet_preferences):
            notes.clear()

    def choose(self, quantity: Quantity, **how: Any) -> Any:
        if quantity.key not in self.picks and (vary := self._varied.get(quantity.key)):
            self._branch(vary, quantity, how)
        return super().choose(quantity, **how)

    def _branch(self, vary: Vary, quantity: Quantity, how: dict[str, Any]) -> None:
        within = how.get("within")
        limits = within and (self[as_expr(within[0])], self[as_expr(within[1])])
        rule = {name: how[name] for name in ("default", "among", "preferred", "nearest", "up", "down") if name in how}
        if alternatives := vary.alternatives(make_offer(self, quantity, **rule), limits):
            self.picks[quantity.key] = alternatives[0]
            self._branches.append(_Branch(quantity.key, alternatives[:0:-1], self._step))

    def check(self, check: Check, condition: Condition, *details: Any, **more: Any) -> bool:
        if check.key in self._strength:
            printed = more.get("printed")
            self._measure(printed if self.as_printed and printed is not None else condition)
        return super().check(check, condition, *details, **more)

    def _measure(self, condition: Condition) -> None:
        actual, low, high = condition.actual, condition.low, condition.high
        in_points = isinstance(actual, Quantity) and actual.unit is units.PERCENT
        left = margin(self[actual], self[low] if low else None, self[high] if high else None, in_points)
        if left is not None:
            self.margins.append(left)
