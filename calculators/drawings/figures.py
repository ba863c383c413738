"""The pictures that a sheet may ask for, by the name on its figure line."""

import hashlib
from collections.abc import Callable

from calculators.drawings import kinematics, plots  # as modules, since they import this package in turn
from calculators.drawings.bearing_pair import bearing_pair
from calculators.drawings.forces import forces
from calculators.drawings.load_diagram import load_diagram
from calculators.drawings.model import Drawing
from calculators.drawings.schemes import scheme
from calculators.drawings.shafts import drawn_values, shaft_diagrams, shaft_layout
from calculators.drawings.svg import to_svg
from calculators.engine.recent import Recent
from calculators.engine.sheet import Figure, Sheet
from calculators.methods.reducer.model import core_of


def _reducer_layout(sheet: Sheet, figure: Figure, lang: str) -> Drawing:
    from calculators.drawings.assembly.layout import layout_figure  # NumPy and Shapely are large

    return layout_figure(sheet, lang)


# A stored sheet names its figures, so a name here must keep its meaning.
FIGURES: dict[str, Callable[[Sheet, Figure, str], Drawing]] = {
    "scheme": lambda sheet, figure, lang: scheme(sheet, lang),
    "forces": lambda sheet, figure, lang: forces(sheet, lang),
    "kinematic-scheme": lambda sheet, figure, lang: kinematics.kinematic_scheme(
        figure.data["stages"], figure.data["machine"], lang
    ),
    "bearing-pair": lambda sheet, figure, lang: bearing_pair(sheet.values, lang),
    "load-diagram": lambda sheet, figure, lang: load_diagram(figure.data["steps"], lang),
    "shaft-layout": lambda sheet, figure, lang: shaft_layout(drawn_values(sheet.values), lang),
    "shaft-diagrams": lambda sheet, figure, lang: shaft_diagrams(drawn_values(sheet.values), figure.data["way"], lang),
    "reducer-layout": _reducer_layout,
    "plot": lambda sheet, figure, lang: plots.plot(figure, lang),
}
_SHOWN: dict[str, Callable[[Sheet], object]] = {
    "kinematic-scheme": lambda sheet: None,
    "load-diagram": lambda sheet: None,
    "shaft-layout": lambda sheet: drawn_values(sheet.values),
    "shaft-diagrams": lambda sheet: drawn_values(sheet.values),
    "reducer-layout": core_of,
}
"""All that these read of the sheet, so they outlast its other edits."""

_drawings: Recent[Drawing] = Recent(16)
"""A document asks for each picture several times."""
_svgs: Recent[str] = Recent(64)
"""A page shows its picture after every edit, and most edits leave it as it was."""


def figure_drawing(sheet: Sheet, figure: Figure, lang: str) -> Drawing:
    return _drawings.kept(_digest(sheet, figure, lang), lambda: FIGURES[figure.name](sheet, figure, lang))


def figure_svg(sheet: Sheet, figure: Figure, lang: str) -> str:
    """At its printed size, which is at most 165 mm each way; a shaft's diagrams may be 215 mm high."""
    return _svgs.kept(_digest(sheet, figure, lang), lambda: to_svg(FIGURES[figure.name](sheet, figure, lang)))


def _digest(sheet: Sheet, figure: Figure, lang: str) -> bytes:
    """Of all that the picture may depend on."""
    shown = _SHOWN.get(figure.name, _all_values)(sheet)
    return hashlib.sha256(repr((figure, lang, shown)).encode()).digest()


def _all_values(sheet: Sheet) -> object:
    labels = [(q.symbol, q.unit and q.unit.id, q.digits, q.decimals) for q in sheet.quantities.values()]
    return sheet.method, sheet.values, labels, [part.values for part in sheet.parts]
