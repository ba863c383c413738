"""The unit of each column, and the question that is asked where its values are unusual in that unit."""

from django.utils.translation import gettext as _

from calculators.courses.variants.files.cells import Cell, shown
from calculators.courses.variants.importing import measures, values
from calculators.courses.variants.importing.answers import Answers, Findings
from calculators.courses.variants.importing.meanings import Meaning
from calculators.courses.variants.importing.tables import Column, Table
from calculators.courses.wording import said
from calculators.projects.sheets import language


def settle_unit(table: Table, column: Column, answers: Answers, findings: Findings) -> None:
    meaning, heading = column.meaning, column.heading
    if meaning is None or column.is_asked:
        return
    answer = answers.get("unit", table.index, column.position) or ""
    column.unit = next((unit for unit in (answer, heading.unit) if measures.factor(meaning.unit, unit)), "")
    place = table.place(None, column)
    if meaning.unit and heading.unit and (not column.unit or (heading.other_unit and column.unit != answer)):
        column.is_asked = column.needs_unit = True
        findings.ask(place, _("say in which unit these values are"))
        return
    marks = table.block.grid.doubtful_marks()
    clear = [cell for cell in column.cells if not values.may_group_thousands(cell, marks)]
    unusual = [cell for cell in clear if values.is_unusual(meaning, cell, column.unit)]
    if not unusual:
        return
    is_whole_column = len(unusual) > len(column.cells) / 2
    column.is_doubted = not any(values.is_impossible(meaning, cell, column.unit) for cell in unusual)
    if column.is_doubted and answers.get("confirm", table.index, column.position):
        return
    if is_whole_column or column.is_doubted:
        column.is_asked, column.needs_unit = True, is_whole_column and not column.unit
        lines = [line for line, cells in table.block.lines.items() if cells.get(column.position) in unusual]
        if not is_whole_column:
            table.faulty |= {(line, column.position) for line in lines}
        place = place if is_whole_column else table.place(lines[0], column)
        findings.ask(place, _question(meaning, unusual, column.unit, is_whole_column))


def _question(meaning: Meaning, cells: list[Cell], unit: str, is_whole_column: bool) -> str:
    units = measures.offered(meaning.unit, language()) if is_whole_column else []
    number = shown(cells[0]) if language() == "en" else shown(cells[0]).replace(".", ",")
    unit = "" if values.own_unit(cells[:1]) else unit or said(meaning.quantity.info.unit or "")
    words = {"value": f"{number} {unit}".strip(), "name": said(meaning.quantity.name)}
    if meaning.key == "L_h" and is_whole_column and all(values.is_plausible(meaning, cell, "1000 h") for cell in cells):
        return _("%(value)s is too short a life. Are these years, or thousands of hours?") % words
    units = [each for each in units if measures.factor(meaning.unit, each)]
    likely = [each for each in units if all(values.is_plausible(meaning, cell, each) for cell in cells)]
    if likely and not values.own_unit(cells):
        words["likely"] = f"{number} {likely[0]}"
        return _("%(value)s is unusual for “%(name)s”. Was %(likely)s meant? Choose the unit") % words
    return _("%(value)s is unusual for “%(name)s”. Check the value and the column’s meaning, or confirm it") % words
