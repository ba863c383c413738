"""Shafts, and what sits on them: bearings, keys and couplings."""

from calculators.engine import Erratum
from calculators.methods.elements.bearings import BEARINGS
from calculators.methods.elements.coupling import COUPLING
from calculators.methods.elements.key import KEY
from calculators.methods.elements.shaft import SHAFT

__all__ = ["ERRATA", "METHODS"]

ERRATA: tuple[Erratum, ...] = ()
METHODS = (SHAFT, BEARINGS, KEY, COUPLING)
