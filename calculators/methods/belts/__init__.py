"""Belt drives: chapter 7 of the manual, and flat belts."""

from calculators.methods.belts.errata import ERRATA
from calculators.methods.belts.flat_belt import FLAT_BELT
from calculators.methods.belts.poly_v_belt import POLY_V_BELT
from calculators.methods.belts.timing_belt import TIMING_BELT
from calculators.methods.belts.v_belt import V_BELT

__all__ = ["ERRATA", "METHODS"]

METHODS = (V_BELT, POLY_V_BELT, TIMING_BELT, FLAT_BELT)
