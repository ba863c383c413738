"""What an assignment asks of every student, and the fields that it leaves for variants and fixed choices."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from calculators.engine import Method, Quantity, Sheet, Tables, calculate
from calculators.engine.design import designed
from calculators.engine.sheet import ValueLine

STAGES = "stages"
"""The input in which a whole drive lists its stages."""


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
        return calculate(self.method, designed(self.method, {**inputs, **self.common}), self.tables)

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

    def keys(self, kind: str) -> list[str]:
        return [key for key, line in self.fields.items() if line.kind == kind]

    def quantity(self, key: str) -> Quantity:
        return self.method.quantities[key]
