"""Working drawings of parts. One description of a part is written as SVG, PDF or DXF."""

from calculators.drawings.files import CONTENT_TYPES, drawing_file
from calculators.drawings.parts.layout import part_drawing
from calculators.drawings.parts.part import Part
from calculators.engine.sheet import Sheet
from calculators.paper.cover import Cover

__all__ = ["CONTENT_TYPES", "Part", "part_drawing", "render_part"]


def render_part(drive: Sheet, proportions: Sheet, format: str, lang: str, cover: Cover) -> bytes:
    """`proportions` is the part's own complete calculation; see `calculators.methods.parts`."""
    return drawing_file(part_drawing(Part(drive, proportions), cover, lang), format, lang)
