"""The quantities of every belt drive."""

from calculators.engine import Option, Quantity, _, code, units

duty = code(
    "duty",
    _("Duty of the belt drive"),
    Option("light", _("light (belt conveyors, centrifugal pumps)")),
    Option("medium", _("medium (chain conveyors, piston pumps)")),
    Option("heavy", _("heavy (screw conveyors, presses)")),
    Option("very-heavy", _("very heavy (hoists, crushers)")),
)
h = Quantity("h", "H", _("Height of the belt"), units.MM, high=100)
d1 = Quantity("d1", "d_1", _("Diameter of the driving pulley"), units.MM, high=10_000)
d2 = Quantity("d2", "d_2", _("Diameter of the driven pulley"), units.MM, high=100_000)
a_min = Quantity("a_min", "a_{min}", _("Least centre distance"), units.MM)
a_max = Quantity("a_max", "a_{max}", _("Greatest centre distance"), units.MM)
L_calc = Quantity("L_calc", _("L_{calc}"), _("Calculated length of the belt"), units.MM)
L = Quantity("L", "L", _("Length of the belt"), units.MM, high=100_000)
alpha1 = Quantity("alpha1", "α_1", _("Wrap angle on the driving pulley"), units.DEG)
v = Quantity("v", "v", _("Speed of the belt"), units.M_S)
C_alpha = Quantity("C_alpha", "C_α", _("Wrap angle factor"), high=2)
C_v = Quantity("C_v", "C_v", _("Belt speed factor"), high=2)
C_p = Quantity("C_p", "C_p", _("Duty factor of the belt drive"), high=5)
F0 = Quantity("F0", "F_0", _("Pretension of the belt"), units.NEWTON)
B = Quantity("B", "B", _("Width of the pulley rim"), units.MM)
