"""Values that “Design everything” wrote into a drive's inputs up to release 1.0.1.

They stay, so that the project keeps its numbers. But they are not its author's, and designing anew lets them go.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calculators.engine import Method, Sheet
from calculators.engine.nesting import Place, inputs_at, with_inputs_at
from calculators.engine.sheet import Line, ValueLine

SCOPE = "automatic"
"""Where in ``Project.remembered`` their marks are."""

Marks = Mapping[str, list[Any]]
"""By ``u_2``, or ``2/K_T`` within a stage: the value that was put in, and the author's before it or None."""


def let_go(method: Method, inputs: Mapping[str, Any], marks: Marks) -> dict[str, Any]:
    """Flat inputs with every value that was put in, and has not been changed since, taken back."""
    flat = method.spread(inputs)
    for address, (value, earlier) in marks.items():
        stage, _slash, key = address.rpartition("/")
        place: Place = ("stages", int(stage) - 1, "inputs") if stage else ()
        if (own := inputs_at(flat, place)) and own.get(key) == value:
            kept = {name: each for name, each in {**own, key: earlier}.items() if each is not None}
            flat = with_inputs_at(flat, place, kept)
    return flat


def as_recommended(sheet: Sheet, marks: Marks, prefix: str = "") -> Sheet:
    """A copy in which those values read as recommendations."""
    keys = {key for key, value in sheet.values.items() if marks.get(prefix + key, [None])[0] == value}
    misfits = [line.misfit for key, line in sheet.value_lines().items() if key in keys and line.misfit]

    def disowned(line: Line) -> Line:
        if isinstance(line, ValueLine) and line.key in keys:
            return replace(line, authored=False, recommended=line.value, misfit=None, rounding="", formula=None)
        return line

    return replace(
        sheet,
        steps=tuple(replace(step, lines=tuple(map(disowned, step.lines))) for step in sheet.steps),
        messages=tuple(message for message in sheet.messages if message.text not in misfits),
        parts=tuple(as_recommended(part, marks, f"{prefix}{part.name}/") for part in sheet.parts),
    )
