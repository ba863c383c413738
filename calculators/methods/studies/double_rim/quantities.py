"""The quantities of the double-rim study. A key that ends in ``_j`` has a value for each probe point."""

from typing import Any

from calculators.engine import SIGNED, Option, Quantity, Text, _, code, count, flag, units

ZONES = {"a": _("rim a"), "b": _("rim b"), "conv": _("conventional wheel")}
"""Where contact is examined, by the suffix of the keys."""


def _at_points(key: str, symbol: str, name: Text, unit: units.Unit | None = None, **details: Any) -> Quantity:
    return Quantity(key, symbol, name, unit, many=True, **{"low": SIGNED, **details})


def _of_zones(key: str, symbol: str, name: Text, unit: units.Unit) -> dict[str, Quantity]:
    return {
        zone: Quantity(
            f"{key}_{zone}",
            symbol.replace("#", zone[0]),
            Text("{name}, {zone}", {"name": name, "zone": label}),
            unit,
            low=0,
        )
        for zone, label in ZONES.items()
    }


z2 = count("z2", "z_2", _("Number of teeth on each rim"), low=4, high=1000)
b1 = Quantity(
    "b1",
    "b_1",
    _("Length of the worm's thread"),
    units.MM,
    low=0.01,
    high=20_000,
    hint=_("Centred on the common perpendicular of the axes. A long thread undercuts the rims."),
)

alpha = Quantity("alpha", "α", _("Axial profile angle of the thread"), units.DEG, low=1, high=45)
hand = code("hand", _("Hand of the worm's thread"), Option("right", _("Right-hand")), Option("left", _("Left-hand")))
u = Quantity("u", "u", _("Transmission ratio"))
i = Quantity("i", "i", _("Wheel's turn per turn of the worm"))
n2 = Quantity("n2", "n_2", _("Speed of the driven shaft"), units.RPM)
pz = Quantity("pz", "p_z", _("Lead of the worm's thread"), units.MM)
a_w = Quantity(
    "a_w",
    "a_w",
    _("Centre distance of the double-rim drive"),
    units.MM,
    high=100_000,
    hint=_("The rims touch the worm's sides, so it is close to the wheel's reference radius."),
)
a_w_conv = Quantity("a_w_conv", "a_{wc}", _("Centre distance with a conventional wheel"), units.MM)
y_pitch = Quantity("y_pitch", "y_w", _("Distance of the pitch plane from the worm's axis"), units.MM, low=SIGNED)
rim_offset = Quantity("rim_offset", "Δ", _("Offset of the rims' teeth, in pitches"), low=0)

r_j = _at_points(
    "r_j",
    "r",
    _("Radius of the probe point"),
    units.MM,
    low=0.001,
    high=20_000,
    hint=_("Up to 50 values, parted by semicolons, with an angle for each."),
)
theta_j = _at_points(
    "theta_j",
    "θ",
    _("Polar angle of the probe point"),
    units.DEG,
    low=-720,
    high=720,
    hint=_("180° faces the wheel's axis; rim a is near 270° and rim b near 90°."),
)
x_j = _at_points("x_j", "x", _("Coordinate along the wheel's axis"), units.MM)
y_j = _at_points("y_j", "y", _("Coordinate along the line of centres"), units.MM)
z_j = _at_points("z_j", "z", _("Coordinate along the worm's axis"), units.MM)
N_j = _at_points("N_j", "N", _("Component of the normal along $x$"))
D_j = _at_points("D_j", "D", _("Component of the normal along $y$"))
phi1_j = _at_points("phi1_j", "φ_1", _("Worm's angle of rotation at contact"), units.DEG)
v_j = _at_points("v_j", "v", _("Angle of the point along the thread"), units.DEG)
worm_x_j = _at_points("worm_x_j", "x_1", _("Abscissa in the worm's frame"), units.MM)
worm_y_j = _at_points("worm_y_j", "y_1", _("Ordinate in the worm's frame"), units.MM)
worm_z_j = _at_points("worm_z_j", "z_{h}", _("Axial coordinate of the helicoid"), units.MM)
flank_x_j = _at_points("flank_x_j", "x_2", _("Abscissa in the wheel's frame"), units.MM)
flank_y_j = _at_points("flank_y_j", "y_2", _("Ordinate in the wheel's frame"), units.MM)
sy_j = _at_points("sy_j", "s_y", _("Sliding along $y$ per radian of the worm"), units.MM)
sz_j = _at_points("sz_j", "s_z", _("Sliding along $z$ per radian of the worm"), units.MM)
s_j = _at_points("s_j", "s", _("Total sliding per radian of the worm"), units.MM)
vs_j = _at_points("vs_j", "v_s", _("Sliding speed at the point"), units.M_S)
Dx_j = _at_points("Dx_j", "D_x", _("Derivative of $D$ along $x$, per millimetre"))
Dy_j = _at_points("Dy_j", "D_y", _("Derivative of $D$ along $y$, per millimetre"))
tx_j = _at_points("tx_j", "t_x", _("Component of the contact line's tangent along $x$"))
ty_j = _at_points("ty_j", "t_y", _("Component of the contact line's tangent along $y$"))
tz_j = _at_points("tz_j", "t_z", _("Component of the contact line's tangent along $z$"))
t_j = _at_points("t_j", "t", _("Length of the tangent vector"))
eps_j = _at_points("eps_j", "ε", _("Angle between the contact line and the sliding velocity"), units.DEG)
G_j = _at_points("G_j", "G", _("Undercut criterion"), units.MM)

delta_in = Quantity(
    "delta_in",
    "δ_1",
    _("Wrap angle where each rim begins"),
    units.DEG,
    low=0,
    high=120,
    hint=_("Measured at the worm's axis from the mid-plane, on the wheel's side."),
)
delta_out = Quantity("delta_out", "δ_2", _("Wrap angle where each rim ends"), units.DEG, high=120)
delta_conv = Quantity("delta_conv", "δ_c", _("Half the wrap angle of the conventional wheel"), units.DEG, high=90)
trim = flag(
    "trim",
    _("Leave out the undercut parts of the teeth"),
    hint=_("The paper's own theory does not examine undercut: switch this off to follow it."),
)
n_r = count("n_r", "n_r", _("Grid cells along the thread's height"), high=500)
n_theta = count("n_theta", "n_θ", _("Grid cells round the worm"), high=20_000)
n_path = count("n_path", "n_l", _("Steps of the undercut test along the thread"), high=500)

undercut = _of_zones("undercut", "U_#", _("Share of the contact lost to undercut"), units.PERCENT)
length = _of_zones("length", "L_#", _("Mean total length of the contact lines"), units.MM)
eps_min = _of_zones("eps_min", "ε_{# min}", _("Least angle to the sliding velocity"), units.DEG)
eps_mean = _of_zones("eps_mean", "ε_#", _("Mean angle to the sliding velocity"), units.DEG)
eps_max = _of_zones("eps_max", "ε_{# max}", _("Greatest angle to the sliding velocity"), units.DEG)
vs_mean = _of_zones("vs_mean", "v_{s#}", _("Mean sliding speed"), units.M_S)
