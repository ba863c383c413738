"""From the grids of a file to variants, questions and remarks."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from django.utils.translation import gettext as _

from calculators.courses.refusal import Refusal
from calculators.courses.variants import MAX_VARIANTS, Draft
from calculators.courses.variants.brief import Brief
from calculators.courses.variants.files.cells import DASHES, Grid, tidy
from calculators.courses.variants.importing.answers import MAX_LISTED, Answers, Findings
from calculators.courses.variants.importing.columns import Mapper
from calculators.courses.variants.importing.layout import find_layout
from calculators.courses.variants.importing.meanings import NUMBER, SCHEME, STUDENT, Meaning, meanings
from calculators.courses.variants.importing.plausibility import settle_unit
from calculators.courses.variants.importing.records import Record, joined, read_records, scheme_in
from calculators.courses.variants.importing.tables import Table, cited, place_of
from calculators.courses.variants.importing.trying import Trial
from calculators.courses.variants.importing.values import read_value
from calculators.courses.variants.students import Student
from calculators.courses.wording import said

MAX_COLUMNS = 250
"""In all the tables of a file: the preview has a few fields for each."""

_SETS_A_VALUE = re.compile(r"=\s*\d|\d\s*(%|(лет|год|рок|ч|час|смен|змін|кВт|мм|об|year|h)\w{0,3}\b)|реверс", re.I)


@dataclass
class Reading(Findings):
    meanings: dict[str, Meaning] = field(default_factory=dict)
    tables: list[Table] = field(default_factory=list)
    drafts: list[Draft] = field(default_factory=list)
    """None while there are questions."""
    lacking: list[str] = field(default_factory=list)
    """The keys of what no column gives, and the lecturer may set for all the variants."""


def read_variants(
    grids: Sequence[Grid],
    briefs: Sequence[Brief],
    answers: Answers | None = None,
    *,
    schemes: Sequence[str] = (),
    students: Sequence[Student] | None = None,
    taken: Collection[int] = (),
) -> Reading:
    """``briefs`` and the titles in ``schemes`` go by scheme; ``taken`` are the assignment's numbers so far."""
    answers, reading = answers or Answers(), Reading()
    for brief in briefs:
        reading.meanings = meanings(brief) | reading.meanings
    mapper = Mapper(briefs[0], reading.meanings, answers, has_schemes=len(briefs) > 1)
    _find_tables(reading, grids, mapper)
    records: list[Record] = []
    for table in _chosen(reading, mapper):
        _settle_scheme(table, reading, answers, len(briefs))
        for column in table.columns:
            settle_unit(table, column, answers, reading)
        records += read_records(table, schemes, answers, reading)
    records = joined(records, reading)
    if len(records) + len(taken) > MAX_VARIANTS:
        raise Refusal(_("An assignment holds at most %(most)d variants.") % {"most": MAX_VARIANTS})
    if len(briefs) == 1 and len({record.scheme for record in records} - {None}) > 1:
        reading.remark("", _("The file names several schemes, but the assignment has one, and all are read into it"))
    if not reading.questions:
        _name_gaps(reading, records)
    if not reading.questions:
        trial = Trial(briefs, students, taken, _shared(reading, answers), answers, reading)
        drafts = trial.drafts(records)
        reading.drafts = [] if reading.questions else drafts
        reading.lacking = [key for key in trial.lacking if key in reading.meanings]
        if not drafts and not reading.questions:
            reading.ask("", _("No column is taken for a given. Say what the columns mean"))
    del reading.questions[MAX_LISTED:]
    return reading


def _find_tables(reading: Reading, grids: Sequence[Grid], mapper: Mapper) -> None:
    names = cache(mapper.names)
    for grid in grids:
        where = _("“%(name)s”") % {"name": cited(grid.name)} if len(grids) > 1 else ""
        layout = find_layout(grid, names)
        if not layout.blocks:
            reading.remark(where, _("it holds no table of numbers, and is left out"))
            continue
        for line, text in layout.texts[:MAX_LISTED]:
            place = place_of(where, *((None, line) if layout.across else (line, None)))
            reading.remark(place, _("“%(text)s” is no variant, and is left out") % {"text": cited(text)})
        for line in layout.numberings:
            place = place_of(where, *((None, line) if layout.across else (line, None)))
            reading.remark(place, _("it only numbers the columns, and is left out"))
        for block in layout.blocks:
            table = Table(len(reading.tables), block, where)
            reading.tables.append(table)
            if _SETS_A_VALUE.search(table.title):
                reading.remark(where, _("“%(text)s” is no variant, and is left out") % {"text": cited(table.title)})
    if not reading.tables:
        raise Refusal(_("No table of variants was found: it needs headings, and numbers under or beside them."))
    if sum(len(table.block.headings) for table in reading.tables) > MAX_COLUMNS:
        raise Refusal(_("The tables have more than %(most)d headings. Load them in parts.") % {"most": MAX_COLUMNS})


def _chosen(reading: Reading, mapper: Mapper) -> list[Table]:
    """The tables that hold variants or a class list, with their columns mapped. The rest are named."""
    found = {table.index: Findings() for table in reading.tables}
    for table in reading.tables:
        _correct(table, mapper.answers)
        mapper.map(table, found[table.index])
    main = max(reading.tables, key=lambda table: (not table.block.grid.is_hidden, _weight(table)))
    for table in reading.tables:
        answer = mapper.answers.get("table", table.index)
        table.is_left_out = answer == "no" if answer else _is_foreign(table, main)
        if table.is_left_out:
            text = _("it is hidden, and is left out") if table.block.grid.is_hidden else _("this table is left out")
            reading.remark(table.place(min(table.block.lines)), text)
        else:
            reading.questions += [each for each in found[table.index].questions if each not in reading.questions]
            reading.remarks += [each for each in found[table.index].remarks if each not in reading.remarks]
    return [table for table in reading.tables if not table.is_left_out]


def _weight(table: Table) -> tuple[bool, int]:
    return bool(table.keys and table.column(NUMBER)), len(table.keys)


def _is_foreign(table: Table, main: Table) -> bool:
    """On another sheet there may be a catalogue or a register, which has neither variants' numbers nor the givens."""
    if table.block.grid is main.block.grid:
        return False
    is_numbered = bool(table.column(NUMBER) and (table.keys or table.column(STUDENT)))
    return table.block.grid.is_hidden or not (is_numbered or (table.keys and table.keys >= main.keys))


def _correct(table: Table, answers: Answers) -> None:
    for line, cells in table.block.lines.items():
        for position in table.block.headings:
            typed = answers.get("cell", table.index, line, position)
            if typed is not None:
                cells[position] = tidy(typed) or "—"


def _settle_scheme(table: Table, reading: Reading, answers: Answers, count: int) -> None:
    answer = answers.get("scheme", table.index) or ""
    chosen = int(answer) if answer in map(str, range(1, count + 1)) else None
    table.scheme = chosen or scheme_in(table.title) or scheme_in(table.block.grid.name)
    is_within = table.column(SCHEME) or not table.keys
    if count > 1 and not is_within and not 1 <= (table.scheme or 0) <= count:
        place = table.place(min(table.block.lines))
        reading.ask(place, _("say which of the assignment’s schemes this table belongs to"))


def _shared(reading: Reading, answers: Answers) -> dict[str, Any]:
    """What the lecturer has typed for all the variants."""
    shared = {}
    for key, meaning in reading.meanings.items():
        if typed := answers.get(f"all-{key}"):
            try:
                shared[key] = read_value(meaning, typed)
            except Refusal as refusal:
                reading.ask(said(meaning.quantity.name), refusal.args[0])
    return shared


def _name_gaps(reading: Reading, records: Sequence[Record]) -> None:
    for record in records:
        lines = record.table.block.lines
        first = {position for position, cell in lines[min(lines)].items() if cell not in DASHES}
        for column in record.table.columns:
            key = column.key
            if not column.meaning or column.position in lines[record.line] or column.meaning.index:
                continue
            if len(column.cells) == 1 and column.position in first and lines[record.line].keys() <= first:
                # Saved as text, a cell that was merged over all the variants stays with the first.
                lines[record.line][column.position] = column.cells[0]
                record.ask(reading, key, _("the cell is empty. Does the first variant’s value hold here too?"))
            elif len(reading.remarks) < 2 * MAX_LISTED:
                reading.remark(record.place(key), _("the cell is empty, so this variant does not set it"))
