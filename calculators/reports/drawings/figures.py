"""The pictures that a sheet may ask for, by the name on its figure line."""

from collections.abc import Callable

from calculators.engine.sheet import Figure, Sheet
from calculators.reports.drawings.forces import forces
from calculators.reports.drawings.model import Drawing
from calculators.reports.drawings.schemes import scheme

# A stored sheet names its figures, so a name here must keep its meaning.
FIGURES: dict[str, Callable[[Sheet, Figure, str], Drawing]] = {
    "scheme": lambda sheet, figure, lang: scheme(sheet.family, sheet.method, sheet.values, lang),
    "forces": lambda sheet, figure, lang: forces(sheet, lang),
}


def figure_drawing(sheet: Sheet, figure: Figure, lang: str) -> Drawing:
    return FIGURES[figure.name](sheet, figure, lang)
