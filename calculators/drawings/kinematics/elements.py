"""The symbols of GOST 2.770 for what is not a transmission: motor, shaft, bearing, coupling and driven machine."""

from calculators.drawings.geometry import Point
from calculators.drawings.kinematics.pieces import Piece, Tag
from calculators.drawings.model import BLACK, Circle, Pen


def bearing(piece: Piece, at: Point, along: Point = 1) -> None:
    """A rolling bearing on a shaft that runs ``along``."""
    for side in (1j * along, -1j * along):
        piece.line(at + 2.4 * side - 1.9 * along, at + 2.4 * side + 1.9 * along)
        piece.shapes.append(Circle(at + 1.3 * side, 0.8, Pen.THIN))


def keyed(piece: Piece, at: Point) -> None:
    """The cross of a part that is fixed on its shaft."""
    for arm in (1.3 + 1.3j, 1.3 - 1.3j):
        piece.line(at - arm, at + arm)


def mounted(piece: Piece, centre: Point, width: float, radius: float) -> None:
    """A wheel or a pulley, seen edge on."""
    piece.block(centre, complex(width / 2, radius))
    piece.line(centre - width / 2, centre + width / 2, pen=Pen.HEAVY)
    keyed(piece, centre)


def shaft_number(piece: Piece, number: int, on: Point, offset: Point = 6j) -> None:
    piece.tags.append(Tag("shaft", str(number), on + offset, on))


def stage_number(piece: Piece, number: int, on: Point, offset: Point) -> None:
    piece.tags.append(Tag("stage", str(number), on + offset, on))


def motor() -> Piece:
    piece = Piece(end=18)
    piece.block(9, 9 + 7j)
    piece.tags.append(Tag("letter", "M", 9))
    return piece


def shaft(number: int, *, supported: bool) -> Piece:
    """A shaft between two stages; it needs bearings of its own unless a housing, the motor or the machine has them."""
    piece = Piece(end=13 if supported else 4)
    piece.shaft(0, piece.end)
    shaft_number(piece, number, piece.end / 2, 6.5j)
    for at in (2, 11) if supported else ():
        bearing(piece, at)
    return piece


def coupling(number: int) -> Piece:
    """An elastic one: two halves with a spring between them."""
    piece = Piece(end=5)
    for x in (0, 5):
        piece.line(x - 5j, x + 5j)
    for y in (-3.4j, 3.4j):
        piece.line(y, y + 0.9 + 1j, y + 2 - 1j, y + 3 + 1j, y + 4.1 - 1j, y + 5, pen=Pen.THIN)
    stage_number(piece, number, -4.6j, 3.5 - 7j)
    return piece


def machine(kind: str, *, on_reducer_shaft: bool) -> Piece:
    """The shaft that the drive turns: a drum with its belt, a traction sprocket with its chain, or a bare one."""
    length = {"belt-conveyor": 34, "chain-conveyor": 20}.get(kind, 14)
    piece = Piece(end=length + 2)
    piece.shaft(0, piece.end)
    middle = length / 2 + 1
    if kind == "belt-conveyor":
        _drum(piece, middle)
    elif kind == "chain-conveyor":
        _traction_sprocket(piece, middle)
    else:
        _torque(piece, middle)
    if not on_reducer_shaft:
        bearing(piece, 2)
    if not on_reducer_shaft or kind in ("belt-conveyor", "chain-conveyor"):
        bearing(piece, length)
    return piece


def sprocket(piece: Piece, centre: Point, radius: float) -> None:
    tip, side = 1j * radius, 1j * (radius - 2)
    piece.area(centre + point for point in (tip, 1.5 + side, 1.5 - side, -tip, -1.5 - side, -1.5 + side))
    piece.line(centre - 1.5, centre + 1.5, pen=Pen.HEAVY)
    keyed(piece, centre)


def _drum(piece: Piece, at: float) -> None:
    mounted(piece, at, 25, 8)
    left, right = at - 10, at + 10
    break_line = (left - 21j, at - 3 - 22j, at + 3 - 20j, right - 21j)
    piece.area((left + 8j, *break_line, right + 8j), Pen.THIN, None)
    _pull(piece, at - 5 - 18j, 7j, 6.5)


def _traction_sprocket(piece: Piece, at: float) -> None:
    sprocket(piece, at, 11)
    piece.line(at - 11j, at - 28j, pen=Pen.CENTRE)
    _pull(piece, at + 3.5 - 25j, 9j, 5.5)


def _pull(piece: Piece, start: Point, way: Point, beside: float) -> None:
    _arrow(piece, start, start + way)
    piece.tags.append(Tag("symbol", "F, v", start + way / 2 + beside - 1j))


def _torque(piece: Piece, at: float) -> None:
    piece.line(at - 1.5 + 4j, at - 0.4 + 5j, at + 0.6 + 3.6j, at + 1, pen=Pen.THIN)
    _arrow(piece, at + 1, at + 0.4 - 5.5j)
    piece.tags.append(Tag("symbol", "T, n", at - 11j))


def _arrow(piece: Piece, start: Point, tip: Point) -> None:
    back = (start - tip) / abs(start - tip)
    piece.line(start, tip + 2 * back, pen=Pen.THIN)
    piece.area((tip, tip + back * (3 + 0.7j), tip + back * (3 - 0.7j)), Pen.THIN, BLACK)
