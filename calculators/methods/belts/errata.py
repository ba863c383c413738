"""The mistakes of the manual's chapter on belts."""

from calculators.engine import Erratum, _

B1 = Erratum(
    "B1", "formula", "manual",
    _("Formulas (7.12), (7.29) and (7.48)"),
    _("The belt's rating is multiplied by the duty factor $C_p$."),
    _("The rating is divided by $C_p$."),
    _(
        "In table 7.9 the factor grows with the duty, so a crusher on three shifts would get fewer belts than a light "
        "conveyor. The printed formula overrates a belt by the square of the factor; corrected, the belts of examples "
        "7.6 (with the book's rating) and 7.8 are overloaded."
    ),
)  # fmt: skip
B2 = Erratum(
    "B2", "formula", "manual",
    _("Formulas (7.14) and (7.32)"),
    _("The duty factor $C_p$ stands in the denominator of the pretension."),
    _("It belongs in the numerator."),
    _("A heavier duty would get less pretension: at $C_p$ = 1.7 the slack side would have almost no tension."),
)  # fmt: skip
B3 = Erratum(
    "B3", "formula", "manual",
    _("Formula (7.26) and example 7.4"),
    _("The grooves are spaced by the size $e$ of table 7.10."),
    _("They are spaced by the pitch $t$ of that table."),
    _("The size $e$ is a groove's depth: belts 17 mm wide cannot lie 11 mm apart. The example's rim is 63 mm, not 47."),
)  # fmt: skip
B4 = Erratum(
    "B4", "formula", "manual",
    _("Formula (7.39) and example 7.6"),
    _("The grooves are spaced by the size $e$ of table 7.15: 2.35, 4.85 and 10.35 mm."),
    _("They are spaced by the pitch $p$ of table 7.12: 2.4, 4.8 and 9.5 mm."),
    _("Those figures are the heights of the ribs, and the grooves must have the pitch of the belt."),
)  # fmt: skip

ERRATA = (
    B1, B2, B3, B4,
    Erratum(
        "B5", "table", "manual",
        _("Table 7.3"),
        _("The length 1250 mm is missing."),
        _("It is added to the series."),
        _("It belongs to the series R20, and tables 7.1, 7.6 and 7.12 use it."),
    ),
    Erratum(
        "B6", "table", "manual",
        _("Table 7.4"),
        _("21 ratings are misprinted, such as 11.25 kW for section D at 400 mm, $u$ = 1.2 and 400 rpm."),
        _("Each is restored from its neighbours (12.25 kW in that cell); the tables show both figures."),
        _("They are 1.4–8 % off what the other ratios give for the same pulley and speed."),
    ),
    Erratum(
        "B7", "table", "manual",
        _("Table 7.4, section D"),
        _("A column is headed 1100 rpm."),
        _("It is read as 1000 rpm."),
        _("Its ratings lie on the curves of their rows at 1000 rpm."),
    ),
    Erratum(
        "B8", "table", "manual",
        _("Table 7.6, section Z at 2500 mm"),
        _("$C_L$ = 1.30."),
        _("$C_L$ = 1.13."),
        _("It follows 1.08 and 1.10, and sections A and B gain 0.03 on this step."),
    ),
    Erratum(
        "B9", "table", "manual",
        _("Table 7.7 at 100°"),
        _("$C_α$ = 0.83."),
        _("$C_α$ = 0.73."),
        _("The factor must lie between its neighbours, 0.82 and 0.68."),
    ),
    Erratum(
        "B10", "table", "manual",
        _("Table 7.10"),
        _("Section C has $t$ = 22.5 mm, and section E has $c$ = 6.9 mm."),
        _("They are 25.5 and 9.6 mm."),
        _("At 38° the mouth of a C groove is 22.9 mm, wider than the printed pitch; $c$ lies between 8.1 and 12.5."),
    ),
    Erratum(
        "B11", "table", "manual",
        _("Table 7.13, section K at 63 mm and 20 m/s"),
        _("The rating is 5.2 kW."),
        _("It is 5.6 kW."),
        _("The printed figure repeats the cell above it, and the cell below is 6.0."),
    ),
    Erratum(
        "B12", "slip", "manual",
        _("Examples 7.4, 7.6, 7.8 and 8.3"),
        _("A nearby cell of a table is taken as it stands: at 6.12 m/s example 7.6 takes the 6.7 kW of 5 m/s."),
        _("The tables are interpolated, which gives 7.89 kW there. A reading can still be entered as the book has it."),
        _("The methodology itself prescribes linear interpolation."),
    ),
)  # fmt: skip
