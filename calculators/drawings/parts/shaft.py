"""A gear or a worm made in one piece with its shaft. The axis is the x axis, and the keyed end is on the right."""

from typing import NamedTuple

from calculators.drawings.annotations import arrowhead
from calculators.drawings.canvas import DIAMETER, Canvas
from calculators.drawings.geometry import Via, arc, flipped, leg
from calculators.drawings.model import Pen
from calculators.drawings.parts.part import ROW, chamfer_note, letter, view_letter
from calculators.drawings.profiles import Values


class _Step(NamedTuple):
    length: float
    diameter: float
    fit: str = ""


def _beside_teeth(p: Values, room: float) -> list[_Step]:
    """From the teeth to a bearing's shoulder: a neck for the cutter to run out into, then the collar."""
    if p["d_neck"] >= p["d_collar"]:
        return [_Step(room, p["d_neck"])]
    collar = min(0.3 * p["d_bearing"], 0.4 * room)
    return [_Step(room - round(collar), p["d_neck"]), _Step(round(collar), p["d_collar"])]


def shaft(c: Canvas, p: Values, left: float, right: float) -> None:
    """Draws and dimensions the shaft on either side of teeth that take up `left` to `right`."""
    end = _Step(p["l_end"], p["d_end"], "m6")
    if "l_overhang" in p:
        shoulder = right + p["l_overhang"]
        before, after = [], [*_beside_teeth(p, p["l_overhang"]), _Step(p["l_journal"], p["d_bearing"], "k6"), end]
    else:
        room = (p["l_span"] - (right - left)) / 2
        shoulder, near = right + room, _beside_teeth(p, room)
        before = [*near, _Step(p["l_bearing"], p["d_bearing"], "k6")]
        after = [*near, _Step(p["l_bearing"] + p["l_seal"], p["d_bearing"], "k6"), end]
    first, last = _steps(c, p, before, left, -1), _steps(c, p, after, right, 1)
    c.centre_line(first, last)
    _keyway(c, p, last)
    chamfer_note(c, complex(last - p["c_bore"] / 2, (p["d_end"] - p["c_bore"]) / 2), 50, p["c_bore"], bool(before))

    lowest = max(p["d_outer"], p["d_collar"]) / 2 + c.mm(ROW + 4)

    def length(row: int, start: float, start_diameter: float, stop: float, stop_diameter: float) -> None:
        ends = complex(start, -start_diameter / 2), complex(stop, -stop_diameter / 2)
        c.dimension(*ends, -(lowest + c.mm(ROW * row)) * 1j)

    widest = max(p["d_collar"], p["d_neck"])
    length(0, last - p["l_end"], p["d_bearing"], last, p["d_end"])
    length(1, shoulder, widest, last, p["d_end"])
    length(0, right, p["d_neck"], shoulder, widest)
    if p["d_neck"] < p["d_collar"]:
        corner = complex(shoulder, p["d_collar"] / 2)
        c.dimension(corner - after[1].length, corner, corner + c.mm(ROW - 3) * 1j)
    if before:
        length(1, shoulder - p["l_span"], widest, shoulder, widest)
    length(2, first, p["d_bearing"] if before else 0, last, p["d_end"])


def _steps(c: Canvas, p: Values, steps: list[_Step], x: float, side: int) -> float:
    """Draws steps away from x, and returns where they end."""
    previous = 0.0
    for number, step in enumerate(steps, 1):
        radius, stop = step.diameter / 2, x + side * step.length
        chamfer = p["c_bore"] if number == len(steps) else 0
        edge = stop - side * chamfer
        c.line([complex(x, -max(radius, previous)), complex(x, max(radius, previous))])
        half = [complex(x, radius), complex(edge, radius)]
        if chamfer:
            half += [complex(stop, radius - chamfer), stop]
            c.line([complex(edge, -radius), complex(edge, radius)])
        c.line(half)
        c.line(flipped(half))
        # The keyed end has its diameter in the section, and the steps beside the teeth are alike on both sides.
        if step.fit != "m6" and (side > 0 or step.fit):
            at = x + side * step.length * 0.65
            c.diameter(at, step.diameter, at, step.fit)
        x, previous = stop, radius
    return x


def _keyway(c: Canvas, p: Values, end: float) -> None:
    radius, middle = p["b_key"] / 2, end - p["l_end"] / 2
    left, right = middle - p["l_key"] / 2, middle + p["l_key"] / 2
    c.area(arc(left + radius, radius, 90, 270) + arc(right - radius, radius, -90, 90), fill=None)
    above = p["d_bearing"] / 2 + c.mm(ROW - 2)
    c.dimension(right, left, above * 1j)
    for start, stop in (
        (above + c.mm(8), above + c.mm(15)),
        (-p["d_end"] / 2 - c.mm(1.5), -p["d_end"] / 2 - c.mm(7.5)),
    ):
        c.line([complex(middle, start), complex(middle, stop)], Pen.HEAVY)
        tip = complex(middle, stop - (stop - start) * 0.3)
        c.line([tip - c.mm(9), tip - c.mm(3)], Pen.THIN)
        c.shapes.append(arrowhead(c.on_paper(tip), 1, 4))
        view_letter(c, tip - c.mm(12.5) - c.mm(2.5) * 1j, letter(c, 0))


def end_section(c: Canvas, p: Values) -> None:
    """The keyed end, cut across. The keyway faces right."""
    radius, half = p["d_end"] / 2, p["b_key"] / 2
    corner, bottom = complex(leg(radius, half), half), complex(radius - p["t_key"], half)
    c.section([corner, Via(-radius), corner.conjugate(), bottom.conjugate(), bottom])
    c.centre_cross(0, radius)
    c.dimension(corner.conjugate(), corner, radius + c.mm(ROW + 1), 90, wording="<>N9")
    c.dimension(-radius, bottom.conjugate(), -(radius + c.mm(ROW + 1)) * 1j)
    c.dimension(-radius * 1j, radius * 1j, -radius - c.mm(ROW - 2), 90, wording=f"{DIAMETER}<>m6")
