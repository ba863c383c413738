"""The overall, mounting and connecting dimensions of the assembly drawing, and the marks of its cutting planes."""

from itertools import pairwise

from calculators.drawings.annotations import arrowhead
from calculators.drawings.assembly.axes import Seen, centre_of
from calculators.drawings.assembly.marks import line_through
from calculators.drawings.assembly.panels import LETTER_SIZE
from calculators.drawings.assembly.projection.forms import FRONT, LEFT
from calculators.drawings.assembly.projection.strokes import lines_of
from calculators.drawings.assembly.views import View
from calculators.drawings.canvas import DIAMETER, Canvas
from calculators.drawings.geometry import Point
from calculators.drawings.model import Pen, Text, runs_width
from calculators.drawings.placement import Label, Place
from calculators.engine import _
from calculators.methods.reducer.model import Keyway, Model, Shaft

ROW = 8
_FIRST_ROW = 10
_FOR_REFERENCE = "<>*"
_STROKE, _ARROW = 8, 9


def end_keyway(shaft: Shaft) -> Keyway | None:
    return next((keyway for keyway in shaft.keyways if not keyway.under), None)


def _rows(c: Canvas, edge: Point, way: Point) -> list[Point]:
    return [edge + way * c.mm(_FIRST_ROW + ROW * row) for row in range(5)]


def _rounded(size: float) -> str:
    """To the nearest millimetre, for a size that is no more exact."""
    return _FOR_REFERENCE if abs(size - round(size)) < 0.005 else f"{size:.0f}*"


def _overall(c: Canvas, view: View, through: Point, way: Point, side: Point) -> None:
    first, second = view.furthest(-way, side), view.furthest(way, side)
    c.dimension(first, second, through, 90 * (way == 1j), wording=_rounded(((second - first) / way).real))


def cutting_plane(c: Canvas, ends: tuple[Point, Point], looking: Point, letter: str) -> None:
    """A stroke beyond each of the `ends`, with an arrow in the direction of sight and the letter outside it."""
    for end, other in (ends, ends[::-1]):
        out = (end - other) / abs(end - other)
        c.line([end, end + out * c.mm(_STROKE)], Pen.HEAVY)
        tip = end + out * c.mm(_STROKE - 2)
        c.line([tip - looking * c.mm(_ARROW), tip], Pen.THIN)
        c.shapes.append(arrowhead(c.on_paper(tip), looking, 4.5))
        runs = c.lettering.plain(letter)
        start = c.on_paper(tip) + 5.5 * out - complex(runs_width(runs, LETTER_SIZE) / 2, 3.5)
        c.labels.append(Label([Place(Text(start - back * looking, runs, LETTER_SIZE)) for back in (6, 4, 2, 0, 9, 12)]))


def size_front(c: Canvas, model: Model, view: View, section: str = "") -> None:
    """`section` is the letter of the section along the joint, if there is one."""
    ground, box = model.housing.underside * 1j, view.box
    below, left = _rows(c, ground, -1j), _rows(c, box.left, -1)
    holes = [x + ground for x in sorted({hole[0] for hole in model.housing.foot_holes})]
    toe = model.housing.foot[0][0] + ground
    distances = {}
    for mesh in model.meshes:
        if mesh.a_w:
            axes = (centre_of(model.shaft(gear.shaft), FRONT) for gear in (mesh.driving, mesh.driven))
            distances[tuple(sorted(axes, key=abs))] = mesh.a_w_tolerance
    for (near, far), tolerance in distances.items():
        limits = (tolerance, -tolerance) if tolerance else None
        if far.imag:
            c.dimension(view.furthest(-1, 1j).real + far, near, left.pop(0), 90, limits=limits)
        else:
            c.dimension(far, near, below[0], limits=limits)
    first, following = model.shafts[0], centre_of(model.shafts[1], FRONT)
    if first.axis == "x" and first.end:
        c.dimension(Seen(first, FRONT).at(first.end.end, -first.end.d / 2), following, below[0], wording=_FOR_REFERENCE)
    c.dimension(0, holes[-1], below[0], wording=_FOR_REFERENCE)
    for start, end in pairwise(holes):
        c.dimension(start, end, below[1], wording=_FOR_REFERENCE)
    _overall(c, view, below[2], 1, -1j)
    c.dimension(toe, 0, left[0], 90, wording=_FOR_REFERENCE)
    _overall(c, view, left[1], 1j, -1)
    level = model.oil.level
    if surface := lines_of(line_through(complex(box.left, level - 0.1), complex(box.right, level - 0.1)) & view.oil):
        x = max(surface, key=lambda each: each.length).centroid.x + c.mm(2)
        c.dimension(x + ground, complex(x, level), x, 90, wording=_rounded(level - ground.imag))
    if section:
        cutting_plane(c, (left[1] - c.mm(7), box.right + c.mm(3)), -1j, section)


def size_left(c: Canvas, model: Model, view: View) -> None:
    housing = model.housing
    ground = housing.underside * 1j
    below = _rows(c, ground, -1j)
    near, far = (pick(hole[2] for hole in housing.foot_holes) + ground for pick in (min, max))
    c.dimension(near, far, below.pop(0), wording=_FOR_REFERENCE)
    c.dimension(housing.foot[0][2] + ground, housing.foot[1][2] + ground, below.pop(0), wording=_FOR_REFERENCE)
    _overall(c, view, below.pop(0), 1, -1j)
    half, top = housing.foot_hole / 2, housing.foot[1][1] * 1j
    holes = c.lettering.words(_("{count} holes", count=len(housing.foot_holes)))
    c.dimension(far - half, far + half, (ground + top) / 2, wording=f"{holes} {DIAMETER}{_FOR_REFERENCE}")
    corner = housing.foot[0][2]
    edge = view.box.left if corner - view.box.left < c.mm(2 * ROW) else corner
    c.dimension(corner + ground, corner + top, edge - c.mm(ROW), 90, wording=_FOR_REFERENCE)


def size_end(c: Canvas, seen: Seen, letter: str, side: int) -> None:
    """Its diameter beyond the tip and, on one `side`, its length and its place."""
    shaft, end = seen.shaft, seen.shaft.end
    if not end:
        return
    shoulder, tip = (end.start, end.end)[:: end.side]
    field = next(step.field for step in shaft.steps if step.kind == "end")
    seen.diameter(c, end.d, tip - end.side * shaft.chamfer, tip + end.side * c.mm(ROW + 1), f"{DIAMETER}<>{field}")
    edge, through = side * end.d / 2, seen.at(tip, side * (end.d / 2 + c.mm(25 if letter else _FIRST_ROW)))
    c.dimension(seen.at(shoulder, edge), seen.at(tip, edge), through, seen.angle, wording=_FOR_REFERENCE)
    if letter and (keyway := end_keyway(shaft)):
        middle, off = (keyway.start + keyway.end) / 2, end.d / 2 + keyway.h - keyway.t1 + c.mm(1.5)
        cutting_plane(c, (seen.at(middle, -off), seen.at(middle, off)), -end.side * seen.along, letter)


def size_reach(c: Canvas, model: Model, view: View) -> None:
    """Over the left view: from the housing's middle to the shoulder of each end."""
    rows = {side: _rows(c, view.box.top * 1j, 1j) for side in (-1, 1)}
    shafts = [(shaft, shaft.end) for shaft in model.shafts if shaft.axis == "z" and shaft.end]
    for shaft, end in sorted(shafts, key=lambda pair: abs(pair[1].start + pair[1].end)):
        shoulder = Seen(shaft, LEFT).at(end.start if end.side > 0 else end.end, end.d / 2)
        c.dimension(view.box.top * 1j, shoulder, rows[end.side].pop(0), wording=_FOR_REFERENCE)


def size_key(c: Canvas, shaft: Shaft, keyway: Keyway, view: View) -> None:
    centre, top = centre_of(shaft, view.direction), view.box.top * 1j
    corner = centre.real + top + keyway.b / 2
    c.dimension(corner - keyway.b, corner, top + c.mm(ROW) * 1j, wording="<>N9/h9")
    lowest = complex(centre.real, view.box.bottom)
    c.dimension(lowest, corner, view.box.right + c.mm(_FIRST_ROW + 2), 90, wording=_FOR_REFERENCE)
