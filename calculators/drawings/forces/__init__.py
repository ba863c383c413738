"""Force diagrams: not to scale, with the sheet's values listed beside them."""

import math
from collections.abc import Callable, Sequence

from calculators.drawings.canvas import Canvas
from calculators.drawings.forces import planar, spatial
from calculators.drawings.lettering import Lettering, wrapped
from calculators.drawings.model import Drawing, Runs
from calculators.engine.sheet import Sheet
from calculators.engine.text import Amount, Text, _, symbol_in

_LINE, _NOTE_WIDTH = 6.2, 40


def _symbol(c: Canvas, sheet: Sheet, key: str) -> str:
    """As the sheet writes it. Where it has one force for both members, their number is added."""
    return symbol_in(sheet.quantities[key].symbol, c.lettering.lang) if key in sheet.values else f"F_{{{key[1:]}}}"


def _stated(c: Canvas, sheet: Sheet, key: str, *symbols: str) -> Runs:
    """`F_t1 = F_t2 = 2778 N`. Without `symbols`, under the sheet's own."""
    info = sheet.quantities[key]
    amount = Amount(sheet.values[key], info.unit, digits=info.digits, decimals=info.decimals)
    runs: Runs = ()
    for symbol in symbols or (_symbol(c, sheet, key),):
        runs += c.lettering.equation(symbol, "")
    return runs + c.lettering.phrase(amount)


def _pairs(c: Canvas, sheet: Sheet, pairs: Sequence[tuple[str, str]]) -> list[Runs]:
    """Each force with its reaction. A sheet may have one key for both, or, as printed, two values that differ."""
    lines = []
    for pair in pairs:
        keys = [key if key in sheet.values else key[:-1] for key in pair]
        symbols = [_symbol(c, sheet, key) for key in pair]
        if math.isclose(*(sheet.values[key] for key in keys)):
            lines.append(_stated(c, sheet, keys[0], *symbols))
        else:
            lines += [_stated(c, sheet, key, symbol) for key, symbol in zip(keys, symbols, strict=True)]
    return lines


def _names(c: Canvas, *members: Text) -> list[Runs]:
    return [(), *map(c.lettering.phrase, members)]


def _note(c: Canvas, text: Text) -> list[Runs]:
    return [(), *wrapped(c.lettering.phrase(text), _NOTE_WIDTH, c.lettering.size)]


def _mesh(c: Canvas, sheet: Sheet, mesh: spatial.Mesh, *members: Text) -> list[Runs]:
    spatial.draw(c, mesh, {key: _symbol(c, sheet, key) for pair in mesh.forces for key in pair})
    lines = _pairs(c, sheet, list(mesh.forces)) + _names(c, *members)
    if any(sheet.values.get(key, 0) < 0 for pair in mesh.forces for key in pair):
        lines += _note(c, _("A negative force acts against its arrow."))
    return lines


def _cylindrical(c: Canvas, sheet: Sheet) -> list[Runs]:
    members = _("1 — pinion"), _("2 — wheel")
    if sheet.values.get("mesh") != "internal":
        return _mesh(c, sheet, spatial.cylindrical(sheet.method, sheet.values), *members)
    planar.internal(c)
    return _pairs(c, sheet, [("Ft1", "Ft2"), ("Fr1", "Fr2")]) + _names(c, *members)


def _bevel(c: Canvas, sheet: Sheet) -> list[Runs]:
    return _mesh(c, sheet, spatial.bevel(sheet.values), _("1 — pinion"), _("2 — wheel"))


def _worm(c: Canvas, sheet: Sheet) -> list[Runs]:
    return _mesh(c, sheet, spatial.worm(sheet.family == "globoid"), _("1 — worm"), _("2 — wheel"))


def _planetary(c: Canvas, sheet: Sheet) -> list[Runs]:
    planar.planetary(c)
    forces = [_stated(c, sheet, key) for key in ("Ft", "Fr", "Ft_H")]
    return forces + _names(c, _("1 — sun gear"), _("2 — planet"), _("3 — ring gear"), _("$H$ — carrier"))


def _flexible(c: Canvas, sheet: Sheet) -> list[Runs]:
    # Where the methodology finds no span forces, the tight span shows the useful pull and the slack one its tension.
    spans = ("F1", "F2") if "F1" in sheet.values else ("Ft", "F0")
    symbols = (_symbol(c, sheet, key) for key in (*spans, "F_shaft"))
    planar.flexible(c, sheet.method, sheet.values, *symbols)
    lines = [_stated(c, sheet, key) for key in ("F1", "F2", "Ft", "F0", "Fv", "F_shaft") if key in sheet.values]
    if sheet.family == "v-belt":
        lines += _note(c, _("$F_0$, $F_1$ and $F_2$ are those of one belt."))
    return lines


_DIAGRAMS: dict[str, Callable[[Canvas, Sheet], list[Runs]]] = {
    "cylindrical": _cylindrical,
    "bevel": _bevel,
    "planetary": _planetary,
    "worm": _worm,
    "globoid": _worm,
    **dict.fromkeys(("v-belt", "poly-v-belt", "timing-belt", "flat-belt", "roller-chain", "silent-chain"), _flexible),
}


def forces(sheet: Sheet, lang: str) -> Drawing:
    canvas = Canvas(Lettering(lang, size=4.2))
    legend = _DIAGRAMS[sheet.family](canvas, sheet)
    box = canvas.settle()
    for row, runs in enumerate(legend):
        if runs:
            canvas.text(complex(box.right + 6, box.centre.imag + ((len(legend) - 1) / 2 - row) * _LINE), runs)
    return canvas.finish(canvas.lettering.words(_("Diagram of the forces in the drive")))
