"""Work that a server does once, before it forks, so that no visitor waits for it and its workers share the memory."""

import gc

from django.conf import settings
from django.template.loader import get_template
from django.urls import reverse
from django.utils import translation

from calculators import TEMPLATES_DIR
from calculators.drawings import sketch_svg
from calculators.engine import calculate
from calculators.fingerprint import build_fingerprint
from calculators.locale import catalogue
from calculators.methods import all_methods
from standards.snapshot import current_tables

OBJECTS_BETWEEN_COLLECTIONS = 10_000
"""More than a request makes, so that its objects are freed by their counts before a collection walks them."""


def warm_up() -> None:
    build_fingerprint()
    for lang, _name in settings.LANGUAGES:
        catalogue(lang)
        with translation.override(lang):
            reverse("projects:home")  # imports the views, and indexes the routes for this language
    for path in TEMPLATES_DIR.glob("**/*.html"):
        get_template(path.relative_to(TEMPLATES_DIR).as_posix())
    tables = current_tables()
    for method in all_methods().values():
        if method.space:  # a transmission; the studies would load NumPy, which most sites never need
            calculate(method, method.example, tables)  # compiles its formulas
            sketch_svg(method.key, settings.LANGUAGE_CODE)
    # A full collection would walk all of this again and again, holding up a worker for a tenth of a second each time.
    gc.collect()
    gc.freeze()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
