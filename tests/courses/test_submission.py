import io
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection
from django.urls import reverse
from django.utils import timezone
from pypdf import PdfReader

from calculators.courses.models import State, Submission, Work
from calculators.projects.models import Project
from calculators.projects.sheets import sheet_for
from standards.models import Grid
from tests.courses.support import Classroom, edit, fresh, instructor, text, url

DRIVE = {"fixed": {"stages": [{"type": kind} for kind in ("v-belt", "helical", "coupling")]}}
CONVEYOR = [{"F": 4000, "v": 1.6, "D": 300}]


def test_a_revision_is_frozen_while_the_draft_goes_on(room, anna):
    work = room.submit(anna, a_w=250)
    edit(work, a_w=280)
    assert work.submissions.get().revision.sheet.values["a_w"] == 250
    anna.post(url("submit", work))
    assert [(each.number, each.revision.sheet.values["a_w"]) for each in work.submissions.all()] == [(1, 250), (2, 280)]


def test_a_submitted_sheet_is_unchanged_after_a_table_is_edited(room, anna):
    work = room.submit(anna)
    line = sheet_for(work.project).value_lines()["K_Hv"]

    def submitted_sheet():
        return room.teacher.get(url("work", work)).context["page"].sheet_html()

    before = submitted_sheet()
    table = Grid.objects.get(pk=line.source.table_id)
    table.cells = table.shipped.replace("1.0", "1.3")
    table.save()
    assert sheet_for(work.project).values["K_Hv"] == pytest.approx(line.value + 0.3)
    assert submitted_sheet() == before
    assert work.submissions.get().revision.sheet.values["K_Hv"] == line.value


@pytest.mark.django_db(transaction=True)
def test_clicks_at_the_same_moment_take_one_variant_and_submit_once():
    room = Classroom()
    student = room.enrol("student")

    def click(address):
        try:
            return student.post(address).status_code
        finally:
            connection.close()

    with ThreadPoolExecutor(3) as clicks:
        assert set(clicks.map(click, [url("begin", room.assignment)] * 3)) == {302}
        assert set(clicks.map(click, [url("submit", Work.objects.get())] * 3)) == {302}
    assert (Project.objects.count(), Submission.objects.count()) == (1, 1)


def test_late_work_is_marked_and_taken(room, anna, boris):
    in_time = room.submit(anna)
    room.decide(in_time)
    room.assignment.due_at = timezone.now()
    room.assignment.save()
    anna.post(url("submit", in_time))
    late = room.submit(boris)
    assert (fresh(in_time).is_late, fresh(late).is_late, fresh(late).state) == (False, True, State.SUBMITTED)
    assert text(room.teacher.get(url("queue"))).count("submitted late") == 1
    room.assignment.due_at += timedelta(days=1)
    room.assignment.save()
    assert not fresh(late).is_late


def test_an_error_stops_a_submission_but_a_failed_check_does_not(room, anna):
    work = room.begin(anna, a_w="wide")
    assert "“wide” is not a number" in text(anna.post(url("submit", work), follow=True))
    assert not work.submissions.exists()
    anna.post(url("submit", edit(work, a_w=160)))
    assert work.submissions.get().failed_checks > 0


def test_accepted_work_is_not_submitted_again(room, anna):
    work = room.submit(anna)
    room.decide(work, "5")
    anna.post(url("submit", edit(work, a_w=280)))
    assert (work.submissions.count(), fresh(work).mark) == (1, "5")


def test_deleting_the_project_keeps_the_revision_and_the_mark(room, anna):
    work = room.submit(anna, a_w=250)
    room.decide(work, "5")
    anna.post(f"/projects/{work.project_id}/delete/")
    assert anna.post(url("resume", work), follow=True).status_code == 200
    Project.objects.all().delete()
    assert "Accepted: 5" in text(room.teacher.get(url("work", work)))
    anna.post(url("resume", work))
    assert (fresh(work).project.inputs["a_w"], fresh(work).state) == (250, State.ACCEPTED)


def test_the_pdf_bears_a_code_that_leads_the_instructor_to_its_revision(room, anna, boris):
    work = room.begin(anna)
    work.project.store(cover={"author": "Somebody Else", "revision_code": "FORGED"})
    anna.post(url("submit", work))
    anna.post(url("submit", edit(work, a_w=280)))
    code = work.submissions.first().revision.code
    pages = PdfReader(io.BytesIO(anna.get(url("document", work, 1, "pdf")).content)).pages
    printed = "".join(pages[0].extract_text().split()) + "".join(pages[-1].extract_text().split())
    assert f"http://testserver/courses/r/{code}/" in printed
    assert "Anna" in printed and "Somebody" not in printed and "FORGED" not in printed
    assert room.teacher.get(url("enter_printout"), {"code": f" {code.lower()} "}).url == url("submission", work, 1)
    assert {each.get(url("printout", code)).status_code for each in (boris, instructor("other"))} == {404}


def test_a_whole_drive_is_reviewed_in_its_stages(room, anna):
    work = room.begin(anna, room.assign("drive", CONVEYOR, **DRIVE))
    stages = work.project.inputs["stages"]
    stages[1]["inputs"] |= {"a_w": 100, "K_Hbeta": 1.5}
    anna.post(url("submit", edit(work, stages=stages)))
    findings = text(room.teacher.get(url("work", work)), "findings")
    assert "Checks that fail Stage no. 2." in findings
    assert "overrode Stage no. 2." in findings
    assert work.submissions.get().departures == 1
    room.teacher.post(url("comment", work, 1), {"text": "Too small"}, query_params={"line": "2/a_w"})
    assert "Too small" in text(anna.get(f"/projects/{work.project_id}/sheet/"), "line-2-a_w")
    assert "Too small" in text(anna.post(url("resume", work), {"line": "2/a_w"}, follow=True), "notes-a_w")


def test_a_drive_with_other_stages_is_not_taken(room, anna):
    work = room.begin(anna, room.assign("drive", CONVEYOR, **DRIVE))
    work.project.store(inputs=work.project.inputs | {"stages": work.project.inputs["stages"][1:]})
    assert "stages of the drive differ" in text(anna.post(url("submit", work), follow=True))
    assert not work.submissions.exists()


def test_a_drive_is_submitted_from_the_page_of_its_stages(room, anna):
    stages = [{"type": "v-belt"}, {"type": "helical"}]
    work = room.begin(anna, room.assign("drive", [{"F": 4000, "v": 1.6, "D": 300}], fixed={"stages": stages}))
    assert url("submit", work) in anna.get(reverse("projects:stages", args=[work.project.pk])).text


def test_a_returned_work_is_not_called_ready_until_it_is_changed(room, anna):
    work = room.submit(anna)
    room.decide(work)
    assert "Nothing has changed since" in text(anna.get(url("work", work)))
    edit(work, psi_ba=0.315)
    assert "Every check is met" in text(anna.get(url("work", work)))
