"""What the wizard edits in a whole drive: the drive itself, or one of its stages."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from calculators.drawings.kinematics import kinematic_scheme
from calculators.drawings.svg import to_svg
from calculators.engine import Method, Sheet, translate
from calculators.engine.nesting import with_inputs_at
from calculators.engine.parsing import InputError
from calculators.engine.sheet import Line, SheetStep, ValueLine, part_key
from calculators.methods.drive.assignment import OUTPUT_DATA, OUTPUT_FORMS, machine_of, output_form, required_data
from calculators.methods.drive.quantities import output
from calculators.methods.drive.stages import COUPLING, Stage, read_stages
from calculators.methods.drive.whole import DRIVE
from calculators.projects.models import Project
from calculators.projects.sheets import get_method, language
from calculators.projects.wizard import progress
from calculators.projects.wizard.drafts import Draft
from standards.snapshot import current_tables

FIXED_STAGES = "stages.type"
"""Among a project's locked keys: the stages stay as they are listed, while their own inputs may change."""

_DERIVED_IN_TURN = ("n_out", "omega_out", "P_out", "T_out")


class DriveDraft(Draft):
    """Its inputs are flat, as the fields are. They are stored with each stage's choices inside the stage."""

    finish_label = _("Go to the stages’ calculations")
    example_label = _("Fill in an example")
    opening_hint = _("Choose what your assignment gives, and enter it. Units may be typed too, such as 4 kN.")

    @property
    def inputs(self) -> Mapping[str, Any]:
        return DRIVE.spread(self.project.inputs)

    @property
    def stages(self) -> list[Stage]:
        """Empty if the list is missing or cannot be read."""
        try:
            return read_stages(self.project.inputs.get("stages"), current_tables())
        except InputError:
            return []

    def placed(self, inputs: Mapping[str, Any]) -> Mapping[str, Any]:
        return DRIVE.gather(DRIVE.begun(inputs))

    def part_of(self, whole: Sheet) -> Sheet:
        return replace(whole, inputs=DRIVE.spread(whole.inputs))

    def save(self, inputs: Mapping[str, Any], *, undoable: bool = False, confirmed: str = "", page: str = "") -> None:
        if output.key in inputs and inputs[output.key] != self.inputs.get(output.key):
            unused = {each.key for each in OUTPUT_DATA if each not in OUTPUT_FORMS[output_form(inputs)]}
            undoable = undoable or not unused.isdisjoint(inputs)
            inputs = {key: value for key, value in inputs.items() if key not in unused}
        if FIXED_STAGES in self.locked:
            inputs = {**inputs, "stages": self.inputs.get("stages")}
        super().save(inputs, undoable=undoable, confirmed=confirmed, page=page)

    def steps_on(self, page: str) -> list[SheetStep]:
        if page == "stages":
            return []  # Its editor shows the same scheme and list.
        steps = super().steps_on(page)
        return [self._in_one_form(step) for step in steps] if page == "assignment" else steps

    def _in_one_form(self, step: SheetStep) -> SheetStep:
        """The fields of the chosen form of output, the conditions of service, and then what follows from the fields."""
        inputs, form = self.inputs, output_form(self.inputs)
        asked = {each.key for each in OUTPUT_FORMS[form]} | inputs.keys() - {output.key}
        required = {each.key for each in required_data(form, inputs)}
        givens = [line for line in step.lines if isinstance(line, ValueLine) and line.kind == "given"]
        fields = [replace(line, required=line.key in required) for line in givens if line.key in asked]
        derived = [line for line in givens if line.key not in asked and line.formula]
        derived.sort(key=lambda line: _DERIVED_IN_TURN.index(line.key))
        conditions = [line for line in step.lines if line not in givens]
        return replace(step, lines=(*fields, *conditions, *map(_calculated, derived)))

    def result_url(self) -> str:
        return reverse("projects:stages", args=[self.project.pk])

    def url_about(self, key: str) -> str:
        stage = next((stage for stage in self.stages if part_key(str(stage.number)) == key), None)
        return f"{self.result_url()}#stage-{stage.number}" if stage else ""

    def scheme(self) -> str:
        types = tuple(stage.type for stage in self.stages)
        return _scheme_svg(types, machine_of(self.inputs), language()) if types else ""

    def sketch(self, page: str) -> str:
        return "" if page in ("assignment", "stages") else self.scheme()


class StageDraft(Draft):
    """A stage's own calculation, with what the drive hands down to it locked. Use it only if it ``is_reached``."""

    tab = "stages"
    locked_note = _("Taken from the drive’s calculation.")
    finish_label = _("Back to the drive’s stages")
    opening_hint = _("The ratio, speeds and loads come from the drive’s table of shafts, and follow its changes.")

    def __init__(self, project: Project, stage: Stage) -> None:
        super().__init__(project)
        self.type, self.stage, self.scope = stage.type, stage.number, part_key(str(stage.number))
        self.heading = translate(stage.heading, language())

    @property
    def is_reached(self) -> bool:
        return any(part.stage == self.stage for part in self.whole_sheet.parts)

    @property
    def method(self) -> Method:
        return get_method(self.type)

    @property
    def _handed_down(self) -> dict[str, Any]:
        part = self.part_of(self.whole_sheet)
        return {key: value for key, value in part.inputs.items() if key not in part.own_inputs}

    @property
    def _own(self) -> Mapping[str, Any]:
        return dict(self.project.inputs["stages"][self.stage - 1].get("inputs", {}))

    @property
    def inputs(self) -> Mapping[str, Any]:
        return {**self._own, **self._handed_down}

    @property
    def locked(self) -> Collection[str]:
        return self._handed_down.keys() | {"as_printed"}.intersection(self.project.locked)

    def placed(self, inputs: Mapping[str, Any]) -> Mapping[str, Any]:
        handed = self._handed_down
        own = {key: value for key, value in inputs.items() if key not in handed}
        return DRIVE.gather(with_inputs_at(DRIVE.begun(self.project.inputs), ("stages", self.stage - 1, "inputs"), own))

    def part_of(self, whole: Sheet) -> Sheet:
        part = next((part for part in whole.parts if part.stage == self.stage), None)
        # A file may leave a stage out of the drive's sheet.
        return part or whole

    def steps_on(self, page: str) -> list[SheetStep]:
        """A given that follows from the drive's data is not to be typed over."""
        return [replace(step, lines=tuple(map(_calculated, step.lines))) for step in super().steps_on(page)]

    def url(self, route: str, *more: str) -> str:
        return reverse(f"projects:stage_{route}", args=[self.project.pk, self.stage, self.type, *more])

    def page_url(self, page: str) -> str:
        return self.url("wizard", page)

    def opening_url(self) -> str:
        return self.page_url(progress.first_blocked_page(self) or self.method.pages[0].key)

    def result_url(self) -> str:
        return DriveDraft(self.project).url_about(self.scope)


def stage_drafts(drive: DriveDraft) -> list[StageDraft]:
    """Those that the drive's calculation reaches. They share its sheet."""
    drafts = [StageDraft(drive.project, stage) for stage in drive.stages if stage.type != COUPLING]
    for draft in drafts:
        draft.whole_sheet = drive.whole_sheet
    return [draft for draft in drafts if draft.is_reached]


@lru_cache(maxsize=32)
def _scheme_svg(types: tuple[str, ...], machine: str, lang: str) -> str:
    return to_svg(kinematic_scheme(types, machine, lang))


def _calculated(line: Line) -> Line:
    if isinstance(line, ValueLine) and line.kind == "given" and line.formula:
        return replace(line, kind="formula")
    return line
