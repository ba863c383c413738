"""A shaft labelled with the symbols of its sizes, for the pages that come before its layout."""

from itertools import accumulate, pairwise

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import rectangle
from calculators.drawings.lettering import Lettering
from calculators.drawings.model import Drawing
from calculators.drawings.shafts import members
from calculators.engine.text import _, symbol_in
from calculators.methods.elements.shaft.quantities import whole as q

_DIAMETERS, _LENGTHS = (17, 25, 20, 17, 13), (16, 11, 24, 28, 27)
_Z_A, _Z_WHEEL, _Z_B = 6, 39, 59


def shaft_sketch(lang: str) -> Drawing:
    lettering = Lettering(lang, "none", size=4.8)
    c, ends = Canvas(lettering), [0, *accumulate(_LENGTHS)]
    members.member(c, "cylindrical", _Z_WHEEL, 10)
    for d, (left, right) in zip(_DIAMETERS, pairwise(ends), strict=True):
        c.area(rectangle(left - 0.5j * d, right + 0.5j * d))
    members.keyway(c, _Z_WHEEL, 16, 5)
    members.keyway(c, 91, 16, 4)
    c.centre_line(0, ends[-1])
    for name, z in (("A", _Z_A), ("B", _Z_B)):
        members.support(c, z - 8.5j)
        c.label(z + 8.5j, 90, lettering.symbol(name))
    for level, z, symbol in ((-21j, _Z_A, "z_A"), (-29j, _Z_WHEEL, "z"), (-37j, _Z_B, "z_B")):
        c.dimension(-8.5j, z - 14j, level, symbol=symbol)
    for size, on_axis, d, at in ((q.d_collar_calc, 24, 25, 24), (q.d_bearing, 75, 17, 75), (q.d_end, 106, 13, 115)):
        c.diameter(on_axis, d, at, symbol=symbol_in(size.info.symbol, lang))
    c.dimension(ends[-2] - 8.5j, ends[-1] - 6.5j, -21j, symbol=symbol_in(q.l_end.info.symbol, lang))
    c.arrow(_Z_WHEEL + 28j, _Z_WHEEL + 14.5j)
    c.label(_Z_WHEEL + 26j, 180, lettering.symbol("F_r"))
    c.arrow(_Z_WHEEL + 14.5j, _Z_WHEEL + 13 + 14.5j)
    c.label(_Z_WHEEL + 11 + 15j, 90, lettering.symbol("F_a"))
    c.arrow(92 + 6.5j, 92 + 20j, lettering.symbol("F"))
    return c.finish(lettering.words(_("Sketch of the shaft with the symbols of its sizes")))
