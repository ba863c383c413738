"""Narrows the reference page of a catalogue to the rows that a reader asks for."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from calculators.engine.designations import cyrillic
from calculators.engine.parsing import InputError, parse_number
from calculators.engine.tables import Table
from calculators.engine.text import translate
from standards.models import Item
from standards.notation import number_text
from standards.wording import cell_words, code_words, field_name, language, plain, row_name, searchable


class CatalogueFilter(forms.Form):
    def __init__(self, table: Table, model: type[Item], asked: Mapping[str, Any]) -> None:
        super().__init__(asked, label_suffix="")
        self.table, self.model = table, model
        self.fields["q"] = forms.CharField(label=_("Designation or figure"), required=False, max_length=100)
        for name in model.filters:
            values = dict.fromkeys(row[name] for row in table.records if row.get(name) is not None)
            if len(values) > 1:
                ordered = list(values) if any(isinstance(value, str) for value in values) else sorted(values)
                choices = [(code, plain(code_words(table, name, code))) for code in map(_code, ordered)]
                choices.insert(0, ("", _("all rows")))
                self.fields[name] = forms.ChoiceField(label=field_name(table, name), choices=choices, required=False)
        if model.rating in table.records[0]:
            label = _("%(name)s, at least") % {"name": field_name(table, model.rating)}
            self.fields["least"] = forms.CharField(label=label, required=False, max_length=30)
        for field in self.fields.values():
            field.widget.attrs["class"] = "form-select" if isinstance(field, forms.ChoiceField) else "form-control"

    def clean_least(self) -> float | None:
        try:
            return parse_number(typed, lang=language()) if (typed := self.cleaned_data["least"]) else None
        except InputError as error:
            raise forms.ValidationError(translate(error.text, language())) from error

    def rows(self) -> list[int]:
        """A field that is refused narrows nothing."""
        self.is_valid()
        asked = {name: value for name, value in self.cleaned_data.items() if value}
        words, least = searchable(asked.pop("q", "")).split(), asked.pop("least", None)
        return [
            number
            for number, row in enumerate(self.table.records)
            if all(_code(row[name]) == code for name, code in asked.items())
            if least is None or (row[self.model.rating] or 0) >= least
            if all(self._mentions(number, word) for word in words)
        ]

    def _mentions(self, row: int, word: str) -> bool:
        """Any part of a name will do, in either alphabet, but only the whole of a figure."""
        table = self.table
        cells = [(cell, plain(cell_words(table, column, cell.text))) for column, cell in enumerate(table.cells[row])]
        names = [row_name(table, row), *(shown for cell, shown in cells if isinstance(cell.value, str))]
        in_names = cyrillic(word) in cyrillic(searchable(" ".join(names)))
        return in_names or any(word in (shown, cell.text) for cell, shown in cells)


def _code(value: float | str | None) -> str:
    return number_text(value) if isinstance(value, int | float) else value or ""
