"""The quantities of chain drives."""

from calculators.engine import SIGNED, Option, Quantity, _, code, count, pair, units

load = code(
    "load",
    _("Character of the load"),
    Option("steady", _("steady load")),
    Option("shocks", _("load with shocks")),
    Option("heavy-shocks", _("load with heavy shocks")),
)
theta = Quantity("theta", "θ", _("Incline of the line of centres to the horizontal"), units.DEG, low=0, high=90)
tensioning = code(
    "tensioning",
    _("Chain tensioning"),
    Option("movable-shaft", _("by moving a shaft")),
    Option("idler", _("by an idler sprocket or roller")),
    Option("periodic", _("from time to time, by removing links")),
    Option("none", _("not adjusted")),
)
lubrication = code(
    "lubrication",
    _("Chain lubrication"),
    Option("continuous", _("continuous (oil bath)")),
    Option("drip", _("drip lubrication")),
    Option("periodic", _("periodic lubrication")),
)

z1_calc = Quantity("z1_calc", "z′_1", _("Calculated number of teeth of the driving sprocket"), low=SIGNED)
z1 = count("z1", "z_1", _("Number of teeth of the driving sprocket"), low=6, high=500)
z2_calc = Quantity("z2_calc", "z′_2", _("Calculated number of teeth of the driven sprocket"), decimals=2)
z2 = count("z2", "z_2", _("Number of teeth of the driven sprocket"), low=6)

K_d = Quantity("K_d", _("K_{dyn}"), _("Dynamic factor of the load"), high=5)
K_a = Quantity("K_a", "K_a", _("Factor for the length of the chain"), high=5)
K_theta = Quantity("K_theta", "K_θ", _("Factor for the incline of the drive"), high=5)
K_adj = Quantity("K_adj", _("K_{adj}"), _("Factor for the way of tensioning"), high=5)
K_lub = Quantity("K_lub", _("K_{lub}"), _("Factor for the way of lubrication"), high=5)
K_shift = Quantity("K_shift", _("K_{shifts}"), _("Factor for the working time a day"), high=5)
K_e = Quantity("K_e", _("K_{service}"), _("Service factor of the chain drive"))

chain = code("chain", _("Chain"))
t = Quantity("t", "t", _("Pitch of the chain"), units.MM, high=200, digits=5)
q = Quantity("q", "q", _("Mass of a metre of the chain"), units.KG_M, high=200)
Fp = Quantity("Fp", "F_p", _("Breaking load of the chain"), units.NEWTON, high=10_000_000)
h_plate = Quantity("h_plate", "h", _("Height of a chain plate"), units.MM, high=200)
omega1_max = Quantity("omega1_max", "ω_{1max}", _("Greatest angular velocity for the pitch"), units.RAD_S, high=3200)

a_t = Quantity(
    "a_t", "a_t", _("Centre distance in pitches"), hint=_("Not used if the distance is given in millimetres.")
)
W_calc = Quantity("W_calc", "W′", _("Calculated number of links"), decimals=2)
W = count("W", "W", _("Number of links"), hint=_("An even number needs no cranked link."))
a_calc = Quantity("a_calc", "a*", _("Centre distance with the chain taut"), units.MM)
f_sag = Quantity("f_sag", _("f_{sag}"), _("Allowance for the sag of the chain"), units.MM)
d = pair(
    "d#",
    "d_#",
    (_("Pitch diameter of the driving sprocket"), _("Pitch diameter of the driven sprocket")),
    units.MM,
    decimals=2,
)
da = pair(
    "da#",
    "D_#",
    (_("Tip diameter of the driving sprocket"), _("Tip diameter of the driven sprocket")),
    units.MM,
    decimals=2,
)

v = Quantity("v", "v", _("Speed of the chain"), units.M_S)
K_f = Quantity("K_f", "K_f", _("Sag factor"), high=20)
F0 = Quantity("F0", "F_0", _("Tension from the sag of the chain"), units.NEWTON)
Fv = Quantity("Fv", _("F_{centrifugal}"), _("Tension from centrifugal forces"), units.NEWTON)
F1 = Quantity("F1", "F_1", _("Tension of the tight side"), units.NEWTON)
F2 = Quantity("F2", "F_2", _("Tension of the slack side"), units.NEWTON)
K_shaft = Quantity("K_shaft", _("K_{shaft}"), _("Shaft load factor"), high=5)
S = Quantity("S", "S", _("Safety factor of the chain"))
S_allow = Quantity("S_allow", "[S]", _("Allowable safety factor of the chain"), high=200)
xi = Quantity("xi", "ξ", _("Impacts of the chain a second"), units.PER_SECOND)
xi_allow = Quantity("xi_allow", "[ξ]", _("Allowable impacts a second"), units.PER_SECOND, high=500)
