"""The drawings of a submitted revision, made from its stored sheet, and the addresses of comments on them."""

from django.urls import reverse

from calculators.courses.models import Part, Submission
from calculators.engine import translate
from calculators.methods.parts import has_parts
from calculators.paper.cover import Cover
from calculators.projects.drawings.documents import Document, Work, documents
from calculators.projects.drawings.showing import work_from
from calculators.projects.drawings.views import COMMENT_PREFIX
from calculators.projects.sheets import language


def has_drawings(submission: Submission) -> bool:
    """They are handed in with the last milestone."""
    return submission.part == Part.FINAL and has_parts(submission.revision.sheet)


def submitted_work(submission: Submission) -> Work:
    revision = submission.revision
    return work_from(revision.sheet, revision.parts, Cover.from_data(revision.cover))


def drawing_url(submission: Submission, name: str) -> str:
    return reverse("courses:drawing", args=[submission.work_id, submission.number, name])


def drawing_at(submission: Submission, address: str) -> Document | None:
    """The one that a comment's address, such as ``drawing:assembly``, names."""
    if not address.startswith(COMMENT_PREFIX) or not has_drawings(submission):
        return None
    return documents(submitted_work(submission)).get(address.removeprefix(COMMENT_PREFIX))


def drawing_topic(submission: Submission, address: str) -> dict[str, str] | None:
    """Its name and its page, for the list of a work's comments."""
    if document := drawing_at(submission, address):
        return {"name": translate(document.title, language()), "url": drawing_url(submission, document.name)}
    return None
