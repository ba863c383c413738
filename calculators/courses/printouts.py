"""Submitted revisions as documents: one at a time, or a group's in one ZIP."""

import io
import logging
import time
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import replace

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from calculators.courses.models import Submission
from calculators.courses.roster import full_name
from calculators.engine import translate
from calculators.paper.cover import Cover
from calculators.paper.printer import PdfUnavailable
from calculators.projects import heavy
from calculators.projects.exports import RETRY_SECONDS, export_sheet, file_name
from calculators.projects.models import Revision

PATIENCE = 40
"""How many times one PDF of an archive comes back to a full queue."""

logger = logging.getLogger(__name__)


def site_url(request: HttpRequest) -> str:
    return settings.SITE_URL or request.build_absolute_uri("/").rstrip("/")


def cover_of(revision: Revision, site: str) -> Cover:
    url = site + reverse("courses:printout", args=[revision.code])
    return replace(Cover.from_data(revision.cover), revision_code=revision.code, revision_url=url)


class _Outbox(io.RawIOBase):
    """Where zipfile writes. As it cannot seek here, it never goes back to bytes that have been sent."""

    def __init__(self) -> None:
        self.chunks: list[bytes] = []

    def write(self, data: bytes) -> int:  # type: ignore[override]
        self.chunks.append(bytes(data))
        return len(data)

    def take(self) -> bytes:
        chunks, self.chunks = self.chunks, []
        return b"".join(chunks)


def archive(submissions: Sequence[Submission], site: str, lang: str) -> Iterator[bytes]:
    """Only one PDF is in memory at a time. One that cannot be made is replaced by a note that says why."""
    outbox, names = _Outbox(), set()
    with zipfile.ZipFile(outbox, "w") as packed:
        for submission in submissions:
            work, revision = submission.work, Revision.objects.get(pk=submission.revision_id)
            with translation.override(lang):
                content, extension = _document(revision, site, lang)
            folder = file_name(work.assignment.title, "").rstrip(".")
            stem = f"{full_name(work.enrolment.student)[:50]} ({work.variant.number})"
            name = f"{folder}/{file_name(stem, extension)}"
            if name in names:
                name = f"{folder}/{file_name(f'{stem} {revision.code}', extension)}"
            names.add(name)
            packed.writestr(
                zipfile.ZipInfo(
                    name, timezone.localtime(submission.submitted_at, work.assignment.course.zone).timetuple()[:6]
                ),
                content,
            )
            yield outbox.take()
    yield outbox.take()


def _document(revision: Revision, site: str, lang: str) -> tuple[bytes, str]:
    problem = _("The server was too busy to make this PDF. Download it from the page of the work.")
    for _attempt in range(PATIENCE):
        try:
            return export_sheet(revision.sheet, "pdf", lang, cover_of(revision, site)), "pdf"
        except heavy.Busy:
            time.sleep(RETRY_SECONDS)
        except heavy.Overrun:
            logger.exception("A PDF of an archive was cut short")
            break
        except PdfUnavailable as error:
            problem = translate(error.text, lang)
            break
    return problem.encode("utf-8-sig"), "txt"
