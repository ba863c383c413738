"""Changing an input that is a table: its cells, and the number and order of its rows."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from calculators.engine import Rows
from calculators.engine.parsing import InputError
from calculators.engine.rows import Row, listed_rows
from calculators.projects import put_in
from calculators.projects.wizard.drafts import Draft, holds_parts
from calculators.projects.wizard.renumbering import Renumbering
from calculators.projects.wizard.typed import exact_text, value_to_store

ROW_VERBS = ("add", "up", "down", "remove")


class Listed(NamedTuple):
    cells: Row
    origin: int = 0
    """The number that the row has now; 0 for a new one."""


class Rearranged(NamedTuple):
    inputs: dict[str, Any]
    renumbering: Renumbering | None
    loses: bool
    """Something that was entered is gone."""


def cell_name(table: Rows, row: int, column: str) -> str:
    return f"{table.key}-{row}-{column}"


def typed_columns(table: Rows) -> list[str]:
    return [key for key, column in table.columns.items() if column.type != "structure"]


def rows_in(table: Rows, raw: Any) -> list[Row]:
    """As far as they can be read. Rows past the most are listed too, so that some can be removed."""
    if isinstance(raw, list | tuple) and all(isinstance(row, Mapping) for row in raw):
        return [dict(row) for row in raw[: 2 * table.most]]
    try:
        return listed_rows(table, raw)
    except InputError:
        return []


def present_rows(draft: Draft, table: Rows, inputs: Mapping[str, Any]) -> list[Listed]:
    """The author's rows, or else the recommended ones, which the first edit takes over."""
    line = draft.sheet.value_lines().get(table.key)
    rows = rows_in(table, inputs.get(table.key, line and line.value))
    return [Listed(_plain(table, row), number) for number, row in enumerate(rows, 1)]


def matched(table: Rows, wanted: Any, present: Sequence[Listed], lang: str) -> list[Listed]:
    """Rows from elsewhere. Each that reads like a present row stands for it, and keeps what belongs to it."""
    spare, listed = list(present), []
    for row in rows_in(table, wanted):
        cells = _plain(table, {key: _cell(table, key, value, lang) for key, value in _plain(table, row).items()})
        same = next((each for each in spare if each.cells == cells), Listed(cells))
        spare = [each for each in spare if each is not same]
        listed.append(same)
    return listed


def with_cells(table: Rows, rows: Sequence[Listed], typed: Mapping[tuple[int, str], str], lang: str) -> list[Listed]:
    edited = list(rows) or [Listed({})]  # An empty table shows one blank row.
    for (number, key), text in typed.items():
        if number <= len(edited):
            row, value = edited[number - 1], _cell(table, key, text, lang)
            # The choices made for one kind of stage mean nothing to another.
            is_another = holds_parts(table) and row.cells.get(key) not in (None, value)
            edited[number - 1] = Listed(_plain(table, row.cells | {key: value}), 0 if is_another else row.origin)
    return edited


def reordered(table: Rows, rows: Sequence[Listed], verb: str, target: str) -> list[Listed]:
    """``target`` is a row's number. A row is added before it, or last."""
    listed = list(rows)
    place = {str(number): number - 1 for number in range(1, len(listed) + 1)}.get(target)
    if verb == "add" and len(listed) < table.most:
        listed.insert(len(listed) if place is None else place, Listed({}))
    elif verb in ("up", "down", "remove") and place is not None:
        row = listed.pop(place)
        if verb != "remove":
            listed.insert(max(0, place - 1) if verb == "up" else place + 1, row)
    return listed


def with_rows(draft: Draft, inputs: Mapping[str, Any], table: Rows, wanted: Sequence[Listed]) -> Rearranged:
    """Flat inputs with these rows in the table, each with the keyed cells and the nested choices of its origin."""
    method, present = draft.method, present_rows(draft, table, inputs)
    if len(wanted) == 1 and not wanted[0].cells:
        wanted = []
    if list(wanted) == present and (present or table.key not in inputs):
        return Rearranged(dict(inputs), None, False)
    numbers = {str(row.origin): number for number, row in enumerate(wanted, 1) if row.origin}
    has_moved = [row.origin for row in wanted] != [row.origin for row in present]
    marks = draft.project.remembered.get(put_in.SCOPE, {}) if has_moved and holds_parts(table) else {}
    flat = put_in.let_go(method, inputs, marks)
    stored = rows_in(table, flat.pop(table.key, None))
    belongings: dict[int, Row] = {}
    for number in range(1, 2 * table.most + 1):
        row = stored[number - 1] if number <= len(stored) else {}
        kept = (key for key in (*table.columns, *table.keyed) if key in row and key not in typed_columns(table))
        belongings[number] = {key: row[key] for key in kept}
        belongings[number] |= {key: flat.pop(name) for key in table.keyed if (name := f"{key}_{number}") in flat}
    rows = [row.cells | belongings.get(row.origin, {}) for row in wanted]
    line = draft.sheet.value_lines().get(table.key)
    if rows or (line and line.kind == "choice" and not table.least):
        flat[table.key] = rows
    loses = bool(marks) or any(row.cells and str(row.origin) not in numbers for row in present)
    is_kept_apart = has_moved and (table.keyed or holds_parts(table))
    return Rearranged(method.spread(flat), Renumbering(table, numbers) if is_kept_apart else None, loses)


def _plain(table: Rows, row: Mapping[str, Any]) -> Row:
    return {key: row[key] for key in typed_columns(table) if row.get(key) is not None}


def _cell(table: Rows, key: str, value: Any, lang: str) -> Any:
    text = exact_text(value, lang)
    return value_to_store(table.columns[key], text, lang) if text.strip() else None
