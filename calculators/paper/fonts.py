"""The shipped typeface: where its files are, and how wide a text set in it is."""

from functools import cache
from pathlib import Path

from fontTools.ttLib import TTFont

from calculators import STATIC_DIR

FAMILY = "Privod Serif"
FONT_DIR = STATIC_DIR / "fonts"


def font_path(italic: bool = False, bold: bool = False) -> Path:
    style = ("Bold" if bold else "") + ("Italic" if italic else "")
    return FONT_DIR / f"PrivodSerif-{style or 'Regular'}.ttf"


@cache
def advance_widths(italic: bool = False, bold: bool = False) -> dict[str, float]:
    """The width in ems of every character that the font has."""
    with TTFont(font_path(italic, bold), lazy=True) as font:
        em, metrics = font["head"].unitsPerEm, font["hmtx"]
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def text_width(text: str, size: float, italic: bool = False, bold: bool = False) -> float:
    """The width of `text` in the unit of `size`. A character that the font lacks counts as a full em."""
    widths = advance_widths(italic, bold)
    return size * sum(widths.get(character, 1.0) for character in text)
