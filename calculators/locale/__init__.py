"""The translation catalogues, for Django and for the code that runs without it.

The sources are `<language>/<area>.po`. The areas of a language are merged into one compiled catalogue.
"""

import gettext
import os
import uuid
from functools import cache
from pathlib import Path

LOCALE_DIR = Path(__file__).resolve().parent
TRANSLATED_LANGUAGES = ("ru", "uk")

# Russian and Ukrainian share the rule: one, few, many.
PLURAL_FORMS = "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);"


def header(lang: str) -> dict[str, str]:
    return {"Language": lang, "Content-Type": "text/plain; charset=UTF-8", "Plural-Forms": PLURAL_FORMS}


@cache
def catalogue(lang: str) -> gettext.NullTranslations:
    """The translations into `lang`. English is the source language and translates to itself."""
    if lang not in TRANSLATED_LANGUAGES:
        return gettext.NullTranslations()
    with compile_catalogue(LOCALE_DIR / lang).open("rb") as file:
        return gettext.GNUTranslations(file)


def compile_catalogues() -> None:
    for lang in TRANSLATED_LANGUAGES:
        compile_catalogue(LOCALE_DIR / lang)


def compile_catalogue(folder: Path) -> Path:
    """Bring a language's compiled catalogue up to date and return its path. A wheel has no sources to compile."""
    compiled = folder / "LC_MESSAGES" / "django.mo"
    sources = sorted(folder.glob("*.po"))
    newest = max((source.stat().st_mtime_ns for source in sources), default=0)
    if compiled.exists() and compiled.stat().st_mtime_ns >= newest:
        return compiled

    import polib

    merged = polib.POFile()
    merged.metadata = header(folder.name)
    entries = {
        entry.msgid_with_context: entry
        for source in sources
        for entry in polib.pofile(str(source)).translated_entries()
    }
    merged.extend(entries.values())
    compiled.parent.mkdir(exist_ok=True)
    draft = compiled.with_name(f"django.mo.{uuid.uuid4().hex}")
    merged.save_as_mofile(str(draft))
    # Dated like its sources, so that an edit made while compiling still counts as newer.
    os.utime(draft, ns=(newest, newest))
    draft.replace(compiled)
    return compiled
