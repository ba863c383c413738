"""The editor of an input that is a table."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.text import capfirst

from calculators.engine import Rows, Text, translate
from calculators.engine.parsing import InputError, parse_code
from calculators.engine.sheet import Column, Message, ValueLine
from calculators.projects.wizard.drafts import Draft
from calculators.projects.wizard.table_edits import Listed, cell_name, present_rows
from calculators.projects.wizard.typed import exact_text, rounded_text
from calculators.reports.html import symbol_html, words_html
from calculators.web.stencils import stencil

COLUMNS_IN_ONE_LINE = 6
COLUMNS_ON_A_PHONE = 3


@dataclass
class TableEditor:
    draft: Draft
    table: Rows
    line: ValueLine
    lang: str
    problems: Sequence[Message]
    demands_cells: bool
    """Until then a blank cell is no error: its row is still being typed."""

    def html(self) -> SafeString:
        draft, table, line, lang = self.draft, self.table, self.line, self.lang
        rows, is_fixed = present_rows(draft, table, draft.inputs), draft.is_fixed(table.key)
        is_entered = table.key in draft.inputs
        if is_fixed and not rows:
            return SafeString()
        whole = [each.text for each in self.problems if not each.cell and (is_entered or self.demands_cells)]
        context = {
            "key": table.key,
            "name": words_html(table.name, lang),
            "hint": words_html(table.hint, lang),
            "legend": [
                (
                    symbol_html(column.info.symbol, lang),
                    words_html(Text("{name:lower}", {"name": column.info.name}), lang),
                )
                for column in line.columns
                if column.info.symbol and any(table.has_column(row.cells, column.key) for row in rows or [Listed({})])
            ],
            "rows": [self._row(number, row, len(rows)) for number, row in enumerate(rows or [Listed({})], 1)],
            "problems": [SafeString(capfirst(words_html(text, lang))) for text in whole],
            "is_required": line.required,
            "is_fixed": is_fixed,
            "is_spare": not (rows or line.required or self.problems or is_entered),
            "is_wide": len(line.columns) > COLUMNS_IN_ONE_LINE or bool(table.only_with),
            "is_narrow": len(line.columns) <= COLUMNS_ON_A_PHONE and not any(each.options for each in line.columns),
            "is_recommended": bool(rows) and not is_entered,
            "is_own": is_entered and line.kind == "choice" and not is_fixed,
            "is_unreadable": is_entered and not rows and bool(whole),
            "next_cell": len(rows) < table.most and cell_name(table, max(len(rows), 1) + 1, line.columns[0].key),
        }
        return render_to_string("projects/wizard/_table.html", context)

    def _row(self, number: int, row: Listed, count: int) -> SafeString:
        problems = [
            (column, message)
            for message in self.problems
            if message.cell and message.cell[0] == number
            if not (column := message.cell[1]) or column in row.cells or self.demands_cells or message.stops
        ]
        wrong = {column for column, _message in problems}
        cells = (
            self._cell(number, column, row.cells.get(column.key), wrong)
            for column in self.line.columns
            if column.key in {*row.cells, *wrong} or self.table.has_column(row.cells, column.key)
        )
        said = (capfirst(words_html(message.text, self.lang)) for _column, message in problems)
        return stencil(
            "projects/wizard/_table_row.html",
            {"cells": SafeString("".join(cells)), "problems": SafeString("<br>".join(said))},
            key=self.table.key,
            title=translate(self.table.row_name, self.lang),
            number=number,
            count=count,
            is_fixed=self.draft.is_fixed(self.table.key),
        )

    def _cell(self, number: int, column: Column, value: Any, wrong: set[str]) -> SafeString:
        lang, quantity, info = self.lang, self.table.columns[column.key], column.info
        is_recommended = self.table.key not in self.draft.inputs
        text = rounded_text(quantity, value, lang) if is_recommended else exact_text(value, lang)
        options: dict[str, str] = {}
        if info.type == "flag":
            text = "" if value is None else str(value).lower()
            options = {str(each).lower(): translate(each, lang) for each in (True, False)}
        elif column.options:
            with suppress(InputError):
                text = parse_code(value, column.options)
            options = {option.code: translate(option.label, lang) for option in column.options}
        if options and (text not in options or not column.required):
            options = {"": "—"} | ({} if text in options or not text else {text: text}) | options
        texts = {
            "name": cell_name(self.table, number, column.key),
            "row": f"{self.table.key}-{number}",
            "label": symbol_html(info.symbol, lang) if info.symbol else words_html(info.name, lang),
            "unit": translate(info.unit, lang),
            "title": f"{translate(self.table.row_name, lang)} {number}: {translate(info.name, lang)}",
            "text": text,
        }
        return stencil(
            "projects/wizard/_table_cell.html",
            texts,
            options=tuple(options.items()),
            chosen=text if options else "",
            is_wrong=column.key in wrong,
            is_required=column.required and (self.line.required or self.table.key in self.draft.inputs),
            is_fixed=self.draft.is_fixed(self.table.key),
            takes_digits_only=info.type != "code" and quantity.low >= 0 and not quantity.many,
        )
