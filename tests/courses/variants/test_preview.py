"""Answering in the preview, class lists, schemes, and the same reading as a command."""

import json
from pathlib import Path

import lxml.html
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command

from calculators.courses import workflow
from calculators.courses.variants.students import Student, named
from tests.courses.support import person, text, url

FILES = Path(__file__).parent / "files"


def stages(*kinds):
    return {"stages": [{"type": kind} for kind in kinds]}


@pytest.fixture
def drive(room):
    return room.assign("drive", variants=[], fixed=stages("v-belt", "helical", "coupling"))


def paste(room, assignment, table):
    return room.teacher.post(url("add_variants", assignment), {"pasted": table.replace(";", "\t")})


def press(room, assignment, page, route, changes=()):
    form = lxml.html.fromstring(page.text).get_element_by_id("preview")
    posted = dict(form.form_values()) | dict(changes)
    return room.teacher.post(url(route, assignment), posted, follow=True)


def stored(assignment):
    return list(assignment.variants.values_list("inputs", flat=True))


def test_the_lecturer_answers_for_a_unit_a_heading_a_cell_and_a_line(room, drive):
    page = paste(room, drive, "Вариант;F;v, м/с;X\n1;2,5;02.май;300\n2;3;1;350\n3;4;1;0")
    assert len(page.context["questions"]) == 3 and "packed" not in page.context
    page = press(
        room, drive, page, "add_variants", {"unit-0-2": "kN", "meaning-0-4": "D", "cell-0-2-3": "1,2", "skip-0-4": "on"}
    )
    press(room, drive, page, "save_variants")
    assert stored(drive) == [{"F": 2500, "v": 1.2, "D": 300}, {"F": 3000, "v": 1, "D": 350}]


def test_a_change_that_was_not_previewed_is_not_saved(room):
    assignment = room.assign(variants=[])
    page = press(
        room, assignment, paste(room, assignment, "T2;n1;u\n100;240;2"), "save_variants", {"meaning-0-2": "n2"}
    )
    assert not stored(assignment)
    press(room, assignment, page, "save_variants")
    assert stored(assignment) == [{"T2": 100, "n2": 240, "u": 2, "n1": 480}]


def test_an_unusual_value_is_taken_once_it_is_confirmed(read):
    assert read("T2, Н·м;n1;u\n3;960;2", answers={"confirm-0-1": "on"}) == [(None, {"T2": 3, "n1": 960, "u": 2})]


def test_what_no_column_gives_is_set_for_all(room):
    assignment = room.assign("worm-shifted", variants=[])
    page = paste(room, assignment, "P1;n1;u;Срок службы\n3;1440;20;5")
    page = press(room, assignment, page, "add_variants", {"unit-0-4": "years"})
    page = press(room, assignment, page, "add_variants", {"all-yearly_hours": "2000"})
    assert "all-reversing" in page.text
    press(room, assignment, press(room, assignment, page, "add_variants", {"all-reversing": "no"}), "save_variants")
    assert stored(assignment)[0].items() >= {"L_h": 10_000, "reversing": False}.items()


def test_a_life_in_years_is_locked_and_the_shifts_are_left_to_the_student(room, anna, drive):
    page = paste(room, drive, "F, кН;v;D;L, лет;Ширина <b>ленты</b>, мм\n3;1;300;5;400")
    press(room, drive, page, "save_variants")
    work = room.begin(anna, drive)
    assert "L_years" in work.project.locked and not {"shifts", "K_year", "K_day"} & set(work.project.locked)
    assert "Ширина <b>ленты</b>, мм" in text(anna.get(url("work", work)))


def test_a_variant_waits_for_its_student_and_for_nobody_else(room, anna):
    assignment = room.assign(variants=[])
    page = paste(room, assignment, "Вариант;ФИО;T2;n1;u\n1;Дёмин Пётр Ильич;100;960;2\n2;;110;960;2")
    assert "will wait for them: Дёмин Пётр Ильич" in text(page)
    press(room, assignment, page, "save_variants")
    assert workflow.hand_out(assignment, anna.enrolment, anna.user).variant.number == 2
    person("petro", last_name="Демин", first_name="Петр").post(url("join", room.group.code))
    assert assignment.works.get(enrolment__student__username="petro").variant.number == 1


@pytest.mark.parametrize(
    ("name", "found"),
    [
        ("Демин", [1, 2]),
        ("Дёмин П.И.", [1]),
        ("Павел Демин", [2]),
        ("PAVLO", [2]),
        ("Студент 19", []),
        ("Демина П.", []),
    ],
)
def test_whom_a_name_means(name, found):
    people = [("petro", "Демин", "Пётр Ильич"), ("pavlo", "Демин", "Павел Львович"), ("s1", "Студент", "1")]
    students = [Student(number, *each) for number, each in enumerate(people, 1)]
    assert [each.enrolment for each in named(name, students)] == found


def test_schemes_are_read_from_titles_asked_about_and_exported(room):
    layouts = [stages("v-belt", "helical", "coupling"), stages("coupling", "helical", "roller-chain")]
    schemes = [{"title": "", "fixed": fixed} for fixed in layouts]
    assignment, copy = (room.assign("drive", variants=[], fixed=layouts[0], schemes=schemes) for _each in range(2))
    block = "Вариант;P, кВт;n, об/мин;График нагрузки\n1;{};90;1/0,3 0,6/0,7\n"
    page = paste(room, assignment, f"Задание 2\n{block.format(3)}Другой привод\n{block.format(4)}")
    assert "which of the assignment’s schemes" in page.context["questions"][0]
    press(room, assignment, press(room, assignment, page, "add_variants", {"scheme-1": "1"}), "save_variants")
    assert list(assignment.variants.values_list("number", "scheme", "inputs__P_out")) == [(1, 2, 3), (2, 1, 4)]
    file = SimpleUploadedFile("variants.xlsx", room.teacher.get(url("export_variants", assignment)).content)
    press(room, copy, room.teacher.post(url("add_variants", copy), {"file": file}), "save_variants")
    assert list(copy.variants.values_list("scheme", "inputs")) == list(
        assignment.variants.values_list("scheme", "inputs")
    )
    ranges = {
        "source": "ranges",
        "count": 2,
        "range_P_out": "2…4",
        "range_n_out": "90",
        "range_load_steps": "1/0.4; 0.5/0.6",
    }
    rows = room.teacher.post(url("add_variants", copy), ranges).context["rows"]
    assert [(row["draft"].scheme, len(row["draft"].inputs["load_steps"])) for row in rows] == [(1, 2), (2, 2)]


def test_the_command_prints_the_reading(db, capsys):
    call_command("variants", FILES / "drive.list-number-and-variant.csv", "--method=drive", "--format=json")
    printed = json.loads(capsys.readouterr().out)
    assert printed["variants"][0] == {"number": 7, "student": "Студент 1", "inputs": {"F": 2500, "v": 1.2, "D": 300}}
    assert (printed["questions"], len(printed["remarks"])) == ([], 1)
    call_command(
        "variants", FILES / "worm-shifted.life-in-years.csv", "--method=worm-shifted", "--set=yearly_hours=2000"
    )
    assert "L_h = 10000" in capsys.readouterr().out
    with pytest.raises(SystemExit, match="2"):
        call_command("variants", FILES / "missing.csv", "--method=spur")
