"""The heading, tabs and banners around every page of a project: see templates/projects/frame.html."""

from typing import Any

from django.http import HttpRequest
from django.urls import reverse

from calculators.engine import Sheet, translate
from calculators.projects.extensions import BANNERS, TABS
from calculators.projects.models import Project
from calculators.projects.sheets import language


def frame_context(request: HttpRequest, project: Project, tab: str, sheet: Sheet) -> dict[str, Any]:
    context = {"project": project, "method_title": translate(sheet.title, language())}
    if not project.is_saved:
        return context
    return context | {
        "tabs": [
            {"label": each.label, "url": reverse(each.route, args=[project.pk]), "current": each.key == tab}
            for each in sorted(TABS, key=lambda each: each.position)
            if each.key == tab or each.applies(project, sheet)
        ],
        "banners": [html for banner in BANNERS if (html := banner(request, project))],
    }
