"""Documents to download: rendered out of the way of the wizard, cached for all servers, and rationed for guests."""

import hashlib
import logging
import re
from collections.abc import Callable
from typing import Any

from django.core.cache import caches
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _

from calculators.engine import Sheet, translate
from calculators.fingerprint import build_fingerprint
from calculators.paper.cover import Cover
from calculators.paper.printer import PdfUnavailable
from calculators.projects import heavy, limits
from calculators.projects.access import GUEST_KEY
from calculators.projects.sheets import language
from calculators.reports import export
from calculators.web.clients import client_address
from calculators.web.throttle import over_limit

DOCUMENT_FORMATS = ("pdf", "docx")
LARGEST_CACHED = 2 * 1024 * 1024
RETRY_SECONDS = 3

logger = logging.getLogger(__name__)


def cache_key(*request: Any) -> str:
    """It changes with the build too. The parts' ``repr`` must tell requests apart."""
    return hashlib.sha256(repr((build_fingerprint(), request)).encode()).hexdigest()


def cached_job(function: Callable[..., bytes], *args: Any) -> bytes:
    """Run a pure function as a heavy job, unless its result is cached."""
    cache, key = caches["exports"], cache_key(function.__module__, function.__name__, args)
    content: bytes | None = cache.get(key)
    if content is None:
        content = heavy.run_heavy(function, *args)
        if len(content) <= LARGEST_CACHED:
            cache.set(key, content)
    return content


def export_sheet(sheet: Sheet, format: str, lang: str, cover: Cover) -> bytes:
    return cached_job(export.render, sheet, format, lang, cover)


def file_name(title: str, extension: str) -> str:
    """A name that every system accepts, with no path in it."""
    stem = " ".join(re.sub(r"[^\w\-(),.’№]", " ", title).split())[:80].strip(". -")
    return f"{stem or 'Privod'}.{extension}"


def attachment(content: bytes, title: str, extension: str, content_type: str) -> HttpResponse:
    disposition = content_disposition_header(True, file_name(title, extension)) or "attachment"
    headers = {"Content-Disposition": disposition, "Cache-Control": "private, no-cache"}
    return HttpResponse(content, content_type=content_type, headers=headers)


def download(
    request: HttpRequest, make: Callable[[], bytes], title: str, extension: str, content_type: str
) -> HttpResponse:
    """The document that ``make`` gets from a heavy job, or a page that says why there is none."""
    guest = not request.user.is_authenticated
    # Coming back to a full queue must not use up a guest's allowance.
    if guest and not heavy.has_room():
        return busy_page(request)
    if guest and _over_guest_rate(request):
        return _refusal(request, 429, _("A guest has had many downloads this hour. Sign in, or try again later."))
    try:
        return attachment(make(), title, extension, content_type)
    except heavy.Busy:
        return busy_page(request)
    except heavy.Overrun:
        logger.exception("An export was cut short")
        return _refusal(request, 503, _("The document took too long to make. Your work is saved; try again later."))
    except PdfUnavailable as error:
        return _refusal(request, 503, translate(error.text, language()))


def sheet_download(request: HttpRequest, sheet: Sheet, format: str, cover: Cover) -> HttpResponse:
    if format not in DOCUMENT_FORMATS:
        raise Http404
    kind = export.FORMATS[format]
    return download(
        request, lambda: export_sheet(sheet, format, language(), cover), cover.title, kind.extension, kind.content_type
    )


def busy_page(request: HttpRequest) -> HttpResponse:
    """It asks for the same address again by itself."""
    response = _refusal(request, 503, _("Other people are ahead of you in the queue. This page will try again itself."))
    response.headers["Retry-After"] = response.headers["Refresh"] = str(RETRY_SECONDS)
    return response


def _over_guest_rate(request: HttpRequest) -> bool:
    token = request.session.get(GUEST_KEY)
    if token and over_limit(f"exports {token}", limits.GUEST_EXPORTS_PER_HOUR, limits.HOUR):
        return True
    return over_limit(f"exports {client_address(request)}", limits.GUEST_EXPORTS_PER_ADDRESS, limits.HOUR)


def _refusal(request: HttpRequest, status: int, explanation: str) -> HttpResponse:
    return render(request, "projects/not_ready.html", {"explanation": explanation}, status=status)
