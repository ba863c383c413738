"""Mistakes in the guide to enclosed worm drives."""

from calculators.engine import Erratum, _
from calculators.methods.worms.errata.places import in_table

W20 = Erratum(
    "W20",
    "formula",
    "worm-guide",
    in_table("1.2"),
    _("The allowable bending stress is always that for a one-way load, $[σ_0]′_F$."),
    _("A reversing drive takes the lower stress $[σ_{−1}]′_F$."),
    _("The example's drive reverses, and table 1.4 has a column for that: 51 MPa in place of 71."),
)
W21 = Erratum(
    "W21",
    "formula",
    "worm-guide",
    in_table("1.2"),
    _("The life factor in bending may fall to 0.43."),
    _("The lower limit is 0.54."),
    _("The guide's limit of 0.67 in contact stands for 25·10⁷ cycles, which gives 0.54 in bending."),
)
W23 = Erratum(
    "W23",
    "table",
    "worm-guide",
    in_table("1.9"),
    _("Ra40 has 580, and Ra20 has 34."),
    _("580 is read as 480, and 34 belongs to Ra40 only."),
    _("The first stands between 450 and 500; the other decades have no such member of Ra20."),
)

GUIDE_ERRATA = (
    W20,
    W21,
    Erratum(
        "W22",
        "table",
        "worm-guide",
        _("Tables 1.6 and 1.7"),
        _("The centre distance of 315 mm is missing, and the module 12.5 mm has $q$ = 16 twice."),
        _("315 mm is added, and the first 16 is read as 12.5."),
        _("Table 5.7 of the manual has 315 mm in the first row, and every other module has $q$ = 12.5."),
    ),
    W23,
    Erratum(
        "W24",
        "table",
        "worm-guide",
        in_table("1.16"),
        _("At 0.25 m/s the friction angle starts at 3°34′."),
        _("It starts at 3°43′."),
        _("That is the arctangent of 0.065, as the next row shows."),
    ),
    Erratum(
        "W25",
        "slip",
        "worm-guide",
        in_table("1.8"),
        _("The worm's root diameter is 60.5 mm."),
        _("It is 50.5 mm."),
        _("62.5 − 2.4·5 is 50.5."),
    ),
    Erratum(
        "W26",
        "slip",
        "worm-guide",
        in_table("1.17"),
        _("The wheel's tangential force is 1543 N, the radial force 562 N and the normal force 1663 N."),
        _("They are 3086, 1123 and 3326 N."),
        _("2·385750 / 250 is 3086; the factor 2 is dropped."),
    ),
    Erratum(
        "W27",
        "slip",
        "worm-guide",
        in_table("1.10"),
        _("The contact stress is given as both 134.3 and 162.4 MPa."),
        _("It is 162.0 MPa, an overload of 1.64 %."),
        _("134.3 follows from none of the numbers shown."),
    ),
    Erratum(
        "W28",
        "slip",
        "worm-guide",
        in_table("1.18"),
        _("The oil is at 83.9 °C."),
        _("It is at 86.0 °C."),
        _("The efficiency is rounded from 0.8657 to 0.87 before it is subtracted from one."),
    ),
    Erratum(
        "W29",
        "slip",
        "worm-guide",
        in_table("2.1"),
        _("The circle of holes is 156.75 mm, and their diameter “241375”."),
        _("They are 145.75 and 27.9 mm. The example keeps 156 and 40 mm as the author's choices."),
        _("The tip diameter of 267.5 mm is put in where the formulas have the root diameter, 245.5 mm."),
    ),
)
