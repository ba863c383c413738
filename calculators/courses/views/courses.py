"""The list of one's courses, and a course's own page."""

from datetime import timedelta
from typing import Any

from django.contrib import messages
from django.contrib.auth.models import User
from django.db.models import Count, Exists, OuterRef, Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from calculators.courses import copying, roster, schedule, workflow
from calculators.courses.access import is_instructor, own_enrolment, require_instructor, taught_course, user_of
from calculators.courses.forms.cover import CourseCoverForm
from calculators.courses.forms.people import CopyCourseForm, CourseForm, LoginNameForm, NewCourseForm
from calculators.courses.models import Assignment, Course, Enrolment, State, Variant, Work
from calculators.courses.review_queue import REPLIES, Queue
from calculators.courses.views.common import action, cleaned, paged
from calculators.projects.sheets import language

_WAITING = Q(assignments__works__state=State.SUBMITTED)


def home(request: HttpRequest) -> HttpResponse:
    if not request.user.is_authenticated:
        return render(request, "courses/welcome.html")
    user = user_of(request)
    enrolments = user.enrolments.select_related("course", "group").prefetch_related("course__assignments__groups")
    works = {work.assignment_id: work for work in Work.objects.filter(enrolment__student=user)}
    studies = []
    for enrolment in enrolments.order_by("-joined_at"):
        rows = [
            (assignment, works.get(assignment.pk))
            for assignment in enrolment.course.assignments.all()
            if assignment.pk in works or assignment.is_for(enrolment.group_id)
        ]
        if enrolment.left_at:
            rows = [(assignment, work) for assignment, work in rows if work and work.submitted_at]
        if rows or not enrolment.left_at:
            studies.append((enrolment, [_study(each, enrolment, work) for each, work in rows]))
    context = {"studies": studies, "teaches": is_instructor(user)}
    if context["teaches"]:
        taught = user.courses_taught.annotate(waiting=Count("assignments__works", filter=_WAITING))
        counts = Queue(user, {}).counts()
        context |= {
            "page_obj": paged(request, taught.order_by("-created_at", "-pk")),
            "waiting": counts[State.SUBMITTED],
            "replies": counts[REPLIES],
        }
    return render(request, "courses/home.html", context)


def _study(assignment: Assignment, enrolment: Enrolment, work: Work | None) -> dict[str, Any]:
    listed = schedule.milestones(assignment, enrolment, work)
    return {"assignment": assignment, "work": work, "milestones": listed, "milestone": schedule.current(listed)}


def new_course(request: HttpRequest) -> HttpResponse:
    instructor = require_instructor(request)
    form = NewCourseForm(request.POST if request.method == "POST" else None, initial={"language": language()})
    if not form.is_valid():
        return render(request, "courses/new_course.html", {"form": form})
    return redirect(_create(form, instructor))


def _create(form: NewCourseForm, instructor: User) -> Course:
    course: Course = form.save()
    course.instructors.add(instructor)
    for name in form.cleaned_data["group_names"]:
        roster.add_group(course, name)
    return course


def copy_course(request: HttpRequest, pk: int) -> HttpResponse:
    source = taught_course(request, pk)
    first = copying.first_due(source)
    initial = {
        "group_names": ", ".join(group.name for group in source.groups.all()),
        "first_due": first and first + copying.A_YEAR_ON,
    }
    title = f"{source.title[:130]} {_('(copy)')}"
    copy = Course(title=title, language=source.language, time_zone=source.time_zone, cover=source.cover)
    form = CopyCourseForm(request.POST if request.method == "POST" else None, instance=copy, initial=initial)
    if not form.is_valid():
        return render(request, "courses/copy_course.html", {"course": source, "form": form})
    shift = form.cleaned_data["first_due"] - first if first else timedelta()
    copying.copy_assignments(source, _create(form, user_of(request)), shift)
    messages.success(request, _("The course is copied. Check its dates, and give the new groups their codes."))
    return redirect(copy)


def course(request: HttpRequest, pk: int) -> HttpResponse:
    try:
        course = taught_course(request, pk)
    except Http404:
        own_enrolment(request, course=pk)
        return redirect(f"{reverse('courses:home')}#course-{pk}")
    states = {str(state): Count("works", filter=Q(works__state=state)) for state in State}
    groups = course.groups.annotate(size=Count("enrolments", filter=Q(enrolments__left_at=None))).order_by("name", "pk")
    assignments = course.assignments.annotate(has_variants=Exists(Variant.objects.filter(assignment=OuterRef("pk"))))
    page = paged(request, assignments.annotate(**states).prefetch_related("groups").order_by("due_at", "pk"))
    rows = [
        (each, sum(group.size for group in groups if each.is_for(group.pk)), schedule.milestones(each)) for each in page
    ]
    context = {"course": course, "page_obj": page, "rows": rows, "groups": groups}
    return render(request, "courses/course.html", context)


def course_settings(request: HttpRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    form = CourseForm(request.POST if request.method == "POST" else None, instance=Course.objects.get(pk=pk))
    if form.is_valid():
        return redirect(form.save())
    return render(request, "courses/settings.html", {"course": course, "form": form})


def course_cover(request: HttpRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    form = CourseCoverForm(request.POST if request.method == "POST" else None, course.cover)
    if form.is_valid():
        Course.objects.filter(pk=pk).update(cover=form.cover())
        messages.success(request, _("The title block and the title page are set for all the students of the course."))
        return redirect("courses:settings", pk)
    return render(request, "courses/cover.html", {"course": course, "form": form})


@action
def delete_course(request: HttpRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    for assignment in course.assignments.all():
        workflow.delete_assignment(assignment)
    course.delete()
    messages.success(request, _("The course is deleted."))
    return redirect("courses:home")


@action
def add_colleague(request: HttpRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    roster.add_colleague(course, roster.account_named(cleaned(LoginNameForm(request.POST))["login"]))
    return redirect("courses:settings", pk)


@action
def remove_colleague(request: HttpRequest, pk: int, user: int) -> HttpResponse:
    roster.remove_colleague(taught_course(request, pk), user)
    return redirect("courses:home") if user == request.user.pk else redirect("courses:settings", pk)


@action
def leave(request: HttpRequest, pk: int) -> HttpResponse:
    roster.leave(own_enrolment(request, course=pk))
    messages.success(request, _("You have left the course. What you submitted, and your marks, are kept."))
    return redirect("courses:home")
