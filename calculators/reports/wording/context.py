"""What the wording of a line needs beside the line: the sheet, the language, and the numbers given out so far."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from calculators.engine.numbers import NO_BREAK_SPACE
from calculators.engine.sheet import Sheet, ValueLine
from calculators.engine.sources import Source
from calculators.engine.text import Amount, Span, Text, _, phrase, spans
from calculators.reports.blocks import Link, Paragraph, Prose, Role

DASH = "—"
_WORD = re.compile(r"\w(?: $| ?[a-zа-яёєіїґ])")
_ABBREVIATION = re.compile(r"\b(?:др|пр|ін|etc|т\.\s[дп])\.$")
_TABLE, _FORMULA, _CLAUSE = _("tab. {number}"), _("formula ({number})"), _("cl. {number}")


@dataclass
class Numbering:
    """Shared by all the sheets of one report."""

    documents: dict[str, Text]
    counts: Counter[str] = field(default_factory=Counter)
    errata: dict[str, str] = field(default_factory=dict)
    """The number of the note that has explained each erratum."""


@dataclass
class Context:
    sheet: Sheet
    lang: str
    numbering: Numbering
    numbered: bool = True
    """A line that is shown alone has no numbers to refer to."""

    @cached_property
    def value_lines(self) -> dict[str, ValueLine]:
        return self.sheet.value_lines()

    def next_number(self, kind: str) -> str:
        if not self.numbered:
            return ""
        self.numbering.counts[kind] += 1
        return str(self.numbering.counts[kind])

    def say(self, *words: Any) -> Prose:
        return tuple([span for item in words for span in spans(item, self.lang)])

    def clause(self, words: Any) -> Prose:
        """Words without their closing punctuation, so that more can follow."""
        prose = self.say(words)
        if prose and prose[-1].text.endswith((".", ":")) and not _ABBREVIATION.search(prose[-1].text):
            return (*prose[:-1], Span(prose[-1].text[:-1]))
        return prose

    def sentence(self, words: Any) -> Prose:
        """Words with a capital and a full stop."""
        prose = self.say(words)
        if prose and isinstance(prose[0], Span) and not prose[0].is_symbol and not _is_greek(prose[0].text[:1]):
            prose = (Span(prose[0].text[:1].upper() + prose[0].text[1:]), *prose[1:])
        return prose if not prose or prose[-1].text.endswith((".", "?", "!")) else (*prose, Span("."))

    def paragraph(self, *sentences: Any, role: Role = "text") -> Paragraph:
        return Paragraph(joined((self.sentence(words) for words in sentences if words), " "), role)

    def referring(self, text: Text, *number: Link | Span) -> Paragraph:
        """A sentence whose ``{number}`` is a cross-reference."""
        before, _place, after = phrase(text, self.lang).partition(" {number}")
        return Paragraph((Span(before + NO_BREAK_SPACE), *number, Span(after)))

    def citation(self, source: Source | None) -> str:
        """The source in square brackets, after a space."""
        if source is None:
            return ""
        places = [str(list(self.numbering.documents).index(source.document) + 1)]
        for form, number in ((_TABLE, source.table), (_FORMULA, source.formula), (_CLAUSE, source.clause)):
            if number:
                places.append(phrase(form, self.lang).replace("{number}", number))
        return " " + f"[{', '.join(places)}]".replace(" ", NO_BREAK_SPACE)

    def value(self, line: ValueLine, value: Any, *, symbol: bool = False, unit: bool = True) -> Any:
        """Words for a value that the line has or might have had."""
        info = self.sheet.quantities[line.key]
        if value is None:
            return DASH
        if isinstance(value, str):
            label = line.label if value == line.value else None
            return label or next((option.label for option in line.options if option.code == value), value)
        if isinstance(value, tuple | list) and all(isinstance(item, int | float) for item in value):
            last = len(value) - 1
            return tuple(
                self.value(line, item, symbol=symbol and not position, unit=unit and position == last)
                for position, item in enumerate(value)
            )
        if isinstance(value, bool) or not isinstance(value, int | float):
            return value
        return Amount(value, info.unit if unit else None, info.symbol if symbol else "", info.digits, info.decimals)


def joined(pieces: Iterable[Prose], separator: str) -> Prose:
    return tuple(span for piece in pieces for span in (Span(separator), *piece))[1:]


def uncapitalised(prose: Prose) -> Prose:
    """A name as it is written inside a sentence. An abbreviation keeps its capitals."""
    first = prose[0] if prose else None
    if not isinstance(first, Span) or first.is_symbol or not _WORD.match(first.text):
        return prose
    return (Span(first.text[0].lower() + first.text[1:]), *prose[1:])


def _is_greek(letter: str) -> bool:
    return "α" <= letter <= "ω"
