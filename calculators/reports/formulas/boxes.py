"""Typesets notation from the font's metrics, for media with no mathematics of their own.

Lengths are in ems of the main type. The origin of a box is on its baseline at the left, and y grows downwards.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calculators.paper.fonts import text_width
from calculators.reports.formulas.nodes import (
    APPLIED,
    IMPLIED_TIMES,
    TIMES,
    Atom,
    Fenced,
    Fraction,
    Node,
    Root,
    Row,
    Script,
    Slot,
    is_operator,
)

RULE = 0.045
_ASCENT, _DESCENT = 0.70, 0.20
_AXIS = 0.333
"""The height of the font's minus sign, where a fraction's rule lies."""
_GAP = 0.14
_SCRIPT = 0.7
_TALLEST_PLAIN_BRACKET = 1.3
# Gaps are the font's own spaces, so that upright neighbours join into one run of text.
_SPACE, _THIN, _HAIR = "\u00a0", "\u2006", "\u200a"
_PRIMES = ("′", "″")

Point = tuple[float, float]


class Run(NamedTuple):
    x: float
    y: float
    text: str
    size: float
    italic: bool
    width: float


class Stroke(NamedTuple):
    """A broken line; if ``crescent``, a filled shape of two cubic curves through seven points."""

    points: tuple[Point, ...]
    crescent: bool = False


@dataclass(slots=True)
class Box:
    width: float = 0
    ascent: float = 0
    descent: float = 0
    runs: list[Run] = field(default_factory=list)
    strokes: list[Stroke] = field(default_factory=list)

    def place(self, other: "Box", x: float, y: float = 0) -> None:
        for run in other.runs:
            self._write(Run(run.x + x, run.y + y, *run[2:]))
        for points, crescent in other.strokes:
            self.strokes.append(Stroke(tuple((px + x, py + y) for px, py in points), crescent))
        self.width = max(self.width, x + other.width)
        self.ascent, self.descent = max(self.ascent, other.ascent - y), max(self.descent, other.descent + y)

    def append(self, other: "Box") -> None:
        self.place(other, self.width)

    def _write(self, run: Run) -> None:
        last = self.runs[-1] if self.runs else None
        if last and last[3:5] == run[3:5] and abs(last.y - run.y) + abs(last.x + last.width - run.x) < 1e-6:
            self.runs[-1] = last._replace(text=last.text + run.text, width=last.width + run.width)
        else:
            self.runs.append(run)


def typeset(row: Row, numbers: Sequence[str] = (), size: float = 1) -> Box:
    box = Box()
    for node in row:
        box.append(_node(node, numbers, size))
    return box


def text_box(text: str, size: float = 1, italic: bool = False) -> Box:
    width = text_width(text, size, italic)
    return Box(width, _ASCENT * size, _DESCENT * size, [Run(0, 0, text, size, italic, width)])


def _node(node: Node, numbers: Sequence[str], size: float) -> Box:
    if isinstance(node, Slot):
        return text_box(numbers[node.index], size)
    if isinstance(node, Atom):
        return _atom(node, size)
    if isinstance(node, Fraction):
        return _fraction(typeset(node.numerator, numbers, size), typeset(node.denominator, numbers, size), size)
    if isinstance(node, Root):
        return _root(typeset(node.radicand, numbers, size), node.degree, size)
    if isinstance(node, Fenced):
        body = typeset(node.body, numbers, size)
        box = _bracket(node.opening, body, size, closing=False)
        box.append(body)
        box.append(_bracket(node.closing, body, size, closing=True))
        return box
    return _script(node, numbers, size)


def _atom(atom: Atom, size: float) -> Box:
    if atom.kind == "variable":
        # The italic f leans out of its box on both sides.
        lean = 0.14 * size * (atom.text == "f")
        box = Box()
        box.place(text_box(atom.text, size, italic=True), lean)
        box.width += lean or 0.03 * size
        return box
    if atom.kind == "upright" and atom.text in _PRIMES:
        return text_box(_HAIR + atom.text, size)
    if atom is IMPLIED_TIMES or atom is APPLIED:
        return text_box(_THIN if atom is APPLIED else _HAIR, size)
    if is_operator(atom):
        gap = _HAIR if atom is TIMES or size < 1 else _SPACE
        return text_box(gap + atom.text + gap, size)
    return text_box(_SPACE * (atom.kind == "unit") + atom.text + _SPACE * (atom.kind == "separator"), size)


def _fraction(above: Box, below: Box, size: float) -> Box:
    margin, axis = 0.08 * size, -_AXIS * size
    width = max(above.width, below.width) + 4 * margin
    box = Box(width, strokes=[Stroke(((margin, axis), (width - margin, axis)))])
    box.place(above, (width - above.width) / 2, axis - _GAP * size - max(above.descent, 0.26 * size))
    box.place(below, (width - below.width) / 2, axis + (_GAP + 0.05) * size + below.ascent)
    return box


def _root(radicand: Box, degree: str, size: float) -> Box:
    top, bottom = -radicand.ascent - _GAP * size, radicand.descent
    hook = bottom - min(0.5 * (bottom - top), 0.95 * size)
    box = Box(ascent=RULE - top)
    left = 0.05 * size
    if degree:
        index = text_box(degree, 0.6 * size)
        box.place(index, left, hook - 0.2 * size)
        left += index.width - 0.26 * size
    foot, shoulder = left + 0.33 * size, left + 0.64 * size
    end = shoulder + radicand.width + 0.15 * size
    tick = ((left, hook + 0.08 * size), (left + 0.13 * size, hook))
    box.strokes.append(Stroke((*tick, (foot, bottom), (shoulder, top), (end, top))))
    box.strokes.append(Stroke(((left + 0.1 * size, hook + 0.02 * size), (foot - 0.015 * size, bottom - 0.02 * size))))
    box.place(radicand, shoulder + 0.07 * size)
    box.width = end + 0.05 * size
    return box


def _script(node: Script, numbers: Sequence[str], size: float) -> Box:
    box = typeset(node.base, numbers, size)
    right, ascent = box.width, box.ascent
    small = max(_SCRIPT * size, 0.55)
    if node.sub:
        last = node.base[-1] if node.base else None
        # An index tucks in under a prime.
        tuck = text_width(_HAIR + last.text, size) if isinstance(last, Atom) and last.text in _PRIMES else 0
        box.place(typeset(node.sub, numbers, small), right - tuck, (0.27 if node.sup else 0.2) * size)
    if node.sup:
        box.place(typeset(node.sup, numbers, small), right + 0.03 * size, -max(0.42 * size, ascent - 0.38 * size))
    box.width += 0.03 * size
    return box


def _bracket(sign: str, body: Box, size: float, closing: bool) -> Box:
    if sign in "()[]" and body.ascent + body.descent <= _TALLEST_PLAIN_BRACKET * size:
        return text_box(sign, size)
    top, bottom = -body.ascent - 0.04 * size, body.descent + 0.04 * size
    width = (0.45 if sign in "()" else 0.32) * size
    back, tip = 0.13 * size, width - 0.04 * size
    points: tuple[Point, ...]
    if sign in "()":
        near, far = top + (bottom - top) / 4, bottom - (bottom - top) / 4
        outer, inner = -0.02 * size, 0.09 * size
        points = ((tip, top), (outer, near), (outer, far), (tip, bottom), (inner, far), (inner, near), (tip, top))
    else:
        upper, lower = sign in "[]⌈⌉", sign in "[]⌊⌋"
        points = ((tip, top),) * upper + ((back, top), (back, bottom)) + ((tip, bottom),) * lower
    if closing:
        points = tuple((width - x, y) for x, y in points)
    return Box(width, -top, bottom, strokes=[Stroke(points, crescent=sign in "()")])
