"""The oil's level and volume."""

from dataclasses import replace

import numpy as np

from tests.methods.reducer.invariants import space
from tests.methods.reducer.invariants.room import teeth_of
from tests.methods.reducer.invariants.specimen import diameters, turned

_SPREAD = (0.5 + np.arange(5000)[:, None] / 1.2207440846 ** np.arange(1, 4)) % 1
"""Points that fill a unit cube evenly."""


def _height(solid):
    return space.placed(solid.axis, 0, complex(*solid.centre))[0, 1]


def _bottom(solids):
    return _height(solids[0]) - diameters(solids)[1] / 2


def oil_is_right(specimen):
    model, level = specimen.model, specimen.model.oil.level
    if not model.oil.lowest - 1e-6 <= level <= model.oil.highest + 1e-6 or level >= 0:
        yield f"the level {level:g} is outside its limits"
    yield from _dipping(specimen)
    (plug,), (gauge,) = specimen.parts("plug"), specimen.parts("gauge")
    thread = next(solid for solid in plug.solids if solid.name == "thread")
    if _height(thread) + diameters([thread])[1] / 2 > level:
        yield "the plug is not under the oil"
    if _bottom([thread]) > model.housing.inside[0][1] + 1:
        yield "the plug is above the floor"
    glass = next(solid for solid in gauge.solids if solid.name == "glass")
    if abs(_height(glass) - level) > diameters([glass])[1] / 2 - 2:
        yield "the level is not seen in the gauge"
    for name, solid in (("plug", thread), ("gauge", glass)):
        start = min(space.span(solid), key=abs)
        way = space.placed(
            solid.axis, np.arange(start, start - np.sign(start) * model.gap, -np.sign(start)), complex(*solid.centre)
        )
        if specimen.in_casting(way).any():
            yield f"the {name} does not open into the bath"
    measured = volume(specimen)
    if abs(measured - model.oil.volume) > 0.06 * measured:
        yield f"the bath holds {measured:.2f} l, not {model.oil.volume:.2f}"
    needed = model.P * (0.7 if model.scheme == "worm" else 0.35)
    if measured < 0.97 * needed:
        yield f"the bath holds {measured:.2f} l, and {needed:.2f} are needed"


def volume(specimen):
    """Litres, good to 2 %."""
    base = specimen.model.part("base")
    cavity = [replace(solid, cut=False) for solid in base.solids if solid.name == "cavity"]
    low, high = space.box_of(cavity)
    high[1] = specimen.model.oil.level
    points = low + _SPREAD * (high - low)
    return np.prod(high - low) * np.mean(space.inside(cavity, points) & ~specimen.filled(points)) / 1e6


def _dipping(specimen):
    model, level = specimen.model, specimen.model.oil.level
    for mesh in model.meshes:
        worm = teeth_of(model, mesh.driving)
        if mesh.driving.kind == "worm" and _height(worm[0]) < 0:
            yield from _worm_below(specimen, mesh.driving, worm)
            continue
        wheel, teeth = mesh.driven, teeth_of(model, mesh.driven)
        dip, tips = level - _bottom(teeth), diameters(teeth)[1]
        if wheel.kind == "bevel":
            least = tips / 2 - min(radius for _, radius in wheel.pitch_line)
        else:
            least = max(10, (wheel.da - wheel.df) / 2)
        slow_of_two = len(model.meshes) == 2 and mesh is model.meshes[-1]
        most = max(tips / 4 if len(model.meshes) == 2 else tips / 6, least + 10 * (wheel.kind == "bevel"))
        if dip > most + 1e-3:
            yield f"{wheel.part} dips {dip:.1f}, over {most:.1f}"
        if dip < least - 1e-3 and (slow_of_two or not specimen.warned):
            yield f"{wheel.part} dips {dip:.1f}, under {least:.1f}"


def _worm_below(specimen, worm, teeth):
    level = specimen.model.oil.level
    for bearing in specimen.parts("bearing", shaft=worm.shaft):
        rolling = [solid for solid in bearing.solids if solid.piece == "rolling"]
        if level > _height(rolling[0]) - sum(diameters(turned(bearing))) / 4 + 1e-3:
            yield f"the oil is above the centre of the lowest roller of {bearing.id}"
    rings = specimen.parts("splash-ring", shaft=worm.shaft)
    thread_dips = level - _bottom(teeth) >= (worm.da - worm.df) / 2 - 1e-3
    if not thread_dips and sum(level - _bottom(turned(ring)) >= 5 for ring in rings) != 2:
        yield "neither the worm's thread nor two splash rings dip"
