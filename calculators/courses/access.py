"""Every view loads its objects here. A stranger gets 404, and so learns nothing; the wrong side of a work gets 403."""

from typing import Any, cast

from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from calculators.courses.models import Assignment, Course, Enrolment, Group, Instructor, Work


def user_of(request: HttpRequest) -> User:
    """All the routes of courses ask for signing in first."""
    return cast(User, request.user)


def is_instructor(user: User) -> bool:
    return user.is_superuser or Instructor.objects.filter(user=user).exists() or user.courses_taught.exists()


def require_instructor(request: HttpRequest) -> User:
    if not is_instructor(user_of(request)):
        raise PermissionDenied
    return user_of(request)


def require_administrator(request: HttpRequest) -> User:
    if not user_of(request).is_superuser:
        raise PermissionDenied
    return user_of(request)


def taught_course(request: HttpRequest, pk: int) -> Course:
    return get_object_or_404(Course, pk=pk, instructors=user_of(request))


def taught_group(request: HttpRequest, pk: int) -> Group:
    return get_object_or_404(Group.objects.select_related("course"), pk=pk, course__instructors=user_of(request))


def taught_enrolment(request: HttpRequest, pk: int) -> Enrolment:
    enrolments = Enrolment.objects.select_related("course", "group", "student")
    return get_object_or_404(enrolments, pk=pk, course__instructors=user_of(request))


def taught_assignment(request: HttpRequest, pk: int, to_change: bool = False) -> Assignment:
    """``to_change`` locks it, so that two colleagues' edits do not overwrite one another."""
    assignments = Assignment.objects.select_related("course")
    if to_change:
        assignments = assignments.select_for_update(of=["self"])
    return get_object_or_404(assignments, pk=pk, course__instructors=user_of(request))


def own_enrolment(request: HttpRequest, **course: Any) -> Enrolment:
    return get_object_or_404(Enrolment, student=user_of(request), left_at=None, **course)


def taught_works(user: User) -> QuerySet[Work]:
    # Through the assignments, so that the database starts from the instructor's few and not from everyone's works.
    return Work.objects.filter(assignment__in=Assignment.objects.filter(course__instructors=user).values("pk"))


def with_people(works: QuerySet[Work]) -> QuerySet[Work]:
    return works.select_related("assignment__course", "enrolment__student", "enrolment__group", "variant")


def work_for(request: HttpRequest, **which: Any) -> tuple[Work, bool]:
    """The work, and whether the user is its reviewer and not its author."""
    work = get_object_or_404(with_people(Work.objects.all()), **which)
    if work.enrolment.student_id == request.user.pk:
        return work, False
    if not work.assignment.course.instructors.filter(pk=user_of(request).pk).exists():
        raise Http404
    return work, True


def reviewed_work(request: HttpRequest, pk: int) -> Work:
    work, reviews = work_for(request, pk=pk)
    if not reviews:
        raise PermissionDenied
    return work


def own_work(request: HttpRequest, pk: int) -> Work:
    work, reviews = work_for(request, pk=pk)
    if reviews:
        raise PermissionDenied
    return work
