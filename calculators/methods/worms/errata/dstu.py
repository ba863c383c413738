"""Mistakes in the worm chapters of the Ukrainian guide."""

from calculators.engine import Erratum, _
from calculators.methods.worms.errata.places import in_formula, in_table

W30 = Erratum(
    "W30",
    "table",
    "dstu-guide",
    in_table("2.1"),
    _("The table is cited throughout §2, but is absent from the copy that was used."),
    _(
        "Materials and basic allowable stresses are taken from the manual's §5.2. The allowable peak stresses, except"
        " that of bronze in bending, are assumed."
    ),
    _("The manual's formulas have the structure that §1.5 describes, and the same wear factors."),
)
W33 = Erratum(
    "W33",
    "table",
    "dstu-guide",
    in_table("2.4"),
    _("At a shift of −0.5 the thread's length starts with 18. The largest diameter adds 2, 1 and 1.5 modules."),
    _("It starts with 8. For 1, 2 and 4 starts the diameter adds 2, 1.5 and 1 modules."),
    _(
        "The neighbouring rows have 10.5 and 11, and four starts have 9.5. The diameters are as in the manual's "
        "(5.31)–(5.33)."
    ),
)
W35 = Erratum(
    "W35",
    "formula",
    "dstu-guide",
    in_formula("2.19"),
    _("The peak bending stress is compared with the allowable contact stress."),
    _("It is compared with the allowable peak bending stress."),
    _("The lines under the formula name both allowable stresses."),
)

DSTU_ERRATA = (
    W30,
    Erratum(
        "W31",
        "table",
        "dstu-guide",
        in_table("2.2"),
        _("Three modules, four shifts, three numbers of teeth and three ratios do not fit their cells."),
        _(
            "The table's page shows each correction. The shift is always calculated; for 225 mm and 61 teeth it is "
            "−1.036, beyond the limit."
        ),
        _("In every other cell the shift agrees with the centre distance, module, diameter factor and teeth."),
    ),
    Erratum(
        "W32",
        "table",
        "dstu-guide",
        in_table("2.3"),
        _("Angles of 1.086° and 18°25′06″, and a column for $q$ = 11."),
        _("They are 4.086° and 18°26′06″, and the column is for $q$ = 12. The angle is always calculated."),
        _("Formula (1.2) gives these values."),
    ),
    W33,
    Erratum(
        "W34",
        "table",
        "dstu-guide",
        _("Tables 2.5 and 2.7"),
        _("The speeds 10, 5, 2 and 1.5 m/s have the sign ≥."),
        _("All four have the sign ≤."),
        _("Table 2.5 itself assigns the coarse grades to slow drives, as the other sources do."),
    ),
    W35,
    Erratum(
        "W36",
        "slip",
        "dstu-guide",
        _("Cross-references in §2"),
        _("Formulas (1.1) and (1.5), and tables 1.2, 1.4 and 1.9. Item 11 of the manual's §5.2 likewise cites (5.33)."),
        _("They mean (2.1) and (2.5), tables 2.2, 2.4 and 2.7, and in the manual (5.36)."),
        _("The cited places hold other things or do not exist. No number is affected."),
    ),
)
