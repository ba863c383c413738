"""The parts that only a drive's note has: the assignment, the introduction and the conclusion."""

import re
from dataclasses import replace
from typing import Any

from calculators.engine.rows import printed_rows
from calculators.engine.sheet import Figure, Sheet, SheetStep, TableLine, ValueLine, address, part_key
from calculators.engine.text import Span, Text, _
from calculators.reports.blocks import Block, Paragraph, Prose
from calculators.reports.wording.context import Context, joined, uncapitalised
from calculators.reports.wording.lines import step_blocks
from calculators.reports.wording.names import listed
from calculators.reports.wording.outcomes import UNFINISHED, is_finished, result_lines, unmet
from calculators.reports.wording.statements import sentences

_MAIN_RESULTS = 4
_PURPOSES = (
    _("The drive turns the drum of a belt conveyor, of diameter {D}; the belt pulls with {F} at {v}."),
    _("The drive turns the traction sprocket of a chain conveyor; the chain pulls with {F} at {v}."),
    _("The drive turns the shaft of a machine, which takes {P_out} at {n_out}."),
)
_TASK = _(
    "It is to bring the speed down from {n_motor} at the motor to {n_out}, and to give the machine’s shaft a torque "
    "of {T_out}."
)
_FINDINGS = (
    _("The drive has an efficiency of {eta_total} and needs {P_req}."),
    _("The motor chosen is {motor}, with {P_motor} and {n_motor}."),
    _(
        "The actual ratio of the drive is {u_total_actual}, against the required {u_total}; the machine’s shaft turns "
        "at {n_out_actual}, which is {delta_n:value} off the assignment."
    ),
)
_BEARINGS = (
    _("The bearings, {bearing} and a floating {bearing_floating}, last {L_ah} against the required {L_h}."),
    _("The bearings, {bearing}, last {L_ah} against the required {L_h}."),
)


def is_note(sheet: Sheet) -> bool:
    return sheet.family == "drive" and bool(sheet.parts)


def part_title(part: Sheet) -> Text:
    if part.stage and part.family == "coupling":
        return _("Choice of the coupling (item {number})", number=part.stage)
    if part.stage:
        return _("Stage {number}. {title}", number=part.stage, title=part.title)
    return part.heading or part.title


def assignment(context: Context) -> tuple[list[Block], list[SheetStep]]:
    """What was given, with the scheme; and the steps that are left, the first of them with what follows from it."""
    first, *steps = context.sheet.steps
    derived = tuple(line for line in first.lines if isinstance(line, ValueLine) and line.formula)
    given = replace(first, lines=tuple(line for line in first.lines if not any(line is each for each in derived)))
    blocks = [context.heading(1, "", _("Design assignment"), "assignment"), *step_blocks(context, given)]
    if steps and any(isinstance(line, Figure) and line.name == "kinematic-scheme" for line in steps[0].lines):
        blocks += step_blocks(context, steps.pop(0))
    return blocks, [replace(first, title=_("Load on the machine’s shaft"), lines=derived), *steps]


def introduction(context: Context) -> list[Block]:
    sheet = context.sheet
    purpose = next(filter(None, (_filled(context, text) for text in _PURPOSES)), ())
    route = context.say(_("The power flows from the electric motor in this order:"), " ")
    route += (*listed([uncapitalised(context.say(stage)) for stage in _stages(context)], context.lang), Span("."))
    aim = _("The aim of the work is to choose the motor, share the ratio among the stages and calculate them.")
    further = _("The reducer is then laid out, and its shafts, bearings and keys are checked.")
    has_reducer = any(part.family == "reducer" or part.name == "reducer" for part in sheet.parts)
    return [
        context.heading(1, "", _("Introduction"), "introduction"),
        Paragraph(joined(filter(None, (purpose, _filled(context, _TASK), route, _service(context))), " ")),
        context.paragraph(aim, has_reducer and further),
    ]


def _service(context: Context) -> Prose:
    values = context.sheet.values
    direction = _("The drive is reversible.") if values.get("reversing") else _("The drive runs in one direction.")
    life = _filled(context, _("It is to last {L_h}."))
    return joined(filter(None, (context.say(direction) * ("reversing" in values), life)), " ")


def conclusion(context: Context) -> list[Block]:
    sheet = context.sheet
    findings = (*(_filled(context, text) for text in _FINDINGS), unmet(context))
    blocks: list[Block] = [
        context.heading(1, "", _("Summary of the drive"), "conclusion"),
        Paragraph(joined(filter(None, findings), " ")),
    ]
    for path, part in sheet.walk():
        if path and (outcome := _outcome(context.at(path, part))):
            opening = () if _is_chosen_whole(part) else context.say(part_title(part), ". ")
            blocks.append(Paragraph((*opening, *outcome)))
    included = {part_key(part.name) for part in sheet.parts}
    left_out = [m for m in sheet.messages if m.key.startswith(("stage:", "part:")) and m.key not in included]
    blocks += [context.paragraph(message.sentence, role="warning") for message in left_out]
    if left_out or not all(each.is_complete and not unmet(context.at(path, each)) for path, each in sheet.walk()):
        return [*blocks, context.paragraph(_("The drive needs the changes named above"), role="failed")]
    verdict = (_("All the required conditions are met"), _("The drive meets the assignment"))
    return [*blocks, context.paragraph(*verdict, role="passed")]


def _outcome(context: Context) -> Prose:
    if not is_finished(context.sheet):
        return context.sentence(UNFINISHED)
    if _is_chosen_whole(context.sheet):
        line = context.value_lines["designation"]
        coupling = context.inline(context.value(line, line.value))
        opening = context.say(_("For item {number} the choice is:", number=context.sheet.stage), " ")
        said = [(*opening, *coupling, Span("."))]
    else:
        said = [_recalled(context, _main_results(context)), _bearings(context)]
    return joined(filter(None, (*said, unmet(context))), " ")


def _is_chosen_whole(part: Sheet) -> bool:
    return part.family == "coupling" and part.is_complete


def _bearings(shaft: Context) -> Prose:
    """With their life, in the direction of rotation that is the harder on them."""
    rated = [part for part in shaft.sheet.parts if part.family == "bearings" and "L_ah" in part.values]
    if not rated:
        return ()
    part = min(rated, key=lambda each: each.values["L_ah"])
    context = shaft.at(address(shaft.path, part.name), part)
    return next(filter(None, (_filled(context, text) for text in _BEARINGS)), ())


def _main_results(context: Context) -> list[ValueLine]:
    """A stage's first results; deeper down, what was checked."""
    lines = result_lines(context)
    if "/" not in context.path:
        return lines[:_MAIN_RESULTS]
    checked = {check.actual.formula for check in context.sheet.check_lines() if not check.advice}
    return [line for line in lines if ("key", line.key) in checked and context.sheet.parts]


def _recalled(context: Context, lines: list[ValueLine]) -> Prose:
    bare = [[ValueLine("given", line.key, line.value, line.label, options=line.options)] for line in lines]
    return sentences(context, bare, "")


def _stages(context: Context) -> list[Any]:
    line = context.value_lines.get("stages")
    if line and line.columns:
        return [row[1] for row in printed_rows(line, _("Initial data")).rows]
    # Release 1.0 stored them only in the drive's first table.
    return next(([row[1] for row in each.rows] for each in context.sheet.lines() if isinstance(each, TableLine)), [])


def _filled(context: Context, text: Text) -> Prose:
    """A sentence whose parameters are the drive's keys; empty if the drive lacks one of them."""
    lines = [context.value_lines.get(key) for key in re.findall(r"\{(\w+)", text.id)]
    known = [line for line in lines if line and line.value is not None]
    values = {line.key: context.value(line, line.value, symbol=True) for line in known}
    return context.say(Text(text.id, values)) if len(known) == len(lines) else ()
