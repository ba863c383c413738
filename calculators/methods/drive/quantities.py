"""The quantities of a whole drive. Shaft 0 is the motor's, and stage i turns shaft i."""

from collections.abc import Iterable
from typing import Any

from calculators.engine import SIGNED, Check, Designation, Option, Quantity, Rows, Text, _, code, count, nested, units

MOST_STAGES = 8
SYNCHRONOUS_SPEEDS = (750, 1000, 1500, 3000)

DEVIATION_ALLOWED = 4

stages = Rows(
    "stages",
    _("Stages of the drive"),
    _("Stage number"),
    (code("type", _("Kind of stage")), nested("inputs", _("Choices for the stage"))),
    required=("type",),
    keyed=("u", "eta", "bearings"),
    most=MOST_STAGES,
)
reducer = nested("reducer", _("Reducer"))

output = code(
    "output",
    _("The assignment gives"),
    Option("belt-conveyor", _("a belt conveyor")),
    Option("chain-conveyor", _("a chain conveyor")),
    Option("power", _("the power on the machine’s shaft")),
    Option("torque", _("the torque on the machine’s shaft")),
    Option("motor", _("the motor and the ratios; the output is asked")),
    Option("motor-and-speed", _("the motor and the speed of the machine’s shaft")),
)
F = Quantity("F", "F", _("Pull of the conveyor"), units.NEWTON, high=1e6, usual=(100, 200_000))
v = Quantity("v", "v", _("Speed of the conveyor"), units.M_S, high=50, usual=(0.02, 6))
D = Quantity("D", "D", _("Diameter of the drum"), units.MM, high=10_000, usual=(50, 2500))
z_traction = count("z_traction", "z", _("Teeth of the traction sprocket"), usual=(5, 40))
p_traction = Quantity("p_traction", "p", _("Pitch of the traction chain"), units.MM, high=2000, usual=(10, 1000))
P_out = Quantity("P_out", _("P_{out}"), _("Power on the machine’s shaft"), units.KW, high=500, usual=(0.05, 160))
T_out = Quantity("T_out", _("T_{out}"), _("Torque on the machine’s shaft"), units.NM, high=100_000, usual=(10, 100_000))
n_out = Quantity("n_out", _("n_{out}"), _("Speed of the machine’s shaft"), units.RPM, high=30_000, usual=(0.5, 1500))
omega_out = Quantity(
    "omega_out",
    _("ω_{out}"),
    _("Angular velocity of the machine’s shaft"),
    units.RAD_S,
    high=3200,
    usual=(0.05, 160),
    mistaken_for=n_out,
    hint=_("Enter it only in place of the speed."),
)

eta_bearing = Quantity("eta_bearing", _("η_{brg}"), _("Efficiency of a pair of rolling bearings"), high=1)
eta_total = Quantity("eta_total", "η", _("Overall efficiency of the drive"))
P_req = Quantity("P_req", _("P_{req}"), _("Required power of the motor"), units.KW)
overload_allow = Quantity("overload_allow", "[ΔP]", _("Allowed overload of the motor"), units.PERCENT, low=0, high=50)
P_motor = Quantity("P_motor", _("P_{mot}"), _("Rated power of the motor"), units.KW, high=500, usual=(0.05, 250))
motor_load = Quantity("motor_load", _("k_{load}"), _("Load of the motor"), units.PERCENT)
n_wanted = Quantity("n_wanted", _("n′_{mot}"), _("Motor speed that the intended ratios ask for"), units.RPM)
n_sync = Quantity("n_sync", _("n_{syn}"), _("Synchronous speed"), units.RPM, type="count", allowed=SYNCHRONOUS_SPEEDS)
n_motor = Quantity(
    "n_motor",
    _("n_{mot}"),
    _("Rated speed of the motor"),
    units.RPM,
    high=30_000,
    usual=(300, 6000),
    hint=_("Enter it only for a motor that is not in the catalogue."),
)
slip = Quantity(
    "slip",
    "s",
    _("Rated slip of the motor"),
    units.PERCENT,
    low=0,
    high=30,
    usual=(0.5, 15),
    hint=_("Enter it only if the assignment gives it in place of the rated speed."),
)
motor = code("motor", _("Electric motor"))
motor_series = code(
    "motor_series", _("Series of motors"), Option("AIR", _("AIR"), ("АИР", "АІР")), Option("4A", Designation("4A"))
)
d_motor = Quantity("d_motor", _("d_{mot}"), _("Diameter of the motor’s shaft end"), units.MM, high=500)

eta_total_actual = Quantity("eta_total_actual", _("η_{act}"), _("Overall efficiency with that of the worm stage"))
P_req_actual = Quantity("P_req_actual", _("P_{req.act}"), _("Required power at this efficiency"), units.KW)
P_out_actual = Quantity(
    "P_out_actual", _("P_{out.act}"), _("Power on the machine’s shaft at this efficiency"), units.KW
)

u_total = Quantity("u_total", _("u_{tot}"), _("Overall ratio of the drive"))
u_reducer_calc = Quantity("u_reducer_calc", _("u′_{red}"), _("Calculated ratio of the reducer"))
split = code(
    "split",
    _("Rule for sharing the reducer’s ratio"),
    Option("two-thirds", _("by the power 2/3")),
    Option("expanded", _("expanded layout")),
    Option("coaxial", _("coaxial layout")),
    Option("bevel", _("bevel and cylindrical reducer")),
)
power_basis = code(
    "power_basis",
    _("Power that the shafts are calculated for"),
    Option("required", _("the required power")),
    Option("rated", _("the motor’s rated power")),
)

u_total_actual = Quantity("u_total_actual", _("u_{tot.act}"), _("Overall ratio of the stages as taken"))
n_out_actual = Quantity("n_out_actual", _("n_{out.act}"), _("Actual speed of the machine’s shaft"), units.RPM)
v_actual = Quantity("v_actual", _("v_{act}"), _("Actual speed of the conveyor"), units.M_S)
delta_n = Quantity("delta_n", "Δn", _("Deviation of the output speed"), units.PERCENT, low=SIGNED)
delta_n_allow = Quantity(
    "delta_n_allow", "[Δn]", _("Allowed deviation of the output speed"), units.PERCENT, low=0, high=100
)


def _numbered(
    key: str, symbol: str, name: Text, numbers: Iterable[int], unit: units.Unit | None = None, **details: Any
) -> dict[int, Quantity]:
    return {
        i: Quantity(key.format(i), symbol.format(i), Text(name.id, {"number": i}), unit, **details) for i in numbers
    }


_STAGES, _SHAFTS = range(1, MOST_STAGES + 1), range(MOST_STAGES + 1)
u = _numbered("u_{}", "u_{}", _("Ratio of stage {number}"), _STAGES, low=1, high=1000)
u_calc = _numbered("u_{}_calc", "u′_{}", _("Calculated ratio of stage {number}"), _STAGES)
eta = _numbered("eta_{}", "η_{}", _("Efficiency of stage {number}"), _STAGES, high=1)
bearings = _numbered(
    "bearings_{}", "k_{}", _("Pairs of bearings on shaft {number}"), _STAGES, type="count", low=0, allowed=(0, 1, 2)
)
u_actual = _numbered("u_{}_actual", "u″_{}", _("Actual ratio of stage {number}"), _STAGES)
eta_actual = _numbered("eta_{}_actual", "η″_{}", _("Calculated efficiency of stage {number}"), _STAGES)
n_actual = _numbered("n_{}_actual", "n″_{}", _("Actual speed of shaft {number}"), _STAGES, units.RPM)
a_w = _numbered("a_w_{}", "a_{{w{}}}", _("Centre distance of stage {number}"), _STAGES, units.MM)
P = _numbered("P_{}", "P_{}", _("Power on shaft {number}"), _SHAFTS, units.KW)
n = _numbered("n_{}", "n_{}", _("Speed of shaft {number}"), _SHAFTS, units.RPM)
omega = _numbered("omega_{}", "ω_{}", _("Angular velocity of shaft {number}"), _SHAFTS, units.RAD_S)
T = _numbered("T_{}", "T_{}", _("Torque on shaft {number}"), _SHAFTS, units.NM)
d_end_calc = _numbered(
    "d_end_{}_calc", "d′_{}", _("Calculated diameter of the end of shaft {number}"), _STAGES, units.MM
)
d_end = _numbered("d_end_{}", "d_{}", _("Diameter of the end of shaft {number}"), _STAGES, units.MM, high=1000)


def of_stage(number: int) -> tuple[Quantity, ...]:
    return tuple(family[number] for family in (u, u_calc, u_actual, eta, eta_actual, a_w))


POWER = Check("power", _("Power of the motor"))
SPEED = Check("speed", _("Output speed"))
COAXIAL = Check("coaxial", _("Input and output shafts in line"))
STAGES_PASS = Check("stages_pass", _("Every stage passes its checks"))
EFFICIENCY = Check("efficiency", _("The stage reaches the assumed efficiency"))
RATIOS = Check("ratios", _("Ratios within their usual ranges"), advice=True)
