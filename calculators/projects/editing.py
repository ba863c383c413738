"""Making a project and changing its inputs. Every change of inputs goes through here."""

import hashlib
from collections.abc import Callable, Mapping
from typing import Any

from django.http import HttpRequest
from django.utils import timezone
from django.utils.translation import gettext as _

from calculators.engine import Sheet, translate
from calculators.fingerprint import build_fingerprint
from calculators.methods import all_methods
from calculators.projects import limits
from calculators.projects.access import own_projects, ownership
from calculators.projects.extensions import INPUT_RULES
from calculators.projects.guards import guarded
from calculators.projects.models import Project
from calculators.projects.overrides import remember
from calculators.projects.sheets import get_method, language, sheet_for
from calculators.web.clients import client_address
from calculators.web.throttle import over_limit

OWN_SCOPE = ""
"""Where in ``Project.remembered`` the project's own overrides are; a stage of a drive has a scope of its own."""
_UNDO_SCOPE = "undo"
"""Where it keeps what an undo must bring back beside the inputs."""


class StaleEdit(Exception):
    """The project's inputs have changed since the version that the edit was made on."""


class TooManyProjects(Exception):
    """Its text is for the visitor."""


def new_project(method: str, **fields: Any) -> Project:
    """A project that is not saved yet, named after its method unless it has a title."""
    title = fields.pop("title", "") or translate(get_method(method).title, language())
    return Project(method=method, title=title[: limits.TITLE_LENGTH], **fields)


def create_project(method: str, **fields: Any) -> Project:
    """Save a new project. The fields say whose it is."""
    project = new_project(method, **fields)
    sheet = sheet_for(project)
    project.status, project.judged_by = sheet.status, _this_build()
    project.remembered = _remembered(project, sheet)
    project.save(force_insert=True)
    return project


def start_project(request: HttpRequest, method: str, **fields: Any) -> Project:
    """Save a new project for the visitor, guest or not, within the stated limits."""
    guest = not request.user.is_authenticated
    most = limits.PROJECTS_PER_GUEST if guest else limits.PROJECTS_PER_ACCOUNT
    if own_projects(request).count() >= most:
        raise TooManyProjects(_("You have %(most)d projects, which is the limit. Delete some first.") % {"most": most})
    if guest and over_limit(f"drafts {client_address(request)}", limits.GUEST_PROJECTS_PER_ADDRESS, limits.HOUR):
        raise TooManyProjects(_("Too many drafts have been started from this address. Sign in to go on."))
    if not guest and over_limit(f"projects {request.user.pk}", limits.NEW_PROJECTS_PER_HOUR, limits.HOUR):
        raise TooManyProjects(_("There have been too many such requests. Try again in an hour."))
    return create_project(method, **ownership(request), **fields)


def copy_project(request: HttpRequest, project: Project, inputs: Mapping[str, Any]) -> Project:
    """A copy belongs to no assignment, so nothing in it is locked."""
    ending = " " + _("(copy)")
    title = project.name[: limits.TITLE_LENGTH - len(ending)] + ending
    kept = {name: getattr(project, name) for name in ("parts", "cover", "answers", "remembered", "page")}
    return start_project(request, project.method, title=title, inputs=dict(inputs), **kept)


def change_inputs(
    project: Project,
    inputs: Mapping[str, Any],
    *,
    version: int,
    undoable: bool = True,
    fields: Callable[[Sheet], Mapping[str, Any]] = lambda sheet: {},
) -> Sheet:
    """Replace the inputs, all but the locked ones, and return the new sheet. ``fields`` adds to the same write.

    Raises ``StaleEdit``, and writes nothing, unless the stored project is still at ``version``.
    """
    merged = {key: value for key, value in inputs.items() if key not in project.locked}
    merged |= {key: project.inputs[key] for key in project.locked if key in project.inputs}
    for rule in INPUT_RULES:
        merged = rule(project, merged)
    sheet = sheet_for(project, merged)
    changes: dict[str, Any] = {
        "inputs": merged,
        "undo_inputs": project.inputs if undoable else None,
        "remembered": _remembered(project, sheet),
        "status": sheet.status,
        "judged_by": _this_build(),
        "version": version + 1,
        "updated_at": timezone.now(),
        **fields(sheet),
    }
    changes["remembered"] = _without_undo(changes["remembered"])
    if undoable:
        replaced = (name for name in ("parts", "answers") if name in changes)
        earlier = {name: getattr(project, name) for name in replaced if changes[name] != getattr(project, name)}
        changes["remembered"][_UNDO_SCOPE] = earlier | {"remembered": _without_undo(project.remembered)}
    if version != project.version:
        raise StaleEdit
    with guarded(project, sheet, changes.get("parts", project.parts)):
        if not Project.objects.filter(pk=project.pk, version=version).update(**changes):
            raise StaleEdit
    for name, value in changes.items():
        setattr(project, name, value)
    return sheet


def undo_change(project: Project, *, version: int) -> None:
    if project.undo_inputs is None:
        raise StaleEdit
    earlier = project.remembered.get(_UNDO_SCOPE, {})
    change_inputs(project, project.undo_inputs, version=version, undoable=False, fields=lambda sheet: earlier)


def renew_status(project: Project) -> None:
    """An earlier release may have judged the same inputs otherwise, and a list must agree with the project's pages."""
    if project.status and project.judged_by != _this_build() and project.method in all_methods():
        whole = Project.objects.get(pk=project.pk)
        project.status = sheet_for(whole).status
        unchanged = Project.objects.filter(pk=whole.pk, version=whole.version)
        unchanged.update(status=project.status, judged_by=_this_build())


def _this_build() -> str:
    return hashlib.sha256(build_fingerprint().encode()).hexdigest()[:16]


def _without_undo(remembered: Mapping[str, Any]) -> dict[str, Any]:
    return {scope: memory for scope, memory in remembered.items() if scope != _UNDO_SCOPE}


def _remembered(project: Project, sheet: Sheet) -> dict[str, Any]:
    return {**project.remembered, OWN_SCOPE: remember(project.remembered.get(OWN_SCOPE, {}), sheet)}
