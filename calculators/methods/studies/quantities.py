"""What both studies know of a worm and its wheel."""

from calculators.engine import Quantity, _, count, units
from calculators.methods.worms.quantities.mesh import d1, d2, gamma

m = Quantity("m", "m", _("Axial module of the worm"), units.MM, low=0.01, high=100)
z1 = count("z1", "z_1", _("Number of worm starts"), high=20)
q = Quantity("q", "q", _("Worm diameter factor"), high=100)
k = Quantity("k", "k", _("Screw parameter of the thread"), units.MM)

__all__ = ["d1", "d2", "gamma", "k", "m", "q", "z1"]
