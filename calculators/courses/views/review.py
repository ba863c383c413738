"""The queue, the page of a work, and what is said and decided on it."""

from typing import Any

from django.contrib import messages
from django.db import transaction
from django.db.models import Count
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from calculators.courses import findings, schedule, workflow
from calculators.courses.access import require_instructor, reviewed_work, user_of, work_for
from calculators.courses.forms.review import DecisionForm
from calculators.courses.models import Assignment, Group, Part, State, Submission, Work
from calculators.courses.printouts import cover_of, site_url
from calculators.courses.refusal import Refusal
from calculators.courses.review_page import ReviewPage
from calculators.courses.review_queue import REPLIES, TABS, Queue, described
from calculators.courses.review_rows import attempt_rows
from calculators.courses.roster import full_name, latin_code
from calculators.courses.saved_remarks import remarks_for, with_remark
from calculators.courses.threads import Threads
from calculators.courses.variants import listing
from calculators.courses.views.assignments import terms
from calculators.courses.views.common import paged, problems
from calculators.courses.views.works import draft_states
from calculators.projects.exports import sheet_download

MARKS_OFFERED = 10


def queue(request: HttpRequest) -> HttpResponse:
    instructor = require_instructor(request)
    queue, tab = Queue.asked_for(instructor, request.GET.dict()), request.GET.get("tab", "")
    tab = tab if tab in TABS else State.SUBMITTED
    counts, labels = queue.counts(), {**dict(State.choices), REPLIES: _("New replies")}
    page, courses = paged(request, queue.listed(tab)), instructor.courses_taught.all()
    works = described(page)
    if "course" in queue.filters:
        courses = courses.filter(pk=queue.filters["course"])
    context = {
        "queue": queue,
        "course": courses.first() if "course" in queue.filters else None,
        "tab": tab,
        "tabs": [(name, labels[name], counts[name]) for name in TABS],
        "waiting": counts[State.SUBMITTED],
        "page_obj": page,
        "rows": [(work, schedule.milestones_of(work)[work.part]) for work in works],
        "with_twins": findings.with_twins(works, instructor),
        "assignments": Assignment.objects.filter(course__in=courses).only("title"),
        "groups": Group.objects.filter(course__in=courses),
    }
    return render(request, "courses/queue.html", context)


def next_work(request: HttpRequest) -> HttpResponse:
    return _onwards(request, Queue.asked_for(require_instructor(request), request.GET.dict()), None)


def _onwards(request: HttpRequest, queue: Queue, after: Work | None) -> HttpResponse:
    following = after if after and after.state == State.SUBMITTED else queue.next_after(after)
    response = redirect(following or "courses:queue")
    response["Location"] += queue.query
    return response


def submission_of(work: Work, number: int) -> Submission:
    return get_object_or_404(work.submissions.select_related("revision"), number=number)


@never_cache
def work(request: HttpRequest, pk: int, number: int | None = None) -> HttpResponse:
    work, reviews = work_for(request, pk=pk)
    return _show(request, work, reviews, number)


def _show(request: HttpRequest, work: Work, reviews: bool, number: int | None, **more: Any) -> HttpResponse:
    viewer, assignment = user_of(request), work.assignment
    last_of, milestones = dict(work.submissions.values_list("part", "number")), schedule.milestones_of(work)
    due_next = schedule.current(list(milestones.values()))
    context = terms(assignment, work) | {
        "work": work,
        "course": assignment.course,
        "reviews": reviews,
        "events": [
            (event, event.submission and milestones[event.submission.part])
            for event in work.events.select_related("actor", "submission")
        ],
        "milestones": list(milestones.values()),
        "milestone": due_next,
        "due_next": due_next,
        "givens": listing.pairs(assignment.brief(work.variant.scheme), work.variant.inputs),
    }
    if last_of or number is not None:
        usual = last_of.get(request.GET.get("part", "")) or last_of.get(work.part, 0)
        submission = submission_of(work, usual if number is None else number)
        is_last = submission.number == last_of[submission.part]
        context["milestone"] = milestones[submission.part]
        threads = Threads(work, submission.number, reviews, workflow.see_news(work, reviews) if is_last else None)
        context |= {"submission": submission, "is_last": is_last, "page": ReviewPage(submission, viewer, threads)}
    if assignment.practice_keys:
        sheet = submission.revision.sheet if last_of else assignment.brief(work.variant.scheme).example
        context["attempts"] = attempt_rows(list(work.attempts.all()), sheet)
    if reviews:
        queue = Queue.asked_for(viewer, request.GET.dict())
        marks = (
            Work.objects.filter(assignment__course=assignment.course).exclude(mark="").values_list("mark", flat=True)
        )
        context |= {
            "queue": queue,
            "waiting": queue.counts()[State.SUBMITTED],
            "following": queue.next_after(work),
            "marks": sorted(marks.annotate(times=Count("pk")).order_by("-times")[:MARKS_OFFERED]),
            "remarks": remarks_for(viewer, ""),
        }
    else:
        context["drafts"] = draft_states(work)
    return render(request, "courses/work.html", context | more)


@require_POST
def decide(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    work, instructor = reviewed_work(request, pk), user_of(request)
    submission = submission_of(work, number)
    form = DecisionForm(request.POST, needs_mark=submission.part == Part.FINAL)
    try:
        if not form.is_valid():
            raise Refusal(*problems(form))
        with transaction.atomic():
            note = with_remark(instructor, request.POST.get("remark"), form.cleaned_data["note"], "")
            mark, accepts = form.cleaned_data["mark"], form.cleaned_data["decision"] == "accept"
            workflow.decide(work, submission, instructor, mark, note, accepts)
    except Refusal as refusal:
        latest = work.submissions.filter(part=submission.part).latest("number")
        return _show(request, work, True, latest.number, errors=refusal.args, typed=request.POST)
    if mark:
        outcome = _("%(name)s: accepted with the mark %(mark)s.")
    else:
        outcome = _("%(name)s: the milestone is accepted.") if accepts else _("%(name)s: returned for correction.")
    messages.success(request, outcome % {"name": full_name(work.enrolment.student), "mark": mark})
    return _onwards(request, Queue.asked_for(instructor, request.GET.dict()), work)


def document(request: HttpRequest, pk: int, number: int, format: str) -> HttpResponse:
    revision = submission_of(work_for(request, pk=pk)[0], number).revision
    return sheet_download(request, revision.sheet, format, cover_of(revision, site_url(request)))


def printout(request: HttpRequest, code: str = "") -> HttpResponse:
    """Where the code and the link on a PDF lead. A code of someone else's course is like one that does not exist."""
    typed = code or request.GET.get("code", "")
    submission = Submission.objects.filter(revision__code=latin_code(typed)).first()
    try:
        work_for(request, pk=submission.work_id if submission else 0)
    except Http404:
        return render(request, "courses/printout.html", {"typed": typed[:40]}, status=404 if typed else 200)
    assert submission is not None
    messages.info(request, _("This is the revision that bears that code. Compare the printout with the sheet below."))
    return redirect(submission)
