"""The quantities of the wear study. A key that ends in ``_j`` has a value for each contact point."""

from typing import Any

from calculators.engine import SIGNED, Quantity, Text, _, count, units


def _at_points(key: str, symbol: str, name: Text, unit: units.Unit, **details: Any) -> Quantity:
    return Quantity(key, symbol, name, unit, many=True, **details)


t_required = Quantity(
    "t_required",
    "[t]",
    _("Required life of the wheel"),
    units.HOUR,
    high=1e9,
    hint=_("Leave it blank to find the life without checking it."),
)

alpha = Quantity("alpha", "α", _("Normal profile angle of the thread"), units.DEG, low=1, high=45)
z2 = Quantity("z2", "z_2", _("Number of teeth of the worm wheel"))
m_depth = Quantity("m_depth", "m′", _("Module that sets the thread's depth"), units.MM)
rf1 = Quantity("rf1", "r_{f1}", _("Root radius of the worm"), units.MM)
ra1 = Quantity("ra1", "r_{a1}", _("Tip radius of the worm"), units.MM)
x_A = Quantity("x_A", "x_A", _("Worm radius where the working profile begins"), units.MM)
x_B = Quantity("x_B", "x_B", _("Worm radius where the working profile ends"), units.MM)
b2 = Quantity(
    "b2",
    "b_2",
    _("Working width of the wheel"),
    units.MM,
    high=20_000,
    hint=_("Taken as the length of contact of one pair. The default is the tip circle's chord at the reference one."),
)
alpha_c = Quantity("alpha_c", "α_c", _("Transverse profile angle of the worm"), units.DEG)
rb = Quantity("rb", "r_b", _("Base radius of the worm"), units.MM)
gamma_b = Quantity("gamma_b", "γ_b", _("Base lead angle of the worm"), units.DEG)

x2 = Quantity("x2", "x_2", _("Shift factor of the worm wheel"), low=-3, high=3)
a_w = Quantity("a_w", "a_w", _("Centre distance of the worm drive"), units.MM)
dw1 = Quantity("dw1", "d_{w1}", _("Working diameter of the worm"), units.MM)
gamma_w = Quantity("gamma_w", "γ_w", _("Lead angle on the working cylinder"), units.DEG)

E1 = Quantity("E1", "E_1", _("Young's modulus of the worm"), units.MPA, low=100, high=1e6)
mu1 = Quantity("mu1", "μ_1", _("Poisson's ratio of the worm"), low=0, high=0.5)
E2 = Quantity("E2", "E_2", _("Young's modulus of the wheel's rim"), units.MPA, low=100, high=1e6)
mu2 = Quantity("mu2", "μ_2", _("Poisson's ratio of the wheel's rim"), low=0, high=0.5)
theta = Quantity("theta", "θ", _("Elastic constant of the pair"), units.PER_MPA)
C2 = Quantity(
    "C2",
    "C_2",
    _("Wear resistance factor of the rim"),
    hint=_("Found by a wear test of the pair of materials in its oil, together with the exponent."),
)
m2 = Quantity("m2", "m_2", _("Wear resistance exponent of the rim"), high=10)
sigma_B2 = Quantity(
    "sigma_B2",
    "σ_{B2}",
    _("Tensile strength of the rim's material"),
    units.MPA,
    high=5000,
    hint=_("Optional: the shear strength is then taken as 0.35 of it."),
)
tau_s2 = Quantity("tau_s2", "τ_{s2}", _("Shear strength of the rim's material"), units.MPA, high=5000)

f = Quantity("f", "f", _("Coefficient of sliding friction in the mesh"), high=1)
w = Quantity("w", "w", _("Number of tooth pairs in mesh"), low=1, high=20)
Ft1 = Quantity("Ft1", "F_{t1}", _("Tangential force on the worm"), units.NEWTON)
rho_friction = Quantity("rho_friction", "ρ′", _("Reduced friction angle"), units.DEG)

x_j = _at_points(
    "x_j",
    "x_j",
    _("Worm radius at the contact point"),
    units.MM,
    high=20_000,
    hint=_("Up to 50 values, parted by semicolons, from the thread's root to its tip."),
)
x_outer = Quantity("x_outer", "x", _("Radius of the point farthest from the middle of the profile"), units.MM)
v_j = _at_points("v_j", "v_j", _("Sliding speed at the point"), units.M_S)
alpha_c_j = _at_points("alpha_c_j", "α_{cj}", _("Transverse profile angle at the point"), units.DEG)
alpha_px_j = _at_points("alpha_px_j", "α_{pxj}", _("Axial profile angle at the point"), units.DEG)
rho1_j = _at_points("rho1_j", "ρ_{1j}", _("Radius of curvature of the thread"), units.MM, low=SIGNED)
e_j = _at_points("e_j", "e_j", _("Distance from the pitch point"), units.MM, low=SIGNED)
rho2_j = _at_points("rho2_j", "ρ_{2j}", _("Radius of curvature of the wheel's tooth"), units.MM, low=SIGNED)
rho_j = _at_points("rho_j", "ρ_j", _("Reduced radius of curvature at the point"), units.MM, low=SIGNED)
Fn_j = _at_points("Fn_j", "N′_j", _("Normal force in the worm mesh"), units.NEWTON)
p_max_j = _at_points("p_max_j", "p_{max j}", _("Peak contact pressure at the point"), units.MPA)
width_j = _at_points("width_j", "2b_j", _("Width of the contact strip"), units.MM)
t_contact_j = _at_points("t_contact_j", "t′_j", _("Duration of one contact"), units.SECOND)
h2_pass_j = _at_points("h2_pass_j", "h′_{2j}", _("Wear of the tooth in one contact"), units.MM)
h2_j = _at_points("h2_j", "h_{2j}", _("Wear of the tooth in an hour"), units.MM_H)
t_j = _at_points("t_j", "t_j", _("Life at the point"), units.HOUR)

h2_allow = Quantity("h2_allow", "[h_2]", _("Allowable wear of the wheel's teeth"), units.MM, high=100)
p_max = Quantity("p_max", "p_{max}", _("Highest contact pressure over the points"), units.MPA)
h2_max = Quantity("h2_max", "h_{2max}", _("Greatest wear in an hour"), units.MM_H)
t_min = Quantity("t_min", "t_{min}", _("Life of the drive by wear"), units.HOUR)
j_min = count("j_min", "j_{min}", _("Number of the point with the least life"))
