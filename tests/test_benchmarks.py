"""The benchmark's own judgements. Nothing here is timed."""

from types import SimpleNamespace

import pytest

from benchmarks.assignments import IN_A_REDUCER, STUDENTS_IN_A_COURSE, TASKS, nth_reducer
from benchmarks.formula_set import FORMULAS, givens_of
from benchmarks.sites import Refused, Student
from benchmarks.tab import Tab
from benchmarks.timing import percentile
from calculators.engine import calculate
from calculators.methods import all_methods
from calculators.projects.editing import create_project
from calculators.projects.models import Project
from standards.fixtures import read_tables
from tests.courses.support import person
from tests.projects.tab import Tab as ParsingTab


def test_there_are_a_hundred_formulas_and_their_givens_vary():
    assert len(FORMULAS) == 100
    assert all(value != givens_of(2)[key] for key, value in givens_of(1).items())


def test_a_percentile_is_the_least_value_that_so_many_do_not_exceed():
    assert [percentile(range(100, 0, -1), share) for share in (50, 95, 100)] == [50, 95, 100]


@pytest.mark.parametrize("method", TASKS)
def test_the_students_work_on_whole_sheets(method):
    task, tables = TASKS[method], read_tables()
    for number, value in ((0, task.low), (STUDENTS_IN_A_COURSE - 1, task.high)):
        sheet = calculate(all_methods()[method], task.variant(number) | {task.choice: value}, tables)
        assert (sheet.is_complete, sheet.values[task.choice]) == (True, value)


@pytest.fixture
def evening(db):
    client = person("student")
    project = create_project("v-belt", owner=client.user, inputs=TASKS["v-belt"].givens)
    student = Student(client, "student", "v-belt", {"id": project.pk, "version": project.version})
    return SimpleNamespace(student=student, row=Project.objects.filter(pk=project.pk))


@pytest.mark.parametrize("method", TASKS)
def test_the_students_post_what_a_whole_parse_of_the_page_would(db, method):
    client, givens = person("student"), TASKS[method].givens
    project = create_project(method, owner=client.user, inputs=givens, locked=list(givens)[:1])
    for page in all_methods()[method].pages:
        url = f"/projects/{project.pk}/wizard/{page.key}/"
        parsed = ParsingTab(client, url).fields
        del parsed["csrfmiddlewaretoken"]  # a visitor adds it
        assert Tab(client, url).fields == parsed


@pytest.mark.parametrize("task", IN_A_REDUCER)
def test_a_student_saves_a_choice_at_any_depth_of_a_reducer(db, task):
    client = person("student")
    project = create_project("drive", owner=client.user, inputs=nth_reducer(0))
    student = Student(client, "student", task, {"id": project.pk, "version": project.version})
    student.go_on()
    stored = Project.objects.values("version", "inputs").get()
    assert (student.lost_saves(stored), student.lost_saves(stored | {"inputs": project.inputs})) == (0, 1)


def test_a_lost_save_is_noticed(evening):
    student, stored = evening.student, []
    for act in (student.type, student.go_on, student.type):
        act()
        stored.append(evening.row.values("version", "inputs").get())
    assert [student.lost_saves(each) for each in stored] == [2, 1, 0]
    assert student.lost_saves({**stored[-1], "inputs": stored[0]["inputs"]}) == 1


def test_a_save_that_the_site_ignores_is_an_error(evening):
    evening.row.update(locked=["epsilon"])
    with pytest.raises(Refused):
        evening.student.type()
