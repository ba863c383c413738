"""The sizes of a part. Their keys are public: a calculation file sets them under "parts"."""

from calculators.engine import Designation, Option, Quantity, Text, _, code, count, units


def _size(key: str, symbol: str, name: Text, low: float = 0.05) -> Quantity:
    return Quantity(key, symbol, name, units.MM, low=low, high=20_000)


def _angle(key: str, symbol: str, name: Text) -> Quantity:
    return Quantity(key, symbol, name, units.DEG, low=0, high=90)


member = count("member", "i", _("Number of the member in the transmission"))
T = Quantity("T", "T", _("Torque that the part carries"), units.NM)
z = count("z", "z", _("Number of teeth of the part"))
m = _size("m", "m", _("Module of the part"))
t = _size("t", "t", _("Pitch of the teeth or grooves"))
width = _size("width", "b", _("Width of the part's rim"))
d_pitch = _size("d_pitch", "d", _("Reference diameter of the part"))
d_outer = _size("d_outer", "d_a", _("Outer diameter of the part"))
d_tip = _size("d_tip", "d_a", _("Tip diameter of the ring"))
d_root = _size("d_root", "d_f", _("Diameter at the bottom of the teeth or grooves"))
d_base = _size("d_base", "D_f", _("Diameter of the solid body under the rim"))

construction = code(
    "construction",
    _("Construction of the gear"),
    Option("bored", _("on a hub with a keyway")),
    Option("integral", _("in one piece with the shaft")),
)
material = code("material", _("Material of the part"))
STEEL_45 = Option("45", _("Steel {grade}", grade=Designation("45")))
STEEL_40KH = Option("40Kh", _("Steel {grade}", grade=Designation("40Kh")))
CAST_IRON = Option("SCh20", _("Cast iron {grade}", grade=Designation("SCh20")))

d_torsion = _size("d_torsion", "d_τ", _("Shaft diameter by torsion"))
d_bore = _size("d_bore", "d", _("Bore diameter"), 4)
c_bore = _size("c_bore", "c", _("Chamfer of the bore or of the shaft's ends"))
b_key = _size("b_key", "b", _("Width of the keyway"))
t_key = _size("t_key", "t", _("Depth of the keyway"))
keys = count("keys", "n", _("Number of keyways"))
d_hub = _size("d_hub", "d_h", _("Diameter of the part's hub"))
l_hub = _size("l_hub", "l_h", _("Length of the part's hub"))
S = _size("S", "S", _("Thickness of the bronze under the teeth"))
S0 = _size("S0", "S_0", _("Thickness of the part's rim"))
h_collar = _size("h_collar", "h", _("Width of the shoulder under the bronze"))
t_collar = _size("t_collar", "t", _("Height of the shoulder under the bronze"))
d_rim = _size("d_rim", "D_0", _("Inner diameter of the rim"))
C_disc = _size("C_disc", "C", _("Thickness of the web"))
d_holes = _size("d_holes", "d_0", _("Diameter of the holes in the web (0 for none)"), 0)
D_holes = _size("D_holes", "D_1", _("Diameter of the circle of the holes"))
n_holes = count("n_holes", "n", _("Number of holes in the web"), allowed=(4, 6, 8))
chamfer = _size("chamfer", "f", _("Chamfer of the teeth"))

d_end = _size("d_end", "d_1", _("Diameter of the shaft's end"), 4)
l_end = _size("l_end", "l_1", _("Length of the shaft's end"))
l_key = _size("l_key", "l", _("Length of the keyway"))
d_bearing = _size("d_bearing", "d_2", _("Diameter under the bearings"))
l_bearing = _size("l_bearing", "l_2", _("Length under one bearing"))
l_seal = _size("l_seal", "l_3", _("Length under the cover and the seal"))
d_collar = _size("d_collar", "d_3", _("Diameter of the bearings' shoulder"))
d_neck = _size("d_neck", "d_4", _("Diameter of the shaft beside the teeth"))
l_span = _size("l_span", "L", _("Distance between the bearings' shoulders"))
l_journal = _size("l_journal", "L", _("Length under both bearings and the seal"))
l_overhang = _size("l_overhang", "l_4", _("Distance from the teeth to the bearing"))

beta = _angle("beta", "β", _("Helix angle of the part"))
alpha_t = _angle("alpha_t", "α_t", _("Transverse pressure angle of the part"))
z_span = count("z_span", "z_n", _("Number of teeth in the base tangent length"))
W = _size("W", "W", _("Nominal base tangent length"))
delta = _angle("delta", "δ", _("Reference cone angle of the part"))
delta_f = _angle("delta_f", "δ_f", _("Root cone angle of the part"))
Re = _size("Re", "R_e", _("Outer cone distance of the part"))
hfe = _size("hfe", "h_{fe}", _("Outer dedendum of the part"))
l_rim = _size("l_rim", "l_0", _("Length of the rim along the axis"))
l_base = _size("l_base", "A", _("Distance from the apex to the base face"))
gamma = _angle("gamma", "γ", _("Lead angle of the part"))
lead = _size("lead", "p_z", _("Lead of the worm's thread"))
s_chord = _size("s_chord", "s_{a1}", _("Nominal chordal thickness of the thread"))
h_chord = _size("h_chord", "h_{a1}", _("Height to the thread's chord"))

grooves = count("grooves", "z", _("Number of the pulley's grooves"))
phi = _angle("phi", "φ", _("Angle of the groove"))
b_pitch = _size("b_pitch", "b_p", _("Pitch width of the groove"))
b_groove = _size("b_groove", "b_1", _("Width of the groove at the top"))
strands = count("strands", "n", _("Number of the sprocket's rows of teeth"))
A_row = _size("A_row", "A", _("Distance between the rows of teeth"))
b_tooth = _size("b_tooth", "b_1", _("Width of a row of teeth"))
h_taper = _size("h_taper", "h_3", _("Height of the tooth's taper"))
d_groove = _size("d_groove", "D_c", _("Diameter between the rows of teeth"))
d_roller = _size("d_roller", "D", _("Diameter of the chain's roller"))
b_in = _size("b_in", "b_3", _("Inner width of the mating chain"))
h_plate = _size("h_plate", "h", _("Width of the chain's plate"))
L_x = _size("L_x", "L_x", _("Longest chord of the sprocket"))
h_crown = Quantity("h_crown", "h", _("Height of the rim’s crown"), units.MM, high=50)
