"""The whole drive: motor, ratio split, shaft table and the stages that follow from them."""

from calculators.engine import Erratum
from calculators.methods.drive.whole import DRIVE

METHODS = (DRIVE,)
ERRATA: tuple[Erratum, ...] = ()
