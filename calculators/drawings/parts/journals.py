"""What a shaft's surfaces must hold to: roughness, fillets, and tolerances from the common axis of its journals."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from calculators.drawings.geometry import Point, fillet, mapped, polar
from calculators.drawings.model import Pen
from calculators.drawings.parts.board import Board, Geometric
from calculators.drawings.parts.part import break_line
from calculators.methods.parts.making import Spindle
from calculators.methods.reducer.model import Step

_COAXIALITY = {"ball": 0.004, "angular": 0.003}  # for each 10 mm of a journal, by GOST 3325
_TAPERED_COAXIALITY = 0.001
_SEAL_RUN_OUT = ((1000, 0.18), (2000, 0.15), (3000, 0.12), (float("inf"), 0.1))  # by the speed; GOST 8752
_SHOULDER_ROUGHNESS = 2.5


class Corner(NamedTuple):
    """Where a thin step meets a thick one."""

    thin: Step
    thick: Step
    radius: float

    @property
    def facing(self) -> int:
        return -1 if self.thin.start < self.thick.start else 1

    @property
    def at(self) -> Point:
        return complex(self.thin.end if self.facing < 0 else self.thin.start, self.thin.d / 2)

    @property
    def holds_a_bearing(self) -> bool:
        return self.thin.kind == "journal" and self.thick.kind in ("shoulder", "collar", "teeth", "neck")


def _corners(spindle: Spindle) -> Iterator[Corner]:
    for step, following in pairwise(spindle.steps):
        thin, thick = sorted((step, following), key=lambda each: each.d)
        if thin.d < thick.d and thin.kind != "teeth":
            yield Corner(thin, thick, step.fillet)


def detailed(spindle: Spindle) -> list[Corner]:
    """The bearings' shoulders that one enlarged view stands for."""
    corners = [corner for corner in _corners(spindle) if corner.holds_a_bearing and corner.radius]
    return [corner for corner in corners if corner.radius == corners[0].radius]


def _other_fillets(spindle: Spindle) -> list[Corner]:
    shown = detailed(spindle)
    return [corner for corner in _corners(spindle) if corner.radius and corner not in shown]


def usual_fillet(spindle: Spindle) -> float | None:
    """The commonest radius, which the requirements state once."""
    return next((radius for radius, _n in Counter(each.radius for each in _other_fillets(spindle)).most_common()), None)


def _outwards(spindle: Spindle, step: Step) -> int:
    """Away from a journal's shoulder, and otherwise towards the nearer end."""
    shoulders = (corner.facing for corner in _corners(spindle) if corner.thin is step and corner.holds_a_bearing)
    return next(shoulders, 1 if step.start + step.end > spindle.steps[0].start + spindle.steps[-1].end else -1)


def dimension_place(spindle: Spindle, step: Step) -> float:
    """Right of the middle, since the number stands to the left of the line."""
    share = 0.48 if step.kind == "journal" and _outwards(spindle, step) < 0 else 0.62
    return step.start + share * (step.end - step.start)


def datum_name(c: Board, spindle: Spindle) -> str:
    return "-".join(c.datum_letter(number) for number in range(len(spindle.bearings)))


def along(step: Step, *shares: float) -> list[Point]:
    return [complex(step.start + share * (step.end - step.start), step.d / 2) for share in shares]


def mark(c: Board, spindle: Spindle) -> None:
    steps, axis = spindle.steps, datum_name(c, spindle)
    journals = [step for step in steps if step.kind == "journal"]
    for number, (step, (kind, width)) in enumerate(zip(journals, spindle.bearings, strict=False)):
        top = complex(dimension_place(spindle, step), step.d / 2)
        c.datum(top.conjugate(), -1j, c.datum_letter(number))
        if len(journals) > 1:
            value = max(round(_COAXIALITY.get(kind, _TAPERED_COAXIALITY) * width / 10, 3), 0.001)
            c.tolerance([top], 90, Geometric("coaxiality", value, axis), side=_outwards(spindle, step))
    for step in sorted(steps, key=lambda step: step.kind != "journal"):
        side = _outwards(spindle, step)
        if rows := _tolerances(c, spindle, step, axis):
            c.tolerance(along(step, *(0.72, 0.85, 0.15, 0.3)[::-side]), 90, *rows, side=side)
    _mark_corners(c, spindle, axis)


def mark_roughness(c: Board, spindle: Spindle) -> None:
    """That of a keyed step stands in its section."""
    keyed = {keyway.d for keyway in spindle.keyways}
    for step in spindle.steps:
        if step.kind in ("journal", "seal", "thread") or (step.kind in ("seat", "end") and step.d not in keyed):
            c.roughness(along(step, 0.15, 0.85, 0.38, 0.7), 90, step.roughness, either_half=True)


def _tolerances(c: Board, spindle: Spindle, step: Step, axis: str) -> list[Geometric]:
    share = c.limits.share
    if step.kind == "journal":
        return [Geometric(symbol, c.limits.roundness(step.d)) for symbol in ("roundness", "profile")]
    if step.kind == "seat":
        return [Geometric("cylindricity", share(step.d, 6, 0.5)), Geometric("run-out", share(step.d, 6), axis)]
    if step.kind == "end":
        return [Geometric("run-out", share(step.d, 6, 1.25), axis)]
    if step.kind == "seal":
        return [Geometric("run-out", next(value for speed, value in _SEAL_RUN_OUT if spindle.n <= speed), axis)]
    return []


def _mark_corners(c: Board, spindle: Spindle, axis: str) -> None:
    shown, usual = detailed(spindle), usual_fillet(spindle)
    for corner in _corners(spindle):
        if corner.holds_a_bearing:
            top = complex(corner.at.real, corner.thick.d / 2)
            c.face_tolerance(top, corner.facing, Geometric("run-out", c.limits.tolerance(corner.thin.d, 7), axis))
        if corner in shown:
            c.mark_detail(corner.at.conjugate(), 0, c.letter(len(spindle.keyways)), -90 - 35 * corner.facing)
        elif corner.radius and corner.radius != usual:
            heading = 90 - 45 * corner.facing
            c.radius(corner.at + polar(0.414 * corner.radius, heading), heading, corner.radius)


def shoulder_detail(c: Board, spindle: Spindle) -> None:
    """As it lies under the axis."""
    corner = detailed(spindle)[0]
    reach, rise = max(c.mm(22), 2 * corner.radius), (corner.thick.d - corner.thin.d) / 2
    face = min(rise, reach)

    def placed(points: list[Point]) -> list[Point]:
        return mapped(points, lambda point: complex(corner.facing * point.real, -point.imag))

    top = complex(-reach / 2, face)
    c.line(placed([reach, *fillet(reach, 0, 1j, corner.radius), face * 1j]))
    c.line(placed([face * 1j, top]), Pen.OUTLINE if rise <= reach else Pen.THIN)
    c.line(placed([corner.radius * 1j, reach * -0.5j]))
    back = complex(-reach / 2, -reach / 2)
    c.line(placed([*break_line(top, back), *break_line(back, back + 1.5 * reach)[1:], reach]), Pen.THIN)
    [on_arc] = placed([polar(0.414 * corner.radius, 45)])
    c.radius(on_arc, -90 + 55 * corner.facing, corner.radius, either_half=False)
    beyond = face + c.mm(22)
    c.line(placed([face * 1j, beyond * 1j]), Pen.DIMENSION)
    c.roughness(placed([(beyond - c.mm(3)) * 1j]), 90 - 90 * corner.facing, _SHOULDER_ROUGHNESS)
