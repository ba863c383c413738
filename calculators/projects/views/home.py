from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.safestring import mark_safe
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from calculators.drawings import thumbnail_svg
from calculators.methods import methods_by_group
from calculators.projects.access import own_projects
from calculators.projects.sheets import language
from calculators.reports.html import words_html
from calculators.reports.wording.sources import short_name

RECENT_PROJECTS = 3
GROUPS = {
    "drive": (_("The whole drive"), _("Start here if your assignment gives a conveyor’s pull and speed.")),
    "gears": (_("Gear drives"), ""),
    "worms": (_("Worm drives"), _("Several methodologies cover one drive: take the one that your department uses.")),
    "belts": (_("Belt drives"), ""),
    "chains": (_("Chain drives"), ""),
    "elements": (_("Shafts, bearings, keys and couplings"), ""),
    "studies": (_("Studies of worm drives"), _("Beyond the course: for research and diploma work.")),
}


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    lang = language()
    groups = [
        {
            "key": key,
            "title": GROUPS[key][0],
            "remark": GROUPS[key][1],
            "methods": [
                {
                    "key": method.key,
                    "title": words_html(method.title, lang),
                    "summary": words_html(method.summary, lang),
                    "book": words_html(short_name(method.document, method.clause), lang),
                    "picture": mark_safe(thumbnail_svg(method.key)),
                }
                for method in methods
            ],
        }
        for key, methods in methods_by_group().items()
        if methods
    ]
    recent = own_projects(request).order_by("-updated_at").only("title", "method")[:RECENT_PROJECTS]
    return render(request, "projects/home.html", {"groups": groups, "recent": recent})
