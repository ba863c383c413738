"""The fields of a cover, for the forms of a project and of a course."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculators.paper.cover import MAX_LENGTH

TEXTS: Mapping[str, tuple[Any, Any]] = {
    "title": (_("Title on the sheet"), _("If blank, the name of the project.")),
    "designation": (_("Designation of the document"), _("As your department prescribes, such as DM 12.03.000 PZ.")),
    "variant": (_("Variant number"), ""),
    "author": (_("Prepared by (surname and initials)"), ""),
    "group": (_("Study group"), ""),
    "checker": (_("Checked by (surname and initials)"), ""),
    "checker_post": (_("Post of the one who checks"), _("Such as “associate professor”.")),
    "norm_checker": (_("Standards check (surname and initials)"), ""),
    "approver": (_("Approved by (surname and initials)"), ""),
    "ministry": (_("Ministry"), ""),
    "organisation": (_("University"), ""),
    "department": (_("Department"), ""),
    "discipline": (_("Discipline"), _("If blank, “Machine Elements”.")),
    "work": (_("Kind of work"), _("If blank, “Course project” for a whole drive.")),
    "city": (_("City"), ""),
    "year": (_("Year"), ""),
    "date": (_("Date in the title block"), ""),
}
FLAGS: Mapping[str, Any] = {
    "frame": _("Frame and title blocks by GOST 2.104"),
    "title_page": _("Begin with a title page"),
    "remarks": _("Appendix of departures from the sources"),
}


def text_field(label: Any, hint: Any = "", **details: Any) -> forms.CharField:
    return forms.CharField(label=label, help_text=hint, required=False, max_length=MAX_LENGTH, **details)
