"""A calculation that includes others: what it hands down, and what it gets back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from calculators.engine.calculation import WORST_FIRST, Calculation, included
from calculators.engine.journal import Journal
from calculators.engine.method import Method
from calculators.engine.nesting import Place, inputs_at
from calculators.engine.parsing import is_blank
from calculators.engine.quantities import MODES, SUGGESTED
from calculators.engine.sheet import Message, Sheet, part_key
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
    holds: tuple[str, ...] = ()
    """The names of calculations that may be put under it. The author's choices for them sit among its own."""

    def own_inputs(self, s: Solver) -> Mapping[str, Any]:
        return inputs_at(s.inputs, self.place or (self.name,)) or {}


def trial(s: Solver, child: Child) -> Calculation:
    """The child's results, with nothing put on the sheet."""
    handed = {**child.handed, **{mode.key: True for mode in MODES if s.inputs.get(mode.key)}}
    own = {key: value for key, value in child.own_inputs(s).items() if key not in (SUGGESTED.key, *child.holds)}
    suggested = {SUGGESTED.key: child.suggested} if child.suggested else {}
    return included(child.method, own | handed | suggested, s.tables, s.lang, tuple(handed))


def include(s: Solver, child: Child, under: Sequence[Child] = ()) -> Calculation:
    """Make the child a part of the sheet, after the present step. The whole is no sounder than its worst part.

    ``under`` become the child's own parts, as a shaft's bearings do; it ``holds`` their names.
    """
    s.unsound += [each.name for each in (child, *under) if not trial(s, each).passes]
    if journal := s.journal:
        part, told = _part(s, journal, child)
        for each in under:
            held, messages = _part(s, journal, each)
            messages = _told_above(held, messages)
            told += messages
            part = replace(
                part,
                parts=(*part.parts, replace(held, place=(each.name,))),
                inputs={**part.inputs, **({each.name: held.own_inputs} if held.own_inputs else {})},
                status=min(part.status, held.status, key=WORST_FIRST.index),
                messages=(*part.messages, *messages),
            )
        follows = next((step.key for step in reversed(journal.steps) if step.lines), "")
        journal.parts.append(replace(part, follows=follows))
        journal.messages += _told_above(part, told)
    return trial(s, child)


def set_aside(s: Solver, child: Child) -> None:
    """Keep the child's sheet, but out of the note and the verdict."""
    if journal := s.journal:
        journal.asides.append(_part(s, journal, child)[0])


def _part(s: Solver, journal: Journal, child: Child) -> tuple[Sheet, list[Message]]:
    """The child's sheet in its place, and those of its messages that the sheet above repeats."""
    result = trial(s, child)
    part = replace(
        result.sheet,
        name=child.name,
        stage=int(child.name) if child.name.isdigit() else 0,
        heading=journal.bind(child.heading),
        place=child.place or (child.name,),
        messages=(*result.sheet.messages, *_overruled(s, child, result)),
    )
    # A part that passes keeps its warnings to itself, except those about inputs that it had to ignore.
    return part, list(part.messages[len(result.sheet.messages) if part.status == "pass" else 0 :])


def _told_above(part: Sheet, messages: Sequence[Message]) -> list[Message]:
    told = (message for message in messages if message.level != "note")
    return [Message(message.level, message.sentence, part_key(part.name), part.heading) for message in told]


def _overruled(s: Solver, child: Child, result: Calculation) -> list[Message]:
    text = _("it comes from the calculation that this one is a part of, so the value given here is not used")
    return [
        Message("warning", text, key, child.method.quantities[key].name)
        for key, value in child.own_inputs(s).items()
        if key in child.handed and key in result.inputs and not is_blank(value) and value != result.inputs[key]
    ]
