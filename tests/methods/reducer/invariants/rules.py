"""The rules together."""

from calculators.methods.reducer.model import model_of
from tests.methods.reducer.invariants import holes, mounting, oil, room, statics
from tests.methods.reducer.invariants.specimen import Specimen

RULES = (
    room.no_overlap,
    room.gears_mesh,
    room.running_clearance,
    mounting.can_be_assembled,
    mounting.held_both_ways,
    mounting.seats_match,
    holes.fastened,
    oil.oil_is_right,
    statics.forces_balance,
    statics.checked_as_drawn,
)


def faults(sheet):
    specimen = Specimen(model_of(sheet), sheet)
    return [fault for rule in RULES for fault in rule(specimen)]
