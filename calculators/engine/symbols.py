"""Symbols as methods write them: ``a_w``, ``K_{Hβ}``, ``[σ_H]_1``, ``d_{a1}``."""

import re
from functools import lru_cache
from typing import NamedTuple

_PART = re.compile(r"([^_]*)(?:_(?:\{([^}]*)\}|(.)))?")


class SymbolPart(NamedTuple):
    base: str
    subscript: str


@lru_cache(maxsize=4096)
def parse_symbol(symbol: str) -> tuple[SymbolPart, ...]:
    """Split a symbol into runs with their subscripts: ``[σ_H]_1`` is ``[σ`` with H, then ``]`` with 1."""
    parts = (SymbolPart(base, braced or single) for base, braced, single in _PART.findall(symbol))
    return tuple(part for part in parts if part.base or part.subscript)


def plain_symbol(symbol: str) -> str:
    """The symbol for media with no subscripts."""
    return "".join(f"{base}_{index}" if index else base for base, index in parse_symbol(symbol))
