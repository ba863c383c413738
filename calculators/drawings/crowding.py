"""Sets labels as a standards check wants them: no line through a label, and no leader across another.

The figures of a sheet may mask a line under a label (see `placement`). A drawing for CAD has no masks.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from dataclasses import replace
from itertools import combinations, pairwise, product, tee
from typing import Any

from calculators.drawings.geometry import Box, Point, Segment, polar, unit
from calculators.drawings.model import Drawing, Hatch, Path, Pen, Primitive, Shape, Text, primitives, segments
from calculators.drawings.placement import Label, Place, Room

_FAULT = 100
_NEXT_PLACE, _OVER_AN_AXIS, _ACROSS_A_LINE, _ALONG_A_LINE = 0.03, 0.15, 0.6, 10
_LONGEST_CHORD = 14
_CELL, _TRIES = 24, 6
_CLEARANCE, _SIDE_CLEARANCE, _LEADERS_APART = 0.3, 0.6, 1.4


class _Patch:
    """The paper that a text or a sign takes."""

    def __init__(self, room: Room) -> None:
        turn = polar(1, room.angle)
        self.origin, self.back, self.extent = room.origin, 1 / turn, room.box
        self.corners = [room.origin + corner * turn for corner in room.box.corners]
        self.box, self.is_square = Box.around(self.corners), room.angle % 90 == 0

    @classmethod
    def of_text(cls, text: Text) -> "_Patch":
        box = text.extent.grown(_CLEARANCE)
        return cls(Room(text.start, text.angle, replace(box, right=box.right + _SIDE_CLEARANCE)))

    def is_cut_by(self, start: Point, end: Point) -> bool:
        return self.extent.is_cut_by((start - self.origin) * self.back, (end - self.origin) * self.back)

    def overlaps(self, other: "_Patch") -> bool:
        if self.is_square and other.is_square:
            return self.box.meets(other.box)
        return any(one.is_cut_by(*edge) for one, two in ((self, other), (other, self)) for edge in _ring(two.corners))


def _ring(points: Sequence[Point]) -> Iterable[Segment]:
    return pairwise([*points, points[0]])


def _patches(place: Place) -> list[_Patch]:
    if place.room:
        return [_Patch(place.room._replace(box=place.room.box.grown(0.5)))]
    return [_Patch.of_text(text) for text in (place.text, *place.below)]


def _lines(shapes: Iterable[Primitive]) -> Iterator[tuple[Point, Point, Pen]]:
    for shape in shapes:
        if not isinstance(shape, Text) and (pen := Pen.HATCH if isinstance(shape, Hatch) else shape.pen):
            yield from ((start, end, pen) for start, end in segments(shape) if start != end)


def _is_axis(start: Point, end: Point, pen: Pen) -> bool:
    """A straight centre line, which can be broken. A curved one comes in short chords."""
    return pen is Pen.CENTRE and abs(end - start) > _LONGEST_CHORD


def _seen_from(start: Point, end: Point, *points: Point) -> list[Point]:
    """As (along the segment, to its left)."""
    back = unit(end - start).conjugate()
    return [(point - start) * back for point in points]


def _crosses(one: Segment, other: Segment) -> bool:
    """An end that only touches the other segment is no crossing."""
    length, first, second = _seen_from(*one, one[1], *other)
    if min(first.imag, second.imag) > -0.05 or max(first.imag, second.imag) < 0.05:
        return False
    return 0.05 < first.real + (second - first).real * first.imag / (first - second).imag < length.real - 0.05


def _runs_along(one: Segment, other: Segment) -> bool:
    length, first, second = _seen_from(*one, one[1], *other)
    shared = min(max(first.real, second.real), length.real) - max(min(first.real, second.real), 0)
    return shared > 2 and max(abs(first.imag), abs(second.imag)) < _LEADERS_APART


def _cells(box: Box) -> Iterable[tuple[int, int]]:
    left, bottom = math.floor(box.left / _CELL), math.floor(box.bottom / _CELL)
    right, top = math.floor(box.right / _CELL), math.floor(box.top / _CELL)
    return product(range(left, right + 1), range(bottom, top + 1))


def _span(start: Point, end: Point) -> Box:
    (left, right), (bottom, top) = sorted((start.real, end.real)), sorted((start.imag, end.imag))
    return Box(left, bottom, right, top)


class _Grid:
    """Things by the squares of paper that they touch."""

    def __init__(self) -> None:
        self.squares: dict[tuple[int, int], list[Any]] = defaultdict(list)

    def add(self, box: Box, thing: Any) -> None:
        entry = (box.left, box.bottom, box.right, box.top, thing)
        for cell in _cells(box):
            self.squares[cell].append(entry)

    def near(self, box: Box) -> Iterable[Any]:
        left, bottom, right, top = box.left, box.bottom, box.right, box.top
        return {
            id(thing): thing
            for cell in _cells(box)
            for x0, y0, x1, y1, thing in self.squares.get(cell, ())
            if x0 <= right and left <= x1 and y0 <= top and bottom <= y1
        }.values()

    def copy(self) -> "_Grid":
        grid = _Grid()
        grid.squares.update((cell, things[:]) for cell, things in self.squares.items())
        return grid


class _Paper:
    def __init__(self, lines: _Grid, patches: _Grid) -> None:
        self.lines, self.patches = lines, patches

    def add(self, shapes: Iterable[Primitive], patches: Iterable[_Patch]) -> None:
        for line in _lines(shapes):
            self.lines.add(_span(line[0], line[1]), line)
        for patch in patches:
            self.patches.add(patch.box, patch)

    def costs(self, place: Place) -> Iterator[float]:
        for patch in _patches(place):
            yield from (3 * _FAULT for other in self.patches.near(patch.box) if patch.overlaps(other))
            for start, end, pen in self.lines.near(patch.box):
                if patch.is_cut_by(start, end):
                    yield _OVER_AN_AXIS * (4 if place.room else 1) if _is_axis(start, end, pen) else _FAULT
        for start, end, own in _lines(place.leader):
            box = _span(start, end)
            yield from (_FAULT for patch in self.patches.near(box) if patch.is_cut_by(start, end))
            for first, second, pen in self.lines.near(box.grown(_LEADERS_APART)):
                if pen is not Pen.HATCH and _crosses((start, end), (first, second)):
                    yield _FAULT if pen is own is Pen.LEADER else _ACROSS_A_LINE
                elif own is Pen.LEADER and pen is not Pen.HATCH and _runs_along((start, end), (first, second)):
                    yield _ALONG_A_LINE

    def best(self, places: Iterable[Place]) -> tuple[float, Place]:
        least, best = math.inf, None
        for rank, place in enumerate(places):
            if rank * _NEXT_PLACE >= least:
                break
            total = rank * _NEXT_PLACE + place.penalty
            for cost in self.costs(place):
                total += cost
                if total >= min(least, _FAULT if best else math.inf):
                    total = math.inf
                    break
            if total < least:
                least, best = total, place
        assert best is not None
        return least, best


def set_labels_clear(shapes: Sequence[Shape], labels: Sequence[Label]) -> list[Shape]:
    """The shapes and the labels. One that finds no clear place is set first at the next try."""
    if not labels:
        return list(shapes)
    fixed, bare = (
        primitives([*shapes, *(each.dimension for each in labels if each.dimension)]),
        _Paper(_Grid(), _Grid()),
    )
    bare.add(fixed, (_Patch.of_text(shape) for shape in fixed if isinstance(shape, Text)))
    bare.add((), (_Patch(Room(0, 0, Box.around(shape.trace).grown(-0.3))) for shape in fixed if _is_datum(shape)))
    offers = [tee(label.places, 1)[0] for label in labels]
    order, tried = list(range(len(labels))), []
    for _try in range(_TRIES):
        paper, chosen, failed = _Paper(bare.lines.copy(), bare.patches.copy()), {}, []
        for number in order:
            cost, place = paper.best(copy(offers[number]))
            paper.add(place.leader, _patches(place))
            chosen[number] = place
            failed += [number] * (cost >= _FAULT)
        tried.append((len(failed), chosen))
        if not failed or order[: len(failed)] == failed:
            break
        order = failed + [number for number in order if number not in failed]
    chosen = min(tried, key=lambda each: each[0])[1]
    texts = [patch for place in chosen.values() for patch in _patches(place)]
    result = [piece for shape in shapes for piece in _broken(shape, texts)]
    for number, label in enumerate(labels):
        drawn = chosen[number].drawn
        result += [replace(label.dimension, drawn=label.dimension.drawn + drawn)] if label.dimension else drawn
    return result


def _is_datum(shape: Primitive) -> bool:
    """A filled triangle that is wider than an arrowhead."""
    return isinstance(shape, Path) and not shape.pen and abs(shape.points[0] - shape.points[-1]) > 3.5


def _broken(shape: Shape, texts: Sequence[_Patch]) -> Iterator[Shape]:
    """A centre line is broken where a number stands on it (GOST 2.307)."""
    if not (isinstance(shape, Path) and shape.pen is Pen.CENTRE and len(shape.points) == 2):
        yield shape
        return
    start, end = shape.points
    seen = ([at.real for at in _seen_from(start, end, *text.corners)] for text in texts if text.is_cut_by(start, end))
    done, along = 0.0, unit(end - start)
    for low, high in [*sorted((min(each), max(each)) for each in seen), (abs(end - start), 0)]:
        if low > done:
            yield replace(shape, points=[start + along * done, start + along * low])
        done = max(done, high)


def crossings(drawing: Drawing) -> list[str]:
    """In words, every text that a line runs through, and every two leaders that cross."""
    lines = _Grid()
    for line in _lines(primitives(drawing.shapes)):
        lines.add(_span(line[0], line[1]), line)
    patches = ((text, _Patch(Room(text.start, text.angle, text.extent.grown(-0.2)))) for text in drawing.texts)
    found = [
        f"{text.plain!r} is crossed by {pen.name}"
        for text, patch in patches
        for pen in {pen for start, end, pen in lines.near(patch.box) if patch.is_cut_by(start, end)}
    ]
    leaders = [(start, end) for start, end, pen in _lines(primitives(drawing.shapes)) if pen is Pen.LEADER]
    return found + [
        f"leaders cross near {one[0]:.0f}" for one, other in combinations(leaders, 2) if _crosses(one, other)
    ]
