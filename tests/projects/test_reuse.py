"""Stencils and sheets are reused only where making them again would give the same."""

import pickle
import re

import pytest

from calculators.projects import sheets
from calculators.projects.editing import create_project
from calculators.web import stencils
from standards.models import NumberSeries
from tests.projects.tab import Tab

CSRF_TOKEN = re.compile(r"\b\w{64}\b")


def test_a_page_reads_the_same_with_what_is_kept_as_without(student, project):
    def html(page):
        return CSRF_TOKEN.sub("", student.get(f"/projects/{project.pk}/wizard/{page}/").text)

    given = project.inputs
    changes = [
        {},
        {"title": "<b>Mixer</b>"},
        {"inputs": given | {"T2": 501}},
        {"inputs": given | {"psi_ba": 0.4}},
        {"inputs": given | {"psi_ba": "wide"}},
        {"inputs": given | {"psi_ba": 0.4}, "locked": ["psi_ba", "T2"]},
    ]
    shown = []
    for keeping in (True, False):
        for lang in ("en", "uk"):
            student.cookies["django_language"] = lang
            for change in changes:
                project.store(**{"title": "Reducer", "inputs": given, "locked": [], **change})
                if not keeping:
                    stencils._cut.cache_clear()
                    sheets._calculated.cache_clear()
                shown.append(html("data") + html("sizing"))
        assert not keeping or (stencils._cut.cache_info().hits and sheets._calculated.cache_info().hits)
    half = len(shown) // 2
    assert shown[:half] == shown[half:]
    assert len(set(shown)) == half


def test_a_classmate_gets_their_own_name_and_token_in_the_same_stencils(student, classmate):
    student.get("/projects/")
    classmate.handler.enforce_csrf_checks = True
    page = classmate.get("/projects/").text
    assert "<span>classmate</span>" in page and "<span>student</span>" not in page
    token = re.search(r'action="/accounts/logout/".*?value="(\w+)"', page)[1]
    assert classmate.post("/accounts/logout/", {"csrfmiddlewaretoken": token}).status_code == 302


def test_a_kept_sheet_does_not_outlive_an_edit_of_its_tables(project):
    before = sheets.sheet_for(project)
    assert sheets.sheet_for(project) is before
    NumberSeries.objects.first().save()
    assert sheets.sheet_for(project) is not before


@pytest.mark.parametrize("method", ["helical", "worm-shifted", "roller-chain", "drive"])
def test_no_page_changes_the_sheet_that_it_shares(student, method):
    project = create_project(method, owner=student.user, inputs=dict(sheets.get_method(method).example))
    address = f"/projects/{project.pk}/"
    student.cookies["django_language"] = "ru"
    sheet = sheets.sheet_for(project)
    untouched = pickle.loads(pickle.dumps(sheet))
    for page in sheets.get_method(method).pages:
        Tab(student, f"{address}wizard/{page.key}/").press("next")
    tabs = Tab(student, f"{address}sheet/").page.xpath("//*[@id='project-tabs']/a/@href")
    assert {student.get(tab, follow=True).status_code for tab in tabs} == {200}
    assert sheet == untouched


def test_the_texts_of_a_stencil_are_escaped_each_time():
    for name in ("Mixer", '<i>"Mixer"</i>'):
        html = stencils.stencil("projects/_head.html", {"name": name}, pk=None, tabs=(), current="")
    assert "<h1>&lt;i&gt;&quot;Mixer&quot;&lt;/i&gt;</h1>" in html


def test_a_stencil_refuses_a_shape_that_could_change_unnoticed(project):
    with pytest.raises(TypeError, match="cannot hold a Project"):
        stencils.stencil("projects/_head.html", tabs=((project,),))
