"""What an assignment asks of every student, and the fields that it leaves for variants and fixed choices."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from calculators.engine import Method, Quantity, Sheet, Tables, calculate
from calculators.engine.sheet import ValueLine

STAGES = "stages"
"""The input in which a whole drive lists its stages."""
COOLING = "K_T"
FORCED_COOLING = 100
"""W/(m²·°C): within reach of a water coil in the oil bath."""


@dataclass(frozen=True)
class Brief:
    method: Method
    common: Mapping[str, Any]
    """The inputs that all variants share."""
    tables: Tables

    def sheet(self, inputs: Mapping[str, Any]) -> Sheet:
        return calculate(self.method, {**inputs, **self.common}, self.tables)

    def design(self, inputs: Mapping[str, Any]) -> Sheet:
        """By the recommendations; but where only the oil overheats, with the cooling that the student would add.

        The books leave that step to the author, and without it hardly any globoid drive passes.
        """
        sheet = self.sheet(inputs)
        failed = {line.key for line in sheet.check_lines() if not (line.passed or line.advice)}
        if failed == {"oil_temperature"} and COOLING not in sheet.inputs:
            return self.sheet({**inputs, COOLING: FORCED_COOLING})
        return sheet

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
