"""Courses and who is in them. The rules are in ``roster``."""

import secrets
from datetime import datetime, timedelta, tzinfo
from zoneinfo import ZoneInfo

from django.conf import settings
from django.contrib.auth.models import User
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

INVITATION_DAYS = 14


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
