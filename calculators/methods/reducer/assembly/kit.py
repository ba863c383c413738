"""Collects the parts as they are made, and counts like ones into the rows of the parts list."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from calculators.engine import Designation, Solver, Text, _
from calculators.methods.materials import Material, cast
from calculators.methods.reducer.assembly.shapes import volume
from calculators.methods.reducer.layout.places import Line
from calculators.methods.reducer.model import Fit, Item, Part, Solid
from calculators.methods.reducer.model.records import Role, Section

IRON = cast("SCh15")
MILD_STEEL = Material(_("{grade} GOST {standard}", grade=Designation("St3"), standard="380-2005"))
SHIM_STEEL = Material(_("Steel {grade} GOST {standard}", grade=Designation("08kp"), standard="1050-2013"))
PARONITE = Material(_("Paronite GOST 481-80"), 1.8)
BOUGHT = Material(None)


class Kit:
    def __init__(self, s: Solver) -> None:
        self.s = s
        self.parts: list[Part] = []
        self.fits: list[Fit] = []
        self._items: dict[str, Item] = {}

    def make(
        self,
        id: str,
        role: Role,
        name: Text,
        material: Material,
        solids: Sequence[Solid],
        *,
        like: Sequence[float] | None = None,
        section: Section = "parts",
        within: str = "",
        size: float | None = None,
        **placing: Any,
    ) -> None:
        """A part that is drawn and made. Those of one role with the same ``like`` sizes are one item.

        ``size`` is its volume, for a part whose solids overlap.
        """
        key = id if like is None else "-".join((role, *(f"{each:g}" for each in like)))
        if key not in self._items:
            mass = round((size or sum(map(volume, solids))) * material.density / 1e6, 3)
            self._items[key] = Item(key, role, section, name, 0, material.name, mass=mass, within=within)
        self.parts.append(Part(id, key, role, tuple(solids), **placing))

    def buy(
        self,
        id: str,
        role: Role,
        name: Text,
        standard: str,
        size: tuple[float, ...],
        solids: Sequence[Solid],
        **placing: Any,
    ) -> None:
        key = "-".join((role, standard, *(f"{each:g}" for each in size)))
        if key not in self._items:
            mass = round(sum(map(volume, solids)) * (1.5 if role == "seal" else BOUGHT.density) / 1e6, 3)
            self._items[key] = Item(key, role, "standard", name, 0, None, standard, size, mass)
        self.parts.append(Part(id, key, role, tuple(solids), **placing))

    def list_only(self, item: Item) -> None:
        """A row with no body of its own: the oil, or an assembly unit."""
        self._items[item.key] = item

    def fit(self, outer: str, inner: str, d: float, fit: str, line: Line, at: float) -> None:
        hole, shaft = fit.split("/")
        self.fits.append(Fit(outer, inner, d, hole, shaft, line.axis, line.centre, at))

    def items(self) -> tuple[Item, ...]:
        counts = Counter(part.item for part in self.parts)
        return tuple(replace(item, count=counts.get(key, item.count)) for key, item in self._items.items())
