"""The keys and cells of a table as a reader sees them, in the active language."""

import re

from django.utils.translation import get_language, gettext_lazy
from django.utils.translation import gettext as _

from calculators.engine.numbers import decimal_mark
from calculators.engine.tables import BLANK, DASH, Axis, Cell, Series, Standard, Table
from calculators.engine.text import Designation, Text, translate

GROUP_TITLES = {
    "drive": gettext_lazy("Motors and drive kinematics"),
    "gears": gettext_lazy("Gear drives"),
    "worms": gettext_lazy("Worm drives"),
    "belts": gettext_lazy("Belt drives"),
    "chains": gettext_lazy("Chain drives"),
    "elements": gettext_lazy("Shafts, bearings, keys and couplings"),
    "reducer": gettext_lazy("Housings, fasteners and oils of reducers"),
    "studies": gettext_lazy("Studies of worm drives"),
    "parts": gettext_lazy("Construction of parts"),
}

Shown = Text | tuple[Designation, ...] | str


def language() -> str:
    return get_language() or "en"


def plain(words: Shown) -> str:
    return translate(words, language())


def searchable(text: str) -> str:
    return text.casefold().replace("ё", "е")


def figures(text: str) -> str:
    """A number, an angle or a range, with the language's decimal mark and a true minus."""
    if text in (DASH, BLANK):
        return "—" if text == DASH else ""
    text = re.sub(r"(?<=\d)\.(?=\d)", decimal_mark(language()), text)
    return "∞" if text == "inf" else re.sub(r"^-", "−", text)


def code_words(table: Table, name: str, text: str) -> Shown:
    """A key or a text cell under the axis or field `name`."""
    if text in table.labels:
        return Text(table.labels[text])
    if name in table.designations and text != DASH:
        return tuple(map(Designation, text.split("/")))
    return figures(text).replace("/", "; ")


def key_words(table: Table, axis: Axis, key: Cell, previous: Cell | None = None) -> Shown:
    if axis.mode != "steps" or key.text in table.labels:
        return code_words(table, axis.key, key.text)
    if key.text != "inf":
        return f"≤\u00a0{figures(key.text)}"
    return f">\u00a0{figures(previous.text)}" if previous and previous.text != "inf" else _("any value")


def cell_words(standard: Series | Table, column: int, text: str) -> Shown:
    if isinstance(standard, Table):
        field = standard.column_keys[column][-1].text
        if isinstance(Cell(text).value, str) or field in standard.designations:
            return code_words(standard, field, text)
    return figures(text)


def row_name(table: Table, row: int) -> str:
    return keys_name(table, table.row_keys[row])


def keys_name(table: Table, keys: tuple[Cell, ...]) -> str:
    return _name(table, table.row_axes, keys)


def field_name(table: Table, field: str) -> str:
    """Of a row axis or a column, in a table whose rows are things."""
    labels = {**table.labels, **{axis.key: axis.label for axis in table.row_axes}}
    return plain(Text(labels.get(field, field)))


def column_name(table: Table, column: int) -> str:
    return _name(table, table.column_axes, table.column_keys[column])


def _name(table: Table, axes: tuple[Axis, ...], keys: tuple[Cell, ...]) -> str:
    return " · ".join(plain(key_words(table, axis, key)) for axis, key in zip(axes, keys, strict=True))


def place_in_source(standard: Standard) -> str:
    if standard.number:
        return _("Table %(number)s") % {"number": standard.number}
    return f"§\u00a0{standard.clause}" if standard.clause else ""
