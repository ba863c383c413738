"""What sits on a shaft can be put there, is held, and fits."""

from collections import defaultdict
from itertools import pairwise, permutations

import numpy as np

from tests.methods.reducer.invariants import space
from tests.methods.reducer.invariants.specimen import diameters, extent, hub_on, near, shown, step_at, turned

SLIDING = ("bearing", "gear", "spacer", "grease-ring", "splash-ring", "locknut", "lock-washer", "seal")
PRESS_FITS = ("k6", "m6", "n6", "p6", "r6", "s6")
KEYS = (
    (12, 4, 4, 2.5), (17, 5, 5, 3), (22, 6, 6, 3.5), (30, 8, 7, 4), (38, 10, 8, 5), (44, 12, 8, 5), (50, 14, 9, 5.5),
    (58, 16, 10, 6), (65, 18, 11, 7), (75, 20, 12, 7.5), (85, 22, 14, 9), (95, 25, 14, 9), (110, 28, 16, 10),
    (130, 32, 18, 11),
)  # fmt: skip
"""GOST 23360: a shaft up to, b, h, t1."""
HOUSING = "housing"


def can_be_assembled(specimen):
    for shaft in specimen.model.shafts:
        for part in specimen.parts(*SLIDING, shaft=shaft.name):
            if not any(_slides(shaft, part, way) for way in (-1, 1)):
                yield f"{part.id} cannot slide to its place"
        yield from _through_bores(specimen, shaft)
    yield from _lifts_off(specimen)


def _slides(shaft, part, way):
    start, end = extent(turned(part))
    bore = diameters(turned(part))[0]
    passed = [step for step in shaft.steps if (step.start >= end - 1e-6 if way > 0 else step.end <= start + 1e-6)]
    pressed = part.role in ("bearing", "gear", "seal")
    return not any(
        step.d > bore + 1e-6 or (pressed and near(step.d, bore) and step.field in PRESS_FITS) for step in passed
    )


def _through_bores(specimen, shaft):
    for cup in specimen.parts("cup", shaft=shaft.name):
        way = np.sign(sum(extent(turned(cup))))
        drawn = np.vstack([specimen.skins[cup.id] + space.unit(shaft.axis) * way * by for by in (3, 15, 45)])
        if specimen.in_casting(drawn).any():
            yield f"{cup.id} does not come out of its bore"
    if any(gear.kind == "worm" and gear.shaft == shaft.name for gear in specimen.model.gears):
        carried = specimen.parts("shaft", "splash-ring", "grease-ring", shaft=shaft.name)
        radius = max(diameters(turned(part))[1] for part in carried) / 2
        ways = (np.arange(0, way * 1.2 * np.abs(specimen.model.overall).max(), way * 4) for way in (-1, 1))
        if all(specimen.in_casting(space.circle(shaft.axis, shaft.centre, way, radius - 0.01)).any() for way in ways):
            yield f"the worm, {2 * radius:g} across with its rings, passes neither bore"


def _lifts_off(specimen):
    """The shafts that lie in the split are laid into the base, and the cover comes straight down on them."""
    model = specimen.model
    laid = {shaft.name for shaft in model.shafts if near(space.placed(shaft.axis, 0, complex(*shaft.centre))[0, 1], 0)}
    for part in model.parts:
        if part.id.startswith("pedestal") or (part.shaft in laid and part.role in ("gear", "rim", "shaft")):
            points = specimen.skins[part.id][::5]
            path = np.vstack([points * (1, share, 1) for share in (0.02, 0.25, 0.5, 0.75)])
            for casting in ("cover", "base") if part.shaft else ("cover",):
                if (hit := space.inside(model.part(casting).solids, path)).any():
                    yield f"the {casting} catches on {part.id} at {shown(path[hit][0])}"


def held_both_ways(specimen):
    for shaft in specimen.model.shafts:
        pieces = _pieces(specimen, shaft)
        pushes = _contacts(specimen, shaft, pieces)
        for (name, _way), pushed in pushes.items():
            for other in pushed:
                if pieces[name][0] != (other != HOUSING and pieces[other][0]):
                    yield f"{name} rubs on {other}"
        _link(specimen, shaft, pieces, pushes)
        floats = all(support.floats for support in shaft.supports)
        if floats and not any(gear.kind == "herringbone" and gear.shaft == shaft.name for gear in specimen.model.gears):
            yield f"{shaft.name} floats, and no herringbone teeth hold it"
        anchors = {HOUSING, *(part.id for part in specimen.parts("cap", "cup"))}
        if floats:
            anchors |= {shaft.name, *(name for name in pieces if name.endswith(":inner"))}
        for name in pieces:
            for way in (-1, 1):
                if not _reached(pushes, name, way) & anchors:
                    yield f"nothing holds {name} towards {way:+}"
        yield from _fillets(specimen, shaft)
    yield from _caps_are_seated(specimen)


def _pieces(specimen, shaft):
    """Whether each turns, and its solids. A bearing's rings are two pieces."""
    pieces = {}
    for part in specimen.parts(*set(SLIDING) - {"seal"}, "shaft", "circlip", "cap", "cup", shaft=shaft.name):
        if part.role == "bearing":
            for ring in ("inner", "outer"):
                pieces[f"{part.id}:{ring}"] = ring == "inner", [s for s in part.solids if s.piece == ring]
        else:
            pieces[part.id] = part.turns, turned(part)
    return pieces


def _contacts(specimen, shaft, pieces):
    pushes = defaultdict(set)
    faces = {
        name: [face for solid in solids for face in space.flat_faces(solid)] for name, (_, solids) in pieces.items()
    }
    for first, second in permutations(faces, 2):
        for at, way, low, high in faces[first]:
            for other_at, other_way, other_low, other_high in faces[second]:
                if way != other_way and abs(at - other_at) < 1e-3 and min(high, other_high) - max(low, other_low) > 0.2:
                    pushes[first, way].add(second)
    probes = [(name, *face) for name in faces if ":" in name for face in faces[name]]
    along = [at + way * space.DEPTH for _, at, way, _, _ in probes]
    radius = [low + 0.8 * (high - low) for *_, low, high in probes]
    walls = specimen.in_casting(space.circle(shaft.axis, shaft.centre, along, radius, 3)).reshape(-1, 3).any(axis=1)
    for (name, _at, way, *_), wall in zip(probes, walls, strict=True):
        if wall:
            pushes[name, way].add(HOUSING)
    return pushes


def _link(specimen, shaft, pieces, pushes):
    """A nut holds by its thread, balls carry thrust both ways, and rollers only towards the outer ring's wide face."""
    for nut in specimen.parts("locknut", shaft=shaft.name):
        if all(step_at(shaft, place).kind == "thread" for place in np.add(extent(turned(nut)), (1e-3, -1e-3))):
            for way in (-1, 1):
                pushes[nut.id, way].add(shaft.name)
                pushes[shaft.name, way].add(nut.id)
    for support in shaft.supports:
        for bearing in support.parts:
            inner, outer = f"{bearing}:inner", f"{bearing}:outer"
            for way in (-1, 1) if support.kind == "ball" else (wide_face(pieces[outer][1])[1],):
                pushes[inner, way].add(outer)
                pushes[outer, -way].add(inner)


def wide_face(outer_ring):
    return max(space.flat_faces(outer_ring[0]), key=lambda face: face[3] - face[2])[:2]


def _reached(pushes, name, way):
    reached, waiting = set(), [name]
    while waiting:
        reached.add(current := waiting.pop())
        waiting.extend(pushes.get((current, way), set()) - reached)
    return reached


def _fillets(specimen, shaft):
    seated = [(support.start, support.end, support.d, support.r) for support in shaft.supports]
    bodies = [gear.body for gear in specimen.model.gears if gear.shaft == shaft.name and gear.body]
    seated += [(*body.hub, body.bore, body.chamfer) for body in bodies]
    for step, following in pairwise(shaft.steps):
        for start, end, bore, chamfer in seated:
            abuts = near(step.end, end if step.d < following.d else start)
            if abuts and near(min(step.d, following.d), bore) and step.fillet >= chamfer:
                yield f"the fillet of {shaft.name} at {step.end:g} is {step.fillet:g}, under a chamfer of {chamfer:g}"


def _caps_are_seated(specimen):
    """Flanges lie on their shims, and those on the housing or a cup: so the stack adds up to the housing's width."""
    for part in specimen.parts("cap", "cup", "shim"):
        (body,) = turned(part)
        inwards = -np.sign(sum(space.span(body)))
        at, way, low, _ = max((f for f in space.flat_faces(body) if f[1] == inwards), key=lambda face: face[3])
        ring = space.circle(body.axis, body.centre, at + way * space.DEPTH, low + 1, 7)
        if not specimen.filled(ring).all():
            yield f"{part.id} does not lie on anything all round"


def seats_match(specimen):
    model = specimen.model
    for shaft in model.shafts:
        # A nut can only clamp a ring that stands out over the thread.
        overhang = 2.01 if specimen.parts("locknut", shaft=shaft.name) else 0.01
        for support in shaft.supports:
            for bearing in map(model.part, support.parts):
                bore, outside = diameters(turned(bearing))
                inner, outer = ([s for s in bearing.solids if s.piece == ring] for ring in ("inner", "outer"))
                steps = [step_at(shaft, place) for place in np.add(extent(inner), (overhang, -overhang))]
                if not all(step.kind == "journal" and near([step.d, support.d], bore) for step in steps):
                    yield f"{bearing.id} is not on a journal of its bore"
                if not near(5 * int(support.designation.rstrip("A")[-2:]), bore):
                    yield f"{bearing.id} has not the bore of {support.designation}"
                ring = space.circle(shaft.axis, shaft.centre, np.add(extent(outer), (0.1, -0.1)), outside / 2 + 0.05, 7)
                if not specimen.filled(ring).all():
                    yield f"{bearing.id} is not wholly in a bore of its size"
        yield from _seals(specimen, shaft)
        yield from _keys(specimen, shaft)


def _seals(specimen, shaft):
    seals = specimen.parts("seal", shaft=shaft.name)
    if len(seals) != bool(shaft.end):
        yield f"{shaft.name} has {len(seals)} seals"
    for seal in seals:
        bore, outside = diameters(turned(seal))
        steps = [step_at(shaft, place) for place in extent(turned(seal))]
        if not all(step.kind == "seal" and near(step.d, bore) for step in steps):
            yield f"{seal.id} is not on a track of its size"
        if not specimen.filled(
            space.circle(shaft.axis, shaft.centre, sum(extent(turned(seal))) / 2, outside / 2 + 0.05)
        ).all():
            yield f"{seal.id} is loose in its cap"


def _keys(specimen, shaft):
    model = specimen.model
    hubs = [part.id for part in specimen.parts("gear", shaft=shaft.name)] + [""] * bool(shaft.end)
    if sorted(keyway.under for keyway in shaft.keyways) != sorted(hubs):
        yield f"{shaft.name} has not one keyway for each hub"
    keys = [space.local(shaft.axis, specimen.skins[key.id])[0] for key in specimen.parts("key", shaft=shaft.name)]
    for keyway in shaft.keyways:
        name = f"the key of {keyway.under or shaft.name}"
        step = step_at(shaft, (keyway.start + keyway.end) / 2)
        if keyway.under:
            gear = model.part(keyway.under)
            bore = diameters(turned(gear))[0]
            hub = [place for solid in turned(gear) for place, r, *_ in solid.outline if r < bore / 2 + 6]
        else:
            bore, hub = shaft.end.d, hub_on(shaft.end)
        if keyway.start < max(step.start, min(hub)) - 1e-6 or keyway.end > min(step.end, max(hub)) + 1e-6:
            yield f"{name} runs out of its step or its hub"
        if step.kind not in ("seat", "end") or not near([bore, keyway.d], step.d):
            yield f"{name} is on a {step.kind} of {step.d:g}, in a bore of {bore:g}"
        if (keyway.b, keyway.h, keyway.t1) != next(row[1:] for row in KEYS if step.d <= row[0]):
            yield f"{name} has not the section for {step.d:g}"
        if sum(near((key.min(), key.max()), (keyway.start, keyway.end), 0.3) for key in keys) != len(keyway.towards):
            yield f"{name} is not in its keyway"
