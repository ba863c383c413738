"""An input that is a table of typed columns: a drive's stages, load steps, a shaft's segments."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import repeat
from typing import Any, NamedTuple

from calculators.engine.parsing import MAX_TYPED_LENGTH, InputError, is_blank, parse_value, quoted
from calculators.engine.quantities import Option, Quantity
from calculators.engine.sheet import Column, Message, TableLine, ValueLine
from calculators.engine.text import Amount, Text, _

Row = dict[str, Any]


class Rows(Quantity):
    """Its value is a tuple of rows, each a mapping from a column's key to its cell. An empty cell is left out.

    A cell of a ``keyed`` column is the input ``{column}_{row}``, which a step chooses or looks up like any other.
    The author may write it in either place. Rows are numbered from 1.
    ``only_with`` names, for a column that not every row has, the deciding column and its codes.
    """

    __slots__ = ("columns", "keyed", "least", "most", "only_with", "required", "row_name")

    def __init__(
        self,
        key: str,
        name: Text,
        row_name: Text,
        columns: Sequence[Quantity],
        *,
        required: Collection[str] = (),
        keyed: Sequence[str] = (),
        only_with: Mapping[str, tuple[str, Collection[str]]] = {},
        least: int = 1,
        most: int,
        hint: Text | None = None,
    ) -> None:
        super().__init__(key, "", name, type="table", hint=hint)
        self.row_name, self.least, self.most = row_name, least, most
        self.columns = {column.key: column for column in columns}
        self.required, self.keyed, self.only_with = frozenset(required), tuple(keyed), only_with

    def has_column(self, row: Mapping[str, Any], column: str) -> bool:
        deciding, codes = self.only_with.get(column, ("", ()))
        return not deciding or row.get(deciding) in tuple(codes)

    def described(self, options: Mapping[str, Sequence[Option]]) -> tuple[Column, ...]:
        """The columns as a sheet keeps them. ``options`` are those that come from a table of the standards."""
        return tuple(
            Column(key, column.info, tuple(options.get(key, column.options)), key in self.required)
            for key, column in self.columns.items()
            if column.type != "structure"
        )

    def at(self, problem: Text, row: int, column: str = "") -> Text:
        """The problem led by its place, to continue "Name of the table: …"."""
        if column in self.columns:
            name = self.columns[column].name
            return _("row {row}, “{column}”: {problem}", row=row, column=name, problem=problem)
        return _("row {row}: {problem}", row=row, problem=problem)


class ParsedRows(NamedTuple):
    rows: tuple[Row, ...]
    refusals: list[Message]


def parse_rows(table: Rows, raw: Any, lang: str) -> ParsedRows:
    """Rows are mappings, or lists in the columns' order; typed as text, they are parted by semicolons or lines."""
    try:
        listed = listed_rows(table, raw)
    except InputError as error:
        return ParsedRows((), [Message("error", error.text, table.key, table.name)])
    parsed = ParsedRows(tuple({} for _row in listed), [])
    for number, (cells, row) in enumerate(zip(listed, parsed.rows, strict=True), 1):
        for key, problem in _fill(table, row, cells, lang):
            text = table.at(problem, number, key)
            parsed.refusals.append(Message("error", text, table.key, table.name, cell=(number, key)))
    return parsed


def listed_rows(table: Rows, raw: Any) -> list[Row]:
    """The rows as mappings, with their cells still as typed."""
    if isinstance(raw, str) and len(raw) <= MAX_TYPED_LENGTH:
        raw = [re.split(r"\s*[/|:]\s*|\s+", line.strip()) for line in re.split(r"[;\n]", raw) if line.strip()]
    if not isinstance(raw, list | tuple) or not table.least <= len(raw) <= table.most:
        raise InputError(_("a table of {least} to {most} rows is needed", least=table.least, most=table.most))
    listed = []
    for number, row in enumerate(raw, 1):
        if isinstance(row, list | tuple) and len(row) <= len(table.columns):
            row = dict(zip(table.columns, row, strict=False))
        if not isinstance(row, Mapping):
            raise InputError(table.at(_("it must have the fields {fields}", fields=tuple(table.columns)), number))
        listed.append(dict(row))
    return listed


def _fill(table: Rows, row: Row, cells: Mapping[str, Any], lang: str) -> Iterable[tuple[str, Text]]:
    if strays := [key for key in cells if key not in table.columns]:
        fields = (*table.columns, *table.keyed)
        yield "", _("“{field}” is not one of {fields}", field=quoted(strays[0]), fields=fields)
    for key, column in table.columns.items():
        if not is_blank(cells.get(key)):
            try:
                row[key] = parse_value(column, cells[key], lang)
            except InputError as error:
                yield key, error.text
        elif key in table.required:
            yield key, _("a value is required")


def spread(tables: Iterable[Rows], inputs: Mapping[str, Any]) -> dict[str, Any]:
    """Move the cells of keyed columns to their own keys, as the sheet and its fields have them."""
    flat = dict(inputs)
    for table in tables:
        if rows := _keyed_rows(table, inputs):
            flat[table.key] = rows
            for number, row in enumerate(rows, 1):
                for column in filter(row.__contains__, table.keyed):
                    flat.setdefault(f"{column}_{number}", row.pop(column))
    return flat


def gather(tables: Sequence[Rows], inputs: Mapping[str, Any]) -> dict[str, Any]:
    """The reverse of ``spread``. A value that sits in its row follows it when the rows are reordered."""
    whole = spread(tables, inputs)
    for table in tables:
        if rows := _keyed_rows(table, whole):
            whole[table.key] = rows
            for number, row in enumerate(rows, 1):
                row |= {column: whole.pop(key) for column in table.keyed if (key := f"{column}_{number}") in whole}
    return whole


def begun(tables: Iterable[Rows], inputs: Mapping[str, Any]) -> dict[str, Any]:
    whole = dict(inputs)
    for table in tables:
        empty: Row = {key: {} for key, column in table.columns.items() if column.type == "structure"}
        with suppress(InputError):  # The calculation will say why the table cannot be read.
            if empty and inputs.get(table.key):
                whole[table.key] = [{**row, **empty, **row} for row in listed_rows(table, inputs[table.key])]
    return whole


def _keyed_rows(table: Rows, inputs: Mapping[str, Any]) -> list[Row]:
    listed = inputs.get(table.key)
    if not table.keyed or not isinstance(listed, list | tuple) or len(listed) > table.most:
        return []
    return [dict(row) for row in listed] if all(isinstance(row, Mapping) for row in listed) else []


def printed_rows(line: ValueLine, caption: Text) -> TableLine:
    """A table input as any other table of the sheet. Columns that are empty throughout are left out."""
    columns = [column for column in line.columns if any(column.key in row for row in line.value)]
    rows = tuple(
        (words.get("", number), *(words.get(each.key) or _printed_cell(each, row.get(each.key)) for each in columns))
        for number, (row, words) in enumerate(zip(line.value, line.row_words or repeat({}), strict=False), 1)
        if words is not None
    )
    return TableLine(caption, (line.label, *map(_printed_head, columns)), rows)


def _printed_head(column: Column) -> Text:
    info = column.info
    name = Text("{quantity:symbol}", {"quantity": Amount(0, symbol=info.symbol)}) if info.symbol else info.name
    return Text("{name}, {unit}", {"name": name, "unit": info.unit}) if info.unit else name


def _printed_cell(column: Column, value: Any) -> Any:
    if column.info.type == "code":
        return next((option.label for option in column.options if option.code == value), value)
    if value is None or isinstance(value, bool):
        return value
    return Amount(value, digits=column.info.digits, decimals=column.info.decimals)
