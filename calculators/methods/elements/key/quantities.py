"""What the calculation of a keyed joint speaks of."""

from calculators.engine import Check, Option, Quantity, _, code, count, units

T = Quantity("T", "T", _("Torque that the joint transmits"), units.NM, high=100_000)
d = Quantity("d", "d", _("Diameter of the shaft under the hub"), units.MM, low=6, high=150)
l_hub = Quantity(
    "l_hub",
    _("l_{hub}"),
    _("Length of the hub"),
    units.MM,
    high=2000,
    hint=_("Leave it empty to find the shortest key and hub that will do."),
)
hub = code("hub", _("Material of the hub"), Option("steel", _("steel")), Option("cast-iron", _("cast iron")))
load = code(
    "load",
    _("Load on the joint"),
    Option("steady", _("steady, one way")),
    Option("reversing", _("reversing")),
    Option("shock", _("with shocks")),
)
ends = code(
    "ends",
    _("Ends of the key"),
    Option("rounded", _("rounded (form 1)"), ("1",)),
    Option("flat", _("flat (form 2)"), ("2",)),
    Option("one-rounded", _("one rounded (form 3)"), ("3",)),
)
keys = count("keys", "z", _("Number of keys"), allowed=(1, 2), hint=_("Two keys at 180° carry 1.5 times as much."))
b = Quantity("b", "b", _("Width of the key"), units.MM, high=200)
h = Quantity("h", "h", _("Height of the key"), units.MM, high=200)
t1 = Quantity("t1", "t_1", _("Depth of the keyway in the shaft"), units.MM, high=100)
t2 = Quantity("t2", "t_2", _("Depth of the keyway in the hub"), units.MM, high=100)
k = Quantity(
    "k",
    "k",
    _("Height of the key in contact with the hub"),
    units.MM,
    high=100,
    hint=_("Sheinblit’s textbook takes 0.94·$h$ − $t_1$: enter that to follow it."),
)
sigma_cr_allow = Quantity("sigma_cr_allow", _("[σ_{cr}]"), _("Allowable crushing stress"), units.MPA, high=1000)
tau_allow = Quantity("tau_allow", _("[τ_{sh}]"), _("Allowable shear stress of the key"), units.MPA, high=1000)
Ft = Quantity("Ft", "F_t", _("Force on one key"), units.NEWTON)
l_p_calc = Quantity("l_p_calc", _("l′_{work}"), _("Working length required"), units.MM)
l_calc = Quantity("l_calc", "l′", _("Length of the key required"), units.MM)
l_hub_min = Quantity("l_hub_min", _("l_{hub.min}"), _("Shortest hub for a standard key"), units.MM)
length = Quantity("l", "l", _("Length of the key"), units.MM, high=2000)
l_p = Quantity("l_p", _("l_{work}"), _("Working length of the key"), units.MM)
sigma_cr = Quantity("sigma_cr", _("σ_{cr}"), _("Crushing stress"), units.MPA)
tau = Quantity("tau", _("τ_{sh}"), _("Shear stress in the key"), units.MPA)
designation = code("designation", _("Designation"))

CRUSHING = Check("crushing", _("Strength of the joint against crushing"))
SHEAR = Check("shear", _("Strength of the key in shear"))
DEPTH = Check("depth", _("The key goes into its keyways"))
FIT = Check("fit", _("The key lies within the hub"))
LENGTH_STANDARD = Check("length_standard", _("The length of the key is standard"), advice=True)
