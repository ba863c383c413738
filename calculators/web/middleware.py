"""Rules that hold for every request."""

from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _

from calculators.web.errors import refusal

Handler = Callable[[HttpRequest], HttpResponse]

# Bootstrap draws its ticks and arrows with data: images.
POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'"
)


def content_security_policy(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if not (settings.DEBUG and response.status_code in (404, 500)):  # Django's debug pages use inline styles
            response.headers.setdefault("Content-Security-Policy", POLICY)
        return response

    return middleware


class RequestLimits(MiddlewareMixin):
    """Refuses an oversized request without storing it, and an address with a NUL, which PostgreSQL cannot compare."""

    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        try:
            length = int(request.META.get("CONTENT_LENGTH") or 0)
        except ValueError:
            length = 0  # as Django reads it
        if length > settings.MAX_REQUEST_BYTES:
            # A browser that is cut off while sending shows a network error instead of the answer.
            while length <= 10 * settings.MAX_REQUEST_BYTES and request.read(1 << 20):
                pass
            explanation = _("The site accepts at most %(size)d MB at a time. Go back and choose a smaller file.")
            return refusal(413, _("The upload is too large"), explanation % {"size": settings.MAX_REQUEST_BYTES >> 20})
        if "\0" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
            return refusal(400, _("The request cannot be read"), _("Its address contains a null character."))
        return None


class AtomicWrites(MiddlewareMixin):
    """Runs the view of a POST in one transaction, unless it is marked `transaction.non_atomic_requests`.

    ATOMIC_REQUESTS would wrap reads too, and on SQLite each of them would then hold the only write lock.
    This comes last among the middleware, as it calls the view.
    """

    def process_view(
        self, request: HttpRequest, view: Callable[..., HttpResponse], args: Any, kwargs: Any
    ) -> HttpResponse | None:
        if request.method in ("GET", "HEAD", "OPTIONS") or hasattr(view, "_non_atomic_requests"):
            return None
        with transaction.atomic():
            return view(request, *args, **kwargs)
