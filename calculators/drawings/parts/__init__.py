"""Part drawings on an A3 sheet. One description of a part is written as SVG, PDF or DXF."""

from html import escape

from calculators.drawings.model import Drawing
from calculators.drawings.parts.layout import part_drawing
from calculators.drawings.parts.part import Part
from calculators.drawings.svg import to_svg
from calculators.engine.numbers import decimal_mark
from calculators.engine.sheet import Sheet
from calculators.paper.cover import Cover
from calculators.paper.printer import render_pdf

CONTENT_TYPES = {"svg": "image/svg+xml", "pdf": "application/pdf", "dxf": "image/vnd.dxf"}


def render_part(drive: Sheet, proportions: Sheet, format: str, lang: str, cover: Cover) -> bytes:
    """`proportions` is the part's own complete calculation; see `calculators.methods.parts`."""
    drawing = part_drawing(Part(drive, proportions), cover, lang)
    if format == "dxf":
        from calculators.drawings.dxf import to_dxf  # ezdxf and NumPy are slow to import and large

        return to_dxf(drawing, decimal_mark(lang))
    return _pdf(drawing, lang) if format == "pdf" else to_svg(drawing).encode()


def _pdf(drawing: Drawing, lang: str) -> bytes:
    size = f"{drawing.box.width}mm {drawing.box.height}mm"
    html = f'<html lang="{lang}"><title>{escape(drawing.title)}</title><body>{to_svg(drawing)}</body></html>'
    return render_pdf(html, f"@page {{ size: {size}; margin: 0 }} body {{ margin: 0 }} svg {{ display: block }}")
