"""Which part of the work each line of a sheet belongs to, and the sheet as far as a milestone goes."""

from collections.abc import Collection
from dataclasses import replace

from calculators.courses.lines import Place, places
from calculators.courses.models import Part
from calculators.engine import Sheet
from calculators.engine.calculation import WORST_FIRST
from calculators.engine.sheet import CheckLine, Message, SheetStep, Status, ValueLine, part_key
from calculators.methods.drive import couplings, reducer, refined, transmissions
from calculators.methods.drive.stages import COUPLING

ORDER: list[str] = Part.values

_DRIVE_STEPS = {
    transmissions.stage_calculations.key: Part.TRANSMISSIONS,
    refined.speed_deviation.key: Part.TRANSMISSIONS,
    reducer.reducer_design.key: Part.TRANSMISSIONS,
    reducer.reducer_ends.key: Part.SHAFTS,
    couplings.coupling_selection.key: Part.SHAFTS,
}
_LAST_PAGES_OF_A_REDUCER = ("oil", "cooling", "assembly")


def up_to(part: str) -> list[str]:
    return ORDER[: ORDER.index(part) + 1]


def _part_of(lineage: tuple[Sheet, ...], step: SheetStep | None = None) -> str:
    """``lineage`` runs from the project's sheet down to the step's. With no step, the part that the sheet begins in."""
    top, own = lineage[0], lineage[-1]
    if top.family != "drive":
        return Part.FINAL
    if own is top:
        return _DRIVE_STEPS.get(step.key if step else "", Part.KINEMATICS)
    if own.family == "reducer" and step and step.page in _LAST_PAGES_OF_A_REDUCER:
        return Part.FINAL
    return Part.TRANSMISSIONS if lineage[1].stage and lineage[1].method != COUPLING else Part.SHAFTS


def places_by_part(sheet: Sheet) -> dict[str, dict[str, Place]]:
    """What each part settles. A value that was handed down belongs to the part that it comes from."""
    found: dict[str, dict[str, Place]] = {part: {} for part in ORDER}
    for place in places(sheet):
        line = place.line
        if not (isinstance(line, ValueLine) and (line.key in place.sheet.handed or _holds_calculations(line))):
            found[_part_of((*place.above, place.sheet), place.step)][place.address] = place
    return found


def _holds_calculations(line: ValueLine) -> bool:
    return isinstance(line.value, dict) or any(column.info.type == "structure" for column in line.columns)


def as_far_as(sheet: Sheet, part: str) -> Sheet:
    """Without the later parts, and with a verdict that owes nothing to them."""
    return sheet if part == Part.FINAL else _cut((sheet,), up_to(part))


def _cut(lineage: tuple[Sheet, ...], wanted: Collection[str]) -> Sheet:
    sheet = lineage[-1]
    later = [step for step in sheet.steps if _part_of(lineage, step) not in wanted]
    kept = {part.name: _cut((*lineage, part), wanted) for part in sheet.parts if _part_of((*lineage, part)) in wanted}
    if not later and all(kept.get(part.name) is part for part in sheet.parts):
        return sheet
    gone = {line.id for step in later for line in step.lines if isinstance(line, ValueLine | CheckLine)}
    gone |= {part_key(part.name) for part in sheet.parts if part.name not in kept}
    later_steps = {step.key for step in later}
    # A sheet repeats its parts' messages, also those of the steps that are now cut from them.
    unsaid = [
        message.sentence
        for part in sheet.parts
        if part.name in kept
        for message in part.messages
        if message not in kept[part.name].messages
    ]
    cut = replace(
        sheet,
        steps=tuple(step for step in sheet.steps if step.key not in later_steps),
        values={key: value for key, value in sheet.values.items() if key not in gone},
        results=tuple(key for key in sheet.results if key not in gone),
        messages=tuple(
            each for each in sheet.messages if not (each.step in later_steps or each.key in gone or each.text in unsaid)
        ),
        parts=tuple(kept.values()),
    )
    return replace(cut, status=_verdict(cut))


def _verdict(sheet: Sheet) -> Status:
    verdicts: list[Status] = [*(part.status for part in sheet.parts), *map(_verdict_of, sheet.messages), "pass"]
    if any(not (line.passed or line.advice) for line in sheet.check_lines()):
        verdicts.append("fail")
    return min(verdicts, key=WORST_FIRST.index)


def _verdict_of(message: Message) -> Status:
    return "error" if message.level == "error" else "incomplete" if message.stops else "pass"
