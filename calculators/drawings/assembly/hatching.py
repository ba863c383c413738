"""Hatching by GOST 2.306: a part has the same in every view, and its neighbours have another."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import shapely
from shapely import Geometry

from calculators.drawings.assembly.projection.sections import polygons
from calculators.drawings.assembly.projection.strokes import draw_hatch, with_arcs
from calculators.drawings.canvas import Canvas
from calculators.drawings.model import BLACK
from calculators.methods.reducer.model import Core

_NOT_METAL = ("seal", "gasket")
_TOUCHING = 1.2  # across a shim
_BLACKENED = 1.2  # on paper: a section that is thinner is filled


class Pattern(NamedTuple):
    angle: int
    step: float
    is_crossed: bool = False

    def opened(self, times: float) -> "Pattern":
        """For a view at a larger scale."""
        return self._replace(step=self.step * times)


_STEPS = {
    "base": (3, 4),
    "cover": (3, 4),
    "gear": (2.5, 3.5),
    "cap": (1.8, 2.6),
    "cup": (2.2, 1.4),
    "shaft": (2.2, 1.6),
}
_FINE_STEPS = (1.2, 1.8, 0.9)


def _neighbours(cuts: Sequence[tuple[str, Geometry]]) -> Iterable[tuple[str, str]]:
    areas = [area for _part, area in cuts]
    pairs = shapely.STRtree(areas).query(areas, "dwithin", _TOUCHING).T if areas else ()
    return ((cuts[one][0], cuts[other][0]) for one, other in pairs if cuts[one][0] != cuts[other][0])


def patterns(model: Core, views: Iterable[Sequence[tuple[str, Geometry]]]) -> dict[str, Pattern]:
    """By part, given the cut faces of each view. Large parts choose first, and a neighbour's slope is avoided."""
    neighbours: dict[str, set[str]] = defaultdict(set)
    sizes: dict[str, float] = defaultdict(float)
    for cuts in views:
        for part, area in cuts:
            sizes[part] += area.area
        for one, other in _neighbours(cuts):
            neighbours[one].add(other)
    chosen: dict[str, Pattern] = {}
    for id in sorted(sizes, key=lambda id: -sizes[id]):
        role = model.part(id).role
        taken = [chosen[other] for other in neighbours[id] if other in chosen]
        options = [Pattern(angle, step) for step in _STEPS.get(role, _FINE_STEPS) for angle in (45, 135)]
        likeness = {each: (each in taken, sum(other.angle == each.angle for other in taken)) for each in options}
        chosen[id] = Pattern(45, 1.2, True) if role in _NOT_METAL else min(options, key=likeness.__getitem__)
    return chosen


def draw_cut(c: Canvas, area: Geometry, pattern: Pattern, clear: Callable[[Geometry], Geometry]) -> None:
    """`clear` takes from an area what must stay blank."""
    for piece in polygons(area):
        if not piece.interiors and piece.buffer(-c.mm(_BLACKENED) / 2).is_empty:
            c.area(with_arcs(piece.exterior), None, BLACK)
            continue
        for angle in (45, 135) if pattern.is_crossed else (pattern.angle,):
            draw_hatch(c, clear(piece), angle, pattern.step)
