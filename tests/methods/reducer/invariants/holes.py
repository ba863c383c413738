"""Holes, the fasteners in them, and what sits on the ends."""

from itertools import combinations

import numpy as np

from calculators.methods.reducer.model import Revolved
from tests.methods.reducer.invariants import space
from tests.methods.reducer.invariants.specimen import CASTINGS, diameters, extent, hub_on, near, shown, turned

LENGTHS = (*range(8, 24, 2), 25, 28, 30, 32, 35, 38, *range(40, 130, 5), *range(130, 200, 10), *range(200, 301, 20))
"""GOST 7798."""
HOLES = ("hole", "thread", "pin-hole", "foot-hole")
DRILLED = (*CASTINGS, "cap", "cup", "shim", "lid", "gasket", "gauge")
METAL = 1
"""The least that must stand round a hole in a casting, mm."""


def _line(solid):
    return solid.axis, round(solid.centre[0], 2) + 0.0, round(solid.centre[1], 2) + 0.0


def fastened(specimen):
    yield from _holes_line_up(specimen)
    for casting in specimen.parts(*CASTINGS):
        yield from _holes_are_whole(specimen, casting)
    yield from _fasteners_hold(specimen)
    yield from _feet(specimen)
    yield from _ends_are_clear(specimen)


def _holes(part):
    return [solid for solid in part.solids if solid.cut and solid.name in HOLES and isinstance(solid, Revolved)]


def _holes_line_up(specimen):
    shanks = [turned(part) for part in specimen.parts("bolt", "screw", "pin", "plug", "breather")]
    lines = {}
    for shank in shanks:
        lines.setdefault(_line(shank[0]), []).append(extent(shank))
    for part in specimen.parts(*DRILLED):
        for hole in _holes(part):
            start, end = space.span(hole)
            if hole.name != "foot-hole" and not any(a < end and b > start for a, b in lines.get(_line(hole), ())):
                yield f"nothing passes through the {hole.name} of {part.id} at {_line(hole)}"


def _holes_are_whole(specimen, casting):
    """Round each hole there is metal on all sides or, beyond the face that it is drilled from, on none."""
    plugs = {_line(turned(plug)[0]) for plug in specimen.parts("plug")}
    holes = [hole for hole in _holes(casting) if _line(hole) not in plugs]
    rings = []
    for hole in holes:
        start, end = space.span(hole)
        start, end = (start, end) if hole.axis != "y" else _clipped(casting, start, end)
        along = np.linspace(start + 0.1, end - 0.1, 12)
        rings.append(space.circle(hole.axis, hole.centre, along, space.radii(hole)[1] + METAL, 16))
    metal = space.inside(casting.solids, np.vstack(rings)).reshape(len(holes), 12, 16)
    ends = [space.circle(h.axis, h.centre, np.add(space.span(h), (-METAL, METAL)), space.radii(h)[1]) for h in holes]
    open_ends = ~space.inside(casting.solids, np.vstack(ends)).reshape(len(holes), 2, -1).all(axis=2)
    for hole, ring, stations, through in zip(holes, rings, metal, open_ends, strict=True):
        broken = stations.any(axis=1) & ~stations.all(axis=1)
        if broken.any():
            at = ring.reshape(12, 16, 3)[broken][~stations[broken]][0]
            yield f"a {hole.name} of the {casting.id} breaks out at {shown(at)}"
        elif hole.name == "thread" and through.all():
            yield f"the thread of the {casting.id} at {_line(hole)} is open at both ends"


def _clipped(casting, start, end):
    return (start, min(end, 0)) if casting.role == "base" and start < 0 else (start, end)


def _fasteners_hold(specimen):
    seats, grips = [], []
    for fastener in specimen.parts("bolt", "screw"):
        solids = {solid.name: solid for solid in fastener.solids}
        thread, head = solids["thread"], space.span(solids["head"])
        (start, end), d = extent(turned(fastener)), diameters([thread])[1]
        way = 1 if near(head[1], start) else -1
        under_head, tip = (start, end)[::way]
        if not any(near(end - start, length) for length in LENGTHS):
            yield f"{fastener.id} is {end - start:g} long"
        if not near(specimen.model.item(fastener.item).size[:2], (d, end - start)):
            yield f"{fastener.id} is not of the size that is listed"
        group = {part.role: part for part in specimen.model.parts if part.group == fastener.group}
        faces = [(under_head, way, 0.7 * d)]
        if "washer" in group:
            washer = extent(turned(group["washer"]))[::way]
            radius = diameters(turned(group["washer"]))[1] / 2 - 0.1
            if fastener.role == "bolt":
                faces.append((washer[0], -way, radius))
            else:
                faces = [(washer[1], way, radius)]
        if fastener.role == "bolt":
            if not {"nut", "washer"} <= set(group):
                yield f"{fastener.id} lacks its nut or its washer"
                continue
            nut = space.span(group["nut"].solids[0])[::way]
            if (tip - nut[1]) * way < 0.1 * d or (nut[0] - space.span(thread)[::way][0]) * way < 0:
                yield f"the thread of {fastener.id} does not pass through its nut"
            if not near(washer[1], nut[0]):
                yield f"the nut of {fastener.id} is not on its washer"
        else:
            along = (tip - way * 0.1, tip - way * (d - 0.1))
            grips.append((fastener.id, space.circle(thread.axis, thread.centre, along, d / 2 + 0.1, 6)))
        for at, towards, radius in faces:
            seats.append((fastener.id, space.circle(thread.axis, thread.centre, at + towards * space.DEPTH, radius)))
    drilled = {part.id for part in specimen.parts(*DRILLED)}
    for probes, fault in ((seats, "has no flat seat"), (grips, "is screwed in by less than its diameter")):
        held = specimen.filled(np.vstack([ring for _, ring in probes]), drilled).reshape(len(probes), -1).all(axis=1)
        yield from (f"{name} {fault}" for (name, _), holds in zip(probes, held, strict=True) if not holds)


def _feet(specimen):
    """A foundation bolt's nut has a seat, and room above it."""
    housing, base = specimen.model.housing, specimen.model.part("base")
    holes = [hole for hole in _holes(base) if hole.name == "foot-hole"]
    if len(holes) < 4 or len(holes) != len(housing.foot_holes):
        yield f"the feet have {len(holes)} holes"
    for hole in holes:
        faces = [s for s in base.solids if s.name == "spot-face" and _line(s) == _line(hole)]
        if not faces:
            yield f"the foot's hole at {_line(hole)} has no spot face"
            continue
        seat, d = min(space.span(face)[0] for face in faces), housing.foot_bolt
        if not specimen.in_casting(space.circle("y", hole.centre, seat - space.DEPTH, 0.75 * d)).all():
            yield f"the nut at {_line(hole)} has no flat seat"
        if specimen.filled(space.circle("y", hole.centre, seat + np.linspace(0.1, 1.5 * d, 5), 0.87 * d)).any():
            yield f"the nut at {_line(hole)} has no room"


def _ends_are_clear(specimen):
    mounted = [(shaft, _mounted(shaft)) for shaft in specimen.model.shafts if shaft.end]
    for shaft, drums in mounted:
        for drum in drums:
            for part in specimen.beside(space.box(drum)):
                own = part.shaft == shaft.name and part.role in ("shaft", "key")
                if not own and space.inside([drum], specimen.skins[part.id]).any():
                    yield f"the {shaft.end.carries} on {shaft.name} strikes {part.id}"
    for (_, first), (_, second) in combinations(mounted, 2):
        if space.inside(first, space.skin(second)).any() or space.inside(second, space.skin(first)).any():
            yield "the parts on the two ends strike each other"


def _mounted(shaft):
    """A hub and a rim round its middle, each with 2 mm to spare."""
    end = shaft.end
    middle = sum(hub_on(end)) / 2
    sizes = ((end.l_hub / 2 + 2, 0.8 * end.d), (end.width / 2 + 2, end.outer / 2 + 2))
    return tuple(
        Revolved("drum", shaft.axis, shaft.centre, ((middle - w, 0), (middle + w, 0), (middle + w, r), (middle - w, r)))
        for w, r in sizes
    )
