"""What the wizard edits."""

from collections.abc import Collection, Mapping
from typing import Any

from django.urls import reverse
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from calculators.drawings import sketch_svg
from calculators.engine import Method, Sheet
from calculators.engine.sheet import SheetStep
from calculators.projects import overrides
from calculators.projects.editing import OWN_SCOPE, change_inputs
from calculators.projects.extensions import DRAFTS
from calculators.projects.models import Project
from calculators.projects.sheets import get_method, language, revealed


class Draft:
    """A project's own calculation. A subclass edits one that is nested in a project, such as a stage of a drive.

    It overrides ``scope``, ``method``, ``inputs``, ``locked``, ``placed``, ``part_of`` and the two URLs.
    """

    SHEET = "-"
    """Stands for the result page where a page's key is expected."""

    scope = OWN_SCOPE
    stage = 0
    heading = ""
    """Says which part of the project this is."""
    tab = "wizard"
    opening_hint = _(
        "Enter what your assignment gives: values that follow from one another are worked out for you. "
        "Units may be typed too, such as 5753 W or 385750 N·mm."
    )
    locked_note = _("Fixed by the assignment.")
    example_label = _("Fill in the book’s example")
    finish_label = _("Show the sheet")

    def __init__(self, project: Project) -> None:
        self.project = project

    @property
    def method(self) -> Method:
        return get_method(self.project.method)

    @property
    def inputs(self) -> Mapping[str, Any]:
        return dict(self.project.inputs)

    @property
    def locked(self) -> Collection[str]:
        return frozenset(self.project.locked)

    def placed(self, inputs: Mapping[str, Any]) -> Mapping[str, Any]:
        """The project's inputs, with these in the draft's place."""
        return inputs

    def part_of(self, whole: Sheet) -> Sheet:
        """The draft's sheet within the project's."""
        return whole

    def page_url(self, page: str) -> str:
        if not self.project.is_saved:
            return reverse("projects:new", args=[self.project.method])
        return reverse("projects:wizard", args=[self.project.pk, page])

    def result_url(self) -> str:
        return reverse("projects:sheet", args=[self.project.pk])

    def url_about(self, key: str) -> str:
        """Where a message leads that is about nothing on this draft's pages."""
        return ""

    def steps_on(self, page: str) -> list[SheetStep]:
        return [step for step in self.sheet.steps if step.page == page]

    def sketch(self, page: str) -> str:
        return sketch_svg(self.method.key, language())

    @cached_property
    def whole_sheet(self) -> Sheet:
        return revealed(self.project)

    @property
    def sheet(self) -> Sheet:
        return self.part_of(self.whole_sheet)

    @property
    def outdated(self) -> dict[str, Any]:
        return overrides.outdated(self.project.remembered.get(self.scope, {}), self.sheet)

    def reopen_at(self, page: str) -> None:
        if self.scope == OWN_SCOPE and self.project.is_saved and page != self.project.page:
            self.project.store(page=page)

    def save(self, inputs: Mapping[str, Any], *, undoable: bool = False, confirmed: str = "", page: str = "") -> None:
        """``confirmed`` is an override that the author keeps in spite of a new recommendation.

        ``page`` does what ``reopen_at`` does, in the same write.
        """
        project = self.project
        memory = {key: entry for key, entry in project.remembered.get(self.scope, {}).items() if key != confirmed}

        def fields(whole: Sheet) -> dict[str, Any]:
            remembered = {**project.remembered, self.scope: overrides.remember(memory, self.part_of(whole))}
            return {"remembered": remembered} | ({"page": page} if page and self.scope == OWN_SCOPE else {})

        own = {key: value for key, value in inputs.items() if key not in self.locked}
        own |= {key: value for key, value in self.inputs.items() if key in self.locked}
        whole = change_inputs(project, self.placed(own), version=project.version, undoable=undoable, fields=fields)
        self.whole_sheet = revealed(project, whole)


def draft_for(project: Project) -> Draft:
    return DRAFTS.get(project.method, Draft)(project)
