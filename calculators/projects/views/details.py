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

from calculators.engine import Sheet, translate
from calculators.paper.cover import MAX_LENGTH, MOST_SOURCES, Cover, one_line
from calculators.projects import limits
from calculators.projects.access import get_project
from calculators.projects.cover_form import FLAGS, TEXTS, text_field
from calculators.projects.frame import frame_context
from calculators.projects.models import Project
from calculators.projects.sheets import cover_for, language, prescribed_cover, revealed
from calculators.reports.wording.sources import cited_documents

_SOURCE = "source-"


class DetailsForm(forms.Form):
    name = forms.CharField(label=_("Name of the project"), max_length=limits.TITLE_LENGTH)
    further_sources = forms.CharField(
        label=_("Further sources, one on a line"), required=False, widget=forms.Textarea({"rows": 3})
    )

    def __init__(self, project: Project, sheet: Sheet, data: Any = None) -> None:
        prescribed = prescribed_cover(project)
        cover = Cover.from_data(project.cover | prescribed)
        self.project, self._posted = project, data and data.copy()
        self._usual = {key: translate(entry, language()) for key, entry in cited_documents(sheet).items()}
        sources = {_SOURCE + key: entry for key, entry in (self._usual | dict(cover.sources)).items()}
        further = "\n".join(cover.further_sources)
        initial = asdict(cover) | sources | {"name": project.name, "further_sources": further}
        super().__init__(self._posted, initial=initial)
        self.fields |= {name: text_field(*words) for name, words in TEXTS.items()}
        self.fields |= {name: forms.BooleanField(label=label, required=False) for name, label in FLAGS.items()}
        for number, key in enumerate(self._usual, 1):
            label = _("Source %(number)d") % {"number": number}
            self.fields[_SOURCE + key] = text_field(label, widget=forms.Textarea({"rows": 2}))
        for name in prescribed.keys() & self.fields.keys():
            self.fields[name].disabled, self.fields[name].help_text = True, _("Set by the course.")
        self.fields["author"].widget.attrs["placeholder"] = cover_for(project).author
        for field in self.fields.values():
            # Only what this page changed is saved, so it cannot undo another tab's changes to other fields.
            field.show_hidden_initial = True

    def cover_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in (*TEXTS, *FLAGS)]

    def source_fields(self) -> list[forms.BoundField]:
        return [*(self[_SOURCE + key] for key in self._usual), self["further_sources"]]

    def clean_further_sources(self) -> str:
        entries = [one_line(line) for line in self.cleaned_data["further_sources"].splitlines() if line.strip()]
        if len(entries) > MOST_SOURCES or any(len(entry) > MAX_LENGTH for entry in entries):
            problem = _("List at most %(most)d sources, in up to %(length)d characters each.")
            raise forms.ValidationError(problem % {"most": MOST_SOURCES, "length": MAX_LENGTH})
        return "\n".join(entries)

    def clean_name(self) -> str:
        name = one_line(self.cleaned_data["name"])
        self.fields["name"].validate(name)
        return name

    def clean(self) -> None:
        for name in self.changed_data:
            field, saved = self[name], self.initial[name]
            shown = self.data.get(field.html_initial_name, saved)
            shown = shown.replace("\r\n", "\n") if isinstance(shown, str) else shown
            if isinstance(saved, str) and saved not in (shown, self.cleaned_data.get(name, saved)):
                problem = _("Another tab has saved “%(saved)s” here. Save again to replace it with your text.")
                self.add_error(name, problem % {"saved": saved})
                self._posted[field.html_initial_name] = saved

    def save(self) -> None:
        changes = {key: self.cleaned_data[key] for key in self.changed_data}
        name = changes.pop("name", self.project.title)
        sources = dict(Cover.from_data(self.project.cover).sources)
        for key, usual in self._usual.items():
            if (entry := changes.pop(_SOURCE + key, None)) is not None:
                sources[key] = "" if one_line(entry) == one_line(usual) else entry
        if "further_sources" in changes:
            changes["further_sources"] = changes["further_sources"].splitlines()
        cover = Cover.from_data({**self.project.cover, **changes, "sources": sources})
        self.project.store(title=name, cover=cover.to_data(), updated_at=timezone.now())


@require_http_methods(["GET", "HEAD", "POST"])
def details(request: HttpRequest, pk: UUID) -> HttpResponse:
    project = get_project(request, pk)
    sheet = revealed(project)
    form = DetailsForm(project, sheet, request.POST if request.method == "POST" else None)
    if form.is_valid():
        form.save()
        messages.success(request, _("The name and the title block are saved."))
        return redirect("projects:sheet", pk) if sheet.is_complete else redirect(project)
    context = {"form": form} | frame_context(request, project, "", sheet)
    return render(request, "projects/details.html", context)
