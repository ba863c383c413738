"""Dimensioned schemes of a mesh or a layout, to the largest standard scale that fits the page."""

from collections.abc import Callable
from dataclasses import dataclass

from calculators.drawings.canvas import Canvas, scales_within
from calculators.drawings.geometry import Point
from calculators.drawings.lettering import Lettering, degrees_and_minutes
from calculators.drawings.model import Drawing, Runs
from calculators.drawings.profiles import Values
from calculators.drawings.schemes import bevel, coupling, cylindrical, flexible, keyed_joint, planetary, worm
from calculators.engine.sheet import Sheet
from calculators.engine.text import _, symbol_in

LARGEST_FIGURE = 165 + 165j
_SKETCH = 82 + 62j  # the bare drive in a sketch, without its dimensions
_ROOM_FOR_DIMENSIONS = 25 + 20j


@dataclass(frozen=True)
class Scheme:
    draw: Callable[[Canvas, str, Values], None]
    extent: Callable[[Values], Point]  # roughly the real width and height of the bare drive
    listed: tuple[str, ...]  # the keys of what cannot be dimensioned, and goes under the picture
    tallest: float = LARGEST_FIGURE.imag

    def largest_scale(self, values: Values, room: Point) -> float:
        size = self.extent(values)
        return min(room.real / size.real, room.imag / size.imag)


_TEETH = ("z1", "z2")
_ANGLES = {"beta", "gamma"}
_WORM = Scheme(worm.draw, worm.extent, ("m", *_TEETH, "x", "gamma"))
_WEDGE_BELT = Scheme(flexible.draw_belt, flexible.extent, ("L", "z"))
_CHAIN = Scheme(flexible.draw_chain, flexible.extent, ("t", *_TEETH, "W"))
SCHEMES = {
    "cylindrical": Scheme(cylindrical.draw, cylindrical.extent, ("m", *_TEETH, "beta")),
    "bevel": Scheme(bevel.draw, bevel.extent, ("me", *_TEETH, "beta")),
    "planetary": Scheme(planetary.draw, planetary.extent, ("m", *_TEETH, "z3", "n_c")),
    "worm": _WORM,
    "globoid": _WORM,
    "v-belt": _WEDGE_BELT,
    "poly-v-belt": _WEDGE_BELT,
    "timing-belt": Scheme(flexible.draw_belt, flexible.extent, ("m", *_TEETH, "L", "b")),
    "flat-belt": Scheme(flexible.draw_belt, flexible.extent, ("L", "b", "delta", "z")),
    "roller-chain": _CHAIN,
    "silent-chain": _CHAIN,
    "key": Scheme(keyed_joint.draw, keyed_joint.extent, ()),
    "coupling": Scheme(coupling.draw, coupling.extent, ("z", "d_pin", "l_bush", "gap"), tallest=130),
}


def _listed(scheme: Scheme, sheet: Sheet, lettering: Lettering) -> Runs:
    runs: Runs = ()
    for key in scheme.listed:
        value = sheet.values.get(f"{key}_actual", sheet.values.get(key))
        if value is not None:
            symbol = symbol_in(sheet.quantities[key].symbol, lettering.lang)
            shown = degrees_and_minutes(value) if key in _ANGLES else lettering.number(value)
            runs += (lettering.plain(";  ") if runs else ()) + lettering.equation(symbol, shown)
    return runs


def scheme(sheet: Sheet, lang: str) -> Drawing:
    kind, values, lettering = SCHEMES[sheet.family], sheet.values, Lettering(lang)
    for scale in scales_within(kind.largest_scale(values, LARGEST_FIGURE - _ROOM_FOR_DIMENSIONS)):
        canvas = Canvas(lettering, scale)
        kind.draw(canvas, sheet.method, values)
        note = _("Scale {scale}. Sizes are in millimetres", scale=lettering.scale(scale))
        canvas.caption([_listed(kind, sheet, lettering), lettering.phrase(note)])
        drawing = canvas.finish(lettering.words(_("Scheme of the drive with its sizes")))
        if drawing.box.width <= LARGEST_FIGURE.real and drawing.box.height <= kind.tallest:
            break
    return drawing


def sketch(family: str, method: str, values: Values, lang: str) -> Drawing:
    """The scheme of a specimen drive with symbols in place of numbers."""
    kind, lettering = SCHEMES[family], Lettering(lang, "none", size=4.8)
    canvas = Canvas(lettering, kind.largest_scale(values, _SKETCH))
    kind.draw(canvas, method, values)
    return canvas.finish(lettering.words(_("Sketch of the drive with the symbols of its sizes")))
