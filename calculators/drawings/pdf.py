"""Writes drawings as a PDF, with their text as text. There is nothing to lay out, so it needs no Pango."""

import cmath
import io
import math
from collections.abc import Sequence
from pathlib import Path as FilePath

import pydyf

from calculators.drawings.geometry import Point, divided, pieces, polar
from calculators.drawings.model import BLACK, WHITE, Circle, Drawing, Hatch, Path, Pen, Run, Stroke, Text, primitives
from calculators.drawings.svg import to_svg
from calculators.paper.fitting import MM_PER_POINT
from calculators.paper.fonts import font_path, has_letters
from calculators.paper.frame import PAGE_HEIGHT, TEXT_WIDTH
from calculators.paper.inserts import Inserts, svg_url
from calculators.paper.letters import Letters, added, xy

_LONGEST_ARC = 91  # degrees that one cubic curve stands for


def _colour(code: str) -> str:
    return " ".join(f"{byte / 255:.3f}" for byte in bytes.fromhex(code[1:]))


def _curves(start: Point, end: Point, sweep: float) -> str:
    stops, data = divided(start, end, sweep, _LONGEST_ARC), []
    half = sweep / len(stops) / 2
    for stop in stops:
        handle = (stop - start) / (3 * math.cos(half / 2) ** 2)
        data.append(
            f"{xy(start + handle * cmath.rect(1, -half))} {xy(stop - handle * cmath.rect(1, half))} {xy(stop)} c"
        )
        start = stop
    return " ".join(data)


def _outline(shape: Stroke) -> str:
    if isinstance(shape, Hatch):
        return " ".join(f"{xy(start)} m {xy(end)} l" for start, end in shape.lines)
    if isinstance(shape, Circle):
        right, left = shape.centre + shape.radius, shape.centre - shape.radius
        return f"{xy(right)} m {_curves(right, left, math.pi)} {_curves(left, right, math.pi)} h"
    parts = (_curves(start, end, sweep) if sweep else f"{xy(end)} l" for start, end, sweep in pieces(shape.points))
    return f"{xy(shape.points[0])} m {' '.join(parts)}{' h' * shape.closed}"


class _Painter:
    def __init__(self, letters: Letters) -> None:
        self.letters, self.style = letters, ""
        self.operators: list[str] = []

    def stroke(self, shape: Stroke) -> None:
        pen, fill, colour = (
            (Pen.HATCH, None, None) if isinstance(shape, Hatch) else (shape.pen, shape.fill, shape.colour)
        )
        if pen:
            style = f"{_colour(colour or BLACK)} RG {pen.width} w [{' '.join(map(str, pen.dashes))}] 0 d"
            self.operators += [style] * (style != self.style)
            self.style = style
        if (pen or fill) and (outline := _outline(shape)):
            self.operators.append(f"{_colour(fill)} rg {outline} {'B' if pen else 'f'}" if fill else f"{outline} S")

    def text(self, text: Text) -> None:
        if text.masked:
            self.stroke(Path(text.trace, None, fill=WHITE))
        turn = polar(1, text.angle)
        for run, at in text.placed_runs():
            shown = self.letters.shown(run.text, _font_of(run), run.size(text.size), text.start + at * turn, turn)
            self.operators.append(f"0 g {shown}")


def _font_of(run: Run) -> FilePath:
    """A name in letters that the drawing type lacks is set in the italic of the text."""
    if run.technical and not has_letters(run.text, technical=True):
        return font_path(italic=True)
    return font_path(run.italic, technical=run.technical)


def _painted(drawing: Drawing, letters: Letters) -> str:
    """In millimetres from its lower left corner."""
    painter = _Painter(letters)
    for shape in primitives(drawing.shapes):
        if isinstance(shape, Text):
            painter.text(shape)
        else:
            painter.stroke(shape)
    return "\n".join([f"1 0 0 1 {xy(-drawing.box.corners[0])} cm 1 j", *painter.operators])


def inserted(drawing: Drawing, inserts: Inserts, room: complex = complex(TEXT_WIDTH, PAGE_HEIGHT)) -> str:
    """The HTML element that puts it into a printed document, at its own size if the ``room`` allows."""
    width, height = drawing.box.width, drawing.box.height
    scale = min(1, room.real / width, room.imag / height)
    if not all(has_letters(run.text, run.italic) for text in drawing.texts for run in text.runs):
        return f'<img class="drawing" style="width:{scale * width:.3f}mm" src="{svg_url(to_svg(drawing))}">'
    operators = f"{scale:.6f} 0 0 {scale:.6f} 0 0 cm {_painted(drawing, inserts.letters)}"
    return f'<div class="drawing" {inserts.box(operators, scale * height, scale * width)}></div>'


def sheets_pdf(drawings: Sequence[Drawing], lang: str) -> bytes:
    """A page for each."""
    document, letters, factor = pydyf.PDF(), Letters(), 1 / MM_PER_POINT
    pages = [[f"{factor:.6f} 0 0 {factor:.6f} 0 0 cm", _painted(drawing, letters)] for drawing in drawings]
    fonts = letters.embedded(document)
    for drawing, operators in zip(drawings, pages, strict=True):
        entries = {
            "Type": "/Page",
            "Parent": document.pages.reference,
            "MediaBox": pydyf.Array([0, 0, drawing.box.width / MM_PER_POINT, drawing.box.height / MM_PER_POINT]),
            "Contents": added(document, pydyf.Stream(operators, compress=True)),
            "Resources": pydyf.Dictionary({"Font": pydyf.Dictionary(fonts)}),
        }
        document.add_page(pydyf.Dictionary(entries))
    document.info["Title"], document.catalog["Lang"] = pydyf.String(drawings[0].title), pydyf.String(lang)
    output = io.BytesIO()
    document.write(output)
    return output.getvalue()
