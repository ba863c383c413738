"""What belt and chain drives share."""

from calculators.engine import Quantity, Solver, _, count, step, units
from calculators.methods.common import DRIVING_SHAFT, P1, T1, n1, omega1, u, u_actual

GIVENS = (P1, T1, n1, omega1, u, u_actual)

shifts = count("shifts", "", _("Shifts a day"), allowed=(1, 2, 3))
a_prelim = Quantity("a_prelim", "a′", _("Preliminary centre distance"), units.MM, high=50_000)
a = Quantity("a", "a", _("Centre distance"), units.MM)
Ft = Quantity("Ft", "F_t", _("Tangential force"), units.NEWTON)
F_shaft = Quantity("F_shaft", _("F_{shaft}"), _("Load on the shafts"), units.NEWTON)


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    s.givens(P1, T1, n1, u, optional=(omega1,), follow=DRIVING_SHAFT)
