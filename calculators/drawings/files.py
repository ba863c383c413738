"""A drawing on its sheet as a file."""

from calculators.drawings.model import Drawing
from calculators.drawings.pdf import sheets_pdf
from calculators.drawings.svg import to_svg_file
from calculators.engine.numbers import decimal_mark

__all__ = ["CONTENT_TYPES", "drawing_file", "sheets_pdf"]

CONTENT_TYPES = {"svg": "image/svg+xml", "pdf": "application/pdf", "dxf": "image/vnd.dxf"}


def drawing_file(drawing: Drawing, format: str, lang: str) -> bytes:
    if format == "dxf":
        from calculators.drawings.dxf import to_dxf  # ezdxf and NumPy are slow to import and large

        return to_dxf(drawing, decimal_mark(lang))
    return sheets_pdf([drawing], lang) if format == "pdf" else to_svg_file(drawing)
