"""A project's name, and what its title block and title page say."""

from dataclasses import asdict
from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods

from calculators.paper.cover import MAX_LENGTH, Cover, one_line
from calculators.projects import limits
from calculators.projects.access import get_project
from calculators.projects.frame import frame_context
from calculators.projects.models import Project
from calculators.projects.sheets import cover_for, revealed


def _entry(label: Any, hint: Any = "") -> forms.CharField:
    return forms.CharField(label=label, help_text=hint, required=False, max_length=MAX_LENGTH)


class DetailsForm(forms.Form):
    name = forms.CharField(label=_("Name of the project"), max_length=limits.TITLE_LENGTH)
    title = _entry(_("Title on the sheet"), _("If blank, the name of the project."))
    designation = _entry(_("Designation of the document"), _("As your department prescribes, such as DM 12.03.000 PZ."))
    author = _entry(_("Prepared by (surname and initials)"))
    group = _entry(_("Study group"))
    checker = _entry(_("Checked by (surname and initials)"))
    variant = _entry(_("Variant number"))
    organisation = _entry(_("University"))
    department = _entry(_("Department"))
    city = _entry(_("City"))
    year = _entry(_("Year"))
    date = _entry(_("Date in the title block"))
    frame = forms.BooleanField(label=_("Frame and title blocks by GOST 2.104"), required=False)
    title_page = forms.BooleanField(label=_("Begin with a title page"), required=False)

    def __init__(self, project: Project, data: Any = None) -> None:
        self._posted = data and data.copy()
        super().__init__(self._posted, initial={**asdict(Cover.from_data(project.cover)), "name": project.name})
        self.project = project
        self.fields["author"].widget.attrs["placeholder"] = cover_for(project).author
        for field in self.fields.values():
            # Only what this page changed is saved, so it cannot undo another tab's changes to other fields.
            field.show_hidden_initial = True

    def clean_name(self) -> str:
        name = one_line(self.cleaned_data["name"])
        self.fields["name"].validate(name)
        return name

    def clean(self) -> None:
        for name in self.changed_data:
            field, saved = self[name], self.initial[name]
            shown = self.data.get(field.html_initial_name, saved)
            if isinstance(saved, str) and saved not in (shown, self.cleaned_data.get(name, saved)):
                problem = _("Another tab has saved “%(saved)s” here. Save again to replace it with your text.")
                self.add_error(name, problem % {"saved": saved})
                self._posted[field.html_initial_name] = saved

    def save(self) -> None:
        changes = {key: self.cleaned_data[key] for key in self.changed_data}
        name = changes.pop("name", self.project.title)
        cover = Cover.from_data({**self.project.cover, **changes})
        self.project.store(title=name, cover=cover.to_data(), updated_at=timezone.now())


@require_http_methods(["GET", "HEAD", "POST"])
def details(request: HttpRequest, pk: UUID) -> HttpResponse:
    project = get_project(request, pk)
    form = DetailsForm(project, request.POST if request.method == "POST" else None)
    if form.is_valid():
        form.save()
        messages.success(request, _("The name and the title block are saved."))
        return redirect("projects:sheet", pk) if project.status in ("pass", "fail") else redirect(project)
    context = {"form": form} | frame_context(request, project, "", revealed(project))
    return render(request, "projects/details.html", context)
