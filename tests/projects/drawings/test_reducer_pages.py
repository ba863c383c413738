"""A reducer's documents on the site, and the whole project as a ZIP."""

import io
import json
import zipfile

import pytest
from django.urls import reverse

from calculators.drawings import solids
from calculators.projects import heavy
from calculators.projects.editing import create_project
from tests.methods.reducer.assignments import sheet_for
from tests.methods.support import EXAMPLES
from tests.projects.drawings.test_page import url

pytestmark = pytest.mark.django_db


@pytest.fixture
def jobs(monkeypatch):
    """Heavy jobs run here, and are counted."""
    done = []
    monkeypatch.setattr(heavy, "run_heavy", lambda function, *arguments: done.append(1) or function(*arguments))
    return done


@pytest.fixture
def owner(client, django_user_model):
    user = django_user_model.objects.create_user("student")
    client.force_login(user)
    return user


@pytest.fixture
def project(owner):
    return create_project("drive", owner=owner, inputs=json.loads(json.dumps(dict(sheet_for("cylindrical", 0).inputs))))


def test_the_assembly_comes_first_and_is_drawn_once(client, project, jobs):
    pages = [client.get(url(project)).text for _visit in range(2)]
    assert all("характеристика" in page and url(project, "assembly", "dxf") in page for page in pages)
    assert len(jobs) == 1


def test_the_parts_list_names_the_formats_of_the_drawn_parts(client, project, jobs):
    page = client.get(url(project, "parts-list")).text
    assert page.count(">A3<") + page.count(">A2<") == 3
    assert client.get(url(project, "parts-list", "dxf")).status_code == 404


def test_a_reducers_part_has_no_sizes_to_set(client, project):
    response = client.post(url(project, "output-shaft"), {"d_bore": "60"}, follow=True)
    project.refresh_from_db()
    assert (project.parts, "form" in response.context) == ({}, False)
    assert "Ra" in response.context["preview"]


def test_without_the_extra_the_page_says_how_to_get_step(client, project, monkeypatch):
    monkeypatch.setattr(solids, "find_spec", lambda name: None)
    assert "privod[cad]" in client.get(url(project, "reducer", "step"), follow=True).text


def test_a_full_queue_leaves_the_page_usable(client, project, monkeypatch):
    def refuse(*arguments):
        raise heavy.Busy

    monkeypatch.setattr(heavy, "run_heavy", refuse)
    assert "Сервер занят" in client.get(url(project, "layout")).text
    assert "Retry-After" in client.get(reverse("projects:archive_step", args=[project.pk, 3])).headers


def fetch_in_steps(client, project, jobs):
    step, done = {"next": reverse("projects:archive_step", args=[project.pk, 0])}, []
    while step["next"]:
        step = client.get(step["next"]).json()
        done.append(step["done"])
    made = len(jobs)
    archive = zipfile.ZipFile(io.BytesIO(client.get(reverse("projects:archive", args=[project.pk])).content))
    assert done == list(range(step["total"] + 1))
    assert len(jobs) == made >= step["total"], "the archive is packed from what the steps left in the cache"
    return archive


def test_the_archive_holds_everything_and_says_what_is_missing(client, owner, jobs):
    project = create_project("v-belt", owner=owner, inputs=EXAMPLES["v-belt"]["inputs"])
    project.store(parts={"pulley2": {"d_hub": 1}})
    archive = fetch_in_steps(client, project, jobs)
    drawn = {f"drawings/pulley1.{format}" for format in ("svg", "pdf", "dxf")}
    assert set(archive.namelist()) == {"note.pdf", "note.docx", "calculation.json", "drawings/pulley2.txt", *drawn}
    assert json.loads(archive.read("calculation.json"))["method"] == "v-belt"
    assert client.get(reverse("projects:archive_step", args=[project.pk, 9])).status_code == 404


@pytest.mark.sweep
def test_a_reducers_archive_has_its_assembly_list_and_shafts(client, project, jobs):
    names = {name.removeprefix("drawings/") for name in fetch_in_steps(client, project, jobs).namelist()}
    assert {"assembly.dxf", "layout.pdf", "parts-list.docx", "output-shaft.svg"} <= names
    assert ("reducer.txt" if solids.obstacle() else "reducer.step") in names
