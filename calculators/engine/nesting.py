"""Where the author's choices for an included calculation sit in the inputs of the one that includes it."""

from collections.abc import Mapping
from typing import Any

Place = tuple[str | int, ...]
"""Keys and row indices, from 0: ``("reducer",)``, or ``("stages", 1, "inputs")`` for the second stage."""


def inputs_at(inputs: Any, place: Place) -> Mapping[str, Any] | None:
    """None if the author has nothing there, not even an empty object."""
    for key in place:
        if isinstance(key, int):
            inputs = inputs[key] if isinstance(inputs, list | tuple) and key < len(inputs) else None
        else:
            inputs = inputs.get(key) if isinstance(inputs, Mapping) else None
    return inputs if isinstance(inputs, Mapping) else None


def with_inputs_at(inputs: Any, place: Place, own: Mapping[str, Any]) -> Any:
    """A copy with ``own`` in its place. The rows on the way must exist; objects are made as needed."""
    if not place:
        return dict(own)
    key, rest = place[0], place[1:]
    if isinstance(key, int):
        return type(inputs)(with_inputs_at(row, rest, own) if at == key else row for at, row in enumerate(inputs))
    outer = inputs if isinstance(inputs, Mapping) else {}
    return {**outer, key: with_inputs_at(outer.get(key), rest, own)}
