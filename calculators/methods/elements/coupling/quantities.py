"""What the choice of a coupling speaks of. Index 1 is the driving shaft and 2 the driven one."""

from calculators.engine import Check, Option, Quantity, _, code, count, pair, units

T = Quantity("T", "T", _("Nominal torque on the shafts"), units.NM, high=100_000)
n = Quantity("n", "n", _("Speed of the shaft"), units.RPM, high=30_000)
d1 = Quantity("d1", "d_1", _("Diameter of the driving shaft’s end"), units.MM, high=1000)
d2 = Quantity(
    "d2",
    "d_2",
    _("Diameter of the driven shaft’s end"),
    units.MM,
    high=1000,
    hint=_("Leave it empty if it is the same."),
)
coupling_type = code(
    "coupling_type",
    _("Type of the coupling"),
    Option("pin-bush", _("flexible pin-and-bush"), ("МУВП", "MUVP", "втулочно-пальцевая", "втулково-пальцева")),
    Option("jaw", _("flexible with a spider"), ("со звёздочкой", "со звездочкой", "із зірочкою")),
    Option("chain", _("with a roller chain"), ("МЦ",)),
    Option("gear", _("with gear teeth"), ("МЗ",)),
    hint=_("Chain and gear couplings suit slow shafts. The spider carries up to 400 N·m."),
)
position = code(
    "position",
    _("Place of the coupling"),
    Option("input", _("on the reducer’s fast shaft")),
    Option("output", _("on the reducer’s slow shaft")),
)
K = Quantity(
    "K",
    "K",
    _("Service factor of the coupling"),
    low=1,
    high=10,
    hint=_("Belt conveyors 1.25…1.5; chain, screw and scraper conveyors 1.5…2; hoists and shocks 2.5…4 (unverified)."),
)
T_calc = Quantity("T_calc", _("T_{des}"), _("Design torque of the coupling"), units.NM)
T_nom = Quantity("T_nom", "[T]", _("Rated torque of the coupling"), units.NM)
n_max = Quantity("n_max", "n_{max}", _("Highest speed of the coupling"), units.RPM)
d_max = Quantity("d_max", "d_{max}", _("Largest bore of the coupling"), units.MM)
D = Quantity("D", "D", _("Outside diameter of the coupling"), units.MM, high=5000)
hubs = code("hubs", _("Halves are made for"), Option("long", _("long ends")), Option("short", _("short ends")))
boring = code(
    "boring", _("Halves are bored"), Option("standard", _("to the standard sizes")), Option("to-order", _("to order"))
)
bore = pair("bore#", "d_{0#}", (_("Bore of the driving half"), _("Bore of the driven half")), units.MM)
l_hub = pair("l_hub#", "l_#", (_("Length of the driving half"), _("Length of the driven half")), units.MM, high=2000)
gap = Quantity("gap", "B", _("Gap between the halves"), units.MM, high=100)
L = Quantity("L", "L", _("Length of the coupling"), units.MM, high=5000)
designation = code("designation", _("Designation"))

sigma_cr_allow = Quantity(
    "sigma_cr_allow", _("[σ_{cr}]"), _("Allowable crushing stress of the rubber bushes"), units.MPA, high=100
)
sigma_b_allow = Quantity(
    "sigma_b_allow", _("[σ_{bend}]"), _("Allowable bending stress of the pins"), units.MPA, high=1000
)
D0 = Quantity("D0", "D_0", _("Diameter of the pins’ circle"), units.MM, high=5000)
z = count("z", "z", _("Number of pins"), high=100)
d_pin = Quantity("d_pin", _("d_{pin}"), _("Diameter of a pin"), units.MM, high=500)
l_bush = Quantity("l_bush", _("l_{bush}"), _("Length of a rubber bush"), units.MM, high=1000)
c = Quantity("c", "c", _("Gap over which a pin bends"), units.MM, low=0, high=100)
F_pin = Quantity("F_pin", _("F_{pin}"), _("Force on one pin"), units.NEWTON)
sigma_cr = Quantity("sigma_cr", _("σ_{cr}"), _("Crushing stress of the bushes"), units.MPA)
sigma_b = Quantity("sigma_b", _("σ_{bend}"), _("Bending stress of the pins"), units.MPA)
k_M = Quantity(
    "k_M",
    _("k_{cpl}"),
    _("Factor of the coupling’s force"),
    low=0,
    high=1000,
    hint=_("Textbooks take from 50 on any shaft to 250 on that of a worm wheel."),
)
F_M = Quantity("F_M", _("F_{cpl}"), _("Force of the coupling on each shaft"), units.NEWTON, low=0)

TORQUE = Check("torque", _("Torque within the coupling’s rating"))
BORES = Check("bores", _("The coupling takes both shafts"))
SPEED = Check("speed", _("Speed within the coupling’s limit"))
BUSHES = Check("bushes", _("Strength of the bushes against crushing"))
PINS = Check("pins", _("Strength of the pins in bending"))
BORES_FIT = Check("bores_fit", _("The halves fit their shafts"))
BORES_STANDARD = Check("bores_standard", _("The shaft ends match standard bores"), advice=True)
