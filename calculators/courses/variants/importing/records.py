"""A table's lines as records of values, before they are tried as variants."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from calculators.courses.refusal import Refusal
from calculators.courses.variants.files.cells import DATE, Cell, shown, whole_number
from calculators.courses.variants.importing.answers import Answers, Findings
from calculators.courses.variants.importing.meanings import NOTE, NUMBER, SCHEME, STUDENT
from calculators.courses.variants.importing.tables import Column, Table
from calculators.courses.variants.importing.values import read_value
from calculators.engine.parsing import quoted
from calculators.methods.service import load_steps

MAX_NUMBER = 9999

_SCHEME_IN_TITLE = re.compile(r"(?:схем\w*|задани\w|завданн\w|scheme|task)\s*№?\s*(\d{1,3})\b", re.I)
_FOOTER = re.compile(
    r"(дата|составил|склав|утвержд|затвердж|итог|всего|среднее\b|сумма|разом|усього|всього|середнє|total|average)\w{0,3}\b.*",
    re.I,
)


@dataclass
class Record:
    table: Table
    line: int
    values: dict[str, Any] = field(default_factory=dict)
    number: int | None = None
    names: list[str] = field(default_factory=list)
    """From each column that names the student: a surname and a name, or a full name and a login."""
    scheme: int | None = None
    notes: list[tuple[str, str]] = field(default_factory=list)

    def place(self, key: str = "") -> str:
        return self.table.place(self.line, self.table.column(key) if key else None)

    def ask(self, findings: Findings, key: str, question: str) -> None:
        if key and (column := self.table.column(key)):
            self.table.faulty.add((self.line, column.position))
        findings.ask(self.place(key), question)


def scheme_in(title: str) -> int | None:
    match = _SCHEME_IN_TITLE.search(title)
    return int(match[1]) if match else None


def read_records(table: Table, schemes: Sequence[str], answers: Answers, findings: Findings) -> Iterator[Record]:
    marks = table.block.grid.doubtful_marks()
    for line, cells in table.block.lines.items():
        if answers.get("skip", table.index, line) or _FOOTER.fullmatch(shown(next(iter(cells.values()), ""))):
            findings.remark(table.place(line), _("it is no variant, and is left out"))
            continue
        record = Record(table, line, scheme=table.scheme)
        for at, caption in table.block.captions.items():
            if min(table.block.lines) < at < line:
                record.scheme = scheme_in(caption) or record.scheme
        for column in table.columns:
            cell = table.filled(line, column)
            if cell is not None and (not column.is_asked or (line, column.position) in table.faulty):
                is_corrected = answers.get("cell", table.index, line, column.position) is not None
                try:
                    _read_cell(record, column, cell, schemes, set() if is_corrected else marks)
                except Refusal as refusal:
                    table.faulty.add((line, column.position))
                    findings.ask(table.place(line, column), refusal.args[0])
        yield record


def _read_cell(record: Record, column: Column, cell: Cell, schemes: Sequence[str], marks: set[str]) -> None:
    if column.meaning:
        record.values[column.key] = read_value(column.meaning, cell, column.unit, marks)
    elif column.key == STUDENT:
        record.names.append(shown(cell))
    elif column.key == NOTE:
        record.notes.append((column.title, shown(cell)))
    elif column.key == SCHEME:
        titles = [title.casefold() for title in schemes]
        title = shown(cell).casefold()
        record.scheme = titles.index(title) + 1 if title in titles else whole_number(cell) or scheme_in(title)
        if record.scheme is None:
            raise Refusal(_("the assignment has no scheme “%(scheme)s”") % {"scheme": quoted(shown(cell))})
    elif column.key == NUMBER:
        record.number = whole_number(cell)
        if record.number is None or not 0 <= record.number <= MAX_NUMBER or DATE.fullmatch(shown(cell)):
            raise Refusal(_("a variant's number must be whole, from 0 to %(most)d") % {"most": MAX_NUMBER})


def joined(records: list[Record], findings: Findings) -> list[Record]:
    """A table may go on in another with the same numbers and other givens, and a class list may cite its numbers."""
    whole: list[Record] = []
    for record in (record for record in records if record.table.keys):
        begun = [each for each in whole if _is_same(each, record) and not each.table.keys & record.table.keys]
        if len(begun) == 1 and not begun[0].values.keys() & record.values.keys() and _continues(begun[0], record):
            begun[0].values |= record.values
            begun[0].notes += record.notes
        else:
            whole.append(record)
    for record in records:
        if not record.table.keys and not record.table.column(STUDENT) and not findings.questions:
            findings.remark(record.table.place(min(record.table.block.lines)), _("this table is left out"))
    variants = list(whole)
    for entry in (record for record in records if not record.table.keys and record.names):
        cited = [each for each in variants if _is_same(each, entry)]
        if len(cited) != 1:
            entry.ask(findings, NUMBER, _("the file has no variant of this number, or has several"))
        elif cited[0].names:
            first = cited[0]
            whole.append(Record(first.table, first.line, dict(first.values), first.number, entry.names, first.scheme))
        else:
            cited[0].names = entry.names
    return whole


def _is_same(one: Record, other: Record) -> bool:
    return one.number is not None and one.number == other.number and other.scheme in (None, one.scheme)


def _continues(begun: Record, record: Record) -> bool:
    """Two tables that each give the load are two sets of variants, though in different forms."""
    loads = {"F", "P_out", "T_out", "P_motor", "motor", "P1", "P2", "T1", "T2"}
    return not (begun.values.keys() & loads and record.values.keys() & loads)


def gather_steps(values: dict[str, Any]) -> None:
    """The columns of a load diagram become its table. Books omit the first torque, and at times the last time."""
    shares: dict[str, dict[int, float]] = {"k": {}, "t": {}}
    for key in [key for key in values if key.startswith(f"{load_steps.key}.")]:
        _table, column, index = key.split(".")
        value = values.pop(key)
        shares[column] |= dict(enumerate(value, 1)) if index == "i" else {int(index): value}
    torques, times = shares["k"], shares["t"]
    if not torques and not times:
        return
    if 1 in times and torques:
        torques.setdefault(1, 1)
    if torques.keys() - times.keys() == {max(torques, default=0)} and 0 < sum(times.values()) < 1:
        times[max(torques)] = round(1 - sum(times.values()), 9)
    if torques.keys() != times.keys() or load_steps.key in values:
        raise Refusal(_("each step of the load diagram needs one share of the torque and one of the time"))
    values[load_steps.key] = [{"k": torques[step], "t": times[step]} for step in sorted(torques) if times[step]]
