"""From a method, inputs and tables to a sheet."""

from collections.abc import Mapping
from dataclasses import replace
from difflib import get_close_matches
from typing import Any

from calculators.engine.design import settle
from calculators.engine.journal import Journal
from calculators.engine.method import Method
from calculators.engine.parsing import InputError, is_blank, parse_value, quoted
from calculators.engine.sheet import Message, Sheet, Status
from calculators.engine.solver import Solver, Stop
from calculators.engine.sources import DOCUMENTS
from calculators.engine.tables import Tables
from calculators.engine.text import Text, _


def calculate(method: Method, inputs: Mapping[str, Any], tables: Tables, lang: str = "ru") -> Sheet:
    """A pure function. ``inputs`` may be typed text; ``lang`` only decides whether ``1,450`` is ambiguous.

    A refused input makes the status ``error``, but the steps still run without it, so a form keeps its fields.
    """
    return method.compose(inputs, tables, lang) if method.compose else run_steps(method, inputs, tables, lang)


def run_steps(method: Method, inputs: Mapping[str, Any], tables: Tables, lang: str) -> Sheet:
    parsed, refusals = parse_inputs(method, inputs, lang)
    settled = settle(method, parsed, tables)
    moves = {key: tuple(method.name_of(cause) for cause in causes if cause) for key, causes in settled.reasons.items()}
    journal = Journal(method, parsed, moves)
    solver = Solver(method, parsed, tables, settled.solver.positions, journal).run()
    if stop := solver.stop:
        journal.message("warning" if stop.incomplete else "error", stop.text, stop.quantity)
    else:
        for key in sorted(parsed.keys() - solver.values.keys()):
            if method.quantities[key].type != "structure":
                journal.message("note", _("this calculation does not use it"), method.quantities[key])
    refused = {message.key for message in refusals}
    messages = (*refusals, *(message for message in journal.messages if message.key not in refused))
    if stop:
        messages = _with_stop_marked(messages, stop, journal.steps[-1].key)
    sheet = Sheet(
        method=method.key,
        title=method.title,
        family=method.family,
        status=_status(solver, messages),
        as_printed=solver.as_printed,
        inputs={key: solver.values.get(key, value) for key, value in parsed.items()},
        values=solver.values,
        quantities=journal.quantities,
        steps=tuple(step for step in journal.steps if step.lines),
        messages=messages,
        results=tuple(quantity.key for quantity in method.results if quantity.key in solver.values),
        documents=tuple((key, DOCUMENTS[key]) for key in journal.documents),
        errata=journal.errata,
    )
    for key in journal.held:
        # The recommendation is where the choice would come to rest, not where its trials start.
        freed = settle(method, {other: value for other, value in parsed.items() if other != key}, tables)
        sheet.value_lines()[key].recommended = freed.solver.values.get(key)
    return sheet


def parse_inputs(method: Method, inputs: Mapping[str, Any], lang: str = "ru") -> tuple[dict[str, Any], list[Message]]:
    """The inputs that can be used, in their keys' units, and a message for each that cannot."""
    parsed: dict[str, Any] = {}
    refusals: list[Message] = []
    for key, raw in inputs.items():
        quantity = method.quantities.get(key)
        if quantity is None:
            refusals.append(Message("error", _unknown_key(method, str(key)), quoted(key)))
        elif not is_blank(raw):
            try:
                parsed[key] = parse_value(quantity, raw, lang)
            except InputError as error:
                refusals.append(Message("error", error.text, key, quantity.name))
    return parsed, refusals


def _unknown_key(method: Method, key: str) -> Text:
    known = {name.lower(): name for name in method.quantities}
    if close := get_close_matches(key[:40].lower(), known, n=1, cutoff=0.5):
        return _("This method has no key “{key}”. Did you mean “{close}”?", key=quoted(key), close=known[close[0]])
    return _("This method has no key “{key}”.", key=quoted(key))


def _with_stop_marked(messages: tuple[Message, ...], stop: Stop, step: str) -> tuple[Message, ...]:
    key = stop.quantity.key if stop.quantity else ""
    last = next(message for message in reversed(messages) if message.key == key)
    return tuple(replace(message, stops=True, step=step) if message is last else message for message in messages)


def _status(solver: Solver, messages: tuple[Message, ...]) -> Status:
    if any(message.level == "error" for message in messages):
        return "error"
    if solver.stop:
        return "incomplete"
    return "fail" if solver.failed else "pass"
