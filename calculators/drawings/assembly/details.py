"""The places that are worth drawing larger, in the order of their worth."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from shapely import Geometry

from calculators.drawings.assembly.axes import Seen
from calculators.drawings.assembly.projection.forms import box_of, form_of
from calculators.drawings.assembly.views import View
from calculators.drawings.assembly.windows import area_of
from calculators.drawings.geometry import Box
from calculators.methods.reducer.model import Model, Shaft


class Place(NamedTuple):
    view: View
    box: Box

    @property
    def region(self) -> Geometry:
        """Its box with round corners, as the thin line on the view encloses it."""
        radius = min(self.box.width, self.box.height) / 4
        return area_of(self.box.grown(-radius)).buffer(radius)


def shows_inside(view: View, shaft: Shaft) -> bool:
    """Whether the view is cut along the shaft."""
    return not view.direction.faces(shaft.axis) and any(name in view.places for name in ("split", "worm", "wheel"))


def _sealed_supports(model: Model, views: Sequence[View]) -> Iterator[Place]:
    for shaft in model.shafts[::-1]:
        for view in (view for view in views if shaft.end and shows_inside(view, shaft)):
            assert shaft.end
            seen, side = Seen(shaft, view.direction), shaft.end.side
            support = shaft.supports[side > 0]
            caps = [part for part in model.parts if part.role == "cap" and part.shaft == shaft.name]
            boxes = [box_of([form_of(cap.solids[0], view.direction)]) for cap in caps]
            box = max(boxes, key=lambda each: side * (each.centre / seen.along).real)
            outside = max(side * ((corner - seen.at(0)) / seen.along).real for corner in box.corners)
            radius = max(((corner - seen.at(0)) / seen.across).real for corner in box.corners)
            inner = (support.start, support.end)[side < 0] - side * 14
            way = -1 if shaft is model.shafts[0] and shaft.axis == "z" else 1
            near = seen.at(inner, way * max(support.d / 2 - 12, 3))
            corners = near, seen.at(side * (outside + 14), way * (radius + 9))
            yield Place(view, Box.around(corners))


def _local_sections(model: Model, views: Sequence[View]) -> Iterator[Place]:
    found = {name: Place(view, box.grown(3)) for view in views for name, box in view.places.items()}
    plug = box_of([form_of(solid, views[0].direction) for p in model.parts if p.role == "plug" for solid in p.solids])
    top = found["sump"].box.top if "sump" in found else plug.top + 18
    found["sump"] = Place(views[0], Box(plug.left - 20, model.housing.underside - 6, plug.right + 10, top))
    return (found[name] for name in ("bolt-0", "sump", "gauge", "screw", "lid", "bolt-1", "pin") if name in found)


def _meshes(model: Model, views: Sequence[View]) -> Iterator[Place]:
    for mesh in model.meshes:
        gear = mesh.driving
        for view in (view for view in views if shows_inside(view, model.shaft(mesh.driven.shaft))):
            seen = Seen(model.shaft(mesh.driven.shaft), view.direction)
            half = seen.along * (mesh.driven.b / 2 + 12) + seen.across * (4 * gear.m + 12)
            half = (0.6 * gear.b + 10) * (1 + 1j) if gear.kind == "bevel" else half
            yield Place(view, Box.around(view.direction.flat(mesh.at) + way * half for way in (-1, 1)))


def places(model: Model, views: Sequence[View]) -> Iterator[Place]:
    """`views` begin with the front one. No two of the places overlap."""
    found: list[Place] = []
    for place in (*_sealed_supports(model, views), *_local_sections(model, views), *_meshes(model, views)):
        if not any(other.view is place.view and other.box.meets(place.box) for other in found):
            found.append(place)
            yield place
