"""Templates that run once for each shape that they take, and afterwards only have their texts filled in.

A wizard page is mostly the same few pieces with other words in them, and their templates are slow to run.
"""

import secrets
from collections.abc import Hashable, Mapping
from datetime import date
from functools import lru_cache
from html import escape
from typing import Any
from uuid import UUID

from django.conf import settings
from django.template.loader import render_to_string
from django.utils.functional import Promise
from django.utils.safestring import SafeString
from django.utils.translation import get_language

_PLAIN = (str, Promise, int, float, date, UUID, type(None))
_HOLE = secrets.token_hex(16)
"""It stands on both sides of a text's name. Nobody can type it."""


def stencil(template: str, texts: Mapping[str, Any] = {}, /, **shape: Hashable) -> SafeString:
    """The template sees these names and the active language, and nothing else, so what is kept cannot go stale.

    It may print one of ``texts``, which is escaped unless it is safe, or ask whether it is empty, but not filter or
    compare it. It may do anything with ``shape``, which takes plain values and tuples of them.
    """
    cut = _cut.__wrapped__ if settings.DEBUG else _cut
    first, rest = cut(template, get_language(), tuple([name for name, text in texts.items() if text]), **shape)
    filled = {name: text if isinstance(text, SafeString) else escape(str(text)) for name, text in texts.items() if text}
    return SafeString(first + "".join([filled[name] + after for name, after in rest]))


@lru_cache(maxsize=2048, typed=True)
def _cut(
    template: str, _language: str | None, holes: tuple[str, ...], /, **shape: Any
) -> tuple[str, tuple[tuple[str, str], ...]]:
    _require_plain(tuple(shape.values()))
    context = shape | {name: SafeString(f"{_HOLE}{name}{_HOLE}") for name in holes}
    first, *rest = render_to_string(template, context).split(_HOLE)
    return first, tuple(zip(rest[::2], rest[1::2], strict=True))


def _require_plain(value: Any) -> None:
    """A model, for one, equals itself after an edit, and would bring back the HTML from before it."""
    if isinstance(value, tuple):
        for item in value:
            _require_plain(item)
    elif not isinstance(value, _PLAIN):
        raise TypeError(f"A stencil's shape cannot hold a {type(value).__name__}")
