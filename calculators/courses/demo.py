"""A demonstration course in mid-semester, with work in every state. It is made through the same rules as a real one."""

import itertools
from datetime import datetime, timedelta
from typing import Any

from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import User
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from calculators.courses import practice, roster, schemes, workflow
from calculators.courses.models import (
    REDUCER,
    Assignment,
    Comment,
    Course,
    Enrolment,
    Event,
    Group,
    Part,
    Submission,
    Variant,
    Work,
)
from calculators.courses.refusal import Refusal
from calculators.courses.saved_remarks import keep_remark
from calculators.courses.variants import ranges
from calculators.courses.variants.brief import STAGES
from calculators.courses.variants.generating import generate
from calculators.courses.wording import said
from calculators.engine.sheet import ValueLine
from calculators.methods import all_methods
from calculators.projects.editing import change_inputs
from calculators.projects.models import Revision
from calculators.projects.sheets import language, sheet_for

INSTRUCTOR = "demo-instructor"
STUDENTS = tuple(f"demo-student-{number}" for number in range(1, 11))
LOGINS = (INSTRUCTOR, *STUDENTS)
SPARE_VARIANTS = 5


def remove() -> None:
    """The one place where submitted work is ever deleted."""
    courses = Course.objects.filter(is_demo=True)
    if not courses:
        return
    within = {"work__assignment__course__in": courses}
    revisions = list(Submission.objects.filter(**within).values_list("revision", flat=True))
    for model in (Comment, Event, Submission):
        model.objects.filter(**within).delete()
    Revision.objects.filter(pk__in=revisions).delete()
    for assignment in Assignment.objects.filter(course__in=courses):
        workflow.delete_assignment(assignment)
    courses.delete()
    if Course.objects.filter(instructors__username=INSTRUCTOR).exists():
        raise Refusal(_("The demo instructor teaches other courses too. Hand them over or delete them first."))
    User.objects.filter(username__in=LOGINS).delete()


def fill(password: str) -> Course:
    if taken := User.objects.filter(username__in=LOGINS).first():
        raise Refusal(_("The login name “%(login)s” belongs to a real account.") % {"login": taken.username})
    hashed = make_password(password)
    teacher = User.objects.create(username=INSTRUCTOR, last_name=_("Demo instructor"), password=hashed)
    roster.appoint(teacher, teacher)
    course = Course.objects.create(title=_("Machine elements (demo)"), language=language(), is_demo=True)
    course.instructors.add(teacher)
    groups = [roster.add_group(course, _("Demo-%(number)d") % {"number": number}) for number in (1, 2)]
    students = []
    for number, login in enumerate(STUDENTS, 1):
        name = _("Demo student %(number)02d") % {"number": number}
        account = User.objects.create(username=login, last_name=name, password=hashed)
        students.append(roster.join(groups[number > 6], account))

    _act_out_reviews(_assign(course, "helical", days=3), students, teacher)
    overdue = _assign(course, "v-belt", days=-7)
    for enrolment, mark in zip(students, "45453445", strict=False):
        work = _begin(overdue, enrolment)
        workflow.decide(work, workflow.submit(work), teacher, mark)
        if enrolment != students[4]:  # who was late
            _backdate(work, Part.FINAL, overdue.due_at - timedelta(days=1))

    exercise = _assign(course, "roller-chain", days=10)
    exercise.title = _("Practice: %(title)s") % {"title": exercise.title}
    exercise.practice_keys = practice.usual_keys(exercise.brief().example)
    exercise.save()
    _act_out_semester(_assign_project(course, groups[1]), students, teacher)
    return course


def _days_on(days: int) -> datetime:
    return (timezone.localtime() + timedelta(days=days)).replace(hour=23, minute=59, second=0, microsecond=0)


def _assign(course: Course, method: str, days: int) -> Assignment:
    title = said(all_methods()[method].title)
    assignment = course.assignments.create(title=title, method_key=method, due_at=_days_on(days))
    _add_variants(assignment, len(STUDENTS) + SPARE_VARIANTS)
    return assignment


def _add_variants(assignment: Assignment, count: int, **common: Any) -> None:
    """``count`` for each scheme. The schemes take turns, as they do down a class list."""
    listed = assignment.scheme_list
    for scheme in listed:
        brief = assignment.brief(scheme.number)
        usual = ranges.usual_ranges(brief)
        values = {q.key: ranges.read_values(q, usual[q.key]) for q in ranges.independent(brief) if q.key in usual}
        drafts = generate(brief, values | {key: [value] for key, value in common.items()}, count, seed=scheme.number)
        Variant.objects.bulk_create(
            Variant(assignment=assignment, number=number, scheme=scheme.number, inputs=draft.inputs, passes=True)
            for number, draft in zip(itertools.count(scheme.number, len(listed)), drafts)
        )


def _assign_project(course: Course, later_group: Group) -> Assignment:
    """Nine weeks into the term."""
    days = {Part.KINEMATICS: -42, Part.TRANSMISSIONS: -7, Part.SHAFTS: 14}
    assignment = course.assignments.create(
        title=_("Course project: a conveyor’s drive"),
        method_key="drive",
        due_at=_days_on(42),
        fixed={STAGES: [{"type": kind} for kind in ("v-belt", "helical", "coupling")], REDUCER: {}},
        milestones={part.value: _days_on(day).isoformat() for part, day in days.items()},
        group_dates={str(later_group.pk): {Part.TRANSMISSIONS.value: _days_on(-5).isoformat()}},
    )
    schemes.add(assignment, ("coupling", "helical", "roller-chain"))
    _add_variants(assignment, len(STUDENTS) // 2, L_h=16_000)
    return assignment


def _backdate(work: Work, part: str, moment: datetime) -> None:
    """As if the milestone had been handed in and reviewed then."""
    work.submissions.filter(part=part).update(submitted_at=moment)
    work.events.filter(Q(submission__part=part) | Q(submission=None, at__gt=moment)).update(at=moment)
    work.note_progress(part, work.progress[part]._replace(first_at=moment, last_at=moment))
    work.submitted_at = work.progress[work.part].last_at
    work.first_submitted_at = min(each.first_at for each in work.progress.values())
    work.save()


def _act_out_semester(assignment: Assignment, students: list[Enrolment], teacher: User) -> None:
    works = [workflow.hand_out(assignment, enrolment, teacher) for enrolment in students]
    on_course, ahead, waiting, altered, behind, extended = works[:6]

    def accept(work: Work, part: str, mark: str, days_early: int = 2) -> None:
        workflow.decide(work, workflow.submit(work, part), teacher, mark)
        _backdate(work, part, assignment.due_for(part, work.enrolment) - timedelta(days=days_early))

    for work, mark in zip(works[:8], "55453445", strict=True):
        accept(work, Part.KINEMATICS, mark, days_early=-6 if work is behind else 2)
    for work, mark in ((on_course, "4"), (ahead, "5"), (works[6], "4")):
        accept(work, Part.TRANSMISSIONS, mark)
    workflow.submit(ahead, Part.SHAFTS)
    _set(altered, eta_bearing=0.995)
    for work in (waiting, altered):
        workflow.submit(work, Part.TRANSMISSIONS)
    _backdate(waiting, Part.TRANSMISSIONS, _days_on(-8))
    assignment.extensions = {str(extended.enrolment_id): {Part.TRANSMISSIONS.value: _days_on(4).isoformat()}}
    assignment.save()


def _begin(assignment: Assignment, enrolment: Enrolment) -> Work:
    work = workflow.hand_out(assignment, enrolment, enrolment.student)
    workflow.open_project(work)
    return work


def _line(work: Work, key: str) -> ValueLine:
    return sheet_for(workflow.open_project(work)).value_lines()[key]


def _set(work: Work, **inputs: Any) -> None:
    project = workflow.open_project(work)
    change_inputs(project, project.inputs | inputs, version=project.version, undoable=False)


def _undersize(work: Work) -> None:
    line = _line(work, "a_w")
    _set(work, a_w=max((size for size in line.among if size < 0.85 * line.value), default=line.among[0]))


def _act_out_reviews(assignment: Assignment, students: list[Enrolment], teacher: User) -> None:
    """The first student, whom a visitor signs in as, has a returned work to mend."""
    returned, careless, mended, clean, original, copy, accepted, _draft = (_begin(assignment, s) for s in students[:8])
    too_small = _("The centre distance is too small: the contact strength is not met. Take the next standard size.")
    keep_remark(teacher, too_small, "check:contact")
    keep_remark(teacher, _("This value does not agree with the table. Say where it comes from."), "K_Hbeta")
    keep_remark(teacher, _("Justify this choice, or keep within the recommended range."), "psi_ba")

    _set(careless, psi_ba=0.8)
    _undersize(careless)
    _set(careless, K_Hbeta=1.0, Y_F1=3.2)
    workflow.submit(careless)

    sound_size = _line(mended, "a_w").value
    for work in (returned, mended):
        _undersize(work)
        submission = workflow.submit(work)
        workflow.comment(work, submission, teacher, "a_w", too_small)
        workflow.decide(work, submission, teacher)
    workflow.comment(mended, submission, mended.enrolment.student, "a_w", _("I have taken a larger centre distance."))
    _set(mended, a_w=sound_size)
    workflow.submit(mended)

    workflow.submit(clean)
    readings = {key: round(_line(original, key).value + 0.01, 2) for key in ("K_Hbeta", "K_Fbeta", "Y_F1")}
    for work in (original, copy):
        _set(work, **readings)
        workflow.submit(work)
    workflow.decide(accepted, workflow.submit(accepted), teacher, "5")
