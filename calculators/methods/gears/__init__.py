"""Cylindrical, bevel and planetary gears: chapters 3, 4 and 6 of the manual."""

from calculators.engine import Erratum, Method
from calculators.methods.gears import errata
from calculators.methods.gears.bevel import BEVEL_SPIRAL, BEVEL_STRAIGHT
from calculators.methods.gears.cylindrical import HELICAL, HERRINGBONE, SPUR
from calculators.methods.gears.open_bevel import OPEN_BEVEL
from calculators.methods.gears.open_cylindrical import OPEN_HELICAL, OPEN_SPUR
from calculators.methods.gears.planetary import PLANETARY
from calculators.methods.gears.slips import SLIPS

METHODS: tuple[Method, ...] = (
    *(SPUR, HELICAL, HERRINGBONE, OPEN_SPUR, OPEN_HELICAL),
    *(BEVEL_STRAIGHT, BEVEL_SPIRAL, OPEN_BEVEL, PLANETARY),
)
ERRATA: tuple[Erratum, ...] = (*errata.ERRATA, *SLIPS)
