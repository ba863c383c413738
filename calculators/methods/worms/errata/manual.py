"""Mistakes in chapter 5 of the manual."""

from calculators.engine import Erratum, _
from calculators.methods.worms.errata.places import in_example, in_formula, in_table

W1 = Erratum(
    "W1",
    "formula",
    "manual",
    _("Formulas (5.8) and (5.13)"),
    _("The cycles are counted as $T_2$·$ω_2$·$L_h$, and the life factors have no limits."),
    _("The number of cycles is 60·$n_2$·$L_h$. $K_{HL}$ is kept within 0.67…1.15 and $Y_N$ within 0.54…1."),
    _(
        "The printed product is an energy, not a count: it makes $K_{HL}$ 36 % too high at 50 N·m and 24 % too low at"
        " 5000 N·m. The limits are those of the Ukrainian guide."
    ),
)
W2 = Erratum(
    "W2",
    "formula",
    "manual",
    _("§5.2, items 7 and 8"),
    _("The centre distance is rounded to a standard one, but the wheel's diameters have no shift."),
    _("The shift is calculated, and 2·$x$·$m$ is added to the wheel's tip and root diameters."),
    _("Without a shift, the worm and the wheel do not mesh at the rounded centre distance."),
)
W10 = Erratum(
    "W10",
    "formula",
    "manual",
    in_formula("5.50"),
    _("The square root of the torque is taken."),
    _(
        "The cube root is taken, with the same constant 12.2. This correction is inferred, not confirmed by another "
        "source."
    ),
    _(
        "Torque goes as size cubed, as in (5.16). By §5.4 a globoid drive carries 2–3 times the load of a cylindrical"
        " one, yet where that needs 131 mm the square root gives 239 mm and the cube root 89 mm. The example's teeth "
        "carry 3 MPa of the allowed 75."
    ),
)
W12 = Erratum(
    "W12",
    "formula",
    "manual",
    in_formula("5.76"),
    _("The thread's length is a product of $d_2$ and $h_{f1}$; the example gets 390.4 mm."),
    _("It is the chord of the reference circle less the run of both flanks down to the root: 137.2 mm in the example."),
    _("The printed product is in square millimetres, and the whole chord of the root arc is only 150 mm."),
)
W13 = Erratum(
    "W13",
    "formula",
    "manual",
    in_formula("5.82"),
    _("The lead angle is found from the chosen diameter factor."),
    _("It is found from the actual factor, $d_1$ / $m$."),
    _("Once the worm's diameter is rounded, the chosen factor no longer describes the worm."),
)

MANUAL_ERRATA = (
    W1,
    W2,
    Erratum(
        "W3",
        "table",
        "manual",
        _("§5.1, tables 5.2 and 5.11"),
        _("The bronzes are named БрФ9Ж3Л, БрФ10Ж4Н4, БрФ10Ж3Мц1,5 and БрО10НФ1."),
        _("They are БрА9Ж3Л, БрА10Ж4Н4, БрА10Ж3Мц1,5 and БрО10Н1Ф1."),
        _("§5.1 calls the first three aluminium-iron bronzes, and the other guides name them so."),
    ),
    Erratum(
        "W4",
        "table",
        "manual",
        in_table("5.2"),
        _("The names of the three tin-free bronzes (with Ф for А) stand one row out from their strengths."),
        _("700 and 650 MPa belong to БрА10Ж4Н4; 550 and 450 to БрА10Ж3Мц1,5; 530, 500 and 425 to БрА9Ж3Л."),
        _("Table 5.11 gives 392…588 MPa for БрА9Ж3Л and 587…755 MPa for БрА10Ж4Н4."),
    ),
    Erratum(
        "W5",
        "table",
        "manual",
        in_table("5.2"),
        _("Cast iron СЧ15 has 355 MPa, and СЧ18 has 315 MPa."),
        _("The two values change places."),
        _("The number of a cast iron's grade is its strength, so СЧ18 is the stronger."),
    ),
    Erratum(
        "W6",
        "table",
        "manual",
        in_table("5.8"),
        _("At 0.5 m/s the range is 3°10′…°40′."),
        _("The range is 3°10′…3°40′."),
        _("The neighbouring rows leave no other reading."),
    ),
    Erratum(
        "W7",
        "slip",
        "manual",
        in_example("5.3", "9–11"),
        _("The speeds are 2.05, 1.02 and 2.29 m/s."),
        _("They are 1.79, 0.896 and 2.00 m/s."),
        _("Diameters of 64 and 256 mm are put in, though the example has found 56 and 224 mm."),
    ),
    Erratum(
        "W8",
        "slip",
        "manual",
        in_example("5.3", "1, 8"),
        _("The expected sliding speed is 2.2 m/s and the lead angle 26°."),
        _("They are 2.15 m/s and 26.57°."),
        _("The example rounds too coarsely."),
    ),
    Erratum(
        "W9",
        "slip",
        "manual",
        in_example("5.3", "6, 12"),
        _("The module is 7 mm and the friction angle 2°."),
        _("Both are kept in the example as the author's own choices."),
        _("The standard module nearest to 6.55 mm is 6.3 mm, and the angle lacks the 30…50 % for a tin-free bronze."),
    ),
    W10,
    Erratum(
        "W11",
        "slip",
        "manual",
        in_example("5.5", "3"),
        _("The kinematic factor is 1.4."),
        _("It is 0.919, and the printed formula then gives a centre distance of 289.9 mm."),
        _("2154 / 2344.5 = 0.919; the printed value comes from 90 in place of 900."),
    ),
    W12,
    W13,
    Erratum(
        "W14",
        "table",
        "manual",
        in_table("5.14"),
        _("One row has a centre distance of 1200 mm."),
        _("The row is for 1250 mm."),
        _("The series of centre distances in §5.4 has 1250, and the row's width of 315 mm fits it."),
    ),
    Erratum(
        "W15",
        "table",
        "manual",
        _("Series under formulas (5.61) and (5.68)"),
        _("Ra40 has 4.4 and lacks 28; Ra20 starts at 2.5."),
        _("The full series of GOST 6636 are used."),
        _("The guide to enclosed worm drives prints them whole, and the manual's own example takes 2.0."),
    ),
    Erratum(
        "W16",
        "slip",
        "manual",
        in_example("5.5", "6.8"),
        _("The working depth is 24.5 mm, so the wheel's tip diameter is 436 mm and its largest 442.3 mm."),
        _("They are 23.5, 433.9 and 440.2 mm."),
        _("26 − 2.5 is 23.5."),
    ),
    Erratum(
        "W17",
        "slip",
        "manual",
        in_example("5.5", "13"),
        _("Formula (5.90) is restated with the working wrap in its denominator, and gives 3 MPa."),
        _("The wrap does not enter it, and the stress is 2.89 MPa."),
        _("Neither the method nor the example's own numbers have the wrap there."),
    ),
    Erratum(
        "W18",
        "slip",
        "manual",
        in_example("5.5", "14.3"),
        _("The oil is at 36 °C."),
        _("It is at 39.7 °C."),
        _("The example's own rounded numbers give 39.4 °C."),
    ),
    Erratum(
        "W19",
        "slip",
        "manual",
        in_example("5.5", "10"),
        _("The bronze is changed, but the material factor stays 0.8."),
        _("A change of material starts the calculation again. The example keeps 0.8 as the author's reading."),
        _("Table 5.11 gives 0.9 for the new bronze."),
    ),
)
