"""A course sets the title block and the title page for all its students."""

from django.urls import reverse

from calculators.courses import workflow
from calculators.projects.models import Project
from calculators.projects.sheets import cover_for
from tests.courses.support import url

PRESCRIBED = {"cover-department": "Кафедра механики", "cover-designation": "ДМ #.00 ПЗ", "cover-remarks": "True"}


def test_the_course_overrules_only_what_it_sets(room, anna):
    work = room.begin(anna)
    project = workflow.open_project(work)
    project.store(cover={"department": "Своя", "city": "Горки", "remarks": False})
    assert room.teacher.post(url("cover", room.course), PRESCRIBED).status_code == 302
    cover = cover_for(Project.objects.get(pk=project.pk))
    assert (cover.department, cover.city, cover.remarks) == ("Кафедра механики", "Горки", True)
    assert cover.designation == f"ДМ {work.variant.number:02}.00 ПЗ"
    assert "Set by the course." in anna.get(reverse("projects:details", args=[project.pk])).text


def test_a_submitted_revision_keeps_its_cover(room, anna):
    room.teacher.post(url("cover", room.course), PRESCRIBED)
    revision = workflow.submit(room.begin(anna)).revision
    room.teacher.post(url("cover", room.course), {"cover-department": "Другая", "cover-frame": "False"})
    revision.refresh_from_db()
    assert revision.cover["department"] == "Кафедра механики"
    assert 'value="False" selected' in room.teacher.get(url("cover", room.course)).text
