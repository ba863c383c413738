"""The volume of a casting, whose solids overlap."""

import math
from collections.abc import Sequence
from itertools import pairwise

from calculators.methods.reducer.model import Prism, Solid, bounds, flattened
from calculators.methods.reducer.model.solids import Pair

_SLICES = 12
_SMALL_CUTS = ("hole", "thread", "spot-face", "pin-hole", "foot-hole")


def _crossings(polygon: Sequence[Pair], at: float, along: int) -> list[Pair]:
    """The stretches of the polygon on the line where its coordinate number ``along`` is ``at``."""
    found = sorted(
        a[1 - along] + (b[1 - along] - a[1 - along]) * (at - a[along]) / (b[along] - a[along])
        for a, b in pairwise([*polygon, polygon[0]])
        if (a[along] > at) != (b[along] > at)
    )
    return list(zip(found[::2], found[1::2], strict=True))


def _as_prism(solid: Solid) -> Prism:
    """A casting's revolved solids are all cylinders."""
    if isinstance(solid, Prism):
        return solid
    along, radius, (u, v) = [each[0] for each in solid.outline], max(each[1] for each in solid.outline), solid.centre
    circle = ((u - radius, v, 1), (u + radius, v, 1))
    return Prism(solid.name, solid.axis, min(along), max(along), circle, solid.cut)


def _boxes(prism: Prism, polygon: Sequence[Pair], y: float) -> list[tuple[Pair, Pair]]:
    """Its level section as ranges of x and z. An upright prism is a rectangle, less its rounded corners."""
    span = (prism.start, prism.end)
    if prism.axis == "y":
        zs, xs = zip(*polygon, strict=True)
        return [((min(xs), max(xs)), (min(zs), max(zs)))] if prism.start < y < prism.end else []
    if prism.axis == "z":
        return [(each, span) for each in _crossings(polygon, y, 1)]
    return [(span, each) for each in _crossings(polygon, y, 0)]


def _area(boxes: list[tuple[Pair, Pair, bool]]) -> float:
    """Of rectangles that are added, or cut, in their order."""
    area = 0.0
    for left, right in pairwise(sorted({x for xs, _zs, _cut in boxes for x in xs})):
        strip = [(zs, cut) for xs, zs, cut in reversed(boxes) if xs[0] <= left and right <= xs[1]]
        for near, far in pairwise(sorted({z for zs, _cut in strip for z in zs})):
            if not next((cut for zs, cut in strip if zs[0] <= near and far <= zs[1]), True):
                area += (right - left) * (far - near)
    return area


def cast_volume(solids: Sequence[Solid]) -> float:
    """By level slices, without the holes for fasteners: good to a few per cent."""
    prisms = [_as_prism(solid) for solid in solids if solid.name not in _SMALL_CUTS]
    polygons = [flattened(prism.outline, 15) for prism in prisms]
    (_x, low, _z), (_x, high, _z) = bounds(solids)
    levels = {low, high, *(y for prism in prisms if prism.axis == "y" for y in (prism.start, prism.end))}
    levels |= {
        vertex[1]
        for prism in prisms
        if prism.name in ("cavity", "wall") and prism.axis == "z"
        for vertex in prism.outline
    }
    volume = 0.0
    for bottom, top in pairwise(sorted(levels)):
        count = math.ceil(_SLICES * (top - bottom) / (high - low))
        for y in (bottom + (top - bottom) * (each + 0.5) / count for each in range(count)):
            cuts = zip(prisms, polygons, strict=True)
            boxes = [(*box, prism.cut) for prism, polygon in cuts for box in _boxes(prism, polygon, y)]
            volume += _area(boxes) * (top - bottom) / count
    return volume
