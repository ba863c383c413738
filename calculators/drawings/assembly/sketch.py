"""The layout sketch: a section through the shafts' axes, with the distances that their calculation uses.

It is redrawn as the author types, so it has cut faces only and no hidden lines to remove.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

from shapely import Geometry

from calculators.drawings.assembly import hatching
from calculators.drawings.assembly.axes import Seen, centre_of, draw_axis, draw_pitch_lines
from calculators.drawings.assembly.projection.forms import FRONT, LEFT, TOP, Direction, form_of
from calculators.drawings.assembly.projection.sections import polygons, section
from calculators.drawings.assembly.projection.strokes import draw_hatch, draw_lines, with_arcs
from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Box, Point
from calculators.drawings.model import BLACK, WHITE, Pen
from calculators.drawings.thumbnails.palette import PALE_BLUE, PALE_BRONZE, PALE_STEEL, STEEL
from calculators.methods.reducer.model import Core, Part, Solid

ALARM, _PALE_ALARM = "#c62828", "#f6c4c4"
_WALLS = ("wall", "boss", "cavity", "bore", "pedestal")
_LEFT_OUT = ("screw", "washer", "key", "shim")
_FILLS = {"gear": PALE_BLUE, "rim": PALE_BRONZE, "shaft": PALE_STEEL, "bearing": WHITE}
_UNDER_THE_SPLIT = 0.5
_ROW = 2.1  # between dimension lines, in sizes of type


@lru_cache(maxsize=2048)
def _section_of(solids: tuple[Solid, ...], view: Direction, depth: float) -> Geometry:
    """An edit of one shaft leaves most of the other parts as they were."""
    return section([form_of(solid, view) for solid in solids], depth)


@dataclass(frozen=True)
class Cut:
    part: Part
    name: str
    area: Geometry


@dataclass(frozen=True)
class Sketch:
    """One section: in the plane through the origin that faces the viewer."""

    model: Core
    view: Direction

    @cached_property
    def shafts(self) -> list[Seen]:
        return [Seen(shaft, self.view) for shaft in self.model.shafts if not self.view.faces(shaft.axis)]

    def _section(self, solids: list[Solid], depth: float = 0) -> Geometry:
        return _section_of(tuple(solids), self.view, depth)

    def _cuts_of(self, part: Part) -> Iterator[Cut]:
        if part.role in ("base", "cover"):
            walls = [solid for solid in part.solids if solid.name in _WALLS]
            yield Cut(part, "", self._section(walls, _UNDER_THE_SPLIT * (self.view is TOP)))
        elif part.role not in _LEFT_OUT and any(part.shaft == seen.shaft.name for seen in self.shafts):
            flats = [solid for solid in part.solids if solid.name == "flat"]
            for solid in sorted(part.solids, key=lambda solid: solid.name != "teeth"):
                if not solid.cut:
                    yield Cut(part, solid.name, self._section([solid, *flats]))

    @cached_property
    def cuts(self) -> list[Cut]:
        """In painting order: a driving tooth covers the driven one."""
        order = {shaft.name: -index for index, shaft in enumerate(self.model.shafts)}
        parts = sorted(self.model.parts, key=lambda part: order.get(part.shaft, -len(order)))
        return [cut for part in parts for cut in self._cuts_of(part) if not cut.area.is_empty]

    @cached_property
    def box(self) -> Box:
        return Box.around(corner for cut in self.cuts for corner in Box(*cut.area.bounds).corners)

    def draw_tinted(self, c: Canvas) -> None:
        """For a page. Parts that collide stand out."""
        colliding = {id for collision in self.model.collisions for id in collision.parts}
        self._draw_end_on(c, Pen.THIN)
        for cut in self.cuts:
            fill = _FILLS.get(cut.part.role, STEEL)
            for piece in polygons(cut.area):
                fill = _PALE_ALARM if cut.part.id in colliding else fill
                c.area(with_arcs(piece.exterior), Pen.THIN, fill)
                for hole in piece.interiors:
                    c.area(with_arcs(hole), Pen.THIN)
        self._draw_lines(c, Pen.THIN)

    def draw_hatched(self, c: Canvas) -> None:
        plain = ("teeth", "balls", "rollers")
        hatched = [cut for cut in self.cuts if cut.part.role != "shaft" and cut.name not in plain]
        patterns = hatching.patterns(self.model, [[(cut.part.id, cut.area) for cut in hatched]])
        driving = {mesh.driving.part: mesh.driven.part for mesh in self.model.meshes}
        covers = {driving[cut.part.id]: cut.area for cut in self.cuts if cut.name == "teeth" and cut.part.id in driving}
        self._draw_end_on(c, Pen.OUTLINE)
        for part in dict.fromkeys(cut.part.id for cut in self.cuts):
            with c.group(part):
                for cut in (cut for cut in self.cuts if cut.part.id == part):
                    if cut in hatched:
                        draw_hatch(c, cut.area, *patterns[part][:2])
                    is_covered = cut.name == "teeth" and part in covers
                    draw_lines(c, cut.area.boundary - covers[part] if is_covered else cut.area.boundary)
        self._draw_lines(c, Pen.OUTLINE)

    def _draw_end_on(self, c: Canvas, pen: Pen) -> None:
        for gear in self.model.gears:
            if self.view.faces((shaft := self.model.shaft(gear.shaft)).axis):
                centre = centre_of(shaft, self.view)
                for d in filter(
                    None, (gear.d_max or gear.da, *((gear.body.d_hub, gear.body.bore) if gear.body else ()))
                ):
                    c.circle(centre, d / 2, pen)
                c.circle(centre, gear.d / 2, Pen.CENTRE)
                c.centre_cross(centre, (gear.d_max or gear.da) / 2)

    def _draw_lines(self, c: Canvas, pen: Pen) -> None:
        for seen in self.shafts:
            for step, following in pairwise(seen.shaft.steps):
                radius = min(each.root or each.d if each.kind == "teeth" else each.d for each in (step, following)) / 2
                c.line([seen.at(step.end, -radius), seen.at(step.end, radius)], pen)
            draw_axis(c, seen)
            for gear in self.model.gears:
                if gear.shaft == seen.shaft.name:
                    draw_pitch_lines(c, seen, gear)

    def draw_distances(self, c: Canvas) -> None:
        """From support to load along each shaft, and between the axes."""
        row, taken = c.mm(_ROW * c.lettering.size), dict.fromkeys((1, -1, 1j, -1j), 0)
        edges = {1: self.box.right, -1: self.box.left, 1j: self.box.top * 1j, -1j: self.box.bottom * 1j}

        def beyond(side: complex, more: int = 1) -> Point:
            taken[side] += more
            return edges[side] + side * row * (taken[side] - 0.45 * (side in (-1, 1j)))

        def off_middle(seen: Seen) -> float:
            return ((seen.at(0) - self.box.centre) / seen.across).real

        lines = set()
        for seen in sorted(self.shafts, key=lambda seen: -abs(off_middle(seen))):
            shaft, side = seen.shaft, seen.across * (1 if off_middle(seen) > 0.01 else -1)
            through = beyond(side, (shaft.axis, shaft.centre) not in lines)
            lines.add((shaft.axis, shaft.centre))
            places = sorted({*(each.at for each in shaft.supports), *(seen.along_of(each.at) for each in shaft.loads)})
            for start, end in pairwise(places):
                wording = c.lettering.distance(end - start) if c.lettering.numbers == "sheet" else "<>"
                c.dimension(seen.at(start), seen.at(end), through, seen.angle, wording=wording)
            for place in places:
                c.circle(seen.at(place), c.mm(0.13 * c.lettering.size), None, BLACK)
            for support in shaft.supports:
                c.label(
                    seen.at(support.at), seen.angle + 90 + 180 * (side in (-1j, 1)), c.lettering.plain(support.name)
                )
        distances = {}
        for mesh in self.model.meshes:
            if mesh.a_w and self.view is not LEFT:
                first, second = (centre_of(self.model.shaft(g.shaft), self.view) for g in (mesh.driving, mesh.driven))
                distances[frozenset((first, second))] = first, second
        under = min(cut.area.bounds[1] for cut in self.cuts if cut.part.role != "shaft")
        through = beyond(1) if self.view is FRONT else (under - 1.3 * row) * 1j
        for first, second in distances.values():
            c.dimension(first, second, through, 90 * (self.view is FRONT), "a_w")

    def draw_collisions(self, c: Canvas) -> None:
        for collision in self.model.collisions:
            c.circle(self.view.flat(collision.at), c.mm(1.2 * c.lettering.size), Pen.HEAVY, colour=ALARM)


def sketches(model: Core) -> list[Sketch]:
    """From left to right."""
    return [Sketch(model, view) for view in ((FRONT, LEFT) if model.scheme == "worm" else (TOP,))]
