"""The symbols of gear and worm stages, open or in a reducer's housing."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from calculators.drawings.geometry import Point, Via
from calculators.drawings.kinematics.elements import bearing, keyed, mounted, shaft_number, stage_number
from calculators.drawings.kinematics.pieces import Piece, joined
from calculators.drawings.model import Pen

CYLINDRICAL = ("spur", "helical", "herringbone", "cylindrical-gost")
_PINION, _WHEEL, _FACE = 5, 13, 6
_PITCH = 10
"""Between neighbours on a shaft."""


class Stage(NamedTuple):
    number: int
    type: str


class Ends(NamedTuple):
    """Whether the input and the output shaft pass the housing's wall. One that does not has one bearing here."""

    first: bool
    last: bool


def open_gears(stage: Stage) -> Piece:
    if stage.type == "open-bevel":
        return _bevel_pair(stage, 0)
    piece = Piece(end=complex(_FACE, -_PINION - _WHEEL))
    _cylindrical_pair(piece, _FACE / 2, stage.type)
    stage_number(piece, stage.number, piece.end - 3 - 11.5j, 4 - 7j)
    return piece


def reducer(stages: Sequence[Stage]) -> Piece:
    """Enclosed stages that follow one another share a housing."""
    runs = [list(run) for _key, run in groupby(stages, lambda stage: stage.type in CYLINDRICAL or -stage.number)]
    pieces = []
    for run in runs:
        ends = Ends(run is runs[0], run is runs[-1])
        if not ends.first:
            pieces.append(_inner_shaft(run[0].number - 1))
        if run[0].type in CYLINDRICAL:
            pieces.append(_parallel_shafts(run, ends))
        else:
            draw = _planetary if run[0].type == "planetary" else _bevel if "bevel" in run[0].type else _worm
            pieces.append(draw(run[0], ends))
    piece = joined(pieces)
    piece.area(piece.box.grown(1.5).corners, Pen.THIN, None)
    return piece


def _inner_shaft(number: int) -> Piece:
    piece = Piece(end=2)
    piece.shaft(0, 2)
    shaft_number(piece, number, 1)
    return piece


def _cylindrical_pair(piece: Piece, pinion: Point, kind: str) -> None:
    wheel = pinion - (_PINION + _WHEEL) * 1j
    mounted(piece, pinion, _FACE, _PINION)
    mounted(piece, wheel, _FACE, _WHEEL)
    half, rise = _FACE / 2, 0 if "spur" in kind else 1j
    for tooth in (wheel + y * 1j for y in (6, 7.4, 8.8)):
        if kind == "herringbone":
            piece.line(tooth - half - rise, tooth + rise, tooth + half - rise, pen=Pen.THIN)
        else:
            piece.line(tooth - half - rise, tooth + half + rise, pen=Pen.THIN)


def _parallel_shafts(stages: Sequence[Stage], ends: Ends) -> Piece:
    far = _PITCH * len(stages) + 10
    levels = [-(_PINION + _WHEEL) * 1j * row for row in range(len(stages) + 1)]
    piece = Piece(end=levels[-1] + far + 2)
    for row, level in enumerate(levels):
        piece.shaft(level, level + far + 2)
        if row or ends.first:
            bearing(piece, level + 2)
        if row < len(stages) or ends.last:
            bearing(piece, level + far)
        if 0 < row < len(stages):
            shaft_number(piece, stages[row].number - 1, level + far - 4, 2 - 7.5j)
    for row, stage in enumerate(stages):
        pinion = levels[row] + _PITCH * (row + 1) + 1
        _cylindrical_pair(piece, pinion, stage.type)
        stage_number(piece, stage.number, pinion - 1.5 - 22j, -6.5 - 5j)
    return piece


def _bevel_pair(stage: Stage, start: float) -> Piece:
    """The pinion's back is at ``start``. The cones share their apex."""
    small, large, inner = 6.5, 14, 0.66
    apex = complex(start + large)
    piece = Piece(end=apex - small * 1j, turns=True)
    for edges in ((-large + small * 1j, -large - small * 1j), (-large - small * 1j, large - small * 1j)):
        first, second = edges
        piece.area(apex + point for point in (first, second, second * inner, first * inner))
    keyed(piece, apex - large * (1 + inner) / 2)
    keyed(piece, piece.end + 1.1j)
    bend = 0.7j if stage.type == "bevel-spiral" else 0
    for y in (2.8, 4, 5.2):
        back, front = apex - large + y * 1j, apex + (-large + y * 1j) * inner
        piece.line(back, *([Via((back + front) / 2 - bend)] if bend else []), front, pen=Pen.THIN)
    piece.shaft(0, start + 3)
    stage_number(piece, stage.number, apex + 10 - 5.5j, -2 + 9j)
    return piece


def _bevel(stage: Stage, ends: Ends) -> Piece:
    supports = (2, 8) if ends.first else (2,)
    piece = _bevel_pair(stage, supports[-1] + 4)
    wheel = piece.end
    piece.end = wheel - (6.5j if ends.last else 1j)
    piece.shaft(wheel + 14j, piece.end)
    for x in supports:
        bearing(piece, x)
    for at in (wheel + 12j, wheel - 4.5j)[: 1 + ends.last]:
        bearing(piece, at, 1j)
    return piece


def _worm(stage: Stage, ends: Ends) -> Piece:
    """From above, with the worm over its wheel."""
    centre = 22 if ends.first else 16
    piece = Piece(end=centre - (14j if ends.last else 7j), turns=True)
    piece.shaft(centre + 14j, piece.end)
    piece.block(centre, 16 + 3j)
    piece.line(0, centre + 22, pen=Pen.HEAVY)
    waist = 2.6j if stage.type == "globoid" else 4.6j
    corners = (-7.5 + 4.6j, waist, 7.5 + 4.6j, 7.5 - 4.6j, -waist, -7.5 - 4.6j)
    is_curved = stage.type == "globoid"
    piece.area(Via(centre + point) if is_curved and not point.real else centre + point for point in corners)
    for x in (-1.6, 0, 1.6):
        piece.line(centre + x - 1 - waist, centre + x + 1 + waist, pen=Pen.THIN)
    for along in (centre + 20, 2)[: 1 + ends.first]:
        bearing(piece, along)
    for at in (centre + 12j, centre - 12j)[: 1 + ends.last]:
        bearing(piece, at, 1j)
    stage_number(piece, stage.number, centre + 11 + 2j, 5 + 8j)
    return piece


def _planetary(stage: Stage, ends: Ends) -> Piece:
    """The sun drives, the ring is held, and the carrier is driven."""
    sun = 14 if ends.first else 8
    carrier = sun + 7
    piece = Piece(end=carrier + (12 if ends.last else 6))
    piece.shaft(0, sun)
    piece.shaft(carrier, piece.end)
    mounted(piece, sun, 5, 4)
    for side in (1j, -1j):
        piece.block(sun + 9.5 * side, 2.5 + 5.5j)
        piece.line(sun - 3.5 + 9.5 * side, carrier + 9.5 * side, carrier, pen=Pen.HEAVY)
        piece.line(sun - 4 + 13.5 * side, sun - 4 + 15 * side, sun + 4 + 15 * side, sun + 4 + 13.5 * side)
        for x in (-4, -2, 0, 2):
            piece.line(sun + x + 15 * side, sun + x + 2 + 17 * side, pen=Pen.THIN)
    for at in (2, 8)[: 1 + ends.first]:
        bearing(piece, at)
    for at in (carrier + 4, carrier + 10)[: 1 + ends.last]:
        bearing(piece, at)
    stage_number(piece, stage.number, carrier - 7j, 5 - 6.5j)
    return piece
