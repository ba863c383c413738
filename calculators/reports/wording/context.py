"""What the wording of a line needs beside the line: the sheet, the language, and the numbers given out so far."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from calculators.engine.numbers import NO_BREAK_SPACE
from calculators.engine.sheet import CheckLine, Sheet, ValueLine, address
from calculators.engine.sources import Source
from calculators.engine.text import Amount, Span, Text, _, phrase, spans
from calculators.reports.blocks import Block, Heading, Link, Origin, Paragraph, Passage, Prose, Role

DASH = "—"
SPACED_DASH, EQUALS = Span(f"{NO_BREAK_SPACE}{DASH} "), Span(f"{NO_BREAK_SPACE}={NO_BREAK_SPACE}")
_WORD = re.compile(r"\w(?: $|[ ’]?[a-zа-яёєіїґ])")
_ABBREVIATION = re.compile(r"\b(?:др|пр|ін|etc|т\.\s[дп])\.$")
_TABLE, _FORMULA, _CLAUSE = _("tab. {number}"), _("formula ({number})"), _("cl. {number}")
_FORMULAS = _("formulas ({number})")


@dataclass
class Report:
    """What all the sheets of one report share."""

    documents: dict[str, Text]
    is_document: bool = False
    appendix: bool = False
    place: str = ""
    """The number of the section that is being written."""
    counts: Counter[str] = field(default_factory=Counter)
    input_tables: dict[str, Link] = field(default_factory=dict)
    legends: set[Prose] = field(default_factory=set)
    errata: dict[str, str] = field(default_factory=dict)
    """The number of the note on each erratum."""
    explained: set[str] = field(default_factory=set)
    corrections: dict[str, list[Block]] = field(default_factory=dict)
    """This and what follows is gathered for the appendix."""
    departures: list[tuple[Prose, ...]] = field(default_factory=list)
    unverified: dict[str, list[Prose]] = field(default_factory=dict)
    remarks: dict[Prose, list[str]] = field(default_factory=dict)


@dataclass
class Context:
    sheet: Sheet
    lang: str
    report: Report
    path: str = ""
    numbered: bool = True
    """A line that is shown alone has no numbers to refer to."""
    one_by_one: bool = False
    """Every line has a passage to itself, so that a comment can stand under it."""

    @property
    def shows_remarks(self) -> bool:
        return not self.report.is_document

    def at(self, path: str, sheet: Sheet) -> "Context":
        return replace(self, sheet=sheet, path=path)

    def origin(self, line: ValueLine | CheckLine) -> Origin:
        return Origin(address(self.path, line.id), line)

    def passage(self, lines: Sequence[ValueLine | CheckLine], blocks: list[Block]) -> list[Block]:
        """Only the site's sheet is linked to and commented on."""
        if not (blocks and self.numbered and self.shows_remarks):
            return blocks
        first, *others = map(self.origin, lines)
        return [Passage(first, blocks, tuple(others))]

    def keep_remark(self, prose: Prose) -> None:
        self.report.remarks.setdefault(prose, []).append(self.report.place)

    def heading(self, level: int, number: str, title: Text, name: str = "", new_page: bool = False) -> Heading:
        return Heading(level, number, self.say(title), f"section-{name or number.replace('.', '-')}", new_page)

    @cached_property
    def value_lines(self) -> dict[str, ValueLine]:
        return self.sheet.value_lines()

    @cached_property
    def step_of(self) -> dict[str, str]:
        return {line.key: step.key for step in self.sheet.steps for line in step.lines if isinstance(line, ValueLine)}

    @cached_property
    def placed(self) -> set[str]:
        """The keys whose section or support has just been named, so that their own names need not repeat it."""
        return set()

    @cached_property
    def _names(self) -> dict[str, Prose]:
        return {}

    def name(self, key: str) -> Prose:
        """A quantity's name. Finding like lines asks for each many times."""
        if key not in self._names:
            self._names[key] = self.say(self.sheet.quantities[key].name)
        return self._names[key]

    def next_number(self, kind: str) -> str:
        if not self.numbered:
            return ""
        self.report.counts[kind] += 1
        return str(self.report.counts[kind])

    def next_formula(self) -> str:
        section = self.report.place.partition(".")[0]
        return f"{section}.{self.next_number(f'formula {section}')}" if section else ""

    def inline(self, words: Any) -> Prose:
        """An option's label loses its capital inside a sentence; a grade does not."""
        return uncapitalised(self.say(words)) if isinstance(words, Text) else self.say(words)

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
        prose = capitalised(self.say(words))
        return prose if not prose or prose[-1].text.endswith((".", "?", "!")) else (*prose, Span("."))

    def paragraph(self, *sentences: Any, role: Role = "text") -> Paragraph:
        return Paragraph(joined((self.sentence(words) for words in sentences if words), " "), role)

    def referring(self, text: Text, *number: Link | Span) -> Paragraph:
        """A sentence whose ``{number}`` is a cross-reference."""
        prose = self.say(text)
        place = prose.index(Span("{number}"))
        before = Span(prose[place - 1].text.rstrip() + NO_BREAK_SPACE)
        return Paragraph((*prose[: place - 1], before, *number, *prose[place + 1 :]))

    def citation(self, *sources: Source | None) -> str:
        """The sources in square brackets, after a space."""
        cited = list(dict.fromkeys(filter(None, sources)))
        documents = []
        for document in dict.fromkeys(source.document for source in cited):
            places = [str(list(self.report.documents).index(document) + 1)]
            own = [source for source in cited if source.document == document]
            tables, formulas, clauses = (
                list(dict.fromkeys(filter(None, numbers)))
                for numbers in zip(*((source.table, source.formula, source.clause) for source in own), strict=True)
            )
            for form, numbers in (
                (_TABLE, ", ".join(tables)),
                (_FORMULAS if len(formulas) > 1 else _FORMULA, "), (".join(formulas)),
                (_CLAUSE, ", ".join(clauses)),
            ):
                if numbers:
                    places.append(phrase(form, self.lang).replace(" ", NO_BREAK_SPACE).replace("{number}", numbers))
            documents.append(f",{NO_BREAK_SPACE}".join(places))
        return f" [{'; '.join(documents)}]" if documents else ""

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


def capitalised(prose: Prose) -> Prose:
    first = prose[0] if prose else None
    if not isinstance(first, Span) or first.is_symbol or _is_greek(first.text[:1]):
        return prose
    return (Span(first.text[:1].upper() + first.text[1:]), *prose[1:])


def uncapitalised(prose: Prose) -> Prose:
    """A name as it is written inside a sentence. An abbreviation keeps its capitals."""
    first = prose[0] if prose else None
    if not isinstance(first, Span) or first.is_symbol or not _WORD.match(first.text):
        return prose
    return (Span(first.text[0].lower() + first.text[1:]), *prose[1:])


def _is_greek(letter: str) -> bool:
    return "α" <= letter <= "ω"
