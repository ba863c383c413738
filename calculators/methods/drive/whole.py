"""The `drive` method: the kinematics, with each stage's own sheet inside it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calculators.engine import Method, Page, Sheet, Tables, Text, _, calculate
from calculators.engine.calculation import run_steps
from calculators.engine.sheet import Message, Status
from calculators.methods import all_methods
from calculators.methods.drive import assignment, power, quantities, ratios, shafts
from calculators.methods.drive.actual import with_actual_values_named
from calculators.methods.drive.links import handed_down
from calculators.methods.drive.stages import COUPLING, Stage, flatten, nest, read_stages

_WORST_FIRST: tuple[Status, ...] = ("error", "incomplete", "fail", "pass")


def kinematics(inputs: Mapping[str, Any], tables: Tables, lang: str = "ru") -> Sheet:
    """The drive's own sheet, without its stages'. A ratio or an efficiency is named with its kind of stage."""
    sheet = run_steps(DRIVE, flatten(inputs), tables, lang)
    if quantities.eta[1].key not in sheet.quantities:
        return sheet
    named = dict(sheet.quantities)
    for stage in read_stages(inputs["stages"], tables):
        for quantity in (quantities.u[stage.number], quantities.eta[stage.number]):
            if quantity.key in named:
                name = Text("{name} ({stage})", {"name": quantity.name, "stage": stage.label})
                named[quantity.key] = replace(named[quantity.key], name=name)
    return replace(sheet, quantities=named)


def _with_stages(inputs: Mapping[str, Any], tables: Tables, lang: str) -> Sheet:
    sheet = kinematics(inputs, tables, lang)
    if not sheet.is_complete:
        return replace(sheet, inputs={key: value for key, value in sheet.inputs.items() if key != "stages"})
    parts, messages = [], list(sheet.messages)
    listed: list[dict[str, Any]] = []
    for stage, given in zip(read_stages(inputs["stages"], tables), inputs["stages"], strict=True):
        listed.append({"type": stage.type})
        if stage.type == COUPLING:
            continue
        fixed = handed_down(sheet.values, stage.number, stage.type, tables)
        part = calculate(all_methods()[stage.type], {**given.get("inputs", {}), **fixed}, tables, lang)
        subject = stage_name(stage)
        if "inputs" in given:
            listed[-1]["inputs"] = {key: value for key, value in part.inputs.items() if key not in fixed}
        elif part.status != "pass":
            # Nobody has begun to design this stage, so it does not decide whether the kinematics pass.
            left_out = _("the recommendations alone give no passing design, so it is left out; design it separately")
            messages.append(Message("warning", left_out, stage_key(stage.number), subject))
            continue
        parts.append(replace(part, stage=stage.number))
        if part.status != "pass":
            causes = (message for message in part.messages if message.level != "note")
            messages += [Message(cause.level, cause.sentence, stage_key(stage.number), subject) for cause in causes]
    statuses = {sheet.status, *(part.status for part in parts)}
    whole = replace(
        sheet,
        status=next(status for status in _WORST_FIRST if status in statuses),
        inputs={**(nested := nest({**sheet.inputs, "stages": listed})), "stages": tuple(nested["stages"])},
        messages=tuple(messages),
        parts=tuple(parts),
    )
    return with_actual_values_named(whole, tables, lambda other: kinematics(other, tables))


def stage_name(stage: Stage) -> Text:
    return _("Stage {number} ({stage})", number=stage.number, stage=stage.label)


def stage_key(number: int) -> str:
    """What a drive's message about one of its stages is keyed by."""
    return f"stage:{number}"


DRIVE = Method(
    key="drive",
    title=_("Whole drive"),
    summary=_("From a conveyor’s pull and speed to the motor, every stage and one explanatory note."),
    family="drive",
    document="drive-practice",
    pages=(
        Page("assignment", _("Assignment for the drive"), [assignment.initial_data]),
        Page("stages", _("Stages of the drive"), [assignment.layout]),
        Page("motor", _("Electric motor"), [power.efficiency, power.motor_power, power.motor_speed]),
        Page("ratios", _("Ratios of the stages"), [ratios.ratio_split]),
        Page("shafts", _("Shafts of the drive"), [shafts.shaft_table, shafts.speed_deviation]),
    ),
    vocabulary=[quantities],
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
        *quantities.u.values(),
        quantities.n_out_actual,
        quantities.delta_n,
    ),
    example={
        "F": 3200,
        "v": 1.5,
        "D": 500,
        "stages": [{"type": "coupling"}, {"type": "helical"}, {"type": "roller-chain"}],
    },
    compose=_with_stages,
)
