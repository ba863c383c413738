"""News of a work by e-mail, where the site can send any."""

import logging
from functools import partial

from django.conf import settings
from django.contrib.auth.models import User
from django.core.mail import send_mass_mail
from django.db import transaction
from django.utils import translation
from django.utils.translation import gettext as _

from calculators.courses.models import Work
from calculators.courses.roster import full_name

logger = logging.getLogger(__name__)


def tell_other_side(work: Work, actor: User, news: str) -> None:
    """``news`` is an untranslated sentence, which may name the ``person`` and the ``mark``."""
    if not settings.EMAIL_ENABLED:
        return
    course, student = work.assignment.course, work.enrolment.student
    readers = course.instructors.all() if actor == student else [student]
    with translation.override(course.language):
        sentence = _(news) % {"person": full_name(actor), "mark": work.mark}
    subject = " ".join(f"{work.assignment.title}: {sentence}".split())
    body = f"{course.title}\n{work.assignment.title}\n\n{sentence}\n\n{settings.SITE_URL}{work.get_absolute_url()}\n"
    letters = [(subject, body, None, [reader.email]) for reader in readers if reader.email and reader.is_active]
    if letters:
        transaction.on_commit(partial(_send, letters))


def _send(letters: list[tuple[str, str, None, list[str]]]) -> None:
    try:
        send_mass_mail(letters)
    except OSError:  # the work is saved, and the site shows the news anyway
        logger.exception("A letter about a review was not sent")
