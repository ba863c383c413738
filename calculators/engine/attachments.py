"""Plain data that a sheet carries, made when it is first read: most pages never draw it."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any


class Attachments(Mapping[str, Any]):
    def __init__(self) -> None:
        self._makers: dict[str, Callable[[], Any]] = {}

    def add(self, name: str, make: Callable[[], Any]) -> None:
        self._makers[name] = cache(make)

    def __getitem__(self, name: str) -> Any:
        return self._makers[name]()

    def __contains__(self, name: object) -> bool:
        return name in self._makers

    def __iter__(self) -> Iterator[str]:
        return iter(self._makers)

    def __len__(self) -> int:
        return len(self._makers)

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy, or another process, gets the data itself."""
        return dict, (dict(self),)
