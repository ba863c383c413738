"""The life of a work: handed out, begun, submitted, returned or accepted. Call these inside a transaction."""

from dataclasses import replace
from datetime import datetime

from django.contrib.auth.models import User
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from calculators.courses import accepted, findings, practice, schedule, scope
from calculators.courses.letters import tell_other_side
from calculators.courses.models import (
    REDUCER,
    Assignment,
    Comment,
    Enrolment,
    Part,
    Progress,
    State,
    Submission,
    Variant,
    Work,
)
from calculators.courses.refusal import Refusal
from calculators.courses.roster import full_name
from calculators.courses.variants.brief import STAGES
from calculators.courses.variants.ranges import SHAFT_DATA
from calculators.courses.variants.students import awaited_variant
from calculators.courses.wording import said
from calculators.engine import Sheet
from calculators.engine.quantities import PRACTICAL
from calculators.projects.editing import create_project
from calculators.projects.models import Project, Revision
from calculators.projects.sheets import cover_for, freeze, sheet_for

MAX_SUBMISSIONS = 100
MAX_COMMENTS = 1000
FIXED_STAGES = "stages.type"
"""Among a project's locked keys: the stages stay as they are listed, while their own inputs may change."""
_OPEN_LOCKS = {STAGES: FIXED_STAGES, REDUCER: "reducer.included"}


def lock_assignment(assignment: Assignment) -> None:
    Assignment.objects.select_for_update().get(pk=assignment.pk)


def _lock(work: Work) -> None:
    """A second click waits here, and then sees what the first has done."""
    current = Work.objects.select_for_update().get(pk=work.pk)
    for field in Work._meta.concrete_fields:
        setattr(work, field.attname, getattr(current, field.attname))


def _set_state(work: Work, state: State, actor: User) -> None:
    """Before anything is submitted."""
    work.state = state
    work.save()
    work.events.create(actor=actor, state=state)


def _advance(work: Work, submission: Submission, state: State, actor: User, mark: str = "") -> None:
    """Sets a milestone's state, and from all of them the work's."""
    earlier, at = work.progress.get(submission.part), submission.submitted_at
    work.note_progress(submission.part, Progress(state, mark, earlier.first_at if earlier else at, at))
    progress = work.progress
    by_age = sorted(progress, key=lambda part: progress[part].last_at)
    waiting, returned = ([p for p in by_age if progress[p].state == s] for s in (State.SUBMITTED, State.RETURNED))
    if waiting:
        work.part, work.state = waiting[0], State.SUBMITTED
    elif work.is_closed:
        work.part, work.state = Part.FINAL, State.ACCEPTED
    else:
        work.part, work.state = (returned[-1], State.RETURNED) if returned else (by_age[-1], State.DRAFT)
    work.mark = progress[Part.FINAL].mark if Part.FINAL in progress else ""
    work.submitted_at, work.first_submitted_at = progress[work.part].last_at, work.first_submitted_at or at
    work.altered = _altered_in_draft(work)
    work.save()
    work.events.create(actor=actor, state=state, submission=submission, mark=mark)


def _altered_in_draft(work: Work) -> list[str]:
    """The student may have gone on editing while a milestone waited for review."""
    pairs = accepted.baselines(work)
    project = Project.objects.filter(work=work).first() if pairs else None
    if project is None:
        return []
    edited = [pair for pair in pairs if not _is_unedited(pair[1], project)]
    found = accepted.alterations(edited, accepted.Design(sheet_for(project), project.parts)) if edited else []
    return [each.milestone.part for each in found]


def _is_unedited(submission: Submission, project: Project) -> bool:
    return Revision.objects.values_list("inputs", "parts").get(submission=submission) == (project.inputs, project.parts)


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
    variant = variant or awaited_variant(assignment, enrolment)
    variant = variant or assignment.variants.filter(work=None, awaits="").first()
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
    given = variant.inputs | assignment.inputs_of(variant.scheme) | {PRACTICAL.key: True}
    work.project = project = create_project(
        assignment.method_key,
        owner=work.enrolment.student,
        title=assignment.title,
        inputs=last.revision.inputs if last else given,
        parts=last.revision.parts if last else {},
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
    brief = assignment.brief(variant.scheme)
    lines = brief.sheet(variant.inputs).value_lines().values()
    is_drive = STAGES in assignment.fixed
    givens = {
        line.key
        for line in lines
        if line.kind == "given" and (is_drive or line.value is not None or line.key in SHAFT_DATA)
    }
    keys = (givens - brief.left_open(variant.inputs)) | variant.inputs.keys() | brief.common.keys()
    return sorted(_OPEN_LOCKS.get(key, key) for key in keys)


def obstacle_to_submitting(work: Work, sheet: Sheet, part: str = Part.FINAL) -> str:
    """Empty if there is none. ``sheet`` ends with ``part``. A failed check is none: an instructor may see it."""
    assignment, milestone = work.assignment, schedule.milestones_of(work).get(part)
    if work.enrolment.left_at:
        return _("You are no longer in this course.")
    if work.is_closed:
        return _("This work has been accepted already.")
    if milestone is None:
        return _("The assignment has no such milestone now.")
    if not milestone.may_be_submitted:
        return _("This milestone has been accepted already.")
    if practice.question(work, sheet):
        return _("Work out all the practice results before you submit.")
    if errors := [message for message in sheet.messages if message.level == "error"]:
        return _("Mend this before you submit: %(problem)s") % {"problem": said(errors[0].sentence)}
    stages = [stage["type"] for stage in sheet.inputs.get(STAGES, ())]
    if sheet.is_complete and stages and stages != assignment.scheme(work.variant.scheme).stage_types:
        return _("The stages of the drive differ from the assignment’s. Put them back before you submit.")
    if any(each.as_printed != assignment.as_printed for _path, each in sheet.walk()):
        return _("The assignment decides whether formulas are followed as printed. Switch back before you submit.")
    return ""


def is_as_last_submitted(work: Work, project: Project, part: str = Part.FINAL) -> bool:
    """Work on the later parts is no change to an earlier milestone."""
    stored = work.submissions.filter(part=part).values_list
    last = stored("revision__inputs", "revision__parts", "revision__cover", "digests").last()
    if last is None or last[2] != _cover(work, project):
        return False
    if part == Part.FINAL:
        return bool(last[:2] == (project.inputs, project.parts))
    return bool(last[3] == _digests(accepted.Design(sheet_for(project), project.parts), part))


def _digests(design: accepted.Design, part: str) -> dict[str, str]:
    return {each: design.digest(each) for each in scope.up_to(part)}


def _cover(work: Work, project: Project) -> dict[str, object]:
    """Whatever the student typed on the cover, a submission bears their own name, group and variant."""
    enrolment = work.enrolment
    known = {"author": full_name(enrolment.student), "group": enrolment.group.name, "variant": str(work.variant.number)}
    return replace(cover_for(project), **known).to_data()  # type: ignore[arg-type]


def submit(work: Work, part: str | None = None) -> Submission:
    """One milestone: the one that ends with ``part``, or else the student's current one."""
    project, student = open_project(work), work.enrolment.student
    listed = schedule.milestones_of(work)
    part = part or schedule.current(list(listed.values())).part
    last, sheet = work.submissions.last(), scope.as_far_as(sheet_for(project), part if part in listed else Part.FINAL)
    if obstacle := obstacle_to_submitting(work, sheet, part):
        raise Refusal(obstacle)
    if listed[part].state == State.SUBMITTED and is_as_last_submitted(work, project, part):
        return work.submissions.filter(part=part).latest("number")
    number = last.number + 1 if last else 1
    if number > MAX_SUBMISSIONS:
        raise Refusal(_("A work can be submitted at most %(most)d times.") % {"most": MAX_SUBMISSIONS})
    project.cover = _cover(work, project)  # for the revision alone: the project is not saved
    found, design = findings.examine(work, sheet), accepted.Design(sheet, project.parts)
    submission = Submission(
        work=work,
        number=number,
        part=part,
        revision=freeze(project, number=number, sheet=sheet),
        failed_checks=len(found.failed),
        departures=len(found.overrides) + len(found.misfits),
        inputs_digest=findings.inputs_digest(sheet),
        own_digest=found.own_digest,
        digests=_digests(design, part),
    )
    submission.altered = [each.milestone.part for each in accepted.altered_by(submission, design)]
    submission.save()
    project.refresh_from_db(fields=["cover"])
    _advance(work, submission, State.SUBMITTED, student)
    _announce(work, student, submission.submitted_at)
    tell_other_side(work, student, gettext_noop("%(person)s has submitted the work for review."), part)
    return submission


def decide(
    work: Work, submission: Submission, instructor: User, mark: str = "", note: str = "", accepts: bool = False
) -> None:
    """Accept, as a mark implies, or else return. An earlier decision may be changed; the history keeps both."""
    _lock(work)
    if work.submissions.filter(part=submission.part, number__gt=submission.number).exists():
        raise Refusal(_("The student has submitted a newer revision meanwhile. Look at that one first."))
    state, now = State.ACCEPTED if mark or accepts else State.RETURNED, timezone.now()
    if note:
        _add_comment(work, submission, instructor, "", note)
    if work.progress[submission.part][:2] == (state, mark):
        return
    if work.instructor_news_since and work.instructor_news_since <= submission.submitted_at:
        work.instructor_news_since = None  # a reply that came later is still news
    _advance(work, submission, state, instructor, mark)
    _compare_waiting(work, submission)
    _announce(work, instructor, now)
    if mark:
        news = gettext_noop("%(person)s has accepted the work with the mark %(mark)s.")
    elif accepts:
        news = gettext_noop("%(person)s has accepted the milestone.")
    else:
        news = gettext_noop("%(person)s has returned the work for correction.")
    tell_other_side(work, instructor, news, submission.part)


def _compare_waiting(work: Work, decided: Submission) -> None:
    """A later milestone that already waits may differ from the one that has just been accepted."""
    waiting = {part: each.last_at for part, each in work.progress.items() if each.state == State.SUBMITTED}
    for later in work.submissions.filter(number__gt=decided.number, submitted_at__in=waiting.values()):
        later.altered = [each.milestone.part for each in accepted.altered_by(later)]
        later.save(update_fields=["altered"])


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
