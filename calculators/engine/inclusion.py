"""A calculation that includes others: what it hands down, and what it gets back."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain
from typing import Any

from calculators.engine.calculation import WORST_FIRST, Calculation, included
from calculators.engine.method import Method
from calculators.engine.nesting import Place, inputs_at
from calculators.engine.parsing import is_blank
from calculators.engine.quantities import MODES, SUGGESTED
from calculators.engine.sheet import Message, Sheet, address, part_key
from calculators.engine.solver import Solver
from calculators.engine.text import Text, _
from calculators.engine.traces import Seen, Watched, trace_for, tracing

_UNUSED = _("this calculation does not use it")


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
    reserved: Mapping[str, str] = field(default_factory=dict)
    """Keys, handed or not, that its author cannot set, since the whole would not follow. Each has the address where it
    is set instead, from the including calculation, or is empty if it only follows from other values."""

    @property
    def own_place(self) -> Place:
        return self.place or (self.name,)

    def own_inputs(self, s: Solver) -> Mapping[str, Any]:
        return inputs_at(s.inputs, self.own_place) or {}


def trial(s: Solver, child: Child) -> Calculation:
    """The child's results, with nothing put on the sheet."""
    result = _calculated(s, child)
    if trace := trace_for(s, child.own_place[0]):
        if (key := (child.own_place, result)) not in trace.trials:
            trace.trials[key] = _Tried(child, _choices(s, child), _verdict(result))
        return _Watched(result, trace.trials[key])
    return result


def include(s: Solver, child: Child, under: Sequence[Child] = ()) -> Calculation:
    """Make the child a part of the sheet, after the present step. The whole is no sounder than its worst part.

    ``under`` become the child's own parts, as a shaft's bearings do; it ``holds`` their names.
    """
    result = trial(s, child)
    s.unsound += [] if result.passes else [child.name]
    s.unsound += [each.name for each in under if not trial(s, each).passes]
    if journal := s.journal:
        children = [replace(each, heading=journal.bind(each.heading)) for each in (child, *under)]
        follows = next((step.key for step in reversed(journal.steps) if step.lines), "")
        with tracing(None):  # The steps do not read this sheet; they only hold it.
            part, told = _whole_part(s, children, follows)
        if trace := trace_for(s, child.own_place[0]):
            trace.parts[len(journal.parts)] = partial(_renewed, children, _choices(s, *children), part, told)
        journal.parts.append(part)
        journal.messages += told
    return result


def set_aside(s: Solver, child: Child) -> None:
    """Keep the child's sheet, but out of the note and the verdict."""
    if journal := s.journal:
        journal.asides.append(_part(s, replace(child, heading=journal.bind(child.heading)))[0])


def _calculated(s: Solver, child: Child) -> Calculation:
    handed = {**child.handed, **{mode.key: True for mode in MODES if s.inputs.get(mode.key)}}
    # What is no object stays with the child, which refuses it.
    held = [key for key in child.holds if isinstance(child.own_inputs(s).get(key), Mapping)]
    left_out = (SUGGESTED.key, *held)
    own = {key: value for key, value in child.own_inputs(s).items() if not (key in left_out or key in child.reserved)}
    suggested = {SUGGESTED.key: child.suggested} if child.suggested else {}
    return included(child.method, own | handed | suggested, s.tables, s.lang, tuple(handed))


def _choices(s: Solver, *children: Child) -> str:
    return repr([child.own_inputs(s) for child in children])


def _verdict(result: Calculation) -> tuple[Any, ...]:
    return result.passes, result.is_complete, result.failed, result.unheeded, result.stop


@dataclass
class _Tried:
    """What a run has read of one trial."""

    child: Child
    choices: str
    verdict: tuple[Any, ...]
    values: Seen = field(default_factory=Seen)
    inputs: Seen = field(default_factory=Seen)
    sheet_was_read: bool = False

    def stands(self, s: Solver) -> bool:
        if _choices(s, self.child) == self.choices:
            return True
        now = _calculated(s, self.child)
        is_alike = _verdict(now) == self.verdict and not self.sheet_was_read
        return is_alike and self.values.is_true_of(now.values) and self.inputs.is_true_of(now.inputs)


class _Watched(Calculation):
    """A calculation that notes what is read of it."""

    def __init__(self, result: Calculation, tried: _Tried) -> None:
        vars(self).update(vars(result))
        self._result, self._tried = result, tried
        self.values, self.inputs = Watched(result.values, tried.values), Watched(result.inputs, tried.inputs)

    @property
    def sheet(self) -> Sheet:
        self._tried.sheet_was_read = True
        return self._result.sheet


def _renewed(children: list[Child], choices: str, part: Sheet, told: list[Message], s: Solver) -> Sheet | None:
    if _choices(s, *children) == choices:
        return part
    new, now_told = _whole_part(s, children, part.follows)
    return new if (new.status, now_told) == (part.status, told) else None


def _whole_part(s: Solver, children: list[Child], follows: str) -> tuple[Sheet, list[Message]]:
    """The first child's sheet with the others' under it, and the messages about it in the sheet above.

    A part that passes on its recommendations alone has nothing to tell, so its lines wait until somebody reads them.
    """
    first = children[0]
    if any(each.own_inputs(s) or not _calculated(s, each).passes for each in children):
        return _written_part(s, children, follows)

    def write() -> Sheet:
        with tracing(None):
            return _written_part(s, children, follows)[0]

    known = {"method": first.method.key, "status": "pass", "handed": _calculated(s, first).handed}
    return Sheet.deferred(write, follows=follows, **known, **_placing(first)), []


def _placing(child: Child) -> dict[str, Any]:
    return {
        "name": child.name,
        "stage": int(child.name) if child.name.isdigit() else 0,
        "heading": child.heading,
        "place": child.own_place,
        "reserved": _from_below(child.reserved),
    }


def _written_part(s: Solver, children: list[Child], follows: str) -> tuple[Sheet, list[Message]]:
    first, *under = children
    part, told = _part(s, first, under)
    for each in under:
        held, messages = _part(s, each)
        messages = _told_above(held, each.method, messages)
        told += messages
        part = replace(
            part,
            parts=(*part.parts, replace(held, place=(each.name,), reserved=_from_below(held.reserved))),
            inputs={**part.inputs, **({each.name: held.own_inputs} if held.own_inputs else {})},
            status=min(part.status, held.status, key=WORST_FIRST.index),
            messages=(*part.messages, *messages),
        )
    return replace(part, follows=follows), _told_above(part, first.method, told)


def _part(s: Solver, child: Child, under: Sequence[Child] = ()) -> tuple[Sheet, list[Message]]:
    """The child's sheet in its place, and those of its messages that the sheet above repeats."""
    result, is_stage = trial(s, child), child.name.isdigit()
    # A stage keeps the choices for its other variants, which is worth no warning.
    own = result.sheet.messages if is_stage else tuple(map(_raised_if_unused, result.sheet.messages))
    messages = (*own, *_overruled(s, child, result), *_for_absent_parts(s, child, result, under))
    part = replace(result.sheet, messages=messages, **_placing(child))
    # A part that passes keeps its warnings to itself, except those about inputs that it had to ignore.
    return part, [message for message in part.messages if message.ignored or part.status != "pass"]


def _from_below(reserved: Mapping[str, str]) -> dict[str, str]:
    return {key: where and f"../{where}" for key, where in reserved.items()}


def _raised_if_unused(message: Message) -> Message:
    return replace(message, level="warning", ignored=True) if message.text == _UNUSED else message


def _told_above(part: Sheet, method: Method, messages: Sequence[Message]) -> list[Message]:
    return [
        Message(
            message.level,
            _placed(part, method, message),
            part_key(part.name),
            part.heading,
            origin=address(part.name, message.origin or message.key or message.step),
            ignored=message.ignored,
        )
        for message in messages
        if message.level != "note"
    ]


def _placed(part: Sheet, method: Method, message: Message) -> Text:
    """A name that several quantities share is led by the title of its step, which says whose it is."""
    if part.stage or message.key not in method.namesakes:
        return message.sentence
    with_line = (step.title for step in part.steps for line in step.lines if getattr(line, "key", "") == message.key)
    stopped_at = (step.title for step in method.steps if message.stops and step.key == message.step)
    title = next(chain(with_line, stopped_at), None)
    return replace(message, subject=title, text=message.sentence).sentence


def _overruled(s: Solver, child: Child, result: Calculation) -> Iterator[Message]:
    for key, value in child.own_inputs(s).items():
        if key in child.handed:
            is_dropped = key in result.inputs and value != result.inputs[key]
        else:
            is_dropped = key in child.reserved and value != result.sheet.values.get(key)
        if is_dropped and not is_blank(value):
            text = _("it comes from the calculation that this one is a part of, so the value given here is not used")
            if where := child.reserved.get(key):
                text = _("the value given here is not used; set {key} instead", key=where.removeprefix("../"))
            yield Message("warning", text, key, child.method.quantities[key].name, ignored=True)


def _for_absent_parts(s: Solver, child: Child, result: Calculation, under: Sequence[Child]) -> Iterator[Message]:
    present = {each.name for each in under}
    for name in child.holds if result.is_complete else ():
        if name not in present and child.own_inputs(s).get(name):
            yield Message("warning", _UNUSED, name, child.method.quantities[name].name, ignored=True)
