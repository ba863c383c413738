"""A drive that an instructor has set."""

import pytest

from calculators.courses import workflow
from calculators.projects.sheets import revealed
from calculators.reports.html import line_anchor
from tests.courses.support import Classroom, url
from tests.projects.tree.support import BELT_DRIVE, CONVEYOR, Desk


@pytest.fixture
def assigned(db):
    def begin(fixed=(), **fields):
        room = Classroom()
        fixed = {"stages": [{"type": kind} for kind in BELT_DRIVE], **dict(fixed)}
        student = room.enrol("student")
        work = room.begin(student, room.assign("drive", [CONVEYOR], fixed=fixed, **fields))
        return room, work, Desk(student, work.project)

    return begin


def test_the_stages_and_the_form_of_output_stay_as_they_were_set(assigned):
    _room, _work, desk = assigned()
    assert not desk.open("wizard/stages/").page.xpath("//*[@id='starts' or @id='add-stages' or @id='remove-stages-1']")
    assert "set by your assignment" in desk.arrange("remove:1")
    tab = desk.open("wizard/assignment/")
    assert not any(action.startswith("set:output") for action in tab.actions())
    tab.press("example").press("reset:stages").press("remove:stages:1").press("start:two-stage")
    assert (desk.types, desk.project.inputs["D"]) == (list(BELT_DRIVE), 300)


def test_it_is_designed_within_the_departments_choices_submitted_and_reviewed(assigned):
    room, work, desk = assigned({"u_2": 5, "n_sync": 1500})
    desk.post("stages/design/")
    assert [desk.sheet.values[key] for key in ("u_2", "n_sync")] == [5, 1500]
    work.project.refresh_from_db()
    workflow.submit(work)
    page = room.teacher.get(url("work", work), follow=True).text
    assert "Kinematic scheme of the drive" in page
    assert all(f'id="{line_anchor(line)}"' in page for line in ("u_1_actual", "2/a_w"))


def test_a_stage_cannot_leave_the_assignments_reading_of_the_book(assigned):
    _room, _work, desk = assigned()
    assert "as_printed" in desk.project.locked
    desk.open("stages/2/helical/wizard/sizing/").press("set:as_printed:true")
    assert not desk.sheet.parts[1].as_printed


@pytest.mark.parametrize("hidden", ["P_req", "1/L_calc", "2/a_w_calc"])
def test_a_practice_assignment_gives_nothing_away(assigned, hidden):
    _room, _work, desk = assigned(practice_keys=[hidden])
    version = desk.project.version
    for action in ("design", "carry-back"):
        assert "practice assignment" in desk.post(f"stages/{action}/")
    assert desk.project.version == version
    for path in ("stages/", "stages/2/helical/wizard/sizing/"):
        tab = desk.open(path)
        assert tab.response.status_code == 200
        assert not tab.page.xpath("//*[@id='design-everything' or @id='carry-back' or @id='field-a_w']")


def test_a_question_deep_in_the_tree_is_asked_on_its_page_and_hides_all_after_it(assigned):
    _room, _work, desk = assigned(practice_keys=["reducer/output/R_A"])
    desk.open("wizard/stages/").press("include:reducer")
    shown = revealed(desk.project)
    assert "R_A" not in shown.at("reducer/output").values
    assert (shown.at("reducer/output").parts, shown.at("reducer").attachments) == ((), {})
    assert shown.at("reducer/input").is_complete
    assert desk.open("stages/reducer/output/shaft/wizard/reactions/").page.xpath("//form[contains(@action, 'works')]")
