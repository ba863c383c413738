"""Quantities of every gear method. Index 1 is the pinion (or the sun) and 2 the wheel (or a planet)."""

from calculators.engine import SIGNED, Option, Quantity, Text, _, code, count, flag, pair
from calculators.engine.units import BRINELL, DEG, M_S, MM, MPA, NEWTON, PERCENT, ROCKWELL

MEMBERS = (1, 2)
_CONTACT_STRESSES, _BENDING_STRESSES = (150, 3000), (40, 1500)


def of_members(what: Text) -> tuple[Text, Text]:
    return _("{what} of the pinion", what=what), _("{what} of the wheel", what=what)


def _codes(key: str, what: Text, *options: Option) -> dict[int, Quantity]:
    return {i: code(f"{key}{i}", name, *options) for i, name in enumerate(of_members(what), 1)}


layout = code(
    "layout",
    _("Position of the gears between the bearings"),
    Option("symmetric", _("Symmetric")),
    Option("asymmetric", _("Asymmetric")),
    Option("overhung-ball", _("Overhung, on ball bearings")),
    Option("overhung-roller", _("Overhung, on roller bearings")),
    hint=_("Symmetric in a single-stage reducer, asymmetric in a two-stage one, overhung on the end of a shaft."),
)
reversing = flag("reversing", _("The gears turn both ways"))
eta = Quantity(
    "eta",
    "η",
    _("Efficiency of the gears"),
    low=0.1,
    high=1,
    hint=_("It gives the torque on one shaft from the power or the torque on the other."),
)
beta = Quantity("beta", "β", _("Helix angle of the teeth"), DEG, low=1, high=60)

treatment = _codes(
    "treatment",
    _("Heat treatment"),
    Option("normalized", _("Normalizing")),
    Option("improved", _("Quenching and tempering")),
    Option("through-hardened", _("Through hardening")),
    Option("induction-hardened", _("Induction hardening")),
    Option("carburized", _("Carburizing")),
    Option("nitrocarburized", _("Nitrocarburizing")),
    Option("nitrided", _("Nitriding")),
)
steel = pair("steel#", "", of_members(_("Steel grade")), type="code", is_open=True)
blank = _codes(
    "blank",
    _("Kind of blank"),
    Option("forged", _("Forging or stamping")),
    Option("rolled", _("Rolled stock")),
    Option("cast", _("Casting")),
)
HB = pair("HB#", "HB_#", of_members(_("Tooth hardness")), BRINELL, low=80, high=700)
HRC = pair("HRC#", "HRC_#", of_members(_("Tooth surface hardness")), ROCKWELL, low=15, high=72)
HRC_core = pair("HRC_core#", "HRC_{c#}", of_members(_("Tooth core hardness")), ROCKWELL, low=10, high=72)

K_HL = Quantity(
    "K_HL",
    "K_{HL}",
    _("Life factor for contact stress"),
    low=0.5,
    high=3,
    hint=_("It is 1 when the teeth see more load cycles than the base number, as is usual in course projects."),
)
K_HL_of = pair("K_HL#", "K_{HL#}", of_members(K_HL.name), low=0.5, high=3)
S_H = pair("S_H#", "[S_H]_#", of_members(_("Contact safety factor")), low=1, high=5)
sigma_Hlim = pair("sigma_Hlim#", "σ_{Hlimb#}", of_members(_("Contact endurance limit")), MPA, low=50, high=3000)
sigma_H_allowed = pair(
    "sigma_H_allow#", "[σ_H]_#", of_members(_("Allowable contact stress")), MPA, usual=_CONTACT_STRESSES
)
sigma_H_allow_calc = Quantity("sigma_H_allow_calc", "[σ_H]′", _("Conventional allowable contact stress"), MPA)
sigma_H_allow_max = Quantity("sigma_H_allow_max", "[σ_H]_{max}", _("Upper limit of the allowable contact stress"), MPA)
sigma_H_allow = Quantity(
    "sigma_H_allow", "[σ_H]", _("Allowable contact stress of the gear pair"), MPA, usual=_CONTACT_STRESSES
)

K_Hbeta_prelim = Quantity(
    "K_Hbeta_prelim", "K′_{Hβ}", _("Preliminary factor of load distribution across the face"), low=1, high=3
)
K_Fbeta_prelim = Quantity(
    "K_Fbeta_prelim", "K′_{Fβ}", _("Preliminary factor of load distribution along the tooth"), low=1, high=3
)
psi_ba = Quantity(
    "psi_ba",
    "ψ_{ba}",
    _("Ratio of face width to centre distance"),
    low=0.02,
    high=2,
    hint=_("Wider gears make the drive more compact, but spread the load less evenly."),
)
psi_bm = Quantity("psi_bm", "ψ_{bm}", _("Ratio of face width to module"), low=0.1, high=10_000)
psi_bd = Quantity("psi_bd", "ψ_{bd}", _("Ratio of face width to diameter"))
a_w_calc = Quantity("a_w_calc", "a′_w", _("Centre distance required by contact strength"), MM)
a_w_actual = Quantity("a_w_actual", _("a_{w.act}"), _("Actual centre distance of the gears"), MM, decimals=2)
m_calc = Quantity("m_calc", "m′", _("Calculated gear module"), MM)
m = Quantity("m", "m", _("Gear module"), MM, low=0.05, high=100)

z = pair("z#", "z_#", of_members(_("Number of teeth")), type="count", low=1, high=100_000)
z2_calc = Quantity("z2_calc", "z′_2", _("Calculated number of wheel teeth"))
z_min = Quantity("z_min", "z_{min}", _("Fewest teeth that are cut without undercut"))

d = pair("d#", "d_#", of_members(_("Pitch diameter")), MM, decimals=2)
da = pair("da#", "d_{a#}", of_members(_("Tip diameter")), MM, decimals=2)
df = pair("df#", "d_{f#}", of_members(_("Root diameter")), MM, decimals=2)
b_calc = Quantity("b_calc", "b′", _("Calculated face width"), MM)
b = Quantity(
    "b",
    "b",
    _("Face width of the gears"),
    MM,
    high=5000,
    usual=(2, 1000),
    hint=_("You may round the calculated width; the stresses then follow your value."),
)

v = Quantity("v", "v", _("Pitch-line speed of the gears"), M_S)
grade = count("grade", "k", _("Accuracy grade"), allowed=(6, 7, 8, 9), hint=_("6 is the finest and 9 the coarsest."))
v_max = Quantity("v_max", "v_{max}", _("Greatest speed for this accuracy grade"), M_S, high=200)

K_Halpha = Quantity("K_Halpha", "K_{Hα}", _("Factor of load sharing between the teeth"), low=0.5, high=5)
K_Hbeta = Quantity("K_Hbeta", "K_{Hβ}", _("Factor of load distribution across the face"), low=0.5, high=5)
K_Hv = Quantity("K_Hv", "K_{Hv}", _("Dynamic load factor for contact stress"), low=0.5, high=5)
K_H = Quantity("K_H", "K_H", _("Load factor for contact stress"))
sigma_H = Quantity("sigma_H", "σ_H", _("Contact stress in the teeth"), MPA)
delta_sigma_H = Quantity("delta_sigma_H", "Δσ_H", _("Deviation from the allowable contact stress"), PERCENT, low=SIGNED)

Ft = Quantity("Ft", "F_t", _("Tangential force in the mesh"), NEWTON)
Fr = Quantity("Fr", "F_r", _("Radial force in the mesh"), NEWTON)

K_FL = Quantity("K_FL", "K_{FL}", _("Life factor for bending stress"), low=0.5, high=5, hint=K_HL.hint)
K_FC = Quantity("K_FC", "K_{FC}", _("Reversing factor"), low=0.1, high=1)
K_FL_of = pair("K_FL#", "K_{FL#}", of_members(K_FL.name), low=0.5, high=5)
K_FC_of = pair("K_FC#", "K_{FC#}", of_members(K_FC.name), low=0.1, high=1)
sigma_Flim = pair("sigma_Flim#", "σ_{Flimb#}", of_members(_("Bending endurance limit")), MPA, low=20, high=3000)
S_F_mat = pair("S_F_mat#", "[S_F]′_#", of_members(_("Factor for scatter in the material")), low=1, high=5)
S_F_blank = pair("S_F_blank#", "[S_F]″_#", of_members(_("Factor for the kind of blank")), low=0.5, high=5)
S_F = pair("S_F#", "[S_F]_#", of_members(_("Bending safety factor")), low=0.5, high=25)
sigma_F_allowed = pair(
    "sigma_F_allow#", "[σ_F]_#", of_members(_("Allowable bending stress")), MPA, usual=_BENDING_STRESSES
)
zv = {
    i: Quantity(f"zv{i}", symbol, name)
    for i, symbol, name in zip(
        MEMBERS, (_("z_{eq1}"), _("z_{eq2}")), of_members(_("Equivalent number of teeth")), strict=True
    )
}
Y_F = pair("Y_F#", "Y_{F#}", of_members(_("Tooth form factor")), low=1, high=10)
F_ratio = pair("F_ratio#", "R_{F#}", of_members(_("Relative bending strength")), MPA)
weaker = count("weaker", "j", _("Member that is weaker in bending"))
sigma_F_allow = Quantity(
    "sigma_F_allow", "[σ_F]", _("Allowable bending stress of the weaker member"), MPA, usual=_BENDING_STRESSES
)
eps_alpha = Quantity("eps_alpha", "ε_α", _("Transverse contact ratio of the gears"))
Y_beta = Quantity("Y_beta", "Y_β", _("Helix angle factor"))
K_Falpha = Quantity("K_Falpha", "K_{Fα}", K_Halpha.name)
K_Fbeta = Quantity("K_Fbeta", "K_{Fβ}", _("Factor of load distribution along the tooth"), low=0.5, high=5)
K_Fv = Quantity("K_Fv", "K_{Fv}", _("Dynamic load factor for bending stress"), low=0.5, high=5)
K_F = Quantity("K_F", "K_F", _("Load factor for bending stress"))
sigma_F_of = pair("sigma_F#", "σ_{F#}", of_members(_("Bending stress in the teeth")), MPA)
sigma_F = Quantity("sigma_F", "σ_F", _("Bending stress of the weaker member"), MPA)
delta_sigma_F = Quantity("delta_sigma_F", "Δσ_F", _("Deviation from the allowable bending stress"), PERCENT, low=SIGNED)
