"""Courses and the work done in them. The rules are in ``roster`` and ``workflow``."""

import secrets
from datetime import datetime, timedelta
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from calculators.courses.variants.brief import STAGES, Brief
from calculators.engine import Method
from calculators.methods import all_methods
from calculators.projects.models import Project, Revision
from calculators.projects.sheets import language
from standards.snapshot import current_tables

INVITATION_DAYS = 14
MAX_COMMENT_LENGTH = 4000
MAX_MARK_LENGTH = 20


class Instructor(models.Model):
    """An account that may create courses."""

    user = models.OneToOneField(User, models.CASCADE, related_name="instructor")
    appointed_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    appointed_at = models.DateTimeField(default=timezone.now)


def invitation_token() -> str:
    return secrets.token_urlsafe(24)


class Invitation(models.Model):
    """A link that makes one person an instructor. Using or revoking it deletes it."""

    token = models.CharField(max_length=40, unique=True, default=invitation_token)
    note = models.CharField(_("Whom the invitation is for"), max_length=150, blank=True)
    created_by = models.ForeignKey(User, models.CASCADE, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    @property
    def expires_at(self) -> datetime:
        return self.created_at + timedelta(days=INVITATION_DAYS)


class Course(models.Model):
    title = models.CharField(_("Title of the course"), max_length=150)
    instructors = models.ManyToManyField(User, related_name="courses_taught", verbose_name=_("Instructors"))
    language = models.CharField(_("Language of letters"), max_length=2, choices=settings.LANGUAGES, default="ru")
    cover = models.JSONField(default=dict, blank=True, editable=False)
    """The fields of a ``Cover`` that all its students' documents bear."""
    is_demo = models.BooleanField(default=False)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        verbose_name = _("course of study")
        verbose_name_plural = _("Courses")

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("courses:course", args=[self.pk])


class Group(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="groups")
    name = models.CharField(_("Name of the group"), max_length=50)
    code = models.CharField(max_length=12, unique=True, null=True)
    """What students join by; None once it is revoked."""

    class Meta:
        ordering = ["name", "pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("courses:group", args=[self.pk])


class Enrolment(models.Model):
    """A student's place in a course. Leaving only dates it, so that the work and the marks stay."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="enrolments")
    group = models.ForeignKey(Group, models.RESTRICT, related_name="enrolments")
    student = models.ForeignKey(User, models.CASCADE, related_name="enrolments")
    joined_at = models.DateTimeField(default=timezone.now)
    left_at = models.DateTimeField(null=True)
    was_removed = models.BooleanField(default=False)
    """By an instructor; the join code then no longer admits this student."""

    class Meta:
        ordering = ["group__name", "student__last_name", "student__first_name", "pk"]
        constraints = [models.UniqueConstraint(fields=["course", "student"], name="one_enrolment_in_a_course")]


class Assignment(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    groups = models.ManyToManyField(Group, related_name="assignments", blank=True)
    """With none, it is set to the whole course, groups added later included."""
    title = models.CharField(_("Title of the assignment"), max_length=150)
    instructions = models.TextField(_("Instructions for the students"), max_length=MAX_COMMENT_LENGTH, blank=True)
    method_key = models.CharField(max_length=40)
    due_at = models.DateTimeField(_("Due date"))
    as_printed = models.BooleanField(default=False)
    fixed = models.JSONField(default=dict)
    """The choices that the department makes for everyone, and a whole drive's ``stages``."""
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
    def is_overdue(self) -> bool:
        return timezone.now() > self.due_at

    @property
    def common_inputs(self) -> dict[str, Any]:
        mode = {"as_printed": self.as_printed}
        if STAGES not in self.fixed:
            return self.fixed | mode
        # A stage with inputs of its own counts towards the verdict; one without would be left out if it failed.
        return self.fixed | mode | {STAGES: [stage | {"inputs": dict(mode)} for stage in self.fixed[STAGES]]}

    @property
    def stage_types(self) -> list[str]:
        return [stage["type"] for stage in self.fixed.get(STAGES, ())]

    def is_for(self, group_id: int) -> bool:
        chosen = [group.pk for group in self.groups.all()]
        return not chosen or group_id in chosen

    def brief(self) -> Brief:
        return Brief(self.method, self.common_inputs, current_tables())


class Variant(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="variants")
    number = models.PositiveIntegerField()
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


class State(models.TextChoices):
    ASSIGNED = "assigned", pgettext_lazy("state of a work", "Not started")
    DRAFT = "draft", pgettext_lazy("state of a work", "In progress")
    SUBMITTED = "submitted", pgettext_lazy("state of a work", "Awaiting review")
    RETURNED = "returned", pgettext_lazy("state of a work", "Returned")
    ACCEPTED = "accepted", pgettext_lazy("state of a work", "Accepted")


class Work(models.Model):
    """One student's variant of one assignment, from handing out to the mark."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="works")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="works")
    variant = models.OneToOneField(Variant, models.RESTRICT, related_name="work")
    project = models.OneToOneField(Project, models.SET_NULL, null=True, related_name="work")
    state = models.CharField(max_length=10, choices=State, default=State.ASSIGNED)
    mark = models.CharField(max_length=MAX_MARK_LENGTH, blank=True)
    first_submitted_at = models.DateTimeField(null=True)
    submitted_at = models.DateTimeField(null=True)
    # When the first thing happened that this side has not seen yet.
    student_news_since = models.DateTimeField(null=True)
    instructor_news_since = models.DateTimeField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "enrolment"], name="one_work_of_a_student")]
        indexes = [models.Index(fields=["assignment", "state", "submitted_at"], name="review_queue")]

    def get_absolute_url(self) -> str:
        return reverse("courses:work", args=[self.pk])

    @property
    def is_late(self) -> bool:
        """Only the first submission counts: mending a returned work takes time that is not the student's."""
        return self.first_submitted_at is not None and self.first_submitted_at > self.assignment.due_at


class Submission(models.Model):
    work = models.ForeignKey(Work, models.PROTECT, related_name="submissions")
    number = models.PositiveIntegerField()
    revision = models.OneToOneField(Revision, models.PROTECT, related_name="submission")
    submitted_at = models.DateTimeField(default=timezone.now)
    failed_checks = models.PositiveIntegerField()
    departures = models.PositiveIntegerField()
    """Overridden look-ups, and choices outside the recommendations."""
    inputs_digest = models.CharField(max_length=32, db_index=True)
    own_digest = models.CharField(max_length=32, db_index=True, blank=True)
    """Of the numbers that the student set, if there are too many to agree with another's by chance."""

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["work", "number"], name="one_submission_of_a_number")]

    def get_absolute_url(self) -> str:
        return reverse("courses:submission", args=[self.work_id, self.number])


class Event(models.Model):
    """A change of a work's state."""

    work = models.ForeignKey(Work, models.CASCADE, related_name="events")
    actor = models.ForeignKey(User, models.RESTRICT, related_name="+")
    state = models.CharField(max_length=10, choices=State)
    submission = models.ForeignKey(Submission, models.PROTECT, null=True, related_name="+")
    mark = models.CharField(max_length=MAX_MARK_LENGTH, blank=True)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]


class Comment(models.Model):
    """The comments on one line of a work make a thread, which lasts through its revisions."""

    work = models.ForeignKey(Work, models.CASCADE, related_name="comments")
    submission = models.ForeignKey(Submission, models.PROTECT, related_name="+")
    line = models.CharField(max_length=80, blank=True)
    """See ``Place.address``; empty for the work as a whole."""
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    text = models.TextField(max_length=MAX_COMMENT_LENGTH)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]


class Remark(models.Model):
    """A comment that an instructor keeps for reuse."""

    owner = models.ForeignKey(User, models.CASCADE, related_name="+")
    text = models.TextField(max_length=MAX_COMMENT_LENGTH)
    line_id = models.CharField(max_length=80, blank=True)
    """The line on which it was last used; there it is offered first."""
    uses = models.PositiveIntegerField(default=1)


class Verdict(models.TextChoices):
    RIGHT = "right", pgettext_lazy("practice answer", "right")
    WRONG = "wrong", pgettext_lazy("practice answer", "wrong")
    SHOWN = "shown", pgettext_lazy("practice answer", "asked to see it")


class Attempt(models.Model):
    """A student's answer in a practice assignment."""

    work = models.ForeignKey(Work, models.CASCADE, related_name="attempts")
    line = models.CharField(max_length=80)
    answer = models.FloatField(null=True)
    expected = models.FloatField()
    verdict = models.CharField(max_length=10, choices=Verdict)
    cause = models.JSONField(default=dict)
    """The likely cause of a wrong answer, by language."""
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    @property
    def likely_cause(self) -> str:
        return str(self.cause.get(language(), ""))
