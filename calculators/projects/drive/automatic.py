"""Tells the values that “Design everything” and “carry back” put into a drive from those that its author set.

The former are let go when the drive is designed anew or its stages change, so they never stand in the way.
"""

from collections.abc import Mapping
from typing import Any

from calculators.engine.nesting import with_inputs_at
from calculators.methods.drive.whole import DRIVE
from calculators.projects.models import Project

SCOPE = "automatic"
"""Where in ``Project.remembered`` the marks are."""

Marks = dict[str, list[Any]]
"""By ``u_2``, or ``2/K_T`` within a stage: the value that was put in, and the author's before it or None."""


def authors_inputs(project: Project) -> dict[str, Any]:
    """Flat inputs with every value that was put in, and has not been changed since, taken back."""
    inputs = DRIVE.spread(DRIVE.begun(project.inputs))
    present = _by_address(inputs)
    for address, (value, earlier) in project.remembered.get(SCOPE, {}).items():
        if present.get(address) != value:
            continue
        stage, _slash, key = address.rpartition("/")
        if stage:
            own = inputs["stages"][int(stage) - 1]["inputs"]
            inputs = with_inputs_at(inputs, ("stages", int(stage) - 1, "inputs"), _with(own, key, earlier))
        else:
            inputs = _with(inputs, key, earlier)
    return inputs


def marks(authors: Mapping[str, Any], result: Mapping[str, Any]) -> Marks:
    before = _by_address(authors)
    return {key: [value, before.get(key)] for key, value in _by_address(result).items() if before.get(key) != value}


def _with(inputs: Mapping[str, Any], key: str, value: Any) -> dict[str, Any]:
    return {name: each for name, each in {**inputs, key: value}.items() if each is not None}


def _by_address(inputs: Mapping[str, Any]) -> dict[str, Any]:
    found = {key: value for key, value in inputs.items() if key != "stages"}
    listed = inputs.get("stages")
    for number, stage in enumerate(listed if isinstance(listed, list) else (), 1):
        if isinstance(stage, dict) and isinstance(stage.get("inputs"), dict):
            found |= {f"{number}/{key}": value for key, value in stage["inputs"].items()}
    return found
