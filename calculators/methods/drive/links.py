"""What a stage's own calculation takes from the drive."""

from collections.abc import Mapping
from typing import Any

from calculators.engine import Tables, calculate
from calculators.methods import all_methods

_SERVICE = ("L_h", "reversing", "K_P")
_accepted: dict[str, frozenset[str]] = {}


def accepted_keys(method_key: str, tables: Tables) -> frozenset[str]:
    """The givens and choices that a method's sheet has."""
    if method_key not in _accepted:
        method = all_methods()[method_key]
        sheet = calculate(method, method.example, tables)
        keys = frozenset(key for key, line in sheet.value_lines().items() if line.kind in ("given", "choice"))
        if not sheet.is_complete:
            return keys
        _accepted[method_key] = keys
    return _accepted[method_key]


def handed_down(values: Mapping[str, Any], number: int, method_key: str, tables: Tables) -> dict[str, Any]:
    """The inputs that the drive fixes for a stage: its ratio, its shafts' data, the service and ``as_printed``."""
    driving, driven = number - 1, number
    offered = {
        "u": values[f"u_{number}"],
        "P1": values[f"P_{driving}"],
        "T1": values[f"T_{driving}"],
        "n1": values[f"n_{driving}"],
        "T2": values[f"T_{driven}"],
        "n2": values[f"n_{driven}"],
    } | {key: values[key] for key in _SERVICE if key in values}
    accepted = accepted_keys(method_key, tables)
    mode = {"as_printed": True} if values.get("as_printed") else {}
    return {key: value for key, value in offered.items() if key in accepted} | mode
