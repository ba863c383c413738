"""How a method asks for its inputs: starting points, and data that can be given in several forms.

They shape the wizard's pages and play no part in a calculation.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from calculators.engine.quantities import Quantity
from calculators.engine.tables import Tables
from calculators.engine.text import Text


@dataclass(frozen=True, eq=False)
class Start:
    """Inputs that one press puts in, such as a usual shaft. None takes a value away; other keys stay as they are."""

    key: str
    title: Text
    inputs: Mapping[str, Any] | Callable[[Mapping[str, Any], Tables], Mapping[str, Any]]
    """A function gets the values that the calculation has reached so far, which may be none."""

    def inputs_for(self, values: Mapping[str, Any], tables: Tables) -> Mapping[str, Any]:
        return self.inputs(values, tables) if callable(self.inputs) else self.inputs


@dataclass(frozen=True, eq=False)
class Form:
    key: str
    title: Text
    hint: Text
    needs: Sequence[Quantity]
    optional: Sequence[Quantity] = ()

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(quantity.key for quantity in (*self.needs, *self.optional))


@dataclass(frozen=True, eq=False)
class Forms:
    """One thing that assignments give in different ways, such as the life. Put it in a method's vocabulary."""

    key: str
    title: Text
    forms: Sequence[Form]
    named_by: Quantity | None = None
    """The input that holds the key of the chosen form, if the method has one."""
    inferred: Callable[[Mapping[str, Any]], str] | None = None
    """The method's own rule for telling the form from the inputs."""

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(key for form in self.forms for key in form.keys))

    def named(self, key: Any) -> Form | None:
        return next((form for form in self.forms if form.key == key), None)

    def fitting(self, given: Collection[str], preferred: Any = None) -> Form:
        """The form that most of the given keys belong to; of equals, the preferred one, or else the first."""
        return max(self.forms, key=lambda form: (sum(key in given for key in form.keys), form.key == preferred))
