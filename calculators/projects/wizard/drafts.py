"""What the wizard edits: one calculation in a project's tree, known by its path."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

from django.urls import reverse
from django.utils.functional import cached_property

from calculators.engine import Method, Rows, Sheet
from calculators.engine.design import designed
from calculators.engine.nesting import inputs_at, with_inputs_at
from calculators.engine.quantities import MODES, SUGGESTED
from calculators.engine.sheet import address, part_key
from calculators.methods import method_of
from calculators.projects import overrides, put_in
from calculators.projects.editing import OWN_SCOPE, change_inputs
from calculators.projects.models import Project
from calculators.projects.sheets import get_method, is_concealed, revealed, sheet_for
from calculators.projects.wizard import outline
from calculators.projects.wizard.outline import Outline
from calculators.projects.wizard.renumbering import Renumbering

FORMS_SCOPE = "forms"
"""Where in ``Project.remembered`` the chosen forms of givens are, by address."""


class Unreached(Exception):
    """The project's calculation has no such part now, or stops before it."""


class Draft:
    SHEET = "-"
    """Stands for the result page where a page's key is expected."""

    def __init__(self, project: Project, path: str = "", whole_sheet: Sheet | None = None) -> None:
        """``path`` is empty for the project's own calculation. Drafts of one project may share ``whole_sheet``."""
        self.project, self.path, self.scope = project, path, scope_of(path)
        if whole_sheet:
            self.whole_sheet = whole_sheet

    @cached_property
    def whole_sheet(self) -> Sheet:
        whole = revealed(self.project)
        # A file may leave a stage out of the verdict; opening it is the way to take it up.
        return whole if whole.at(self.path) else begun_sheet(self.project)

    @cached_property
    def sheet(self) -> Sheet:
        if (sheet := self.whole_sheet.at(self.path)) is None:
            raise Unreached
        return sheet

    @cached_property
    def outline(self) -> Outline:
        if not self.path:
            return Outline(self.project.method, (), ())
        known = None if "whole_sheet" in vars(self) else outline.recalled(self.project, self.path)
        if (found := known or outline.outline_of(self.whole_sheet, self.path)) is None:
            raise Unreached
        return found

    @cached_property
    def method(self) -> Method:
        return method_of(self.outline.method) if self.path else get_method(self.project.method)

    @property
    def parent(self) -> "Draft | None":
        return Draft(self.project, self.path.rpartition("/")[0], self.whole_sheet) if self.path else None

    @property
    def children(self) -> list["Draft"]:
        return [Draft(self.project, address(self.path, part.name), self.whole_sheet) for part in self.sheet.parts]

    @property
    def inputs(self) -> Mapping[str, Any]:
        """The author's own, flat as the fields are. They are stored with the keyed cells in their rows."""
        return self.method.spread(inputs_at(self.project.inputs, self.outline.place) or {})

    @property
    def locked(self) -> Collection[str]:
        if not self.path:
            return frozenset(self.project.locked)
        return {*self.outline.locked, *(mode.key for mode in MODES if mode.key in self.project.locked)}

    def is_fixed(self, key: str) -> bool:
        """A lock such as ``stages.type`` keeps a table's rows, or an optional part, and leaves their choices free."""
        return any(lock.partition(".")[0] == key for lock in self.locked)

    @property
    def own_values(self) -> set[str]:
        """The choices that the author set and that no assignment would give."""
        assigned = {quantity.key for quantity in self.method.assigned}
        departures = {key for key, line in overrides.overridden(self.sheet).items() if not line.condition}
        return departures.difference(assigned, self.locked)

    def stored(self, key: str) -> Any:
        """What the author entered for a line, which may be a refused text."""
        value, marks = self.inputs.get(key), self.project.remembered.get(put_in.SCOPE, {})
        return None if marks.get(address(self.path, key), [None])[0] == value else value

    @property
    def outdated(self) -> dict[str, Any]:
        return overrides.outdated(self.project.remembered.get(self.scope, {}), self.sheet)

    def url(self, route: str, *more: str) -> str:
        """``route`` is ``wizard``, ``search`` or ``verify``. A part's address names its method, as parts can move."""
        if self.path:
            return reverse(f"projects:stage_{route}", args=[self.project.pk, self.path, self.method.key, *more])
        return reverse(f"projects:{route}", args=[self.project.pk, *more])

    def page_url(self, page: str) -> str:
        if not self.project.is_saved:
            return reverse("projects:new", args=[self.project.method])
        return self.url("wizard", page)

    def line_url(self, page: str, line_id: str) -> str:
        return f"{self.page_url(page)}#row-{line_id.replace(':', '-')}"

    def result_url(self) -> str:
        if not (self.path or has_tree(self.project, self.whole_sheet)):
            return reverse("projects:sheet", args=[self.project.pk])
        return overview_url(self.project, self.path)

    def placed(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        """The project's inputs, with these in the draft's place."""
        top, own = get_method(self.project.method), self.method.gather(self.method.begun(inputs))
        return top.gather(with_inputs_at(top.begun(self.project.inputs), self.outline.place, own))

    def whole_with(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        """The same, but with all that is locked left as it is."""
        return self.placed(self._within_locks(inputs))

    def reopen_at(self, page: str) -> None:
        if not self.path and self.project.is_saved and page != self.project.page:
            self.project.store(page=page)

    def save(
        self,
        inputs: Mapping[str, Any],
        *,
        undoable: bool = False,
        confirmed: str = "",
        page: Callable[["Draft"], str] | None = None,
        forms: Mapping[str, str] = {},
        renumbering: Renumbering | None = None,
        design: bool = False,
    ) -> None:
        """``confirmed`` is an override that the author keeps in spite of a new recommendation.

        ``page`` picks, for the draft as it becomes, what ``reopen_at`` would be given, and so saves a second write.
        ``design`` finishes the whole project's design.
        """
        project = self.project
        whole = self.whole_with(inputs)
        if design:
            finished = designed_inputs(project, whole)
            undoable, whole = undoable or finished != whole, finished
        # An edit that puts its own page out of reach must leave a way back.
        undoable = undoable or sheet_for(project, whole).at(self.path) is None

        def fields(sheet: Sheet) -> dict[str, Any]:
            changed = renumbering.followers(project, self.scope) if renumbering else {}
            remembered = dict(changed.get("remembered", project.remembered))
            if design or renumbering:
                remembered.pop(put_in.SCOPE, None)
            if part := sheet.at(self.path):
                memory = {key: entry for key, entry in remembered.get(self.scope, {}).items() if key != confirmed}
                remembered[self.scope] = overrides.remember(memory, part)
            if forms:
                remembered[FORMS_SCOPE] = remembered.get(FORMS_SCOPE, {}) | dict(forms)
            if self.path:
                remembered[outline.SCOPE] = outline.memo(sheet, self.path, whole)
            elif page:
                changed["page"] = page(Draft(project, whole_sheet=revealed(project, sheet)))
            return changed | {"remembered": remembered}

        change_inputs(project, whole, version=project.version, undoable=undoable, fields=fields)
        for stale in ("whole_sheet", "sheet", "outline"):
            vars(self).pop(stale, None)

    def _within_locks(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        """The project's own locked values are put back by ``change_inputs``; a part stores none."""
        given = {*self.locked, SUGGESTED.key}
        own = {key: value for key, value in inputs.items() if not (self.path and key in given)}
        for key, value in self.inputs.items():
            is_table = isinstance(self.method.quantities.get(key), Rows)
            if not self.path and self.is_fixed(key) and (is_table or key in self.locked or key not in own):
                own[key] = value
        return own


def scope_of(path: str) -> str:
    """The name under which a project keeps a calculation's answers and remembered recommendations."""
    return part_key(path) if path else OWN_SCOPE


def anchor_of(path: str) -> str:
    return part_key(path).replace(":", "-").replace("/", "-")


def overview_url(project: Project, path: str = "") -> str:
    return reverse("projects:stages", args=[project.pk]) + (f"#{anchor_of(path)}" if path else "")


def has_tree(project: Project, sheet: Sheet) -> bool:
    return bool(sheet.parts) or any(map(holds_parts, get_method(project.method).quantities.values()))


def holds_parts(quantity: Any) -> bool:
    """Whether it is a table whose rows are calculations of their own."""
    return isinstance(quantity, Rows) and any(column.type == "structure" for column in quantity.columns.values())


def begun_sheet(project: Project) -> Sheet:
    return revealed(project, sheet_for(project, get_method(project.method).begun(project.inputs)))


def designed_inputs(project: Project, inputs: Mapping[str, Any]) -> dict[str, Any]:
    """A practice assignment stays as it is, since its results are being worked out by hand."""
    if is_concealed(project):
        return dict(inputs)
    method = get_method(project.method)
    return method.gather(designed(method, put_in.let_go(method, inputs, project.remembered.get(put_in.SCOPE, {}))))
