from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from calculators import TEMPLATES_DIR
from calculators.locale import LOCALE_DIR, TRANSLATED_LANGUAGES
from calculators.operations.translations import catalogues
from calculators.operations.translations.areas import PATTERNS
from calculators.operations.translations.extract import scan


class Command(BaseCommand):
    help = "Updates or checks the translation catalogues of a checkout."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: CommandParser) -> None:
        action = parser.add_mutually_exclusive_group(required=True)
        action.add_argument("--update", nargs="+", choices=PATTERNS, metavar="AREA", help=", ".join(PATTERNS))
        action.add_argument("--check", action="store_true", help="fail unless every string is properly translated")

    def handle(self, *args: Any, **options: Any) -> None:
        usage = scan(TEMPLATES_DIR.parent)
        problems = list(usage.errors)
        for lang in TRANSLATED_LANGUAGES:
            for area in options["update"] or ():
                left = catalogues.update(LOCALE_DIR / lang, area, usage)
                self.stdout.write(f"{lang}/{area}.po: {left} to translate")
            if options["check"]:
                problems += catalogues.problems(LOCALE_DIR / lang, usage)
        if problems:
            raise CommandError("\n".join([f"{len(problems)} to mend", *problems]))
        if options["check"]:
            self.stdout.write(f"All {len(usage.files)} strings are translated.")
