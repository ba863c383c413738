"""The quantities of the belts that grip by wedging: V-belts and poly-V belts."""

from calculators.engine import SIGNED, Quantity, _, code, count, units

section = code("section", _("Belt section"))
A = Quantity("A", "A", _("Area of the belt's section"), units.MM2, high=10_000)
q = Quantity("q", "q", _("Mass of a metre of the belt"), units.KG_M, high=20)
d1_min = Quantity("d1_min", "d_{1min}", _("Least pulley diameter for the section"), units.MM, high=10_000)
L_min = Quantity("L_min", "L_{min}", _("Shortest belt of the section"), units.MM, high=100_000)
L_max = Quantity("L_max", "L_{max}", _("Longest belt of the section"), units.MM, high=100_000)
d1_calc_min = Quantity("d1_calc_min", "d′_1", _("Lower estimate of the driving pulley's diameter"), units.MM)
d1_calc_max = Quantity("d1_calc_max", "d″_1", _("Upper estimate of the driving pulley's diameter"), units.MM)
epsilon = Quantity(
    "epsilon", "ε", _("Relative creep of the belt"), low=0, high=0.2, hint=_("A share, not per cent: 0.015 is 1.5 %.")
)
d2_calc = Quantity("d2_calc", "d′_2", _("Calculated diameter of the driven pulley"), units.MM)

P0 = Quantity("P0", "P_0", _("Rated power of one belt in the standard drive"), units.KW, high=500)
L0 = Quantity("L0", "L_0", _("Base length of the belt"), units.MM, high=100_000)
C_L = Quantity("C_L", "C_L", _("Belt length factor"), high=2)
P_allow = Quantity("P_allow", "[P]", _("Allowable power of one belt in service"), units.KW)
z_calc = Quantity("z_calc", "z′", _("Required number of belts"))
z = count("z", "z", _("Number of belts"))

F1 = Quantity("F1", "F_1", _("Tension of the tight side"), units.NEWTON)
F2 = Quantity("F2", "F_2", _("Tension of the slack side"), units.NEWTON, low=SIGNED)
f = Quantity("f", "f", _("Effective coefficient of friction of the belt"), high=3)
F_ratio = Quantity("F_ratio", "m_F", _("Ratio of the tensions"))
F_ratio_allow = Quantity("F_ratio_allow", "[m_F]", _("Ratio of the tensions at which the belt slips"))

E = Quantity("E", "E", _("Modulus of elasticity of the belt"), units.MPA, high=10_000)
delta = Quantity("delta", "δ", _("Thickness of the belt to its neutral layer"), units.MM, high=300)
rho = Quantity("rho", "ρ", _("Density of the belt"), units.KG_M3, low=100, high=10_000)
sigma_1 = Quantity("sigma_1", "σ_1", _("Tensile stress in the tight side"), units.MPA)
sigma_b = Quantity("sigma_b", _("σ_{bend}"), _("Bending stress in the belt"), units.MPA)
sigma_v = Quantity("sigma_v", "σ_v", _("Stress from centrifugal forces"), units.MPA)
sigma_max = Quantity("sigma_max", "σ_{max}", _("Greatest stress in the belt"), units.MPA)
sigma_allow = Quantity("sigma_allow", "[σ]", _("Allowable stress in the belt"), units.MPA, high=100)
nu = Quantity("nu", "ν", _("Run frequency of the belt"), units.PER_SECOND)
nu_allow = Quantity("nu_allow", "[ν]", _("Allowable run frequency"), units.PER_SECOND, high=200)

t_groove = Quantity("t_groove", "t", _("Pitch of the grooves"), units.MM, high=200)
b_edge = Quantity("b_edge", "b_1", _("Distance from the outer groove's axis to the rim's face"), units.MM, high=200)
e_groove = Quantity("e_groove", "e", _("Depth of a groove below the pitch line"), units.MM, high=200)
