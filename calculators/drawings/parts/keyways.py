"""Keyways by GOST 23360: in a shaft, seen from the front and cut across, and in a hub's bore."""

from collections.abc import Iterator

from calculators.drawings.annotations import arrowhead
from calculators.drawings.canvas import DIAMETER
from calculators.drawings.geometry import Point, Via, arc, leg, mapped, polar
from calculators.drawings.model import Pen
from calculators.drawings.parts.board import Board, Geometric, Span
from calculators.drawings.parts.journals import datum_name
from calculators.drawings.parts.part import ROW
from calculators.drawings.profiles import Values
from calculators.methods.parts.limits import keyway_depth
from calculators.methods.parts.making import Spindle
from calculators.methods.reducer.model import Keyway, Step

_SIDE_ROUGHNESS, _BORE_ROUGHNESS = 3.2, 1.6
_SIGN_ROOM = 26


def step_under(spindle: Spindle, keyway: Keyway) -> Step:
    return next(step for step in spindle.steps if step.start <= (keyway.start + keyway.end) / 2 <= step.end)


def spans(spindle: Spindle) -> Iterator[Span]:
    """Each keyway's length, and its place on its step."""
    for keyway in spindle.keyways:
        step = step_under(spindle, keyway)
        yield Span(keyway.start, keyway.end)
        yield Span(keyway.end, complex(step.end, -step.d / 2 + spindle.chamfer))


def in_shaft(c: Board, keyway: Keyway, letter: str) -> None:
    """With the trace of the plane that cuts it."""
    radius, middle = keyway.b / 2, (keyway.start + keyway.end) / 2
    c.area(arc(keyway.start + radius, radius, 90, 270) + arc(keyway.end - radius, radius, -90, 90), fill=None)
    for side in (1j, -1j):
        foot = middle + side * keyway.d / 2
        tip = foot + side * c.mm(7.5)
        c.line([foot + side * c.mm(2), foot + side * c.mm(10)], Pen.HEAVY)
        c.line([tip - c.mm(7), tip], Pen.THIN)
        c.shapes.append(arrowhead(c.on_paper(tip), 1, 4))
        c.view_letter(tip - c.mm(6), 100 * side.imag, letter)
    c.volumes["body"] -= len(keyway.towards) * keyway.b * keyway.t1 * (keyway.end - keyway.start - 0.2 * keyway.b)


def _slotted(radius: float, corner: Point, floor: Point, count: int) -> list[Point]:
    """A circle with a slot at its top, and a second one opposite. The points are those of the slot's right side."""
    slot = [-corner.conjugate(), -floor.conjugate(), floor, corner]
    if count == 1:
        return [*slot, Via(0, -radius), slot[0]]
    return [*slot, Via(radius), *(-point for point in slot), Via(-radius), slot[0]]


def _position(c: Board, width: float, datum: str) -> list[Geometric]:
    share = c.limits.share
    return [Geometric("parallelism", share(width, 9, 0.5), datum), Geometric("symmetry", share(width, 9, 2), datum)]


def shaft_section(c: Board, spindle: Spindle, keyway: Keyway) -> None:
    """The keyway faces right."""
    step, radius, half = step_under(spindle, keyway), keyway.d / 2, keyway.b / 2
    corner, floor = complex(leg(radius, half), half), complex(radius - keyway.t1, half)
    upright = _slotted(radius, 1j * corner.conjugate(), 1j * floor.conjugate(), len(keyway.towards))
    c.section(mapped(upright, lambda point: point * -1j))
    c.centre_cross(0, radius)
    width_at = radius + c.mm(_SIGN_ROOM + 6)
    c.fitted(corner, corner.conjugate(), width_at, 90, "N9")
    c.diameter(0, keyway.d, -radius - c.mm(ROW), step.field)
    under = -(radius + c.mm(ROW + 2)) * 1j
    c.dimension(floor.conjugate(), radius, under, limits=(keyway_depth(keyway.b), 0))
    c.tolerance([complex(width_at, half)], 90, *_position(c, keyway.b, datum_name(c, spindle)), side=-1)
    c.roughness([complex(radius + c.mm(run), -half) for run in (3, 8)], 90, _SIDE_ROUGHNESS)
    c.roughness([complex(-radius * share, radius) for share in (0.8, 0.4)], 90, step.roughness)


def bore_view(c: Board, p: Values) -> None:
    """The bore's outline alone, as GOST 2.305 allows. Its axis is the wheel's datum."""
    radius, half, count = p["d_bore"] / 2, p["b_key"] / 2, p.get("keys", 1)
    corner, top = complex(half, leg(radius, half)), complex(half, radius + p["t_key"])
    c.line(_slotted(radius, corner, top, count))
    c.centre_line(-radius, radius)
    bottom = -top.imag if count > 1 else -radius
    c.centre_line(bottom * 1j, top.imag * 1j)
    width_at, under = (top.imag + c.mm(_SIGN_ROOM)) * 1j, (bottom - c.mm(ROW + 3)) * 1j
    c.fitted(top, -top.conjugate(), width_at, 0, "JS9")
    c.dimension(bottom * 1j, top, radius + c.mm(ROW + 2), 90, limits=(count * keyway_depth(p["b_key"]), 0))
    c.fitted(-radius, radius, under, 0, "H7", DIAMETER)
    c.datum(under - radius, -1, c.datum_letter())
    c.tolerance([width_at + half], 0, *_position(c, p["b_key"], c.datum_letter()))
    c.roughness([complex(half, top.imag + c.mm(rise)) for rise in (3, 8)], 180, _SIDE_ROUGHNESS)
    c.tolerance([polar(radius, 160)], 160, Geometric("cylindricity", c.limits.share(p["d_bore"], 7, 0.5)))
    has_room_inside = radius > c.mm(19)
    c.roughness([polar(radius, angle) for angle in (-140, -155)], 40 if has_room_inside else 190, _BORE_ROUGHNESS)
