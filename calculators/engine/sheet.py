"""The result of a calculation: plain data, with no markup and no language. Every renderer reads this."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from calculators.engine.deferring import Deferrable
from calculators.engine.nesting import Place
from calculators.engine.quantities import SUGGESTED, Option, QuantityInfo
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


@dataclass(frozen=True, slots=True)
class Column:
    """One column of an input that is a table."""

    key: str
    info: QuantityInfo
    options: tuple[Option, ...] = ()
    required: bool = False


@dataclass(slots=True)
class ValueLine:
    kind: Literal["given", "choice", "lookup", "formula"]
    key: str
    value: Any
    """None for a given that was left out, and on the line where the calculation stopped."""
    label: Words | None = None
    """The words for a coded value; for a table, what one of its rows is called."""
    text: Text | None = None
    """A sentence to lead the line, in place of the quantity's name."""
    formula: Tree | None = None
    """Also on a look-up or a recommendation that the book gives as a formula, and on a given that was derived."""
    source: Source | None = None
    authored: bool = False
    """The value came from the inputs."""
    required: bool = False
    related: bool = False
    """A given that is one of several that follow from one another, such as power, torque and speed."""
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
    handed: bool = False
    """The value comes from the calculation that includes this one."""
    origin: str = ""
    """For a result of an included calculation, the address of its line there, from this sheet."""
    columns: tuple[Column, ...] = ()
    """If the value is a table."""
    row_words: tuple[Mapping[str, Any] | None, ...] = ()
    """For each row, what is printed in place of its cells, and under "" of its number. None leaves the row out."""
    condensed: bool = False
    """A table of the sheet shows it, or it goes without saying, so a report does not write it out."""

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
    aside: bool = False

    @property
    def is_remark(self) -> bool:
        """Whether Privod is speaking to the author. A document keeps such words out of the author's own text."""
        return self.aside or self.unverified or bool(self.erratum) or self.level != "note"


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
    page_title: Text | None = None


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
    cell: tuple[int, str] | None = None
    """In a table, the row, from 1, and the column's key; that is empty if the whole row is meant."""
    meant: Mapping[str, Any] | None = None
    """On a question about an implausible given: the changes to the inputs that were probably meant, if any."""
    origin: str = ""
    """If it repeats a message of a part: the address, from this sheet, of what that one is about."""
    ignored: bool = False
    """It is about a value of the author's that is not used, so every sheet above repeats it."""

    @property
    def sentence(self) -> Text:
        if self.subject is None:
            return self.text
        return Text("{subject}: {text}", {"subject": self.subject, "text": self.text})


@dataclass(slots=True)
class Sheet(Deferrable):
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
    """The sheets of the calculations that it includes, in the order of the note."""
    stage: int = 0
    """In a part that is a drive's stage, its number, counted from the motor with the couplings."""
    name: str = ""
    """In a part, its step in a path. The next four fields describe a part too."""
    heading: Text | None = None
    place: Place = ()
    """Where the author's choices for it are in the inputs of the sheet above."""
    follows: str = ""
    """The key of the step, in the sheet above, that it comes after; empty if it comes after them all."""
    handed: tuple[str, ...] = ()
    """The inputs that the sheet above has fixed."""
    reserved: Mapping[str, str] = field(default_factory=dict)
    """Keys that cannot be set here, each with the address where it can, if any: ``../steel_output``."""
    asides: tuple["Sheet", ...] = ()
    """Included calculations that are in neither the note nor the verdict. Programs can still read them."""
    attachments: Mapping[str, Any] = field(default_factory=dict)
    """Plain data that pictures are made from, such as a reducer's model. It is stored with the sheet."""

    def __post_init__(self) -> None:
        if self.stage and not self.name:  # The first stored format knew a part by its stage alone.
            self.name, self.place = str(self.stage), ("stages", self.stage - 1, "inputs")

    def walk(self, path: str = "") -> Iterator[tuple[str, "Sheet"]]:
        """This sheet and every one under it, each with its path, as in ``reducer/output``. The top's is empty."""
        yield path, self
        for part in self.parts:
            yield from part.walk(address(path, part.name))

    def at(self, path: str) -> "Sheet | None":
        if not path:
            return self
        name, _slash, rest = path.partition("/")
        return next((part.at(rest) for part in self.parts if part.name == name), None)

    @property
    def own_inputs(self) -> dict[str, Any]:
        if self.is_deferred:  # Only a part with none is.
            return {}
        return {key: value for key, value in self.inputs.items() if key not in self.handed and key != SUGGESTED.key}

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


def address(path: str, key: str) -> str:
    """``a_w`` or ``check:contact`` at the top; in the second stage of a drive, ``2/a_w``."""
    return f"{path}/{key}" if path else key


def part_key(name: str) -> str:
    """What a sheet's message about one of its parts is keyed by."""
    return f"stage:{name}" if name.isdigit() else f"part:{name}"
