"""The symbols of belt and chain drives, seen along their belts."""

from calculators.drawings.geometry import Point
from calculators.drawings.kinematics.elements import mounted, sprocket, stage_number
from calculators.drawings.kinematics.pieces import Piece
from calculators.drawings.model import Circle, Pen

_SPAN = 32
_SMALL, _LARGE = 5.5, 12

# The sign that stands beside the belt or chain and tells its kind.
_SIGNS: dict[str, tuple[Point, ...]] = {
    "v-belt": (-2 + 1.5j, 2 + 1.5j, 1.1 - 1.5j, -1.1 - 1.5j),
    "flat-belt": (-2.4 + 0.6j, 2.4 + 0.6j, 2.4 - 0.6j, -2.4 - 0.6j),
    "poly-v-belt": (-2.4 + 1.2j, 2.4 + 1.2j, 2.4, 1.6 - 1.4j, 0.8, -1.4j, -0.8, -1.6 - 1.4j, -2.4),
    "timing-belt": (-2 + 1j, 2 + 1j, 2 - 1.2j, 0.7 - 1.2j, 0.7, -0.7, -0.7 - 1.2j, -2 - 1.2j),
    "silent-chain": (-2.4 + 1.2j, 2.4 + 1.2j, 1.5 - 1.5j, 0, -1.5 - 1.5j),
}


def flexible(kind: str, number: int) -> Piece:
    driving, driven = 2.5 + 0j, 2.5 - _SPAN * 1j
    piece = Piece(end=driven + 2.5)
    top, bottom = driving - _SMALL * 1j, driven + _LARGE * 1j
    for centre, radius in ((driving, _SMALL), (driven, _LARGE)):
        if "chain" in kind:
            sprocket(piece, centre, radius)
        else:
            mounted(piece, centre, 5, radius)
    piece.shaft(0, driving)
    piece.shaft(driven, piece.end)
    if "chain" in kind:
        piece.line(top, bottom, pen=Pen.CENTRE)
    else:
        piece.line(top, bottom)
    beside = (top + bottom) / 2 + 4
    if kind in _SIGNS:
        piece.area((beside + point for point in _SIGNS[kind]), Pen.THIN)
    else:
        piece.line(beside - 1j, beside + 1j, pen=Pen.THIN)
        piece.shapes += [Circle(beside + end, 0.9, Pen.THIN) for end in (-1.9j, 1.9j)]
    stage_number(piece, number, driven - 8j, 4 - 9.5j)
    return piece
