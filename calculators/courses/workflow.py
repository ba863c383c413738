"""The life of a work: handed out, begun, submitted, returned or accepted. Call these inside a transaction."""

from dataclasses import replace
from datetime import datetime

from django.contrib.auth.models import User
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from calculators.courses import findings, practice
from calculators.courses.letters import tell_other_side
from calculators.courses.models import Assignment, Comment, Enrolment, State, Submission, Variant, Work
from calculators.courses.refusal import Refusal
from calculators.courses.roster import full_name
from calculators.courses.variants.brief import STAGES
from calculators.courses.variants.ranges import SHAFT_DATA
from calculators.courses.wording import said
from calculators.engine import Sheet
from calculators.engine.quantities import PRACTICAL
from calculators.projects.editing import create_project
from calculators.projects.models import Project
from calculators.projects.sheets import cover_for, freeze, sheet_for

MAX_SUBMISSIONS = 100
MAX_COMMENTS = 1000
FIXED_STAGES = "stages.type"
"""Among a project's locked keys: the stages stay as they are listed, while their own inputs may change."""


def lock_assignment(assignment: Assignment) -> None:
    Assignment.objects.select_for_update().get(pk=assignment.pk)


def _lock(work: Work) -> None:
    """A second click waits here, and then sees what the first has done."""
    current = Work.objects.select_for_update().get(pk=work.pk)
    for field in Work._meta.concrete_fields:
        setattr(work, field.attname, getattr(current, field.attname))


def _set_state(work: Work, state: State, actor: User, submission: Submission | None = None, mark: str = "") -> None:
    work.state, work.mark = state, mark
    work.save()
    work.events.create(actor=actor, state=state, submission=submission, mark=mark)


def _announce(work: Work, actor: User, since: datetime) -> None:
    field = "instructor_news_since" if actor == work.enrolment.student else "student_news_since"
    Work.objects.filter(pk=work.pk, **{field: None}).update(**{field: since})


def see_news(work: Work, reviews: bool) -> datetime | None:
    """Since when things are new to this side; from now on they are not."""
    field = "instructor_news_since" if reviews else "student_news_since"
    since: datetime | None = getattr(work, field)
    if since:
        Work.objects.filter(pk=work.pk).update(**{field: None})
    return since


def hand_out(assignment: Assignment, enrolment: Enrolment, actor: User, variant: Variant | None = None) -> Work:
    """The student's work; if they have none, a new one on this variant or on the first that is free."""
    lock_assignment(assignment)
    if work := assignment.works.filter(enrolment=enrolment).first():
        return work
    if not assignment.is_for(enrolment.group_id):
        raise Refusal(_("This assignment is set to other groups."))
    variant = variant or assignment.variants.filter(work=None).first()
    if variant is None:
        raise Refusal(_("This assignment has no free variant yet. Ask your instructor to add some."))
    work = Work(assignment=assignment, enrolment=enrolment, variant=variant)
    _set_state(work, State.ASSIGNED, actor)
    return work


def open_project(work: Work) -> Project:
    """The student's draft. One that was deleted comes back, if need be from the last submission."""
    _lock(work)
    if work.project:
        if work.project.deleted_at:
            work.project.store(deleted_at=None)
        return work.project
    assignment, variant, last = work.assignment, work.variant, work.submissions.last()
    work.project = project = create_project(
        assignment.method_key,
        owner=work.enrolment.student,
        title=assignment.title,
        inputs=last.revision.inputs if last else variant.inputs | assignment.common_inputs | {PRACTICAL.key: True},
        locked=_locked_keys(assignment, variant),
        cover={"group": work.enrolment.group.name, "variant": str(variant.number)},
    )
    if work.state == State.ASSIGNED:
        _set_state(work, State.DRAFT, work.enrolment.student)
    else:
        work.save(update_fields=["project"])
    return project


def _locked_keys(assignment: Assignment, variant: Variant) -> list[str]:
    """The givens that follow from the variant's are locked too, since a typed one would be used instead."""
    brief = assignment.brief()
    lines = brief.sheet(variant.inputs).value_lines().values()
    is_drive = STAGES in assignment.fixed
    givens = {
        line.key
        for line in lines
        if line.kind == "given" and (is_drive or line.value is not None or line.key in SHAFT_DATA)
    }
    keys = givens | variant.inputs.keys() | brief.common.keys()
    return sorted(FIXED_STAGES if key == STAGES else key for key in keys)


def obstacle_to_submitting(work: Work, sheet: Sheet) -> str:
    """Empty if there is none. A failed check is none: the instructor may want to see that work too."""
    assignment = work.assignment
    if work.enrolment.left_at:
        return _("You are no longer in this course.")
    if work.state == State.ACCEPTED:
        return _("This work has been accepted already.")
    if practice.question(work, sheet):
        return _("Work out all the practice results before you submit.")
    if errors := [message for message in sheet.messages if message.level == "error"]:
        return _("Mend this before you submit: %(problem)s") % {"problem": said(errors[0].sentence)}
    stages = [stage["type"] for stage in sheet.inputs.get(STAGES, ())]
    if sheet.is_complete and stages and stages != assignment.stage_types:
        return _("The stages of the drive differ from the assignment’s. Put them back before you submit.")
    if any(part.as_printed != assignment.as_printed for _path, part in sheet.walk()):
        return _("The assignment decides whether formulas are followed as printed. Switch back before you submit.")
    return ""


def is_as_last_submitted(work: Work, project: Project) -> bool:
    last = work.submissions.values_list("revision__inputs", "revision__cover").last()
    return last == (project.inputs, _cover(work, project))


def _cover(work: Work, project: Project) -> dict[str, object]:
    """Whatever the student typed on the cover, a submission bears their own name, group and variant."""
    enrolment = work.enrolment
    known = {"author": full_name(enrolment.student), "group": enrolment.group.name, "variant": str(work.variant.number)}
    return replace(cover_for(project), **known).to_data()  # type: ignore[arg-type]


def submit(work: Work) -> Submission:
    project, student = open_project(work), work.enrolment.student
    last, sheet = work.submissions.last(), sheet_for(project)
    if obstacle := obstacle_to_submitting(work, sheet):
        raise Refusal(obstacle)
    if last and work.state == State.SUBMITTED and is_as_last_submitted(work, project):
        return last
    number = last.number + 1 if last else 1
    if number > MAX_SUBMISSIONS:
        raise Refusal(_("A work can be submitted at most %(most)d times.") % {"most": MAX_SUBMISSIONS})
    project.cover = _cover(work, project)  # for the revision alone: the project is not saved
    found = findings.examine(work, sheet)
    submission = work.submissions.create(
        number=number,
        revision=freeze(project, number=number, sheet=sheet),
        failed_checks=len(found.failed),
        departures=len(found.overrides) + len(found.misfits),
        inputs_digest=findings.inputs_digest(sheet),
        own_digest=found.own_digest,
    )
    project.refresh_from_db(fields=["cover"])
    work.submitted_at = submission.submitted_at
    work.first_submitted_at = work.first_submitted_at or work.submitted_at
    _set_state(work, State.SUBMITTED, student, submission)
    _announce(work, student, submission.submitted_at)
    tell_other_side(work, student, gettext_noop("%(person)s has submitted the work for review."))
    return submission


def decide(work: Work, submission: Submission, instructor: User, mark: str = "", note: str = "") -> None:
    """Accept with a mark, or without one return. An earlier decision may be changed; the history keeps both."""
    _lock(work)
    if work.submissions.filter(number__gt=submission.number).exists():
        raise Refusal(_("The student has submitted a newer revision meanwhile. Look at that one first."))
    state, now = State.ACCEPTED if mark else State.RETURNED, timezone.now()
    if note:
        _add_comment(work, submission, instructor, "", note)
    if (work.state, work.mark) == (state, mark):
        return
    if work.instructor_news_since and work.instructor_news_since <= submission.submitted_at:
        work.instructor_news_since = None  # a reply that came later is still news
    _set_state(work, state, instructor, submission, mark)
    _announce(work, instructor, now)
    if mark:
        tell_other_side(work, instructor, gettext_noop("%(person)s has accepted the work with the mark %(mark)s."))
    else:
        tell_other_side(work, instructor, gettext_noop("%(person)s has returned the work for correction."))


def comment(work: Work, submission: Submission, author: User, line: str, text: str) -> None:
    _lock(work)
    by_student = author == work.enrolment.student
    if by_student and work.enrolment.left_at:
        raise Refusal(_("You are no longer in this course."))
    # The comments made during a review are announced by the one letter that tells its outcome.
    if _add_comment(work, submission, author, line, text) and (by_student or work.state != State.SUBMITTED):
        tell_other_side(work, author, gettext_noop("%(person)s has commented on the work."))


def _add_comment(work: Work, submission: Submission, author: User, line: str, text: str) -> Comment | None:
    last = work.comments.filter(line=line).values_list("author", "submission", "text").last()
    if last == (author.pk, submission.pk, text):
        return None  # a double click
    if work.comments.count() >= MAX_COMMENTS:
        raise Refusal(_("A work holds at most %(most)d comments.") % {"most": MAX_COMMENTS})
    added = work.comments.create(submission=submission, line=line, author=author, text=text)
    _announce(work, author, added.at)
    return added


def delete_assignment(assignment: Assignment) -> None:
    """The drafts stay with their students, as ordinary projects."""
    lock_assignment(assignment)
    if Submission.objects.filter(work__assignment=assignment).exists():
        raise Refusal(_("Work has been submitted for “%(title)s”, so it cannot be deleted.") % {"title": assignment})
    Project.objects.filter(work__assignment=assignment).update(locked=[])
    assignment.delete()
