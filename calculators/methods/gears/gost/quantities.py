"""Quantities and checks that only the calculation by GOST 21354 has."""

from calculators.engine import SIGNED, Check, Option, Quantity, _, code, count, pair
from calculators.engine.units import DEG, M_S, MM, MPA
from calculators.methods.gears import quantities as shared
from calculators.methods.gears.quantities import of_members

teeth = code(
    "teeth",
    _("Kind of teeth"),
    Option("spur", _("Straight teeth")),
    Option("helical", _("Helical teeth")),
    Option("herringbone", _("Herringbone teeth")),
)
scheme = count(
    "scheme",
    _("N_{sch}"),
    _("Scheme of the gears’ position between the bearings"),
    allowed=range(1, 8),
    hint=_(
        "Overhung: 1 on ball bearings, 2 on roller bearings. Off centre: 3 both gears, 4 the wheel, 5 the pinion. "
        "Symmetric: 6 with an axial force, 7 without one."
    ),
)
_TREATMENTS = ("improved", "induction-hardened", "carburized", "nitrocarburized", "nitrided")
treatment = {
    i: code(each.key, each.name, *(option for option in each.options if option.code in _TREATMENTS))
    for i, each in shared.treatment.items()
}
sigma_T = pair("sigma_T#", "σ_{T#}", of_members(_("Yield strength of the steel")), MPA, low=100, high=2500)

K_size = Quantity("K_size", "K", _("Factor of the first estimate of the size"), low=1, high=30)
a_w_prelim = Quantity("a_w_prelim", "a″_w", _("First estimate of the centre distance"), MM)
v_prelim = Quantity("v_prelim", "v′", _("First estimate of the pitch-line speed"), M_S)

mu_H = Quantity("mu_H", "μ_H", _("Load equivalence factor for contact stress"), high=1.001)
mu_F = pair("mu_F#", "μ_{F#}", of_members(_("Load equivalence factor for bending stress")), high=1.001)
N_sum = pair("N_sum#", "N_{k#}", of_members(_("Number of load cycles")))
N_HE = pair("N_HE#", "N_{HE#}", of_members(_("Equivalent number of contact cycles")))
N_HG = pair("N_HG#", "N_{HG#}", of_members(_("Base number of contact cycles")))
N_FE = pair("N_FE#", "N_{FE#}", of_members(_("Equivalent number of bending cycles")))

Z_R = Quantity("Z_R", "Z_R", _("Roughness factor of the tooth flanks"), low=0.5, high=1.5)
Z_N = pair("Z_N#", "Z_{N#}", of_members(shared.K_HL.name), low=0.5, high=3)
Z_V = pair("Z_V#", "Z_{V#}", of_members(_("Speed factor for contact stress")), low=0.5, high=2)
q_F = pair("q_F#", "q_{F#}", of_members(_("Exponent of the bending fatigue curve")), type="count")
Y_Nmax = pair("Y_Nmax#", "Y_{Nmax#}", of_members(_("Greatest life factor for bending stress")))
Y_N = pair("Y_N#", "Y_{N#}", of_members(shared.K_FL.name), low=0.5, high=5)
Y_R = pair("Y_R#", "Y_{R#}", of_members(_("Roughness factor of the root fillet")), low=0.5, high=2)
Y_A = pair("Y_A#", "Y_{A#}", of_members(shared.K_FC.name), low=0.1, high=1)
k_st = pair("k_st#", "k_{st#}", of_members(_("Factor for the frequency of peak loads")), low=0.5, high=2)

K_Hbeta0 = Quantity("K_Hbeta0", "K_{Hβ0}", _("Factor of load distribution before running-in"), low=1, high=5)
K_Halpha0 = Quantity("K_Halpha0", "K_{Hα0}", _("Factor of load sharing before running-in"), low=1, high=5)
K_Hw = Quantity("K_Hw", "K_{Hw}", _("Running-in factor of the teeth"), low=0, high=1)
K_Falpha = Quantity("K_Falpha", "K_{Fα}", shared.K_Halpha.name, low=0.5, high=5)

beta_min = Quantity("beta_min", "β_{min}", _("Least helix angle for the overlap of the teeth"), DEG)
x = {
    1: Quantity("x1", "x_1", _("Profile shift coefficient of the pinion"), low=-1, high=1),
    2: Quantity("x2", "x_2", _("Profile shift coefficient of the wheel"), low=SIGNED),
}
eps_beta = Quantity("eps_beta", "ε_β", _("Overlap ratio of the gears"))
Y_FS = pair("Y_FS#", "Y_{FS#}", of_members(_("Factor of tooth form and stress concentration")), low=1, high=30)
Y_eps = Quantity("Y_eps", "Y_ε", _("Factor for the overlap of the teeth"), low=0.1, high=2)

sigma_Hmax = Quantity("sigma_Hmax", "σ_{Hmax}", _("Contact stress under the peak load"), MPA)
sigma_Hmax_allowed = pair("sigma_Hmax_allow#", "[σ_H]_{max#}", of_members(_("Allowable peak contact stress")), MPA)
sigma_Hmax_allow = Quantity("sigma_Hmax_allow", "[σ_H]_{max}", _("Allowable peak contact stress"), MPA)
sigma_Fmax = pair("sigma_Fmax#", "σ_{Fmax#}", of_members(_("Peak bending stress in the teeth")), MPA)
sigma_Fmax_allowed = pair("sigma_Fmax_allow#", "[σ_F]_{max#}", of_members(_("Allowable peak bending stress")), MPA)

TEETH_MIN = Check("teeth_min", _("Fewest teeth of the pinion"))
OVERLAP = Check("overlap", _("Overlap of the teeth along the face"))
CONTACT_PEAK = Check("contact_peak", _("Contact strength of the teeth under the peak load"))
BENDING_PEAK = Check("bending_peak", _("Bending strength of the teeth under the peak load"))
