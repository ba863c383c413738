"""What a save must know of a part before its project is calculated anew.

The last save leaves it with the project. Otherwise a worker that had not seen the project lately would calculate the
whole tree twice: as it was, to find the part, and as it becomes.
"""

import hashlib
import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from calculators.engine import Sheet
from calculators.engine.nesting import Place
from calculators.fingerprint import build_fingerprint
from calculators.projects.models import Project

SCOPE = "outline"
"""Where in ``Project.remembered`` it is."""


class Outline(NamedTuple):
    method: str
    place: Place
    """Where the author's choices for the part are in the project's inputs."""
    locked: tuple[str, ...]


def outline_of(whole: Sheet, path: str) -> Outline | None:
    """None if the calculation does not reach the part."""
    sheet, place = whole, Place()
    for name in path.split("/"):
        if (part := next((part for part in sheet.parts if part.name == name), None)) is None:
            return None
        sheet, place = part, (*place, *part.place)
    return Outline(sheet.method, place, tuple(dict.fromkeys((*sheet.handed, *sheet.reserved))))


def memo(whole: Sheet, path: str, inputs: Mapping[str, Any]) -> dict[str, Any]:
    outline = outline_of(whole, path)
    return {_mark(inputs, path): outline} if outline else {}


def recalled(project: Project, path: str) -> Outline | None:
    found = project.remembered.get(SCOPE, {}).get(_mark(project.inputs, path))
    return Outline(found[0], tuple(found[1]), tuple(found[2])) if found else None


def _mark(inputs: Mapping[str, Any], path: str) -> str:
    """A memo holds only for the inputs and the build that it was made with."""
    return hashlib.sha256(json.dumps([build_fingerprint(), path, inputs], sort_keys=True).encode()).hexdigest()[:16]
