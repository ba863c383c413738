"""Names of like quantities, said as one: "Pitch diameter of the pinion and wheel"."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import takewhile

from calculators.engine.text import Span, _, phrase
from calculators.reports.blocks import Prose
from calculators.reports.wording.context import joined, uncapitalised

_MOST_WORDS_APART = 2
_PLACE_WORDS = 3
_PLURALS = _("shaft:shafts stage:stages section:sections support:supports pulley:pulleys sprocket:sprockets")
"""The nouns that names are numbered by, in the forms that they take there."""
_PREPOSITIONS = ("in", "at", "в", "у")
_MARK = re.compile(r"^(?:\d+|[AB])$")
_MEMBER = re.compile(r"\d+|(?<=_)(?:min|max|[AB])(?=_|$)")


@lru_cache(maxsize=4096)
def stem(key: str) -> str:
    """What the keys of a pair or a series have in common: ``d1`` and ``d2``, ``a_min`` and ``a_max``."""
    return _MEMBER.sub("#", key)


def listed(items: Sequence[Prose], lang: str) -> Prose:
    *others, last = items
    return (*joined(others, ", "), Span(f" {phrase(_('and'), lang)} "), *last) if others else last


def shared_name(names: Sequence[Prose], lang: str) -> Prose | None:
    """None unless they differ in one short place."""
    return _shared_name(tuple(names), lang)


@lru_cache(maxsize=1024)
def _shared_name(names: tuple[Prose, ...], lang: str) -> Prose | None:
    if len(set(names)) == 1:
        return names[0]
    worded = [_words(name) for name in names]
    opening = _common_start(worded)
    closing = _common_start([words[len(opening) :][::-1] for words in worded])[::-1]
    middles = [words[len(opening) : len(words) - len(closing)] for words in worded]
    if not (opening or closing) or not all(0 < len(middle) <= _MOST_WORDS_APART for middle in middles):
        return None
    if opening and all(len(middle[0]) == 1 for middle in middles):
        opening[-1] = _plural(opening[-1], lang)
    elif opening and closing:
        closing[0] = _plural(closing[0], lang)
    first, *others = map(_prose, middles)
    varying = listed([first, *(others if opening else map(uncapitalised, others))], lang)
    return _prose([*opening, *_words(varying), *closing])


def differ_in_first_word(names: Sequence[Prose]) -> bool:
    """As "Radial force" and "Axial force" do."""
    worded = [_words(name) for name in names]
    return len({tuple(words[1:]) for words in worded}) == 1 and len(worded[0]) > 1


def is_one_phrase(name: Prose, lang: str) -> bool:
    """Whether it can be joined to another by "and" without confusion."""
    return not any(
        word == phrase(_("and"), lang) or word.isdigit() or word.endswith((",", ":")) for word in _words(name)
    )


def without_place(name: Prose, other: Prose) -> Prose:
    """A name less its closing "in section 3", if the other name has said so."""
    repeats = place_in(name) and place_in(name) == place_in(other)
    return _prose(_words(name)[:-_PLACE_WORDS]) if repeats else name


@lru_cache(maxsize=1024)
def place_in(name: Prose) -> tuple[str, ...]:
    """Its closing "in section 3" or "at support A", if it has one."""
    words = _words(name)
    is_placed = len(words) > _PLACE_WORDS and _MARK.fullmatch(words[-1]) and words[-_PLACE_WORDS] in _PREPOSITIONS
    return tuple(words[-_PLACE_WORDS:]) if is_placed else ()


def differ_in_mark(names: Sequence[Prose]) -> bool:
    """As the reactions of supports A and B do."""
    return len({tuple(_MARK.sub("#", word) for word in _words(name)) for name in names}) == 1


def _common_start(worded: Sequence[list[str]]) -> list[str]:
    return [column[0] for column in takewhile(lambda column: len(set(column)) == 1, zip(*worded, strict=False))]


def _plural(word: str, lang: str) -> str:
    if word.startswith("("):
        return "(" + _plural(word[1:], lang)
    forms = phrase(_PLURALS, lang).split()
    return next((plural for single, _colon, plural in (form.partition(":") for form in forms) if single == word), word)


def _words(name: Prose) -> list[str]:
    marked = "".join(f"${span.text}$" if isinstance(span, Span) and span.is_symbol else span.text for span in name)
    return marked.replace(")", " )").split(" ")


def _prose(words: list[str]) -> Prose:
    marked = " ".join(words).replace(" )", ")")
    return tuple(Span(text, bool(place % 2)) for place, text in enumerate(marked.split("$")) if text)
