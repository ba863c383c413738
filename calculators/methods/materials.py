"""Materials as a title block names them, with their standards."""

from typing import NamedTuple

from calculators.engine import Designation, Text, _


class Material(NamedTuple):
    name: Text | None
    density: float = 7.85
    """g/cm³."""


def steel(grade: str) -> Material:
    standard = "1050-2013" if grade.isdigit() else "4543-2016"
    return Material(_("Steel {grade} GOST {standard}", grade=Designation(grade), standard=standard))


def cast(grade: str) -> Material:
    """Grey iron, or the bronze or brass of a worm wheel."""
    if grade.startswith("SCh"):
        standard, density = "1412-85", 7.2
    else:
        standard, density = (
            ("613-79", 8.8) if grade.startswith("BrO") else ("493-79", 7.6) if grade[0] == "B" else ("17711-93", 8.5)
        )
    return Material(_("{grade} GOST {standard}", grade=Designation(grade), standard=standard), density)
