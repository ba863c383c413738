"""Pictures of a shaft's calculation: its layout, the diagrams of its moments, and a sketch of its symbols."""

from calculators.drawings.shafts.diagrams import shaft_diagrams
from calculators.drawings.shafts.outline import shaft_layout
from calculators.drawings.shafts.sketch import shaft_sketch

__all__ = ["shaft_diagrams", "shaft_layout", "shaft_sketch"]
