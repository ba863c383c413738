"""From a method, inputs and tables to a sheet."""

import json
from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple

from calculators.engine.attachments import Attachments
from calculators.engine.design import Settled, settle
from calculators.engine.doubts import doubts
from calculators.engine.inputs import parse_inputs, without_nested
from calculators.engine.journal import Journal
from calculators.engine.method import Method
from calculators.engine.nesting import inputs_at, with_inputs_at
from calculators.engine.quantities import SUGGESTED
from calculators.engine.recent import Recent
from calculators.engine.sheet import Message, Sheet, Status
from calculators.engine.solver import Solver, Stop
from calculators.engine.sources import DOCUMENTS
from calculators.engine.tables import Tables
from calculators.engine.text import _
from calculators.engine.traces import Trace, tracing

__all__ = ["Calculation", "calculate", "forget_included", "included", "parse_inputs"]

WORST_FIRST: tuple[Status, ...] = ("error", "incomplete", "fail", "pass")
_KEPT_CALCULATIONS = 256
_KEPT_RUNS = 20


def calculate(method: Method, inputs: Mapping[str, Any], tables: Tables, lang: str = "ru") -> Sheet:
    """A pure function. ``inputs`` may be typed text; ``lang`` only decides whether ``1,450`` is ambiguous.

    A refused input makes the status ``error``, but the steps still run without it, so a form keeps its fields.
    """
    return Calculation(method, inputs, tables, lang).sheet


class _Written(NamedTuple):
    sheet: Sheet
    trace: Trace
    attachments: Attachments


@dataclass
class _Run:
    """The steps' work, which calculations share if they differ only in the choices for ``Method.apart``."""

    settled: Settled
    trace: Trace
    written: _Written | None = None


_runs: defaultdict[Method, Recent[_Run]] = defaultdict(lambda: Recent(_KEPT_RUNS))
"""By method, since the runs of a drive and of its reducer hold the same sheets."""


class Calculation:
    """One node of the tree, settled. Its results cost little; its sheet is written only when asked for."""

    def __init__(
        self, method: Method, inputs: Mapping[str, Any], tables: Tables, lang: str = "ru", handed: tuple[str, ...] = ()
    ) -> None:
        self.method, self._tables, self._lang, self.handed = method, tables, lang, handed
        self._typed = method.spread(inputs)
        self.inputs: Mapping[str, Any]
        self.inputs, self._refusals = parse_inputs(method, self._typed, lang)
        self._sheet: Sheet | None = None
        self._run = self._settle()
        solver = self._run.settled.solver
        self.values: Mapping[str, Any] = solver.values
        self.failed = frozenset(check.key for check in solver.failed)
        self.unheeded = frozenset(check.key for check in solver.unheeded)
        self.stop = solver.stop
        self.is_complete = not self._refusals and solver.stop is None
        self.passes = self.is_complete and not solver.failed and not solver.unsound

    @property
    def sheet(self) -> Sheet:
        # Not a cached_property: in Python 3.11 its lock would make every thread wait for the longest sheet.
        self._sheet = self._sheet or self._renewed() or self._write()
        return self._sheet

    def _settle(self) -> _Run:
        key = self._run_key()
        run = _runs[self.method].get(key) if key else None
        if run is None or not run.trace.stands(self._asker):
            with tracing(trace := Trace(self.method)):
                run = _Run(settle(self.method, self.inputs, self._tables, self._lang), trace)
            if key:
                _runs[self.method].put(key, run)
        return run

    def _run_key(self) -> Hashable:
        """None where no other calculation would share the run."""
        filled = {part.key: True for part in self.method.apart if self.inputs.get(part.key)}
        if self._refusals or not filled:
            return None
        return repr(self._typed | filled), _Same(self._tables), self._lang, self.handed

    @property
    def _asker(self) -> Solver:
        return Solver(self.method, self.inputs, self._tables, lang=self._lang)

    def _renewed(self) -> Sheet | None:
        """The run's earlier sheet with the present parts, if its own lines would be the same."""
        written = self._run.written
        parts = written and written.trace.renewed(written.sheet.parts, self._asker)
        if written is None or parts is None:
            return None
        inputs, attachments = self._inputs_as_used(written.sheet.values, parts), written.attachments
        return replace(written.sheet, parts=parts, inputs=inputs, attachments=attachments.with_inputs(self.inputs))

    def _write(self) -> Sheet:
        with tracing(trace := Trace(self.method)):
            sheet, attachments = self._run_with_journal()
        self._run.written = _Written(sheet, trace, attachments)
        return sheet

    def _run_with_journal(self) -> tuple[Sheet, Attachments]:
        method, parsed, settled = self.method, self.inputs, self._run.settled
        moves = {key: tuple(method.name_of(each) for each in causes if each) for key, causes in settled.reasons.items()}
        journal = Journal(method, parsed, moves, self.handed)
        solver = Solver(method, parsed, self._tables, settled.solver.positions, journal, self._lang).run()
        solver.journal = None  # An attachment keeps the solver; in a cycle, a dropped sheet would wait to be collected.
        messages = self._messages(solver, journal)
        statuses = {_status(solver, messages), *(part.status for part in journal.parts)}
        sheet = Sheet(
            method=method.key,
            title=method.title,
            family=method.family,
            status=next(status for status in WORST_FIRST if status in statuses),
            as_printed=solver.as_printed,
            inputs=self._inputs_as_used(solver.values, journal.parts),
            values=solver.values,
            quantities=journal.quantities,
            steps=tuple(step for step in journal.steps if step.lines),
            messages=messages,
            results=tuple(quantity.key for quantity in method.results if quantity.key in solver.values),
            documents=tuple((key, DOCUMENTS[key]) for key in journal.documents),
            errata=journal.errata,
            parts=tuple(journal.parts),
            asides=tuple(journal.asides),
            handed=self.handed,
            attachments=journal.attachments,
        )
        for key in journal.held:
            # The recommendation is where the choice would come to rest, not where its trials start.
            others = {other: value for other, value in parsed.items() if other != key}
            sheet.value_lines()[key].recommended = settle(method, others, self._tables).solver.values.get(key)
        return sheet, journal.attachments

    def _messages(self, solver: Solver, journal: Journal) -> tuple[Message, ...]:
        if stop := solver.stop:
            journal.message("warning" if stop.incomplete else "error", stop.text, stop.quantity, stop.cell)
        else:
            used = {*solver.values, *(part.place[0] for part in journal.parts), SUGGESTED.key}
            for key in sorted(self.inputs.keys() - used):
                if self.inputs[key] != {} and key not in self.handed:
                    journal.message("note", _("this calculation does not use it"), self.method.quantities[key])
        refused = {message.key for message in self._refusals}
        own = {key: value for key, value in self.inputs.items() if key not in self.handed}
        questions = doubts(self.method, self._typed, own)
        messages = (*self._refusals, *questions, *(each for each in journal.messages if each.key not in refused))
        return _with_stop_marked(messages, stop, journal.steps[-1].key) if stop else messages

    def _inputs_as_used(self, values: Mapping[str, Any], parts: Sequence[Sheet]) -> dict[str, Any]:
        """In the keys' units, at every depth. What no included calculation has read is left out."""
        known, nesting = self.method.quantities, ("structure", "table")
        inputs = {
            key: without_nested(known[key], value) if known[key].type in nesting and key not in self.handed else value
            for key, value in self.inputs.items()
        }
        for key in inputs.keys() & values.keys():
            value = values[key]
            is_table = known[key].type == "table"
            inputs[key] = tuple(a | b for a, b in zip(inputs[key], value, strict=True)) if is_table else value
        for part in parts:
            if inputs_at(inputs, part.place) is not None or part.own_inputs:
                inputs = with_inputs_at(inputs, part.place, part.own_inputs)
        return {
            key: tuple(each) if isinstance(each, list) else each for key, each in self.method.gather(inputs).items()
        }


@dataclass(frozen=True)
class _Same:
    """Compares tables by identity, and keeps them alive so that their id is not used again."""

    tables: Tables

    def __hash__(self) -> int:
        return id(self.tables)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.tables is self.tables


def included(
    method: Method, inputs: Mapping[str, Any], tables: Tables, lang: str, handed: tuple[str, ...]
) -> Calculation:
    """A calculation is pure, so one whose inputs have not changed is taken from memory. Never change the result."""
    return _remembered(method, json.dumps(inputs, default=str), _Same(tables), lang, handed)


def forget_included() -> None:
    _remembered.cache_clear()
    _runs.clear()


@lru_cache(maxsize=_KEPT_CALCULATIONS)
def _remembered(method: Method, inputs: str, same: _Same, lang: str, handed: tuple[str, ...]) -> Calculation:
    return Calculation(method, json.loads(inputs), same.tables, lang, handed)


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
