"""What belt and chain drives share."""

from calculators.engine import Check, Expr, Quantity, Solver, _, count, step, units
from calculators.methods.common import DRIVING_SHAFT, P1, T1, n1, omega1, u, u_actual

GIVENS = (P1, T1, n1, omega1, u, u_actual)
TAKES = ("P1", "T1", "n1", "u", "shifts", "d_shaft1", "d_shaft2")

shifts = count("shifts", "", _("Shifts a day"), allowed=(1, 2, 3))
a_prelim = Quantity("a_prelim", "a′", _("Preliminary centre distance"), units.MM, high=50_000)
a = Quantity("a", "a", _("Centre distance"), units.MM)
Ft = Quantity("Ft", "F_t", _("Tangential force"), units.NEWTON)
F_shaft = Quantity("F_shaft", _("F_{shaft}"), _("Load on the shafts"), units.NEWTON)
_IF_KNOWN = _("If it is known, the pulley or sprocket is bored for it.")
d_shaft1 = Quantity(
    "d_shaft1", _("d_{sh1}"), _("Diameter of the driving shaft’s end"), units.MM, high=500, hint=_IF_KNOWN
)
d_shaft2 = Quantity(
    "d_shaft2", _("d_{sh2}"), _("Diameter of the driven shaft’s end"), units.MM, high=500, hint=_IF_KNOWN
)

HUB = Check("hub", _("Room for a hub on the driving shaft"))
_HUB_OVER_BORE = 1.5


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    s.givens(P1, T1, n1, u, optional=(omega1, d_shaft1, d_shaft2), follow=DRIVING_SHAFT)


def check_hub_room(s: Solver, solid: Expr) -> None:
    """``solid`` is the driving wheel's diameter under its grooves or teeth. The books have no such check."""
    if d_shaft1 not in s:
        return
    fits = solid >= _HUB_OVER_BORE * d_shaft1
    if s.practical:
        s.check(HUB, fits, _("Take a larger driving pulley or sprocket."))
    elif not s.holds(fits):
        s.warn(_("The driving pulley or sprocket is too small for a shaft of {shaft}.", shaft=d_shaft1), d_shaft1)
