from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _

from calculators.courses.forms.dates import YEARS
from calculators.courses.models import Course, Group, Invitation
from calculators.courses.roster import MAX_GROUPS

GROUP_NAME_LENGTH = Group._meta.get_field("name").max_length or 0
_REGIONS = ("Europe", "Asia", "Africa", "America", "Atlantic", "Australia", "Indian", "Pacific")


@cache
def _zones_by_region() -> list[tuple[str, list[tuple[str, str]]]]:
    names = sorted(available_timezones())
    return [(region, [(name, name) for name in names if name.startswith(f"{region}/")]) for region in _REGIONS]


def _zone_choices() -> list[tuple[str, Any]]:
    return [("", _("As on the site: %(zone)s") % {"zone": settings.TIME_ZONE}), ("UTC", "UTC"), *_zones_by_region()]


class CourseForm(forms.ModelForm):
    time_zone = forms.ChoiceField(
        label=_("Time zone"),
        help_text=_("Dates are typed and shown in it. Changing it moves no date: the same moments get other hours."),
        choices=_zone_choices,
        required=False,
    )

    class Meta:
        model = Course
        fields = ("title", "language", "time_zone")


class NewCourseForm(CourseForm):
    group_names = forms.CharField(
        label=_("Groups of the course"),
        help_text=_("Their names, parted by commas. Each group gets a code that its students join by."),
        max_length=1000,
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.order_fields(["title", "group_names"])

    def clean_group_names(self) -> list[str]:
        names = [name.strip() for name in self.cleaned_data["group_names"].replace(";", ",").split(",") if name.strip()]
        if not 1 <= len(names) <= MAX_GROUPS or any(len(name) > GROUP_NAME_LENGTH for name in names):
            limits = {"most": MAX_GROUPS, "length": GROUP_NAME_LENGTH}
            raise forms.ValidationError(
                _("Name from 1 to %(most)d groups, in up to %(length)d characters each.") % limits
            )
        return names


class CopyCourseForm(NewCourseForm):
    first_due = forms.DateField(
        label=_("First due date of the new course"),
        help_text=_("All the dates move by as many days as this one."),
        widget=forms.DateInput({"type": "date"}, format="%Y-%m-%d"),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if not self.initial["first_due"]:
            del self.fields["first_due"]

    def clean_first_due(self) -> Any:
        if self.cleaned_data["first_due"].year not in YEARS:
            raise forms.ValidationError(_("Check the year of the date."))
        return self.cleaned_data["first_due"]


class SchemeTitleForm(forms.Form):
    title = forms.CharField(label=_("Title of the scheme"), max_length=100, required=False)


class GroupForm(forms.ModelForm):
    class Meta:
        model = Group
        fields = ("name",)


class InvitationForm(forms.ModelForm):
    class Meta:
        model = Invitation
        fields = ("note",)


class LoginNameForm(forms.Form):
    login = forms.CharField(label=_("Login name"), max_length=150)
