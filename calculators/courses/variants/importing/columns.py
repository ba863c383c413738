"""Deciding what each column of a table means: by its own signs, by its neighbours, or by the lecturer's word."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from django.utils.translation import gettext as _

from calculators.courses.variants.brief import STAGES, Brief
from calculators.courses.variants.files.cells import DASHES, is_numeric, shown, whole_number
from calculators.courses.variants.importing import measures, values
from calculators.courses.variants.importing.answers import Answers, Findings
from calculators.courses.variants.importing.headings import read_heading
from calculators.courses.variants.importing.meanings import LEFT_OUT, NOTE, NUMBER, ROLES, SCHEME, STUDENT, Meaning
from calculators.courses.variants.importing.measures import is_years
from calculators.courses.variants.importing.tables import Column, Table
from calculators.courses.variants.importing.weighing import CLEAR_LEAD, Weight, role_of, weigh
from calculators.courses.variants.importing.words import NOTIONS
from calculators.courses.wording import said

_DRIVING, _DRIVEN = {"P1", "T1", "n1", "omega1"}, {"P2", "T2", "n2", "omega2", "T_H", "n_H"}
_SLOWEST_MOTOR = 680
_MULTIPLIED = re.compile("10|π")
"""In a heading such as "F·10³" books disagree on which side is multiplied."""
_PERSON = re.compile(r"[A-ZА-ЯЁІЇЄҐ][\w'’-]+ [A-ZА-ЯЁІЇЄҐ](\.|[\w'’-]+).*")


@dataclass
class Mapper:
    brief: Brief
    meanings: Mapping[str, Meaning]
    answers: Answers
    has_schemes: bool

    def names(self, parts: tuple[str, ...]) -> bool:
        """Whether these cells are a heading that names a quantity."""
        if all(map(is_numeric, parts)):
            return False
        weights = weigh(read_heading(parts), (), self.meanings.values(), STAGES in self.brief.common)
        return bool(weights) and (weights[0].is_sound or weights[0].score > 2)

    def map(self, table: Table, findings: Findings) -> None:
        block = table.block
        table.columns = [
            Column(position, " ".join(dict.fromkeys(parts)), read_heading(parts), block.cells(position))
            for position, parts in block.headings.items()
            if any(cell not in DASHES for cell in block.cells(position)) or parts
        ]
        weights = {
            column.position: weigh(column.heading, column.cells, self.meanings.values(), STAGES in self.brief.common)
            for column in table.columns
        }
        self._find_roles(table, weights)
        for by_convention in (False, False, True):
            for column in table.columns:
                if not column.key and (column.cells or not block.across):
                    self._take(column, self._clear_key(table, column, weights[column.position], by_convention))
        self._read_years(table)
        for column in table.columns:
            if not column.key:
                self._take(column, self._spare_role(table, column, weights[column.position]))
        for column in table.columns:
            answer = self.answers.get("meaning", table.index, column.position)
            if answer is not None and (answer in self.meanings or answer in ROLES):
                self._take(column, answer)
            unit = self.answers.get("unit", table.index, column.position) or ""
            if column.key == "L_h" and is_years(unit) and "L_years" in self.meanings:
                self._take(column, "L_years")
        for column in table.columns:
            self._comment(table, column, weights[column.position], findings)

    def _take(self, column: Column, key: str) -> None:
        column.key, column.meaning = key, self.meanings.get(key)

    def _find_roles(self, table: Table, weights: Mapping[int, list[Weight]]) -> None:
        for column in table.columns:
            role = role_of(column.heading) if column.cells else None
            if role == SCHEME and "scheme" in self.meanings:
                continue
            column.key = role or ""
        numbers = [column for column in table.columns if column.key == NUMBER]
        for column in sorted(numbers, key=lambda column: "variant" not in column.heading.notions)[1:]:
            column.key = LEFT_OUT if any("variant" in each.heading.notions for each in numbers) else ""
        for column in numbers:
            if all(whole_number(cell) is None for cell in column.cells):  # such as "2.1" or "Б"
                column.key = NOTE
        first = next((column for column in table.columns if column.cells), None)
        if first and not first.key and not numbers and _counts(first, weights[first.position]):
            first.key = NUMBER
        if (scheme := table.column(SCHEME)) and not self.has_schemes:
            scheme.key = NOTE if table.column(NUMBER) or len(set(scheme.cells)) < len(scheme.cells) else NUMBER

    def _clear_key(self, table: Table, column: Column, weights: list[Weight], by_convention: bool) -> str:
        rivals = _rivals(weights)
        if len(rivals) > 1:
            rivals = [key for key in rivals if key not in table.keys]
        if len(rivals) == 1:
            return rivals[0]
        driving = [key for key in rivals if key in _DRIVING]
        if by_convention and len(driving) == 1 and set(rivals) <= _DRIVING | _DRIVEN:
            return driving[0] if self._is_driving(table, column, driving[0]) else ""
        return ""

    def _is_driving(self, table: Table, column: Column, key: str) -> bool:
        """A power or a speed with no index is the driving shaft's, unless the table speaks of the driven one only."""
        if key == "T1" and {"T2", "T_H"} & set(self.brief.keys("given")):
            return False  # gears are set by either torque
        if table.keys & _DRIVING or not table.keys & _DRIVEN:
            return True
        numbers = values.numbers(self.meanings[key], column.cells, column.heading.unit)
        return key == "n1" and bool(numbers) and min(numbers) >= _SLOWEST_MOTOR

    def _read_years(self, table: Table) -> None:
        """A small life with no unit is in years if the table also gives what turns years into hours."""
        life = table.column("L_h")
        if life and not life.heading.unit and "L_years" in self.meanings.keys() - table.keys:
            is_small = all(values.is_plausible(self.meanings["L_years"], cell, "") for cell in life.cells)
            if is_small and table.keys & {"K_year", "K_day", "days", "yearly_hours"}:
                self._take(life, "L_years")

    def _spare_role(self, table: Table, column: Column, weights: list[Weight]) -> str:
        """For a column that is clearly none of the givens; else nothing, and it is asked about."""
        heading = column.heading
        if not column.cells:
            return LEFT_OUT
        likely = [each for each in weights if each.meaning.key not in table.keys and each.score >= 2]
        if any(_MULTIPLIED.search(symbol) for symbol in heading.symbols):
            return ""
        if likely or "digit" in heading.notions or any(weight.is_sound for weight in weights):
            return ""
        if not any(map(is_numeric, column.cells)):
            is_people = all(_PERSON.fullmatch(shown(cell)) for cell in column.cells) and not table.column(STUDENT)
            return "" if is_people and not heading.notions - {"number"} else LEFT_OUT
        may_fit = any(each.is_named or measures.factor(each.meaning.unit, heading.unit) for each in weights)
        if not heading.notions and (may_fit or not heading.unit or not heading.symbols):
            return ""
        return NOTE if heading.unit or heading.symbols else LEFT_OUT

    def _comment(self, table: Table, column: Column, weights: list[Weight], findings: Findings) -> None:
        place, question = table.place(None, column), ""
        if not column.key:
            question = _unclear(table, column, weights)
        elif column.key == LEFT_OUT:
            findings.remark(place, _("it is not taken for an input of this method, and is left out"))
        elif column.key == NOTE:
            findings.remark(place, _("it is not used in the calculation, but is shown to the student"))
        elif column.key != STUDENT and table.column(column.key) is not column:
            question = _("an earlier heading names the same thing")
        elif column.key in self.brief.common:
            question = _("the assignment fixes this for all the variants")
        elif column.meaning and column.key in _DRIVING and len(_rivals(weights)) > 1:
            findings.remark(place, _("taken for “%(name)s”") % {"name": said(column.meaning.quantity.name)})
        if question:
            column.is_asked = True
            findings.ask(place, question)


def _rivals(weights: list[Weight]) -> list[str]:
    """The best of the sound meanings, and those that come close to it."""
    sound = [weight for weight in weights if weight.is_sound]
    return [weight.meaning.key for weight in sound if weight.score > sound[0].score - CLEAR_LEAD]


def _counts(column: Column, weights: list[Weight]) -> bool:
    """The first column holds the variants' numbers, though its heading does not say so."""
    numbers = [whole_number(cell) for cell in column.cells]
    heading = column.heading
    if None in numbers or len(set(numbers)) < len(numbers) or heading.unit:
        return False
    if heading.symbols not in ((), ("N",), ("No",)) or (weights and not heading.symbols) or heading.notions & NOTIONS:
        return False
    counted = [number for number in numbers if number]
    if heading.symbols and counted[:1] != [1]:
        return False
    if column.title and not heading.notions and not heading.symbols and counted == sorted(counted):
        return True  # under the corner of a book's table
    if counted and counted == list(range(counted[0], counted[0] + len(counted))):
        return len(counted) > 1 or (not heading.notions and counted[0] < 100)
    return all(isinstance(cell, str) and cell[0].isalpha() for cell in column.cells)


def _unclear(table: Table, column: Column, weights: list[Weight]) -> str:
    heading = column.heading
    if not column.title and table.block.grid.delimiter == ",":
        return _("the value has no heading; a decimal comma may have split a number")
    if not column.title:
        return _("there is no heading. Say what these values are, or leave them out")
    if "digit" in heading.notions:
        return _("the givens here go by a second digit of the code. Leave this out to pair the like digits")
    if heading.other_unit:
        units = {"one": heading.other_unit, "other": heading.unit}
        return _("the heading has two units, %(one)s and %(other)s. Say what this is and in which unit") % units
    free = [weight for weight in weights if weight.meaning.key not in table.keys] or weights
    free = [weight for weight in free if weight.score > 0 or weight.is_named]
    likely = [each.meaning for each in free if each.score > free[0].score - 2 * CLEAR_LEAD][:3]
    named = [weight.meaning for weight in weights if weight.is_named][:3]
    if not likely:
        return _("the heading is not understood. Say what it means, or leave it out")
    if heading.unit and named and not any(measures.factor(meaning.unit, heading.unit) for meaning in named):
        words = {"unit": heading.unit, "names": _listed(named)}
        return _("the unit “%(unit)s” does not fit %(names)s. Say what this is and in which unit") % words
    return _("the heading is unclear; it may mean %(names)s. Say what it is, or leave it out") % {
        "names": _listed(likely)
    }


def _listed(meanings: list[Meaning]) -> str:
    return ", ".join(_("“%(name)s”") % {"name": said(meaning.quantity.name)} for meaning in meanings)
