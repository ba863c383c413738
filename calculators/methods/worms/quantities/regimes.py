"""What the Ukrainian guide adds: load regimes, overloads and a first estimate of the mesh."""

from calculators.engine import Quantity, _
from calculators.methods.worms.quantities.mesh import length
from calculators.methods.worms.quantities.strength import stress

K_P = Quantity(
    "K_P",
    _("K_{peak}"),
    _("Peak overload factor"),
    low=1,
    high=10,
    hint=_("Peak torque over nominal torque; usually the motor's starting ratio, 1.8…2.5."),
)
K_HE = Quantity("K_HE", "K_{HE}", _("Regime factor for contact stress"), high=1)
K_FE = Quantity("K_FE", "K_{FE}", _("Regime factor for bending stress"), high=1)
N_HE = Quantity("N_HE", "N_{HE}", _("Equivalent number of contact stress cycles"))
N_FE = Quantity("N_FE", "N_{FE}", _("Equivalent number of bending stress cycles"))
C_v_prelim = Quantity("C_v_prelim", "C′_v", _("Wear factor at the expected speed"), high=5)
sigma_H0_allow_prelim = stress(
    "sigma_H0_allow_prelim", "[σ_H]′_0", _("Basic allowable contact stress at the expected speed")
)
sigma_H_allow_prelim = stress("sigma_H_allow_prelim", "[σ_H]′", _("Allowable contact stress at the expected speed"))
sigma_Hmax_allow = stress("sigma_Hmax_allow", "[σ_H]_{max}", _("Allowable peak contact stress of the wheel"))
sigma_Fmax_allow = stress("sigma_Fmax_allow", "[σ_F]_{max}", _("Allowable peak bending stress of the wheel"))
z2_prelim = Quantity("z2_prelim", "z′_2", _("Trial number of teeth of the worm wheel"))
q_prelim = Quantity("q_prelim", "q′", _("Trial worm diameter factor"), low=3, high=50)
b1_extra = length("b1_extra", "Δb_1", _("Extra thread length for grinding"), low=0, high=200)
sigma_Hmax = stress("sigma_Hmax", "σ_{H max}", _("Contact stress at the peak load"))
sigma_Fmax = stress("sigma_Fmax", "σ_{F max}", _("Bending stress at the peak load"))
