"""Filling a site's database with courses, and reading it back. This runs inside the site's `privod shell`."""

import hashlib
from datetime import timedelta
from itertools import cycle
from typing import Any

from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import User
from django.db import connection, transaction
from django.urls import reverse
from django.utils import timezone

from benchmarks.assignments import (
    PROJECTS_IN_A_COURSE,
    STUDENTS_IN_A_COURSE,
    TASKS,
    WITHOUT_REDUCER,
    instructor_name,
    nth_reducer,
    student_name,
)
from benchmarks.results import require
from calculators.courses import roster
from calculators.courses.models import Assignment, Comment, Course, Enrolment, Part, State, Submission, Variant, Work
from calculators.projects.editing import create_project
from calculators.projects.models import Project, Revision, fold_title
from calculators.projects.sheets import get_method, sheet_for
from tests.sites import PASSWORD

GROUPS = 4
_STATES = (State.SUBMITTED, State.ACCEPTED, State.RETURNED)


def fill(projects: int) -> int:
    """Returns how many projects the database then holds."""
    password = make_password(PASSWORD)
    with transaction.atomic():
        for number in range(projects // PROJECTS_IN_A_COURSE):
            _add_course(number, password)
        _add_reducers()
    with connection.cursor() as cursor:
        cursor.execute("VACUUM ANALYZE")  # as autovacuum has long done on a site that grew to this size
        cursor.execute("CHECKPOINT")
    return Project.objects.count()


def assigned_projects() -> dict[str, dict[str, Any]]:
    """Those of the first course, as they are stored, by the student's name and the method."""
    found: dict[str, dict[str, Any]] = {}
    projects = Project.objects.filter(work__assignment__course__instructors__username=instructor_name(0))
    for name, method, pk, version, inputs in projects.values_list(
        "owner__username", "method", "pk", "version", "inputs"
    ):
        found.setdefault(name, {})[method] = {"id": str(pk), "version": version, "inputs": inputs}
    return found


def add_large_projects(name: str, reducers: int) -> list[str]:
    """The pages to open: of a study, which loads NumPy into the worker, and of drives with reducers."""
    owner = User.objects.get(username=name)
    study = create_project("double-rim-worm", owner=owner, inputs=dict(get_method("double-rim-worm").example))
    edited = {"reducer": {"tau_allow_output": 19}}  # A worker keeps more of a reducer that is being edited.
    drives = Project.objects.bulk_create(
        Project(owner=owner, method="drive", title="drive", inputs=nth_reducer(number) | edited)
        for number in range(reducers)
    )
    layouts = (reverse("projects:stage_wizard", args=[each.pk, "reducer", "reducer", "layout"]) for each in drives)
    return [reverse("projects:sheet", args=[study.pk]), *layouts]


def _add_reducers() -> None:
    """To the drives of the first course's later students."""
    drives = Project.objects.filter(method="drive", work__isnull=False)
    for number in range(WITHOUT_REDUCER, STUDENTS_IN_A_COURSE):
        inputs, locked = nth_reducer(number - WITHOUT_REDUCER), ["P_out", "n_out", "stages.type", "reducer.included"]
        drives.filter(owner__username=student_name(0, number)).update(inputs=inputs, locked=locked)


def _add_course(number: int, password: str) -> None:
    instructor = User.objects.create(username=instructor_name(number), password=password)
    roster.appoint(instructor, instructor)
    course = Course.objects.create(title=f"Course {number}")
    course.instructors.add(instructor)
    groups = cycle([roster.add_group(course, f"M-{group}") for group in range(GROUPS)])
    students = User.objects.bulk_create(
        User(username=student_name(number, each), last_name=f"Student {each}", password=password)
        for each in range(STUDENTS_IN_A_COURSE)
    )
    enrolments = Enrolment.objects.bulk_create(
        Enrolment(course=course, group=next(groups), student=student) for student in students
    )
    # The first course is at work, and an edit of an accepted work would be compared with its stored sheet.
    states = _STATES if number else (State.SUBMITTED, State.RETURNED)
    for method in TASKS:
        due = timezone.now() + timedelta(days=1)
        earlier = dict.fromkeys(Part.values[:-1], due.isoformat()) if method == "drive" else {}
        assignment = course.assignments.create(title=method, method_key=method, due_at=due, milestones=earlier)
        _hand_in(assignment, enrolments, instructor, states)
        _add_projects(method, students)


def _add_projects(method: str, students: list[User], locked: bool = False) -> list[Project]:
    task = TASKS[method]
    common = {"method": method, "title": method, "folded_title": fold_title(method), "status": "pass"}
    return Project.objects.bulk_create(
        Project(owner=student, inputs=task.variant(number), locked=list(task.givens) if locked else [], **common)
        for number, student in enumerate(students)
    )


def _hand_in(assignment: Assignment, enrolments: list[Enrolment], instructor: User, states: tuple[State, ...]) -> None:
    """All have submitted once, and a returned work has a comment. No list reads the sheets, so they are empty."""
    method, now = assignment.method_key, timezone.now()
    projects = _add_projects(method, [enrolment.student for enrolment in enrolments], locked=True)
    require(sheet_for(projects[0]).status == "pass", f"the {method} assignment has no passing design")
    variants = Variant.objects.bulk_create(
        Variant(assignment=assignment, number=number, inputs=project.inputs, passes=True)
        for number, project in enumerate(projects, 1)
    )
    works = Work.objects.bulk_create(
        Work(
            assignment=assignment,
            enrolment=enrolment,
            variant=variant,
            project=project,
            state=state,
            mark="5" if state == State.ACCEPTED else "",
            first_submitted_at=now,
            submitted_at=now - timedelta(minutes=variant.number),
        )
        for enrolment, variant, project, state in zip(enrolments, variants, projects, cycle(states))
    )
    first = {"number": 1, "project_version": 1, "method": method, "title": method, "status": "pass"}
    revisions = Revision.objects.bulk_create(
        Revision(project=project, author=project.owner, inputs=project.inputs, **first) for project in projects
    )
    # All courses set the same variants, which is the hard case for the queue's search for copied work.
    digests = (hashlib.md5(repr(project.inputs).encode()).hexdigest() for project in projects)
    submissions = Submission.objects.bulk_create(
        Submission(work=work, number=1, revision=revision, failed_checks=0, departures=0, inputs_digest=digest)
        for work, revision, digest in zip(works, revisions, digests, strict=True)
    )
    Comment.objects.bulk_create(
        Comment(work=submission.work, submission=submission, line=TASKS[method].choice, author=instructor, text="Why?")
        for submission in submissions
        if submission.work.state == State.RETURNED
    )
