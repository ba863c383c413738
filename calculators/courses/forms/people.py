from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculators.courses.models import Course, Group, Invitation
from calculators.courses.roster import MAX_GROUPS

GROUP_NAME_LENGTH = Group._meta.get_field("name").max_length or 0


class CourseForm(forms.ModelForm):
    class Meta:
        model = Course
        fields = ("title", "language")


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
