"""The wizard, as a browser without JavaScript uses it."""

import pytest
from django.contrib.sessions.models import Session

from calculators.projects.editing import create_project
from calculators.projects.models import Project
from calculators.projects.sheets import sheet_for
from tests.projects.conftest import SPUR, saved
from tests.projects.tab import WORM_GUIDE, Tab


def test_looking_at_a_method_stores_nothing(guest):
    Tab(guest, "/")
    tab = Tab(guest, "/new/worm-shifted/")
    assert "value is required" not in tab.text
    assert "A value is required" in tab.press().row("T2")
    assert not Project.objects.exists()
    assert not Session.objects.exists()


def test_typed_units_are_stored_as_values_in_the_keys_units(guest):
    tab = Tab(guest, "/new/worm-shifted/").press(**WORM_GUIDE)
    expected = {"P1": 5.753, "T1": 19.29, "T2": 385.75, "n1": 2850, "u": 25, "L_h": 20000, "reversing": True}
    assert Project.objects.get().inputs == expected | {"practical": True}
    assert tab.url.endswith("/wizard/materials/")


def test_a_required_switch_left_off_means_no(guest):
    tab = Tab(guest, "/new/worm-shifted/").press(**{**WORM_GUIDE, "reversing": None})
    assert Project.objects.get().inputs["reversing"] is False
    assert tab.url.endswith("/wizard/materials/")


def test_the_conditions_of_service_show_before_the_givens_are_typed(guest):
    tab = Tab(guest, "/new/spur/").press("save", mesh="internal")
    assert Project.objects.get().inputs == {"mesh": "internal", "practical": True}
    assert tab.fields["mesh"] == "internal"


@pytest.mark.parametrize("typed", ["five", "-3", "12 kg", "nan", "1e999", "<b>x</b>", "{{ 7 }}"])
def test_refused_text_is_kept_and_named_at_its_field(guest, typed):
    tab = Tab(guest, "/new/spur/").press(T2=typed, u="4")
    assert Project.objects.get().inputs == {"T2": typed, "u": 4, "practical": True}
    assert "/wizard/data/" in tab.url
    assert tab.fields["T2"] == typed
    assert tab.page.get_element_by_id("problem-T2").text_content()
    assert not tab.page.xpath("//main//b")


def test_endless_or_unprintable_text_is_cut_and_still_refused(project, tab_at):
    tab = tab_at("psi_ba").press(psi_ba="1" + " " * 5000 + "x", m="4\0x")
    assert len(saved(project)["psi_ba"]) == 401
    assert project.inputs["m"] == "4 x"
    assert "is not a number" in tab.row("psi_ba")


def test_an_override_is_marked_and_can_be_reset(project, tab_at):
    recommended = sheet_for(project).values["a_w"]
    tab = tab_at("a_w").press("save", a_w="315")
    assert saved(project) == {**SPUR, "a_w": 315}
    assert f"Return to the recommendation: {recommended:g} mm" in tab.row("a_w")
    tab.press("reset:a_w")
    assert saved(project) == SPUR
    assert float(tab.fields["a_w"]) == recommended


def test_clearing_a_field_brings_the_recommendation_back(project, tab_at):
    tab_at("K_Hbeta").press("save", K_Hbeta="1,3").press("save", K_Hbeta=" ")
    assert saved(project) == SPUR


def test_a_standard_value_is_taken_by_its_button_in_any_language(student, project, tab_at):
    student.cookies["django_language"] = "ru"
    tab = tab_at("m")
    assert "set:m:4.5" in tab.actions()
    tab.press("set:m:4.5")
    assert saved(project)["m"] == 4.5


def test_a_lookup_shows_its_table_with_the_cells_used(tab_at):
    assert tab_at("K_Hbeta").page.xpath("//*[@id='cells-K_Hbeta']//td[contains(@class, 'used') or mark]")


def test_an_override_is_pointed_out_after_a_change_upstream_until_it_is_confirmed(project, tab_at):
    assert "You set this when" not in tab_at("a_w").press("save", a_w="315").row("a_w")
    assert "moved its recommendation" in tab_at("T2").press("save", T2="100").text
    tab = tab_at("a_w")
    assert "You set this when 224 mm was recommended" in tab.row("a_w")
    assert "You set this when" not in tab.press("keep:a_w").row("a_w")
    assert saved(project)["a_w"] == 315


def test_a_value_outside_the_series_is_used_with_a_warning(project, tab_at):
    assert "not in the recommended series" in tab_at("a_w").press("save", a_w="233").row("a_w")
    assert saved(project)["a_w"] == 233


def test_a_stop_is_explained_on_later_pages_and_keeps_their_overrides(project, tab_at):
    later = tab_at("K_Fbeta").press("save", K_Fbeta="1.2")
    first = tab_at("T2").press("save", T2="")
    later.open(later.url)
    assert "The calculation stops earlier, at “Initial data”" in later.text
    assert "The values that you set further on are kept" in later.text
    assert "/wizard/data/" in later.press("finish").url
    first.press("save", T2="500")
    assert saved(project) == {**SPUR, "K_Fbeta": 1.2, "practical": True}


def test_a_table_that_runs_out_asks_for_the_value(project, tab_at):
    tab = tab_at("T2").press("finish", n1="20000")
    saved(project)
    (stop,) = (message for message in sheet_for(project).messages if message.stops)
    assert project.status == "incomplete"
    assert tab.page.get_element_by_id(f"problem-{stop.key}").text_content()
    assert "The calculation stops here" in tab.text


def test_going_back_saves_and_the_project_reopens_where_it_was_left(student, project, tab_at):
    tab_at("a_w").press("go:materials", psi_ba="0.4")
    assert saved(project)["psi_ba"] == 0.4
    tab = Tab(student, project.get_absolute_url())
    assert tab.url.endswith("/wizard/materials/")
    tab.press("finish")
    assert tab.open(project.get_absolute_url()).url.endswith("/sheet/")


@pytest.mark.parametrize("action", ["example", "recommend"])
def test_an_action_that_replaces_values_can_be_undone(student, project, tab_at, action):
    tab_at("a_w").press("save", a_w="315")
    tab_at("T2").press(action)
    assert saved(project).get("a_w") != 315
    stale = {"version": project.version - 1}
    student.post(f"/projects/{project.pk}/undo/", stale)
    assert saved(project).get("a_w") != 315
    back = student.post(f"/projects/{project.pk}/undo/", {"version": project.version, "next": "//example.org/"})
    assert saved(project) == {**SPUR, "a_w": 315}
    assert back.url == project.get_absolute_url()


@pytest.mark.parametrize("action", ["save", "example", "recommend", "reset:T2", "set:T1:7", "set:as_printed:true"])
def test_locked_keys_hold_whether_they_have_a_value_or_not(student, action):
    locked = ["T2", "T1", "a_w", "as_printed"]
    project = create_project("spur", owner=student.user, inputs={**SPUR, "a_w": 250}, locked=locked)
    tab = Tab(student, f"/projects/{project.pk}/wizard/data/")
    assert "T2" not in tab.fields
    tab.press(action, T2="1", T1="2", a_w="3")
    assert {key: saved(project).get(key) for key in locked} == {"T2": 500, "T1": None, "a_w": 250, "as_printed": None}


def test_an_input_with_no_field_can_be_removed(student):
    project = create_project("spur", owner=student.user, inputs={**SPUR, "d1": 90, "colour " * 20: "red"})
    tab = Tab(student, f"/projects/{project.pk}/sheet/")
    for action in tab.actions():
        tab.press(action)
    assert saved(project) == SPUR
    assert tab.url.endswith("/sheet/")


def test_the_switch_to_the_printed_formulas_stands_at_the_line_that_it_changes(student):
    tab = Tab(student, "/new/globoid/").press("example")
    project = Project.objects.get()
    corrected = sheet_for(project)
    (page,) = (
        step.page for step in corrected.steps if any(getattr(line, "key", "") == "a_w_calc" for line in step.lines)
    )
    tab.press(f"go:{page}")
    (switch,) = tab.page.xpath("//*[@id='row-a_w_calc']/following-sibling::*[1]//button/@value")
    tab.press(switch)
    assert saved(project)["as_printed"] is True
    printed = corrected.value_lines()["a_w_calc"].alternative.value
    assert sheet_for(project).values["a_w_calc"] == pytest.approx(printed)
    assert "reset:as_printed" in tab.actions()
