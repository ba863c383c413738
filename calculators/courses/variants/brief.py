"""What an assignment asks of every student, and the fields that it leaves for variants and fixed choices."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from calculators.engine import Method, Quantity, Sheet, Tables, calculate
from calculators.engine.design import designed
from calculators.engine.quantities import MODES
from calculators.engine.sheet import ValueLine

STAGES = "stages"
"""The input in which a whole drive lists its stages."""
REDUCER = "reducer"
USUAL_STAGES = ("v-belt", "helical", "coupling")
USUAL_SHIFTS = 2
_MODES = {mode.key for mode in MODES}
_USE = frozenset(("K_year", "K_day", "shifts"))


@dataclass(frozen=True)
class Brief:
    method: Method
    common: Mapping[str, Any]
    """The inputs that all variants share."""
    tables: Tables

    def sheet(self, inputs: Mapping[str, Any]) -> Sheet:
        return calculate(self.method, {**inputs, **self.common}, self.tables)

    def design(self, inputs: Mapping[str, Any]) -> Sheet:
        """What a student gets by finishing with the recommendations."""
        use = {"shifts": USUAL_SHIFTS} if self.left_open(inputs) else {}
        return calculate(self.method, designed(self.method, {**use, **inputs, **self.common}), self.tables)

    def without_reducer(self) -> "Brief":
        """Laying the reducer out takes most of a design's time."""
        return replace(self, common={key: value for key, value in self.common.items() if key != REDUCER})

    def left_open(self, inputs: Mapping[str, Any]) -> set[str]:
        """A life in years alone does not tell the hours, so the student sets the shifts or the use factors."""
        given = {*inputs, *self.common}
        return set(_USE) if "L_years" in given and not given & _USE else set()

    @cached_property
    def example(self) -> Sheet:
        stages = {STAGES: self.common[STAGES]} if STAGES in self.common else {}
        return calculate(self.method, {**self.method.example, **stages}, self.tables)

    @cached_property
    def fields(self) -> dict[str, ValueLine]:
        """The givens and the choices, as the book's example meets them."""
        return {
            key: line
            for key, line in self.example.value_lines().items()
            if line.kind in ("given", "choice")
            and key in self.method.quantities
            and self.quantity(key).type not in ("structure", "table")
        }

    @cached_property
    def assignable(self) -> list[str]:
        """All that a variant may hold: those fields, and the other forms in which the wizard takes the givens."""
        method, count = self.method, len(self.common.get(STAGES, ()))
        forms = (key for forms in method.forms.values() for key in forms.keys)
        assigned = (each.key for each in method.assigned if not re.fullmatch(rf"u_[{count + 1}-9]", each.key))
        tables = (key for key, each in method.quantities.items() if each.type == "table" and key != STAGES)
        keys = (*self.keys("given"), *forms, *assigned, *tables, "K_P", *self.fields)
        return [key for key in dict.fromkeys(keys) if key in method.quantities and key not in _MODES]

    def keys(self, kind: str) -> list[str]:
        return [key for key, line in self.fields.items() if line.kind == kind]

    def quantity(self, key: str) -> Quantity:
        return self.method.quantities[key]
