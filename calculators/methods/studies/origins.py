"""The papers survive only in part, so a study says where each formula comes from and how far it holds."""

from dataclasses import dataclass
from typing import Any

from calculators.engine import Page, Quantity, Solver, Text, _, step
from calculators.engine.expressions import Operand


@dataclass(frozen=True)
class Origin:
    """Called like ``Solver.compute``; the line carries the mark after the quantity's name."""

    mark: Text

    def lead(self, quantity: Quantity) -> Text:
        return Text("{name} ({mark})", {"name": quantity.name, "mark": self.mark})

    def __call__(self, s: Solver, quantity: Quantity, formula: Operand, ref: str = "", **details: Any) -> Any:
        return s.compute(quantity, formula, ref, text=self.lead(quantity) if s.journal else None, **details)

    def report(self, s: Solver, quantity: Quantity, value: float) -> None:
        s.report(quantity, value, text=self.lead(quantity) if s.journal else None)


printed = Origin(_("printed"))
corrected = Origin(_("printed, with a correction"))
recovered = Origin(_("recovered"))
derived = Origin(_("derived"))

MARKS = _(
    "Each formula is marked with its origin: “printed” if the paper has it, “recovered” if it is missing from the "
    "surviving text and was restored, “derived” if it was obtained from geometry and checked numerically."
)


def limits_page(*statements: Text) -> Page:
    title = _("Limits of validity")

    @step(title)
    def limits(s: Solver) -> None:
        for statement in statements:
            s.note(statement)

    return Page("limits", title, [limits])
