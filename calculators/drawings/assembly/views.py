"""The views of the assembly drawing, in real millimetres: what each scheme needs, and pieces of them for details."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import shapely
from shapely import Geometry

from calculators.drawings.assembly.conventions import bodies_of
from calculators.drawings.assembly.marks import Mark, Marks, cross
from calculators.drawings.assembly.projection.bodies import Body, Window
from calculators.drawings.assembly.projection.forms import FRONT, LEFT, TOP, Direction, form_of
from calculators.drawings.assembly.projection.picture import Face, Picture, picture_of
from calculators.drawings.assembly.projection.sections import polygons, section
from calculators.drawings.assembly.projection.strokes import lines_of
from calculators.drawings.assembly.windows import Breakouts
from calculators.drawings.geometry import Box, Point
from calculators.methods.reducer.model import Keyway, Model, Shaft, point

_EVERYWHERE = shapely.box(-1e4, -1e4, 1e4, 1e4)
_LIFTED_OFF = ("cover", "pedestal-cap")


@dataclass(frozen=True, eq=False)
class View:
    name: str
    direction: Direction
    picture: Picture
    marks: list[Mark]
    places: dict[str, Box] = field(default_factory=dict)
    """Of its local sections, by their names."""
    oil: Geometry = field(default_factory=shapely.Polygon)
    shafts: tuple[str, ...] = ()
    """Empty in a detail or a removed section."""

    @cached_property
    def corners(self) -> list[Point]:
        lines = [*self.picture.edges.values(), self.picture.breaks]
        return [complex(x, y) for x, y in shapely.get_coordinates(lines).tolist()]

    @cached_property
    def box(self) -> Box:
        return Box.around(self.corners)

    @cached_property
    def boxes(self) -> list[Box]:
        """Round all but the shafts, and then round each of those."""
        shafts = [part for part in self.picture.edges if part in self.shafts]
        body = [each for part, each in self.picture.edges.items() if part not in shafts and "-key-" not in part]
        areas = [[*body, self.picture.breaks], *([self.picture.edges[part]] for part in shafts)]
        return [Box(*shapely.total_bounds(each)) for each in areas] if shafts else [self.box]

    def furthest(self, way: Point, then: Point) -> Point:
        """The outline's extreme point in one direction, and of several such the furthest in another."""
        return max(self.corners, key=lambda at: (round((at / way).real, 1), (at / then).real))

    def clipped(self, name: str, region: Geometry) -> "View":
        picture = self.picture
        shapely.prepare(region)

        def lines(geometry: Geometry) -> Geometry:
            return shapely.MultiLineString(lines_of(geometry & region))

        met = [face for face in picture.faces if region.intersects(face.area)]
        pieces = [(face, piece) for face in met for piece in polygons(face.area & region)]
        faces = [
            face._replace(area=piece) for face, piece in pieces if face.is_cut or piece.area > 0.8 * face.area.area
        ]
        border = shapely.line_merge(shapely.MultiLineString(lines_of(region.boundary & _filled(met))))
        edges = {part: lines(each) for part, each in picture.edges.items() if region.intersects(each)}
        cuts = [(body, area & region) for body, area in picture.cuts if region.intersects(area)]
        breaks = shapely.MultiLineString([*lines_of(border), *lines_of(lines(picture.breaks))])
        marks = [mark._replace(line=lines(mark.line)) for mark in self.marks if region.intersects(mark.line)]
        picture = replace(picture, edges=edges, breaks=breaks, cuts=cuts, faces=faces)
        return View(name, self.direction, picture, marks, oil=self.oil & region)


def _filled(faces: list[Face]) -> Geometry:
    return shapely.union_all([face.area for face in faces])


def _view(name: str, cut: Breakouts, omitted: tuple[str, ...] = ()) -> View:
    windows = cut.windows
    picture = picture_of(bodies_of(cut.model, cut.view, windows, omitted))
    marks = Marks(cut.model, cut.view, picture, windows)
    return View(
        name, cut.view, picture, marks.all(), cut.places, marks.oil, tuple(each.name for each in cut.model.shafts)
    )


def front_view(model: Model) -> View:
    cut = Breakouts(model, FRONT)
    if model.scheme == "worm":
        cut.along_worm()
    is_worm_below = model.scheme == "worm" and model.meshes[0].at[1] < 0
    if not is_worm_below:
        cut.sump()
    if is_worm_below or model.scheme != "worm":
        cut.lid()
    cut.pin()
    if model.shafts[0].axis == "x":  # in the left view the input shaft's cap is in the way
        cut.bolt(0, 11 if model.scheme == "worm" else 6)
    cut.bolt(1)
    return _view("front", cut)


def left_view(model: Model) -> View:
    cut = Breakouts(model, LEFT)
    cut.foot_hole()
    cut.gauge()
    if model.scheme == "worm":
        cut.along_wheel()
    else:
        if model.shafts[0].axis == "z":
            cut.bolt(0)
        cut.cap_screw()
        cut.inner_support()
    return _view("left", cut)


def top_view(model: Model) -> View:
    cut = Breakouts(model, TOP)
    cut.cap_screw()
    return _view("top", cut)


def split_section(model: Model) -> View:
    """Along the joint of the housing, in which the shafts lie."""
    cut = Breakouts(model, TOP)
    cut.windows, cut.places = [Window(_EVERYWHERE, 0)], {"split": Box(*_EVERYWHERE.bounds)}
    return _view("section", cut, _LIFTED_OFF)


def end_section(model: Model, shaft: Shaft, keyway: Keyway) -> View:
    """Across the key of a shaft's end. Only the cut faces are shown."""
    direction = FRONT if shaft.axis == "z" else LEFT
    middle = point(shaft.axis, (keyway.start + keyway.end) / 2, shaft.centre)
    parts = [part for part in model.parts if part.shaft == shaft.name and part.role in ("shaft", "key")]
    bodies = [Body(part.id, "", tuple(form_of(solid, direction) for solid in part.solids)) for part in parts]
    cuts = [(body, area) for body in bodies if not (area := section(body.forms, direction.depth(middle))).is_empty]
    edges = {body.part: area.boundary for body, area in cuts}
    picture = Picture(bodies, edges, shapely.MultiLineString(), cuts, [Face(body, area, True) for body, area in cuts])
    return View(f"{shaft.name}-end", direction, picture, list(cross(direction.flat(middle), keyway.d / 2 + 2, 3)))
