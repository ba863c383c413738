"""What the preview shows: the tables as they were read, with the fields that change the reading, and the variants."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from calculators.courses.models import Assignment
from calculators.courses.roster import full_name
from calculators.courses.variants import Draft, listing, number_drafts, storing
from calculators.courses.variants.files.cells import Cell, shown
from calculators.courses.variants.generating import identity
from calculators.courses.variants.importing import measures
from calculators.courses.variants.importing.answers import Answers, field_name
from calculators.courses.variants.importing.meanings import LEFT_OUT, NOTE, NUMBER, SCHEME, STUDENT, Meaning
from calculators.courses.variants.importing.reading import Reading
from calculators.courses.variants.importing.tables import Column, Table, letters
from calculators.courses.wording import label_of, said
from calculators.engine.parsing import MAX_TYPED_LENGTH
from calculators.projects.sheets import language

_ANSWER = re.compile(r"all-[\w.]+|(meaning|unit|confirm|cell|skip|table|scheme)(-\d+)+")


class Field(NamedTuple):
    name: str
    value: str


def answers_in(posted: Mapping[str, Any]) -> Answers:
    return Answers({name: posted[name][:MAX_TYPED_LENGTH] for name in posted if _ANSWER.fullmatch(name)})


def fingerprint(answers: Answers) -> str:
    """Tells whether the fields still stand as they did when the variants were shown."""
    return hashlib.sha256(repr(sorted(item for item in answers.fields.items() if item[1])).encode()).hexdigest()


def variants_preview(assignment: Assignment, drafts: Sequence[Draft]) -> dict[str, Any]:
    number_drafts(drafts, storing.numbers(assignment))
    brief = max((assignment.brief(each.number) for each in assignment.scheme_list), key=lambda b: len(b.assignable))
    keys = listing.columns(brief, [draft.inputs for draft in drafts])
    names = {enrolment.pk: full_name(enrolment.student) for enrolment in storing.waiting(assignment)}
    first_with: dict[tuple[int, str], int | None] = {}
    return {
        "heads": listing.heads(brief, keys),
        "rows": [
            {
                "draft": draft,
                "cells": listing.cells(brief, keys, draft.inputs),
                "student": names.get(draft.student or 0, draft.name),
                "first": first_with.setdefault((draft.scheme, identity(draft.inputs)), draft.number),
            }
            for draft in drafts
        ],
        "has_notes": any(draft.notes for draft in drafts),
        "failing": sum(not draft.passes for draft in drafts),
        "packed": storing.pack(assignment, drafts),
    }


class TablesPreview:
    def __init__(self, reading: Reading, answers: Answers, has_schemes: bool) -> None:
        self._answers, self._has_schemes = answers, has_schemes
        self._fields: dict[str, str] = {}
        self.options = _options(reading.meanings, has_schemes)
        self.tables = [self._table(table, len(reading.tables) > 1) for table in reading.tables]
        self.shared = [
            (label_of(meaning.quantity.info), self._field(f"all-{key}"), said(meaning.quantity.hint or ""))
            for key, meaning in reading.meanings.items()
            if key in reading.lacking or answers.get(f"all-{key}")
        ]
        self.fingerprint = fingerprint(Answers(self._fields))

    def _field(self, kind: str, *place: int, value: str | None = None) -> Field:
        name = field_name(kind, *place)
        self._fields[name] = self._answers.fields.get(name, "") if value is None else value
        return Field(name, self._fields[name])

    def _table(self, table: Table, is_one_of_several: bool) -> dict[str, Any]:
        view: dict[str, Any] = {"title": ". ".join(filter(None, (table.where, table.title[:200])))}
        if is_one_of_several:
            view["taken"] = self._field("table", table.index, value="no" if table.is_left_out else "yes")
        if table.is_left_out:
            return view | {"outline": "; ".join(column.title for column in table.columns)[:200]}
        if self._has_schemes and not table.column(SCHEME):
            view["scheme"] = self._field("scheme", table.index, value=str(table.scheme or ""))
        columns = [column for column in table.columns if column.cells or column.meaning]
        return view | {
            "across": table.block.across,
            "columns": [self._column(table, column) for column in columns],
            "lines": [
                {
                    "label": letters(line) if table.block.across else line,
                    "skip": self._field("skip", table.index, line),
                    "cells": [self._cell(table, line, column) for column in columns],
                }
                for line in table.block.lines
            ],
        }

    def _column(self, table: Table, column: Column) -> dict[str, Any]:
        place, unit = (table.index, column.position), column.meaning.unit if column.meaning else None
        units = measures.offered(unit, language())
        view: dict[str, Any] = {"column": column, "meaning": self._field("meaning", *place, value=column.key)}
        view["sample"] = "; ".join(_written(cell)[:25] for cell in column.cells[:3]) + "…" * (len(column.cells) > 3)
        if units:
            scale = measures.factor(unit, column.unit) or 1
            current = next((each for each in units if measures.factor(unit, each) == scale), column.unit)
            view["units"] = list(dict.fromkeys((*units, current)))
            view["unit"] = self._field("unit", *place, value="" if column.needs_unit else current)
        if column.is_doubted:
            view["confirm"] = self._field("confirm", *place)
        return view

    def _cell(self, table: Table, line: int, column: Column) -> dict[str, Any]:
        text = _written(table.block.lines[line].get(column.position))
        is_faulty = (line, column.position) in table.faulty
        if is_faulty or self._answers.get("cell", table.index, line, column.position) is not None:
            return {
                "field": self._field("cell", table.index, line, column.position, value=text),
                "is_faulty": is_faulty,
            }
        return {"text": text, "is_left_out": column.key == LEFT_OUT}


def _written(cell: Cell | None) -> str:
    return shown(cell).replace(".", ",") if isinstance(cell, float) and language() != "en" else shown(cell)


def _options(meanings: Mapping[str, Meaning], has_schemes: bool) -> list[tuple[str, list[tuple[str, str]]]]:
    roles = {NUMBER: _("Variant no."), STUDENT: _("Student"), SCHEME: _("Scheme of the drive")}
    roles |= {NOTE: _("Only show it to the student"), LEFT_OUT: _("Leave it out")}
    groups = {_("Not a quantity"): [role for role in roles.items() if has_schemes or role[0] != SCHEME]}
    for key, meaning in meanings.items():
        group = _("Load diagram") if meaning.index else _("Givens of the variant") if meaning.is_given else _("Choices")
        groups.setdefault(group, []).append((key, said(meaning.quantity.name)))
    return list(groups.items())
