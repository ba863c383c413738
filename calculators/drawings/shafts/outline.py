"""The shaft itself: its steps with their sizes, its supports and what sits on it."""

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise

from calculators.drawings import annotations
from calculators.drawings.canvas import DIAMETER
from calculators.drawings.geometry import rectangle
from calculators.drawings.lettering import Lettering
from calculators.drawings.model import Drawing, Pen, Text, runs_width
from calculators.drawings.placement import Place
from calculators.drawings.profiles import Values
from calculators.drawings.shafts import members
from calculators.drawings.shafts.strips import LENGTH, Strip, stacked
from calculators.engine.text import _
from calculators.methods.elements.shaft.body import Body, Segment
from calculators.methods.elements.shaft.quantities.tables import KEYWAYS

_THINNEST, _THICKEST = 13, 20
"""Of the largest diameter on paper. A very long or short shaft is drawn thicker or thinner than it is."""


class Outline:
    """It draws what it can of a layout that is being typed, and leaves out what is off the shaft."""

    def __init__(self, values: Values, lettering: Lettering) -> None:
        self.body, self.c = Body(values["segments"]), Strip(lettering)
        self.scale = LENGTH / self.body.length
        largest = max(segment.d for segment in self.body.segments)
        self._radial = min(max(largest * self.scale, _THINNEST), _THICKEST) / largest / 2
        self.top = largest * self._radial + members.MEMBER_HEIGHT
        self.supports = {at: values[f"z_{at}"] for at in "AB" if self.body.at(values.get(f"z_{at}", -1))}
        self.loads = {j: load for j, load in enumerate(values.get("loads", ()), 1) if self.body.at(load["z"])}

    def radius(self, z: float) -> float:
        return max(segment.d for segment in self.body.at(z)) * self._radial

    def draw(self, keyways: Sequence[float]) -> None:
        c = self.c
        for load in self.loads.values():
            x, radius = load["z"] * self.scale, self.radius(load["z"])
            if load["torque"] == "none":
                c.line([complex(x, radius), complex(x, radius + members.MEMBER_HEIGHT)], Pen.HEAVY)
            elif not self.body.toothed_at(load["z"]):
                members.member(c, load["type"], x, radius)
        for segment in self.body.segments:
            self._segment(segment)
        for z in keyways:
            members.keyway(c, z * self.scale, *self._keyway(z))
        c.centre_line(0, LENGTH)
        for at, z in self.supports.items():
            self._support(at, z)
        for segment in self.body.segments:
            self._diameter(segment, [z for z in keyways if segment in self.body.at(z)])

    def dimension(self) -> None:
        """The lengths of the segments, and under them the distances between the supports and loads."""
        ends = [0, *(segment.end for segment in self.body.segments)]
        places = sorted({0, *self.supports.values(), *(load["z"] for load in self.loads.values())})
        level = -self.top - 0.5
        for stations in (ends, places) if len(places) > 1 else (ends,):
            level -= self.c.lettering.size + 2.2
            self._chain(stations, level)

    def number(self, marks: Iterable[tuple[float, int]], ringed: int = 0) -> None:
        """Numbers over the shaft, each with a leader to its place. One may be set in a frame."""
        c, size = self.c, self.c.lettering.size
        grouped = [(z, [n for _z, n in same]) for z, same in groupby(sorted(marks), key=lambda mark: mark[0])]
        row = [(z * self.scale, c.lettering.plain(",".join(map(str, numbers)))) for z, numbers in grouped]
        level = max(self.top, self._clear_of_labels()) + 2.5
        for (z, numbers), (x, runs), middle in zip(grouped, row, c.row_of_labels(level + 1, row, 2), strict=True):
            c.upright(x, level - 2, self.radius(z))
            c.line([complex(x, level - 2), complex(middle, level)], Pen.THIN)
            if ringed in numbers:
                half = runs_width(runs, size) / 2 + 0.7
                c.area(
                    rectangle(complex(middle - half, level), complex(middle + half, level + 0.7 * size + 2)), fill=None
                )

    def _clear_of_labels(self) -> float:
        self.c.settle()
        over = (shape for shape in self.c.shapes if isinstance(shape, Text) and shape.start.real > -6)
        return max((corner.imag for text in over for corner in text.trace), default=0)

    def _segment(self, segment: Segment) -> None:
        c, left, right = self.c, segment.start * self.scale, segment.end * self.scale
        radius = segment.d * self._radial
        c.area(rectangle(complex(left, -radius), complex(right, radius)))
        if segment.df and segment.df < segment.d:
            root = segment.df * self._radial
            for side in (1j, -1j):
                c.line([left + side * root, right + side * root], Pen.THIN)
                c.hatch(rectangle(left + side * root, right + side * radius), 65, 1.4)

    def _support(self, at: str, z: float) -> None:
        c, under = self.c, complex(z * self.scale, -self.radius(z))
        members.support(c, under)
        size, runs = c.lettering.size, c.lettering.symbol(at)
        beside = (under + complex(shift, -0.72 * size - 1) for shift in (-3.4 - runs_width(runs, size), 3.4))
        c.label_at(under - 4.4j, 270, runs, [Place(Text(start, runs, size)) for start in beside])

    def _keyway(self, z: float) -> tuple[float, float]:
        """Its length and width on paper."""
        seat = self.body.at(z)[0]
        room = 2 * min(z - seat.start, seat.end - z) * self.scale
        width = 0.56 * seat.d * self._radial
        return min(max(0.6 * room, 1.5 * width), 4 * width), width

    def _diameter(self, segment: Segment, keyways: Sequence[float]) -> None:
        """Upright in the widest stretch of the segment that has no keyway, or with no room there above it."""
        c, size = self.c, self.c.lettering.size
        runs = c.lettering.plain(DIAMETER + c.lettering.number(segment.d))
        left, right, width = segment.start * self.scale, segment.end * self.scale, runs_width(runs, size)
        slots = (z * self.scale + side * self._keyway(z)[0] / 2 for z in sorted(keyways) for side in (-1, 1))
        edges = [left, *slots, right]
        start, end = max(zip(edges[::2], edges[1::2], strict=True), key=lambda free: free[1] - free[0])
        if width + 0.8 < 2 * segment.core * self._radial and end - start > size:
            c.shapes.append(Text(complex((start + end) / 2 + 0.3 * size, -width / 2), runs, size, 90, masked=True))
            return
        has_member = not segment.df and any(segment in self.body.at(load["z"]) for load in self.loads.values())
        edge = complex((left + right) / 2, segment.d * self._radial + members.MEMBER_HEIGHT * has_member)
        c.label_at(edge, 90, runs, [Place(Text(edge + complex(-width / 2, 1.2), runs, size))])

    def _chain(self, stations: Sequence[float], level: float) -> None:
        c = self.c
        points = [complex(z * self.scale, level) for z in stations]
        c.line([points[0], points[-1]], Pen.DIMENSION)
        for point in points:
            c.line([point - 1j, point + 1j * (c.lettering.size + 1)], Pen.DIMENSION)
        for start, end in pairwise(points):
            if abs(end - start) > 2 * annotations.ARROW + 1:
                c.shapes += [annotations.arrowhead(start, -1), annotations.arrowhead(end, 1)]
            else:  # GOST 2.307 puts ticks where arrows have no room.
                c.line([start - 0.7 - 0.7j, start + 0.7 + 0.7j], Pen.THIN)
                c.line([end - 0.7 - 0.7j, end + 0.7 + 0.7j], Pen.THIN)
        lengths = [
            ((a + b) / 2 * self.scale, c.lettering.plain(c.lettering.distance(b - a))) for a, b in pairwise(stations)
        ]
        c.row_of_labels(level + 0.9, lengths)


def keyed_places(values: Values, outline: Outline) -> list[float]:
    if "sections" in values:
        return [row["z"] for row in values["sections"] if row["raiser"] in KEYWAYS and outline.body.at(row["z"])]
    hubs = (load["z"] for load in outline.loads.values() if load["torque"] != "none")
    return [z for z in hubs if not outline.body.toothed_at(z)]


def shaft_layout(values: Values, lang: str) -> Drawing:
    """The shaft as it is given, with its loads numbered."""
    lettering = Lettering(lang, size=3.9)
    outline = Outline(values, lettering)
    members.end_view(outline.c, values.get("loads", ()), values["rotation"] == "ccw")
    outline.draw(keyed_places(values, outline))
    outline.dimension()
    outline.number((load["z"], j) for j, load in outline.loads.items())
    return stacked([outline.c], lettering.words(_("The shaft, its supports and its loads")))
