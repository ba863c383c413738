"""How one book's worm method differs in the steps that they all share."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from calculators.engine import Check, Quantity, Solver, _
from calculators.engine.expressions import Operand
from calculators.methods.worms.quantities.mesh import Fx1, Fx2
from calculators.methods.worms.quantities.thermal import K_T, A, t_air


@dataclass(frozen=True, kw_only=True)
class Book:
    """The ids of the tables that the shared steps read, and where the book prints each shared formula."""

    materials: str
    groups: str = "worm-material-groups"
    accuracy_grades: str = "worm-guide-accuracy-grades"
    dynamic_factor: str = ""
    deformation: str = ""
    form_factor: str = ""
    heat_transfer: str = "worm-heat-transfer"
    places: Mapping[str, str]
    """For each place in the book, the keys of what is printed there; an empty one is for what it leaves unsaid."""

    @cached_property
    def references(self) -> dict[str, str]:
        return {key: ref for ref, keys in self.places.items() for key in keys.split()}


def place(s: Solver, subject: Quantity | Check) -> str:
    book: Book = s.traits
    return book.references[subject.key]


def derive(s: Solver, quantity: Quantity, formula: Operand) -> None:
    """A formula that the books share, cited where this one prints it."""
    s.compute(quantity, formula, place(s, quantity))


MANUAL_NOTATION = (
    Fx1.restyled("F_{x1}"),
    Fx2.restyled("F_{x2}"),
    A.restyled("S"),
    K_T.restyled("k_t"),
    t_air.restyled(_("t_{air}")),
)
