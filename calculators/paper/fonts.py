"""The shipped typefaces: where their files are, and how wide a text set in them is."""

from functools import cache
from pathlib import Path

from fontTools.ttLib import TTFont

from calculators import STATIC_DIR

FAMILY = "Privod Serif"
FONT_DIR = STATIC_DIR / "fonts"
DRAWING_FAMILY, DRAWING_FONT = "Privod Drawing", FONT_DIR / "drawing" / "PrivodDrawing.ttf"
"""The slanted type of GOST 2.304, which ``technical`` asks for. It has one style."""


@cache
def font_path(italic: bool = False, bold: bool = False, technical: bool = False) -> Path:
    if technical:
        return DRAWING_FONT
    style = ("Bold" if bold else "") + ("Italic" if italic else "")
    return FONT_DIR / f"PrivodSerif-{style or 'Regular'}.ttf"


@cache
def advance_widths(italic: bool = False, bold: bool = False, technical: bool = False) -> dict[str, float]:
    """The width in ems of every character that the font has."""
    with TTFont(font_path(italic, bold, technical), lazy=True) as font:
        em, metrics = font["head"].unitsPerEm, font["hmtx"]
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def has_letters(text: str, italic: bool = False, technical: bool = False) -> bool:
    return advance_widths(italic, False, technical).keys() >= set(text)


def text_width(text: str, size: float, italic: bool = False, bold: bool = False, technical: bool = False) -> float:
    """The width of `text` in the unit of `size`. A character that the font lacks counts as a full em."""
    widths = advance_widths(italic, bold, technical)
    return size * sum(widths.get(character, 1.0) for character in text)
