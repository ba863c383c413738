"""A methodology: pages of steps over a vocabulary of quantities."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from types import ModuleType
from typing import TYPE_CHECKING, Any

from calculators.engine.asking import Forms, Start
from calculators.engine.quantities import MODES, SUGGESTED, Quantity
from calculators.engine.rows import Rows, begun, gather, spread
from calculators.engine.sources import Erratum
from calculators.engine.tables import Tables
from calculators.engine.text import Text

if TYPE_CHECKING:
    from calculators.engine.design import Settled
    from calculators.engine.search.space import Space
    from calculators.engine.solver import Solver


@dataclass(frozen=True, eq=False)
class Step:
    key: str
    title: Text
    text: Text | None
    run: Callable[["Solver"], None]


def step(title: Text, text: Text | None = None) -> Callable[[Callable[["Solver"], None]], Step]:
    """Make a function a numbered step of the sheet; ``text`` is the sentence that opens it."""
    return lambda run: Step(run.__name__, title, text, run)


@dataclass(frozen=True, eq=False)
class Page:
    """Steps that the wizard shows together. The key is part of its URL."""

    key: str
    title: Text
    steps: Sequence[Step]
    starts: Sequence[Start] = ()
    picture: str = ""
    """The name of a figure of the sheet that stays in sight above the fields, and is redrawn as they change."""


@dataclass(frozen=True, eq=False)
class Check:
    """A requirement, or with ``advice`` a recommendation whose failure is only a warning."""

    key: str
    name: Text
    advice: bool = False


def margin(actual: float, low: float | None, high: float | None, in_points: bool) -> float | None:
    """Per cent of the nearer limit that is left, or points if the sides are themselves per cent."""
    room = [(limit, sign * (limit - actual)) for limit, sign in ((low, -1), (high, 1)) if limit is not None]
    margins = [left if in_points else 100 * left / abs(limit) for limit, left in room if limit or in_points]
    return round(min(margins), 7) + 0.0 if margins else None


@dataclass(frozen=True, eq=False, kw_only=True)
class Method:
    key: str
    title: Text
    summary: Text
    """One line for the home page; among siblings, how this one differs."""
    family: str
    """The kind of drive, which decides how it is drawn."""
    document: str
    clause: str = ""
    pages: Sequence[Page]
    """The first step of the first page takes the givens."""
    vocabulary: Sequence[ModuleType | Quantity | Forms]
    """The quantities that inputs may name, or modules that hold them. A later one wins a shared key."""
    results: Sequence[Quantity]
    example: Mapping[str, Any]
    """The inputs of the book's worked example."""
    errata: Sequence[Erratum] = ()
    siblings: Sequence[str] = ()
    """Other methods for the same drive."""
    traits: Any = field(default=None, repr=False)
    """What shared steps need to know about this member of their family, as ``s.traits``."""
    space: "Space | None" = None
    """The designs that a search goes through."""
    takes: Sequence[str] = ()
    """The keys that it takes from a calculation that includes it. It uses every one of them."""
    assigned: Sequence[Quantity] = ()
    """Choices past the first page that assignments often give. Returning to the recommendations keeps them."""
    settling: "Callable[[Method, Mapping[str, Any], Tables, str], Settled] | None" = None
    """Its own way to move the recommendations, in place of ``design.settle``'s search."""
    optional_parts: Sequence[Quantity] = ()
    """The ``nested`` inputs of calculations that it includes only if they are there. A new project has them."""
    apart: Sequence[Quantity] = ()
    """The ``nested`` inputs whose contents its steps read only through ``trial`` and ``include``.

    After an edit in one of them, the steps are run again only if something that they read there has changed.
    """

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        return tuple(step for page in self.pages for step in page.steps)

    def name_of(self, item: Check | Quantity) -> Text:
        """As this method's book calls it."""
        return self.quantities.get(item.key, item).name if isinstance(item, Quantity) else item.name

    @cached_property
    def quantities(self) -> dict[str, Quantity]:
        return {quantity.key: quantity for quantity in _found_in([*MODES, SUGGESTED, *self.vocabulary], Quantity)}

    @cached_property
    def namesakes(self) -> frozenset[str]:
        """The keys whose names do not tell them from others, as those of each shaft of a reducer."""
        names = Counter(quantity.name for quantity in self.quantities.values())
        return frozenset(key for key, quantity in self.quantities.items() if names[quantity.name] > 1)

    @cached_property
    def forms(self) -> dict[str, Forms]:
        return {forms.key: forms for forms in _found_in(self.vocabulary, Forms)}

    def taken_from(self, offered: Mapping[str, Any]) -> dict[str, Any]:
        return {key: value for key, value in offered.items() if key in self.takes}

    def own_of(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        """A part's inputs without the choices for the calculations that its parent has put under it."""
        return {key: value for key, value in inputs.items() if key in self.quantities}

    def spread(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        """Inputs with the keyed cells of their tables under keys of their own, such as ``u_2``."""
        return spread(self._tables, inputs)

    def gather(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        """Inputs as they are stored, with those cells in their rows."""
        return gather(self._tables, inputs)

    def begun(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        """Inputs in which each row that can hold a calculation has one, if only with no choices yet."""
        return begun(self._tables, inputs)

    @cached_property
    def _tables(self) -> tuple[Rows, ...]:
        return tuple(quantity for quantity in self.quantities.values() if isinstance(quantity, Rows))


def _found_in(items: Iterable[Any], kind: type, nested: bool = False) -> Iterator[Any]:
    for item in items:
        if isinstance(item, kind):
            yield item
        elif isinstance(item, ModuleType) and not nested:
            yield from _found_in((value for name, value in vars(item).items() if name[0] != "_"), kind, nested=True)
        elif isinstance(item, dict):
            yield from _found_in(item.values(), kind, nested=True)
