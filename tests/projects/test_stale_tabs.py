"""Two tabs on one project."""

import lxml.html
import pytest

from calculators.projects.editing import StaleEdit, change_inputs
from calculators.projects.models import Project
from calculators.projects.wizard.drafts import Draft
from tests.projects.conftest import SPUR, saved


@pytest.fixture
def conflicted(tab_at):
    first, second = tab_at("T2"), tab_at("T2")
    first.press(T2="600")
    return second.press(T2="700", u="5")


def test_edits_to_different_values_are_both_kept_and_reported(project, tab_at):
    first, second = tab_at("T2"), tab_at("T2")
    first.press(T2="600")
    second.press(u="5")
    assert saved(project) == {**SPUR, "T2": 600, "u": 5}
    assert "Another tab has changed this project: Torque on the driven shaft" in second.text


def test_a_stale_recommendation_is_not_posted_back_as_a_choice(project, tab_at):
    stale = tab_at("a_w")
    tab_at("T2").press(T2="100")
    stale.press()
    assert saved(project) == {**SPUR, "T2": 100}


def test_a_conflict_shows_both_values_and_writes_nothing(project, conflicted):
    assert conflicted.response.status_code == 409
    assert [cell.text_content() for cell in conflicted.page.xpath("//tbody//td")] == ["700\xa0N·m", "600\xa0N·m"]
    assert saved(project) == {**SPUR, "T2": 600}


def test_taking_this_tabs_values_can_be_undone(project, conflicted):
    conflicted.decide("mine")
    assert saved(project) == {**SPUR, "T2": 700, "u": 5}
    assert project.undo_inputs == {**SPUR, "T2": 600}


def test_keeping_the_saved_values_still_saves_the_rest(project, conflicted):
    conflicted.decide("theirs")
    assert saved(project) == {**SPUR, "T2": 600, "u": 5}


def test_keeping_both_makes_a_copy(project, conflicted):
    conflicted.decide("both")
    assert saved(project) == {**SPUR, "T2": 600}
    assert Project.objects.exclude(pk=project.pk).get().inputs == {**SPUR, "T2": 700, "u": 5}


def test_a_double_click_is_no_conflict(student, project, tab_at):
    tab = tab_at("T2")
    assert [student.post(tab.url, {**tab.fields, "T2": "600"}).status_code for _click in range(2)] == [302, 302]
    assert (saved(project)["T2"], project.version) == (600, 2)


def test_a_write_between_a_requests_read_and_its_write_is_not_lost(project, tab_at, monkeypatch):
    save = Draft.save

    def overtaken(draft, *args, **kwargs):
        monkeypatch.undo()
        change_inputs(project, {**SPUR, "u": 5}, version=1)
        save(draft, *args, **kwargs)

    monkeypatch.setattr(Draft, "save", overtaken)
    tab_at("T2").press(T2="600")
    assert saved(project) == {**SPUR, "T2": 600, "u": 5}


def test_changing_inputs_needs_the_present_version(project):
    stale = Project.objects.get()
    change_inputs(project, {**SPUR, "u": 5}, version=1)
    with pytest.raises(StaleEdit):
        change_inputs(stale, {}, version=1)
    assert saved(project) == {**SPUR, "u": 5}


def test_the_title_block_from_a_stale_tab(student, project):
    url = f"/projects/{project.pk}/details/"

    def fields(response):
        (form,) = lxml.html.fromstring(response.content).xpath("//main/form")
        return {name: value or "" for name, value in form.fields.items()}

    shown = fields(student.get(url))
    student.post(url, {**shown, "group": "M-21", "city": "Gorki"})
    refused = student.post(url, {**shown, "group": "M-22", "year": "2026"})
    assert "Another tab has saved “M-21” here" in refused.text
    student.post(url, fields(refused))
    project.refresh_from_db()
    assert project.cover == {"group": "M-22", "city": "Gorki", "year": "2026"}
