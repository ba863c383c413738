"""The reducer's own quantities. Those of a shaft end in its name, and those of a toothed member in its number."""

from typing import Any

from calculators.engine import SIGNED, Check, Designation, Option, Quantity, Text, _, code, count, units
from calculators.engine.numbers import DISTANCE
from calculators.methods.reducer.handed import ROLES
from calculators.methods.worms.quantities import thermal

LITRE = units.Unit(_("l"))
LITRE_KW = units.Unit(_("l/kW"))
VISCOSITY = units.Unit(_("mm²/s"), {"cst сст": 1})
STEELS = ("35", "40", "45", "40Kh", "40KhN")
THREADS = (8, 10, 12, 16, 20, 24)


def size(key: str, symbol: str | Text, name: Text, low: float = 1, high: float = 3000, **details: Any) -> Quantity:
    return Quantity(key, symbol, name, units.MM, low=low, high=high, **details)


def _side(key: str, name: Text) -> Quantity:
    hint = _("As seen from the input shaft, looking towards the output shaft.")
    return code(key, name, Option("left", _("on the left")), Option("right", _("on the right")), hint=hint)


def _fit(key: str, name: Text, *fits: str) -> Quantity:
    return code(key, name, *(Option(fit, fit) for fit in fits))


def _hand(key: str, name: Text) -> Quantity:
    return code(key, name, Option("left", _("left-hand")), Option("right", _("right-hand")))


def _direction(key: str, name: Text) -> Quantity:
    hint = _("0° is level and away from the reducer, 90° is straight up.")
    return Quantity(key, "θ", name, units.DEG, low=-180, high=360, hint=hint)


worm_place = code(
    "worm_place", _("Place of the worm"), Option("below", _("below the wheel")), Option("above", _("above the wheel"))
)
side = {
    "input": _side("side_input", _("End of the input shaft")),
    "output": _side("side_output", _("End of the output shaft")),
}
rotation = code(
    "rotation",
    _("Rotation of the input shaft, seen from its end"),
    Option("cw", _("clockwise")),
    Option("ccw", _("counter-clockwise")),
)
hand = {
    1: _hand("hand_1", _("Hand of the first driving member")),
    2: _hand("hand_2", _("Hand of the pinion on the intermediate shaft")),
}
angle = {
    "input": _direction("angle_input", _("Line of centres of the open stage at the input")),
    "output": _direction("angle_output", _("Line of centres of the open stage at the output")),
}
bearing_lubricant = code(
    "bearing_lubricant",
    _("Lubrication of the bearings"),
    Option("oil", _("by the splashed oil")),
    Option("grease", _("by grease, behind retaining rings")),
)


class ShaftSizes:
    def __init__(self, role: str) -> None:
        def own(key: str, symbol: str | Text, name: Text, **details: Any) -> Quantity:
            return size(f"{key}_{role}", symbol, name, **details)

        self.T = Quantity(f"T_{role}", "T", _("Torque on the shaft"), units.NM)
        self.n = Quantity(f"n_{role}", "n", _("Speed of the shaft"), units.RPM)
        self.steel = code(
            f"steel_{role}", _("Steel of the shaft"), *(Option(grade, Designation(grade)) for grade in STEELS)
        )
        self.hardening = code(
            f"hardening_{role}",
            _("Hardening of the journals and fillets"),
            Option("none", _("no hardening")),
            Option("rolled", _("by rolling")),
        )
        self.tau_allow = Quantity(f"tau_allow_{role}", "[τ]", _("Lowered allowable stress in torsion"), units.MPA)
        self.d_calc = own("d_calc", "d′", _("Diameter that the torque asks for"))
        self.d_mate = own("d_mate", _("d_{mot}"), _("Diameter of the motor’s shaft"))
        self.d_end = own("d_end", _("d_{end}"), _("Diameter of the end"), low=10, high=125)
        self.l_end = own("l_end", _("l_{end}"), _("Length of the end"), low=15, high=400)
        self.l_half = own("l_half", _("l_{cpl}"), _("Length of the coupling’s half"))
        self.k_coupling = Quantity(f"k_M_{role}", _("k_{cpl}"), _("Factor of the coupling’s force"), low=0)
        self.T_coupling = Quantity(f"T_coupling_{role}", _("T_{cpl}"), _("Torque on the coupling"), units.NM)
        self.F_coupling = Quantity(f"F_M_{role}", _("F_{cpl}"), _("Force of the coupling"), units.NEWTON, low=0)
        self.t_shoulder = own("t_shoulder", "t", _("Height of the end’s shoulder"), high=20)
        self.mounting = code(
            f"mounting_{role}",
            _("Mounting of the worm’s bearings"),
            Option("face-to-face", _("both face to face")),
            Option("fixed-A", _("a fixed pair in a cup, and a floating bearing")),
        )
        self.d_seal = own("d_seal", _("d_{seal}"), _("Diameter under the seal"))
        self.seal = code(f"seal_{role}", _("Seal of the end"))
        self.d_thread = own("d_thread", _("d_{thr}"), _("Thread for the slotted nut"))
        self.d_journal = own("d_journal", _("d_{brg}"), _("Diameter of the journals"), low=15, high=150)
        self.bearing = code(f"bearing_{role}", _("Bearing"))
        self.bearing_floating = code(f"bearing_floating_{role}", _("Bearing of the floating support"))
        self.D = own("D", "D", _("Outside diameter of the bearing"))
        self.B = own("B", _("B_{brg}"), _("Width of the bearing"))
        self.r = own("r", "r", _("Chamfer of the bearing’s rings"), low=0.1)
        self.d_shoulder = own("d_shoulder", _("d_{sh}"), _("Diameter of the bearings’ shoulders"))
        self.d_seat = own("d_seat", _("d_{seat}"), _("Diameter under the hub"), high=150)
        self.d_collar = own("d_collar", _("d_{col}"), _("Diameter of the hub’s collar"))
        self.keys_end = count(f"keys_end_{role}", _("z_{key}"), _("Keys on the end"), allowed=(1, 2))
        self.cup = own("cup", _("δ_{cup}"), _("Wall of the cup"), low=3, high=150)
        self.bore = own("bore", _("D_{cup}"), _("Outside diameter of the cup"))
        self.a = own("a", "a", _("From the wide face of the outer ring to the reaction"), **DISTANCE)


class MemberSizes:
    def __init__(self, number: int) -> None:
        def own(key: str, symbol: str | Text, name: Text, **details: Any) -> Quantity:
            return size(f"{key}_{number}", symbol, name, **details)

        self.construction = code(
            f"construction_{number}",
            _("Construction of the pinion"),
            Option("integral", _("in one piece with the shaft")),
            Option("bored", _("on a hub with a keyway")),
        )
        self.b = own("b", "b", _("Face width"))
        self.m = own("m", "m", _("Module"), low=0.1)
        self.df = own("df", "d_f", _("Root diameter"))
        self.de = own("de", "d_e", _("Outer pitch diameter"))
        self.Re = own("Re", "R_e", _("Outer cone distance"))
        self.delta = Quantity(f"delta_{number}", "δ", _("Pitch cone angle"), units.DEG)
        self.l_rim = own("l_rim", "l_0", _("Length of the rim under the teeth, along the shaft"))
        self.d_hub = own("d_hub", _("d_{hub}"), _("Diameter of the hub"))
        self.l_hub = own("l_hub", _("l_{hub}"), _("Length of the hub"), low=15, high=500)
        self.keys = count(f"keys_{number}", _("z_{key}"), _("Keys under the hub"), allowed=(1, 2))
        self.centre = code(
            f"centre_{number}",
            _("Material of the wheel’s centre"),
            Option("steel", _("steel")),
            Option("cast-iron", _("cast iron")),
        )
        self.bronze = own("bronze", "S", _("Thickness of the bronze under the teeth"))
        self.d_joint = own("d_joint", _("d_{joint}"), _("Diameter at which the rim sits on the centre"))
        self.rim = own("rim", "δ_0", _("Thickness of the rim"))
        self.d_rim = own("d_rim", "D_0", _("Inner diameter of the rim"))
        self.web = own("web", "C", _("Thickness of the web"))
        self.d_holes = own(
            "d_holes",
            _("d_{hole}"),
            _("Diameter of the holes in the web"),
            low=0,
            hint=_("Enter 0 for a web without holes."),
        )
        self.D_holes = own("D_holes", _("D_{hole}"), _("Diameter of the circle of the holes"))


SHAFTS = {role: ShaftSizes(role) for role in ROLES}
MEMBERS = {number: MemberSizes(number) for number in range(1, 5)}
OF_PARTS = tuple(quantity for sizes in (*SHAFTS.values(), *MEMBERS.values()) for quantity in vars(sizes).values())

a_w = size("a_w", "a_w", _("Centre distance"))
Re = size("Re", "R_e", _("Outer cone distance"))
wall = size("wall", "δ", _("Wall of the housing"), low=5, high=40)
cover_wall = size("cover_wall", "δ_1", _("Wall of the cover"), low=5, high=40)
flange = size("flange", "b", _("Thickness of the housing’s flange"), low=6, high=60)
cover_flange = size("cover_flange", "b_1", _("Thickness of the cover’s flange"), low=6, high=60)
foot = size("foot", "p", _("Thickness of the feet"), low=8, high=100)
rib = size("rib", "m", _("Thickness of the ribs"), low=4, high=30)
d_foot_bolt = size("d_foot_bolt", "d_1", _("Thread of the foundation bolts"), allowed=THREADS)
foot_bolts = count("foot_bolts", "z_1", _("Number of the foundation bolts"), allowed=(4, 6))
d_boss_bolt = size("d_boss_bolt", "d_2", _("Thread of the bolts at the bearings"), allowed=THREADS)
d_flange_bolt = size("d_flange_bolt", "d_3", _("Thread of the flange bolts"), allowed=THREADS)
K_foot = size("K_foot", "K_1", _("Width of the feet"), high=120)
K_boss = size("K_boss", "K_2", _("Width of the flange at the bearings"), high=120)
K_flange = size("K_flange", "K_3", _("Width of the joint’s flange"), high=120)
d_pin = size("d_pin", _("d_{dowel}"), _("Diameter of the two taper pins"), allowed=(6, 8, 10, 12))
d_plug = size("d_plug", _("d_{plug}"), _("Thread of the drain plug"), allowed=(12, 16, 20, 24, 30))

gap = size("gap", "c", _("Gap between turning parts and the walls"), low=5, high=60)
setback = size("setback", "y", _("From the inner wall to the bearings"), low=3, high=40)
w = {
    1: size("w_1", "w_1", _("Width that the stage takes")),
    2: size("w_2", "w_2", _("Width that the stage takes")),
}
pedestal = size("pedestal", _("l_{ped}"), _("Thickness of the inner support"))
l_ring = size("l_ring", _("l_{ring}"), _("How far a grease ring stands into the housing"))
l_splash = size("l_splash", _("l_{spl}"), _("How far a splash ring stands out of its boss"))
width_calc = size("width_calc", "B′", _("Inner width that the gears need"))
width = size("width", "B", _("Inner width of the housing"))
length = size("length", "L", _("Inner length of the housing"))
to_wall = {
    1: size("to_wall_1", "L_1", _("From the output shaft’s axis to the end wall on the side of the input")),
    2: size("to_wall_2", "L_2", _("From the output shaft’s axis to the other end wall")),
}
d_by_wall = {i: size(f"d_by_wall_{i}", "d_{max}", _("Greatest diameter beside this wall")) for i in to_wall}
x_by_wall = {
    i: size(f"x_by_wall_{i}", "x", _("From the output shaft’s axis to that of the part by the wall"), low=SIGNED)
    for i in to_wall
}
pinion_back = size("pinion_back", _("l_{apex}"), _("From the apex of the cones to the back of the pinion"))
pedestal_reach = size("pedestal_reach", _("r_{ped}"), _("Half the length of the inner support, with its bolts"))
l_deepest = size("l_deepest", _("l_{brg}"), _("From the inner wall to the outer face of the widest bearing"))
l_boss = size("l_boss", _("l_{boss}"), _("Length of the bearings’ bosses"), high=300)
d_wheel = size("d_wheel", "d_{aM2}", _("Greatest diameter of the worm wheel"))
l_clear = size("l_clear", _("l_{min}"), _("Least distance between the worm’s bosses that clears the wheel"), low=0)
d_boss = size("d_boss", _("D_{boss}"), _("Diameter of the worm’s bosses, 4 mm over that of their caps"))
b_worm = size("b_worm", _("b_{worm}"), _("Length of the worm’s thread, rounded up"))
l_thread = size("l_thread", _("l_{worm}"), _("Length that the worm’s thread needs, with 10 mm free at each end"))
l_worm_calc = size("l_worm_calc", "l′_1", _("Distance that the worm’s bosses need between them"))
l_worm = size("l_worm", "l_1", _("Distance between the worm’s bosses"))
l_pinion = size(
    "l_pinion", "f_1", _("From the middle of the bevel pinion to its nearer support"), low=SIGNED, **DISTANCE
)
d_mean = size("d_mean", "d_2", _("Mean pitch diameter of the bevel wheel"))
l_cup_calc = size("l_cup_calc", "c′_1", _("Distance that the bevel pinion’s supports need between them"), **DISTANCE)
l_cup = size("l_cup", "c_1", _("Distance between the bevel pinion’s supports"), **DISTANCE)
least_gap = size("least_gap", _("c_{min}"), _("Least gap at a turning part"), low=SIGNED, **DISTANCE)
bores_room = size("bores_room", _("Δ_{cap}"), _("Room to spare between neighbouring bores and their caps"), low=SIGNED)
bores_apart = size("bores_apart", "a", _("Distance between the axes of these shafts"))
cap_reach = {
    i: size(f"cap_reach_{i}", f"R_{i}", _("From a cap’s axis to the edge of its screws’ heads")) for i in (1, 2)
}
bore = {i: size(f"bore_{i}", f"D_{i}", _("Bore in the housing")) for i in (1, 2)}
tight_part = {i: code(f"tight_part_{i}", _("Part that lacks room")) for i in (1, 2)}
tight_stage = count("tight_stage", "", _("Stage that must be made larger"))
a_w_short = size("a_w_short", "Δa", _("By how much its centre distance falls short, at the least"), low=0)
key_spare = size("key_spare", _("Δ_{key}"), _("Length of a step less that of its key"), low=SIGNED)
hub_wall = size("hub_wall", _("Δ_{hub}"), _("Metal of the hub over its keyway"), low=SIGNED)

dip_least = size("dip_least", _("h_{min}"), _("Least depth of dipping"), low=SIGNED)
dip_most = size("dip_most", _("h_{max}"), _("Greatest depth of dipping"), low=SIGNED)
dip = size("dip", "h", _("Depth of dipping"), low=-100)
d_dipping = size("d_dipping", "d_a", _("Tip diameter of the member that dips deepest"))
d_wet = size("d_wet", _("d_{wet}"), _("Diameter that the oil must reach"))
floor_gap = size("floor_gap", "y_0", _("From the tips to the floor"), low=5)
oil_rate = Quantity("oil_rate", "v_0", _("Oil for each kilowatt"), LITRE_KW, low=0.1, high=3)
V_needed = Quantity("V_needed", "V′", _("Volume of oil needed"), LITRE)
V_parts = Quantity(
    "V_parts", _("V_{parts}"), _("Volume of the parts in the oil, as measured on the layout"), LITRE, low=0
)
floor_fall = size("floor_fall", "Δy", _("Fall of the floor towards the plug"), low=0, high=40)
bath_area = Quantity("bath_area", "A", _("Area of the oil bath"), units.MM2)
V_oil = Quantity("V_oil", "V", _("Volume of the oil bath"), LITRE, low=SIGNED)
axis_height = size("axis_height", "H", _("Height of the output shaft’s axis"))
viscosity = Quantity("viscosity", "ν", _("Viscosity needed"), VISCOSITY)
stage_viscosity = {
    1: Quantity("viscosity_1", "ν_1", _("Viscosity for the fast stage"), VISCOSITY),
    2: Quantity("viscosity_2", "ν_2", _("Viscosity for the slow stage"), VISCOSITY),
}
oil = code("oil", _("Grade of the oil"))
oil_viscosity = Quantity("oil_viscosity", _("ν_{oil}"), _("Viscosity of this grade"), VISCOSITY)
cooling_ribs = count("cooling_ribs", _("z_{rib}"), _("Number of cooling ribs"))
A_housing = Quantity("A_housing", _("A_{hous}"), _("Cooling area of the housing"), units.M2, digits=3)
heat = Quantity("heat", "Q", _("Heat that the walls must give off"), units.WATT)
eta, housing, psi_frame = thermal.eta, thermal.housing, thermal.psi_frame
t_air, t_oil, t_oil_allow = thermal.t_air, thermal.t_oil, thermal.t_oil_allow
K_T_needed = Quantity("K_T_needed", "K′_T", _("Heat transfer coefficient needed"), units.W_M2_C, low=0)
K_T_housing = Quantity(
    "K_T_housing", "K_T", _("Heat transfer coefficient of the housing"), units.W_M2_C, low=1, high=2000
)

fit_hub = _fit("fit_hub", _("Fit of the wheels on their shafts"), "H7/p6", "H7/m6", "H7/k6")
fit_end = _fit("fit_end", _("Fit on the shafts’ ends"), "H7/m6", "H7/k6")

ROOM = Check("room", _("Room round the turning parts"))
BORES = Check("bores", _("Room for the bearings’ bores and caps"))
KEYS_FIT = Check("keys_fit", _("Keys within their steps"))
HUB_WALL = Check("hub_wall", _("Keyways within their hubs"))
END_LENGTH = {
    "input": Check("end_length_input", _("The input end takes the whole half of its coupling")),
    "output": Check("end_length_output", _("The output end takes the whole half of its coupling")),
}
OIL_GRADE = Check("oil_grade", _("The oil has about the viscosity needed"))
OIL_LEVEL = Check("oil_level", _("Level of the oil"))
OIL_VOLUME = Check("oil_volume", _("Oil enough for the power"))
