"""“Design everything” and “carry back”."""

import re

import pytest

from calculators.projects import heavy
from tests.projects.tree.support import BELT_DRIVE

WORM_DRIVE = ("coupling", "worm", "roller-chain")


def test_carrying_back_gives_the_deviation_that_the_overview_foretold(drive):
    desk = drive(*BELT_DRIVE)
    foretold = re.search(r"deviation is about (\S+)", desk.open("stages/").text)[1]
    page = desk.post("stages/carry-back/")
    assert desk.sheet.values["delta_n"] == pytest.approx(float(foretold.replace("−", "-")), abs=0.06)
    assert desk.sheet.values["delta_n"] != 0
    assert "The output speed deviates by" in page
    assert 'id="carry-back"' not in page


def test_designing_is_undone_even_after_a_second_press(drive):
    desk = drive(*WORM_DRIVE, v=0.8)
    before = desk.project.inputs
    assert "Stage 2 would overheat, so it is given cooling" in desk.post("stages/design/")
    assert (desk.project.status, "K_T" in desk.stages[1]["inputs"]) == ("pass", True)
    desk.post("stages/design/")
    desk.undo()
    assert desk.project.inputs == before


def test_designing_anew_lets_go_of_its_own_values_and_keeps_the_authors(drive):
    stages = ("coupling", {"type": "worm", "u": 20, "inputs": {"t_air": 25}}, "roller-chain")
    desk, fresh = drive(*stages, v=0.8), drive(*stages, v=0.3, F=1000)
    desk.post("stages/design/")
    desk.open("wizard/assignment/").press("save", v="0.3", F="1000")
    assert desk.project.status == "fail"
    for each in (desk, fresh):
        each.post("stages/design/")
    assert (desk.stages, desk.project.status) == (fresh.stages, "pass")
    assert (desk.stages[1]["u"], desk.stages[1]["inputs"]) == (20, {"t_air": 25})


def test_a_new_stage_gets_its_share_of_the_ratio_after_a_design(drive):
    desk = drive(*BELT_DRIVE, v=0.8)
    desk.post("stages/design/")
    desk.arrange("add", type="roller-chain")
    assert desk.sheet.values["u_4"] > 1.5


def test_a_choice_that_cannot_pass_is_kept_and_named(drive):
    desk = drive("v-belt", {"type": "helical", "inputs": {"a_w": 80}}, "coupling")
    assert "No passing design was found" in desk.post("stages/design/")
    assert desk.stages[1]["inputs"] == {"a_w": 80}


@pytest.mark.parametrize(("trouble", "words"), [(heavy.Busy, "server is busy"), (heavy.Overrun, "found in time")])
def test_a_job_that_is_not_done_changes_nothing(drive, monkeypatch, trouble, words):
    def refuse(*arguments, **options):
        raise trouble

    monkeypatch.setattr(heavy, "run_heavy", refuse)
    desk = drive(*BELT_DRIVE)
    assert words in desk.post("stages/design/")
    assert desk.project.version == 1
