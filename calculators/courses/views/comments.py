"""A line's thread with its form, as a fragment for htmx or as a page of its own; and the saved remarks."""

from typing import Any

from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from calculators.courses import workflow
from calculators.courses.access import require_instructor, user_of, work_for
from calculators.courses.drawings import drawing_topic
from calculators.courses.forms.review import CommentForm
from calculators.courses.lines import places_by_address
from calculators.courses.models import Remark, Submission
from calculators.courses.refusal import Refusal
from calculators.courses.review_queue import as_id
from calculators.courses.saved_remarks import keep_remark, remarks_for, with_remark
from calculators.courses.threads import SHEET, TOP, Threads, thread_id
from calculators.courses.views.common import action, cleaned, paged
from calculators.courses.views.review import submission_of
from calculators.courses.wording import place_name
from calculators.projects.sheets import language
from calculators.reports.html import line_html

REMARKS_IN_SIGHT = 5


def comment(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    work, reviews = work_for(request, pk=pk)
    submission = submission_of(work, number)
    line, slot = request.GET.get("line", ""), SHEET if request.GET.get("slot") == SHEET else TOP
    place = places_by_address(submission.revision.sheet).get(line)
    drawing = drawing_topic(submission, line)
    if line and not (place or drawing) and not work.comments.filter(line=line).exists():
        raise Http404
    errors: tuple[str, ...] = ()
    if request.method == "POST":
        try:
            with transaction.atomic():
                _post(request, submission, line, reviews)
        except Refusal as refusal:
            errors = refusal.args
    threads, is_fragment = Threads(work, number, reviews), "HX-Request" in request.headers
    if (request.method == "POST" and not errors) or "close" in request.GET:
        if not is_fragment:
            page = drawing["url"] if drawing else submission.get_absolute_url()
            return redirect(f"{page}#{thread_id(line, SHEET if place else TOP)}")
        # A student's sheet has no place ready for a thread that has only just begun.
        echoes = slot == TOP and place and len(threads.by_line.get(line, ())) > (0 if reviews else 1)
        return HttpResponse(threads.html(line, slot) + (threads.html(line, SHEET, is_echo=True) if echoes else ""))
    remarks = remarks_for(user_of(request), line) if reviews else []
    context: dict[str, Any] = threads.context(line, slot) | {
        "is_open": True,
        "is_fragment": is_fragment,
        "reviews": reviews,
        "errors": errors,
        "typed": request.POST.get("text", ""),
        "remarks": remarks[:REMARKS_IN_SIGHT],
        "more_remarks": remarks[REMARKS_IN_SIGHT:],
    }
    if is_fragment:
        return render(request, "courses/_thread.html", context)
    if place:
        context |= {"name": place_name(place), "line": line_html(place.sheet, place.line, language())}
    return render(
        request, "courses/comment.html", context | ({"name": drawing["name"]} if drawing else {}) | {"work": work}
    )


def _post(request: HttpRequest, submission: Submission, line: str, reviews: bool) -> None:
    author, typed = user_of(request), request.POST.get("text", "").strip()
    text = with_remark(author, request.POST.get("remark"), typed, line)
    answers = cleaned(CommentForm({"text": text, "keep": request.POST.get("keep")}))
    workflow.comment(submission.work, submission, author, line, answers["text"])
    if reviews and answers["keep"] and typed:
        keep_remark(author, typed, line)


def remarks(request: HttpRequest) -> HttpResponse:
    instructor = require_instructor(request)
    if request.method == "POST":
        return _change_remarks(request)
    return render(request, "courses/remarks.html", {"page_obj": paged(request, remarks_for(instructor, ""))})


@action
def _change_remarks(request: HttpRequest) -> HttpResponse:
    if "delete" in request.POST:
        Remark.objects.filter(owner=user_of(request), pk=as_id(request.POST["delete"]) or 0).delete()
    else:
        keep_remark(user_of(request), cleaned(CommentForm(request.POST))["text"])
    return redirect("courses:remarks")
