"""Students by assignments, on a page and in a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils.translation import gettext as _

from calculators.courses.models import Assignment, Course, Enrolment, Group, State, Work
from calculators.courses.roster import full_name
from calculators.engine.numbers import decimal_mark
from calculators.projects.sheets import language

Cell = str | float
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_NUMERIC_MARK = re.compile(r"(0|[1-9][0-9]{0,5})([.,][0-9]{1,3})?")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_FORMULA_START = tuple("=+-@＝＋－＠")
_READ_AS_DATE = re.compile(r"[0-9]+(\s*[-/.:]\s*[0-9]+)+")


class Row(NamedTuple):
    enrolment: Enrolment
    works: list[Work | None]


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
    listed, by_id = list(enrolments), {assignment.pk: assignment for assignment in assignments}
    works = {}
    for work in Work.objects.filter(enrolment__in=listed, assignment__in=assignments):
        work.assignment = by_id[work.assignment_id]
        work.enrolment = next(each for each in listed if each.pk == work.enrolment_id)
        works[work.enrolment_id, work.assignment_id] = work
    return [Row(enrolment, [works.get((enrolment.pk, pk)) for pk in by_id]) for enrolment in listed]


def table(course: Course, group: Group | None) -> list[list[Cell]]:
    """A mark has a column to itself, so that a spreadsheet can average it."""
    assignments = columns(course, group)
    head: list[Cell] = [_("Student"), _("Login name"), _("Student group")]
    for assignment in assignments:
        head += [assignment.title, _("%(assignment)s: state") % {"assignment": assignment.title}]
    lines = [head]
    for enrolment, works in rows(students(course, group), assignments):
        name = full_name(enrolment.student)
        line: list[Cell] = [name, enrolment.student.username, enrolment.group.name]
        if enrolment.left_at:
            line[0] = f"{name} ({_('left the course')})"
        for assignment, work in zip(assignments, works, strict=True):
            if work:
                line += [_mark(work.mark), _state(work)]
            else:
                line += ["", str(State.ASSIGNED.label) if assignment.is_for(enrolment.group_id) else ""]
        lines.append(line)
    return [[_UNPRINTABLE.sub(" ", cell) if isinstance(cell, str) else cell for cell in line] for line in lines]


def _mark(mark: str) -> Cell:
    return float(mark.replace(",", ".")) if _NUMERIC_MARK.fullmatch(mark) else mark


def _state(work: Work) -> str:
    return f"{work.get_state_display()}, {_('submitted late')}" if work.is_late else work.get_state_display()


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
