"""What a chain drive is checked for."""

from calculators.engine import Check, Solver, Text, _
from calculators.engine.expressions import Condition
from calculators.methods.chains.quantities import K_a, S_allow, chain, omega1_max, xi_allow
from calculators.methods.chains.roller_quantities import A_op, p_allow, strands
from calculators.methods.flexible import HUB

TEETH_MIN = Check("teeth_min", _("Least number of teeth of the sprocket"))
TEETH_MAX = Check("teeth_max", _("Greatest number of teeth of the sprocket"))
SERVICE_FACTOR = Check("service_factor", _("Limit on the service factor"))
PITCH = Check("pitch", _("Sufficient pitch of the chain"))
SPEED = Check("speed", _("Speed limit of the chain"))
PRESSURE = Check("pressure", _("Wear resistance of the joints"))
CAPACITY = Check("capacity", _("Load capacity of the chain"))
IMPACTS = Check("impacts", _("Life of the chain by its impacts"))
STRENGTH = Check("strength", _("Strength of the chain"))
RESONANCE = Check("resonance", _("No resonance of the chain"))

_BEYOND_ANY_CHAIN = (TEETH_MIN, TEETH_MAX, SERVICE_FACTOR)
OBSTACLES = (
    HUB,
    *(*_BEYOND_ANY_CHAIN, PITCH, SPEED, PRESSURE, CAPACITY, IMPACTS, STRENGTH, RESONANCE),
    *(K_a, omega1_max, A_op, p_allow, xi_allow, S_allow),
)
"""A chain is recommended only if it passes every check and the tables have all its values."""


def check_size(s: Solver, check: Check, condition: Condition, remedy: Text, ref: str) -> None:
    """A recommended chain fails only if every chain does, so its remedy names what holds them all back."""
    if not s.is_authored(chain):
        if cause := next((failed for failed in s.failed if failed in _BEYOND_ANY_CHAIN), None):
            remedy = _(
                "First meet the condition “{cause}”. Until then no chain passes, and the sheet shows the first "
                "in the table.",
                cause=cause.name,
            )
        elif strands in s:
            remedy = _(
                "No chain with this number of strands passes every check, so the sheet shows the first in the table. "
                "Take more strands, or choose a chain yourself to see what limits it."
            )
        else:
            remedy = _(
                "No chain on offer passes every check, so the sheet shows the first in the table. Take a larger "
                "pitch or more teeth, or choose a chain yourself to see what limits it."
            )
    s.check(check, condition, remedy, ref)
