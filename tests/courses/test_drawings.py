"""The reviewer sees the drawings of the submitted revision, and comments on one."""

import pytest

from calculators.projects.models import Project
from tests.courses.support import Classroom, url

pytestmark = pytest.mark.django_db


@pytest.fixture
def room():
    return Classroom()


@pytest.fixture
def student(room):
    return room.enrol("student")


@pytest.fixture
def work(room, student):
    Project.objects.filter(pk=room.begin(student).project_id).update(parts={"wheel": {"d_bore": 61}})
    return room.submit(student)


def test_the_drawings_are_those_submitted_whatever_became_of_the_draft(room, work):
    address = url("drawing", work.pk, 1, "wheel")
    before = room.teacher.get(address).context["preview"]
    Project.objects.filter(pk=work.project_id).update(parts={}, inputs={})
    assert "Ø61H7" in before
    assert room.teacher.get(address).context["preview"] == before
    assert "Ø61H7" in room.teacher.get(url("drawing_file", work.pk, 1, "wheel", "svg")).text
    assert url("drawings", work.pk, 1) in room.teacher.get(url("work", work.pk)).text


def test_a_comment_on_a_drawing_reaches_the_student_beside_that_drawing(room, student, work):
    address = url("drawing", work.pk, 1, "wheel")
    posted = room.teacher.post(url("comment", work.pk, 1) + "?line=drawing:wheel", {"text": "<i>Нет базы"})
    assert posted.url.startswith(address + "#")
    for page in (address, url("work", work.pk), f"{work.project.get_absolute_url()}drawings/wheel/"):
        assert "&lt;i&gt;Нет базы" in student.get(page).text, page
    assert f'<a href="{address}">Cylindrical gear wheel</a>' in student.get(url("work", work.pk)).text
    assert "Нет базы" not in student.get(url("drawing", work.pk, 1, "pinion")).text


def test_what_was_not_drawn_has_no_page_file_or_thread(room, work):
    addresses = (
        url("drawing", work.pk, 1, "assembly"),
        url("drawing", work.pk, 2, "wheel"),
        url("drawing_file", work.pk, 1, "wheel", "step"),
        url("comment", work.pk, 1) + "?line=drawing:ring",
    )
    assert {room.teacher.get(address).status_code for address in addresses} == {404}
