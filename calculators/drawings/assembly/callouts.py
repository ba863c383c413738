"""Where each position of the parts list can be pointed at."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import shapely
from shapely import Geometry

from calculators.drawings.assembly.panels import Panel
from calculators.drawings.assembly.projection.picture import Face
from calculators.drawings.assembly.projection.sections import polygons
from calculators.drawings.assembly.shelves import Anchor, Callout
from calculators.drawings.geometry import Box
from calculators.methods.reducer.model import Model

_FACES = 4
"""Of one item in one view."""
_LARGE, _THIN = 60, 1.1  # on paper: mm² and mm
_NOT_CUT, _TOO_THIN, _IN_A_DETAIL = 60, 70, 30
_SEEN_WHOLE = ("shaft", "key", "bolt", "screw", "pin", "plug", "nut", "washer")


def _width(area: Geometry) -> float:
    return float(2 * area.area / area.length)


def _anchors(panel: Panel, area: Geometry, penalty: float) -> Iterator[Anchor]:
    width = _width(area) * panel.scale
    spots = [area.point_on_surface()]
    if area.area * panel.scale**2 > _LARGE and (inner := polygons(area.buffer(-min(0.4 * width, 4) / panel.scale))):
        ring = max(inner, key=lambda each: each.area).exterior
        spots = list(shapely.line_interpolate_point(ring, np.arange(0.08, 1, 1 / 6), normalized=True))
    penalty += _IN_A_DETAIL * (not panel.view.shafts) + _TOO_THIN * max(1 - width / (2.5 * _THIN), 0)
    for spot in spots:
        yield Anchor(panel, panel.on_paper(complex(spot.x, spot.y)), penalty, "arrow" if width < _THIN else "dot")


def _of_parts(model: Model, panels: Sequence[Panel], keys: Mapping[str, str]) -> dict[str, list[Anchor]]:
    """By the `keys` that the parts have. Sections are preferred to outside views, and wide faces to narrow ones."""
    anchors: dict[str, list[Anchor]] = defaultdict(list)
    glimpses: dict[str, list[Anchor]] = defaultdict(list)  # Between other parts, with no edge of its own in sight.
    roles = {part.id: part.role for part in model.parts}
    for panel in panels:
        faces: dict[str, list[tuple[bool, float, Face]]] = defaultdict(list)
        outlines = {part: Box(*edges.bounds).grown(0.1) for part, edges in panel.view.picture.edges.items()}
        for face in panel.view.picture.faces:
            part = face.body.part
            if part in keys and part in outlines and face.body.piece != "glass":
                is_glimpsed = not all(map(outlines[part].holds, Box(*face.area.bounds).corners))
                is_plain = face.is_cut or roles[part] in _SEEN_WHOLE
                faces[keys[part]].append((is_glimpsed, _NOT_CUT * (not is_plain), face))
        for key, found in faces.items():
            for is_glimpsed, penalty, face in sorted(found, key=lambda each: (*each[:2], -_width(each[2].area)))[
                :_FACES
            ]:
                (glimpses if is_glimpsed else anchors)[key] += _anchors(panel, face.area, penalty)
        if oil := polygons(panel.view.oil):
            anchors["oil"] += _anchors(panel, max(oil, key=lambda each: each.area), 0)
    return glimpses | anchors


def position_callouts(model: Model, panels: Sequence[Panel], numbers: Mapping[str, int]) -> list[Callout]:
    """One for each position, except that a washer and a nut stand under the first bolt that has them."""
    keys = {part.id: model.item(part.item).within or part.item for part in model.parts}
    followers: dict[str, list[str]] = defaultdict(list)
    leaders: dict[str, str] = {}
    heads = {part.group: part for part in model.parts if part.role in ("bolt", "screw")}
    for part in sorted(model.parts, key=lambda part: part.group in heads and heads[part.group].role == "screw"):
        if part.role in ("washer", "nut") and part.group in heads and part.item not in leaders:
            leaders[part.item] = heads[part.group].item
            followers[leaders[part.item]].append(part.item)
    # Bolts of one size may stand both with washers and without, and the shared leader must start from the former.
    with_followers = {part.group for part in model.parts if part.item in leaders}
    for group, head in heads.items():
        if head.item in followers and group not in with_followers:
            del keys[head.id]
    anchors = _of_parts(model, panels, {id: key for id, key in keys.items() if key not in leaders})
    return [
        Callout([str(number) for number in sorted(numbers[each] for each in (key, *followers[key]))], anchors[key])
        for key in numbers
        if anchors.get(key)
    ]
