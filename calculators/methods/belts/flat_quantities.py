"""The quantities of a flat rubber-fabric belt."""

from calculators.engine import Designation, Option, Quantity, _, code, count, units

fabric = code(
    "fabric", _("Fabric of the plies"), Option("B-800", Designation("B-800"), ("B800",)),
    Option("BKNL-65", Designation("BKNL-65"), ("BKNL65", "BKNL")),
)  # fmt: skip
z = count("z", "z", _("Number of plies"), high=12)
p0 = Quantity("p0", "p_0", _("Rated load of one ply per millimetre of width"), units.N_MM, high=100)
delta0 = Quantity("delta0", "δ_0", _("Thickness of one ply with its rubber"), units.MM, high=10)
delta = Quantity("delta", "δ", _("Thickness of the belt"), units.MM)
delta_max = Quantity("delta_max", "[δ]", _("Greatest thickness of the belt for the pulley"), units.MM)

theta = Quantity("theta", "θ", _("Incline of the line of centres to the horizontal"), units.DEG, low=0, high=90)
tensioning = code(
    "tensioning", _("Tensioning of the belt"), Option("periodic", _("periodic")), Option("automatic", _("automatic"))
)
d1_calc = Quantity("d1_calc", "d′_1", _("Calculated diameter of the driving pulley"), units.MM)
v_max = Quantity("v_max", "[v]", _("Allowable speed of the belt"), units.M_S, high=100)

C_theta = Quantity("C_theta", "C_θ", _("Incline factor of the belt drive"), high=2)
p_allow = Quantity("p_allow", "[p]", _("Allowable load of one ply per millimetre of width"), units.N_MM)
b_calc = Quantity("b_calc", "b′", _("Required width of the belt"), units.MM)
b = Quantity("b", "b", _("Width of the belt"), units.MM, high=2000)

sigma_0 = Quantity("sigma_0", "σ_0", _("Stress from the pretension"), units.MPA, high=20)
C_u = Quantity("C_u", "C_u", _("Ratio factor of the belt's life"))
C_load = Quantity(
    "C_load",
    _("C_{load}"),
    _("Load factor of the belt's life"),
    high=5,
    hint=_("1 for a steady load, 2 for one that varies from zero to the nominal."),
)
life = Quantity("life", "H_0", _("Life of the belt"), units.HOUR, high=1e100)
life_min = Quantity("life_min", "[H_0]", _("Required life of the belt"), units.HOUR, high=1e6)
