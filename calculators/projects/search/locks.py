"""Which of a design's values stay as they are during a search."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

from calculators.engine import Method, Sheet, Text, _
from calculators.engine.quantities import MODES, SUGGESTED
from calculators.engine.search import space_of

MATERIALS = "materials"
_ALWAYS_KEPT = {quantity.key for quantity in (*MODES, SUGGESTED)}


@dataclass(frozen=True)
class Lock:
    name: str
    label: Text
    keys: Sequence[str]
    varied: bool
    """The search goes through it. Otherwise it is a value that the author set for the present design."""
    usually_kept: bool = False


def locks_of(method: Method, sheet: Sheet) -> list[Lock]:
    """Inputs that are in no lock, the initial data and the conditions of service, always stay."""
    space, lines = space_of(method), sheet.value_lines()
    locks = [Lock(MATERIALS, _("Materials"), space.materials.keys, True)] if space.materials.sets else []
    varied = [vary.quantity.key for vary in space.choices]
    suggested = sheet.inputs.get(SUGGESTED.key, ())
    locks += [Lock(key, method.quantities[key].name, [key], True) for key in varied if key not in suggested]
    follows = {quantity.key for quantity in space.follows}
    after_material = after_size = False
    for key in dict.fromkeys((*lines, *sheet.inputs)):
        after_material, after_size = after_material or key in space.keys, after_size or key in varied
        if key in space.keys or key not in sheet.inputs or key in _ALWAYS_KEPT:
            continue
        line = lines.get(key)
        read = line and line.kind == "lookup" and after_material
        sized = line and line.kind == "choice" and line.formula and after_size
        # Of a line that the sheet did not reach there is no telling, so it stays until it is unticked.
        if key in follows or read or sized or line is None:
            unknown = line is None and key not in follows
            locks.append(Lock(key, method.quantities[key].name, [key], False, usually_kept=unknown))
    return locks


def held_inputs(method: Method, sheet: Sheet, kept: Collection[str], assigned: Collection[str]) -> dict[str, Any]:
    """What the search may not change. A kept recommendation is held at its present value."""
    inputs, materials = dict(sheet.inputs), space_of(method).materials
    # The other details follow from the material, but a set would bring a hardness of its own.
    held = {key for each in materials.sets for key in each}
    for lock in locks_of(method, sheet):
        for key in lock.keys:
            if lock.name not in kept and key not in assigned:
                inputs.pop(key, None)
            elif key in sheet.values and (key in held or key == lock.name):
                inputs[key] = sheet.values[key]
    return inputs
