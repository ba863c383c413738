"""The student's side: beginning a work, practising and submitting."""

from typing import Any
from urllib.parse import quote

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _

from calculators.courses import practice, schedule, scope, workflow
from calculators.courses.access import own_enrolment, own_work, user_of
from calculators.courses.lines import places_by_address
from calculators.courses.models import Assignment, State, Verdict, Work
from calculators.courses.refusal import Refusal
from calculators.courses.views.common import action, back
from calculators.courses.wording import said
from calculators.engine.parsing import InputError, parse_number
from calculators.methods import all_methods
from calculators.projects.sheets import language, revealed, sheet_for
from calculators.projects.wizard.drafts import Draft


@action
def begin(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = get_object_or_404(Assignment, pk=pk)
    work = workflow.hand_out(assignment, own_enrolment(request, course=assignment.course_id), user_of(request))
    return redirect(workflow.open_project(work))


@action
def resume(request: HttpRequest, pk: int) -> HttpResponse:
    """Opens the draft, at the step of a commented line if one is named."""
    project = workflow.open_project(own_work(request, pk))
    place = places_by_address(revealed(project)).get(request.POST.get("line", ""))
    if place is None:
        return redirect(project)
    return redirect(Draft(project, place.path).line_url(place.step.page, place.line.id))


def draft_states(work: Work) -> list[dict[str, Any]]:
    """For each milestone, what the student should know before pressing "submit"."""
    project = work.project
    rows: list[dict[str, Any]] = [{"milestone": each} for each in schedule.milestones_of(work).values()]
    if project is None or project.deleted_at:
        return rows
    for row in rows:
        milestone = row["milestone"]
        if milestone.title and not milestone.may_be_submitted:
            continue
        sheet = scope.as_far_as(sheet_for(project), milestone.part)
        obstacle = workflow.obstacle_to_submitting(work, sheet, milestone.part)
        is_unchanged = workflow.is_as_last_submitted(work, project, milestone.part)
        is_submitted = is_unchanged and milestone.state == State.SUBMITTED
        row |= {
            "obstacle": obstacle,
            "is_unchanged": is_unchanged,
            "is_submitted": is_submitted,
            "is_ready": sheet.status == "pass" and not (obstacle or is_unchanged),
            "is_offered": not (obstacle or is_submitted),
        }
    return rows


@action
def submit(request: HttpRequest, pk: int) -> HttpResponse:
    work = own_work(request, pk)
    submission = workflow.submit(work, request.POST.get("part"))
    messages.success(request, _("Revision %(number)d is submitted.") % {"number": submission.number})
    return redirect(schedule.milestones_of(work)[submission.part].url)


@action
def answer(request: HttpRequest, pk: int) -> HttpResponse:
    work = own_work(request, pk)
    project = workflow.open_project(work)
    asked = practice.question(work, sheet_for(project))
    if asked is None or asked.place.address != request.POST.get("line"):
        return back(request, project)  # answered by a double click, or in another tab
    sheet, key, value = asked.place.sheet, asked.place.line.key, None
    if "give_up" not in request.POST:
        try:
            value = parse_number(
                request.POST.get("answer", ""), all_methods()[sheet.method].quantities[key].unit, language()
            )
        except InputError as error:
            raise Refusal(f"{said(asked.place.name)}: {said(error.text)}") from None
    is_wrong = practice.answer(work, asked.place, value).verdict == Verdict.WRONG
    response = back(request, project)
    response["Location"] += "#question" if is_wrong else f"#{quote(request.POST.get('anchor', '')[:100])}"
    return response
