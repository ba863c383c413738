from datetime import timedelta

import pytest
from django.utils import timezone

from calculators.courses.models import Course, Instructor, Invitation, State, Submission, Work
from calculators.courses.views.groups import GUESSES_PER_HOUR
from tests.courses.support import fresh, instructor, person, text, url

pytestmark = pytest.mark.django_db


@pytest.fixture
def administrator():
    return person("root", is_superuser=True)


def test_an_appointed_instructor_creates_a_course_with_groups(administrator):
    newcomer, course = person("newcomer"), {"title": "Gears", "group_names": "M-21, M-22; M-21", "language": "ru"}
    assert newcomer.post(url("new"), course).status_code == 403
    assert "No account has" in text(administrator.post(url("appoint"), {"login": "nobody"}, follow=True))
    administrator.post(url("appoint"), {"login": "Newcomer"})
    newcomer.post(url("new"), course)
    groups = Course.objects.get(instructors=newcomer.user).groups.all()
    assert [group.name for group in groups] == ["M-21", "M-22"]
    assert len({group.code for group in groups}) == 2


def test_an_invitation_makes_one_instructor(administrator):
    administrator.post(url("invite"), {"note": "For the new lecturer"})
    link, first, second = url("invitation", Invitation.objects.get().token), person("first"), person("second")
    assert link in text(administrator.get(url("instructors")))
    first.get(link)
    administrator.post(link)
    assert not Instructor.objects.exists()
    first.post(link)
    assert second.post(link).status_code == 404
    assert [each.user for each in Instructor.objects.all()] == [first.user]


def test_a_revoked_or_old_invitation_makes_none(administrator):
    revoked = Invitation.objects.create(created_by=administrator.user)
    old = Invitation.objects.create(created_by=administrator.user, created_at=timezone.now() - timedelta(days=15))
    administrator.post(url("revoke_invitation", revoked))
    visitor = person("visitor")
    assert {visitor.post(url("invitation", each.token)).status_code for each in (revoked, old)} == {404}


def test_a_dismissed_instructor_loses_the_course_but_the_marks_stay(administrator, room, anna):
    work = room.submit(anna)
    room.decide(work, "5")
    administrator.post(url("dismiss", room.teacher.user.instructor))
    assert room.teacher.get(url("work", work)).status_code == 404
    assert fresh(work).mark == "5"


def test_a_colleague_must_be_an_instructor_and_a_course_keeps_one(room, anna):
    colleague, work = instructor("colleague"), room.submit(anna)
    assert "is not an instructor" in text(
        room.teacher.post(url("add_colleague", room.course), {"login": "anna"}, follow=True)
    )
    room.teacher.post(url("add_colleague", room.course), {"login": "colleague"})
    assert colleague.get(url("work", work)).status_code == 200
    colleague.post(url("remove_colleague", room.course, room.teacher.user))
    colleague.post(url("remove_colleague", room.course, colleague.user))
    assert list(room.course.instructors.all()) == [colleague.user]


def test_a_code_is_read_in_any_case_and_either_alphabet(room):
    room.group.code = "ACEHK2456X"
    room.group.save()
    for number, typed in enumerate(("acehk-2456x", "АСЕНК 2456Х", "https://example.org/courses/join/ACEHK2456X/")):
        student = person(f"student{number}")
        assert "M-21" in text(student.get(url("enter_code"), {"code": typed}))
        assert room.group.enrolments.count() == number
        student.post(url("enter_code"), query_params={"code": typed})
        assert room.group.enrolments.count() == number + 1


@pytest.mark.parametrize("change", ["revoke", "renew"])
def test_a_revoked_code_admits_nobody(room, anna, change):
    room.teacher.post(url("change_group", room.group), {"change": change})
    late = person("late")
    assert late.post(url("join", room.group.code)).status_code == 404
    late.post(url("enter_code"))
    assert [each.student for each in room.group.enrolments.all()] == [anna.user]


def test_codes_cannot_be_tried_without_end(room):
    guesser = person("guesser")
    statuses = [guesser.get(url("join", "AAAAAAAAAA")).status_code for _ in range(GUESSES_PER_HOUR + 1)]
    assert statuses == [404] * GUESSES_PER_HOUR + [429]


def test_leaving_keeps_the_submission_and_the_mark(room, anna):
    work = room.submit(anna)
    room.decide(work, "4")
    anna.post(url("leave", room.course))
    assert "Anna M-21 · left the course 1 / 1" in text(room.teacher.get(url("gradebook", room.course)))
    assert "Accepted: 4" in text(anna.get(url("work", work)))
    assert anna.post(url("begin", room.assign())).status_code == 404
    anna.post(url("join", room.group.code))
    assert "left the course" not in text(room.teacher.get(url("gradebook", room.course)))


def test_a_removed_student_comes_back_only_through_the_instructor(room, anna):
    work = room.submit(anna)
    room.decide(work)
    room.teacher.post(url("change_enrolment", anna.enrolment), {"remove": ""})
    assert "has removed you" in text(anna.post(url("join", room.group.code), follow=True))
    anna.post(url("submit", work))
    anna.post(url("comment", work, 1), {"text": "Let me in"})
    assert (fresh(work).state, work.comments.count()) == (State.RETURNED, 0)
    room.teacher.post(url("change_enrolment", anna.enrolment), {"group": room.group.pk})
    anna.post(url("submit", work))
    assert fresh(work).state == State.SUBMITTED


def test_nothing_with_submitted_work_can_be_deleted(room, anna):
    untouched = room.assign(due_at=timezone.now())
    room.submit(anna)
    for route, target in (("delete", room.course), ("delete_assignment", room.assignment)):
        assert "cannot be deleted" in text(room.teacher.post(url(route, target), follow=True))
    room.teacher.post(url("change_group", room.group), {"change": "delete"})
    assert Submission.objects.get().work.enrolment.group == room.group
    assert untouched in room.course.assignments.all()


def test_deleting_a_course_leaves_the_drafts_to_their_students(room, anna):
    project = room.begin(anna).project
    room.teacher.post(url("delete", room.course))
    project.refresh_from_db()
    assert (Course.objects.count(), Work.objects.count(), project.locked) == (0, 0, [])
