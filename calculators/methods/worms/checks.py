"""The checks of the worm methods."""

from calculators.engine import Check, _

SPEED = Check("speed", _("Sliding speed suits the rim's material"))
RATIO = Check("ratio", _("Deviation of the ratio"))
SHIFT = Check("shift", _("Limits of the worm's shift"))
CONTACT = Check("contact", _("Contact strength of the wheel's teeth"))
CONTACT_UNDERLOAD = Check("contact_underload", _("Use of the wheel's contact strength"), advice=True)
BENDING = Check("bending", _("Bending strength of the wheel's teeth"))
SHEAR = Check("shear", _("Shear strength of the wheel's teeth"))
CONTACT_PEAK = Check("contact_peak", _("Contact strength at the peak load"))
BENDING_PEAK = Check("bending_peak", _("Bending strength at the peak load"))
COOLING = Check("cooling", _("Sufficiency of the housing's cooling"), advice=True)
OIL_TEMPERATURE = Check("oil_temperature", _("Limit of the oil temperature"))
INTEGRAL_WORM = Check("integral_worm", _("Worm in one piece with its shaft"))
STANDARD_DISTANCE = Check("standard_distance", _("A standard centre distance within reach of a shift"))
