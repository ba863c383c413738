"""Setting a semester's work: milestones, schemes, dates, forms, and next year's copy."""

import io
from datetime import UTC, datetime, timedelta

import lxml.html
import pytest
from pypdf import PdfReader

from calculators.courses import roster, schedule, schemes
from calculators.courses.models import Assignment, Course
from tests.courses.support import CONVEYOR, STAGES, Classroom, fresh, text, url

NEW_DRIVE = "?method=drive&stage=v-belt&stage=helical&stage=coupling"
FORM = {"title": "Drive", "due_at": "2030-05-31T23:59", "as_printed": "False"}
CHAIN = ["coupling", "spur", "roller-chain"]


@pytest.fixture
def drive(room):
    """In Moscow's time, with two schemes and a variant of each."""
    room.course.time_zone = "Europe/Moscow"
    room.course.save()
    dates = {"due_at": datetime(2030, 5, 31, 20, 59, tzinfo=UTC), "milestones": {"kinematics": "2030-03-01T20:59:00Z"}}
    drive = room.assign("drive", [CONVEYOR], title="Drive", fixed={"stages": STAGES, "u_2": 4}, **dates)
    schemes.add(drive, CHAIN, "With a chain")
    load = [{"k": 1, "t": 0.4}, {"k": 0.6, "t": 0.6}]
    drive.variants.create(
        number=2, scheme=2, inputs=CONVEYOR | {"load_steps": load}, passes=True, notes=[["Batch", "7"]]
    )
    return drive


def reread(assignment):
    return Assignment.objects.get(pk=assignment.pk)


def shown_fields(response):
    return dict(lxml.html.fromstring(response.text).xpath("//main//form")[0].form_values())


def test_a_new_drive_is_offered_its_reducer_and_four_milestones(room):
    address = url("new_assignment", room.course) + NEW_DRIVE
    room.teacher.post(address, shown_fields(room.teacher.get(address)))
    made = room.course.assignments.get(method_key="drive")
    listed = schedule.milestones(made)
    assert [each.title for each in listed] == [
        "Kinematics",
        "Transmissions",
        "Shafts and bearings",
        "Drawings and the note",
    ]
    assert [(made.due_at - each.due_at).days for each in listed] == [84, 56, 35, 0]
    assert made.fixed["reducer"] == {}

    spread = shown_fields(room.teacher.post(address, FORM | {"spread": ""}))
    assert spread["milestone_kinematics"] < spread["milestone_transmissions"] < FORM["due_at"]
    assert not spread.get("milestone_shafts") and room.course.assignments.count() == 2


@pytest.mark.parametrize(
    ("typed", "problem"),
    [
        ({"milestone_kinematics": "2030-06-01T10:00"}, "cannot be due after"),
        ({"milestone_shafts": "2030-04-01T10:00"}, "Shafts come with the reducer"),
        ({"milestone_kinematics": "0030-04-01T10:00"}, "Check the year"),
    ],
)
def test_impossible_milestones_are_refused(room, typed, problem):
    assert problem in text(room.teacher.post(url("new_assignment", room.course) + NEW_DRIVE, FORM | typed))


def test_a_milestone_with_work_stays_and_another_may_be_added(room, anna, drive):
    work = room.submit(anna, drive)
    assert "so it needs a date" in text(room.teacher.post(url("edit_assignment", drive), FORM))
    dates = {"milestone_kinematics": "2030-03-01T12:00", "milestone_transmissions": "2030-04-01T12:00"}
    room.teacher.post(url("edit_assignment", drive), FORM | dates)
    assert [each.state for each in schedule.milestones_of(fresh(work)).values()] == ["submitted", "draft", "assigned"]
    assert reread(drive).due_for("kinematics") == datetime(2030, 3, 1, 9, tzinfo=UTC)


def test_each_variant_is_worked_and_submitted_in_its_own_scheme(room, anna, boris, drive):
    first, second = room.submit(anna, drive), room.submit(boris, drive)
    assert [stage["type"] for stage in second.project.inputs["stages"]] == CHAIN
    assert ("u_2" in first.project.locked, "u_2" in second.project.inputs) == (True, False)
    assert "Scheme 2. With a chain" in text(boris.get(url("work", second)))


def test_schemes_are_added_and_removed(room, drive):
    def post(**fields):
        return text(room.teacher.post(url("schemes", drive), fields, follow=True))

    assert "at least one transmission" in post(stage="coupling")
    assert "two enclosed cylindrical stages" in post(stage=CHAIN, coaxial="on")
    assert "Scheme 3" in post(stage=["helical", "helical"], coaxial="on")
    assert reread(drive).brief(3).common["split"] == "coaxial"
    assert "has variants" in post(remove=1)
    drive.variants.filter(scheme=1).delete()
    post(remove=1)
    assert (reread(drive).stage_types, drive.variants.get().scheme) == (CHAIN, 1)
    post(remove=2)
    assert (reread(drive).schemes, reread(drive).fixed) == ([], {"stages": [{"type": kind} for kind in CHAIN]})


def test_a_group_has_its_own_date_and_a_student_an_extension(room, anna, boris, drive):
    def post(**fields):
        return text(room.teacher.post(url("dates", drive), fields, follow=True))

    def due(student):
        return text(student.get(url("home"))).split("Kinematics due ")[1][:40]

    other = roster.add_group(room.course, "M-22")
    roster.place(boris.enrolment, other)
    assert "cannot be due after" in post(change="groups", **{f"due_{other.pk}_final": "2030-02-01T12:00"})
    post(change="groups", **{f"due_{other.pk}_kinematics": "2030-03-08T12:00"})
    assert due(anna).startswith("03/01/2030 11:59 p.m. UTC+3") and due(boris).startswith("03/08/2030 noon UTC+3")

    his = {"student": boris.enrolment.pk, "part": "kinematics"}
    assert "must be later" in post(change="extend", until="2030-03-05T12:00", **his)
    post(change="extend", until="2030-03-15T12:00", **his)
    assert due(boris).startswith("03/15/2030 noon UTC+3, extended")
    post(change="withdraw", **his)
    assert due(boris).startswith("03/08/2030")
    stranger = Classroom("stranger").enrol("outsider").enrolment
    assert "valid choice" in post(change="extend", until="2030-03-15T12:00", part="kinematics", student=stranger.pk)


def test_an_extension_takes_lateness_away(room, anna):
    work = room.submit(anna, overdue := room.assign(due_at=datetime(2020, 1, 1, tzinfo=UTC)))
    assert fresh(work).is_late
    extension = {"change": "extend", "student": anna.enrolment.pk, "part": "final", "until": "2099-01-01T00:00"}
    room.teacher.post(url("dates", overdue), extension)
    assert not fresh(work).is_late


def test_forms_print_for_a_student_and_for_a_group(room, anna, boris, drive):
    def pages(client, address, **query):
        return [
            " ".join(page.extract_text().split())
            for page in PdfReader(io.BytesIO(client.get(address, query).content)).pages
        ]

    assert "nothing to print" in text(room.teacher.get(url("task_forms", drive), {"group": room.group.pk}, follow=True))
    room.teacher.post(url("hand_out", drive))
    hers, his = pages(room.teacher, url("task_forms", drive), group=room.group.pk)
    assert "Anna" in hers and "Scheme 1" in hers and "Load diagram" not in hers
    for wanted in (
        "Boris",
        "M-21",
        "With a chain",
        "3200",
        "Batch 7",
        "Load diagram",
        "Kinematics 03/01/2030",
        "UTC+3",
    ):
        assert wanted in his
    assert pages(boris, url("task_form", drive.works.get(enrolment=boris.enrolment))) == [his]


def test_a_copy_has_the_assignments_and_no_people_or_work(room, anna, drive):
    room.assignment.delete()
    drive.groups.add(room.group)
    drive.group_dates = {str(room.group.pk): {"final": "2030-06-07T20:59:00Z"}}
    drive.extensions = {str(anna.enrolment.pk): {"final": "2030-07-01T20:59:00Z"}}
    drive.save()
    drive.variants.filter(number=2).update(awaits="Vera")
    room.submit(anna, drive)
    room.teacher.post(url("copy", room.course), shown_fields(room.teacher.get(url("copy", room.course))))

    copy = Course.objects.exclude(pk=room.course.pk).get()
    new, group, year = copy.assignments.get(), copy.groups.get(), timedelta(weeks=52)
    assert (copy.time_zone, list(copy.instructors.all())) == ("Europe/Moscow", [room.teacher.user])
    assert not (copy.enrolments.exists() or new.works.exists() or new.extensions) and group.code != room.group.code
    assert (new.scheme_list, list(new.groups.all())) == (drive.scheme_list, [group])
    assert list(new.variants.values_list("number", "scheme", "awaits")) == [(1, 1, ""), (2, 2, "")]
    for part in schedule.parts_of(drive):
        assert new.due_for_group(part, group.pk) == drive.due_for_group(part, room.group.pk) + year


def test_a_courses_page_leads_its_student_to_their_assignments(room, anna):
    assert "Reducer" in text(anna.get(url("course", room.course), follow=True), f"course-{room.course.pk}")


def test_a_printouts_code_may_be_typed_in_cyrillic_lookalikes(room, anna):
    submission = room.submit(anna).submissions.get()
    submission.revision.code = "ABCEHKMPY3"
    submission.revision.save()
    assert room.teacher.get(url("enter_printout"), {"code": "авсен-КМРУЗ"}).url == submission.get_absolute_url()
