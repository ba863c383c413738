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
    first = model.meshes[0].driving
    if first.kind == "worm" and _height(teeth_of(model, first)[0]) < 0:
        yield from _worm_below(specimen, first, teeth_of(model, first))
        return
    tips = {mesh.driven: -_bottom(teeth_of(model, mesh.driven)) for mesh in model.meshes}
    largest = max(tips, key=tips.get)
    share = 1 / 3 if len(tips) == 1 else 2 / 3 if specimen.values[str(largest.stage)]["v"] < 1 else 1 / 2
    highest = max((share - 1) * tips[largest], _wetting(largest, tips[largest]))
    if level > highest + 1e-3:
        yield f"{largest.part} dips {level - highest:.1f} too deep"
    for wheel, radius in tips.items():
        # The smaller of two wheels is left to the splash only where the larger would drown.
        if level + 1e-3 < _wetting(wheel, radius) <= highest:
            yield f"{wheel.part} dips too little"


def _wetting(wheel, radius):
    """The level at which its teeth are in the oil: of a bevel wheel, along their whole face."""
    if wheel.kind == "bevel":
        return max(-min(r for _, r in wheel.pitch_line), 10 - radius)
    return max(10, (wheel.da - wheel.df) / 2) - radius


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
