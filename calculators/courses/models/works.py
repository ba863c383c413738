"""Students' work and its review. The rules are in ``workflow``."""

from datetime import datetime
from typing import NamedTuple

from django.contrib.auth.models import User
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import pgettext_lazy

from calculators.courses.models.assignments import MAX_COMMENT_LENGTH, Assignment, Part, Variant
from calculators.courses.models.people import Enrolment
from calculators.projects.models import Project, Revision
from calculators.projects.sheets import language

MAX_MARK_LENGTH = 20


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
