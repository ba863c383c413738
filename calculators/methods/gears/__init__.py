"""Cylindrical, bevel and planetary gears: chapters 3, 4 and 6 of the manual, and GOST 21354."""

from calculators.engine import Erratum, Method
from calculators.methods.gears import errata
from calculators.methods.gears.bevel import BEVEL_SPIRAL, BEVEL_STRAIGHT
from calculators.methods.gears.cylindrical import HELICAL, HERRINGBONE, SPUR
from calculators.methods.gears.gost import CYLINDRICAL_GOST
from calculators.methods.gears.gost import errata as gost_errata
from calculators.methods.gears.open_bevel import OPEN_BEVEL
from calculators.methods.gears.open_cylindrical import OPEN_HELICAL, OPEN_SPUR
from calculators.methods.gears.planetary import PLANETARY
from calculators.methods.gears.slips import SLIPS

METHODS: tuple[Method, ...] = (
    *(SPUR, HELICAL, HERRINGBONE, CYLINDRICAL_GOST, OPEN_SPUR, OPEN_HELICAL),
    *(BEVEL_STRAIGHT, BEVEL_SPIRAL, OPEN_BEVEL, PLANETARY),
)
ERRATA: tuple[Erratum, ...] = (*errata.ERRATA, *SLIPS, *gost_errata.SLIPS, gost_errata.N5)
