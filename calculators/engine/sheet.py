"""The result of a calculation: plain data, with no markup and no language. Every renderer reads this."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from calculators.engine.quantities import Option, QuantityInfo
from calculators.engine.sources import Erratum, Source
from calculators.engine.text import Amount, Text, Words
from calculators.engine.trees import Tree

Status = Literal["pass", "fail", "incomplete", "error"]
Level = Literal["note", "warning", "error"]


@dataclass(frozen=True, slots=True)
class Alternative:
    """The side of an erratum that the sheet did not follow: the printed one, or with ``as_printed`` the corrected."""

    erratum: str
    formula: Tree | None = None
    value: Any = None


@dataclass(frozen=True, slots=True)
class Move:
    """Why a recommendation is not the first one that the book's rule gives."""

    start: Any
    reasons: tuple[Text, ...]
    """The checks that failed at ``start``, or the quantities that had no value there."""


@dataclass(slots=True)
class ValueLine:
    kind: Literal["given", "choice", "lookup", "formula"]
    key: str
    value: Any
    """None for a given that was left out, and on the line where the calculation stopped."""
    label: Words | None = None
    """The words for a coded value."""
    text: Text | None = None
    """A sentence to lead the line, in place of the quantity's name."""
    formula: Tree | None = None
    """Also on a look-up or a recommendation that the book gives as a formula, and on a given that was derived."""
    source: Source | None = None
    authored: bool = False
    """The value came from the inputs."""
    required: bool = False
    condition: bool = False
    """A choice that describes the job, such as the duty: setting it is no departure from the methodology."""
    recommended: Any = None
    """What the methodology gives; it differs from ``value`` only on an authored line."""
    options: tuple[Option, ...] = ()
    among: tuple[float, ...] = ()
    within: tuple[float, float] | None = None
    rounding: Literal["", "nearest", "up", "down"] = ""
    """How the recommendation follows from ``basis``."""
    basis: Amount | None = None
    move: Move | None = None
    misfit: Text | None = None
    """Why an authored value is outside the recommendations."""
    arguments: tuple[str, ...] = ()
    """The keys at which the table was read."""
    cells: tuple[tuple[int, int], ...] = ()
    """The (row, column) places used in the table ``source.table_id``."""
    corrections: tuple[str, ...] = ()
    """The errata of those cells."""
    alternative: Alternative | None = None
    unverified: bool = False

    @property
    def id(self) -> str:
        return self.key


@dataclass(frozen=True, slots=True)
class Side:
    """One side of a check's inequality."""

    formula: Tree
    value: float


@dataclass(slots=True)
class CheckLine:
    """``low ≤ actual ≤ high``; with neither limit, ``actual`` must be a whole number."""

    key: str
    name: Text
    passed: bool
    actual: Side
    low: Side | None = None
    high: Side | None = None
    strict: bool = False
    unit: Text | None = None
    margin: float | None = None
    """Per cent of the nearer limit that is left, negative on failure; points, if the sides are per cent."""
    advice: bool = False
    remedy: Text | None = None
    source: Source | None = None
    alternative: Alternative | None = None
    """Its ``value`` is the verdict on the other side of the erratum."""

    @property
    def id(self) -> str:
        return f"check:{self.key}"


@dataclass(slots=True)
class NoteLine:
    level: Level
    text: Text
    erratum: str = ""
    unverified: bool = False


@dataclass(slots=True)
class TableLine:
    """Heads and cells are anything that ``text.spans`` can show; an empty cell is None."""

    caption: Text
    head: tuple[Any, ...]
    rows: tuple[tuple[Any, ...], ...]


@dataclass(slots=True)
class Figure:
    """A picture, drawn by its name from the sheet's values and whatever else it needs in ``data``."""

    name: str
    caption: Text
    data: Mapping[str, Any] = field(default_factory=dict)


Line = ValueLine | CheckLine | NoteLine | TableLine | Figure


@dataclass(slots=True)
class SheetStep:
    key: str
    title: Text
    page: str
    text: Text | None = None
    lines: tuple[Line, ...] = ()


@dataclass(frozen=True, slots=True)
class Message:
    """Something that needs the author's attention. With a ``subject``, ``text`` continues "subject: …"."""

    level: Level
    text: Text
    key: str = ""
    """The input or ``check:name`` that it is about."""
    subject: Text | None = None
    step: str = ""
    stops: bool = False
    """The calculation ended here."""

    @property
    def sentence(self) -> Text:
        if self.subject is None:
            return self.text
        return Text("{subject}: {text}", {"subject": self.subject, "text": self.text})


@dataclass(slots=True)
class Sheet:
    method: str
    title: Text
    family: str
    status: Status
    as_printed: bool = False
    inputs: Mapping[str, Any] = field(default_factory=dict)
    """What the author gave or chose, in the keys' units."""
    values: Mapping[str, Any] = field(default_factory=dict)
    quantities: Mapping[str, QuantityInfo] = field(default_factory=dict)
    steps: tuple[SheetStep, ...] = ()
    """The first holds the initial data."""
    messages: tuple[Message, ...] = ()
    results: tuple[str, ...] = ()
    """The keys of the closing table."""
    documents: tuple[tuple[str, Text], ...] = ()
    """The sources cited, by key, the method's own first."""
    errata: Mapping[str, Erratum] = field(default_factory=dict)
    parts: tuple["Sheet", ...] = ()
    """The sheets of a whole drive's stages."""
    stage: int = 0
    """In a part, the number of its stage, counted from the motor with the couplings."""

    def lines(self) -> Iterator[Line]:
        for step in self.steps:
            yield from step.lines

    def value_lines(self) -> dict[str, ValueLine]:
        return {line.key: line for step in self.steps for line in step.lines if isinstance(line, ValueLine)}

    def check_lines(self) -> list[CheckLine]:
        return [line for step in self.steps for line in step.lines if isinstance(line, CheckLine)]

    @property
    def checks(self) -> dict[str, bool]:
        return {line.key: line.passed for line in self.check_lines()}

    @property
    def is_complete(self) -> bool:
        return self.status in ("pass", "fail")
