"""The first page of a drive, where the output is given in one of several forms."""

import pytest

from calculators.projects.models import Project
from tests.projects.tab import Tab
from tests.projects.tree.support import BELT_DRIVE

OUTPUT = {"F", "v", "D", "z_traction", "p_traction", "P_out", "T_out", "n_out", "omega_out"}


@pytest.mark.parametrize(
    ("form", "fields", "typed"),
    [
        ("belt-conveyor", {"F", "v", "D"}, {"F": "4 kN", "v": "1.5", "D": "500"}),
        (
            "chain-conveyor",
            {"F", "v", "z_traction", "p_traction"},
            {"F": "4000", "v": "1.5", "z_traction": "10", "p_traction": "100"},
        ),
        ("power", {"P_out", "n_out", "omega_out"}, {"P_out": "6", "n_out": "60"}),
        ("torque", {"T_out", "n_out", "omega_out"}, {"T_out": "1000", "omega_out": "6"}),
    ],
)
def test_each_form_shows_only_its_fields_and_leads_on_to_the_stages(student, form, fields, typed):
    tab = Tab(student, "/new/drive/").press(f"set:output:{form}")
    assert tab.fields.keys() & OUTPUT == fields
    assert not tab.page.xpath("//*[@aria-invalid]")
    assert tab.press("save", **typed).fields.keys() & OUTPUT == fields
    assert not tab.page.xpath("//*[@id='stop']")
    assert tab.press().url.endswith("/wizard/stages/")
    assert Project.objects.get().inputs.keys() >= {"output", "practical", *typed}


def test_a_blank_field_and_an_empty_list_of_stages_are_pointed_out_on_going_on(student):
    tab = Tab(student, "/new/drive/").press(F="4000", v="1.6")
    assert "value is required" in tab.row("D")
    assert "none is chosen yet" in tab.press(D="300").press().text


def test_another_form_keeps_the_shared_data_and_can_be_undone(drive):
    desk = drive(*BELT_DRIVE)
    desk.open("wizard/assignment/").press("set:output:chain-conveyor")
    assert desk.project.inputs.keys() & OUTPUT == {"F", "v"}
    desk.undo()
    assert (desk.project.inputs["D"], desk.project.status) == (300, "pass")


def test_a_value_of_another_form_from_a_file_stays_in_sight_until_it_is_cleared(drive):
    desk = drive(*BELT_DRIVE, T_out=500)
    tab = desk.open("wizard/assignment/")
    assert "does not go with the other data" in tab.row("T_out")
    assert "T_out" not in tab.press("save", T_out="").fields
    assert desk.project.status == "pass"


def test_a_ratio_is_stored_in_its_stage_and_can_be_reset(drive):
    desk = drive(*BELT_DRIVE)
    tab = desk.open("wizard/ratios/").press("save", u_2="5")
    assert desk.stages[1]["u"] == 5
    assert "helical gear stage" in tab.row("u_2")
    tab.press("reset:u_2")
    assert "u" not in desk.stages[1]


def test_a_given_motor_is_entered_with_the_assignment(student):
    tab = Tab(student, "/new/drive/").press("set:output:motor")
    assert {"P_motor", "n_motor"} <= tab.fields.keys()
    assert not tab.fields.keys() & OUTPUT
    assert tab.press(P_motor="4", n_motor="950").url.endswith("/wizard/stages/")


def test_the_life_is_asked_for_in_one_form_which_stays_while_its_fields_are_blank(drive):
    desk = drive(*BELT_DRIVE, L_h=9000)
    tab = desk.open("wizard/assignment/").press("form:life:shifts")
    life = {"L_h", "L_years", "K_year", "K_day", "shifts"}
    assert (tab.fields.keys() & life, desk.project.inputs.keys() & life) == ({"L_years", "shifts"}, set())
    assert tab.press("save", L_years="5").fields.keys() & life == {"L_years", "shifts"}
    tab.press("save", shifts="2")
    assert desk.sheet.values["L_h"] == 8 * 5 * 255 * 2
    tab.press("form:life:factors").press("save", K_year="0.8", K_day="0.5")
    assert desk.sheet.values["L_h"] == pytest.approx(8760 * 5 * 0.4)


def test_a_load_diagram_replaces_the_regime(drive):
    desk = drive(*BELT_DRIVE, regime="heavy")
    tab = desk.open("wizard/assignment/")
    assert "load_steps-1-k" not in tab.fields
    tab.press("form:load:diagram").press("save", **{"load_steps-1-k": "1", "load_steps-1-t": "1"})
    assert "regime" not in {*tab.fields, *desk.project.inputs}
    assert desk.sheet.values["load_steps"] == ({"k": 1, "t": 1},)
