"""The pictures that a sheet may ask for, by the name on its figure line."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache

from calculators.drawings import kinematics, plots  # as modules, since they import this package in turn
from calculators.drawings.bearing_pair import bearing_pair
from calculators.drawings.forces import forces
from calculators.drawings.load_diagram import load_diagram
from calculators.drawings.model import Drawing
from calculators.drawings.schemes import scheme
from calculators.drawings.shafts import shaft_diagrams, shaft_layout
from calculators.engine.sheet import Figure, Sheet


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
    "shaft-layout": lambda sheet, figure, lang: shaft_layout(sheet.values, lang),
    "shaft-diagrams": lambda sheet, figure, lang: shaft_diagrams(sheet.values, figure.data["way"], lang),
    "reducer-layout": _reducer_layout,
    "plot": lambda sheet, figure, lang: plots.plot(figure, lang),
}
_FROM_THEIR_DATA = ("kinematic-scheme", "load-diagram")
"""These read nothing of the sheet, so they outlast its edits."""


@dataclass(frozen=True)
class _Request:
    shown: str  # all that a picture may depend on
    sheet: Sheet = field(compare=False)
    figure: Figure = field(compare=False)


@lru_cache(maxsize=16)
def _draw(request: _Request, lang: str) -> Drawing:
    return FIGURES[request.figure.name](request.sheet, request.figure, lang)


def figure_drawing(sheet: Sheet, figure: Figure, lang: str) -> Drawing:
    """A document asks for each picture several times, and a page is reloaded, so the last few are remembered."""
    shown = repr(figure)
    if figure.name not in _FROM_THEIR_DATA:
        labels = [(q.symbol, q.unit and q.unit.id, q.digits, q.decimals) for q in sheet.quantities.values()]
        shown += repr((sheet.method, sheet.values, labels, [part.values for part in sheet.parts]))
    return _draw(_Request(shown, sheet, figure), lang)
