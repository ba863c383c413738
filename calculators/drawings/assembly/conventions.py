"""What a section leaves whole or unhatched (GOST 2.305, 2.402): shafts, fasteners, keys, teeth, balls and ribs."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import shapely

from calculators.drawings.assembly.axes import Seen
from calculators.drawings.assembly.projection.bodies import Body, Window
from calculators.drawings.assembly.projection.forms import DEPTH, Direction, Form, box_of, extent, form_of
from calculators.drawings.assembly.windows import area_of, ragged
from calculators.drawings.geometry import Box
from calculators.methods.reducer.model import Mesh, Model, Part

_SOLID = ("shaft", "bolt", "screw", "nut", "washer", "pin", "plug")
_WHEELS = ("gear", "rim")
_ENCLOSED = (*_WHEELS, "bearing", "seal", "spacer", "grease-ring", "splash-ring", "locknut", "lock-washer", "circlip")
_FILLED = ("hole", "thread", "pin-hole", "bore")
_THIN_WALLS = ("rib", "eye")
_IN_PLANE = 0.5
_CAP_CHAMFER = 1
_BEHIND, _TEETH = 5, 4  # ranks


def _lies_in(form: Form, window: Window) -> bool:
    return bool(abs(form.middle[DEPTH] - window.depth) < _IN_PLANE)


def _is_spared(model: Model, view: Direction, part: Part, forms: Sequence[Form], window: Window) -> bool:
    if part.role in _WHEELS:
        return forms[0].axis == DEPTH
    if part.role == "key":
        shaft = model.shaft(part.shaft)
        return not view.faces(shaft.axis) and abs(Seen(shaft, view).depth - window.depth) < _IN_PLANE
    return part.role in _SOLID and forms[0].axis != DEPTH and _lies_in(forms[0], window)


def _round_mesh(model: Model, mesh: Mesh, view: Direction) -> shapely.Polygon | None:
    """The local section that shows the teeth of a pinion or worm cut on its shaft, if they mesh in the plane."""
    gear, shaft = mesh.driving, model.shaft(mesh.driving.shaft)
    if view.faces(shaft.axis) or abs(view.depth(mesh.at)) > _IN_PLANE:
        return None
    seen, (start, near), (end, far) = Seen(shaft, view), *gear.pitch_line
    side = 1 if ((view.flat(mesh.at) - seen.at(0)) / seen.across).real > 0 else -1
    start, end = sorted((start, end))
    more = -0.15 * (end - start) if gear.kind == "worm" else 2 * gear.m + 1
    inner = max(min(near, far) - 2.2 * gear.m - 4, 2)
    corners = seen.at(start - more, side * inner), seen.at(end + more, side * (max(near, far) + 4 * gear.m + 10))
    return ragged(area_of(Box.around(corners)), 4)


def _own_windows(model: Model, part: Part, view: Direction) -> Iterator[Window]:
    """Local sections of a part that is otherwise whole: at its mesh, and round the keys in hubs."""
    for mesh in model.meshes:
        is_meshing = part.id == mesh.driving.part or (part.role in _WHEELS and part.shaft == mesh.driven.shaft)
        if is_meshing and (region := _round_mesh(model, mesh, view)):
            yield Window(region, 0)
    if part.role == "shaft" and not view.faces((shaft := model.shaft(part.id)).axis):
        seen = Seen(shaft, view)
        for keyway in shaft.keyways:
            for way in (view.flat(each) for each in keyway.towards if keyway.under and view.flat(each)):
                corners = seen.at(keyway.start - 5) + way * (keyway.d / 2 - keyway.t1 - 7), seen.at(keyway.end + 5)
                yield Window(ragged(area_of(Box.around((corners[0], corners[1] + way * keyway.d))), 4), 0)


def _without_filled_holes(part: Part, forms: list[Form], windows: Sequence[Window]) -> list[tuple[str, Form]]:
    """Each form with its piece. A hole that another part fills shows only in a window, and is slow to look for."""

    def is_seen(form: Form) -> bool:
        if not (form.cut and form.name in _FILLED) or part.role in (*_WHEELS, "breather"):
            return True
        area = shapely.box(*form.low[:DEPTH], *form.high[:DEPTH])
        return any(form.high[DEPTH] > each.depth and each.region.intersects(area) for each in windows)

    return [(solid.piece, form) for solid, form in zip(part.solids, forms, strict=True) if is_seen(form)]


def _split(part: Part, forms: list[tuple[str, Form]], windows: tuple[Window, ...], rank: int) -> Iterator[Body]:
    """A part's bodies: its pieces, and apart from them its teeth and the ribs that a window cuts lengthwise."""
    pieces: dict[str, list[Form]] = {}
    for piece, form in forms:
        if form.name == "teeth":
            yield Body(part.id, piece, (form,), windows, False, rank)
        elif form.name in _THIN_WALLS and any(form.axis == DEPTH and _lies_in(form, each) for each in windows):
            cuts = [each for _piece, each in forms if each.name in ("cavity", "eye-hole", "bore")]
            yield Body(part.id, piece, (form, *cuts), windows, False, _BEHIND)
        else:
            pieces.setdefault(piece, []).append(form)
    for piece, own in pieces.items():
        yield Body(part.id, piece, tuple(own), windows, piece != "rolling")


def _forms(model: Model, part: Part, view: Direction) -> list[Form]:
    """The chamfer of a cap or of teeth is left out of an end view, where it would only thicken the outline."""
    solids = list(part.solids)
    for index, solid in enumerate(solids):
        is_chamfered = solid.name == ("body" if part.role == "cap" else "teeth") and view.faces(solid.axis)
        if is_chamfered:
            chamfer = next((gear.chamfer for gear in model.gears if gear.part == part.id), _CAP_CHAMFER) + 1e-3
            most = max(vertex[1] for vertex in solid.outline)
            outline = (
                (at, most if most - radius < chamfer else radius, *bulge) for at, radius, *bulge in solid.outline
            )
            solids[index] = replace(solid, outline=tuple(outline))
    return [form_of(solid, view) for solid in solids]


def _is_behind_a_twin(part: Part, forms: list[Form], nearest: dict[tuple[object, ...], float]) -> bool:
    """Most fasteners stand exactly behind like ones, and looking for their edges would only take time."""
    low, high = extent(forms)
    place = (part.item, *low[:DEPTH].round(2), *high[:DEPTH].round(2))
    return nearest.setdefault(place, low[DEPTH]) < low[DEPTH]


def bodies_of(model: Model, view: Direction, windows: Sequence[Window], omitted: Sequence[str] = ()) -> list[Body]:
    """Of every part that may be seen, except those whose roles are `omitted`."""
    bodies: list[Body] = []
    nearest: dict[tuple[object, ...], float] = {}
    driving = {mesh.driving.part for mesh in model.meshes}
    seen = [(part, _forms(model, part, view)) for part in model.parts if part.role not in omitted]
    for part, forms in sorted(seen, key=lambda pair: pair[1][0].low[DEPTH]):
        area, deepest = area_of(box_of(forms)), extent(forms)[1][DEPTH]
        met = [window for window in windows if window.region.intersects(area)]
        cutting = [window for window in met if not _is_spared(model, view, part, forms, window)]
        is_hidden = not met and (part.role in _ENCLOSED or _is_behind_a_twin(part, forms, nearest))
        if is_hidden or any(deepest < window.depth and window.region.contains(area) for window in cutting):
            continue
        if planes := [window.region for window in met if window not in cutting and not window.depth]:
            own = _own_windows(model, part, view)
            cutting += [replace(each, region=each.region & shapely.union_all(planes)) for each in own]
        cutting = [window for window in cutting if not window.region.is_empty]
        bodies += _split(
            part, _without_filled_holes(part, forms, cutting), tuple(cutting), 0 if part.id in driving else _TEETH
        )
    return bodies
