"""The designations of a project's drawings, derived from that of its note."""

import re

from calculators.engine.text import _, translate
from calculators.methods.parts.numbers import REDUCER, Number, item_numbers

__all__ = ["REDUCER", "Number", "assembly_designation", "designation", "item_numbers"]

_NOTE_CODE = re.compile(r"[\s.\-–—_]*(?<![^\W\d_])(?:Р?П[З3]|РР|R?PZ|EN)\.?$", re.IGNORECASE)
_ZEROS = re.compile(r"(?:(?:^|(?<=[.\s-]))0{2,4}(?:\.|$))+$")
_ASSEMBLY_CODE = _("AD")


def designation(note: str, number: Number) -> str:
    """The number takes the place of the zeros that end the note's designation, or else follows it."""
    code = _NOTE_CODE.sub("", note).strip()
    zeros = _ZEROS.search(code)
    stem = code[: zeros.start()] if zeros else code
    widths = [len(group) for group in zeros.group().rstrip(".").split(".")] if zeros else []
    unit, subunit, part = number
    if len(widths) >= 3:
        groups = [0] * (len(widths) - 3) + [unit, subunit, part]
    elif widths and widths[-1] >= 3:
        groups = [unit, 100 * subunit + part] if len(widths) == 2 else [100 * (unit + subunit) + part]
    else:
        groups, widths = list(number), [2, 2, 2]
        stem += "" if zeros or not stem else " "
    return stem + ".".join(f"{group:0{width}}" for group, width in zip(groups, widths, strict=True))


def assembly_designation(note: str, lang: str, number: Number = REDUCER) -> str:
    """Of an assembly drawing. Its parts list has the same without the letters."""
    return f"{designation(note, number)} {translate(_ASSEMBLY_CODE, lang)}"
