"""Plots, drawn from nothing but the data on their figure line. docs/methods/studies.md has the format."""

from calculators.drawings.canvas import Canvas
from calculators.drawings.lettering import Lettering
from calculators.drawings.model import Drawing
from calculators.drawings.plots.legend import draw_legend, entries_of
from calculators.drawings.plots.panels import draw_panel, frame_height
from calculators.engine.sheet import Figure

_LETTER_SIZE = 3.5
_WIDTH_ALONE, _WIDTH = 140, 160
_HEIGHT_IN_ONE_ROW, _HEIGHT_IN_TWO = 58, 48


def plot(figure: Figure, lang: str) -> Drawing:
    rows = figure.data["rows"]
    panels = [panel for row in rows for panel in row]
    canvas = Canvas(Lettering(lang, size=_LETTER_SIZE))
    width = _WIDTH if len(panels) > 1 else _WIDTH_ALONE
    usual = _HEIGHT_IN_TWO if len(rows) > 1 else _HEIGHT_IN_ONE_ROW
    level = 0.0
    for row in rows:
        each = width / len(row)
        height = max(frame_height(panel, each, usual) for panel in row)
        corners = [complex(column * each, level) for column in range(len(row))]
        level = min(draw_panel(canvas, panel, corner, each, height) for panel, corner in zip(row, corners, strict=True))
    draw_legend(canvas, entries_of(canvas, panels, figure.data["faint"]), level, width)
    return canvas.finish(canvas.lettering.words(figure.caption))
