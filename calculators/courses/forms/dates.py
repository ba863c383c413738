"""Forms of dates. They are shown and read in the active time zone, which a view sets to the course's."""

from datetime import datetime
from itertools import pairwise
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculators.courses import schedule
from calculators.courses.models import Assignment, Enrolment, Group
from calculators.courses.roster import full_name

YEARS = range(2000, 2101)
TYPED_FORMAT = "%Y-%m-%dT%H:%M"


class MomentField(forms.DateTimeField):
    def __init__(self, **options: Any) -> None:
        super().__init__(widget=forms.DateTimeInput({"type": "datetime-local"}, format=TYPED_FORMAT), **options)

    def validate(self, value: datetime | None) -> None:
        super().validate(value)
        if value and value.year not in YEARS:
            raise forms.ValidationError(_("Check the year of the date."))


def refuse_disorder(form: forms.BaseForm, dates: dict[str, datetime]) -> None:
    """``dates`` are in the order of the milestones, by the names of their fields."""
    for (first, earlier), (second, later) in pairwise(dates.items()):
        if later < earlier and first not in form.errors:
            # The one that was typed, as the other may be a common date that this form does not set.
            typed = first if form.cleaned_data.get(first) else second
            form.add_error(typed, _("A milestone cannot be due after the one that follows it."))


class GroupDatesForm(forms.Form):
    def __init__(self, data: Any, assignment: Assignment) -> None:
        super().__init__(data)
        self.milestones = schedule.milestones(assignment)
        self.groups = [group for group in assignment.course.groups.all() if assignment.is_for(group.pk)]
        for group in self.groups:
            stored = assignment.group_dates.get(str(group.pk), {})
            for each in self.milestones:
                self.fields[self._name(group, each.part)] = MomentField(
                    label=each.title or _("Due date"),
                    initial=datetime.fromisoformat(stored[each.part]) if each.part in stored else None,
                    required=False,
                )

    @staticmethod
    def _name(group: Group, part: str) -> str:
        return f"due_{group.pk}_{part}"

    def rows(self) -> list[tuple[Group, list[forms.BoundField]]]:
        return [(group, [self[self._name(group, each.part)] for each in self.milestones]) for group in self.groups]

    def clean(self) -> dict[str, Any]:
        self.dates: dict[str, dict[str, str]] = {}
        for group in self.groups:
            names = {each.part: self._name(group, each.part) for each in self.milestones}
            typed = {part: date for part, name in names.items() if (date := self.cleaned_data.get(name))}
            refuse_disorder(self, {names[each.part]: typed.get(each.part, each.due_at) for each in self.milestones})
            if typed:
                self.dates[str(group.pk)] = {part: date.isoformat() for part, date in typed.items()}
        return self.cleaned_data


class StudentField(forms.ModelChoiceField):
    def label_from_instance(self, enrolment: Any) -> str:
        return f"{full_name(enrolment.student)}, {enrolment.group.name}"


class ExtensionForm(forms.Form):
    student = StudentField(Enrolment.objects.none(), label=_("Student"))
    part = forms.ChoiceField(label=_("Milestone"))
    until = MomentField(label=_("Extended until"))

    def __init__(self, data: Any, assignment: Assignment, **options: Any) -> None:
        super().__init__(data, **options)
        self.assignment, listed = assignment, schedule.milestones(assignment)
        fields: Any = self.fields
        fields["student"].queryset = schedule.students_of(assignment).select_related("student", "group")
        fields["part"].choices = [(each.part, each.title) for each in listed]
        if len(listed) == 1:
            fields["part"].widget, self.initial["part"] = forms.HiddenInput(), listed[0].part

    def clean(self) -> dict[str, Any]:
        answers = self.cleaned_data
        if not self.errors:
            due = self.assignment.due_for_group(answers["part"], answers["student"].group_id)
            if answers["until"] <= due:
                problem = _("An extension must be later than the student’s due date, %(date)s.")
                self.add_error("until", problem % {"date": schedule.in_zone(due, self.assignment.course.zone)})
        return answers
