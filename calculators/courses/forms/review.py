from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculators.courses.models import MAX_COMMENT_LENGTH, MAX_MARK_LENGTH


class CommentForm(forms.Form):
    text = forms.CharField(label=_("Text of the comment"), max_length=MAX_COMMENT_LENGTH)
    keep = forms.BooleanField(required=False)


class DecisionForm(forms.Form):
    decision = forms.ChoiceField(label=_("Decision on the work"), choices=[("accept", "accept"), ("return", "return")])
    mark = forms.CharField(label=_("Mark for the work"), max_length=MAX_MARK_LENGTH, required=False)
    note = forms.CharField(label=_("Comment on the whole work"), max_length=MAX_COMMENT_LENGTH, required=False)

    def __init__(self, data: Any, needs_mark: bool = True) -> None:
        super().__init__(data)
        self.needs_mark = needs_mark

    def clean(self) -> dict[str, Any]:
        answers = self.cleaned_data
        if answers.get("decision") != "accept":
            answers["mark"] = ""
        elif self.needs_mark and answers.get("mark") == "":
            self.add_error("mark", _("Give a mark to accept the work."))
        return answers
