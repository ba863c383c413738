"""Going through every design of a space with the method's own steps."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from calculators.engine import units
from calculators.engine.choices import make_offer
from calculators.engine.expressions import Condition, as_expr
from calculators.engine.method import Check, Method, margin
from calculators.engine.numbers import EPSILON
from calculators.engine.quantities import Quantity
from calculators.engine.search.space import Space, Vary
from calculators.engine.solver import Solver
from calculators.engine.tables import Tables
from calculators.engine.text import Words

_RULE = ("default", "among", "preferred", "nearest", "up", "down")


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
        self.space = space
        self.margins: list[float] = []
        self._varied = {
            vary.quantity.key: vary
            for vary in space.choices
            if branch and vary.quantity.key not in self.suggested and not any(o.key in inputs for o in vary.unless)
        }
        self._offered: dict[str, Any] = {}
        self._branches: list[_Branch] = []

    @property
    def _notes(self) -> tuple[list[Any], ...]:
        return *super()._notes, self.margins

    def designs(self) -> Iterator["Walker"]:
        """Yield itself at the end of each design; what is kept of it must be copied."""
        values, notes, starts, branches = self.values, self._notes, self._starts, self._branches
        while True:
            self.stop = None
            self.run(self.method.steps[len(starts) :])
            yield self
            while branches and not branches[-1].untried:
                del self.picks[branches.pop().key]
            if not branches:
                return
            branch = branches[-1]
            self.picks[branch.key] = branch.untried.pop()
            known, *noted = starts[branch.step]
            del starts[branch.step :]
            # Each key is set once, so the values of later steps are the last ones in.
            for _key in range(len(values) - known):
                values.popitem()
            self.worked_out.clear()
            for each, length in zip(notes, noted, strict=True):
                del each[length:]

    def labels(self) -> dict[str, Words]:
        """The words for the coded choices."""
        return {
            key: option.label
            for key, options in self._offered.items()
            if isinstance(self.values.get(key), str)
            for option in options
            if option.code == self.values.get(key)
        }

    @property
    def passes(self) -> bool:
        return not (self.stop or self.failed or self.unsound)

    def odd_distance(self) -> float | None:
        """The centre distance, if it is not a standard one."""
        standard = self.space.centre_distance
        if standard is None or standard.choice.key not in self._offered:
            return None
        size, series = self[standard.size], make_offer(self, standard.choice, among=self._offered[standard.choice.key])
        return None if any(abs(size - each) <= EPSILON for each in series.among) else size

    def choose(self, quantity: Quantity, **how: Any) -> Any:
        key = quantity.key
        self._offered[key] = how.get("among") or quantity.options
        # No later choice mends a check that has failed, so such a design is finished in one way only.
        if key in self._varied and key not in self.picks and not self.failed:
            self._branch(self._varied[key], quantity, how)
        return super().choose(quantity, **how)

    def _branch(self, vary: Vary, quantity: Quantity, how: dict[str, Any]) -> None:
        within = how.get("within")
        limits = within and (self[as_expr(within[0])], self[as_expr(within[1])])
        offer = make_offer(self, quantity, **{name: how[name] for name in _RULE if name in how})
        if alternatives := vary.alternatives(offer, limits):
            self.picks[quantity.key] = alternatives[0]
            self._branches.append(_Branch(quantity.key, alternatives[:0:-1], len(self._starts) - 1))

    def check(self, check: Check, condition: Condition, *details: Any, **more: Any) -> bool:
        if check in self.space.strength:
            printed = more.get("printed")
            self._measure(printed if self.as_printed and printed is not None else condition)
        return super().check(check, condition, *details, **more)

    def _measure(self, condition: Condition) -> None:
        actual, low, high = condition.actual, condition.low, condition.high
        in_points = isinstance(actual, Quantity) and actual.unit is units.PERCENT
        left = margin(self[actual], self[low] if low else None, self[high] if high else None, in_points)
        if left is not None:
            self.margins.append(left)
