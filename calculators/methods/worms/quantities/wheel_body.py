"""The construction of the worm and of a wheel with a separate rim."""

from calculators.engine import SIGNED, Option, Quantity, _, code
from calculators.methods.worms.quantities.mesh import length

d_shaft1 = length(
    "d_shaft1",
    _("d_{shaft1}"),
    _("Diameter of the worm shaft beside the thread"),
    low=3,
    high=1000,
    hint=_("Optional. With it, the sheet checks that the worm can be cut on its shaft."),
)
d_shaft2 = length(
    "d_shaft2",
    _("d_{shaft2}"),
    _("Diameter of the shaft under the worm wheel"),
    low=3,
    high=1000,
    hint=_("From the preliminary design of the shafts. Without it, the hub and the disc are not sized."),
)
hub_material = code(
    "hub_material",
    _("Material of the wheel's centre"),
    Option("steel", _("Steel centre")),
    Option("iron", _("Cast iron centre")),
)
k_hub = Quantity("k_hub", _("k_{hub}"), _("Ratio of the hub's length to its bore"), low=0.3, high=5)

S_calc = length("S_calc", "S′", _("Least thickness of the wheel's rim"))
S = length("S", "S", _("Thickness of the wheel's rim"))
S0_calc = length("S0_calc", "S′_0", _("Least thickness of the centre under the rim"))
S0 = length("S0", "S_0", _("Thickness of the centre under the rim"))
h_collar = length("h_collar", "h", _("Larger size of the collar that stops the rim"))
t_collar = length("t_collar", "t", _("Smaller size of the collar that stops the rim"))
chamfer_calc = length("chamfer_calc", "f′", _("Calculated chamfer of the rim"))
chamfer = length("chamfer", "f", _("Chamfer of the rim, at 45°"))
d_hub_calc = length("d_hub_calc", _("d′_{hub}"), _("Least outer diameter of the wheel's hub"))
d_hub = length("d_hub", _("d_{hub}"), _("Outer diameter of the wheel's hub"))
l_hub_calc = length("l_hub_calc", _("l′_{hub}"), _("Least length of the wheel's hub"))
l_hub = length("l_hub", _("l_{hub}"), _("Length of the wheel's hub"))
C_disc_calc = length("C_disc_calc", "C′", _("Least thickness of the wheel's disc"))
C_disc = length("C_disc", "C", _("Thickness of the wheel's disc"))
D_holes_calc = length("D_holes_calc", _("D′_{holes}"), _("Calculated diameter of the circle of holes"), low=SIGNED)
D_holes = length("D_holes", _("D_{holes}"), _("Diameter of the circle of holes in the disc"))
d_holes_calc = length("d_holes_calc", _("d′_{holes}"), _("Calculated diameter of the holes"), low=SIGNED)
d_holes = length("d_holes", _("d_{holes}"), _("Diameter of the holes in the wheel's disc"))
