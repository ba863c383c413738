"""The health endpoint. It is a middleware so that a probe needs neither the site's host name nor HTTPS."""

import logging
from collections.abc import Callable

from django.db import Error
from django.http import HttpRequest, HttpResponse, JsonResponse

from calculators.operations.models import SiteValue

HEALTH_PATHS = ("/health", "/health/")

logger = logging.getLogger(__name__)


def health_check(get_response: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    def middleware(request: HttpRequest) -> HttpResponse:
        return _report() if request.path in HEALTH_PATHS else get_response(request)

    return middleware


def _report() -> HttpResponse:
    headers = {"Cache-Control": "no-store"}
    try:
        SiteValue.objects.exists()
    except Error as error:
        logger.error("The database does not answer: %s", error)
        return JsonResponse({"status": "database unavailable"}, status=503, headers=headers)
    return JsonResponse({"status": "ok"}, headers=headers)
