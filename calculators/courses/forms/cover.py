"""What a course prints in the title blocks and on the title pages of all its students."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculators.paper.cover import one_line
from calculators.projects.cover_form import FLAGS, TEXTS, text_field

_STUDENTS_OWN = ("title", "variant", "author", "group", "date")
_VARIANT = "#"
_HINTS = {"designation": _("The sign # stands for the student’s variant, as in DM #.00.000 PZ.")}
_ANSWERS = (("", _("As the student chooses")), ("True", _("Always")), ("False", _("Never")))


class CourseCoverForm(forms.Form):
    prefix = "cover"

    def __init__(self, data: Any, cover: Mapping[str, Any]) -> None:
        super().__init__(data, initial=dict(cover))
        for name, (label, _hint) in TEXTS.items():
            if name not in _STUDENTS_OWN:
                self.fields[name] = text_field(label, _HINTS.get(name, ""))
        for name, label in FLAGS.items():
            self.fields[name] = forms.TypedChoiceField(
                label=label, choices=_ANSWERS, coerce=lambda answer: answer == "True", required=False
            )

    def cover(self) -> dict[str, Any]:
        """Only what the course prescribes."""
        values = {name: one_line(value) if name in TEXTS else value for name, value in self.cleaned_data.items()}
        return {name: value for name, value in values.items() if value != ""}


def for_variant(cover: Mapping[str, Any], variant: int) -> dict[str, Any]:
    designation = cover.get("designation", "").replace(_VARIANT, f"{variant:02}")
    return {**cover, "designation": designation} if designation else dict(cover)
