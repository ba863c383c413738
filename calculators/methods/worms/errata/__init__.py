"""The known mistakes of the three sources on worm drives."""

from calculators.methods.worms.errata.dstu import DSTU_ERRATA
from calculators.methods.worms.errata.guide import GUIDE_ERRATA
from calculators.methods.worms.errata.manual import MANUAL_ERRATA

ERRATA = (*MANUAL_ERRATA, *GUIDE_ERRATA, *DSTU_ERRATA)
