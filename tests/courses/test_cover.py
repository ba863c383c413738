"""A course sets the title block and the title page for all its students."""

from dataclasses import replace

import lxml.html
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


def test_a_student_rewords_a_source_and_gets_the_usual_one_back(room, anna):
    project = workflow.open_project(room.begin(anna))
    address = reverse("projects:details", args=[project.pk])

    def save(**typed):
        form = lxml.html.fromstring(anna.get(address).text).find_class("details-form")[0]
        assert anna.post(address, dict(form.form_values()) | typed).status_code == 302
        return cover_for(Project.objects.get(pk=project.pk))

    cover = save(**{"source-manual": "Издание 2024 г.", "further_sources": "Атлас\r\n\r\nСправочник"})
    assert (cover.sources, cover.further_sources) == ((("manual", "Издание 2024 г."),), ("Атлас", "Справочник"))
    assert save(city="Горки") == replace(cover, city="Горки")
    assert save(**{"source-manual": ""}).sources == ()
