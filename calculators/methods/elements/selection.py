"""Choosing from a catalogue: each candidate goes through the very formulas that the sheet prints."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import Any, TypeVar

from calculators.engine import Check, Quantity, Solver, Text, _

Item = TypeVar("Item")


def tried(s: Solver, run: Callable[[Solver], None], chosen: Mapping[str, Any], without: Collection[Quantity]) -> Solver:
    """What ``run`` would give from here with other choices. The author's values for ``without`` are left out."""
    dropped = {quantity.key for quantity in without}
    trial = Solver(s.method, {key: value for key, value in s.inputs.items() if key not in dropped}, s.tables)
    trial.values.update(s.values)
    trial.values.update(chosen)
    run(trial)
    return trial


def first_sound(candidates: Sequence[Item], failures: Callable[[Item], Collection[Check]]) -> Item:
    """The first candidate that fails nothing, or else the last."""
    return next((candidate for candidate in candidates[:-1] if not failures(candidate)), candidates[-1])


def is_settled(s: Solver, choice: Quantity) -> bool:
    """Whether the author or an including calculation has named the value."""
    return s.is_authored(choice) or choice.key in s.suggested


def require_settled(s: Solver, choice: Quantity, figures: Iterable[Quantity]) -> None:
    """A catalogue figure belongs to one item, so it cannot be set while the item is free to change."""
    if not is_settled(s, choice):
        for figure in filter(s.is_authored, figures):
            s.refuse(figure, _("it belongs to one item of the catalogue, so set “{name}” as well", name=choice.name))


def verdict(reasons: Iterable[Text]) -> Text:
    """A candidate's cell in a table: what it fails on."""
    distinct = tuple(dict.fromkeys(reasons))
    return _("fails on {reasons}", reasons=distinct) if distinct else _("is suitable")
