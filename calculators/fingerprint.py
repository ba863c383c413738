"""Tells one build of Privod from another, so that nothing made by an earlier one is served from a cache."""

import hashlib
from functools import cache
from importlib.metadata import version
from pathlib import Path

from calculators import STATIC_DIR, TEMPLATES_DIR
from calculators.locale import LOCALE_DIR

_SOURCES = (
    (Path(__file__).parent, "**/*.py"),
    (LOCALE_DIR, "**/*.mo"),
    (TEMPLATES_DIR, "**/*"),
    (STATIC_DIR, "css/*"),
    (STATIC_DIR, "fonts/**/*"),
)
_WRITERS = ("weasyprint", "python-docx", "ezdxf")


@cache
def build_fingerprint() -> str:
    """Of the code, translations, templates, styles and fonts, and the libraries that write documents."""
    return " ".join([*(folder_digest(*source) for source in _SOURCES), *map(version, _WRITERS)])


def folder_digest(folder: Path, pattern: str) -> str:
    """By content and not by date or place, so that two servers with the same files agree."""
    digest = hashlib.sha256()
    for name in sorted(path.relative_to(folder).as_posix() for path in folder.glob(pattern) if path.is_file()):
        digest.update(name.encode() + hashlib.sha256((folder / name).read_bytes()).digest())
    return digest.hexdigest()
