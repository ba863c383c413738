"""Forms that offer a table's values and nothing else, so that an edit cannot change its shape."""

from dataclasses import replace
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculators.engine.tables import Cell, Series, Table
from standards.layout import Layout, lay_out
from standards.rules import Limits, cell_limits, edited_cell, edited_series_row
from standards.wording import column_name, figures, row_name


class CellField(forms.CharField):
    """Cleans to a Cell."""

    def __init__(self, shipped: Cell, limits: Limits, **options: Any) -> None:
        super().__init__(required=False, max_length=30, **options)
        self.shipped, self.limits = shipped, limits

    def clean(self, value: Any) -> Cell:
        return edited_cell(self.shipped, self.limits, super().clean(value))


class SeriesRowField(forms.CharField):
    """Cleans to a row of Cells."""

    def __init__(self, shipped: Series, **options: Any) -> None:
        super().__init__(max_length=3000, widget=forms.Textarea({"rows": 3, "class": "vLargeTextField"}), **options)
        self.shipped = shipped

    def clean(self, value: Any) -> tuple[Cell, ...]:
        return edited_series_row(self.shipped, super().clean(value))


class RecordForm(forms.ModelForm):
    """Only what was changed on the page is stored, so a stale tab does not undo another's edit of other cells."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.shipped, self.current = self.instance.as_shipped, self.instance.current()


class SeriesForm(RecordForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for number, row in enumerate(self.current.rows):
            self.fields[f"row_{number}"] = SeriesRowField(
                self.shipped,
                label=_("Series %(number)s") % {"number": number + 1},
                initial="  ".join(figures(cell.text) for cell in row),
                show_hidden_initial=True,
            )

    def edited(self) -> Series:
        rows = [
            self.cleaned_data[name] if name in self.changed_data else row
            for name, row in zip(self.fields, self.current.rows, strict=True)
        ]
        return replace(self.current, rows=tuple(rows))


class GridForm(RecordForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.places = {}
        table = self.current
        for row, cells in enumerate(table.cells[: len(self.shipped.cells)]):
            for column, cell in enumerate(cells):
                if limits := cell_limits(self.shipped, row, column):
                    label = " / ".join(filter(None, [row_name(table, row), column_name(table, column)]))
                    self.places[f"cell_{row}_{column}"] = row, column
                    self.fields[f"cell_{row}_{column}"] = CellField(
                        self.shipped.cells[row][column],
                        limits,
                        label=label,
                        initial=figures(cell.text),
                        show_hidden_initial=True,
                        widget=forms.TextInput({"aria-label": label, "size": 6}),
                    )

    def layout(self) -> Layout:
        layout = lay_out(self.current, self.shipped)
        names = {place: name for name, place in self.places.items()}
        for box in layout.boxes():
            if box.place in names:
                box.editor = self[names[box.place]]
        return layout

    def edited(self) -> Table:
        rows = [list(row) for row in self.current.cells]
        for name in self.changed_data:
            row, column = self.places[name]
            rows[row][column] = self.cleaned_data[name]
        return replace(self.current, cells=tuple(map(tuple, rows)))
