"""The heading, tabs and banners around every page of a project: see templates/projects/frame.html."""

from collections.abc import Sequence
from typing import Any

from django.http import HttpRequest
from django.middleware.csrf import get_token
from django.utils.translation import gettext_lazy as _

from calculators.engine import Sheet, translate
from calculators.methods.parts import has_parts
from calculators.projects.extensions import BANNERS, TABS, Tab
from calculators.projects.models import Project
from calculators.projects.sheets import get_method, language
from calculators.projects.wizard.drafts import has_tree
from calculators.web.stencils import stencil


def _has_designs(project: Project, sheet: Sheet) -> bool:
    return get_method(project.method).space is not None


OWN_TABS = (
    Tab("wizard", _("Step by step"), "projects:first_step", 10),
    Tab("stages", _("Overview"), "projects:stages", 15, has_tree),
    Tab("sheet", _("Sheet and downloads"), "projects:sheet", 20),
    Tab("drawings", _("Drawings"), "projects:drawings", 30, lambda project, sheet: has_parts(sheet)),
    Tab("search", _("Design search"), "projects:search", 40, _has_designs),
    Tab("verify", _("Check a hand calculation"), "projects:verify", 50),
    Tab(
        "compare",
        _("Compare methodologies"),
        "projects:compare",
        60,
        lambda project, sheet: bool(get_method(project.method).siblings),
    ),
)


def is_live(request: HttpRequest) -> bool:
    """The page's script is asking, and takes only the parts that are marked ``data-live`` from the answer."""
    return "X-Live-Update" in request.headers


def frame_context(request: HttpRequest, project: Project, tab: str, sheet: Sheet) -> dict[str, Any]:
    name, method_title, token = project.name, translate(sheet.title, language()), get_token(request)
    heading = stencil(
        "projects/_head.html",
        {"name": name, "method_title": method_title != name and method_title, "csrf_token": token},
        pk=project.pk if project.is_saved else None,
        tabs=tuple((each.key, str(each.label), each.route) for each in _tabs(project, tab, sheet)),
        current=tab,
    )
    banners = BANNERS if project.is_saved and not is_live(request) else ()
    return {
        "csrf_token": token,  # or the page would make a second one
        "project": project,
        "method_title": method_title,
        "project_heading": heading,
        "banners": [html for banner in banners if (html := banner(request, project))],
    }


def _tabs(project: Project, current: str, sheet: Sheet) -> Sequence[Tab]:
    if not project.is_saved:
        return [each for each in OWN_TABS if each.key in ("wizard", "sheet")]
    ordered = sorted((*OWN_TABS, *TABS), key=lambda each: each.position)
    return [each for each in ordered if each.key == current or each.applies(project, sheet)]
