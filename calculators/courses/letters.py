"""News of a work by e-mail, where the site can send any."""

import logging
import time
from functools import partial

from django.conf import settings
from django.contrib.auth.models import User
from django.core.mail import EmailMessage
from django.db import transaction
from django.utils import translation
from django.utils.translation import gettext as _

from calculators.accounts.addresses import plain_address
from calculators.courses.models import Work
from calculators.courses.roster import full_name
from calculators.courses.schedule import milestones_of

PATIENCE_SECONDS = 30
"""After this no further letter is begun, or a silent mail server would hold the request until the proxy gave up."""

logger = logging.getLogger(__name__)


def tell_other_side(work: Work, actor: User, news: str, part: str = "") -> None:
    """``news`` is an untranslated sentence, which may name the ``person`` and the milestone's ``mark``."""
    if not settings.EMAIL_ENABLED:
        return
    course, student = work.assignment.course, work.enrolment.student
    readers = course.instructors.all() if actor == student else [student]
    with translation.override(course.language):
        milestone = milestones_of(work).get(part)
        sentence = _(news) % {"person": full_name(actor), "mark": milestone.mark if milestone else ""}
        title = (
            f"{work.assignment.title} ({milestone.title})" if milestone and milestone.title else work.assignment.title
        )
    subject = " ".join(f"{title}: {sentence}".split())
    path = milestone.url if milestone else work.get_absolute_url()
    body = f"{course.title}\n{title}\n\n{sentence}\n\n{settings.SITE_URL}{path}\n"
    addresses = [plain_address(reader.email) for reader in readers if reader.is_active]
    letters = [EmailMessage(subject, body, to=[address]) for address in addresses if address]
    transaction.on_commit(partial(_send, letters))


def _send(letters: list[EmailMessage]) -> None:
    """The work is saved and the site shows the news anyway, so no failure stops the request or another letter."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    for letter in letters:
        if time.monotonic() > deadline:
            logger.error("The letter to %s was not sent: the mail server is too slow", letter.to)
            continue
        try:
            letter.send()
        except Exception:
            logger.exception("The letter to %s was not sent", letter.to)
