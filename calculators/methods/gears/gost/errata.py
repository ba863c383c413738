"""Where the standard's own table and worked example differ from the calculation."""

from calculators.engine import Erratum, _

N5 = Erratum(
    "N5",
    "table",
    "gost-gears",
    _("GOST 21354, factors of the typical load regimes"),
    _("For regime III and the exponent 9, $μ_F$ is 0.063."),
    _("The factor is 0.036."),
    _("It must fall as the exponent grows, as in the other regimes, and it is already 0.065 for the exponent 6."),
)
SLIPS = (
    Erratum(
        "N1",
        "slip",
        "gost-gears",
        _("GOST 21354, annex 11, contact endurance limit of the pinion"),
        _("The limit is 1360 MPa."),
        _("The limit is 23·58 = 1334 MPa."),
        _("The example gives a hardness of 58 HRC and substitutes 59."),
    ),
    Erratum(
        "N2",
        "slip",
        "gost-gears",
        _("GOST 21354, annex 11, tangential force"),
        _("The force is 25 635 N."),
        _("The force is 23 640 N."),
        _("That is what its own substitution, 2000·1970/166.7, gives."),
    ),
    Erratum(
        "N3",
        "slip",
        "gost-gears",
        _("GOST 21354, annex 11, allowable contact stress"),
        _("The allowable stress of the pair is 1075 MPa."),
        _("The allowable stress of the pair is 942 MPa."),
        _("The example takes half the sum of the two members’ stresses, where the formula has 0.45 of it."),
    ),
    Erratum(
        "N4",
        "slip",
        "gost-gears",
        _("GOST 21354, annex 11, bending stresses"),
        _("The stresses are 218 and 208 MPa, and the pinion allows 631 MPa."),
        _("The stresses are 210 and 200 MPa, and the pinion allows 613 MPa."),
        _("The example uses the full formulas of the standard, and the course form has simpler factors."),
    ),
)
