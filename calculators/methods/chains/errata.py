"""The mistakes of the two sources' chapters on chains."""

from calculators.engine import Erratum, _

C1 = Erratum(
    "C1", "formula", "manual",
    _("Formula (8.12) with the note to table 8.6"),
    _("The area of a joint is multiplied by the number of strands, and then by the strand factor as well."),
    _("The area of one strand is multiplied by the strand factor alone."),
    _("Formula (8.4) counts the strands once. As printed, two strands would carry 3.4 times as much as one."),
)  # fmt: skip

ERRATA = (
    C1,
    Erratum(
        "C2", "table", "manual",
        _("Table 8.2"),
        _("19.00 kW for the pitch 31.75 mm at 800 rpm, and 28.00 kW for 50.8 mm at 50 rpm."),
        _("They are 49.0 and 23.0 kW."),
        _("The first lies between 42 and 55. At every other speed the last row is 1.55 times the one above it."),
    ),
    Erratum(
        "C3", "table", "manual",
        _("Tables 8.4 and 8.5"),
        _(
            "The pitches 44.500 and 15.870 mm; the chains PR-63.5-227, 2PR-38.1-127 and 2PR-19.05-75, the last with "
            "its strands 25.50 mm apart; two widths swapped in the chains of four strands."
        ),
        _("The pitches are 44.45 and 15.875 mm; the chains are PR-63.5-354, 2PR-38.1-254 and 2PR-19.05-64 (22.78 mm)."),
        _("The rows' own names and loads show it. A third strand makes the 19.05 mm chain 22.8 mm wider."),
    ),
    Erratum(
        "C4", "table", "manual",
        _("Table 8.6"),
        _("PR-12.7-9.0-2 has 32 mm², one chain is named PR-19.05-31.0, and four chains are missing."),
        _("The area is 21.2 mm² and the chain PR-19.05-31.8. The missing areas are 17.9, 39.6, 50.3 and 70.9 mm²."),
        _(
            "Table 4.4 of the DSTU guide gives these areas, and the ratings of table 8.2 grow with them. "
            "The area 17.9 mm² is that of a 3.66 mm pin in a 4.9 mm bush."
        ),
    ),
    Erratum(
        "C5", "table", "manual",
        _("Table 8.12"),
        _("The chains of 196, 246 and 286 kN are 105, 105 and 117 mm wide; for the pitch 19.05 mm, $h_1$ = 13.35 mm."),
        _("The widths are 111, 111 and 129 mm, and the chains are named to match; $h_1$ is taken as 10.5 mm."),
        _(
            "Load and mass rise in equal steps, and at these widths the load on a millimetre stays the same. "
            "The printed $h_1$ repeats that of the next pitch; 10.5 mm keeps the proportion of the smaller chains "
            "and is unverified."
        ),
    ),
    Erratum(
        "C6", "table", "dstu-guide",
        _("Table 4.4"),
        _("The breaking loads are headed “kN”, and the joint area for the pitch 31.75 mm is 252 mm²."),
        _("The loads are in newtons, and the area is 262 mm²."),
        _("The text gives 56.7 kN for the table's 56700. Two strands have 446 mm², which is 1.7 times 262."),
    ),
    Erratum(
        "C7", "slip", "manual",
        _("Example 8.3, step 23"),
        _("The inner width is 9.65 mm and the tooth 8.82 mm."),
        _("They are 6.48 and 5.88 mm."),
        _("The width was read from another chain: such a tooth would not enter the chosen one."),
    ),
    Erratum(
        "C8", "slip", "manual",
        _("Example 8.5, step 7"),
        _("A chain PZ-1-19.05-89-64.5 is taken, 64.5 mm wide."),
        _("That chain is PZ-1-19.05-89-57. Its 57 mm is short of the 57.25 required, so PZ-1-19.05-105-69 is needed."),
        _("In table 8.12, 64.5 mm is that chain's size $b_1$, not its working width."),
    ),
    Erratum(
        "C9", "slip", "manual",
        _("Example 8.5, step 13"),
        _("The centre distance is 741.8 mm, and $K_f$ = 6 is said to be for inclined drives."),
        _("The distance is 761.8 mm, and the drive is horizontal."),
        _("Step 10 gives the distance, and the text under formula (8.39) the factor."),
    ),
    Erratum(
        "C10", "table", "dstu-guide",
        _("Tables 4.6 and 4.7"),
        _("The pitches 33.1 and 44.5 mm."),
        _("They are 38.1 and 44.45 mm."),
        _("Tables 4.3–4.5 have these pitches, and no chain has the printed ones."),
    ),
)  # fmt: skip
