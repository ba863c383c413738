"""Clears away what has expired, while the site is served."""

import io
import logging
import threading
import time

from django.core.cache import cache
from django.core.management import call_command
from django.db import connections

COMMANDS = ("expire_drafts", "clearsessions")
INTERVAL_SECONDS = 6 * 3600
POLL_SECONDS = 600

logger = logging.getLogger(__name__)


def run_if_due() -> None:
    """Of all the processes on a database, the first to ask in each interval does the work."""
    if cache.add("housekeeping", True, INTERVAL_SECONDS):
        for command in COMMANDS:
            call_command(command, stdout=io.StringIO())


def start() -> None:
    threading.Thread(target=_keep_running, name="housekeeping", daemon=True).start()


def _keep_running() -> None:
    while True:
        try:
            run_if_due()
        except Exception:
            logger.exception("Housekeeping failed")
        finally:
            connections.close_all()
        time.sleep(POLL_SECONDS)
