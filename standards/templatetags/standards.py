from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

from django import template
from django.template.loader import render_to_string

from calculators.engine.text import Text
from calculators.reports.html import words_html
from standards.layout import Place, lay_out
from standards.snapshot import Snapshot, current_snapshot
from standards.wording import Shown, language, place_in_source

register = template.Library()


@register.filter
def shown(words: Shown) -> str:
    """An engine text, with its symbols set as such."""
    return words_html(words, language())


@register.filter
def rich_text(source: str) -> str:
    """A title or a note of a table, translated."""
    return shown(Text(source))


register.filter(place_in_source)


@register.simple_tag(takes_context=True)
def standard_table(context: template.Context, table_id: str, cells: Iterable[Sequence[int]] = ()) -> str:
    """A table or series with the (row, column) places `cells` marked; of a long table, only the rows around them."""
    # This lasts as long as the page, so that ten tables read the stamp once.
    page: dict[Any, Any] = context.render_context.dicts[0]
    if Snapshot not in page:
        page[Snapshot] = current_snapshot()
    return _excerpt(page[Snapshot], table_id, frozenset((row, column) for row, column in cells or ()), language())


@lru_cache(maxsize=512)
def _excerpt(snapshot: Snapshot, table_id: str, used: frozenset[Place], _language: str) -> str:
    if table_id not in snapshot.tables:
        return ""
    standard = snapshot.tables[table_id]
    layout = lay_out(standard, snapshot.shipped[table_id], used)
    return render_to_string("standards/_excerpt.html", {"standard": standard, "layout": layout})
