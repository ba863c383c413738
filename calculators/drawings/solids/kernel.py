"""Builds the model's parts with build123d. Run as a module, it writes the STEP file that its input asks for."""

import pickle
import sys
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import groupby
from pathlib import Path

import build123d as cad
from shapely import Polygon

from calculators.drawings.solids import ASSEMBLY, label_of
from calculators.methods.reducer.model import Model, Part, Prism, Solid, flattened, point
from calculators.methods.reducer.model.solids import Outline, Point

_COLOURS = {"base": "#8fa3b0", "cover": "#8fa3b0", "cap": "#6f8594", "rim": "#d9a441", "seal": "#303030"}
_PLAY = 0.1
_STEEL = "#c8ccd0"


def _face(outline: Outline, place: Callable[[float, float], Point]) -> cad.Face:
    edges = []
    for start, end in zip(outline, (*outline[1:], outline[0]), strict=True):
        ends = place(*start[:2]), place(*end[:2])
        if len(start) > 2 and start[2]:
            first, last = complex(*start[:2]), complex(*end[:2])
            middle = (first + last) / 2 - 0.5j * (last - first) * start[2]
            edges.append(cad.Edge.make_three_point_arc(ends[0], place(middle.real, middle.imag), ends[1]))
        else:
            edges.append(cad.Edge.make_line(*ends))
    return cad.Face(cad.Wire(edges))


def _solid(solid: Solid) -> cad.Solid:
    axis = solid.axis
    if isinstance(solid, Prism):
        face = _face(solid.outline, lambda u, v: point(axis, solid.start, (u, v)))
        return cad.Solid.extrude(face, point(axis, solid.end - solid.start, (0, 0)))
    u, v = solid.centre
    face = _face(solid.outline, lambda along, radius: point(axis, along, (u + radius, v)))
    return cad.Solid.revolve(face, 360, cad.Axis(point(axis, 0, (u, v)), point(axis, 1, (0, 0))))


def _piece(solids: Iterable[Solid]) -> list[cad.Solid]:
    made: list[cad.Solid] = []
    for cut, run in groupby(solids, lambda solid: solid.cut):
        shapes = [_solid(solid) for solid in run]
        first, *others = made + shapes * (not cut)
        if cut:
            made = [left for each in made for left in each.cut(*shapes).solids()]
        else:
            made = list(first.fuse(*others).solids()) if others else [first]
    return made


def _part(part: Part) -> list[cad.Solid]:
    pieces = dict.fromkeys(solid.piece for solid in part.solids)
    return [each for piece in pieces for each in _piece(solid for solid in part.solids if solid.piece == piece)]


def _grown(solid: Solid) -> Solid:
    """A little, since the kernel cannot cut cones that only touch along a line."""
    outline = Polygon(flattened(solid.outline)).buffer(_PLAY, join_style="mitre").exterior.coords[:-1]
    return replace(solid, outline=tuple(outline))


def build(model: Model) -> dict[str, list[cad.Solid]]:
    """By the parts' ids. Teeth are smooth rings, and the driven ring is notched where the driving one enters it."""
    built = {part.id: _part(part) for part in model.parts}
    for mesh in model.meshes:
        teeth = [_solid(_grown(solid)) for solid in model.part(mesh.driving.part).solids if solid.name == "teeth"]
        built[mesh.driven.part] = [left for each in built[mesh.driven.part] for left in each.cut(*teeth).solids()]
    return built


def write_step(model: Model, path: Path) -> None:
    children = []
    for id, solids in build(model).items():
        shape = cad.Compound(solids) if solids[1:] else solids[0]
        shape.label, shape.color = label_of(id), cad.Color(_COLOURS.get(model.part(id).role, _STEEL))
        children.append(shape)
    cad.export_step(cad.Compound(label=label_of(ASSEMBLY), children=children), path, write_pcurves=False)


if __name__ == "__main__":
    write_step(*pickle.load(sys.stdin.buffer))
