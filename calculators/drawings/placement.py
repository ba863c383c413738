"""Keeps labels apart: picks the clearest of each label's possible places, and finds what still collides."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import NamedTuple

from calculators.drawings.geometry import Box, Point, Segment, polar
from calculators.drawings.model import (
    Circle,
    Dimension,
    Drawing,
    Hatch,
    Path,
    Pen,
    Primitive,
    Shape,
    Stroke,
    Text,
    primitives,
    segments,
)

_CLEARANCE = 0.25
_COST_OF_TEXT, _COST_OF_OUTLINE, _COST_OF_THIN_LINE, _COST_OF_NEXT_PLACE = 1000, 8, 3, 0.05


class Room(NamedTuple):
    """A box that is measured from `origin` along `angle`."""

    origin: Point
    angle: float
    box: Box


@dataclass(frozen=True)
class Place:
    """One way to set a label: its text, the lines that lead to it, and maybe a second line of text."""

    text: Text
    leader: tuple[Path, ...] = ()
    below: tuple[Text, ...] = ()
    sign: tuple[Path | Circle, ...] = ()
    """What is drawn round the text, such as a frame. It takes up `room`."""
    room: Room | None = None
    penalty: float = 0
    """For a place that is clear but harder to read."""

    @property
    def drawn(self) -> tuple[Primitive, ...]:
        return (*self.leader, *self.sign, self.text, *self.below)


@dataclass(frozen=True)
class Label:
    """A label that is yet to be set, with its places from best to worst. It may complete a dimension."""

    places: Iterable[Place]
    dimension: Dimension | None = None


def _is_crossed(text: Text, lines: Iterable[Segment]) -> bool:
    is_cut_by, back, origin = text.extent.grown(_CLEARANCE).is_cut_by, polar(1, -text.angle), text.start
    return any(is_cut_by((start - origin) * back, (end - origin) * back) for start, end in lines)


def overlap(first: Text, second: Text) -> bool:
    if abs(first.start - second.start) > first.extent.width + second.extent.width + first.size + second.size:
        return False
    return _is_crossed(first, segments(second)) or _is_crossed(second, segments(first))


def _cost_of_covering(shape: Stroke) -> float:
    if isinstance(shape, Hatch) or shape.pen in (Pen.CENTRE, None):
        return _COST_OF_THIN_LINE
    if shape.pen is Pen.THIN:
        return _COST_OF_NEXT_PLACE / 10 if shape.colour else _COST_OF_THIN_LINE  # coloured lines are only shading
    return _COST_OF_OUTLINE


class _Obstacles:
    def __init__(self, shapes: Sequence[Shape]) -> None:
        self.known: list[tuple[Box, Primitive]] = []
        self.add(primitives(shapes))

    def add(self, shapes: Iterable[Primitive]) -> None:
        self.known += [(Box.around(shape.trace).grown(1), shape) for shape in shapes]

    def cost(self, place: Place) -> float:
        reach = Box.around(place.text.trace)
        leader = [segment for path in place.leader for segment in segments(path)]
        total = sum(self.cost(Place(text)) for text in place.below) + 0.0
        for box, shape in self.known:
            if isinstance(shape, Text):
                total += _COST_OF_TEXT * (box.meets(reach) and overlap(place.text, shape))
                total += _COST_OF_OUTLINE * (bool(leader) and _is_crossed(shape, leader))
            elif box.meets(reach) and _is_crossed(place.text, segments(shape)):
                total += _cost_of_covering(shape)
        return total

    def best(self, places: Iterable[Place]) -> Place:
        scored = []
        for rank, place in enumerate(places):
            cost = self.cost(place)
            if not cost:
                return place
            scored.append((cost + rank * _COST_OF_NEXT_PLACE, place))
        place = min(scored, key=lambda pair: pair[0])[1]
        return replace(place, text=replace(place.text, masked=True))


def set_labels(shapes: Sequence[Shape], labels: Sequence[Label]) -> list[Shape]:
    """The shapes, and after them each label in the first place where it touches nothing."""
    if not labels:
        return list(shapes)
    obstacles = _Obstacles([*shapes, *(label.dimension for label in labels if label.dimension)])
    result = list(shapes)
    for label in labels:
        place = obstacles.best(label.places)
        drawn = place.drawn
        obstacles.add(drawn)
        result += [replace(label.dimension, drawn=label.dimension.drawn + drawn)] if label.dimension else drawn
    return result


def faults(drawing: Drawing, frame: Box | None = None) -> list[str]:
    """In words, every label that overlaps another or leaves the frame (by default, the paper)."""
    frame = frame or drawing.box
    texts = drawing.texts
    found = [f"{text.plain!r} leaves the frame" for text in texts if not all(map(frame.holds, text.trace))]
    found += [f"{one.plain!r} overlaps {other.plain!r}" for one, other in combinations(texts, 2) if overlap(one, other)]
    return found
