"""The quantities of roller chains."""

from calculators.engine import Quantity, _, count, units

strands = count("strands", _("n_{strands}"), _("Number of strands"), high=4)
m_row = Quantity("m_row", "m", _("Strand factor"), high=10)
p_allow_prelim = Quantity(
    "p_allow_prelim", "[p]′", _("Preliminary allowable pressure in the joints"), units.MPA, high=200
)
t_calc = Quantity("t_calc", "t′", _("Required pitch of the chain"), units.MM)
A_op = Quantity("A_op", _("A_{bearing}"), _("Bearing area of a joint"), units.MM2, high=10_000)
p = Quantity("p", "p", _("Pressure in the joints"), units.MPA)
p_allow = Quantity("p_allow", "[p]", _("Allowable pressure in the joints"), units.MPA, high=200)

b_in = Quantity("b_in", _("b_{inner}"), _("Width between the inner plates"), units.MM, high=200)
d_roller = Quantity("d_roller", _("d_{roller}"), _("Diameter of a chain roller"), units.MM, high=200)
A_row = Quantity("A_row", _("A_{strands}"), _("Distance between the strands"), units.MM, high=200)
b_tooth = Quantity("b_tooth", _("b_{tooth}"), _("Width of a sprocket tooth"), units.MM, decimals=2)
B = Quantity("B", "B", _("Width of the sprocket rim"), units.MM, decimals=2)
