"""Records whose fields are worked out when they are first read."""

from collections.abc import Callable
from dataclasses import fields
from typing import TYPE_CHECKING, Any, Self


class Deferrable:
    """A base for a dataclass with slots. A copy, a comparison or a pickle reads every field, and so has them all."""

    __slots__ = ("_make",)
    _make: Callable[[], Any] | None

    @classmethod
    def deferred(cls, make: Callable[[], Self], **known: Any) -> Self:
        """Stands for what ``make`` gives, which is not called while only the ``known`` fields are read."""
        record = object.__new__(cls)
        for name, value in {**known, "_make": make}.items():
            setattr(record, name, value)
        return record

    @property
    def is_deferred(self) -> bool:
        return getattr(self, "_make", None) is not None

    def _unknown(self, name: str) -> Any:
        if name != "_make" and (make := getattr(self, "_make", None)):
            made = make()  # Two threads may both get here, and then set the same values.
            for field in fields(made):
                setattr(self, field.name, getattr(made, field.name))
            self._make = None
        return object.__getattribute__(self, name)

    if not TYPE_CHECKING:  # or any name would pass for a field
        __getattr__ = _unknown
