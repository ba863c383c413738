"""Pictures of a shaft's calculation: its layout, the diagrams of its moments, and a sketch of its symbols."""

from calculators.drawings.profiles import Values
from calculators.drawings.shafts.diagrams import shaft_diagrams
from calculators.drawings.shafts.outline import shaft_layout
from calculators.drawings.shafts.sketch import shaft_sketch

__all__ = ["drawn_values", "shaft_diagrams", "shaft_layout", "shaft_sketch"]

_DRAWN = ("segments", "z_A", "z_B", "loads", "sections", "worst", "T", "rotation", "reversing", "R_Am", "R_Bm")
_OF_LOADS = ("Fa_", "Fh_", "Fv_", "Fm_", "Ma_")


def drawn_values(values: Values) -> Values:
    """All that the pictures show of a shaft, so an edit of its steel or its factors leaves them as they are."""
    return {key: value for key, value in values.items() if key in _DRAWN or key.startswith(_OF_LOADS)}
