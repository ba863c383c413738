"""The misprinted tables and formulas of the manual's gear chapters."""

from calculators.engine import Erratum, _

G1 = Erratum(
    "G1",
    "table",
    "manual",
    _("Table 3.5"),
    _("The modules 1.125, 1.5, 5 and 5.5 mm are missing, and the table ends at 22 mm."),
    _("The first row also holds 1.5, 5 and 25 mm, and the second 1.125 and 5.5 mm."),
    _("GOST 9563, which the table cites, has them, and §4.4 of the book itself lists 5 and 5.5 mm."),
)
G2 = Erratum(
    "G2",
    "table",
    "manual",
    _("§3.1, the series of $ψ_{ba}$"),
    _("0.25 follows straight after 0.16."),
    _("0.2 stands between them."),
    _("GOST 2185 has it, and it is the only gap in a series whose members grow by a quarter."),
)
G3 = Erratum(
    "G3",
    "table",
    "manual",
    _("Table 3.9, the speeds in its head"),
    _("The third column is headed 3 m/s."),
    _("The third column is for 4 m/s."),
    _("The factors of soft spur teeth of grades 8 and 9 then grow evenly, by 0.04 and 0.05 for each m/s."),
)
G4 = Erratum(
    "G4",
    "table",
    "manual",
    _("Table 3.13, nitrided steels"),
    _("The bending endurance limit is 300 + 1.2·HRC of the core."),
    _("The limit is 300 + 12·HRC of the core."),
    _(
        "The print gives at most 348 MPa, while the same steel has 440 MPa or more without nitriding. GOST 21354 has "
        "the factor 12."
    ),
)
G5 = Erratum(
    "G5",
    "formula",
    "manual",
    _("Formula (3.48), for an internal mesh"),
    _("The root holds ($u$ + 1)³ for any mesh."),
    _("An internal mesh takes ($u$ − 1)³."),
    _("Formulas (2.9) and (3.4) carry both signs. At a ratio of 4 the print overstates the stress 2.15 times."),
)
G6 = Erratum(
    "G6",
    "formula",
    "manual",
    _("Formula (4.5)"),
    _("The cone angle of the wheel comes from the nominal ratio."),
    _("The angle comes from the rounded numbers of teeth, $z_2$/$z_1$."),
    _("Otherwise the two cones miss the common apex that (4.16) assumes, and the two forms of (4.71) disagree."),
)
G7 = Erratum(
    "G7",
    "formula",
    "manual",
    _("Formula (4.26)"),
    _("The mean diameter of a spiral bevel wheel is $m_n$·$z_2$."),
    _("The diameter is $m_n$·$z_2$/cos $β$."),
    _(
        "In §4.3 the diameters come out as 4.1 to 1 for a ratio of 5. With 341 mm for 416.25 mm, the forces and the "
        "bending stress are 22 % too high."
    ),
)
G8 = Erratum(
    "G8",
    "formula",
    "manual",
    _("Formula (4.42)"),
    _("The tip diameter of a spiral bevel wheel adds 2·$m_e$·cos $δ_2$."),
    _("It adds 2·$h_{ae2}$·cos $δ_2$."),
    _("Formula (4.41) for the pinion takes the addendum, and so does the example of §4.3."),
)
G9 = Erratum(
    "G9",
    "formula",
    "manual",
    _("Formulas (4.54) and (4.55)"),
    _("$F_{r1}$ has sin $δ_1$ in both terms and adds them; $F_{r2}$ subtracts its terms."),
    _("$F_{r1}$ equals $F_{x2}$, and $F_{r2}$ equals $F_{x1}$."),
    _("On shafts at a right angle these are action and reaction, as (4.49) and (4.50) have it for straight teeth."),
)
G10 = Erratum(
    "G10",
    "formula",
    "manual",
    _("Formula (4.59)"),
    _("The wheel's teeth are divided by cos $δ_1$."),
    _("They are divided by cos $δ_2$, of the wheel's own cone."),
    _("The examples of §4.2 and §4.5 both put in the wheel's angle."),
)
G11 = Erratum(
    "G11",
    "formula",
    "manual",
    _("Formulas (4.66) and (4.67)"),
    _("The equivalent number of spiral teeth is $z$/cos³$β$."),
    _("It is $z$/(cos $δ$·cos³$β$), with each member's own cone angle."),
    _("Formula (4.8) and §1.2 include the cone angle, and with no spiral the result must be that of (4.58)."),
)
G12 = Erratum(
    "G12",
    "formula",
    "manual",
    _("Formulas (6.5) and (6.23)"),
    _("The spacing of the planets is compared with the tip diameter of the sun."),
    _("It is compared with the tip diameter of a planet."),
    _("It is the planets that may touch. The print accepts four planets at a ratio of 8, although they overlap."),
)
G13 = Erratum(
    "G13",
    "formula",
    "manual",
    _("Formulas (6.25) and (6.26)"),
    _("The force on the carrier is $F_t$·tan $α$, and the radial force 2·$F_t$·$K_c$·cos $α$."),
    _("A planet pushes the carrier with 2·$F_t$, and the radial force of one mesh is $F_t$·tan $α$."),
    _(
        "This is the equilibrium of a planet. In §6.3 the carrier must deliver 496 N·m, and the printed force gives 90 "
        "N·m."
    ),
)
G14 = Erratum(
    "G14",
    "formula",
    "manual",
    _("§6.2, step 4"),
    _("More than 12 teeth on the sun are enough to avoid undercut."),
    _("The sun and the planets each need at least 17 teeth."),
    _("The teeth have no profile shift, for which §1.2 gives 17; table 3.12 also starts there."),
)

ERRATA = (G1, G2, G3, G4, G5, G6, G7, G8, G9, G10, G11, G12, G13, G14)
