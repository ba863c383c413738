"""Plain data that a sheet carries, made when it is first read: most pages never draw it."""

from collections.abc import Callable, Iterator, Mapping
from copy import copy
from typing import TYPE_CHECKING, Any

from calculators.engine.recent import Recent

if TYPE_CHECKING:
    from calculators.engine.solver import Solver

_made: Recent[Any] = Recent(8)
"""A process keeps many sheets, and a model is half as large as its sheet."""


class Attachments(Mapping[str, Any]):
    def __init__(self) -> None:
        self._makers: dict[str, tuple[Callable[[Solver], Any], Solver]] = {}
        self._identity = object()

    def add(self, name: str, make: Callable[["Solver"], Any], solver: "Solver") -> None:
        self._makers[name] = make, solver

    def with_inputs(self, inputs: Mapping[str, Any]) -> "Attachments":
        """To be made anew, for a run that would differ only in its parts."""
        other = Attachments()
        for name, (make, earlier) in self._makers.items():
            solver = copy(earlier)
            solver.inputs = inputs
            other.add(name, make, solver)
        return other

    def __getitem__(self, name: str) -> Any:
        make, solver = self._makers[name]
        if (data := _made.get((self._identity, name))) is None:
            _made.put((self._identity, name), data := make(solver))
        return data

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
