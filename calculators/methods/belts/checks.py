"""What a belt drive is checked for."""

from calculators.engine import Check, _

CENTRE_DISTANCE = Check("centre_distance", _("Centre distance within its limits"))
CAPACITY = Check("capacity", _("Load capacity of the belt drive"))

PULLEY_MIN = Check("pulley_min", _("Least diameter of the pulley"))
BELT_LENGTH = Check("belt_length", _("Length within the section's range"))
BELT_COUNT = Check("count", _("Limit on the number of belts"))
RIB_COUNT = Check("count", _("Limit on the number of ribs"))
USUAL_RIBS = Check("usual_ribs", _("Recommended number of ribs"))
SLIP = Check("slip", _("No slipping of the belt"))
STRESS = Check("stress", _("Strength of the belt"))
RUN_FREQUENCY = Check("run_frequency", _("Life of the belt by its run frequency"))

MODULE = Check("module", _("Least module of the belt"))
TEETH_MIN = Check("teeth_min", _("Least number of teeth of the pulley"))
RATIO = Check("ratio", _("Greatest ratio for the module"))
TEETH_IN_MESH = Check("teeth_in_mesh", _("Enough teeth in mesh"))
WIDTH_LIMIT = Check("width_limit", _("Belt no wider than the pulley's diameter"))

WRAP = Check("wrap", _("Least wrap angle"))
SPEED = Check("speed", _("Limit of the belt's speed"))
THICKNESS = Check("thickness", _("Belt thin enough for the pulley"))
LIFE = Check("life", _("Life of the belt"))
RATIO_KEPT = Check("ratio_kept", _("Deviation of the ratio"))
