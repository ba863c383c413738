"""The quantities of the shaft as a whole. Those of the reverse rotation carry a double prime."""

from typing import Any

from calculators.engine import SIGNED, Check, Option, Quantity, Text, _, code, count, units
from calculators.engine.numbers import DISTANCE
from calculators.methods import service
from calculators.methods.elements.shaft.beam import NO_FORCE
from calculators.methods.elements.shaft.statics import FORWARD, PLANES, REVERSE
from calculators.methods.gears import quantities as _of_gears

RADIAN = units.Unit(_("rad"))
MM3 = units.Unit(_("mm³"))
MM4 = units.Unit(_("mm⁴"))
SUPPORTS = ("A", "B")
AXES = {"h": "x", "v": "y"}
PRIMES = {FORWARD: "", REVERSE: "″"}


def force(key: str, symbol: str | Text, name: Text, **details: Any) -> Quantity:
    return Quantity(key, symbol, name, units.NEWTON, **{"low": SIGNED, "negligible": NO_FORCE, **details})


def when_turning(name: Text, way: str) -> Text:
    return name if way == FORWARD else _("{name}, in reverse", name=name)


T = Quantity("T", "T", _("Torque on the shaft"), units.NM, low=0.001, high=100_000, usual=(0.5, 20_000))
scheme = code(
    "scheme",
    _("Usual shaft"),
    Option("input", _("Input shaft with its pinion")),
    Option("intermediate", _("Intermediate shaft")),
    Option("output", _("Output shaft")),
    Option("worm", _("Worm shaft")),
    Option("bevel", _("Shaft of an overhung bevel pinion")),
    hint=_("Only if the assignment names a kind of shaft and gives no sizes. They then follow from the torque."),
)
on_end = code("on_end", _("On the end of the shaft"), Option("pulley", _("pulley")), Option("sprocket", _("sprocket")))
"""What a reducer's load of the kind ``force`` comes from."""
rotation = code(
    "rotation",
    _("Rotation seen from the right end"),
    Option("ccw", _("anticlockwise")),
    Option("cw", _("clockwise")),
)
reversing, K_P = service.reversing, service.K_P
tau_allow = Quantity(
    "tau_allow",
    "[τ]",
    _("Lowered allowable shear stress"),
    units.MPA,
    low=1,
    high=500,
    hint=_("Usually 15…25 MPa on a fast shaft and 20…30 MPa on a slow one."),
)
end = code("end", _("Kind of shaft end"), Option("long", _("Long end")), Option("short", _("Short end")))
d_calc = Quantity("d_calc", _("d′_{end}"), _("Calculated diameter of the shaft end"), units.MM)
d_end = Quantity("d_end", _("d_{end}"), _("Diameter of the shaft end"), units.MM, high=2000)
l_end = Quantity("l_end", _("l_{end}"), _("Length of the shaft end"), units.MM)
t_shoulder = Quantity("t_shoulder", "t", _("Height of the shoulder"), units.MM)
d_bearing_calc = Quantity("d_bearing_calc", _("d′_{brg}"), _("Calculated diameter under the bearings"), units.MM)
d_bearing = Quantity("d_bearing", _("d_{brg}"), _("Diameter under the bearings"), units.MM, high=2000)
r_bearing = Quantity("r_bearing", "r", _("Corner of the bearing’s ring"), units.MM)
d_collar_calc = Quantity("d_collar_calc", _("d′_{col}"), _("Least diameter of the bearing’s collar"), units.MM)

z_support = {
    at: Quantity(
        f"z_{at}", f"z_{at}", _("Support {at} from the left end", at=at), units.MM, low=0, high=100_000, **DISTANCE
    )
    for at in SUPPORTS
}
z_A, z_B = z_support.values()
span = Quantity("span", "l", _("Distance between the supports"), units.MM, **DISTANCE)

_IN_PLANE = {"h": _("Horizontal reaction of support {at}"), "v": _("Vertical reaction of support {at}")}
reaction = {
    (at, plane, way): force(
        f"R_{at}{AXES[plane]}{way}",
        f"R{prime}_{{{at}{AXES[plane]}}}",
        when_turning(Text(_IN_PLANE[plane].id, {"at": at}), way),
    )
    for way, prime in PRIMES.items()
    for plane in PLANES
    for at in SUPPORTS
}
_SUMS = {"h": _("Check: sum of the horizontal forces"), "v": _("Check: sum of the vertical forces")}
force_sum = {
    (plane, way): force(f"sum_{AXES[plane]}{way}", f"ΣF{prime}_{AXES[plane]}", when_turning(_SUMS[plane], way))
    for way, prime in PRIMES.items()
    for plane in PLANES
}
R_coupling = {
    at: force(f"R_{at}m", f"R_{{{at}M}}", _("Reaction of support {at} to the coupling’s force", at=at))
    for at in SUPPORTS
}
R = {at: force(f"R_{at}", f"R_{at}", _("Radial load on support {at}", at=at)) for at in SUPPORTS}
Fa = force("Fa", "F_a", _("Net axial force on the supports"))
R_turning = {
    **{(at, FORWARD): force(f"R_{at}_fwd", f"R′_{at}", _("{name}, forward", name=R[at].name)) for at in SUPPORTS},
    **{(at, REVERSE): force(f"R_{at}_rev", f"R″_{at}", when_turning(R[at].name, REVERSE)) for at in SUPPORTS},
}
Fa_turning = {
    FORWARD: force("Fa_fwd", "F′_a", _("{name}, forward", name=Fa.name)),
    REVERSE: force("Fa_rev", "F″_a", when_turning(Fa.name, REVERSE)),
}
delta_T = Quantity(
    "delta_T", "ΔT", _("Gap between a mesh’s torque and the shaft’s"), units.PERCENT, low=0, negligible=1e-3
)

steel = code("steel", _("Steel of the shaft"))
treatment = code("treatment", _("Heat treatment"), *_of_gears.treatment[1].options)
d_blank = Quantity("d_blank", "d_{max}", _("Largest diameter, taken as the blank’s"), units.MM)
sigma_B = Quantity("sigma_B", _("σ_B"), _("Tensile strength"), units.MPA, low=100, high=3000)
sigma_T = Quantity("sigma_T", _("σ_T"), _("Yield strength"), units.MPA, low=50, high=3000)
sigma_minus1 = Quantity("sigma_minus1", "σ_{−1}", _("Endurance limit in bending"), units.MPA, low=10, high=2000)
tau_minus1 = Quantity("tau_minus1", "τ_{−1}", _("Endurance limit in torsion"), units.MPA, low=5, high=2000)
psi_sigma = Quantity("psi_sigma", "ψ_σ", _("Sensitivity to the mean normal stress"), low=0, high=1)
psi_tau = Quantity("psi_tau", "ψ_τ", _("Sensitivity to the mean shear stress"), low=0, high=1)
surface = code(
    "surface",
    _("Surface of the shaft"),
    Option("ground", _("Ground, Ra 0.32…0.16")),
    Option("turned", _("Turned, Ra 2.5…0.63")),
    Option("rough", _("Rough-turned, Rz 80…20")),
    Option("unmachined", _("Not machined")),
)
beta = Quantity("beta", "β", _("Surface factor"), low=0.1, high=3)
combine = code(
    "combine",
    _("The surface factor enters"),
    Option("product", _("as a divisor, after Chernavsky")),
    Option("sum", _("as an addend, after Dunaev and Lelikov")),
)
tau_cycle = code(
    "tau_cycle",
    _("Cycle of the shear stress"),
    Option("pulsating", _("pulsating cycle")),
    Option("symmetric", _("symmetric cycle")),
)
written = code(
    "written",
    _("Sections that are written out in full"),
    Option("worst", _("the worst ones")),
    Option("main", _("the worst ones, and those at loads and supports")),
    Option("all", _("all the sections")),
    hint=_("The results of the others are gathered in a table."),
)
s_allow = Quantity("s_allow", "[s]", _("Required safety factor against fatigue"), low=1, high=20)
s_T_allow = Quantity("s_T_allow", _("[s_T]"), _("Required safety factor against yield"), low=1, high=20)
worst = count("worst", "", _("Worst section in fatigue"))
worst_T = count("worst_T", "", _("Worst section under the peak load"))
s_min = Quantity("s_min", "s_{min}", _("Least safety factor against fatigue"))
s_T_min = Quantity("s_T_min", _("s_{T min}"), _("Least safety factor against yield"))

E = Quantity("E", "E", _("Modulus of elasticity of the shaft"), units.MPA, low=10_000, high=1e6)
theta_allow = Quantity(
    "theta_allow",
    "[θ]",
    _("Allowable slope at a support"),
    RADIAN,
    high=0.1,
    hint=_("Usually 0.005 for ball bearings, 0.0025 for cylindrical rollers and 0.0016 for tapered ones."),
)
theta = {at: Quantity(f"theta_{at}", f"θ_{at}", _("Slope at support {at}", at=at), RADIAN, low=0) for at in SUPPORTS}
theta_part = {
    (at, part): Quantity(
        f"theta_{at}{part}", f"θ_{{{at}{index}}}", Text(name.id, {"name": theta[at].name}), RADIAN, low=0
    )
    for at in SUPPORTS
    for part, index, name in (
        ("x", "x", _("{name} in the horizontal plane")),
        ("y", "y", _("{name} in the vertical plane")),
        ("m", "M", _("{name} from the coupling’s force")),
    )
}
da_worm = Quantity("da_worm", "d_a", _("Tip diameter of the worm"), units.MM)
df_worm = Quantity("df_worm", "d_f", _("Root diameter of the worm"), units.MM)
J_worm = Quantity("J_worm", _("J_{red}"), _("Reduced second moment of the worm’s section"), MM4)
f_worm = Quantity("f_worm", "f", _("Deflection of the worm under the mesh"), units.MM, low=0)

EQUILIBRIUM = Check("equilibrium", _("Equilibrium of the shaft"))
MESH_TORQUE = Check("mesh_torque", _("The mesh forces agree with the torque"), advice=True)
FATIGUE = Check("fatigue", _("Fatigue strength of the shaft"))
STATIC = Check("static", _("Strength of the shaft under the peak load"))
WORM_STIFFNESS = Check("worm_stiffness", _("Stiffness of the worm"))
DEFLECTION = Check("deflection", _("Deflection under the gears"), advice=True)
SLOPE = Check("slope", _("Slope in the bearings"), advice=True)
