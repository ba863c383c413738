"""What the machine asks for, and the stages that lead to it."""

from collections.abc import Container, Mapping
from typing import Any

from calculators.engine import Quantity, Solver, _, pi, step
from calculators.methods.drive.quantities import (
    D,
    F,
    P_out,
    T_out,
    n_out,
    omega_out,
    output,
    p_traction,
    stages,
    v,
    z_traction,
)
from calculators.methods.drive.stages import COUPLING, stage_options, stages_of
from calculators.methods.service import K_P, L_h, regime, reversing, starting_load, take_life, take_load_steps

OUTPUT_FORMS: dict[str, tuple[Quantity, ...]] = {
    "belt-conveyor": (F, v, D),
    "chain-conveyor": (F, v, z_traction, p_traction),
    "power": (P_out, n_out, omega_out),
    "torque": (T_out, n_out, omega_out),
}
"""Of the two speeds, one is given."""
OUTPUT_DATA = (F, v, D, z_traction, p_traction, P_out, T_out, n_out, omega_out)


def output_form(inputs: Mapping[str, Any]) -> str:
    """The form that the inputs name, or else the one that most of their data belong to."""
    fitting = max(OUTPUT_FORMS, key=lambda form: sum(quantity.key in inputs for quantity in OUTPUT_FORMS[form]))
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
    s.givens(
        optional=(output, *OUTPUT_DATA) if s.is_authored(output) else OUTPUT_DATA,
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
    _take_service(s)
    _require_one_form(s)


def _take_service(s: Solver) -> None:
    """What no stage asks for is not assumed. Until the stages are known, any may be needed."""
    listed = [stage for stage in stages_of(s) if stage.type != COUPLING]

    def is_needed(quantity: Quantity) -> bool:
        return not stages_of(s) or any(quantity.key in stage.method.takes for stage in listed)

    take_life(s, assumed=20_000 if is_needed(L_h) else None, required=False)
    s.givens(optional=(regime,))
    take_load_steps(s)
    for quantity, assumed in ((reversing, False), (K_P, starting_load(s) or 2)):
        is_given = s.is_authored(quantity) or (quantity is K_P and starting_load(s))
        if is_given or is_needed(quantity):
            assumption = _("{name} (assumed, as the assignment does not give it)", name=quantity.name)
            s.choose(quantity, default=assumed, text=None if is_given else assumption)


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
