"""WeasyPrint, imported late so that the site runs where Pango is missing, and kept to our own files."""

import atexit
import ctypes
import gc
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from functools import cache, lru_cache
from itertools import product
from pathlib import Path
from types import ModuleType
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

from calculators import STATIC_DIR
from calculators.engine.text import _, translate
from calculators.paper.floating import let_text_pass_figures
from calculators.paper.fonts import DRAWING_FAMILY, DRAWING_FONT, FAMILY, font_path
from calculators.paper.inserts import Inserts

# One font configuration serves the process, and Pango does not share it between threads.
_PRINTING = threading.Lock()

_LINUX_LIBRARIES = (
    "libgobject-2.0.so.0",
    "libpango-1.0.so.0",
    "libharfbuzz.so.0",
    "libfontconfig.so.1",
    "libpangoft2-1.0.so.0",
)


class PdfUnavailable(Exception):
    """A system reports an absent library and one that lacks a part of its own alike, so this quotes it and no more."""

    def __init__(self, cause: str = "") -> None:
        super().__init__(cause)
        self.text = _(
            "PDF needs the Pango library, which could not be loaded. To install or repair it: "
            "on Debian or Ubuntu, “apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0”; on macOS, "
            "“brew install pango”; on Windows, “pacman -S mingw-w64-ucrt-x86_64-pango” in MSYS2. "
            "Then restart Privod. DOCX and HTML work without it. The system reported: {cause}",
            cause=cause,
        )

    def __str__(self) -> str:
        return translate(self.text, "en")


def render_pdf(html: str, css: str = "", inserts: Inserts | None = None) -> bytes:
    """The shipped typeface is loaded, and relative addresses start at the static files."""
    with _PRINTING, _no_collections():
        return (inserts or Inserts()).finished(_laid_out(html, css))


def _laid_out(html: str, css: str) -> Any:
    fonts, font_faces = _set_up()
    source = _weasyprint().HTML(string=html, base_url=STATIC_DIR.as_uri() + "/", url_fetcher=_fetcher())
    return source.render(stylesheets=[font_faces, _stylesheet(css)], font_config=fonts)


@contextmanager
def _no_collections() -> Iterator[None]:
    """A long note's boxes all live until it is written, and a collection would walk them in vain."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def may_fetch(url: str) -> bool:
    """Only what the document itself holds, and our static files."""
    parts = urlsplit(url)
    if parts.scheme == "file" and not parts.netloc:
        return Path(url2pathname(parts.path)).resolve().is_relative_to(STATIC_DIR.resolve())
    return parts.scheme == "data"


def _weasyprint() -> ModuleType:
    try:
        with redirect_stdout(sys.stderr):  # it prints its own advice when a library is missing
            import weasyprint
    except (ImportError, OSError) as error:
        raise PdfUnavailable(_loader_complaint() or str(error)) from error
    return weasyprint


def _loader_complaint() -> str:
    """WeasyPrint reports only the first name that it tried, which on Linux is never there, whatever the real fault."""
    try:
        for name in _LINUX_LIBRARIES if sys.platform == "linux" else ():
            ctypes.CDLL(name)
    except OSError as error:
        return str(error)
    return ""


@cache
def _fetcher() -> Any:
    from weasyprint.urls import URLFetcher

    class StaticFetcher(URLFetcher):
        def fetch(self, url: str, headers: Any = None) -> Any:
            if not may_fetch(url):
                raise ValueError(f"Not one of Privod's static files: {url[:200]}")
            return super().fetch(url, headers)

    return StaticFetcher(allowed_protocols=("file", "data"))


@cache
def _set_up() -> tuple[Any, Any]:
    """The font configuration, and the style sheet that fills it."""
    weasyprint = _weasyprint()
    from weasyprint.text.fonts import FontConfiguration

    rules = "".join(
        f'@font-face {{ font-family: "{FAMILY}"; src: url("{font_path(italic, bold).as_uri()}");'
        f"font-style: {'italic' if italic else 'normal'}; font-weight: {700 if bold else 400} }}"
        for italic, bold in product((False, True), repeat=2)
    )
    rules += f'@font-face {{ font-family: "{DRAWING_FAMILY}"; src: url("{DRAWING_FONT.as_uri()}") }}'
    let_text_pass_figures()
    atexit.register(_set_up.cache_clear)  # its clean-up fails once the interpreter has begun to shut down
    fonts = FontConfiguration()
    return fonts, weasyprint.CSS(string=rules, font_config=fonts, url_fetcher=_fetcher())


@lru_cache(maxsize=8)
def _stylesheet(css: str) -> Any:
    return _weasyprint().CSS(string=css, base_url=STATIC_DIR.as_uri() + "/", url_fetcher=_fetcher())
