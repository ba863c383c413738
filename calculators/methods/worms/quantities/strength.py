"""The cylindrical worm: its service, allowable and working stresses, and profile shift."""

from calculators.engine import SIGNED, Quantity, Text, _, code, count, flag, units
from calculators.methods import service
from calculators.methods.worms.quantities.mesh import length


def stress(key: str, symbol: str | Text, name: Text) -> Quantity:
    return Quantity(key, symbol, name, units.MPA)


L_h = service.L_h.restyled(name=_("Service life of the worm drive"))
reversing = flag("reversing", _("The drive reverses"), hint=_("Reversing loads both flanks of the wheel's teeth."))
regime = code("regime", _("Load regime"))

sigma_T = stress("sigma_T", "σ_T", _("Yield strength of the rim's material"))
sigma_Bu = stress("sigma_Bu", _("σ_{Bb}"), _("Bending strength of the cast iron"))
C_v = Quantity("C_v", "C_v", _("Wear factor of the bronze"), high=5)
N_sum = Quantity("N_sum", "N_Σ", _("Total number of load cycles of the wheel's teeth"))
K_HL = Quantity("K_HL", "K_{HL}", _("Life factor of the wheel in contact"))
K_FL = Quantity("K_FL", "K_{FL}", _("Life factor of the wheel in bending"))
sigma_H0_allow = stress("sigma_H0_allow", "[σ_H]_0", _("Basic allowable contact stress of the wheel"))
sigma_F0_allow = stress("sigma_F0_allow", "[σ_F]_0", _("Basic allowable bending stress of the wheel"))
sigma_H_allow = stress("sigma_H_allow", "[σ_H]", _("Allowable contact stress of the worm wheel"))
sigma_F_allow = stress("sigma_F_allow", "[σ_F]", _("Allowable bending stress of the worm wheel"))

q_calc = Quantity("q_calc", "q′", _("Recommended worm diameter factor"))
m_calc = Quantity("m_calc", "m′", _("Calculated module of the worm drive"), units.MM)
a_w_actual = length("a_w_actual", "a", _("Centre distance without a shift"))
x = Quantity("x", "x", _("Shift factor of the worm"), low=SIGNED)
dw1 = length("dw1", "d_{w1}", _("Working diameter of the worm"))
dw2 = length("dw2", "d_{w2}", _("Working diameter of the worm wheel"))
b1_calc = length("b1_calc", "b′_1", _("Least length of the worm's thread"))
b1 = length("b1", "b_1", _("Length of the worm's thread"))

grade = count("grade", "", _("Accuracy grade"), allowed=(6, 7, 8, 9))
K_prelim = Quantity("K_prelim", "K′", _("Trial load factor of the worm drive"), low=1, high=5)
theta = Quantity("theta", "θ", _("Worm deformation factor"), low=10, high=2000)
chi = Quantity("chi", "χ", _("Load regime factor"), low=0, high=1)
K_beta = Quantity("K_beta", "K_β", _("Load concentration factor of the worm drive"), low=1)
K_v = Quantity("K_v", "K_v", _("Dynamic factor of the worm drive"), low=1, high=5)
K = Quantity("K", "K", _("Load factor of the worm drive"))
sigma_H = stress("sigma_H", "σ_H", _("Contact stress in the wheel's teeth"))
delta_sigma_H = Quantity("delta_sigma_H", "Δσ_H", _("Overload (+) or underload (−)"), units.PERCENT, low=SIGNED)
zv2 = Quantity("zv2", "z_{v2}", _("Equivalent number of teeth of the worm wheel"))
Y_F2 = Quantity("Y_F2", "Y_{F2}", _("Tooth form factor of the worm wheel"), high=10)
sigma_F = stress("sigma_F", "σ_F", _("Bending stress in the wheel's teeth"))
