"""A stage's own wizard and tools, and the overview of them all."""

import io
import json

import pytest

from calculators.methods import all_methods
from calculators.projects.models import Project
from calculators.projects.verify.views import FIELD
from tests.projects.tab import Tab
from tests.projects.tree.support import BELT_DRIVE

SIZING = "stages/2/helical/wizard/sizing/"
TOO_SMALL = {"type": "helical", "inputs": {"a_w": 100}}


def card(desk, number):
    return " ".join(desk.open("stages/").page.get_element_by_id(f"stage-{number}").text_content().split())


def test_every_kind_of_stage_opens_at_its_first_page_with_the_drives_data_locked(drive, tables):
    for row in tables.table("stage-types").records:
        if row["type"] != "coupling":
            desk = drive({"type": row["type"], "u": row["u_usual"]}, F=1500)
            tab = desk.open(f"stages/1/{row['type']}/wizard/{all_methods()[row['type']].pages[0].key}/")
            assert "Taken from the calculation above" in tab.row("n1")
            assert not {"u", "n1", "T1", "T2", "P1", "omega1"} & tab.fields.keys()
            assert row["type"] in desk.open("stages/").page.xpath("//*[@id='stage-1']//a/@href")[-1]


def test_a_stage_stores_its_choices_but_not_what_is_handed_down(drive):
    desk = drive(*BELT_DRIVE)
    tab = desk.open(SIZING).press("save", psi_ba="0.315", T2="1", u="2")
    assert desk.stages[1] == {"type": "helical", "inputs": {"psi_ba": 0.315}}
    assert desk.sheet.parts[1].values["T2"] == desk.sheet.values["T_2"]
    assert tab.press("finish").url.endswith(f"{desk.project.pk}/stages/")


def test_a_changed_drive_keeps_a_stages_choice_and_points_out_that_it_no_longer_fits(drive):
    desk = drive(*BELT_DRIVE)
    desk.open(SIZING).press("save", a_w="200")
    assert "The design passes" in card(desk, 2)
    tab = desk.open("wizard/assignment/").press("save", F="9000")
    assert f"/projects/{desk.project.pk}/stages/#stage-2" in tab.page.xpath("//*[@id='concerns']//a/@href")
    assert (desk.stages[1]["inputs"], desk.project.status) == ({"a_w": 200}, "fail")
    assert "A check fails" in card(desk, 2)
    assert "After your later changes" in desk.open(SIZING).row("a_w")


def test_a_refused_value_in_a_stage_is_kept_and_the_other_stages_stay_open(drive):
    desk = drive(*BELT_DRIVE)
    assert desk.open(SIZING).press("save", a_w="wide").fields["a_w"] == "wide"
    assert ("Not finished" in card(desk, 2), "The design passes" in card(desk, 1)) == (True, True)


def test_a_tab_of_a_stage_that_has_moved_writes_nothing(drive):
    desk = drive(*BELT_DRIVE)
    tab = desk.open(SIZING)
    desk.arrange("up:2")
    assert "That stage has moved" in tab.press("save", a_w="200").text
    assert "a_w" not in json.dumps(desk.stages)


def test_a_stage_that_a_file_leaves_out_of_the_verdict_can_be_taken_up(drive):
    desk = drive("coupling", "worm", "roller-chain", v=0.8)
    assert desk.sheet.at("2") is None
    assert "left out of the note" in card(desk, 2)
    assert desk.open("stages/2/worm/verify/").response.status_code == 200
    heat = all_methods()["worm"].pages[-1].key
    desk.open(f"stages/2/worm/wizard/{heat}/").press("save", K_T="90")
    assert (desk.sheet.at("2").status, desk.project.status) == ("pass", "pass")


def test_a_stages_search_adopts_a_design_into_the_stage(drive):
    desk = drive("v-belt", TOO_SMALL, "coupling")
    path = "stages/2/helical/search/?rank=size"
    design = desk.open(path).page.xpath("//*[@name='design']/@value")[0]
    desk.post(path, design=design, version=desk.project.version)
    assert desk.stages[1]["inputs"].items() >= json.loads(design).items()
    assert "T2" not in desk.stages[1]["inputs"]
    assert desk.project.status == "pass"


def test_hand_results_are_kept_apart_for_the_drive_and_for_each_stage(drive):
    desk = drive(*BELT_DRIVE)
    desk.post("verify/", **{FIELD + "P_req": "7.3"})
    desk.post("stages/2/helical/verify/", **{FIELD + "d1": "70"})
    assert desk.project.answers == {"": {"P_req": 7.3}, "stage:2": {"d1": 70}}


def test_the_overview_leads_to_each_stages_drawings(drive):
    desk = drive(*BELT_DRIVE)
    (link,) = desk.open("stages/").page.xpath("//*[@id='stage-2']//a[contains(@href, 'drawings')]/@href")
    assert "Stage 2: Cylindrical pinion" in Tab(desk.client, link).page.xpath("//*[@class='part-preview']/@aria-label")


@pytest.mark.parametrize("way", ["file", "duplicate"])
def test_a_designed_drive_is_copied_whole(drive, way):
    desk = drive("v-belt", {"type": "helical", "inputs": {"psi_ba": 0.315}}, "coupling")
    desk.post("stages/design/")
    if way == "file":
        exported = desk.client.get(f"/projects/{desk.project.pk}/calculation.json").content
        desk.client.post("/projects/import/", {"file": io.BytesIO(exported)})
    else:
        desk.post("duplicate/")
    copy = Project.objects.exclude(pk=desk.project.pk).get()
    assert (copy.inputs, copy.status) == (desk.project.inputs, "pass")


def test_a_shared_link_shows_the_whole_note(drive, client):
    desk = drive(*BELT_DRIVE)
    desk.post("share/")
    page = client.get(f"/shared/{desk.project.share_token}/", headers={"Accept-Language": "en"}).text
    assert all(words in page for words in ("Kinematic scheme of the drive", "Stage 1. ", "Stage 2. "))


def test_other_projects_have_no_stages(student):
    project = Project.objects.create(method="spur", owner=student.user)
    assert student.get(f"/projects/{project.pk}/stages/").status_code == 404
