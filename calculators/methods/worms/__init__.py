"""Worm drives: three methodologies for the cylindrical worm, and the globoid drive."""

from calculators.methods.worms.dstu import WORM_DSTU
from calculators.methods.worms.errata import ERRATA
from calculators.methods.worms.globoid import GLOBOID
from calculators.methods.worms.plain import WORM
from calculators.methods.worms.shifted import WORM_SHIFTED

METHODS = (WORM_SHIFTED, WORM, WORM_DSTU, GLOBOID)

__all__ = ["ERRATA", "METHODS"]
