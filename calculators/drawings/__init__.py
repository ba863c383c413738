"""Pictures of the drives: for the home page, the wizard and the sheet. See docs/drawings.md.

Every SVG here is one element with escaped text and no ids or styles, ready to stand inline in a page.
"""

from functools import lru_cache

from calculators.drawings.bearing_pair import bearing_pair_sketch
from calculators.drawings.figures import figure_drawing, figure_svg
from calculators.drawings.model import Drawing
from calculators.drawings.schemes import sketch
from calculators.drawings.shafts import shaft_sketch
from calculators.drawings.specimens import SPECIMENS
from calculators.drawings.svg import to_svg
from calculators.drawings.thumbnails import THUMBNAILS, thumbnail
from calculators.engine.sheet import Figure, Sheet

__all__ = ["figure_png", "figure_size", "figure_svg", "sketch_drawing", "sketch_svg", "thumbnail_svg"]

_OWN_SKETCHES = {"bearings": bearing_pair_sketch, "shaft": shaft_sketch}


@lru_cache
def thumbnail_svg(method_key: str) -> str:
    """A decorative 4:3 picture, or nothing for a method that has none."""
    return to_svg(thumbnail(method_key)) if method_key in THUMBNAILS else ""


@lru_cache(maxsize=4)
def sketch_drawing(method_key: str, lang: str) -> Drawing | None:
    """The drive labelled with the symbols of its sizes, or None for a method that has no sketch."""
    if method_key in _OWN_SKETCHES:
        return _OWN_SKETCHES[method_key](lang)
    if method_key not in SPECIMENS:
        return None
    family, values = SPECIMENS[method_key]
    return sketch(family, method_key, values, lang)


@lru_cache
def sketch_svg(method_key: str, lang: str) -> str:
    drawing = sketch_drawing(method_key, lang)
    return to_svg(drawing) if drawing else ""


def figure_png(sheet: Sheet, figure: Figure, lang: str) -> bytes:
    """The same picture at 254 dpi."""
    from calculators.drawings.png import to_png  # Pillow would stay in every worker, and only a DOCX needs it

    return to_png(figure_drawing(sheet, figure, lang))


def figure_size(sheet: Sheet, figure: Figure, lang: str) -> tuple[float, float]:
    """Width and height in millimetres."""
    box = figure_drawing(sheet, figure, lang).box
    return box.width, box.height
