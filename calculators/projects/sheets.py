"""From a project to its sheet."""

import json
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from django.http import Http404
from django.utils.translation import get_language

from calculators.engine import Method, Sheet, calculate
from calculators.engine.storage import sheet_to_data
from calculators.engine.text import LANGUAGES
from calculators.methods import all_methods
from calculators.paper.cover import Cover
from calculators.projects import put_in
from calculators.projects.extensions import COVER_RULES, SHEET_FILTERS
from calculators.projects.models import Project, Revision
from standards.snapshot import Snapshot, current_snapshot


def language() -> str:
    active = (get_language() or "")[:2]
    return active if active in LANGUAGES else LANGUAGES[0]


def get_method(key: str) -> Method:
    if key not in all_methods():
        raise Http404
    return all_methods()[key]


def sheet_for(project: Project, inputs: Mapping[str, Any] | None = None) -> Sheet:
    """The whole sheet by today's tables, from the project's inputs or from those that it might take."""
    given = project.inputs if inputs is None else inputs
    sheet = _calculated(project.method, json.dumps(dict(given), sort_keys=True), current_snapshot(), language())
    marks = project.remembered.get(put_in.SCOPE)
    return put_in.as_recommended(sheet, marks) if marks else sheet


@lru_cache(maxsize=16)
def _calculated(method: str, inputs_json: str, snapshot: Snapshot, lang: str) -> Sheet:
    """The page that a save leads to needs the same sheet a moment later. So copy a sheet; never change one."""
    return calculate(get_method(method), json.loads(inputs_json), snapshot.tables, lang)


def revealed(project: Project, sheet: Sheet | None = None) -> Sheet:
    """As much of the sheet as pages and exports may show to the project's author."""
    shown = sheet or sheet_for(project)
    for conceal in SHEET_FILTERS:
        shown = conceal(project, shown)
    return shown


def prescribed_cover(project: Project) -> dict[str, object]:
    return {name: value for rule in COVER_RULES for name, value in rule(project).items()}


def is_concealed(project: Project) -> bool:
    """Some of its results are not to be given away yet."""
    whole = sheet_for(project)
    return revealed(project, whole) is not whole


def cover_for(project: Project) -> Cover:
    """What the author entered, with the project's title and the account's name where they left a blank."""
    cover, owner = Cover.from_data(project.cover | prescribed_cover(project)), project.owner
    name = f"{owner.last_name} {owner.first_name}".strip() if owner else ""
    return replace(cover, title=cover.title or project.name, author=cover.author or name)


def freeze(project: Project, *, number: int, sheet: Sheet | None = None) -> Revision:
    sheet = sheet or sheet_for(project)
    return Revision.objects.create(
        project=project,
        author=project.owner,
        number=number,
        project_version=project.version,
        method=project.method,
        title=project.title,
        status=sheet.status,
        inputs=project.inputs,
        parts=project.parts,
        cover=cover_for(project).to_data(),
        sheet_json=json.dumps(sheet_to_data(sheet), ensure_ascii=False, separators=(",", ":")),
    )
