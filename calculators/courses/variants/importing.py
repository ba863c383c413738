"""Variants from a spreadsheet: all of them, or a list of what is wrong and where."""

import datetime
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from calculators.courses.refusal import Refusal
from calculators.courses.variants import MAX_VARIANTS, Draft
from calculators.courses.variants.brief import Brief
from calculators.courses.variants.cells import GROUPED, Grid, read_grids
from calculators.courses.variants.headings import NUMBER, STUDENT, Heading, Headings
from calculators.courses.wording import said
from calculators.engine.parsing import InputError, parse_number, parse_value, quoted

MAX_ERRORS = 20
MAX_NUMBER = 9999
HEADER_SEARCH_LINES = 30
HEADER_WIDTH = 100

_DATE = re.compile(
    r"\d{1,2}[.\-/ ](янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may)\w*\.?", re.I
)
_DASHES = ("-", "–", "—")

Roster = Mapping[str, int | None]
"""Enrolments by ``name_key`` of a login or a full name; None where namesakes share it."""


def name_key(name: Any) -> str:
    return " ".join(str(name).casefold().replace("ё", "е").split())


@dataclass
class Table:
    """A grid with its header found. A line is a row, or a column where the variants run across, as books print them."""

    lines: dict[int, dict[int, Any]]
    across: bool
    grid: Grid
    header: int = 0
    columns: dict[int, Heading] = field(default_factory=dict)

    def take_upper_headings(self, headings: Headings) -> None:
        """In a header of two lines, a heading that spans both sits in the upper one."""
        head, named = self.lines[self.header], {heading.key for heading in self.columns.values()}
        for position, cell in list(self.lines.get(self.header - 1, {}).items())[:HEADER_WIDTH]:
            if position not in head and (heading := headings.read(cell)) and heading.key not in named:
                head[position], self.columns[position] = cell, heading

    def spread_merged(self, body: list[int]) -> None:
        """A cell that is merged over several variants holds for each of them."""
        for left, top, right, bottom in self.grid.merged:
            first, last, position = (left, right, top) if self.across else (top, bottom, left)
            if position in self.columns and first in body and position in self.lines[first]:
                for line in body:
                    if first < line <= last:
                        self.lines[line].setdefault(position, self.lines[first][position])

    def place(self, line: int, position: int | None) -> str:
        if position is None:
            if self.across:
                return _("Column %(column)s") % {"column": _letters(line)}
            return _("Row %(row)d") % {"row": line}
        row, column = (position, line) if self.across else (line, position)
        heading = self.lines[self.header].get(position)
        place = _("Row %(row)d, column %(column)s") % {"row": row, "column": _letters(column)}
        return f"{place} ({quoted(heading)})" if heading else place


def _letters(column: int) -> str:
    return (_letters((column - 1) // 26) if column > 26 else "") + chr(ord("A") + (column - 1) % 26)


def read_variants(
    content: bytes, brief: Brief, roster: Roster, taken: Collection[int] = ()
) -> tuple[list[Draft], list[str]]:
    """The variants, and remarks for the preview. ``taken`` holds the numbers that the assignment already has."""
    headings = Headings(brief)
    reader = _Reader(_find_table(read_grids(content), headings, brief), headings, brief, roster, set(taken))
    reader.read()
    if reader.errors:
        raise Refusal(*reader.errors[:MAX_ERRORS])
    if not reader.drafts:
        raise Refusal(_("There are no variants under the header."))
    return reader.drafts, reader.remarks


def _find_table(grids: list[Grid], headings: Headings, brief: Brief) -> Table:
    givens, best, best_score = brief.keys("given"), None, 0
    for grid in grids:
        for across in (False, True):
            lines: dict[int, dict[int, Any]] = {}
            for (row, column), value in sorted(grid.cells.items()):
                lines.setdefault(column if across else row, {})[row if across else column] = value
            for header in sorted(lines)[:HEADER_SEARCH_LINES]:
                cells = list(lines[header].items())[:HEADER_WIDTH]
                columns = {position: heading for position, cell in cells if (heading := headings.read(cell))}
                keys = {heading.key for heading in columns.values()}
                if len(keys) > best_score and keys.intersection(givens):
                    best, best_score = Table(lines, across, grid, header, columns), len(keys)
    if best is None:
        raise Refusal(
            _("No header was found. Above the variants there must be a row that names the givens: %(keys)s.")
            % {"keys": ", ".join(givens)}
        )
    best.take_upper_headings(headings)
    return best


@dataclass
class _Reader:
    table: Table
    headings: Headings
    brief: Brief
    roster: Roster
    numbers: set[int]
    drafts: list[Draft] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.doubtful_marks = self.table.grid.doubtful_marks()

    def read(self) -> None:
        table = self.table
        self._check_header()
        if self.errors:
            return
        head = table.lines[table.header]
        body = [line for line in sorted(table.lines) if line > table.header and table.lines[line] != head]
        if body and self._take_units(table.lines[body[0]]):
            del body[0]
        if len(body) > MAX_VARIANTS + HEADER_SEARCH_LINES:
            raise Refusal(_("An assignment holds at most %(most)d variants.") % {"most": MAX_VARIANTS})
        table.spread_merged(body)
        for line in body:
            if len(self.errors) >= MAX_ERRORS:
                break
            self._read_line(line, table.lines[line])

    def _fail(self, line: int, position: int | None, cause: str) -> None:
        self.errors.append(f"{self.table.place(line, position)}: {cause}")

    def _check_header(self) -> None:
        table, seen = self.table, set()
        for position, cell in table.lines[table.header].items():
            heading = table.columns.get(position)
            if heading is None:
                if len(self.remarks) < MAX_ERRORS:
                    self.remarks.append(_("“%(heading)s” is not an input of this method and is left out.") % {
                        "heading": quoted(cell)
                    })  # fmt: skip
            elif heading.key in seen:
                self._fail(table.header, position, _("an earlier heading names the same thing"))
            elif heading.key in self.brief.common:
                self._fail(table.header, position, _("the assignment fixes this for all the variants"))
            else:
                seen.add(heading.key)

    def _take_units(self, cells: dict[int, Any]) -> bool:
        """Units may have a line of their own under the header."""
        columns = self.table.columns
        if not any(self.headings.fits(heading.key, cells.get(position)) for position, heading in columns.items()):
            return False
        for position, heading in columns.items():
            if position in cells and cells[position] not in _DASHES and not heading.unit:
                columns[position] = heading._replace(unit=str(cells[position]))
        return True

    def _read_line(self, line: int, cells: dict[int, Any]) -> None:
        table, errors_before = self.table, len(self.errors)
        if all(cell in _DASHES for cell in cells.values()):
            return
        text = next(iter(cells.values()))
        if len(cells) == 1 and isinstance(text, str) and re.search(r"[^\W\d]{4}", text) and not text[0].isdigit():
            self.remarks.append(_("%(place)s holds only text and is left out.") % {"place": table.place(line, None)})
            return
        if max(cells) > max(table.lines[table.header]) and table.grid.delimiter == ",":
            self._fail(line, max(cells), _("the value has no heading; a decimal comma may have split a number"))
            return
        draft = Draft({})
        for position, heading in table.columns.items():
            if position in cells:
                try:
                    self._read_cell(draft, heading, cells[position])
                except InputError as error:
                    self._fail(line, position, said(error.text))
                except Refusal as refusal:
                    self._fail(line, position, refusal.args[0])
        if len(self.errors) == errors_before:
            self._try_out(line, draft)

    def _read_cell(self, draft: Draft, heading: Heading, cell: Any) -> None:
        if isinstance(cell, datetime.date | datetime.time | datetime.timedelta) or _DATE.fullmatch(str(cell)):
            raise Refusal(_("Excel has turned the number into a date. Format the column as numbers and type it again"))
        if isinstance(cell, str) and (grouped := GROUPED.fullmatch(cell)) and grouped[1] in self.doubtful_marks:
            readings = {"typed": cell, "whole": cell.replace(grouped[1], "")}
            raise Refusal(_("“%(typed)s” may be %(whole)s or a fraction. Write all the numbers one way") % readings)
        if heading.key == NUMBER:
            draft.number = self._number(cell)
        elif heading.key == STUDENT:
            draft.student = self._student(cell)
        elif cell not in _DASHES or self.brief.quantity(heading.key).type == "flag":
            draft.inputs[heading.key] = parse_value(self.brief.quantity(heading.key), self._with_unit(heading, cell))

    def _with_unit(self, heading: Heading, cell: Any) -> Any:
        if self.brief.quantity(heading.key).type in ("code", "flag") or heading.unit in ("", *_DASHES):
            return cell
        try:
            bare = parse_number(cell)
        except InputError:
            return cell  # it has a unit of its own, or is no number at all
        return f"{bare!r} {heading.unit}"

    def _number(self, cell: Any) -> int:
        number = parse_number(cell)
        if number != int(number) or not 0 <= number <= MAX_NUMBER:
            raise Refusal(_("a variant's number must be whole, from 0 to %(most)d") % {"most": MAX_NUMBER})
        if number in self.numbers:
            raise Refusal(_("there already is a variant %(number)d") % {"number": number})
        self.numbers.add(int(number))
        return int(number)

    def _student(self, cell: Any) -> int:
        names = {"name": quoted(cell)}
        if name_key(cell) not in self.roster:
            raise Refusal(_("“%(name)s” has not joined the course, or already has a variant") % names)
        student = self.roster[name_key(cell)]
        if student is None:
            raise Refusal(_("several students are called “%(name)s”; give the login name") % names)
        if any(draft.student == student for draft in self.drafts):
            raise Refusal(_("“%(name)s” is named twice") % names)
        return student

    def _try_out(self, line: int, draft: Draft) -> None:
        sheet = self.brief.design(draft.inputs)
        positions = {heading.key: position for position, heading in self.table.columns.items()}
        for message in sheet.messages:
            if message.level == "error":
                self._fail(line, positions.get(message.key), said(message.sentence))
        # The sheet has matched grades such as 40Х with their codes.
        draft.inputs = {key: sheet.inputs.get(key, value) for key, value in draft.inputs.items()}
        draft.note_outcome(sheet)
        self.drafts.append(draft)
