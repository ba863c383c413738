"""Students by assignments, on a page and in a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import fmean
from typing import NamedTuple

from django.db.models import Exists, F, OuterRef, Q, QuerySet
from django.utils.translation import gettext as _

from calculators.courses.models import Assignment, Course, Enrolment, Group, Work
from calculators.courses.roster import full_name
from calculators.courses.schedule import Milestone, milestones, parts_of
from calculators.engine.numbers import decimal_mark
from calculators.projects.sheets import language

Cell = str | float
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_NUMERIC_MARK = re.compile(r"(0|[1-9][0-9]{0,5})([.,][0-9]{1,3})?")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_FORMULA_START = tuple("=+-@＝＋－＠")
_READ_AS_DATE = re.compile(r"[0-9]+(\s*[-/.:]\s*[0-9]+)+")


class Entry(NamedTuple):
    """A student and an assignment. It has no milestones if the assignment is not set to them."""

    work: Work | None
    variant: int | None
    milestones: list[Milestone]


@dataclass
class Row:
    enrolment: Enrolment
    entries: list[Entry]

    @cached_property
    def milestones(self) -> list[Milestone]:
        return [milestone for entry in self.entries for milestone in entry.milestones]

    @property
    def done(self) -> int:
        return sum(each.is_done for each in self.milestones)

    @cached_property
    def overdue(self) -> int:
        """Nothing is owed by a student who has left."""
        return 0 if self.enrolment.left_at else sum(each.is_overdue for each in self.milestones)

    @cached_property
    def numeric_marks(self) -> list[float]:
        return [mark for each in self.milestones if isinstance(mark := _mark(each.mark), float)]

    @property
    def total(self) -> float | None:
        return round(sum(self.numeric_marks), 3) if self.numeric_marks else None

    @property
    def mean(self) -> float | None:
        return round(fmean(self.numeric_marks), 2) if self.numeric_marks else None


class Tally(NamedTuple):
    """Of one milestone, over the students."""

    students: int
    done: int
    overdue: int


def students(course: Course, group: Group | None) -> QuerySet[Enrolment]:
    """Those who have left stay in the book if they ever submitted anything."""
    submitted = Work.objects.filter(enrolment=OuterRef("pk"), submitted_at__isnull=False)
    enrolments = (group or course).enrolments.filter(Q(left_at=None) | Exists(submitted))
    return enrolments.select_related("student", "group")


def columns(course: Course, group: Group | None) -> list[Assignment]:
    """A student who has changed groups brings their works along."""
    assignments = course.assignments.prefetch_related("groups")
    if group is None:
        return list(assignments)
    brought = set(Work.objects.filter(enrolment__group=group).values_list("assignment", flat=True))
    return [each for each in assignments if each.is_for(group.pk) or each.pk in brought]


def rows(enrolments: Iterable[Enrolment], assignments: Sequence[Assignment]) -> list[Row]:
    listed = list(enrolments)
    found = Work.objects.filter(enrolment__in=listed, assignment__in=assignments).annotate(number=F("variant__number"))
    works = {(work.enrolment_id, work.assignment_id): work for work in found}

    def entry(enrolment: Enrolment, assignment: Assignment) -> Entry:
        work = works.get((enrolment.pk, assignment.pk))
        is_set = work or assignment.is_for(enrolment.group_id)
        return Entry(work, work.number if work else None, milestones(assignment, enrolment, work) if is_set else [])

    return [Row(enrolment, [entry(enrolment, each) for each in assignments]) for enrolment in listed]


def tallies(listed: Sequence[Row], assignments: Sequence[Assignment]) -> list[list[Tally]]:
    """For each assignment and each of its milestones, over those who are still in the course."""

    def tally(column: int, position: int) -> Tally:
        entries = (row.entries[column] for row in listed if not row.enrolment.left_at)
        own = [entry.milestones[position] for entry in entries if entry.milestones]
        return Tally(len(own), sum(each.is_done for each in own), sum(each.is_overdue for each in own))

    return [[tally(column, n) for n in range(len(parts_of(each)))] for column, each in enumerate(assignments)]


def table(course: Course, group: Group | None) -> list[list[Cell]]:
    """A mark has a column to itself, so that a spreadsheet can average it.

    Programs read the assignments' marks by position, so totals, variants and earlier milestones come after them all.
    """
    assignments = columns(course, group)
    head: list[Cell] = [_("Student"), _("Login name"), _("Student group")]
    more: list[Cell] = [_("Milestones accepted"), _("Milestones in all"), _("Milestones overdue")]
    more += [_("Sum of the marks"), _("Mean mark")]
    for assignment in assignments:
        head += _heads(assignment.title)
        more.append(_("%(assignment)s: variant") % {"assignment": assignment.title})
        more += [cell for each in milestones(assignment)[:-1] for cell in _heads(f"{assignment.title}. {each.title}")]
    lines = [head + more, *(_line(row, assignments) for row in rows(students(course, group), assignments))]
    return [[_UNPRINTABLE.sub(" ", cell) if isinstance(cell, str) else cell for cell in line] for line in lines]


def _heads(title: str) -> list[Cell]:
    return [title, _("%(assignment)s: state") % {"assignment": title}]


def _line(row: Row, assignments: Sequence[Assignment]) -> list[Cell]:
    enrolment, name = row.enrolment, full_name(row.enrolment.student)
    line: list[Cell] = [name, enrolment.student.username, enrolment.group.name]
    if enrolment.left_at:
        line[0] = f"{name} ({_('left the course')})"
    more: list[Cell] = [row.done, len(row.milestones), row.overdue]
    more += ["" if figure is None else figure for figure in (row.total, row.mean)]
    for assignment, entry in zip(assignments, row.entries, strict=True):
        cells = [cell for each in entry.milestones for cell in (_mark(each.mark), _state(each))]
        cells = cells or ["", ""] * len(parts_of(assignment))
        line += cells[-2:]
        more += [entry.variant or "", *cells[:-2]]
    return line + more


def _mark(mark: str) -> Cell:
    return float(mark.replace(",", ".")) if _NUMERIC_MARK.fullmatch(mark) else mark


def _state(milestone: Milestone) -> str:
    remarks = ((_("submitted late"), milestone.is_late), (_("changed since it was accepted"), milestone.is_altered))
    return ", ".join([milestone.state_label, *(words for words, applies in remarks if applies)])


def as_csv(lines: list[list[Cell]]) -> bytes:
    """With the byte-order mark and the semicolons that a Russian or Ukrainian Excel expects."""
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows([_csv_cell(cell) for cell in line] for line in lines)
    return text.getvalue().encode("utf-8-sig")


def _csv_cell(cell: Cell) -> str:
    if not isinstance(cell, str):
        return f"{cell:.9g}".replace(".", decimal_mark(language()))
    # An Excel that splits at commas would start a cell after each of them.
    cell = re.sub(r',(?=[\s"]*[=+\-@])', ",'", cell)
    return "'" + cell if cell.lstrip(' "').startswith(_FORMULA_START) or _READ_AS_DATE.fullmatch(cell) else cell


def as_xlsx(lines: list[list[Cell]], title: str) -> bytes:
    from openpyxl import Workbook  # slow to import, and seldom needed
    from openpyxl.styles import Alignment, Font

    book = Workbook()
    sheet = book.active
    sheet.title = title
    for row, line in enumerate(lines, 1):
        for column, value in enumerate(line, 1):
            cell = sheet.cell(row, column, None if value == "" else value)
            if isinstance(value, str) and value:
                cell.data_type = "s"  # openpyxl takes a leading = for a formula
                cell.quotePrefix = value.startswith(_FORMULA_START)
    for cell in sheet[1]:
        cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
        sheet.column_dimensions[cell.column_letter].width = 36 if cell.column == 1 else 22
    sheet.freeze_panes = "B2"
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
