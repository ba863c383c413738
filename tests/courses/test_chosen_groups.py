"""An assignment that is set to some of a course's groups."""

import pytest

from calculators.courses import gradebook, roster
from tests.courses.support import Classroom, text, url

FORM = {"title": "Reducer", "due_at": "2030-01-01T12:00", "as_printed": "False"}


@pytest.fixture
def other(room, boris):
    """Boris's group, which the assignment leaves out."""
    group = roster.add_group(room.course, "M-22")
    roster.place(boris.enrolment, group)
    room.teacher.post(url("edit_assignment", room.assignment), FORM | {"groups": room.group.pk})
    return group


def test_only_the_chosen_groups_see_it_and_get_variants(room, anna, boris, other):
    assert "Reducer" in text(anna.get(url("home")))
    assert "Reducer" not in text(boris.get(url("home")))
    assert "set to other groups" in boris.post(url("begin", room.assignment), follow=True).text
    room.teacher.post(url("hand_out", room.assignment))
    assert [work.enrolment for work in room.assignment.works.all()] == [anna.enrolment]
    assert "accepted 0 of 1" in text(room.teacher.get(url("course", room.course)))


def test_the_gradebook_expects_nothing_of_the_others(room, anna, other):
    _head, hers, his = gradebook.table(room.course, None)
    assert hers[4] and not his[4]
    assert "Reducer" not in gradebook.table(room.course, other)[0]


def test_a_student_who_changes_groups_keeps_the_work_and_the_mark(room, anna, other):
    room.decide(room.submit(anna), "5")
    roster.place(anna.enrolment, other)
    assert "Reducer" in text(anna.get(url("home")))
    assert gradebook.table(room.course, other)[1][3] == 5


def test_deleting_its_group_does_not_pass_it_to_everyone(room, other):
    response = room.teacher.post(url("change_group", room.group), {"change": "delete"}, follow=True)
    assert "is set to this group" in response.text
    assert not room.assignment.is_for(other.pk)


def test_a_group_of_another_course_cannot_be_chosen(room, other):
    room.teacher.post(url("edit_assignment", room.assignment), FORM | {"groups": Classroom("stranger").group.pk})
    assert list(room.assignment.groups.all()) == [room.group]
