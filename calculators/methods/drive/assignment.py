"""What the machine asks for, and the stages that lead to it."""

from collections.abc import Container, Mapping
from typing import Any

from calculators.engine import Quantity, Solver, _, pi, step
from calculators.methods.drive.conditions import take_conditions
from calculators.methods.drive.motor import take_given_motor
from calculators.methods.drive.quantities import (
    D,
    F,
    P_motor,
    P_out,
    T_out,
    motor,
    n_out,
    omega_out,
    output,
    p_traction,
    stages,
    v,
    z_traction,
)
from calculators.methods.drive.stages import stage_options, stages_of

OUTPUT_FORMS: dict[str, tuple[Quantity, ...]] = {
    "belt-conveyor": (F, v, D),
    "chain-conveyor": (F, v, z_traction, p_traction),
    "power": (P_out, n_out, omega_out),
    "torque": (T_out, n_out, omega_out),
    "motor": (),
    "motor-and-speed": (n_out, omega_out),
}
"""Of the two speeds, one is given."""
OUTPUT_DATA = (F, v, D, z_traction, p_traction, P_out, T_out, n_out, omega_out)


def output_form(inputs: Mapping[str, Any]) -> str:
    """The form that the inputs name, or else the one that most of their data belong to."""
    given = {quantity for quantity in OUTPUT_DATA if quantity.key in inputs}
    if given <= {n_out, omega_out} and (P_motor.key in inputs or motor.key in inputs):
        fitting = "motor-and-speed" if given else "motor"
    else:
        fitting = max(OUTPUT_FORMS, key=lambda form: len(given.intersection(OUTPUT_FORMS[form])))
    return next((form for form in OUTPUT_FORMS if form == inputs.get(output.key)), fitting)


def machine_of(inputs: Mapping[str, Any]) -> str:
    """What the kinematic scheme ends in."""
    form = output_form(inputs)
    return form if form.endswith("conveyor") else "shaft"


def required_data(form: str, given: Container[str]) -> list[Quantity]:
    spare = n_out if omega_out.key in given and n_out.key not in given else omega_out
    return [quantity for quantity in OUTPUT_FORMS[form] if quantity is not spare]


@step(_("Assignment for the drive"))
def initial_data(s: Solver) -> None:
    form = output_form(s.inputs)
    from_motor = form.startswith("motor")
    # What follows from a given motor is calculated by later steps.
    fields = [each for each in OUTPUT_DATA if not from_motor or each in OUTPUT_FORMS[form] or s.is_authored(each)]
    s.givens(
        optional=(output, *fields) if s.is_authored(output) else fields,
        follow=(
            (P_out, F * v / 1000),
            (n_out, 60000 * v / (pi * D)),
            (n_out, 60000 * v / (z_traction * p_traction)),
            (n_out, 30 * omega_out / pi),
            (omega_out, pi * n_out / 30),
            (P_out, T_out * omega_out / 1000),
            (T_out, 1000 * P_out / omega_out),
        ),
    )
    take_conditions(s)
    _require_one_form(s)
    if from_motor:
        take_given_motor(s)


def _require_one_form(s: Solver) -> None:
    required = required_data(output_form(s.inputs), s.inputs)
    forms = _(
        "Give the output in one way only: the pull and speed of a conveyor with its drum or its traction sprocket, "
        "or the power or torque on the machine’s shaft with its speed."
    )
    for quantity in OUTPUT_DATA:
        if s.is_authored(quantity) and quantity not in required:
            s.refuse(quantity, _("it does not go with the other data. {forms}", forms=forms))
    is_form_known = s.is_authored(output) or any(map(s.is_authored, required))
    for quantity in required:
        if not s.is_authored(quantity):
            problem = _("a value is required") if is_form_known else _("a value is required. {forms}", forms=forms)
            s.refuse(quantity, problem)


@step(
    _("Kinematic scheme of the drive"),
    _(
        "The stages are numbered from the motor, and each shaft after the stage that turns it. On the scheme the "
        "stages’ numbers stand on leaders, and the shafts’ in circles."
    ),
)
def layout(s: Solver) -> None:
    if not s.rows(stages, options={"type": stage_options(s.tables)}, required=False):
        s.refuse(stages, _("none is chosen yet; list them from the motor to the machine"))
    types = tuple(stage.type for stage in stages_of(s))
    s.figure("kinematic-scheme", _("Kinematic scheme of the drive"), stages=types, machine=machine_of(s.inputs))
