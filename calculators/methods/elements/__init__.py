"""Shafts, and what sits on them: bearings, keys and couplings."""

from calculators.engine import Erratum
from calculators.methods.elements.bearings import BEARINGS
from calculators.methods.elements.coupling import COUPLING
from calculators.methods.elements.key import KEY

__all__ = ["ERRATA", "METHODS"]

ERRATA: tuple[Erratum, ...] = ()
METHODS = (BEARINGS, KEY, COUPLING)
