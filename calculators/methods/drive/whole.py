"""The `drive` method, in a student's order: nominal kinematics, the stages, then the refined speeds."""

from calculators.engine import Method, Page, _
from calculators.methods import service
from calculators.methods.drive import (
    asking,
    assignment,
    couplings,
    motor,
    power,
    quantities,
    ratios,
    reducer,
    refined,
    shafts,
    transmissions,
)

DRIVE = Method(
    key="drive",
    title=_("Whole drive"),
    summary=_("From a conveyor’s pull and speed to the motor, every stage and one explanatory note."),
    family="drive",
    document="drive-practice",
    pages=(
        Page("assignment", _("Assignment for the drive"), [assignment.initial_data]),
        Page("stages", _("Stages of the drive"), [assignment.layout], asking.USUAL_LAYOUTS, "kinematic-scheme"),
        Page("motor", _("Electric motor"), [power.efficiency, motor.motor_power, motor.motor_speed]),
        Page("ratios", _("Ratios of the stages"), [ratios.ratio_split]),
        Page(
            "shafts",
            _("Shafts of the drive"),
            [
                shafts.shaft_table,
                transmissions.stage_calculations,
                refined.speed_deviation,
                reducer.reducer_design,
                reducer.reducer_ends,
                couplings.coupling_selection,
            ],
        ),
    ),
    vocabulary=[service, quantities, asking.OUTPUT],
    optional_parts=(quantities.reducer,),
    apart=(quantities.reducer,),
    assigned=asking.ASSIGNED,
    results=(
        quantities.P_out,
        quantities.T_out,
        quantities.n_out,
        quantities.eta_total,
        quantities.P_req,
        quantities.motor,
        quantities.P_motor,
        quantities.n_motor,
        quantities.u_total,
        quantities.u_total_actual,
        quantities.n_out_actual,
        quantities.delta_n,
    ),
    example={
        "F": 3200,
        "v": 1.5,
        "D": 500,
        "stages": [{"type": "coupling"}, {"type": "helical"}, {"type": "roller-chain"}],
    },
)
