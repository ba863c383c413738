"""Courses and the work done in them. The rules are in ``roster`` and ``workflow``."""

import secrets
from datetime import datetime, timedelta, tzinfo
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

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
REDUCER = "reducer"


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


def zone_named(name: str) -> tzinfo:
    return ZoneInfo(name) if name else timezone.get_default_timezone()


class Course(models.Model):
    title = models.CharField(_("Title of the course"), max_length=150)
    instructors = models.ManyToManyField(User, related_name="courses_taught", verbose_name=_("Instructors"))
    language = models.CharField(_("Language of letters"), max_length=2, choices=settings.LANGUAGES, default="ru")
    cover = models.JSONField(default=dict, blank=True, editable=False)
    """The fields of a ``Cover`` that all its students' documents bear."""
    time_zone = models.CharField(_("Time zone"), max_length=64, blank=True)
    """Empty for the site's."""
    is_demo = models.BooleanField(default=False)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        verbose_name = _("course of study")
        verbose_name_plural = _("Courses")

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("courses:course", args=[self.pk])

    @property
    def zone(self) -> tzinfo:
        return zone_named(self.time_zone)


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

    @property
    def is_overdue(self) -> bool:
        return timezone.now() > self.due_at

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


class State(models.TextChoices):
    ASSIGNED = "assigned", pgettext_lazy("state of a work", "Not started")
    DRAFT = "draft", pgettext_lazy("state of a work", "In progress")
    SUBMITTED = "submitted", pgettext_lazy("state of a work", "Awaiting review")
    RETURNED = "returned", pgettext_lazy("state of a work", "Returned")
    ACCEPTED = "accepted", pgettext_lazy("state of a work", "Accepted")


class Progress(NamedTuple):
    """Of a milestone that has been submitted."""

    state: str
    mark: str
    first_at: datetime
    last_at: datetime


class Work(models.Model):
    """One student's variant of one assignment, from handing out to the mark. Its state sums up its milestones'."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="works")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="works")
    variant = models.OneToOneField(Variant, models.RESTRICT, related_name="work")
    project = models.OneToOneField(Project, models.SET_NULL, null=True, related_name="work")
    state = models.CharField(max_length=10, choices=State, default=State.ASSIGNED)
    mark = models.CharField(max_length=MAX_MARK_LENGTH, blank=True)
    first_submitted_at = models.DateTimeField(null=True)
    submitted_at = models.DateTimeField(null=True)
    part = models.CharField(max_length=16, choices=Part, default=Part.FINAL)
    """The milestone that the state and ``submitted_at`` speak of: the longest waiting, if any waits."""
    milestones = models.JSONField(default=dict)
    """See ``progress``."""
    altered = models.JSONField(default=list)
    """The accepted milestones that the draft no longer agrees with."""
    # When the first thing happened that this side has not seen yet.
    student_news_since = models.DateTimeField(null=True)
    instructor_news_since = models.DateTimeField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "enrolment"], name="one_work_of_a_student")]
        indexes = [models.Index(fields=["assignment", "state", "submitted_at"], name="review_queue")]

    def get_absolute_url(self) -> str:
        return reverse("courses:work", args=[self.pk])

    @property
    def progress(self) -> dict[str, Progress]:
        """By ``Part``. A work from before there were milestones has only the last, whose state is the work's."""
        if self.submitted_at and not self.milestones:
            first_at = self.first_submitted_at or self.submitted_at
            return {Part.FINAL.value: Progress(self.state, self.mark, first_at, self.submitted_at)}
        return {
            part: Progress(state, mark, *map(datetime.fromisoformat, times))
            for part, (state, mark, *times) in self.milestones.items()
        }

    @property
    def is_closed(self) -> bool:
        """The last milestone, and so the whole work, is accepted."""
        final = self.progress.get(Part.FINAL)
        return final is not None and final.state == State.ACCEPTED

    def note_progress(self, part: str, progress: Progress) -> None:
        self.milestones = {
            str(each): [str(state), mark, first_at.isoformat(), last_at.isoformat()]
            for each, (state, mark, first_at, last_at) in (self.progress | {part: progress}).items()
        }

    @property
    def is_late(self) -> bool:
        """Only the first submission counts: mending a returned work takes time that is not the student's."""
        progress = self.progress.get(self.part)
        return progress is not None and progress.first_at > self.assignment.due_for(self.part, self.enrolment)


class Submission(models.Model):
    work = models.ForeignKey(Work, models.PROTECT, related_name="submissions")
    number = models.PositiveIntegerField()
    part = models.CharField(max_length=16, choices=Part, default=Part.FINAL)
    """Its milestone. The revision's sheet ends with that part."""
    revision = models.OneToOneField(Revision, models.PROTECT, related_name="submission")
    submitted_at = models.DateTimeField(default=timezone.now)
    failed_checks = models.PositiveIntegerField()
    departures = models.PositiveIntegerField()
    """Overridden look-ups, and choices outside the recommendations."""
    inputs_digest = models.CharField(max_length=32, db_index=True)
    own_digest = models.CharField(max_length=32, db_index=True, blank=True)
    """Of the numbers that the student set, if there are too many to agree with another's by chance."""
    digests = models.JSONField(default=dict)
    """Of each part's values, so that an edit is compared with what was accepted without reading the sheet."""
    altered = models.JSONField(default=list)
    """The accepted milestones that it does not agree with."""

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
