"""Forms whose fields are a method's inputs."""

from collections.abc import Callable
from datetime import datetime
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculators.courses import practice, schedule, schemes
from calculators.courses.forms.dates import MomentField, refuse_disorder
from calculators.courses.models import REDUCER, Assignment, Group, Part, Submission
from calculators.courses.refusal import Refusal
from calculators.courses.variants import MAX_VARIANTS, ranges
from calculators.courses.variants.brief import STAGES, Brief
from calculators.courses.wording import label_of, place_name, said
from calculators.engine.parsing import MAX_TYPED_LENGTH, InputError, parse_value
from calculators.projects.sheets import language
from calculators.projects.wizard.typed import exact_text

FIXED, RANGE, MILESTONE = "fixed_", "range_", "milestone_"


class InputsForm(forms.Form):
    def fields_of(self, prefix: str) -> list[forms.BoundField]:
        return [field for field in self if field.name.startswith(prefix)]

    def read(self, prefix: str, parse: Callable[[str, str], Any]) -> dict[str, Any]:
        """The fields that are filled in, by key."""
        values = {}
        for field in self.fields_of(prefix):
            if typed := self.cleaned_data.get(field.name):
                key = field.name.removeprefix(prefix)
                try:
                    values[key] = parse(key, typed)
                except InputError as error:
                    self.add_error(field.name, said(error.text))
                except Refusal as refusal:
                    self.add_error(field.name, refusal.args[0])
        return values


class AssignmentForm(InputsForm, forms.ModelForm):
    as_printed = forms.TypedChoiceField(
        label=_("Formulas that the source misprints"),
        choices=[
            (False, _("Corrected: the sheet notes what the book prints")),
            (True, _("As printed: the numbers agree with the book")),
        ],
        coerce=lambda typed: typed == "True",
        widget=forms.RadioSelect,
    )
    groups = forms.ModelMultipleChoiceField(
        Group.objects.none(),
        label=_("Only for these groups"),
        help_text=_("Tick none to set it to the whole course."),
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )
    due_at = MomentField(label=_("Due date"))
    reducer = forms.BooleanField(
        label=_("The project includes the reducer"),
        help_text=_("Layout, shafts, bearings, keys, housing and drawings. Students cannot switch it off."),
        required=False,
    )
    is_practice = forms.BooleanField(
        label=_("Practice assignment"),
        help_text=_(
            "The wizard shows each formula, but asks for the key results before it reveals them. "
            "This is a learning aid and no exam: the public calculators give the same numbers."
        ),
        required=False,
    )
    asked = forms.MultipleChoiceField(
        label=_("Results that the student works out"), widget=forms.CheckboxSelectMultiple, required=False
    )

    class Meta:
        model = Assignment
        fields = ("title", "due_at", "groups", "instructions", "as_printed")
        widgets = {"instructions": forms.Textarea({"rows": 3})}

    def __init__(self, *args: Any, is_begun: bool = False, **kwargs: Any) -> None:
        """Once a student has begun, what is calculated can no longer change."""
        super().__init__(*args, **kwargs)
        self.brief: Brief = self.instance.brief()
        self.is_begun = is_begun
        groups: Any = self.fields["groups"]
        groups.queryset = self.instance.course.groups.all()
        if groups.queryset.count() < 2:
            del self.fields["groups"]
        self._add_milestones()
        if is_begun:
            for name in ("as_printed", "is_practice", "asked"):
                del self.fields[name]
            return
        example = self.brief.example
        asked: Any = self.fields["asked"]
        asked.choices = [(place.address, place_name(place)) for place in practice.askable(example)]
        self.initial["asked"] = self.instance.practice_keys or practice.usual_keys(example)
        self.initial["is_practice"] = bool(self.instance.practice_keys)
        for key in self.brief.keys("choice"):
            if key != "as_printed" and not (self.instance.schemes and schemes.is_of_a_scheme(key)):
                self.fields[FIXED + key] = self._choice_field(key)

    def _add_milestones(self) -> None:
        assignment = self.instance
        self.initial[REDUCER] = has_reducer = REDUCER in assignment.fixed
        is_housed = any(schemes.housed_families(each.stage_types) for each in assignment.scheme_list)
        if self.is_begun or not (is_housed or has_reducer):
            del self.fields[REDUCER]
        for part in tuple(Part)[:-1] if assignment.stage_types else ():
            if part != Part.SHAFTS or has_reducer or REDUCER in self.fields:
                date = assignment.milestones.get(part)
                initial = date and datetime.fromisoformat(date)
                self.fields[MILESTONE + part] = MomentField(label=part.label, initial=initial, required=False)
                self.fields["due_at"].label = _("The whole project, with its drawings and note")

    @property
    def milestone_fields(self) -> list[forms.BoundField]:
        return self.fields_of(MILESTONE)

    def _choice_field(self, key: str) -> forms.Field:
        quantity, line, fixed = self.brief.quantity(key), self.brief.fields[key], self.instance.fixed.get(key)
        label = label_of(quantity.info)
        if quantity.type in ("number", "count"):
            initial = exact_text(fixed, language())
            return forms.CharField(label=label, required=False, max_length=MAX_TYPED_LENGTH, initial=initial)
        options = [(option.code, said(option.label)) for option in line.options]
        options = options or [("True", said(True)), ("False", said(False))]
        choices = [("", _("the student chooses")), *options]
        return forms.ChoiceField(label=label, required=False, choices=choices, initial="" if fixed is None else fixed)

    @property
    def fixed_fields(self) -> list[forms.BoundField]:
        return self.fields_of(FIXED)

    @property
    def fixes_any(self) -> bool:
        return any(field.value() not in (None, "") for field in self.fixed_fields)

    def _clean_milestones(self) -> None:
        assignment, answers = self.instance, self.cleaned_data
        dates = {field.name: date for field in self.milestone_fields if (date := answers.get(field.name))}
        if answers.get("due_at"):
            refuse_disorder(self, dates | {"due_at": answers["due_at"]})
        if MILESTONE + Part.SHAFTS in dates and REDUCER not in assignment.fixed:
            self.add_error(MILESTONE + Part.SHAFTS, _("Shafts come with the reducer. Tick it, or clear this date."))
        for part in assignment.milestones:
            is_cleared = MILESTONE + part not in dates and MILESTONE + part not in self.errors
            if is_cleared and Submission.objects.filter(work__assignment=assignment.pk, part=part).exists():
                self.add_error(MILESTONE + part, _("Work has been submitted for this milestone, so it needs a date."))
        assignment.milestones = {name.removeprefix(MILESTONE): date.isoformat() for name, date in dates.items()}
        kept = schedule.parts_of(assignment)
        for by_whom in (assignment.group_dates, assignment.extensions):
            by_whom.update({who: {part: own[part] for part in kept if part in own} for who, own in by_whom.items()})

    def clean(self) -> dict[str, Any]:
        answers, assignment = self.cleaned_data, self.instance
        if not self.is_begun:
            drive = {STAGES: assignment.fixed[STAGES]} if assignment.stage_types else {}
            drive |= {REDUCER: {}} if answers.get(REDUCER) else {}
            assignment.fixed = (
                self.read(FIXED, lambda key, typed: parse_value(self.brief.quantity(key), typed, language())) | drive
            )
            assignment.practice_keys = answers.get("asked", []) if answers.get("is_practice") else []
            if answers.get("is_practice") and not assignment.practice_keys:
                self.add_error("asked", _("Tick at least one result."))
        self._clean_milestones()
        return answers


class RangesForm(InputsForm):
    count = forms.IntegerField(label=_("How many variants"), min_value=1, max_value=MAX_VARIANTS)

    def __init__(self, brief: Brief, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.quantities = {quantity.key: quantity for quantity in ranges.independent(brief)}
        usual, is_transmission = ranges.usual_ranges(brief), ranges.stage_type(brief) is not None
        for key, quantity in self.quantities.items():
            self.fields[RANGE + key] = forms.CharField(
                label=label_of(quantity.info),
                required=is_transmission and key in ranges.SHAFT_DATA,
                max_length=MAX_TYPED_LENGTH,
                initial=usual.get(key, ""),
            )

    def clean(self) -> dict[str, Any]:
        self.values = self.read(RANGE, lambda key, typed: ranges.read_values(self.quantities[key], typed))
        return self.cleaned_data
