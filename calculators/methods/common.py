"""Quantities that every transmission shares. Index 1 is the driving member and 2 the driven one."""

from calculators.engine import Quantity, _, pi, units

# The upper limits are far above any course project; they catch a torque in N·mm or a power in watts.
P1 = Quantity("P1", "P_1", _("Power on the driving shaft"), units.KW, high=500, usual=(0.02, 250))
T2 = Quantity("T2", "T_2", _("Torque on the driven shaft"), units.NM, high=100_000, usual=(5, 40_000))
T1 = Quantity(
    "T1", "T_1", _("Torque on the driving shaft"), units.NM, high=100_000, usual=(0.5, 15_000), usually_below=T2
)
n1 = Quantity("n1", "n_1", _("Speed of the driving shaft"), units.RPM, high=30_000, usual=(3, 6000))
n2 = Quantity("n2", "n_2", _("Speed of the driven shaft"), units.RPM, high=30_000, usual=(0.5, 6000), usually_below=n1)
omega1 = Quantity(
    "omega1",
    "ω_1",
    _("Angular velocity of the driving shaft"),
    units.RAD_S,
    high=3200,
    usual=(0.3, 630),
    mistaken_for=n1,
)
omega2 = Quantity(
    "omega2",
    "ω_2",
    _("Angular velocity of the driven shaft"),
    units.RAD_S,
    high=3200,
    usual=(0.05, 630),
    mistaken_for=n2,
    usually_below=omega1,
)
u = Quantity("u", "u", _("Transmission ratio"), low=1, high=200)
u_actual = Quantity("u_actual", _("u_{act}"), _("Actual transmission ratio"))
delta_u = Quantity("delta_u", "Δu", _("Deviation of the ratio"), units.PERCENT, low=0)

DRIVING_SHAFT = (
    (omega1, pi * n1 / 30),
    (n1, 30 * omega1 / pi),
    (T1, 1000 * P1 / omega1),
    (P1, T1 * omega1 / 1000),
)
"""How the driving shaft's data follow from one another, for ``Solver.givens``."""
