"""A project's first moments: the blank page, the book's example and the name that it starts with."""

import pytest

from calculators.projects.models import Project
from calculators.projects.sheets import sheet_for
from tests.projects.tab import Tab


def test_a_switch_that_is_left_off_is_not_asked_for(student):
    tab = Tab(student, "/new/worm-shifted/").press()
    asked = tab.page.xpath("//*[@aria-invalid]/@name")
    assert "T2" in asked
    assert "reversing" not in asked
    assert not Project.objects.exists()


def test_the_examples_sizes_follow_when_its_data_are_changed(student):
    tab = Tab(student, "/new/worm-shifted/").press("example")
    assert sheet_for(Project.objects.get()).values["a_w"] == 160
    tab.press("save", P1="11", T1="38", T2="770")
    assert sheet_for(Project.objects.get()).values["a_w"] > 160


def test_a_name_follows_the_language_until_the_author_changes_it(student):
    Tab(student, "/new/v-belt/").press("example")
    project = Project.objects.get()
    student.cookies["django_language"] = "ru"
    for url in ("/projects/", project.get_absolute_url()):
        assert project.title not in Tab(student, url).text
    project.store(title="Fan drive")
    for url in ("/", "/projects/", project.get_absolute_url()):
        assert "Fan drive" in Tab(student, url).text


@pytest.mark.parametrize(("typed", "kept"), [("Fan\u202e\x01drive", "Fan drive"), ("\u200b\x01", "Reducer")])
def test_a_name_has_no_control_characters_and_is_never_invisible(student, project, typed, kept):
    student.post(f"/projects/{project.pk}/details/", {"name": typed})
    project.refresh_from_db()
    assert project.title == kept


def test_of_power_and_torque_only_one_is_asked_for(student):
    tab = Tab(student, "/new/worm-shifted/")
    assert tab.page.xpath("//*[@aria-required]/@name") == ["P1", "T2", "n1", "u", "L_h"]
    tab.press("save", T1="19.29", n1="2850")
    assert tab.page.xpath("//*[@aria-required]/@name")[0] == "T2"
