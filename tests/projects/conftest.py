import pytest
from django.contrib.auth.models import User
from django.test import Client

from calculators.projects.editing import create_project
from calculators.projects.sheets import sheet_for
from tests.projects.tab import Tab

SPUR = {"T2": 500, "n1": 191.1, "u": 4}


def signed_in(name):
    client = Client(headers={"Accept-Language": "en"})
    client.user = User.objects.create_user(name, password="a long password", last_name=name.title())
    client.force_login(client.user)
    return client


@pytest.fixture
def student(db):
    return signed_in("student")


@pytest.fixture
def classmate(db):
    return signed_in("classmate")


@pytest.fixture
def guest(db):
    return Client(headers={"Accept-Language": "en"})


@pytest.fixture
def project(student):
    return create_project("spur", owner=student.user, title="Reducer", inputs=dict(SPUR))


@pytest.fixture
def tab_at(student, project):
    """Opens the page of the project's wizard that has the line of a key."""

    def open_tab(key):
        steps = sheet_for(project).steps
        page = next(step.page for step in steps for line in step.lines if getattr(line, "key", "") == key)
        return Tab(student, f"/projects/{project.pk}/wizard/{page}/")

    return open_tab


def saved(project):
    project.refresh_from_db()
    return project.inputs
