"""The canvas of a part's view, which knows the part's tolerances and the marks that every kind of part carries."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice, pairwise
from typing import NamedTuple

from calculators.drawings import annotations, signs
from calculators.drawings.canvas import DIAMETER, Canvas
from calculators.drawings.crowding import set_labels_clear
from calculators.drawings.geometry import Box, Point, flatten, flipped, mapped, polar
from calculators.drawings.model import Pen, Runs, bounds
from calculators.drawings.parts.part import ROW
from calculators.drawings.placement import Label, Place
from calculators.engine.text import _
from calculators.methods.parts.limits import Deviations, Limits

LETTER_SIZE = 7.6
_LETTERS = {"en": "ABCDEFGH"}
_CYRILLIC_LETTERS = "АБВГДЕЖИ"
_ROOM_FOR_ARROWS = 9


class Span(NamedTuple):
    """A length along the axis."""

    first: Point
    second: Point
    wording: str = "<>"
    limits: Deviations | None = None

    @property
    def ends(self) -> list[float]:
        return sorted((self.first.real, self.second.real))

    @property
    def length(self) -> float:
        return abs((self.second - self.first).real)


class Geometric(NamedTuple):
    """A tolerance of form or position. `symbol` is one that `signs` draws."""

    symbol: str
    value: float
    datum: str = ""


@dataclass(kw_only=True)
class Board(Canvas):
    limits: Limits
    lettered_views: int = 0
    """They take the first letters, and the datums those that follow."""
    volumes: dict[str, float] = field(default_factory=dict)
    """Of what was drawn: the `body`, and a `rim` of another metal."""

    def settle(self) -> Box:
        self.shapes[:] = set_labels_clear(self.shapes, self.labels)
        self.labels.clear()
        return bounds(self.shapes)

    def letter(self, number: int) -> str:
        return _LETTERS.get(self.lettering.lang, _CYRILLIC_LETTERS)[number]

    def datum_letter(self, number: int = 0) -> str:
        return self.letter(self.lettered_views + number)

    def weigh(self, boundary: Sequence[Point], share: float = 1, piece: str = "body") -> None:
        """Counts in the ring that a face above the axis sweeps."""
        ring = flatten(boundary)
        moment = sum((a.conjugate() * b).imag * (a + b).imag for a, b in pairwise([*ring, ring[0]]))
        self.volumes[piece] = self.volumes.get(piece, 0) + share * abs(moment) * math.pi / 3

    def fitted(self, first: Point, second: Point, through: Point, angle: float, fit: str, sign: str = "") -> None:
        """A size with its tolerance field and that field's deviations."""
        size = round(abs(((second - first) / polar(1, angle)).real), 6)
        self.dimension(first, second, through, angle, "", f"{sign}<>{fit}", self.limits.deviations(size, fit))

    def diameter(
        self, on_axis: Point, value: float, at: float, fit: str = "", *, symbol: str = "", downwards: bool = False
    ) -> None:
        radius = value * (-0.5j if downwards else 0.5j)
        self.fitted(on_axis - radius, on_axis + radius, at, 90, fit, DIAMETER)

    def lengths(self, spans: Iterable[Span], top: float) -> None:
        """Rows of lengths from y = `top` down, the short ones inside the long."""
        placed: list[tuple[Span, int]] = []
        for span in sorted((span for span in spans if span.length > 0.01), key=lambda span: span.length):
            row = max((row + 1 for other, row in placed if self._shared(span, other) > 0.01), default=0)
            while any(taken == row and self._are_crowded(span, other) for other, taken in placed):
                row += 1
            placed.append((span, row))
            self.dimension(span.first, span.second, (top - self.mm(ROW * row)) * 1j, 0, "", span.wording, span.limits)

    @staticmethod
    def _shared(one: Span, other: Span) -> float:
        return min(one.ends[1], other.ends[1]) - max(one.ends[0], other.ends[0])

    def _are_crowded(self, one: Span, other: Span) -> bool:
        """Two short ones side by side have no room for their arrows and numbers."""
        room = self.mm(_ROOM_FOR_ARROWS)
        return max(one.length, other.length) < 1.5 * room and self._shared(one, other) > -room

    def _roughness_runs(self, value: float) -> Runs:
        return self.lettering.plain(f"Ra {self.lettering.number(value)}")

    def roughness(self, anchors: Sequence[Point], normal: float, value: float, either_half: bool = False) -> None:
        runs, halves = self._roughness_runs(value), [(anchors, normal), (flipped(anchors), -normal)][: 1 + either_half]
        offers = [signs.roughness(mapped(at, self.on_paper), way, runs, self.lettering.size) for at, way in halves]
        self.labels.append(Label(chain(islice(offers[0], 40), *(islice(each, 40) for each in offers[1:]), *offers)))

    def face_roughness(self, corner: Point, facing: int, value: float) -> None:
        runs = self._roughness_runs(value)
        self.labels.append(Label(signs.face_roughness(self.on_paper(corner), facing, runs, self.lettering.size)))

    def _rows(self, rows: Iterable[Geometric]) -> list[signs.Tolerance]:
        def cells(row: Geometric) -> list[Runs]:
            sign = {"coaxiality": DIAMETER, "symmetry": "T"}.get(row.symbol, "")
            return [
                self.lettering.plain(text) for text in (sign + self.lettering.number(row.value, 4), row.datum) if text
            ]

        return [signs.Tolerance(row.symbol, cells(row)) for row in rows]

    def tolerance(self, anchors: Sequence[Point], normal: float, *rows: Geometric, side: int = 1) -> None:
        on_paper = [self.on_paper(anchor) for anchor in anchors]
        self.labels.append(Label(signs.tolerances(on_paper, normal, self._rows(rows), self.lettering.size, side)))

    def face_tolerance(self, corner: Point, facing: int, *rows: Geometric) -> None:
        places = signs.face_tolerances(self.on_paper(corner), facing, self._rows(rows), self.lettering.size)
        self.labels.append(Label(places))

    def datum(self, foot: Point, heading: Point, letter: str) -> None:
        """In line with a diameter's dimension, it names that surface's axis."""
        foot = self.on_paper(foot)
        self.shapes.append(signs.datum_triangle(foot, heading))
        self.labels.append(Label(signs.datum(foot, heading, self.lettering.plain(letter), self.lettering.size)))

    def note(self, point: Point, towards: float, text: str, below: Runs = (), either_half: bool = True) -> None:
        """A leader to an edge of a turned part, on whichever side of the axis has room."""
        runs, size = self.lettering.plain(text), self.lettering.size
        ways = [(point, towards), (point.conjugate(), -towards)][: 1 + either_half]

        def places(least: float) -> Iterable[Place]:
            offers = (annotations.shelves(self.on_paper(at), way, runs, size, True, below, least) for at, way in ways)
            return chain.from_iterable(zip(*offers, strict=False))

        self.labels.append(Label(chain.from_iterable(map(places, (0, 45)))))

    def radius(self, point: Point, towards: float, value: float, either_half: bool = True) -> None:
        self.note(point, towards, f"R{self.lettering.number(value)}", either_half=either_half)

    def chamfer(self, point: Point, towards: float, size: float, twice: bool = True, either_half: bool = True) -> None:
        if size:
            count = self.lettering.phrase(_("2 chamfers")) if twice else ()
            self.note(point, towards, f"{self.lettering.number(size)}×45°", count, either_half)

    def view_letter(self, point: Point, towards: float, letter: str) -> None:
        places = annotations.around(self.on_paper(point), towards, self.lettering.plain(letter), LETTER_SIZE)
        self.labels.insert(0, Label(places))

    def mark_detail(self, centre: Point, radius: float, letter: str, towards: float = 50) -> None:
        """Rings the place that another view enlarges."""
        radius = max(radius, self.mm(3))
        self.circle(centre, radius, Pen.THIN)
        start, runs = self.on_paper(centre + polar(radius, towards)), self.lettering.plain(letter)
        self.labels.append(Label(annotations.shelves(start, towards, runs, LETTER_SIZE)))
