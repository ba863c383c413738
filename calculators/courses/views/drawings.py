"""The drawings of a submitted revision, for its reviewer and its author."""

from functools import partial

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from calculators.courses.access import work_for
from calculators.courses.drawings import drawing_url, has_drawings, submitted_work
from calculators.courses.models import Submission
from calculators.courses.threads import TOP, Threads
from calculators.courses.views.review import submission_of
from calculators.projects.drawings.documents import Document, Work, documents
from calculators.projects.drawings.showing import document_download, viewer_context
from calculators.projects.drawings.views import COMMENT_PREFIX


def _document(submission: Submission, name: str | None) -> tuple[Work, Document]:
    """With no name, the first."""
    if not has_drawings(submission):
        raise Http404
    drawn = submitted_work(submission)
    listed = documents(drawn)
    if name is not None and name not in listed:
        raise Http404
    return drawn, listed[name or next(iter(listed))]


@require_safe
@never_cache
def drawing(request: HttpRequest, pk: int, number: int, name: str | None = None) -> HttpResponse:
    work, reviews = work_for(request, pk=pk)
    submission = submission_of(work, number)
    drawn, document = _document(submission, name)
    thread = Threads(work, number, reviews).html(COMMENT_PREFIX + document.name, TOP)
    context = {"work": work, "course": work.assignment.course, "submission": submission, "reviews": reviews}
    context |= viewer_context(drawn, document, partial(drawing_url, submission))
    return render(request, "courses/drawings.html", context | {"thread": thread})


@require_safe
def drawing_file(request: HttpRequest, pk: int, number: int, name: str, format: str) -> HttpResponse:
    submission = submission_of(work_for(request, pk=pk)[0], number)
    drawn, document = _document(submission, name)
    if document.obstacle:
        return redirect(drawing_url(submission, name))
    return document_download(request, drawn, document, format, drawn.cover.author or drawn.cover.title)
