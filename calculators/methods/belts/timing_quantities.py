"""The quantities of timing belts."""

from calculators.engine import Option, Quantity, _, code, count, units

profile = code(
    "profile",
    _("Profile of the belt's teeth"),
    Option("trapezoidal", _("trapezoidal")),
    Option("half-round", _("half-round")),
)
m_calc = Quantity("m_calc", "m′", _("Least module of the belt"), units.MM)
m = Quantity("m", "m", _("Module of the belt"), units.MM, high=50)
t = Quantity("t", "p", _("Pitch of the belt's teeth"), units.MM, decimals=2)
q_width = Quantity("q_width", "q", _("Mass of a metre of belt 1 mm wide"), units.KG_M_MM, high=0.1)
u_max = Quantity("u_max", "u_{max}", _("Greatest ratio for the module"), high=200)

z1_min = count("z1_min", "z_{1min}", _("Least number of teeth of the pulley"), high=200)
z1 = count("z1", "z_1", _("Number of teeth of the driving pulley"), low=4, high=500)
z2_calc = Quantity("z2_calc", "z′_2", _("Calculated number of teeth of the driven pulley"), decimals=2)
z2 = count("z2", "z_2", _("Number of teeth of the driven pulley"), low=4)
z_belt_calc = Quantity("z_belt_calc", _("z′_{belt}"), _("Calculated number of teeth of the belt"), decimals=2)
z_belt = count("z_belt", _("z_{belt}"), _("Number of teeth of the belt"), high=2000)

z0 = Quantity("z0", "z_0", _("Number of teeth in mesh"))
C_z = Quantity("C_z", "C_z", _("Factor for the teeth in mesh"))
Fy0 = Quantity("Fy0", "[F_0]_y", _("Rated load on 1 mm of the belt's width"), units.N_MM, high=500)
Fy_allow = Quantity("Fy_allow", "[F_y]", _("Allowable load on 1 mm of the belt's width in service"), units.N_MM)
b_calc = Quantity("b_calc", _("B_{calc}"), _("Required width of the belt"), units.MM)
b = Quantity("b", "B", _("Width of the belt"), units.MM, high=1000)
K_F0 = Quantity("K_F0", "K_0", _("Pretension factor"), high=5)
K_shaft = Quantity("K_shaft", _("K_{shaft}"), _("Shaft load factor"), high=5)

h_tooth = Quantity("h_tooth", "h", _("Height of a belt tooth"), units.MM, high=50)
s_tooth = Quantity("s_tooth", "s", _("Least thickness of a belt tooth"), units.MM, high=50)
gamma_tooth = Quantity("gamma_tooth", "2γ", _("Profile angle of a belt tooth"), units.DEG, high=90)
R_tooth = Quantity("R_tooth", "R_1", _("Radius of a belt tooth"), units.MM, high=50)
delta_cord = Quantity("delta_cord", "δ", _("Distance from the cord's axis to the roots of the teeth"), units.MM, high=9)
