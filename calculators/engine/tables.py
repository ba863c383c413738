"""Standard series and tables, laid out as their books print them."""

import hashlib
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any, Literal

from calculators.engine.numbers import EPSILON
from calculators.engine.sources import Source

DASH = "-"
"""A cell where the book gives no value."""
BLANK = "."
"""A place where the row has no node at all."""

_NUMBER = re.compile(r"[-+]?(\d+(\.\d+)?(e-?\d+)?|inf)")
_ANGLE = re.compile(r"(\d+)°(?:(\d+)′)?(?:(\d+)″)?")


@dataclass(frozen=True)
class Cell:
    """An entry as the book writes it (``1.10``, ``3°10′``, ``40Kh``), after correction."""

    text: str
    erratum: str = ""
    printed: str = ""
    """What the book has instead; empty if the entry is missing there."""

    @cached_property
    def value(self) -> Any:
        if self.text in (DASH, BLANK):
            return None
        if _NUMBER.fullmatch(self.text):
            return int(self.text) if self.text.lstrip("+-").isdigit() else float(self.text)
        if angle := _ANGLE.fullmatch(self.text):
            return sum(int(part or 0) / 60**place for place, part in enumerate(angle.groups()))
        return self.text


@dataclass(frozen=True)
class Axis:
    """One argument of a table.

    ``match`` picks the equal key (a key ``a/b`` serves both); ``linear`` interpolates; with ``steps`` each key is
    the inclusive upper bound of a range. ``below`` and ``above`` say what lies past the first and the last node.
    """

    key: str
    label: str = ""
    mode: Literal["match", "linear", "steps"] = "match"
    below: Literal["hold", "proportional", "none"] = "hold"
    above: Literal["none", "hold", "extend"] = "none"


@dataclass(frozen=True, kw_only=True, eq=False)
class Standard:
    """What a series and a table have in common. Titles, labels and notes are English source strings."""

    id: str
    title: str
    document: str
    number: str = ""
    """Its number in the document; a list in running text has a ``clause`` instead."""
    clause: str = ""
    group: str = ""
    notes: tuple[str, ...] = ()
    unverified: bool = False

    # Methods cache what they derive from a table, so comparing two snapshots' copies of it must be quick.
    def __eq__(self, other: object) -> bool:
        return isinstance(other, Standard) and self._digest == other._digest

    def __hash__(self) -> int:
        return hash(self._digest)

    @cached_property
    def _digest(self) -> bytes:
        content = (getattr(self, field.name) for field in fields(self))
        ordered = [sorted(part.items()) if isinstance(part, Mapping) else part for part in content]
        return hashlib.sha256(repr(ordered).encode()).digest()

    @cached_property
    def source(self) -> Source:
        return Source(self.document, table=self.number, clause=self.clause, table_id=self.id)


@dataclass(frozen=True, kw_only=True, eq=False)
class Series(Standard):
    rows: tuple[tuple[Cell, ...], ...]
    """The first row is the preferred one."""

    @cached_property
    def values(self) -> tuple[float, ...]:
        return tuple(sorted({cell.value for row in self.rows for cell in row}))

    @cached_property
    def preferred(self) -> tuple[float, ...]:
        return tuple(sorted(cell.value for cell in self.rows[0]))


@dataclass(frozen=True, kw_only=True, eq=False)
class Table(Standard):
    """A grid with any number of arguments down its side and across its head."""

    row_axes: tuple[Axis, ...]
    column_axes: tuple[Axis, ...]
    row_keys: tuple[tuple[Cell, ...], ...]
    column_keys: tuple[tuple[Cell, ...], ...]
    cells: tuple[tuple[Cell, ...], ...]
    labels: Mapping[str, str] = field(default_factory=dict)
    """Words for the keys and text cells that are codes."""
    designations: tuple[str, ...] = ()
    """The axes and fields whose codes are grades, printed in Cyrillic."""
    model: str = ""
    """Set where a row is a thing with a typed model of its own."""

    @cached_property
    def axes(self) -> tuple[Axis, ...]:
        """In the order of a look-up: exact keys narrow the table first, then rows, then columns."""
        return tuple(sorted(self.row_axes + self.column_axes, key=lambda axis: axis.mode != "match"))

    @cached_property
    def index(self) -> Any:
        """Nested by ``axes``: a dict for a ``match`` axis, else (sorted nodes, branches); leaves are places."""
        keys = [axis.key for axis in self.row_axes + self.column_axes]
        entries = [
            (dict(zip(keys, row_key + column_key, strict=True)), (cell.value, ((row, column),)))
            for row, row_key in enumerate(self.row_keys)
            for column, (column_key, cell) in enumerate(zip(self.column_keys, self.cells[row], strict=True))
            if cell.text != BLANK
        ]
        return _nest(entries, self.axes)

    @cached_property
    def records(self) -> tuple[Mapping[str, Any], ...]:
        """The rows of a table whose columns are the fields of a thing, by axis key and field name."""
        return tuple(
            {
                axis.key: key.text if axis.key in self.designations else key.value
                for axis, key in zip(self.row_axes, row_key, strict=True)
            }
            | {column_key[-1].text: cell.value for column_key, cell in zip(self.column_keys, row, strict=True)}
            for row_key, row in zip(self.row_keys, self.cells, strict=True)
        )


def _nest(entries: Sequence[tuple[dict[str, Cell], Any]], axes: Sequence[Axis]) -> Any:
    if not axes:
        if len(entries) > 1:
            raise ValueError(f"Two cells have the keys {[cell.text for cell in entries[0][0].values()]}")
        return entries[0][1]
    axis = axes[0]
    groups: dict[Any, list[tuple[dict[str, Cell], Any]]] = {}
    for entry in entries:
        key = entry[0][axis.key]
        for name in key.text.split("/") if axis.mode == "match" else [key.value]:
            groups.setdefault(name, []).append(entry)
    branches = {name: _nest(group, axes[1:]) for name, group in groups.items()}
    if axis.mode == "match":
        # A numeric key answers both to its text (steel "45") and to its number (grade 8).
        return {Cell(name).value: branch for name, branch in branches.items()} | branches
    nodes = sorted(branches)
    if axis.above != "none" and len(axes) == 1:
        while len(nodes) > 1 and branches[nodes[-1]][0] is None:
            nodes.pop()
    return nodes, [branches[node] for node in nodes]


class Tables(Mapping[str, Series | Table]):
    """An immutable snapshot of the standards, by id."""

    def __init__(self, standards: Iterable[Series | Table]) -> None:
        self._standards = {standard.id: standard for standard in standards}

    def __getitem__(self, id: str) -> Series | Table:
        return self._standards[id]

    def __iter__(self) -> Iterator[str]:
        return iter(self._standards)

    def __len__(self) -> int:
        return len(self._standards)

    def series(self, id: str) -> Series:
        found = self._standards[id]
        if not isinstance(found, Series):
            raise TypeError(f"{id} is a table, not a series")
        return found

    def table(self, id: str) -> Table:
        found = self._standards[id]
        if not isinstance(found, Table):
            raise TypeError(f"{id} is a series, not a table")
        return found


def nearest_of(values: Sequence[float], target: float) -> float:
    """The nearest of ascending values; a tie goes up."""
    place = bisect_left(values, target)
    if place == 0 or place == len(values):
        return values[0] if place == 0 else values[-1]
    below, above = values[place - 1], values[place]
    return above if above - target <= target - below + EPSILON else below


def at_or_above(values: Sequence[float], target: float) -> float | None:
    place = bisect_left(values, target - EPSILON)
    return values[place] if place < len(values) else None


def at_or_below(values: Sequence[float], target: float) -> float | None:
    place = bisect_right(values, target + EPSILON)
    return values[place - 1] if place else None
