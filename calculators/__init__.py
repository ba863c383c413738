"""Privod: calculations of mechanical drives."""

from pathlib import Path

__version__ = "1.1.0"

# A wheel carries the templates and static files inside this package; a checkout has them at its top.
_PACKAGE = Path(__file__).resolve().parent
_ASSETS = _PACKAGE / "assets" if (_PACKAGE / "assets").is_dir() else _PACKAGE.parent
TEMPLATES_DIR = _ASSETS / "templates"
STATIC_DIR = _ASSETS / "static"
