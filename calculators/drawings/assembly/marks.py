"""The thin lines of a view that are no edges: axes, pitch lines and circles, threads, and the oil's level."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Geometry, LineString

from calculators.drawings.assembly.axes import Seen, centre_of
from calculators.drawings.assembly.projection.bodies import Window
from calculators.drawings.assembly.projection.forms import DEPTH, FRONT, TOP, Direction, Form, circle, form_of
from calculators.drawings.assembly.projection.picture import Picture
from calculators.drawings.assembly.projection.strokes import lines_of
from calculators.drawings.geometry import Point, unit
from calculators.drawings.model import Pen
from calculators.methods.reducer.model import Gear, Model, Part

_OVERSHOOT = 4
_FASTENERS = ("bolt", "screw", "pin", "plug", "breather", "gauge")
_THREAD_ROOT = 0.41  # of the diameter, from the axis


class Mark(NamedTuple):
    line: Geometry
    pen: Pen = Pen.CENTRE


def line_through(*points: Point) -> LineString:
    return LineString([(point.real, point.imag) for point in points])


def _axis(start: Point, end: Point, overshoot: float = _OVERSHOOT) -> Mark:
    more = unit(end - start) * overshoot
    return Mark(line_through(start - more, end + more))


def _ring(centre: Point, radius: float, pen: Pen = Pen.CENTRE) -> Mark:
    return Mark(LineString(circle(np.array([centre.real, centre.imag]), radius)), pen)


def cross(centre: Point, radius: float, overshoot: float = _OVERSHOOT) -> Iterator[Mark]:
    return (_axis(centre - arm, centre + arm, overshoot) for arm in (radius, radius * 1j))


def _axes_of(forms: list[Form], reach: float | None = None) -> Iterator[Mark]:
    """Of something round: its centre line, or if it faces the viewer a cross."""
    first = forms[0]
    middle, half = complex(*first.middle[:DEPTH]), 1j**first.axis
    if first.axis == DEPTH:
        yield from cross(middle, reach or (first.high[0] - first.low[0]) / 2, 3)
    else:
        ends = min(form.low[first.axis] for form in forms), max(form.high[first.axis] for form in forms)
        start, end = (middle + half * (at - first.middle[first.axis]) for at in ends)
        yield _axis(start, end, 3)


def _merged(marks: Iterable[Mark]) -> Iterator[Mark]:
    """Centre lines that lie on each other are made one, since their dashes would fill each other's gaps."""
    straight: dict[tuple[int, float], list[tuple[float, float]]] = {}
    for mark in {mark.line.wkb: mark for mark in marks}.values():
        for line in lines_of(mark.line):
            box = line.bounds
            along = next((i for i in (0, 1) if box[3 - i] - box[1 - i] < 0.01), None)
            if mark.pen is not Pen.CENTRE or along is None:
                yield Mark(line, mark.pen)
            else:
                straight.setdefault((along, round(box[1 - along], 2)), []).append((box[along], box[along + 2]))
    for (along, place), spans in straight.items():
        runs: list[list[float]] = []
        for start, end in sorted(spans):
            if not runs or start > runs[-1][1] + 1:
                runs.append([start, end])
            runs[-1][1] = max(runs[-1][1], end)
        yield from (Mark(LineString([(at, place)[:: 1 - 2 * along] for at in run])) for run in runs)


class Marks:
    def __init__(self, model: Model, view: Direction, picture: Picture, windows: Sequence[Window]) -> None:
        self._model, self._view, self._picture, self._windows = model, view, picture, windows
        self._opened = shapely.union_all([window.region for window in windows if not window.depth])
        self._seen: dict[str, list[Geometry]] = {}
        for face in picture.faces:
            self._seen.setdefault(face.body.part, []).append(face.area)

    def _area_of(self, *parts: str) -> Geometry:
        return shapely.union_all([area for part in parts for area in self._seen.get(part, ())])

    def all(self) -> list[Mark]:
        marks = [*self._of_shafts(), *self._of_housing(), *self._of_oil()]
        for gear in self._model.gears:
            marks += self._of_gear(gear)
        for part in self._model.parts:
            if part.id in self._seen and part.role in (*_FASTENERS, "bearing"):
                marks += self._of_bearing(part) if part.role == "bearing" else self._of_fastener(part)
        return list(_merged(marks))

    def _of_shafts(self) -> Iterator[Mark]:
        owners = {part.id: part.shaft for part in self._model.parts}
        for shaft in self._model.shafts:
            own = [body for body in self._picture.bodies if owners[body.part] == shaft.name]
            if self._view.faces(shaft.axis):
                yield from self._of_caps(shaft.name, centre_of(shaft, self._view))
            elif any(body.part in self._seen for body in own):
                seen = Seen(shaft, self._view)
                corners = (complex(*corner[:DEPTH]) for body in own for corner in body.extent)
                places = [((corner - seen.at(0)) / seen.along).real for corner in corners]
                yield _axis(seen.at(min(places)), seen.at(max(places)))

    def _of_caps(self, shaft: str, centre: Point) -> Iterator[Mark]:
        parts = [part for part in self._model.parts if part.shaft == shaft and part.role == "cap"]
        cap = min(parts, key=lambda part: form_of(part.solids[0], self._view).low[DEPTH])
        flange, *cuts = (form_of(solid, self._view) for solid in cap.solids)
        yield from cross(centre, (flange.high[0] - flange.low[0]) / 2 + 2)
        if cap.id in self._seen:
            radius = abs(next(complex(*cut.middle[:DEPTH]) for cut in cuts if cut.name == "hole") - centre)
            on_cap = self._area_of(*(part for part in self._seen if part.startswith(cap.id))).convex_hull
            yield Mark(_ring(centre, radius).line & on_cap)

    def _of_gear(self, gear: Gear) -> Iterator[Mark]:
        shaft = self._model.shaft(gear.shaft)
        if self._view.faces(shaft.axis):
            ring = _ring(centre_of(shaft, self._view), gear.d / 2)
            if self._view is FRONT or gear.part in self._seen:
                yield ring
            return
        seen, (start, near), (end, far) = Seen(shaft, self._view), *gear.pitch_line
        if not self._opened.intersects(line_through(seen.at(start), seen.at(end))) or seen.depth:
            return
        for side in (-1, 1):
            if gear.apex is not None:
                yield Mark(line_through(seen.at(gear.apex), seen.at(end, side * far)))
            elif gear.kind != "worm-wheel":
                yield _axis(seen.at(start, side * near), seen.at(end, side * far), 3)
        if gear.part == shaft.name and gear.hand and gear.kind in ("helical", "herringbone"):
            yield from self._slant(seen, gear)
        if gear.body and gear.body.holes:
            for side in (-1, 1):
                front, back = (seen.at(at, side * gear.body.D_holes / 2) for at in gear.body.web)
                yield _axis(front, back, 3)

    def _slant(self, seen: Seen, gear: Gear) -> Iterator[Mark]:
        """Three thin lines show which way the teeth lean."""
        middle, half = seen.at((gear.start + gear.end) / 2), (gear.end - gear.start) / 2 - gear.chamfer
        lean = math.tan(math.radians(min(gear.beta, 20))) * (-1j if gear.hand == "right" else 1j)
        ends = (-1 - lean * (-1 if gear.kind == "herringbone" else 1), 0, 1 + lean)
        for off in (-2.5, 0, 2.5):
            line = line_through(*(middle + seen.along * (half * end + off * 1j) for end in ends))
            yield Mark(line, Pen.THIN)

    def _of_fastener(self, part: Part) -> Iterator[Mark]:
        forms = [form_of(solid, self._view) for solid in part.solids if not solid.cut]
        area, first = self._area_of(part.id), forms[0]
        if first.axis == DEPTH:
            if area.convex_hull.contains(shapely.Point(first.middle[:DEPTH])):
                yield from _axes_of(forms, (area.bounds[2] - area.bounds[0]) / 2)
            return
        around = self._area_of(
            part.id, *(each.id for each in self._model.parts if part.group and each.group == part.group)
        )
        [axis] = _axes_of(forms)
        line = axis.line & around.envelope.buffer(3.5, quad_segs=1)
        for window in self._windows:
            if abs(window.depth - first.middle[DEPTH]) > 0.5 and window.region.intersects(line):
                line = (line - window.region) | (line & around.buffer(3.5, quad_segs=1))
        yield Mark(line)
        for thread in (form for form in forms if form.name == "thread"):
            along, middle = 1j**thread.axis, complex(*thread.middle[:DEPTH])
            length, d = (thread.high - thread.low)[[thread.axis, 1 - thread.axis]]
            for side in (-1, 1):
                ends = (middle + along * (way * length / 2 + side * _THREAD_ROOT * d * 1j) for way in (-1, 1))
                yield Mark(line_through(*ends) & area, Pen.THIN)
            if len(forms) > 2 and forms[1].name == "shank":
                start = middle + along * math.copysign(
                    length / 2, forms[1].middle[thread.axis] - thread.middle[thread.axis]
                )
                yield Mark(line_through(start - along * d * 0.5j, start + along * d * 0.5j) & area, Pen.OUTLINE)

    def _of_bearing(self, part: Part) -> Iterator[Mark]:
        for face in self._picture.faces:
            if face.body.part == part.id and face.is_cut and face.body.piece == "rolling":
                left, bottom, right, top = face.area.bounds
                if face.body.forms[0].name == "balls":
                    yield from cross(complex(left + right, bottom + top) / 2, (right - left) / 2, 1)
                else:
                    along = 1j ** face.body.forms[0].axis
                    corners = [complex(*at) for at in shapely.oriented_envelope(face.area).exterior.coords[:4]]
                    corners.sort(key=lambda corner: (corner / along).real)
                    yield _axis(sum(corners[:2]) / 2, sum(corners[2:]) / 2, 2)

    def _of_housing(self) -> Iterator[Mark]:
        parts = [part for part in self._model.parts if part.role in ("base", "cover")]
        for solid in (solid for part in parts for solid in part.solids):
            if (solid.name == "foot-hole" and self._view is not TOP) or (
                solid.name == "eye-hole" and self._view is FRONT
            ):
                yield from _axes_of([form_of(solid, self._view)])
        if self._view is not FRONT:
            low, high = (self._view.flat(corner) for corner in self._model.overall)
            ends = (low.real, high.real) if self._view is TOP else (low.imag * 1j, high.imag * 1j)
            if self._view is not TOP or self._model.shafts[0].axis == "z":
                yield _axis(*ends)

    @cached_property
    def oil(self) -> Geometry:
        """Where the oil is seen: under its level, in the cavity, and clear of all that is cut or turns."""
        if self._view is TOP:
            return shapely.Polygon()
        low, high = (self._view.flat(corner) for corner in self._model.housing.inside)
        bath = shapely.box(low.real, low.imag, high.real, self._model.oil.level) & self._opened
        before = [f.area for f in self._picture.faces if f.is_cut or self._model.part(f.body.part).turns]
        return bath - shapely.union_all([area for area in before if area.intersects(bath)]).buffer(0.01)

    def _of_oil(self) -> Iterator[Mark]:
        if (oil := self.oil).is_empty:
            return
        left, _bottom, right, _top = oil.bounds
        level = self._model.oil.level - 0.02
        yield Mark(line_through(complex(left, level), complex(right, level)) & oil, Pen.THIN)
        for row, below in enumerate((3, 6.5, 11, 17)):
            starts = (left + 16 * i + 8 * (row % 2) for i in range(math.ceil((right - left) / 16)))
            dashes = [[(x, level - below), (x + 10 - 2 * row, level - below)] for x in starts]
            yield Mark(shapely.MultiLineString(dashes) & oil.buffer(-1), Pen.THIN)
