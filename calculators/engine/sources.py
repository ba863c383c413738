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
    "gost-gears": _(
        "GOST 21354-87 in the course form of Dunaev P. F. and Lelikov O. P., Design of Machine Units and Parts, "
        "chapter 2 (in Russian), gathered from secondary sources."
    ),
    "worm-guide": _("Calculation of enclosed worm drives: a study guide (in Russian)."),
    "dstu-guide": _("Calculation of worm and chain drives: a study guide (in Ukrainian)."),
    "wear-paper": _(
        "Analysis of the effect of tooth correction in a drive with an involute worm on its load capacity and life: "
        "a paper (in Ukrainian)."
    ),
    "double-rim-paper": _("A paper on the meshing of a double-rim worm drive."),
    "element-practice": _(
        "Course-project practice in choosing bearings, keys and couplings, gathered from secondary sources."
    ),
    "bearing-guide": _(
        "Chikhacheva O. A., Lukyanov A. S., Dmitrieva L. A. Rolling Bearings. Moscow Polytech, 2023 (in Russian)."
    ),
    "gost-18855": _("GOST 18855-2013. Rolling bearings. Dynamic load rating and rating life."),
    "gost-18854": _("GOST 18854-94. Rolling bearings. Static load rating."),
    "gost-8338": _("GOST 8338-75. Single-row radial ball bearings. Main dimensions."),
    "gost-831": _("GOST 831-75. Single-row angular-contact ball bearings. Types and main dimensions."),
    "gost-27365": _("GOST 27365-87. Single-row tapered roller bearings of increased capacity. Main dimensions."),
    "gost-333": _("GOST 333-79. Single-row tapered roller bearings. Main dimensions."),
    "gost-23360": _("GOST 23360-78. Keyed joints with parallel keys. Dimensions of keys and keyways."),
    "gost-21424": _("GOST 21424-93. Flexible pin-and-bush couplings. Parameters and dimensions."),
    "gost-14084": _("GOST 14084-76. Flexible couplings with a spider. Parameters and dimensions."),
    "gost-20742": _("GOST 20742-93. Chain couplings. Parameters and dimensions."),
    "gost-50895": _("GOST R 50895-96. Gear couplings. Specifications."),
    "gost-12080": _("GOST 12080-66. Cylindrical shaft ends. Main dimensions."),
    "gost-3325": _(
        "GOST 3325-85. Rolling bearings. Tolerance fields and requirements for the seats of shafts and housings."
    ),
    "iso-286": _(
        "ISO 286-1. ISO code system for tolerances on linear sizes. Basis of tolerances, deviations and fits."
    ),
    "gost-8752": _("GOST 8752-79. Reinforced rubber lip seals for shafts. Specifications."),
    "gost-19523": _("GOST 19523-81. Three-phase squirrel-cage induction motors of series 4A."),
    "shaft-practice": _(
        "Course-project practice in checking shafts, after S. A. Chernavsky et al. (1988), from secondary sources."
    ),
    "part-practice": _(
        "Usual proportions of machine parts, and the keyways of ISO/R 773, gathered from secondary sources."
    ),
    "flat-belt-practice": _(
        "Course-project practice in flat belt drives, after S. A. Chernavsky (1988), gathered from secondary sources."
    ),
    "reducer-practice": _("Course-project practice in the design of reducers, gathered from secondary sources."),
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
