"""Plain data that a sheet carries, made when it is first read: most pages never draw it."""

from collections.abc import Callable, Iterator, Mapping
from copy import copy
from typing import TYPE_CHECKING, Any, NamedTuple

from calculators.engine.recent import Recent

if TYPE_CHECKING:
    from calculators.engine.solver import Solver

Make = Callable[["Solver"], Any]

_made: Recent[Any] = Recent(8)
"""A process keeps many sheets, and a model is half as large as its sheet."""


class _Maker(NamedTuple):
    solver: "Solver"
    whole: Make
    preview: Make


class Attachments(Mapping[str, Any]):
    def __init__(self) -> None:
        self._makers: dict[str, _Maker] = {}
        self._identity = object()

    def add(self, name: str, solver: "Solver", whole: Make, preview: Make) -> None:
        self._makers[name] = _Maker(solver, whole, preview)

    def with_inputs(self, inputs: Mapping[str, Any]) -> "Attachments":
        """To be made anew, for a run that would differ only in its parts."""
        other = Attachments()
        for name, (earlier, *makes) in self._makers.items():
            solver = copy(earlier)
            solver.inputs = inputs
            other.add(name, solver, *makes)
        return other

    def __getitem__(self, name: str) -> Any:
        return self._kept(self._makers[name].whole, self._makers[name].solver)

    def preview(self, name: str) -> Any:
        """As much of it as a page draws while its author types. It is never stored."""
        return self._kept(self._makers[name].preview, self._makers[name].solver)

    def _kept(self, make: Make, solver: "Solver") -> Any:
        return _made.kept((self._identity, make), lambda: make(solver))

    def __contains__(self, name: object) -> bool:
        return name in self._makers

    def __iter__(self) -> Iterator[str]:
        return iter(self._makers)

    def __len__(self) -> int:
        return len(self._makers)

    def __repr__(self) -> str:
        """The cache of documents tells sheets apart by this, in any process."""
        return repr(dict(self))

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy, or another process, gets the data itself."""
        return dict, (dict(self),)
