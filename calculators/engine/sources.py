"""Where a line comes from: the documents, a place in one, and the mistakes found there."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from calculators.engine.text import Text, _

DOCUMENTS: dict[str, Text] = {
    "manual": _(
        "Borisov A. L., Pashkevich A. V., Rubets S. G. et al. Machine Elements and Fundamentals of Design. "
        "Calculation of Mechanical Transmissions. Gorki: BSAA, 2021 (in Russian)."
    ),
    "worm-guide": _("Calculation of enclosed worm drives: a study guide (in Russian)."),
    "dstu-guide": _("Calculation of worm and chain drives: a study guide (in Ukrainian)."),
    "wear-paper": _("A paper on the wear and life of a worm drive with an involute worm."),
    "double-rim-paper": _("A paper on the meshing of a double-rim worm drive."),
    "part-practice": _(
        "Usual proportions of machine parts, and the keyways of ISO/R 773, gathered from secondary sources."
    ),
    "drive-practice": _("Course-project practice in drive kinematics, gathered from secondary sources."),
}


@dataclass(frozen=True, slots=True)
class Source:
    document: str
    """A key of ``Sheet.documents``."""
    formula: str = ""
    table: str = ""
    clause: str = ""
    table_id: str = ""
    """The standards table that was read, for a link to its page."""


@dataclass(frozen=True, slots=True)
class Erratum:
    """A mistake in a source, in words that a student can show a lecturer."""

    id: str
    kind: Literal["formula", "table", "slip", "claim", "lost"]
    document: str
    place: Text
    printed: Text
    ruling: Text
    evidence: Text


@lru_cache(maxsize=2048)
def cite(reference: str, document: str) -> Source:
    """Read a method's short reference: ``3.4`` is a formula, ``table 1.8`` a table and ``§3.1`` a clause.

    Another document than the method's own goes first: ``manual: 5.2``.
    """
    other, _colon, place = reference.rpartition(": ")
    document = other or document
    if place.startswith("table "):
        return Source(document, table=place.removeprefix("table "))
    if place.startswith("§"):
        return Source(document, clause=place.removeprefix("§"))
    return Source(document, formula=place)
