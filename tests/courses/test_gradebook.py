import csv
import io
import zipfile

import pytest
from django.contrib.auth.models import User
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from openpyxl import load_workbook
from pypdf import PdfReader

from calculators.courses import printouts
from calculators.courses.models import Enrolment, State, Variant, Work
from calculators.projects import heavy
from tests.courses.support import SPUR_VARIANTS, edit, url

FORMULAS = ["=1+1", "+7", "-7", "@SUM(A1)", "\t=1+1", ' "=1+1', "x,=1+1", "x;=1+1", "x\r\n=1+1", "\x01=1"]


def export(room, format, **query):
    return room.teacher.get(url("export_gradebook", room.course, format), query, headers={"Accept-Language": "ru"})


def csv_rows(response, delimiter=";"):
    return list(csv.reader(io.StringIO(response.content.decode("utf-8-sig")), delimiter=delimiter))


def test_the_csv_opens_rightly_in_a_russian_excel(room, anna, boris):
    room.decide(room.submit(anna), "4.5")
    room.decide(room.submit(boris, room.assign(title="Ремень", due_at=timezone.now())), "4/5")
    response = export(room, "csv")
    assert response.content.startswith(b"\xef\xbb\xbf") and response.content.endswith(b"\r\n")
    assert [row[:7] for row in csv_rows(response)] == [
        ["Студент", "Логин", "Группа", "Ремень", "Ремень: состояние", "Reducer", "Reducer: состояние"],
        ["Anna", "anna", "M-21", "", "Не начата", "4,5", "Принято"],
        ["Boris", "boris", "M-21", "'4/5", "Принято, с опозданием", "", "Не начата"],
    ]


def test_the_xlsx_has_marks_as_numbers_and_can_hold_one_group(room, anna, boris):
    room.decide(room.submit(anna), "4,5")
    room.decide(room.submit(boris), "зачтено")
    other = room.course.groups.create(name="M-22")
    room.teacher.post(url("change_enrolment", boris.enrolment), {"group": other.pk})

    def marks(**query):
        return [cell.value for cell in load_workbook(io.BytesIO(export(room, "xlsx", **query).content)).active["D"]]

    assert marks() == ["Reducer", 4.5, "зачтено"]
    assert marks(group=other.pk) == ["Reducer", "зачтено"]


def test_no_cell_runs_as_a_formula(room):
    for number, formula in enumerate(FORMULAS):
        student = room.enrol(f"@{number}", last_name=formula)
    room.decide(room.submit(student, room.assign(title="=cmd|calc!A1")), "=5")
    for delimiter in ";,":
        cells = [cell for row in csv_rows(export(room, "csv"), delimiter) for cell in row]
        assert not [cell for cell in cells if cell.lstrip(' "').startswith(("=", "+", "-", "@"))]
    cells = [
        cell for row in load_workbook(io.BytesIO(export(room, "xlsx").content)).active for cell in row if cell.value
    ]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert {"=1+1", "=5", "=cmd|calc!A1"} <= {cell.value for cell in cells}


def test_a_groups_last_revisions_stream_as_one_zip(room, anna, monkeypatch):
    work = room.submit(anna)
    anna.post(url("submit", edit(work, a_w=280)))
    room.submit(room.enrol("boris", last_name="../../Борис"))
    room.begin(room.enrol("vera"))
    made, export_sheet = [], printouts.export_sheet

    def busy_at_first(*arguments):
        made.append(arguments)
        if len(made) == 1:
            raise heavy.Busy
        if len(made) == 3:
            raise heavy.Overrun
        return export_sheet(*arguments)

    monkeypatch.setattr(printouts, "export_sheet", busy_at_first)
    monkeypatch.setattr(printouts, "RETRY_SECONDS", 0)
    chunks = room.teacher.get(url("archive", room.group)).streaming_content
    first = next(chunks)
    assert len(made) == 2
    archive = zipfile.ZipFile(io.BytesIO(first + b"".join(chunks)))
    assert archive.namelist() == ["Reducer/Anna (1).pdf", "Reducer/Борис (2).txt"]
    pages = PdfReader(archive.open("Reducer/Anna (1).pdf")).pages
    assert work.submissions.last().revision.code in "".join(page.extract_text() for page in pages)
    assert b"too busy" in archive.read("Reducer/Борис (2).txt")


def fill(room, first, last):
    numbers = range(first, last)
    users = User.objects.bulk_create(User(username=f"student{number}") for number in numbers)
    places = Enrolment.objects.bulk_create(Enrolment(course=room.course, group=room.group, student=u) for u in users)
    common = {"assignment": room.assignment}
    variants = Variant.objects.bulk_create(
        Variant(number=10 + n, inputs=SPUR_VARIANTS[0], passes=True, **common) for n in numbers
    )
    common |= {"state": State.SUBMITTED, "submitted_at": timezone.now(), "first_submitted_at": timezone.now()}
    Work.objects.bulk_create(Work(enrolment=e, variant=v, **common) for e, v in zip(places, variants, strict=True))


@pytest.mark.django_db
def test_lists_are_paged_and_make_the_same_queries_for_3_students_as_for_300(room, anna):
    work = room.submit(anna)
    paged = [url("queue"), url("gradebook", room.course), url("group", room.group), url("assignment", room.assignment)]
    others = [url("home"), url("course", room.course), url("work", work), url("export_gradebook", room.course, "csv")]

    def queries():
        counts = {}
        for address in (*paged, *others):
            room.teacher.get(address)
            with CaptureQueriesContext(connection) as captured:
                room.teacher.get(address)
            counts[address] = len(captured)
        return counts

    fill(room, 0, 2)
    few = queries()
    fill(room, 2, 299)
    assert queries() == few
    for address in paged:
        assert len(room.teacher.get(address, {"page": 2}).context["page_obj"]) == 50
