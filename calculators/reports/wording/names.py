"""Names of like quantities, said as one: "Pitch diameter of the pinion and wheel"."""

import re
from collections.abc import Sequence
from os.path import commonprefix

from calculators.engine.text import Span, _, phrase
from calculators.reports.blocks import Prose
from calculators.reports.wording.context import joined, uncapitalised

_MOST_WORDS_APART = 2
_MEMBER = re.compile(r"\d+|(?<=_)(?:min|max|[AB])(?=_|$)")


def stem(key: str) -> str:
    """What the keys of a pair or a series have in common: ``d1`` and ``d2``, ``a_min`` and ``a_max``."""
    return _MEMBER.sub("#", key)


def listed(items: Sequence[Prose], lang: str) -> Prose:
    *others, last = items
    return (*joined(others, ", "), Span(f" {phrase(_('and'), lang)} "), *last) if others else last


def shared_name(names: Sequence[Prose], lang: str) -> Prose | None:
    """None unless they differ in one short place."""
    if len(set(names)) == 1:
        return names[0]
    worded = [_words(name) for name in names]
    opening = list(commonprefix(worded))
    closing = list(commonprefix([words[len(opening) :][::-1] for words in worded]))[::-1]
    middles = [words[len(opening) : len(words) - len(closing)] for words in worded]
    if not (opening or closing) or not all(0 < len(middle) <= _MOST_WORDS_APART for middle in middles):
        return None
    first, *others = map(_prose, middles)
    varying = listed([first, *(others if opening else map(uncapitalised, others))], lang)
    return joined(filter(None, (_prose(opening), varying, _prose(closing))), " ")


def _words(name: Prose) -> list[str]:
    return "".join(f"${span.text}$" if isinstance(span, Span) and span.is_symbol else span.text for span in name).split(
        " "
    )


def _prose(words: list[str]) -> Prose:
    return tuple(Span(text, bool(place % 2)) for place, text in enumerate(" ".join(words).split("$")) if text)
