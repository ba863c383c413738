"""What a run has learnt from the calculations that it includes.

Steps are pure. So if the author changes only the choices for a part, and all that the steps read of that part is as it
was, they would do just the same again, and their earlier work stands.
"""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

from calculators.engine.method import Method
from calculators.engine.sheet import Sheet
from calculators.engine.solver import Solver

_ABSENT = object()


@dataclass
class Seen:
    """What has been read of a mapping."""

    items: dict[str, Any] = field(default_factory=dict)
    keys: tuple[str, ...] | None = None

    def is_true_of(self, data: Mapping[str, Any]) -> bool:
        same_keys = self.keys is None or self.keys == tuple(data)
        return same_keys and all(data.get(key, _ABSENT) == value for key, value in self.items.items())


class Watched(Mapping[str, Any]):
    def __init__(self, data: Mapping[str, Any], seen: Seen) -> None:
        self._data, self._seen = data, seen

    def __getitem__(self, key: str) -> Any:
        self._seen.items[key] = self._data.get(key, _ABSENT)
        return self._data[key]

    def __iter__(self) -> Iterator[str]:
        self._seen.keys = tuple(self._data)
        return iter(self._data)

    def __len__(self) -> int:
        return len(tuple(iter(self)))


@dataclass
class Trace:
    """Its functions take a solver that holds the new inputs."""

    method: Method
    trials: dict[Any, Any] = field(default_factory=dict)
    """Each has ``stands(solver)``. One is kept for each part tried, however often it was asked for."""
    parts: dict[int, Callable[[Solver], Sheet | None]] = field(default_factory=dict)
    """By its position in the sheet's parts: the new part, or None if the sheet above would speak of it otherwise."""

    def stands(self, s: Solver) -> bool:
        with tracing(None):
            return all(each.stands(s) for each in self.trials.values())

    def renewed(self, parts: tuple[Sheet, ...], s: Solver) -> tuple[Sheet, ...] | None:
        if not self.stands(s):
            return None
        with tracing(None):
            new = [self.parts[at](s) if at in self.parts else part for at, part in enumerate(parts)]
        return tuple(filter(None, new)) if all(new) else None


_current: ContextVar[Trace | None] = ContextVar("trace", default=None)


@contextmanager
def tracing(trace: Trace | None) -> Iterator[None]:
    token = _current.set(trace)
    try:
        yield
    finally:
        _current.reset(token)
        if trace:  # Its keys would keep every calculation that was tried.
            trace.trials = dict(enumerate(trace.trials.values()))


def trace_for(s: Solver, key: object) -> Trace | None:
    """The trace being kept, if the choices under this key of the inputs are ones that it follows."""
    trace = _current.get()
    return trace if trace and trace.method is s.method and any(each.key == key for each in s.method.apart) else None
