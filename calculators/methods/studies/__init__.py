"""Two research papers on worm drives, restored as methods."""

from calculators.methods.studies.double_rim import method as double_rim
from calculators.methods.studies.errata import DOUBLE_RIM_ERRATA, WEAR_ERRATA
from calculators.methods.studies.wear import method as wear

METHODS = (wear.WORM_WEAR, double_rim.DOUBLE_RIM_WORM)
ERRATA = (*WEAR_ERRATA, *DOUBLE_RIM_ERRATA)

EXPORTS = {wear.WORM_WEAR.key: wear.EXPORTS, double_rim.DOUBLE_RIM_WORM.key: double_rim.EXPORTS}
"""By method and by the name in the file's address."""
