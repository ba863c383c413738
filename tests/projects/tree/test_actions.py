"""“Design everything” and “Finish with the recommendations”."""

import pytest

from calculators.projects.models import Project
from tests.projects.tab import Tab
from tests.projects.tree.support import CONVEYOR

WORM_DRIVE = ("coupling", "worm", "roller-chain")


@pytest.fixture
def designed_by_1_0_1(drive):
    """Its author set the belt's ratio and the air's temperature; the rest was put in."""
    stages = (
        {"type": "v-belt", "u": 2.02, "inputs": {}},
        {"type": "worm", "u": 20, "inputs": {"t_air": 25, "K_T": 90}},
    )
    desk = drive(*stages, v=0.6)
    desk.project.store(remembered={"automatic": {"u_1": [2.02, 2], "u_2": [20, None], "2/K_T": [90, None]}})
    return desk


@pytest.mark.parametrize("action", ["design", "carry-back"])
def test_designing_is_undone_even_after_a_second_press(drive, action):
    desk = drive(*WORM_DRIVE, v=0.8)
    before = desk.project.inputs
    assert "every stage passes" in desk.post(f"stages/{action}/")
    assert (desk.project.status, desk.project.inputs["practical"]) == ("pass", True)
    desk.post(f"stages/{action}/")
    desk.undo()
    assert desk.project.inputs == before


def test_finishing_from_any_page_designs_as_that_button_does(drive):
    pressed, finished = drive(*WORM_DRIVE, v=0.8), drive(*WORM_DRIVE, v=0.8)
    pressed.post("stages/design/")
    assert finished.open("wizard/motor/").press("finish").url.endswith("/stages/")
    assert finished.project.inputs == pressed.project.inputs


def test_a_new_worm_does_not_overheat(student):
    Tab(student, "/new/worm/").press(P1="6.6", T2="700", n1="1450", u="20", L_h="10000")
    assert Project.objects.get().status == "pass"


def test_what_an_earlier_release_put_in_keeps_its_numbers_and_is_not_the_authors(designed_by_1_0_1):
    sheet = designed_by_1_0_1.sheet
    worm = sheet.at("2").value_lines()
    assert (sheet.values["u_1"], worm["K_T"].value, worm["K_T"].authored, worm["t_air"].authored) == (
        2.02,
        90,
        False,
        True,
    )
    tab = designed_by_1_0_1.open("wizard/ratios/")
    assert "Your own value" not in tab.text
    assert "Your own value" in tab.press("save", u_2="25").row("u_2")
    assert designed_by_1_0_1.stages[0]["u"] == 2.02


def test_designing_anew_lets_go_of_those_values_and_keeps_the_authors(designed_by_1_0_1):
    desk = designed_by_1_0_1
    desk.post("stages/design/")
    assert desk.stages == [{"type": "v-belt", "u": 2, "inputs": {}}, {"type": "worm", "inputs": {"t_air": 25}}]
    desk.undo()
    assert desk.stages[1]["u"] == 20
    assert not desk.sheet.value_lines()["u_2"].authored


def test_changing_the_stages_lets_go_of_them_too(designed_by_1_0_1):
    designed_by_1_0_1.open("wizard/stages/").press("up:stages:2")
    assert designed_by_1_0_1.stages[0] == {"type": "worm", "inputs": {"t_air": 25}}


def test_the_list_does_not_repeat_the_verdict_of_an_earlier_release(drive, student):
    desk = drive("v-belt", {"type": "helical", "inputs": {"a_w": 80}}, "coupling")
    desk.project.store(status="pass", judged_by="")
    assert "A check fails" in Tab(student, "/projects/").text
    assert desk.project.status == "fail"


def test_returning_to_the_recommendations_keeps_what_an_assignment_gives(drive):
    given = {"n_sync": 1500, "reversing": True, "L_h": 9000, "delta_n_allow": 5}
    desk = drive("v-belt", {"type": "helical", "u": 5}, "coupling", eta_bearing=0.995, **given)
    desk.open("wizard/motor/").press("recommend")
    inputs = desk.project.inputs
    assert inputs.pop("stages")[1]["u"] == 5
    assert inputs == CONVEYOR | given


def test_a_choice_that_cannot_pass_is_kept_and_named(drive):
    desk = drive("v-belt", {"type": "helical", "inputs": {"a_w": 80}}, "coupling")
    assert "No passing design was found" in desk.post("stages/design/")
    assert desk.stages[1]["inputs"] == {"a_w": 80}
