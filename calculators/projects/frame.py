"""The heading, tabs and banners around every page of a project: see templates/projects/frame.html."""

from typing import Any

from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from calculators.engine import Sheet, translate
from calculators.methods.parts import has_parts
from calculators.projects.extensions import BANNERS, TABS, Tab
from calculators.projects.models import Project
from calculators.projects.sheets import get_method, language


def _has_designs(project: Project, sheet: Sheet) -> bool:
    return get_method(project.method).space is not None


OWN_TABS = (
    Tab("wizard", _("Step by step"), "projects:first_step", 10),
    Tab("sheet", _("Sheet and downloads"), "projects:sheet", 20),
    Tab("drawings", _("Part drawings"), "projects:drawings", 30, lambda project, sheet: has_parts(sheet)),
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
    context = {"project": project, "method_title": translate(sheet.title, language())}
    if not project.is_saved:
        return context | {"tabs": [{"label": each.label, "current": each.key == tab} for each in OWN_TABS[:2]]}
    return context | {
        "tabs": [
            {"label": each.label, "url": reverse(each.route, args=[project.pk]), "current": each.key == tab}
            for each in sorted((*OWN_TABS, *TABS), key=lambda each: each.position)
            if each.key == tab or each.applies(project, sheet)
        ],
        "banners": () if is_live(request) else [html for banner in BANNERS if (html := banner(request, project))],
    }
