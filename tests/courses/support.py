"""A small course, and the people in it as signed-in test clients."""

from datetime import timedelta

import lxml.html
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from calculators.courses import roster, workflow
from calculators.courses.models import Course, Work
from calculators.projects.editing import change_inputs

SPUR_VARIANTS = [{"T2": 500, "n1": 191.1, "u": 4}, {"T2": 300, "n1": 960, "u": 3.15}, {"T2": 200, "n1": 720, "u": 2.5}]
CONVEYOR = {"F": 3200, "v": 1.5, "D": 400}
STAGES = [{"type": kind} for kind in ("v-belt", "helical", "coupling")]


def url(name, *arguments):
    return reverse(f"courses:{name}", args=[getattr(each, "pk", each) for each in arguments])


def person(login, **fields):
    client = Client(headers={"Accept-Language": "en"})
    client.user = User.objects.create(username=login, **{"last_name": login.title(), **fields})
    client.force_login(client.user)
    return client


def instructor(login):
    client = person(login, email=f"{login}@example.org")
    roster.appoint(client.user, client.user)
    return client


def text(response, part="content"):
    """What a person reads in one element of the page."""
    return " ".join(lxml.html.fromstring(response.text).get_element_by_id(part).text_content().split())


class Classroom:
    def __init__(self, teacher="teacher"):
        self.teacher = instructor(teacher)
        self.course = Course.objects.create(title="Machine elements", language="en")
        self.course.instructors.add(self.teacher.user)
        self.group = roster.add_group(self.course, "M-21")
        self.assignment = self.assign()

    def assign(self, method="spur", variants=SPUR_VARIANTS, **fields):
        fields = {"title": "Reducer", "due_at": timezone.now() + timedelta(days=1), **fields}
        assignment = self.course.assignments.create(method_key=method, **fields)
        for number, inputs in enumerate(variants, 1):
            assignment.variants.create(number=number, inputs=inputs, passes=True)
        return assignment

    def enrol(self, login, **fields):
        student = person(login, **fields)
        student.enrolment = roster.join(self.group, student.user)
        return student

    def begin(self, student, assignment=None, **inputs):
        work = workflow.hand_out(assignment or self.assignment, student.enrolment, student.user)
        return edit(work, **inputs)

    def submit(self, student, assignment=None, **inputs):
        work = self.begin(student, assignment, **inputs)
        workflow.submit(work)
        return work

    def decide(self, work, mark="", **more):
        decision = {"decision": "accept" if mark else "return", "mark": mark, **more}
        return self.teacher.post(url("decide", work, work.submissions.last().number), decision, follow=True)


def edit(work, **inputs):
    project = workflow.open_project(work)
    change_inputs(project, project.inputs | inputs, version=project.version)
    return work


def fresh(work):
    return Work.objects.get(pk=work.pk)
