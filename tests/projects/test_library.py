"""Saved projects: the list, copies, deletion, files, guests and revisions."""

import io
import json
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from calculators.projects import limits
from calculators.projects.editing import change_inputs, create_project
from calculators.projects.models import Project, Revision
from calculators.projects.sheets import freeze, sheet_for
from tests.projects.conftest import SPUR
from tests.projects.tab import Tab


def listed(client, query=""):
    return Tab(client, f"/projects/{query}").page.xpath("//*[@class='project-entry']/*[1]/text()")


def upload(client, content):
    return client.post("/projects/import/", {"file": SimpleUploadedFile("drive.json", content)}, follow=True)


def test_search_ignores_case_in_cyrillic_and_knows_the_kind_of_drive(student, project):
    create_project("v-belt", owner=student.user, title="Привод ЛЕБЁДКИ 100%")
    assert listed(student) == ["Привод ЛЕБЁДКИ 100%", "Reducer"]
    for words in ("лебедки привод", "belt", "%25"):
        assert listed(student, f"?q={words}") == ["Привод ЛЕБЁДКИ 100%"]


def test_the_list_is_paged_and_its_queries_do_not_grow(student, project, django_assert_num_queries):
    with CaptureQueriesContext(connection) as one:
        student.get("/projects/")
    count = len(one)
    Project.objects.bulk_create(Project(owner=student.user, method="spur", title=str(n)) for n in range(45))
    with django_assert_num_queries(count):
        student.get("/projects/")
    assert [len(listed(student, f"?page={page}")) for page in (1, 3, "x")] == [20, 6, 20]


def test_renaming_changes_what_search_finds(student, project):
    student.post(f"/projects/{project.pk}/details/", {"name": "<b>Тихоходная</b>  ступень", "frame": "on"})
    assert listed(student, "?q=ТИХОХОДНАЯ") == ["<b>Тихоходная</b> ступень"]


def test_a_copy_keeps_the_work_but_no_locks_and_no_link(student, project):
    project.store(locked=["T2"], share_token="abc", parts={"wheel": {"d_bore": 60}}, cover={"group": "M-21"})
    student.post(f"/projects/{project.pk}/duplicate/")
    copy = Project.objects.get(title="Reducer (copy)")
    assert (copy.inputs, copy.parts, copy.cover) == (SPUR, project.parts, project.cover)
    assert (copy.locked, copy.share_token) == ([], None)


def test_deletion_can_be_undone(student, project):
    assert "“Reducer” is deleted" in student.post(f"/projects/{project.pk}/delete/", follow=True).text
    assert (listed(student), listed(student, "?deleted")) == ([], ["Reducer"])
    assert student.get(project.get_absolute_url()).status_code == 404
    student.post(f"/projects/{project.pk}/restore/")
    assert listed(student) == ["Reducer"]


def test_a_file_carries_a_project_to_another_account(student, classmate, project):
    project.store(inputs={**SPUR, "m": "four"}, parts={"wheel": {"d_bore": 60}}, cover={"group": "M-21"})
    project.store(answers={"": {"d1": 90}})
    upload(classmate, student.get(f"/projects/{project.pk}/calculation.json").content)
    copy = classmate.user.projects.get()
    for name in ("method", "title", "inputs", "parts", "cover", "answers"):
        assert getattr(copy, name) == getattr(project, name)


@pytest.mark.parametrize(
    "content", [b"", b"[1]", b'{"method": "spur", "inputs": {"u": NaN}}', b" " * 2_000_000], ids=len
)
def test_a_bad_file_is_refused_with_its_cause(student, content):
    assert "The file was not opened: " in upload(student, content).text
    assert not Project.objects.exists()


@pytest.mark.parametrize("value", [None, True, [], [1, {}], {"a": 1}, 10**19, ""], ids=repr)
def test_odd_values_in_a_file_open_in_the_wizard_and_can_be_typed_over(student, value):
    inputs = {**SPUR, "T1": value, "mesh": value, "m": value, "as_printed": value}
    assert upload(student, json.dumps({"method": "spur", "inputs": inputs}).encode()).status_code == 200
    project = Project.objects.get()
    Tab(student, f"/projects/{project.pk}/wizard/data/").press("go:sizing", T1="130")
    assert Project.objects.get().inputs["T1"] == 130


def test_a_file_with_too_much_to_store_is_refused(student):
    assert (
        "more than 64 KB"
        in upload(student, json.dumps({"method": "spur", "inputs": {"u": "4" * 70_000}}).encode()).text
    )
    assert not Project.objects.exists()


def test_a_file_cannot_pass_for_a_submitted_revision(student):
    cover = {"revision_code": "ABCDEFGH23", "revision_url": "https://example.org/"}
    upload(student, json.dumps({"method": "spur", "inputs": SPUR, "cover": cover}).encode())
    assert Project.objects.get().cover == {}


def test_a_guests_drafts_pass_to_the_account_at_sign_in(guest, student):
    Tab(guest, "/new/spur/").press("example")
    guest.post("/accounts/login/", {"username": "student", "password": "a long password"})
    assert student.user.projects.get().guest_token == ""
    guest.post("/accounts/logout/")
    assert listed(guest) == []


@pytest.mark.parametrize(
    ("visitor", "limit"),
    [
        ("student", "PROJECTS_PER_ACCOUNT"),
        ("student", "NEW_PROJECTS_PER_HOUR"),
        ("guest", "PROJECTS_PER_GUEST"),
        ("guest", "GUEST_PROJECTS_PER_ADDRESS"),
    ],
)
def test_the_number_of_projects_is_limited(request, db, monkeypatch, visitor, limit):
    client = request.getfixturevalue(visitor)
    monkeypatch.setattr(limits, limit, 1)
    assert [Tab(client, "/new/spur/").press("example").response.status_code for _try in range(2)] == [200, 429]
    assert Project.objects.count() == 1


def test_only_abandoned_drafts_and_long_deleted_projects_expire(student):
    long_ago = timezone.now() - timedelta(days=31)
    create_project("spur", title="abandoned", guest_token="a", updated_at=long_ago)
    create_project("spur", title="fresh draft", guest_token="a")
    create_project("spur", title="old", owner=student.user, updated_at=long_ago)
    create_project("spur", title="just deleted", owner=student.user, deleted_at=timezone.now())
    create_project("spur", title="long deleted", owner=student.user, deleted_at=long_ago)
    output = io.StringIO()
    call_command("expire_drafts", stdout=output)
    assert set(Project.objects.values_list("title", flat=True)) == {"fresh draft", "old", "just deleted"}
    assert output.getvalue() == "Projects removed: 2\n"


def test_a_revision_outlives_changes_to_its_project_and_the_project_itself(project):
    frozen = sheet_for(project)
    freeze(project, number=1)
    change_inputs(project, {**SPUR, "T2": 100}, version=1)
    project.delete()
    revision = Revision.objects.get()
    assert (revision.project, revision.inputs, revision.cover["author"]) == (None, SPUR, "Student")
    assert revision.sheet == frozen
