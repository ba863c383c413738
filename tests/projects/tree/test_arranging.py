import pytest

from calculators.methods.drive.asking import USUAL_LAYOUTS
from tests.projects.tree.support import BELT_DRIVE

REDUCER = {"type": "helical", "u": 4, "inputs": {"psi_ba": 0.315}}


def test_stages_are_added_moved_and_removed_and_the_scheme_follows(drive):
    desk = drive()
    assert "Choose the kind of stage" in desk.arrange("add", type="")
    desk.arrange("add", type="coupling")
    desk.arrange("add", type="v-belt", before="1")
    desk.arrange("add", type="spur")
    assert desk.types == ["v-belt", "coupling", "spur"]
    desk.arrange("down:2")
    assert desk.types == ["v-belt", "spur", "coupling"]
    before = desk.open("wizard/stages/").page.xpath("//*[@id='picture']//text/text()")
    desk.arrange("remove:1")
    assert desk.types == ["spur", "coupling"]
    assert "3" in before
    assert "3" not in desk.open("wizard/stages/").page.xpath("//*[@id='picture']//text/text()")


def test_all_that_belongs_to_a_stage_follows_it_and_comes_back_with_an_undo(drive):
    desk = drive("v-belt", REDUCER, "coupling")
    parts = {"stage1-pulley1": {"d_bore": 30}, "stage2-wheel": {"d_bore": 60}}
    answers = {"stage:1": {"L": 1}, "stage:2": {"m": 2}}
    desk.project.store(parts=parts, answers=answers)
    desk.arrange("remove:1")
    project = desk.project
    assert project.inputs["stages"][0] == REDUCER
    assert (project.parts, project.answers) == ({"stage1-wheel": {"d_bore": 60}}, {"stage:1": {"m": 2}})
    desk.undo()
    assert (desk.stages[1], desk.project.parts, desk.project.answers) == (REDUCER, parts, answers)


def test_a_layout_keeps_the_stages_that_it_shares_with_the_old_one(drive):
    desk = drive("v-belt", REDUCER, "coupling")
    desk.arrange("layout:helical-chain")
    assert (desk.types, desk.stages[1]) == (["coupling", "helical", "roller-chain"], REDUCER)


@pytest.mark.parametrize("layout", [layout.key for layout in USUAL_LAYOUTS])
def test_every_usual_layout_can_be_designed(drive, layout):
    desk = drive(v=0.5 if "worm" in layout else 1.3)
    desk.arrange(f"layout:{layout}")
    assert "every stage passes" in desk.post("stages/design/")


@pytest.mark.parametrize("change", ["", "up:1", "down:3", "remove:0", "remove:9", "up:x", "layout:rope", "add"])
def test_a_change_that_makes_no_sense_changes_nothing(drive, change):
    desk = drive(*BELT_DRIVE)
    desk.arrange(change, type="rope")
    assert desk.project.version == 1


def test_a_ninth_stage_is_refused(drive):
    desk = drive(*["coupling"] * 8)
    assert "at most 8 stages" in desk.arrange("add", type="spur")
    assert len(desk.types) == 8


def test_a_stale_tab_does_not_remove_another_stage_than_it_showed(drive):
    desk = drive(*BELT_DRIVE)
    assert "changed in another tab" in desk.arrange("remove:1", shown="helical v-belt coupling")
    assert desk.types == list(BELT_DRIVE)


@pytest.mark.parametrize(
    "broken", ["rope", 3, {}, [3], [{"type": "rope"}], [{"type": "spur", "inputs": 3}], [{"type": "spur"}] * 9]
)
def test_a_list_that_cannot_be_read_is_explained_and_can_be_replaced(drive, broken):
    desk = drive()
    desk.project.store(inputs=desk.project.inputs | {"stages": broken})
    for path in ("stages/", "wizard/assignment/", "wizard/stages/", "sheet/", "stages/1/spur/wizard/sizing/"):
        assert "Stages of the drive:" in desk.open(path).text
    for action in ("design", "carry-back"):
        assert "Finish the drive’s own calculation first" in desk.post(f"stages/{action}/")
    desk.arrange("layout:belt-helical")
    assert desk.project.status == "pass"


@pytest.mark.parametrize("listed", ["v-belt; helical", [["v-belt"], ["helical"]]])
def test_a_stage_of_a_list_in_a_short_form_can_be_edited(drive, listed):
    desk = drive()
    desk.project.store(inputs=desk.project.inputs | {"stages": listed})
    desk.open("stages/2/helical/wizard/sizing/").press("save", a_w="200")
    assert desk.stages == [{"type": "v-belt", "inputs": {}}, {"type": "helical", "inputs": {"a_w": 200}}]
