"""A sheet and its pieces for the site's pages, which must link ``css/sheet.css``. Everything returned is escaped."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from django.utils.safestring import SafeString

from calculators.engine.sheet import CheckLine, Line, Sheet, ValueLine
from calculators.engine.text import Text, spans, symbol_in
from calculators.reports.blocks import Block
from calculators.reports.markup import AfterLine, Markup, line_anchor, prose_markup, symbol_markup
from calculators.reports.wording.checks import check_blocks
from calculators.reports.wording.context import DASH
from calculators.reports.wording.lines import line_blocks
from calculators.reports.wording.report import line_context, line_reference, report_blocks
from calculators.reports.wording.values import bare_blocks

__all__ = ["line_anchor", "line_html", "line_reference", "sheet_html", "symbol_html", "value_html", "words_html"]


def words_html(words: Any, lang: str) -> SafeString:
    if isinstance(words, Text) and not (words.params or words.phrases):
        return _phrase_html(words.id, lang)
    return SafeString(prose_markup(tuple(spans(words, lang))))


@lru_cache(maxsize=4096)
def _phrase_html(source: str, lang: str) -> SafeString:
    return SafeString(prose_markup(tuple(spans(Text(source), lang))))


def symbol_html(symbol: str | Text, lang: str) -> SafeString:
    return SafeString(symbol_markup(symbol_in(symbol, lang)))


def value_html(sheet: Sheet, key: str, lang: str) -> SafeString:
    """A value with its unit, or the words for a code. A dash if the sheet has none."""
    context = line_context(sheet, lang)
    line = context.value_lines.get(key)
    return words_html(context.value(line, line.value) if line else DASH, lang)


def line_html(
    sheet: Sheet,
    line: Line,
    lang: str,
    *,
    values: Mapping[str, Any] | None = None,
    result: float | None = None,
    symbolic: bool = False,
) -> SafeString:
    """One line with its source and notes, and no anchor.

    ``values`` replace the sheet's in a value line's substitution, and ``result`` what it ends in. ``symbolic``
    shows a formula or a check with no numbers. These three forms leave out the notes, which quote the sheet's values.
    """
    context = line_context(sheet, lang)
    if isinstance(line, ValueLine) and symbolic:
        blocks = bare_blocks(context, line, None, None)
    elif isinstance(line, ValueLine) and (values is not None or result is not None):
        blocks = bare_blocks(context, line, {**sheet.values, **(values or {})}, result)
    elif isinstance(line, CheckLine) and symbolic:
        blocks = check_blocks(context, line, symbolic)
    else:
        blocks = line_blocks(context, line)
    return SafeString(f'<div class="sheet-line">{Markup(lang).blocks(blocks)}</div>' if blocks else "")


def sheet_html(sheet: Sheet, lang: str, after_line: AfterLine | None = None, path: str | None = None) -> SafeString:
    """The whole report, with headings from <h2> down. ``path`` is where the sheet is, if it is a part of another.

    ``after_line(reference, line)`` returns safe HTML to put under a value or a check; see ``line_reference``.
    """
    return article(report_blocks(sheet, lang, path=path, one_by_one=after_line is not None), lang, after_line)


def article(blocks: Iterable[Block], lang: str, after_line: AfterLine | None = None) -> SafeString:
    return SafeString(f'<article class="sheet" lang="{lang}">{Markup(lang, after_line).blocks(blocks)}</article>')
