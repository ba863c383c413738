"""The forces, found anew from the teeth's shape and motion, and what the shafts were checked with."""

import math

import numpy as np

from tests.methods.reducer.invariants import space
from tests.methods.reducer.invariants.mounting import wide_face
from tests.methods.reducer.invariants.room import teeth_of
from tests.methods.reducer.invariants.specimen import diameters, extent, near, step_at, turned

PRESSURE = math.tan(math.radians(20))
HANDS = {"right": 1, "left": -1, "": 0}


def _frame(shaft, at):
    """Unit vectors along the axis, out to the point and round the axis, and the radius."""
    across = space.local(shaft.axis, at)[1] - complex(*shaft.centre)
    along, out = space.unit(shaft.axis), space.placed(shaft.axis, 0, across / abs(across))[0]
    return along, out, np.cross(along, out), abs(across)


def _load(shaft, source):
    return next(load for load in shaft.loads if load.source == source)


def tooth_line(shaft, gear, at):
    """The direction of a tooth at the pitch point, and the pitch surface's outward normal there."""
    along, out, around, _ = _frame(shaft, at)
    (z0, r0), (z1, r1) = sorted(gear.pitch_line)
    generator = ((z1 - z0) * along + (r1 - r0) * out) / math.hypot(z1 - z0, r1 - r0)
    slant = math.radians(90 - gear.beta if gear.kind == "worm" else gear.beta)
    hand = 0 if gear.kind == "herringbone" else HANDS[gear.hand]
    line = math.cos(slant) * generator + hand * math.sin(slant) * around
    return line / np.linalg.norm(line), np.cross(around, generator) * np.sign(np.cross(around, generator) @ out)


def tooth_force(model, mesh, gear, way):
    """On a gear that turns forwards (+1) or backwards: of the model's ``Ft``, and square to the tooth's flank."""
    shaft = model.shaft(gear.shaft)
    load = _load(shaft, gear.part)
    _, _, around, _ = _frame(shaft, load.at)
    line, normal = tooth_line(shaft, gear, load.at)
    force = np.array(load.force)
    if gear.kind in ("worm", "worm-wheel"):
        # Friction turns a worm's force, so only the radial part is known to stay.
        return (force @ normal) * normal + way * (force - (force @ normal) * normal)
    tangential = abs(force @ around)
    across = np.cross(normal, line)
    pushed = across / (across @ around) * tangential * shaft.spin * way * (-1 if gear is mesh.driving else 1)
    return pushed - normal * tangential * PRESSURE / math.cos(math.radians(gear.beta))


def forces_balance(specimen):
    model = specimen.model
    for mesh in model.meshes:
        yield from _mesh(model, mesh)
    held = np.zeros(3)
    for shaft in model.shafts:
        checked = specimen.values[f"reducer/{shaft.name}"]
        ways = [reactions(model, shaft, way) for way in ((1, -1) if specimen.drive["reversing"] else (1,))]
        for index, support in enumerate(shaft.supports):
            found = max(way[index] for way in ways)
            if not near([support.reaction, checked[f"R_{support.name}"]], found, 1 + 0.003 * found):
                yield f"support {support.name} of {shaft.name} carries {found:.0f} N, not {support.reaction:.0f}"
        turn = _turn(shaft, checked)
        across = sum(complex(checked[f"R_{name}x"], checked[f"R_{name}y"]) for name in "AB") * turn
        held += space.placed(shaft.axis, -checked.get("Fa_fwd", checked["Fa"]), across)[0]
    outside = sum(np.array(_load(shaft, "end").force) for shaft in model.shafts if shaft.end)
    if not near(held + outside, 0, 0.5):
        yield f"the reactions leave {held + outside} N of the outside loads"


def _mesh(model, mesh):
    gears = (mesh.driving, mesh.driven)
    shafts = [model.shaft(gear.shaft) for gear in gears]
    forces = [np.array(_load(shaft, gear.part).force) for gear, shaft in zip(gears, shafts, strict=True)]
    if not near(forces[0] + forces[1], 0, 0.5):
        yield f"the forces of stage {mesh.stage} do not cancel"
    velocities, lines = [], []
    for gear, shaft, force, sign in zip(gears, shafts, forces, (-1, 1), strict=True):
        at = _load(shaft, gear.part).at
        _, _, around, radius = _frame(shaft, at)
        line, normal = tooth_line(shaft, gear, at)
        torque = sign * shaft.spin * (force @ around) * radius / 1000
        if not 0.9 < torque / shaft.T < 1.1:
            yield f"{gear.part} passes {torque:.1f} N·m, and its shaft {shaft.T:.1f}"
        if not near(
            at, mesh.at, gear.m if mesh.driving.kind == "worm" else 0.01 + 0.5 * gear.m * (gear.kind != "bevel")
        ):
            yield f"{gear.part} is not loaded at the pitch point"
        size = np.linalg.norm(force)
        if force @ normal > 0 or not near(force, tooth_force(model, mesh, gear, 1), 0.003 * size):
            yield f"the force on {gear.part} is not square to its teeth"
        velocities.append(around * shaft.spin * shaft.n * _frame(shaft, mesh.at)[3])
        lines.append(line)
    if abs(lines[0] @ lines[1]) < 0.9999:
        yield f"the teeth of stage {mesh.stage} cross"
    if (worm := mesh.driving).kind == "worm":
        along, _, around, radius = _frame(shafts[0], mesh.at)
        thread = along * worm.z * worm.m / 2 + around * radius * HANDS[worm.hand]
        lines[0] = thread / np.linalg.norm(thread)
    # Teeth can only slide along each other.
    if np.linalg.norm(np.cross(velocities[0] - velocities[1], lines[0])) > 0.03 * np.linalg.norm(velocities[0]):
        yield f"the shafts of stage {mesh.stage} do not turn as its teeth make them"


def reactions(model, shaft, way):
    """The radial loads of the two supports, with a coupling's force at its worst, and the thrust."""
    meshed = {
        gear.part: tooth_force(model, mesh, gear, way) for mesh in model.meshes for gear in (mesh.driving, mesh.driven)
    }
    forces = [meshed[load.source] if load.source in meshed else _on_end(shaft, load, way) for load in shaft.loads]
    along, found = space.unit(shaft.axis), []
    for support, other in (shaft.supports, shaft.supports[::-1]):
        pivot = space.placed(shaft.axis, other.at, complex(*shaft.centre))[0]
        moment = sum(np.cross(load.at - pivot, force) for load, force in zip(shaft.loads, forces, strict=True))
        wandering = sum(load.wandering * abs((load.at - pivot) @ along) for load in shaft.loads)
        found.append((np.linalg.norm(np.cross(moment, along)) + wandering) / abs(support.at - other.at))
    return (*found, sum(forces) @ along)


def _on_end(shaft, load, way):
    """A belt or a chain pulls as before when it is reversed, and of an open gear's force the radial part stays."""
    force = np.array(load.force)
    if shaft.end.carries != "gear":
        return force
    out = _frame(shaft, load.at)[1]
    return (force @ out) * out + way * (force - (force @ out) * out)


def _turn(shaft, checked):
    """How the axes of the shaft's calculation are turned about it from the model's."""
    load = next(load for load in shaft.loads if load.source != "end")
    along, across = space.local(shaft.axis, load.at)
    row = min(checked["loads"], key=lambda row: abs(row["z"] + shaft.steps[0].start - along))
    return np.exp(1j * (np.angle(across - complex(*shaft.centre)) - math.radians(row["angle"])))


def checked_as_drawn(specimen):
    model = specimen.model
    for shaft in model.shafts:
        checked = specimen.values[f"reducer/{shaft.name}"]
        yield from _steps(model, shaft, checked)
        yield from _supports(specimen, shaft, checked)
        yield from _loads(shaft, checked)
        yield from _keys(specimen, shaft, checked)
    for mesh in model.meshes:
        stage = specimen.values[str(mesh.stage)]
        for number, gear in enumerate((mesh.driving, mesh.driven), 1):
            teeth = teeth_of(model, gear)
            tips = next(stage[key] for key in (f"daM{number}", f"dae{number}", f"da{number}") if key in stage)
            if gear.z != stage[f"z{number}"] or not near(diameters(teeth)[1], tips, 0.01):
                yield f"{gear.part} has not the teeth of its stage"
            if gear.kind != "bevel" and not near(np.ptp(extent(teeth)), stage[f"b{number}"]):
                yield f"{gear.part} has not the width of its stage"
    for item in model.items:
        count = sum(part.item == item.key for part in model.parts)
        if count and count != item.count:
            yield f"{item.count} of {item.key} are listed, and {count} drawn"


def _steps(model, shaft, checked):
    origin = shaft.steps[0].start
    ends = origin + np.cumsum([row["l"] for row in checked["segments"]])
    if not near([ends[-1], shaft.steps[-1].end], extent(turned(model.part(shaft.name)))[1], 0.01):
        yield f"{shaft.name} is not as long as was checked"
        return
    for step in shaft.steps:
        middle = (step.start + step.end) / 2
        row = checked["segments"][np.searchsorted(ends, middle)]
        if step.kind == "teeth":
            if "df" not in row or row["df"] > step.root + 0.01:
                yield f"the teeth of {shaft.name} were checked on another root"
            continue
        drawn = space.inside(
            turned(model.part(shaft.name)),
            space.circle(shaft.axis, shaft.centre, [middle] * 2, np.add(step.d / 2, (-0.3, 0.6)), 1),
        )
        if list(drawn) != [True, False] and step.end - step.start > 4:
            yield f"the {step.kind} of {shaft.name} at {middle:g} is not drawn {step.d:g} across"
        if not near(row["d"], step.d) and step.kind != "groove":
            yield f"the {step.kind} of {shaft.name} at {middle:g} is {step.d:g} across, and was checked as {row['d']:g}"
    for end in ends[:-1]:
        if not any(near(end, step.end, 0.01) for step in shaft.steps):
            yield f"{shaft.name} was checked with a step at {end:g}"
    for row in checked["sections"]:
        if row["raiser"] == "fillet":
            step = min(shaft.steps, key=lambda step: abs(step.end - origin - row["z"]))
            if not near(row.get("r", 0), step.fillet):
                yield f"the fillet of {shaft.name} at {step.end:g} was checked as {row.get('r')}, not {step.fillet:g}"


def _supports(specimen, shaft, checked):
    bearings = specimen.values[f"reducer/{shaft.name}/bearings"]
    for support in shaft.supports:
        parts = [specimen.model.part(name) for name in support.parts]
        at = sum(extent([solid for part in parts for solid in turned(part)])) / 2
        if support.kind != "ball" and len(parts) == 1:
            face, way = wide_face([solid for solid in parts[0].solids if solid.piece == "outer"])
            at = face - way * bearings["a"]
        if not near([support.at, checked[f"z_{support.name}"] + shaft.steps[0].start], at, 0.01):
            yield f"support {support.name} of {shaft.name} was not taken at {at:.2f}"
        suffix = "_floating" if support.floats and shaft.mounting.startswith("fixed") else ""
        sizes = (diameters(turned(parts[0]))[1], np.ptp(extent(turned(parts[0]))))
        if support.designation != bearings[f"bearing{suffix}"] or not near(sizes, [bearings[k + suffix] for k in "DB"]):
            yield f"support {support.name} of {shaft.name} has not the bearing that was checked"


def _loads(shaft, checked):
    if len(checked["loads"]) != len(shaft.loads):
        yield f"{shaft.name} was checked with other loads"
        return
    turn = _turn(shaft, checked)
    for load in shaft.loads:
        along = space.local(shaft.axis, load.at)[0] - shaft.steps[0].start
        number, row = min(enumerate(checked["loads"], 1), key=lambda pair: abs(pair[1]["z"] - along))
        across = complex(checked.get(f"Fh_{number}", 0), checked.get(f"Fv_{number}", 0)) * turn
        force = space.placed(shaft.axis, row.get("Fa", 0), across)[0]
        if not near(row["z"], along, 0.01) or not near(
            [*force, checked.get(f"Fm_{number}", 0)], [*load.force, load.wandering], 0.5
        ):
            yield f"{shaft.name} was checked with another load from {load.source}"
        if load.source == "end" and step_at(shaft, along + shaft.steps[0].start).kind != "end":
            yield f"the load of the end of {shaft.name} is not on it"


def _keys(specimen, shaft, checked):
    keys = [values for path, values in specimen.values.items() if path.startswith(f"reducer/{shaft.name}/key")]
    for keyway in shaft.keyways:
        drawn = (keyway.d, keyway.b, keyway.h, keyway.end - keyway.start, len(keyway.towards), shaft.T)
        if not any(near([key[name] for name in ("d", "b", "h", "l", "keys", "T")], drawn) for key in keys):
            yield f"the key of {keyway.under or shaft.name} is not one that was checked"
        sections = [row for row in checked["sections"] if keyway.start <= row["z"] + shaft.steps[0].start <= keyway.end]
        if not any("keyway" in row["raiser"] and row.get("keys", 1) == len(keyway.towards) for row in sections):
            yield f"{shaft.name} was not checked at the keyway of {keyway.under or 'its end'}"
