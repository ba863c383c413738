"""Chain drives: chapter 8 of the manual, and chapter 4 of the DSTU guide."""

from calculators.methods.chains.errata import ERRATA
from calculators.methods.chains.roller_chain import ROLLER_CHAIN
from calculators.methods.chains.roller_chain_dstu import ROLLER_CHAIN_DSTU
from calculators.methods.chains.silent_chain import SILENT_CHAIN

__all__ = ["ERRATA", "METHODS"]

METHODS = (ROLLER_CHAIN, ROLLER_CHAIN_DSTU, SILENT_CHAIN)
