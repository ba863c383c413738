"""A drawing on its sheet as a file."""

from collections.abc import Sequence
from html import escape

from calculators.drawings.model import Drawing
from calculators.drawings.svg import to_svg, to_svg_file
from calculators.engine.numbers import decimal_mark
from calculators.paper.printer import render_pdf

CONTENT_TYPES = {"svg": "image/svg+xml", "pdf": "application/pdf", "dxf": "image/vnd.dxf"}


def drawing_file(drawing: Drawing, format: str, lang: str) -> bytes:
    if format == "dxf":
        from calculators.drawings.dxf import to_dxf  # ezdxf and NumPy are slow to import and large

        return to_dxf(drawing, decimal_mark(lang))
    return sheets_pdf([drawing], lang) if format == "pdf" else to_svg_file(drawing)


def sheets_pdf(drawings: Sequence[Drawing], lang: str) -> bytes:
    """A page for each. They are of one size."""
    drawing, pages = drawings[0], "".join(map(to_svg, drawings))
    size = f"{drawing.box.width}mm {drawing.box.height}mm"
    html = f'<html lang="{lang}"><title>{escape(drawing.title)}</title><body>{pages}</body></html>'
    return render_pdf(html, f"@page {{ size: {size}; margin: 0 }} body {{ margin: 0 }} svg {{ display: block }}")
