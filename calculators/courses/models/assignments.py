"""What a course sets. The rules are in ``schedule``, ``schemes`` and ``variants``."""

from datetime import datetime
from typing import Any, NamedTuple

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from calculators.courses.models.people import Course, Enrolment, Group
from calculators.courses.variants.brief import STAGES, Brief
from calculators.engine import Method
from calculators.methods import all_methods
from standards.snapshot import current_tables

MAX_COMMENT_LENGTH = 4000
REDUCER = "reducer"


class Part(models.TextChoices):
    """Of a whole drive's project, in the order of the work. A milestone is known by the last part that it covers."""

    KINEMATICS = "kinematics", pgettext_lazy("milestone", "Kinematics")
    TRANSMISSIONS = "transmissions", pgettext_lazy("milestone", "Transmissions")
    SHAFTS = "shafts", pgettext_lazy("milestone", "Shafts and bearings")
    FINAL = "final", pgettext_lazy("milestone", "Drawings and the note")


class Scheme(NamedTuple):
    number: int
    title: str
    """May be empty."""
    fixed: dict[str, Any]
    """The assignment's fixed choices, with this scheme's stages."""

    @property
    def stage_types(self) -> list[str]:
        return [stage["type"] for stage in self.fixed.get(STAGES, ())]


class Assignment(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    groups = models.ManyToManyField(Group, related_name="assignments", blank=True)
    """With none, it is set to the whole course, groups added later included."""
    title = models.CharField(_("Title of the assignment"), max_length=150)
    instructions = models.TextField(_("Instructions for the students"), max_length=MAX_COMMENT_LENGTH, blank=True)
    method_key = models.CharField(max_length=40)
    due_at = models.DateTimeField(_("Due date"))
    """Of the last milestone, which every assignment has and which takes in the whole work."""
    # A project's every page shows these, and they are few, so they come with the row. See ``schedule``.
    milestones = models.JSONField(default=dict)
    """The dates of the earlier milestones, by ``Part``."""
    group_dates = models.JSONField(default=dict)
    """By a group's id, and then by ``Part``."""
    extensions = models.JSONField(default=dict)
    """By an enrolment's id, and then by ``Part``."""
    as_printed = models.BooleanField(default=False)
    fixed = models.JSONField(default=dict)
    """The choices that the department makes for everyone, and a whole drive's ``stages`` and ``reducer``."""
    schemes = models.JSONField(default=list)
    """Each scheme's ``title`` and what it has ``fixed`` in its own way. Empty while there is only one."""
    practice_keys = models.JSONField(default=list)
    """The results that a student must work out before seeing them; empty unless this is practice."""

    class Meta:
        ordering = ["due_at", "pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("courses:assignment", args=[self.pk])

    @property
    def method(self) -> Method:
        return all_methods()[self.method_key]

    @property
    def scheme_list(self) -> list[Scheme]:
        listed = self.schemes or [{"title": "", "fixed": {}}]
        return [Scheme(number, each["title"], self.fixed | each["fixed"]) for number, each in enumerate(listed, 1)]

    def scheme(self, number: int = 1) -> Scheme:
        return self.scheme_list[number - 1]

    def inputs_of(self, scheme: int) -> dict[str, Any]:
        fixed, mode = self.scheme(scheme).fixed, {"as_printed": self.as_printed}
        if STAGES not in fixed:
            return fixed | mode
        # A stage with inputs of its own counts towards the verdict; one without would be left out if it failed.
        return fixed | mode | {STAGES: [stage | {"inputs": dict(mode)} for stage in fixed[STAGES]]}

    @property
    def common_inputs(self) -> dict[str, Any]:
        return self.inputs_of(1)

    @property
    def stage_types(self) -> list[str]:
        return self.scheme().stage_types

    def is_for(self, group_id: int) -> bool:
        chosen = [group.pk for group in self.groups.all()]
        return not chosen or group_id in chosen

    def brief(self, scheme: int = 1) -> Brief:
        return Brief(self.method, self.inputs_of(scheme), current_tables())

    def due_for_group(self, part: str, group_id: int | None) -> datetime:
        written = self.group_dates.get(str(group_id), {}).get(part) or self.milestones.get(part)
        return datetime.fromisoformat(written) if written else self.due_at

    def due_for(self, part: str, enrolment: Enrolment | None = None) -> datetime:
        """An extension can only put the date off."""
        due = self.due_for_group(part, enrolment.group_id if enrolment else None)
        extended = self.extensions.get(str(enrolment.pk), {}).get(part) if enrolment else None
        return max(due, datetime.fromisoformat(extended)) if extended else due


class Variant(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="variants")
    number = models.PositiveIntegerField()
    scheme = models.PositiveSmallIntegerField(default=1)
    inputs = models.JSONField()
    passes = models.BooleanField()
    """``Brief.design`` passes its checks."""
    awaits = models.CharField(max_length=150, blank=True)
    """The name of the student that it is kept for, who had not joined when the class list was loaded."""
    notes = models.JSONField(default=list, blank=True)
    """Pairs of a heading and a cell: what the lecturer's table says beyond the givens, shown to the student."""

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["assignment", "number"], name="one_variant_of_a_number")]
