"""The form of one thing: the columns of its own table, under that table's labels."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from django import forms
from django.db.models import CharField
from django.utils.translation import gettext as _

from calculators.engine.designations import same_designation
from calculators.engine.tables import BLANK, DASH, Cell, Table
from calculators.engine.text import Text
from standards.models import Grid, Item
from standards.notation import number_text
from standards.rules import DASHES, Limits, designation_code, edited_cell, listed_bores
from standards.snapshot import current_tables
from standards.wording import code_words, field_name, figures, plain

_FIXED_SETS = ("n_sync", "strands", "alpha")
"""Where a table has only a few values of these, the methods know no others."""
_FEW = 4
_BORES = Limits(1, 500, whole=False)
_A_NUMBER = Cell(BLANK)
"""Stands for the shipped cell of an added row where a dash will not do."""


class ParsedField(forms.CharField):
    def __init__(self, parse: Callable[[str], Any], **options: Any) -> None:
        super().__init__(max_length=40, **options)
        self.parse = parse

    def clean(self, value: Any) -> Any:
        return self.parse(super().clean(value))


def editable_fields(item: Item) -> list[str]:
    """The keys of a shipped row stay, since an upgrade finds the row by them."""
    table = item.grid.as_shipped
    keys = [axis.key for axis in table.row_axes] if item.is_added else []
    return keys + [key.text for (key,) in table.column_keys]


def _column(table: Table, name: str) -> list[Cell]:
    place = [*(axis.key for axis in table.row_axes), *(key.text for (key,) in table.column_keys)].index(name)
    return [(keys + cells)[place] for keys, cells in zip(table.row_keys, table.cells, strict=True)]


def _code(is_optional: bool, parse: Callable[[str], str], typed: str) -> str | None:
    return None if is_optional and typed in DASHES else parse(typed)


class ItemForm(forms.ModelForm):
    grid: Grid
    """The table that a new row goes into."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        kwargs["instance"] = kwargs.get("instance") or self.grid.new_item()
        super().__init__(*args, **kwargs)
        self.table = self.instance.grid.as_shipped
        for name in self.fields:
            field = self.fields[name] = self._field(name, _column(self.table, name))
            field.label = field_name(self.table, name)
            if (value := self.initial.get(name)) is not None:
                text = value if isinstance(value, str) else number_text(value)
                self.initial[name] = text if isinstance(field, forms.ChoiceField) else figures(text).replace("/", " ")

    def _field(self, name: str, column: Sequence[Cell]) -> forms.Field:
        item, codes = self.instance, dict.fromkeys(cell.text for cell in column)
        if codes.keys() <= self.table.labels.keys() or (name in _FIXED_SETS and len(codes) <= _FEW):
            choices = [(code, plain(code_words(self.table, name, code))) for code in codes]
            unchosen = [("", "—")] if item.pk is None and len(choices) > 1 else []
            return forms.TypedChoiceField(choices=unchosen + choices, coerce=lambda code: Cell(code).value)
        shipped = (Cell(DASH) if DASH in codes else _A_NUMBER) if item.is_added else column[item.position]
        is_optional, limits = shipped.text == DASH, Limits.around(column)
        if limits and not isinstance(item._meta.get_field(name), CharField):
            hint = "" if item.is_added else _("As shipped: %(value)s") % {"value": figures(shipped.text)}
            return ParsedField(partial(_number, shipped, limits), required=not is_optional, help_text=hint)
        if name == "bores":
            return ParsedField(partial(listed_bores, _BORES), help_text=_("Part the numbers with spaces."))
        example = plain(code_words(self.table, name, next(code for code in codes if code != DASH)))
        hint = _("For example, %(designation)s.") % {"designation": example}
        return ParsedField(partial(_code, is_optional, designation_code), required=not is_optional, help_text=hint)

    def clean(self) -> dict[str, Any]:
        cleaned = super().clean() or {}
        if not self.errors:
            values = {name: getattr(self.instance, name) for name in self.table.records[0]}
            values |= cleaned
            self._require_order(values)
            if self.instance.is_added:
                self._require_new(values)
        return cleaned

    def _require_order(self, values: dict[str, Any]) -> None:
        for lesser, greater in self.instance.ascending:
            if values.get(lesser) and values.get(greater) and values[lesser] >= values[greater]:
                names = {"lesser": field_name(self.table, lesser), "greater": field_name(self.table, greater)}
                self.add_error(None, _("“%(greater)s” must be greater than “%(lesser)s”.") % names)
        if values.get("bores") and float(values["bores"].split("/")[-1]) != values["d_max"]:
            self.add_error("d_max", _("This must be the largest of the bores."))

    def _require_new(self, values: dict[str, Any]) -> None:
        """A designation names one thing in all the tables of its kind, and other keys one row of their table."""
        keys = [axis.key for axis in self.table.row_axes]
        if self.instance.pk and all(values[key] == getattr(self.instance, key) for key in keys):
            return
        is_named = keys[0] in self.table.designations

        def is_same(row: Mapping[str, Any]) -> bool:
            if is_named:
                return same_designation(values[keys[0]], row[keys[0]])
            return all(values[key] == row[key] for key in keys)

        tables = current_tables()
        rivals = (
            Grid.objects.filter(model=self.table.model).values_list("pk", flat=True) if is_named else [self.table.id]
        )
        for table in map(tables.table, rivals):
            if any(map(is_same, table.records)):
                problem = _("The table “%(table)s” already has this row.")
                self.add_error(keys[0], problem % {"table": plain(Text(table.title))})
                return


def _number(shipped: Cell, limits: Limits, typed: str) -> float | None:
    value: float | None = edited_cell(shipped, limits, typed).value
    if value is None and shipped is _A_NUMBER:
        raise forms.ValidationError(_("Calculations need a number here."))
    return value
