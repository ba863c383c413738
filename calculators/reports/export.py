"""A sheet as a file."""

from collections.abc import Callable
from typing import NamedTuple

from calculators.engine.sheet import Sheet
from calculators.paper.cover import Cover
from calculators.reports.pdf import sheet_pdf
from calculators.reports.standalone import sheet_page
from calculators.reports.summary import sheet_json
from calculators.reports.text import sheet_text


class Format(NamedTuple):
    extension: str
    content_type: str
    write: Callable[[Sheet, str, Cover], str | bytes]


def _docx(sheet: Sheet, lang: str, cover: Cover) -> bytes:
    from calculators.reports.word import sheet_docx  # python-docx is slow to import, and seldom needed

    return sheet_docx(sheet, lang, cover)


FORMATS = {
    "text": Format("txt", "text/plain; charset=utf-8", sheet_text),
    "json": Format("json", "application/json", lambda sheet, lang, cover: sheet_json(sheet, lang)),
    "html": Format("html", "text/html; charset=utf-8", sheet_page),
    "pdf": Format("pdf", "application/pdf", sheet_pdf),
    "docx": Format("docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document", _docx),
}


def render(sheet: Sheet, format: str, lang: str, cover: Cover | None = None) -> bytes:
    """Raises ``printer.PdfUnavailable`` for a PDF where Pango is missing."""
    content = FORMATS[format].write(sheet, lang, cover or Cover())
    return content.encode() if isinstance(content, str) else content
