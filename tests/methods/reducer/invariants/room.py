"""Parts do not overlap, gears mesh, and what turns has room."""

import math
from dataclasses import replace

import numpy as np

from tests.methods.reducer.invariants import space
from tests.methods.reducer.invariants.specimen import CASTINGS, diameters, extent, near, shown, turned

SLACK = 0.1


def no_overlap(specimen):
    model = specimen.model
    mates = {frozenset((mesh.driving.part, mesh.driven.part)) for mesh in model.meshes}
    points = np.vstack(list(specimen.skins.values()))
    owners = np.repeat(np.arange(len(model.parts)), [len(skin) for skin in specimen.skins.values()])
    by_x = np.argsort(points[:, 0])
    points, owners, xs = points[by_x], owners[by_x], points[by_x, 0]
    for number, part in enumerate(model.parts):
        low, high = specimen.boxes[part.id]
        first, last = np.searchsorted(xs, (low[0], high[0]))
        within = first + space.in_box((low, high), points[first:last])
        within = within[owners[within] != number]
        within = within[space.inside(part.solids, points[within])]
        for owner in np.unique(owners[within]):
            other, shared = model.parts[owner], points[within[owners[within] == owner]]
            if {part.id, other.id} in mates:
                shared = shared[space.inside(_toothless(part), shared) | space.inside(_toothless(other), shared)]
            if len(shared):
                yield f"{other.id} overlaps {part.id} at {shown(shared[0])}"


def _toothless(part):
    return [solid for solid in part.solids if solid.name != "teeth"]


def teeth_of(model, gear):
    return [solid for solid in model.part(gear.part).solids if solid.name == "teeth"]


def gears_mesh(specimen):
    model = specimen.model
    for mesh in model.meshes:
        gears = (mesh.driving, mesh.driven)
        shafts = [model.shaft(gear.shaft) for gear in gears]
        teeth = [teeth_of(model, gear) for gear in gears]
        for gear, shaft, rings in zip(gears, shafts, teeth, strict=True):
            if any((ring.axis, ring.centre) != (shaft.axis, shaft.centre) for ring in rings):
                yield f"the teeth of {gear.part} are off their shaft's axis"
            # With a shift of 1, it lies on the worm's tips.
            if not space.inside(rings, mesh.at + 0.01 * np.vstack([np.eye(3), -np.eye(3)])).any():
                yield f"the pitch point of stage {mesh.stage} is not in the teeth of {gear.part}"
        origins = [space.placed(shaft.axis, 0, complex(*shaft.centre))[0] for shaft in shafts]
        stage = specimen.values[str(mesh.stage)]
        if mesh.driving.kind == "bevel":
            yield from _cones(mesh, shafts, origins, stage)
            continue
        apart = origins[1] - origins[0]
        for shaft in shafts:
            apart = apart - space.unit(shaft.axis) * (apart @ space.unit(shaft.axis))
        if not near([np.linalg.norm(apart), mesh.a_w], _centre_distance(stage)):
            yield f"the axes of stage {mesh.stage} are {np.linalg.norm(apart):.3f} apart"
        driving, driven = map(extent, teeth)
        if mesh.driving.kind == "worm":
            if not near(space.local(shafts[1].axis, origins[0])[0], sum(driven) / 2):
                yield "the worm is out of its wheel's mid-plane"
            if not near(space.local(shafts[0].axis, origins[1])[0], sum(driving) / 2):
                yield "the worm's thread is not centred on its wheel"
        elif driving[0] > driven[0] + 1e-3 or driving[1] < driven[1] - 1e-3:
            yield f"the pinion of stage {mesh.stage} does not cover its wheel"


def _centre_distance(stage):
    if "q" in stage:
        return stage["m"] * ((stage["q"] + stage["z2"]) / 2 + stage["x"])
    return stage["a_w_actual"]


def _cones(mesh, shafts, origins, stage):
    apexes, outer_ends = [], []
    for gear, shaft, origin in zip((mesh.driving, mesh.driven), shafts, origins, strict=True):
        (z0, r0), (z1, r1) = sorted(gear.pitch_line, key=lambda end: end[1])
        apexes.append(origin + space.unit(shaft.axis) * (z0 - r0 * (z1 - z0) / (r1 - r0)))
        outer_ends.append(math.hypot(z1, r1))
        if not near(math.degrees(math.atan2(r1 - r0, abs(z1 - z0))), stage[f"delta{2 - (gear is mesh.driving)}"]):
            yield f"the cone of {gear.part} has not its stage's angle"
    if not near(*apexes):
        yield f"the apexes are at {shown(apexes[0])} and {shown(apexes[1])}"


def running_clearance(specimen):
    model = specimen.model
    least = model.gap - SLACK
    if model.gap < max(10, 1.2 * model.housing.wall) - 0.5 and "gap" not in specimen.set_by_author:
        yield f"the gap is only {model.gap}"
    for name, shaft, solids, mates in _swept(specimen):
        low, high = space.box_of(solids)
        halo = np.vstack([space.offset(solid, least) for solid in solids])
        for other in specimen.beside((low - least, high + least)):
            if other.id in mates or (other.shaft == shaft and other.role not in ("cup", "cap")):
                continue
            points = specimen.skins[other.id]
            points = points[space.in_box((low - least, high + least), points)]
            gap = min(space.distance(solid, points).min(initial=np.inf) for solid in solids)
            if gap < least:
                yield f"{name} is {gap:.1f} from {other.id}"
            elif other.role in CASTINGS and (hit := space.inside(other.solids, halo)).any():
                yield f"{name} is nearer than {model.gap} to {other.id} at {shown(halo[hit][0])}"
    yield from _floor(specimen)


def _swept(specimen):
    """Each gear's profile, and what it may come close to: its mate, and what adjoins a pinion on its shaft."""
    model = specimen.model
    for mesh in model.meshes:
        for gear, mate in ((mesh.driving, mesh.driven), (mesh.driven, mesh.driving)):
            own, mates = _members(model, gear), {part.id for part in _members(model, mate)}
            if gear is mesh.driven:
                mates |= {mate.shaft, *(part.id for part in specimen.parts("spacer", shaft=mate.shaft))}
            solids = teeth_of(model, gear) if gear.part == gear.shaft else [s for part in own for s in turned(part)]
            yield gear.part, gear.shaft, solids, mates


def _members(model, gear):
    """A worm wheel is a rim and its centre."""
    part = model.part(gear.part)
    centres = [each for each in model.parts if each.role == "gear" and each.shaft == gear.shaft]
    return [part, *centres] if part.role == "rim" else [part]


def _floor(specimen):
    model = specimen.model
    needed = 3 * model.housing.wall
    for gear in model.gears:
        for ring in teeth_of(model, gear):
            tips = replace(ring, outline=tuple(vertex[:2] for vertex in ring.outline))
            radius = diameters([tips])[1] / 2
            along = [place for place, r in tips.outline if near(r, radius)]
            lowest = space.placed(ring.axis, along, complex(*ring.centre)) - (0, radius + needed - SLACK, 0)
            floor = lowest[:, 1].min() < model.housing.inside[0][1] + 3 * needed
            if floor and (specimen.in_casting(lowest).any() or lowest[:, 1].min() < model.housing.inside[0][1]):
                yield f"{gear.part} is less than {needed} above the floor"
