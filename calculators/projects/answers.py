"""Hand-calculated results: a file keys them by address, and a project by its calculations' scopes."""

from collections.abc import Mapping
from typing import Any

from calculators.engine.sheet import address
from calculators.projects.wizard.drafts import scope_of


def by_path(answers: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    grouped: dict[str, dict[str, Any]] = {}
    for line, answer in answers.items():
        path, _slash, key = line.rpartition("/")
        grouped.setdefault(path, {})[key] = answer
    return grouped


def by_scope(answers: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    return {scope_of(path): own for path, own in by_path(answers).items()}


def by_address(scopes: Mapping[str, Mapping[str, Any]]) -> dict[str, Any]:
    return {
        address(scope.partition(":")[2], key): answer for scope, own in scopes.items() for key, answer in own.items()
    }
