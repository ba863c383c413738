"""Every methodology, by its public key. A family's package lists its ``METHODS`` and ``ERRATA``."""

from functools import cache
from importlib import import_module

from calculators.engine import Erratum, Method

GROUPS = ("drive", "gears", "worms", "belts", "chains", "elements", "studies")


@cache
def methods_by_group() -> dict[str, tuple[Method, ...]]:
    return {group: tuple(import_module(f"{__name__}.{group}").METHODS) for group in GROUPS}


@cache
def all_methods() -> dict[str, Method]:
    return {method.key: method for methods in methods_by_group().values() for method in methods}


def method_of(key: str) -> Method:
    """Also one that is only ever a part of another calculation."""
    method: Method = import_module(f"{__name__}.reducer.method").REDUCER if key == "reducer" else all_methods()[key]
    return method


@cache
def errata() -> dict[str, tuple[Erratum, ...]]:
    """All the known mistakes of the sources, by group, slips in worked examples included."""
    return {group: found for group in GROUPS if (found := tuple(import_module(f"{__name__}.{group}").ERRATA))}
