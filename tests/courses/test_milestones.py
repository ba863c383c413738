"""A project that is handed in by parts."""

import io
from datetime import timedelta

import pytest
from django.utils import timezone
from openpyxl import load_workbook

from calculators.courses import schedule, scope, workflow
from calculators.courses.models import Part, State
from calculators.engine import calculate
from calculators.engine.design import designed
from calculators.methods import all_methods
from calculators.projects import put_in
from calculators.projects.models import Project
from calculators.projects.sheets import sheet_for
from calculators.reports.export import render
from tests.courses.support import CONVEYOR, STAGES, edit, fresh, text, url
from tests.projects.tab import Tab


def days_on(days):
    return (timezone.now() + timedelta(days=days)).isoformat()


@pytest.fixture
def project(room):
    milestones = {"kinematics": days_on(-3), "transmissions": days_on(0.5)}
    return room.assign("drive", [CONVEYOR] * 2, title="Drive", fixed={"stages": STAGES}, milestones=milestones)


@pytest.fixture
def accepted(room, anna, project):
    """Anna's work, with its kinematics accepted."""
    work = room.submit(anna, project)
    room.decide(work, "5")
    return fresh(work)


def states(work):
    return [each.state for each in schedule.milestones_of(fresh(work)).values()]


def edit_gears(work, **inputs):
    stages = workflow.open_project(work).inputs["stages"]
    return edit(work, stages=[stages[0], stages[1] | {"inputs": stages[1]["inputs"] | inputs}, stages[2]])


def motor_page(student, work):
    return Tab(student, f"/projects/{work.project_id}/wizard/motor/")


def stored_inputs(work):
    return Project.objects.get(pk=work.project_id).inputs


def test_each_milestone_is_submitted_and_accepted_by_itself(room, anna, project):
    work = room.begin(anna, project)
    for part in ("kinematics", "transmissions", "transmissions"):
        anna.post(url("submit", work), {"part": part})
    assert (states(work), work.submissions.count()) == (["submitted", "submitted", "draft"], 2)
    assert "Drive · Kinematics" in text(room.teacher.get(url("queue")))
    assert room.teacher.post(url("decide", work, 1), {"decision": "accept"}).url == url("work", work)
    assert "Drive · Transmissions" in text(room.teacher.get(url("queue")))
    room.decide(work)
    assert (states(work), fresh(work).state) == (["accepted", "returned", "draft"], State.RETURNED)
    assert "accepted already" in text(anna.post(url("submit", work), {"part": "kinematics"}, follow=True))
    anna.post(url("submit", work), {"part": "final"})
    assert "Give a mark" in text(room.teacher.post(url("decide", work, 3), {"decision": "accept"}))
    room.decide(work, "4")
    assert (fresh(work).state, fresh(work).mark) == (State.ACCEPTED, "4")
    assert all(each.is_done for each in schedule.milestones_of(fresh(work)).values())
    gears = Tab(anna, f"/projects/{work.project_id}/stages/2/helical/wizard/sizing/").press("save", psi_ba="0.5")
    assert "Transmissions" in text(gears.response, "conflict")


@pytest.mark.parametrize(("size", "verdict"), [("wide", "error"), (80, "fail")])
def test_a_later_part_does_not_block_or_spoil_an_earlier_milestone(room, anna, project, size, verdict):
    work = edit_gears(room.begin(anna, project), a_w=size)
    assert sheet_for(work.project).status == verdict
    assert [draft["is_ready"] for draft in anna.get(url("work", work)).context["drafts"]] == [True, False, False]
    anna.post(url("submit", work))
    submission = work.submissions.get()
    assert (submission.revision.status, submission.failed_checks, submission.revision.sheet.parts) == ("pass", 0, ())
    assert "Nothing needs attention" in text(room.teacher.get(url("work", work)), "findings")


def test_every_cut_of_a_reducers_sheet_has_its_own_verdict_and_prints(tables):
    drive = all_methods()["drive"]
    weak_key = {"output": {"key-wheel": {"l": 22}}}
    sheet = calculate(drive, designed(drive, CONVEYOR | {"stages": STAGES, "reducer": weak_key}), tables)
    cuts = [scope.as_far_as(sheet, part) for part in Part.values]
    assert [cut.status for cut in cuts] == ["pass", "pass", "fail", "fail"]
    assert [[part.name for part in cut.parts] for cut in cuts[:3]] == [[], ["1", "2"], ["1", "2", "reducer", "3"]]
    assert ["V_oil" in cut.at("reducer").values for cut in cuts[2:]] == [False, True]
    notes = [render(cut, "text", "en").decode() for cut in cuts[:3]]
    assert ["Centre distance" in note or "centre distance" in note for note in notes] == [False, True, True]


@pytest.mark.parametrize("live", [False, True])
def test_an_edit_of_what_was_accepted_asks_first_and_keeps_what_was_typed(room, anna, accepted, live):
    tab = motor_page(anna, accepted).press("save", live, eta_bearing="0.995")
    assert tab.response.status_code == 409
    assert "Kinematics" in text(tab.response, "conflict") and "0.99 → 0.995" in text(tab.response, "conflict")
    assert "eta_bearing" not in stored_inputs(accepted)
    form = tab.page.xpath("//*[@id='conflict']//form")[0]
    anna.post(form.action, dict(form.form_values()) | {"_confirmed": ""})
    assert (stored_inputs(accepted)["eta_bearing"], fresh(accepted).altered) == (0.995, ["kinematics"])
    assert "changed since it was accepted" in text(room.teacher.get(url("gradebook", room.course)))

    assert motor_page(anna, accepted).press("save", live, eta_bearing="0.994").response.status_code == 200
    motor_page(anna, accepted).press("reset:eta_bearing")
    assert fresh(accepted).altered == []


def test_work_on_the_stages_asks_nothing_and_leaves_the_accepted_ratios(anna, accepted):
    tab = Tab(anna, f"/projects/{accepted.project_id}/stages/2/helical/wizard/sizing/").press("save", psi_ba="0.5")
    assert (tab.response.status_code, fresh(accepted).altered) == (200, [])
    assert stored_inputs(accepted)["stages"][1]["inputs"]["psi_ba"] == 0.5
    kept, free = (sheet_for(accepted.project, stored_inputs(accepted) | more) for more in ({}, {"suggested": {}}))
    assert accepted.submissions.get().revision.sheet.values["u_1"] == kept.values["u_1"] != free.values["u_1"]
    ratios = Tab(anna, f"/projects/{accepted.project_id}/wizard/ratios/")
    assert ratios.press("save", u_2="2.5").response.status_code == 409


def test_an_undo_asks_too(room, anna, project):
    work = edit(room.begin(anna, project), eta_bearing=0.995)
    room.decide(workflow.submit(work).work, "5")
    response = anna.post(f"/projects/{work.project_id}/undo/", {"version": fresh(work).project.version})
    assert (response.status_code, stored_inputs(work)["eta_bearing"]) == (409, 0.995)


def test_the_reviewer_sees_the_change_and_accepting_it_settles_it(room, anna, accepted):
    anna.post(url("submit", edit(accepted, eta_bearing=0.995)))
    assert "changes what was accepted" in text(room.teacher.get(url("queue")))
    shown = text(room.teacher.get(url("work", accepted)), "alterations")
    assert shown.startswith("Kinematics") and "0.99 → 0.995" in shown
    room.decide(accepted, "4")
    assert (states(accepted)[:2], fresh(accepted).altered) == (["accepted"] * 2, [])
    assert motor_page(anna, accepted).press("reset:eta_bearing").response.status_code == 409


def test_an_edit_made_while_it_waited_is_noticed_and_may_be_submitted(room, anna, project):
    work = edit(room.submit(anna, project), eta_bearing=0.995)
    anna.post(url("submit", work), {"part": "transmissions"})
    room.teacher.post(url("decide", work, 1), {"decision": "accept"})
    assert fresh(work).altered == work.submissions.last().altered == ["kinematics"]
    anna.post(url("submit", work), {"part": "kinematics"})
    assert "0.99 → 0.995" in text(room.teacher.get(url("work", work), {"part": "kinematics"}), "changes")


def test_the_sizes_of_accepted_drawings_are_guarded(room, anna):
    work = room.submit(anna)
    room.decide(work, "5")
    address = f"/projects/{work.project_id}/drawings/wheel/"
    assert anna.post(address, {"d_bore": "62"}).status_code == 409
    anna.post(address, {"d_bore": "62", "_confirmed": ""})
    assert fresh(work).altered == ["final"]


def test_the_gradebook_shows_who_is_behind_with_totals_and_variants(room, anna, boris, accepted):
    room.decide(room.submit(anna), "4")
    page = room.teacher.get(url("gradebook", room.course), {"behind": 1})
    assert "All students 2 Behind 1" in text(page) and "Boris M-21 · overdue: 1" in text(page)
    assert "Anna" not in text(page) and "1 / 2 overdue: 1" in text(page)
    book = load_workbook(io.BytesIO(room.teacher.get(url("export_gradebook", room.course, "xlsx")).content))
    head, *lines = book.active.values
    hers, his = (dict(zip(head, line, strict=True)) for line in lines)
    totals = ("Milestones accepted", "Milestones in all", "Milestones overdue", "Sum of the marks", "Mean mark")
    assert [[line[name] for name in totals] for line in (hers, his)] == [[2, 4, 0, 9, 4.5], [0, 4, 1, None, None]]
    assert (hers["Drive: variant"], hers["Drive. Kinematics"], hers["Drive"]) == (1, 5, None)
    assert hers["Drive. Kinematics: state"] == "Accepted, submitted late"


def test_a_size_below_its_recommendation_is_not_called_within_it_when_a_check_fails(room, anna):
    findings = text(room.teacher.get(url("work", room.submit(anna, a_w=160))), "findings")
    assert "Set by the student in a calculation that fails Centre distance" in findings
    assert "within the recommendations" not in findings


def test_ratios_that_an_earlier_release_put_in_are_not_the_students_own(room, anna):
    work = room.submit(anna, room.assign("drive", [CONVEYOR], fixed={"stages": STAGES}), u_2=4)
    assert "u_2" in [row["address"] for row in room.teacher.get(url("work", work)).context["page"].sound()]
    work.submissions.update(digests={})
    work.project.store(remembered={put_in.SCOPE: {"u_2": [4, None]}})
    assert room.teacher.get(url("work", work)).context["page"].sound() == []


def test_a_required_reducer_stays_and_its_faults_lead_the_review(room, anna):
    work = room.begin(anna, room.assign("drive", [CONVEYOR], fixed={"stages": STAGES, "reducer": {}}))
    Tab(anna, f"/projects/{work.project_id}/wizard/stages/").press("reset:reducer")
    assert stored_inputs(work)["reducer"] == {}
    anna.post(url("submit", edit(work, reducer={"output": {"key-wheel": {"l": 22}, "key-end": {"k": 4.4}}})))
    page, submission = room.teacher.get(url("work", work)).context["page"], work.submissions.get()
    assert (
        [row["address"].rpartition("/")[0] for row in page.failed()]
        == ["reducer/output/key-wheel"] * submission.failed_checks
        != []
    )
    assert [row["address"] for row in page.overrides()] == ["reducer/output/key-end/k"]
    assert fresh(work).project.status == submission.revision.status == "fail"
