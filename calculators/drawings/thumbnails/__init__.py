"""A small coloured picture of each method's drive, for the home page."""

from collections.abc import Callable
from functools import partial

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Box
from calculators.drawings.lettering import Lettering
from calculators.drawings.model import Drawing
from calculators.drawings.thumbnails import fittings, flexible, geared, stepped_shaft

THUMBNAILS: dict[str, Callable[[Canvas], None]] = {
    "spur": geared.cylindrical,
    "helical": partial(geared.cylindrical, lean=5),
    "herringbone": partial(geared.cylindrical, lean=4, herringbone=True),
    "cylindrical-gost": partial(geared.cylindrical, lean=-7),
    "open-spur": partial(geared.cylindrical, enclosed=False),
    "open-helical": partial(geared.cylindrical, lean=4, enclosed=False),
    "bevel-straight": geared.bevel,
    "bevel-spiral": partial(geared.bevel, spiral=True),
    "open-bevel": partial(geared.bevel, enclosed=False),
    "planetary": geared.planetary,
    "worm": geared.worm,
    "globoid": partial(geared.worm, globoid=True),
    "worm-shifted": geared.shifted_worm,
    "worm-dstu": geared.worm_under_varying_load,
    "worm-wear": geared.worn_worm,
    "double-rim-worm": geared.double_rim_worm,
    "v-belt": partial(flexible.wedge_belt, ribs=1),
    "poly-v-belt": partial(flexible.wedge_belt, ribs=5),
    "timing-belt": flexible.timing_belt,
    "flat-belt": flexible.flat_belt,
    "roller-chain": flexible.chain,
    "silent-chain": partial(flexible.chain, silent=True),
    "roller-chain-dstu": partial(flexible.chain, waves=True),
    "bearings": fittings.bearing,
    "key": fittings.key,
    "coupling": fittings.coupling,
    "shaft": stepped_shaft.shaft,
    "drive": flexible.whole_drive,
}


def thumbnail(method: str) -> Drawing:
    canvas = Canvas(Lettering("en"))
    THUMBNAILS[method](canvas)
    return Drawing(canvas.shapes, Box(-40, -30, 40, 30))
