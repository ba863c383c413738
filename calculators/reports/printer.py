"""The public import path of the error that ``export.render`` raises for a PDF without Pango."""

from calculators.paper.printer import PdfUnavailable

__all__ = ["PdfUnavailable"]
