"""Mistakes in the manual's worked gear examples and in its wording; they change no formula."""

from calculators.engine import Erratum, _

SLIPS = (
    Erratum(
        "G15",
        "slip",
        "manual",
        _("§3.2, root diameter of the pinion"),
        _("The diameter is 80 − 10 = 70 mm."),
        _("The diameter is 88 − 10 = 78 mm."),
        _("The example has just found a pitch diameter of 88 mm."),
    ),
    Erratum(
        "G16",
        "slip",
        "manual",
        _("§3.3, readings of tables 3.9 and 3.10"),
        _("$K_{Fβ}$ is 1.015 and $K_{Hv}$ is 1.03."),
        _("The tables give 1.04 and 1.047."),
        _("The example says that it interpolates both, but interpolation does not give its values."),
    ),
    Erratum(
        "G17",
        "slip",
        "manual",
        _("§3.4, contact endurance limit of the pinion"),
        _("The limit is 17·47 + 200 = 999 MPa, and the allowable stress 616.0 MPa."),
        _("The limit is 1016 MPa, and the allowable stress 622.4 MPa."),
        _("The first step chooses a hardness of 48 HRC, not 47."),
    ),
    Erratum(
        "G18",
        "slip",
        "manual",
        _("§3.7, teeth and module"),
        _("The pinion is said to have 20 teeth, and a module of 2 mm is put into the wheel's root diameter."),
        _("The pinion has 22 teeth and the module is 3 mm."),
        _("All the results of the example follow from these two values."),
    ),
    Erratum(
        "G19",
        "slip",
        "manual",
        _("§4.3, addendum of the pinion"),
        _("The shift is subtracted, which gives the pinion a tip diameter of 94.9 mm."),
        _(
            "The shift is added, and the diameter is 99.5 mm. The addenda, dedenda and dedendum angles of the two "
            "members change places."
        ),
        _("Formula (4.30), which the example quotes, has a plus."),
    ),
    Erratum(
        "G20",
        "slip",
        "manual",
        _("§4.3, radial force on the wheel"),
        _("The force is 659.6 N."),
        _("The printed line works out at −1324 N; with (4.26) and (4.55) corrected, the force is 1399 N."),
        _("The printed result repeats the axial force on the wheel."),
    ),
    Erratum(
        "G21",
        "slip",
        "manual",
        _("§4.5, cone distances"),
        _("The outer distance is 294.8 mm and the mean one 270.4 mm."),
        _("They are 171.6 and 147.1 mm."),
        _("The example's own line, 0.5·3·√(18² + 113²), gives 171.6."),
    ),
    Erratum(
        "G22",
        "slip",
        "manual",
        _("§4.5, tip diameter of the wheel"),
        _("The diameter is 400 mm."),
        _("The diameter is 339.9 mm."),
        _("The example's own line, 339 + 2·3·cos 80.9°, gives 339.9."),
    ),
    Erratum(
        "G23",
        "slip",
        "manual",
        _("§4.5, rounding and labels"),
        _(
            "$δ_1$ is 9.1° and $ψ_{bd}$ is 1.1; the bending stress shows a module of 2.63 mm; the last force is called "
            "$F_{r1}$."
        ),
        _(
            "The angle is 9.05° (9.02° from the nominal ratio), the width ratio 1.06, the module 2.57 mm, and the "
            "force is $F_{x1}$."
        ),
        _("The first two are rounded too coarsely, and the printed 250 MPa follows only from 2.57 mm."),
    ),
    Erratum(
        "G24",
        "slip",
        "manual",
        _("Formula (6.7) and §6.3"),
        _("The result is called the relative speed of the carrier."),
        _("It is the speed of a planet relative to the carrier; the number is right."),
        _("Relative to itself the carrier does not turn."),
    ),
    Erratum(
        "G25",
        "slip",
        "manual",
        _("Under formula (3.63), and most gear examples"),
        _("The bending endurance limit is said to come from table 3.3."),
        _("It comes from table 3.13."),
        _("Table 3.3 holds only the limits for contact stress."),
    ),
)
