"""The notation of a formula: what is printed where, in no particular medium.

Nodes compare by identity. A formula's nodes are built once and cached, so the emitters cache their output cheaply.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

AtomKind = Literal["variable", "upright", "number", "function", "unit", "sign", "operator", "relation", "separator"]


@dataclass(frozen=True, slots=True, eq=False)
class Atom:
    """A variable is italic and all else upright. A sign clings to its operands; an operator stands between spaces."""

    kind: AtomKind
    text: str


@dataclass(frozen=True, slots=True, eq=False)
class Slot:
    """The place of one of a stage's numbers."""

    index: int


@dataclass(frozen=True, slots=True, eq=False)
class Fraction:
    numerator: "Row"
    denominator: "Row"


@dataclass(frozen=True, slots=True, eq=False)
class Root:
    radicand: "Row"
    degree: str
    """Empty for a square root."""


@dataclass(frozen=True, slots=True, eq=False)
class Script:
    base: "Row"
    sub: "Row" = ()
    sup: "Row" = ()


@dataclass(frozen=True, slots=True, eq=False)
class Fenced:
    body: "Row"
    opening: str = "("
    closing: str = ")"


Node = Atom | Slot | Fraction | Root | Script | Fenced
Row = tuple[Node, ...]

PLUS, MINUS, TIMES = (Atom("operator", text) for text in "+−·")
IMPLIED_TIMES = Atom("operator", "")
"""A product written with no sign, as in 2T."""
APPLIED = Atom("function", "")
"""The gap between a function's name and a bare argument."""
NEGATIVE, SLASH, DEGREE = (Atom("sign", text) for text in "−/°")
RELATIONS = {text: Atom("relation", text) for text in "=<>≤≥≈"}


class Stage(NamedTuple):
    """One member of a chain such as ``d = m·z = 2·40 = 80 mm``, with the relation that joins it to the one before."""

    relation: str
    row: Row
    numbers: tuple[str, ...] = ()

    @property
    def whole(self) -> Row:
        return (RELATIONS[self.relation], *self.row) if self.relation else self.row


def is_operator(node: Node) -> bool:
    return isinstance(node, Atom) and node.kind in ("operator", "relation")


def split_before(row: Row, operators: tuple[Atom, ...]) -> Iterator[Row]:
    """The row in pieces, each but the first led by one of the operators."""
    start = 0
    for position, node in enumerate(row):
        if position and node in operators:
            yield row[start:position]
            start = position
    yield row[start:]
