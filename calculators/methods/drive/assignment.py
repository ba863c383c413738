"""What the machine asks for, and the stages that lead to it."""

from collections.abc import Container, Mapping
from typing import Any

from calculators.engine import Quantity, Solver, _, pi, step
from calculators.engine.parsing import InputError
from calculators.methods.drive.links import accepted_keys
from calculators.methods.drive.quantities import (
    K_P,
    D,
    F,
    L_h,
    P_out,
    T_out,
    n_out,
    omega_out,
    output,
    p_traction,
    reversing,
    stages,
    v,
    z_traction,
)
from calculators.methods.drive.stages import COUPLING, read_stages, stages_of

OUTPUT_FORMS: dict[str, tuple[Quantity, ...]] = {
    "belt-conveyor": (F, v, D),
    "chain-conveyor": (F, v, z_traction, p_traction),
    "power": (P_out, n_out, omega_out),
    "torque": (T_out, n_out, omega_out),
}
"""Of the two speeds, one is given."""
OUTPUT_DATA = (F, v, D, z_traction, p_traction, P_out, T_out, n_out, omega_out)
_ASSUMED_SERVICE = ((L_h, 20_000), (reversing, False), (K_P, 2))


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
    _require_one_form(s)
    needed = _service_needed(s)
    for quantity, assumed in _ASSUMED_SERVICE:
        if needed is None or quantity.key in needed or s.is_authored(quantity):
            assumption = _("{name} (assumed, as the assignment does not give it)", name=quantity.name)
            s.choose(quantity, default=assumed, text=None if s.is_authored(quantity) else assumption)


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


def _service_needed(s: Solver) -> set[str] | None:
    """What the stages' own calculations ask for; None while the stages are not known."""
    try:
        listed = read_stages(s.inputs.get(stages.key), s.tables)
    except InputError:
        return None
    return {key for stage in listed if stage.type != COUPLING for key in accepted_keys(stage.type, s.tables)}


@step(
    _("Kinematic scheme of the drive"),
    _(
        "The stages are numbered from the motor, and each shaft after the stage that turns it. On the scheme the "
        "stages’ numbers stand on leaders, and the shafts’ in circles."
    ),
)
def layout(s: Solver) -> None:
    listed = stages_of(s)
    types = tuple(stage.type for stage in listed)
    s.figure("kinematic-scheme", _("Kinematic scheme of the drive"), stages=types, machine=machine_of(s.inputs))
    s.table(
        _("Stages of the drive"),
        (_("Stage number"), _("Kind of stage"), _("Driving shaft"), _("Driven shaft")),
        [(stage.number, stage.label, stage.number - 1, stage.number) for stage in listed],
    )
