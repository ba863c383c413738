"""A calculation that includes others: what it hands down, and what it gets back."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from calculators.engine.calculation import Calculation, included
from calculators.engine.method import Method
from calculators.engine.nesting import Place, inputs_at
from calculators.engine.parsing import is_blank
from calculators.engine.quantities import MODES, SUGGESTED
from calculators.engine.sheet import Message, part_key
from calculators.engine.solver import Solver
from calculators.engine.text import Text, _


@dataclass(frozen=True)
class Child:
    name: str
    """Its part of a line's address, as in ``reducer/output/bearings/L_10h``. A stage's is its number."""
    method: Method
    heading: Text
    """What it is in the whole, such as "Output shaft"."""
    handed: Mapping[str, Any] = field(default_factory=dict)
    """Inputs that are locked in the child: numbers, codes and rows."""
    suggested: Mapping[str, Any] = field(default_factory=dict)
    """Values that replace the child's recommendations and do not move. Its author may still set others."""
    place: Place = ()
    """Where the author's choices for it are; by default under its name, declared with ``nested``."""

    def own_inputs(self, s: Solver) -> Mapping[str, Any]:
        return inputs_at(s.inputs, self.place or (self.name,)) or {}


def trial(s: Solver, child: Child) -> Calculation:
    """The child's results, with nothing put on the sheet."""
    handed = {**child.handed, **{mode.key: True for mode in MODES if s.inputs.get(mode.key)}}
    own = {key: value for key, value in child.own_inputs(s).items() if key != SUGGESTED.key}
    suggested = {SUGGESTED.key: child.suggested} if child.suggested else {}
    return included(child.method, own | handed | suggested, s.tables, s.lang, tuple(handed))


def include(s: Solver, child: Child) -> Calculation:
    """Make the child a part of the sheet, after the present step. The whole is no sounder than its worst part."""
    result = trial(s, child)
    if not result.passes:
        s.unsound.append(child.name)
    if journal := s.journal:
        sheet = result.sheet
        part = replace(
            sheet,
            name=child.name,
            stage=int(child.name) if child.name.isdigit() else 0,
            heading=journal.bind(child.heading),
            place=child.place or (child.name,),
            follows=next((step.key for step in reversed(journal.steps) if step.lines), ""),
            messages=(*sheet.messages, *_overruled(s, child, result)),
        )
        journal.parts.append(part)
        # A part that passes keeps its warnings to itself, except those about inputs that it had to ignore.
        told = part.messages[len(sheet.messages) if part.status == "pass" else 0 :]
        journal.messages += [
            Message(message.level, message.sentence, part_key(child.name), part.heading)
            for message in told
            if message.level != "note"
        ]
    return result


def _overruled(s: Solver, child: Child, result: Calculation) -> list[Message]:
    text = _("it comes from the calculation that this one is a part of, so the value given here is not used")
    return [
        Message("warning", text, key, child.method.quantities[key].name)
        for key, value in child.own_inputs(s).items()
        if key in child.handed and key in result.inputs and not is_blank(value) and value != result.inputs[key]
    ]
