"""Writes a drawing as a grey PNG, for word processors that cannot show SVG."""

import io
from collections.abc import Iterator, Sequence
from itertools import cycle, pairwise

from PIL import Image, ImageDraw, ImageFont

from calculators.drawings.geometry import Point, polar, unit
from calculators.drawings.model import BLACK, WHITE, Drawing, Hatch, Pen, Stroke, Text, primitives
from calculators.paper.fonts import font_path

_PIXELS_PER_MM = 10
_OVERSAMPLING = 2  # Pillow does not smooth lines, so they are drawn larger and reduced
_DOTS = _PIXELS_PER_MM * _OVERSAMPLING


def _dashed(line: Sequence[Point], pattern: Sequence[float]) -> Iterator[Sequence[Point]]:
    lengths, inked = cycle(pattern), True
    left = next(lengths)
    for start, end in pairwise(line):
        while abs(end - start) > left:
            stop = start + unit(end - start) * left
            if inked:
                yield start, stop
            start, left, inked = stop, next(lengths), not inked
        left -= abs(end - start)
        if inked:
            yield start, end


class _Painter:
    def __init__(self, drawing: Drawing) -> None:
        self.box = drawing.box
        self.image = Image.new("L", (round(self.box.width * _DOTS), round(self.box.height * _DOTS)), WHITE)
        self.draw = ImageDraw.Draw(self.image)

    def dots(self, points: Sequence[Point]) -> list[tuple[float, float]]:
        return [((point.real - self.box.left) * _DOTS, (self.box.top - point.imag) * _DOTS) for point in points]

    def line(self, points: Sequence[Point], pen: Pen, colour: str | None = None) -> None:
        for piece in _dashed(points, pen.dashes) if pen.dashes else [points]:
            self.draw.line(self.dots(piece), colour or BLACK, round(pen.width * _DOTS), joint="curve")

    def stroke(self, shape: Stroke) -> None:
        if isinstance(shape, Hatch):
            for line in shape.lines:
                self.line(line, Pen.HATCH)
            return
        if shape.fill:
            self.draw.polygon(self.dots(shape.trace), shape.fill)
        if shape.pen:
            self.line(shape.trace, shape.pen, shape.colour)

    def text(self, text: Text) -> None:
        if text.masked:
            self.draw.polygon(self.dots(text.trace), WHITE)
        width, height = text.extent.width + text.size, 2 * text.size
        stamp = Image.new("L", (round(width * _DOTS), round(height * _DOTS)))
        for run, at in text.placed_runs():
            font = ImageFont.truetype(font_path(run.italic, technical=run.technical), run.size(text.size) * _DOTS)
            origin = ((text.size / 2 + at.real) * _DOTS, (text.size - at.imag) * _DOTS)
            ImageDraw.Draw(stamp).text(origin, run.text, WHITE, font, anchor="ls")
        stamp = stamp.rotate(text.angle, Image.Resampling.BICUBIC, expand=True)
        [(x, y)] = self.dots([text.start + polar(text.extent.width / 2, text.angle)])
        self.image.paste(0, (round(x - stamp.width / 2), round(y - stamp.height / 2)), stamp)


def to_png(drawing: Drawing) -> bytes:
    painter = _Painter(drawing)
    for shape in primitives(drawing.shapes):
        if isinstance(shape, Text):
            painter.text(shape)
        else:
            painter.stroke(shape)
    output = io.BytesIO()
    painter.image.reduce(_OVERSAMPLING).save(output, "PNG", dpi=(_PIXELS_PER_MM * 25.4,) * 2)
    return output.getvalue()
