"""What a chain drive is checked for."""

from calculators.engine import Check, _
from calculators.methods.chains.quantities import K_a, S_allow, omega1_max, xi_allow
from calculators.methods.chains.roller_quantities import A_op, p_allow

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

OBSTACLES = (
    *(TEETH_MIN, TEETH_MAX, SERVICE_FACTOR, PITCH, SPEED, PRESSURE, CAPACITY, IMPACTS, STRENGTH, RESONANCE),
    *(K_a, omega1_max, A_op, p_allow, xi_allow, S_allow),
)
"""A chain is recommended only if it passes every check and the tables have all its values."""
