"""A view on paper: at its scale, with its dimensions, and at last with its parts inked."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import shapely
from shapely import Geometry

from calculators.drawings.assembly.hatching import Pattern, draw_cut
from calculators.drawings.assembly.marks import Mark
from calculators.drawings.assembly.projection.strokes import draw_lines, lines_of
from calculators.drawings.assembly.views import View
from calculators.drawings.canvas import Canvas
from calculators.drawings.crowding import set_labels_clear
from calculators.drawings.geometry import Box, Point
from calculators.drawings.lettering import Lettering
from calculators.drawings.model import CAP_HEIGHT, Path, Pen, Shape, Text, primitives

LETTER_SIZE = 7 / CAP_HEIGHT
_ROUND_TEXT = 0.6


@dataclass(frozen=True, eq=False)
class Panel:
    view: View
    scale: float
    notes: Sequence[Shape]
    """Its dimensions and its heading, in their places on paper."""
    origin: Point = 0
    rings: tuple[Geometry, ...] = ()
    """Round the places that are drawn larger, in the view's own coordinates."""

    def on_paper(self, point: Point) -> Point:
        return self.origin + point * self.scale

    @cached_property
    def outline(self) -> Box:
        return Box.around(map(self.on_paper, self.view.box.corners))

    @cached_property
    def boxes(self) -> list[Box]:
        """Round the housing, and then round each shaft."""
        return [Box.around(map(self.on_paper, box.corners)) for box in self.view.boxes]

    @cached_property
    def box(self) -> Box:
        return Box.around((*self.outline.corners, *(at for shape in primitives(self.notes) for at in shape.trace)))

    @cached_property
    def ink_tree(self) -> shapely.STRtree:
        """All that is drawn in the view, in its own coordinates."""
        picture = self.view.picture
        lines = [*picture.edges.values(), picture.breaks, *(mark.line for mark in self.view.marks), *self.rings]
        return shapely.STRtree([*shapely.get_parts(lines), *(area for _body, area in picture.cuts)])

    def moved(self, offset: Point) -> "Panel":
        return replace(self, notes=[shape.moved(offset) for shape in self.notes], origin=self.origin + offset)

    def headed(self, lettering: Lettering, heading: str) -> "Panel":
        """Over the middle of the view, as low as it is clear of the view and of its dimensions."""
        middle, half = self.outline.centre.real, 0.3 * LETTER_SIZE * len(heading) + 4
        lines = [self.on_paper(at) for at in self.view.corners]
        lines += [at for shape in primitives(self.notes) for at in shape.trace]
        tops = [at.imag for at in lines if abs(at.real - middle) < half]
        c = Canvas(lettering)
        c.text(complex(middle, max([*tops, self.outline.top]) + 6), lettering.plain(heading), 0.5, LETTER_SIZE)
        return replace(self, notes=[*self.notes, *c.shapes])

    def _under_texts(self) -> Geometry:
        texts = [shape for shape in primitives(self.notes) if isinstance(shape, Text)]
        corners = ([(at - self.origin) / self.scale for at in text.trace] for text in texts)
        areas = [shapely.Polygon([(at.real, at.imag) for at in each]) for each in corners]
        return shapely.union_all(areas).buffer(_ROUND_TEXT / self.scale, join_style="mitre")

    def ink(self, sheet: Canvas, patterns: Mapping[str, Pattern]) -> None:
        """Each part is a group. Hatching and centre lines are broken for the numbers that stand on them."""
        c, picture, texts = replace(sheet, scale=self.scale, origin=self.origin), self.view.picture, self._under_texts()
        shapely.prepare(texts)

        def clear(geometry: Geometry) -> Geometry:
            return geometry - texts if texts.intersects(geometry) else geometry

        wider = 1.5 if self.scale > 1 else 1.25 if self.scale == 1 else 1
        for part, edges in picture.edges.items():
            with c.group(f"{part}_{self.view.name}"):
                for body, area in picture.cuts:
                    if body.part == part and body.is_hatched:
                        draw_cut(c, area, patterns[part].opened(wider), clear)
                draw_lines(c, edges)
        draw_lines(c, picture.breaks, Pen.THIN)
        marks = [*self.view.marks, *(Mark(ring, Pen.THIN) for ring in self.rings)]
        for mark in sorted(marks, key=lambda mark: mark.pen.layer):
            draw_lines(c, clear(mark.line), mark.pen)
        c.shapes += self.notes


def panel_of(view: View, scale: float, lettering: Lettering, annotate: Callable[[Canvas], None]) -> Panel:
    """The numbers of the dimensions that `annotate` draws are kept off the view's edges."""
    c = Canvas(lettering, scale)
    annotate(c)
    drawn = (*view.picture.edges.values(), view.picture.breaks)
    edges = [line for each in drawn for line in lines_of(each) if line.length * scale > 2]
    c.shapes[:0] = [Path([complex(x, y) * scale for x, y in line.simplify(0.15 / scale).coords]) for line in edges]
    return Panel(view, scale, set_labels_clear(c.shapes, c.labels)[len(edges) :])
