import secrets
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.db import transaction
from django.db.models import ProtectedError, RestrictedError
from django.urls import reverse
from django.utils import translation

from calculators.courses import demo
from calculators.courses.refusal import Refusal
from calculators.engine.text import LANGUAGES


class Command(BaseCommand):
    help = "Fills a demo course, in place of an earlier one, and prints how to sign in to it."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--lang", choices=LANGUAGES, default=LANGUAGES[0], help="language of titles and comments")
        parser.add_argument("--remove", action="store_true", help="only remove the demo course and its accounts")

    def handle(self, *args: Any, lang: str, remove: bool, **options: Any) -> None:
        password = secrets.token_hex(6)
        try:
            with translation.override(lang), transaction.atomic():
                demo.remove()
                if not remove:
                    demo.fill(password)
        except Refusal as refusal:
            raise CommandError(" ".join(refusal.args)) from None
        except (ProtectedError, RestrictedError):
            raise CommandError("A demo account has work in another course, so the demo cannot be removed.") from None
        if remove:
            self.stdout.write("The demo course and its accounts are removed.")
            return
        site = settings.SITE_URL or "http://127.0.0.1:8000"
        self.stdout.write(
            f"The demo course is ready. With `privod serve` running, open {site}{reverse('courses:queue')}\n"
            f"  Instructor: {demo.INSTRUCTOR}\n"
            f"  Students:   {demo.STUDENTS[0]} ... {demo.STUDENTS[-1]}\n"
            f"  Password:   {password}\n"
            "`privod demo --remove` takes it all away."
        )
