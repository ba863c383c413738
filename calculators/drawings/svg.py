"""Writes a drawing as SVG: real text and presentation attributes only, so that it may stand inline in a page."""

import base64
import math
from html import escape
from itertools import pairwise

from calculators.drawings.geometry import Point, divided, pieces
from calculators.drawings.model import BLACK, WHITE, Circle, Drawing, Hatch, Path, Pen, Text, primitives
from calculators.paper.fonts import DRAWING_FAMILY, DRAWING_FONT, FAMILY

_UNITS_PER_MM = 10  # text of 3 or 4 units would be laid out coarsely
_LONGEST_ARC = 91  # degrees: WeasyPrint draws an arc as one cubic curve, which bulges by 2 % on half a circle
_FONTS = f"'{FAMILY}', 'Liberation Serif', 'Times New Roman', serif"
_DRAWING_FONTS = f"'{DRAWING_FAMILY}', '{FAMILY}', sans-serif"


def _length(millimetres: float) -> str:
    return f"{round(millimetres * _UNITS_PER_MM, 1) + 0.0:g}"


class _Writer:
    def __init__(self, drawing: Drawing) -> None:
        self.corner = complex(drawing.box.left, drawing.box.top)

    def xy(self, point: Point) -> str:
        return f"{_length(point.real - self.corner.real)} {_length(self.corner.imag - point.imag)}"

    def path_data(self, shape: Path | Circle | Hatch) -> str:
        if isinstance(shape, Hatch):
            return "".join(f"M{self.xy(start)}L{self.xy(end)}" for start, end in shape.lines)
        if isinstance(shape, Circle):
            right, *others = (shape.centre + shape.radius * turn for turn in (1, 1j, -1, -1j))
            return f"M{self.xy(right)}{self.arcs([right, *others, right], shape.radius, clockwise=False)}Z"
        data = [f"M{self.xy(shape.points[0])}"]
        for start, end, sweep in pieces(shape.points):
            if sweep and self.xy(start) != self.xy(end):
                radius = abs(end - start) / 2 / abs(math.sin(sweep / 2))
                data.append(self.arcs([start, *divided(start, end, sweep, _LONGEST_ARC)], radius, clockwise=sweep < 0))
            else:
                data.append(f"L{self.xy(end)}")
        return "".join(data) + "Z" * shape.closed

    def arcs(self, points: list[Point], radius: float, clockwise: bool) -> str:
        command = f"A{_length(radius)} {_length(radius)} 0 0 {clockwise:d} "
        return "".join(command + end for start, end in pairwise(map(self.xy, points)) if end != start)

    def text(self, text: Text) -> str:
        mask = f'<path d="{self.path_data(Path(text.trace))}" fill="{WHITE}"/>' if text.masked else ""
        turn = f" rotate({-text.angle:.2f})" if text.angle else ""
        runs = "".join(
            f'<text x="{_length(at.real)}" y="{_length(-at.imag)}" font-size="{_length(run.size(text.size))}"'
            + ' font-style="italic"' * run.italic
            + f' font-family="{_DRAWING_FONTS}"' * run.technical
            + f">{escape(run.text).replace(' ', chr(0xA0))}</text>"
            for run, at in text.placed_runs()
        )
        return f'{mask}<g transform="translate({self.xy(text.start)}){turn}" fill="{BLACK}">{runs}</g>'


def _paint(shape: Path | Circle | Hatch) -> str:
    pen, fill, colour = (Pen.HATCH, None, None) if isinstance(shape, Hatch) else (shape.pen, shape.fill, shape.colour)
    paint = f' fill="{fill}"' if fill else ""
    if pen:
        paint += f' stroke="{colour or BLACK}" stroke-width="{_length(pen.width)}"'
    if pen and pen.dashes:
        paint += f' stroke-dasharray="{" ".join(map(_length, pen.dashes))}"'
    return paint


def to_svg(drawing: Drawing) -> str:
    """One <svg> element of the drawing's size in millimetres. Without a title it is hidden from screen readers."""
    writer, box = _Writer(drawing), drawing.box
    shapes = primitives(drawing.shapes)
    paths: list[tuple[str, list[str]]] = []
    for shape in shapes:
        if isinstance(shape, Text):
            continue
        paint = _paint(shape)
        # Unfilled neighbours in one style share an element, which keeps a page small.
        if not (paths and paths[-1][0] == paint and "fill" not in paint):
            paths.append((paint, []))
        paths[-1][1].append(writer.path_data(shape))
    role = f'role="img" aria-label="{escape(drawing.title)}"' if drawing.title else 'aria-hidden="true"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="drawing" {role} width="{box.width:.1f}mm" '
        f'height="{box.height:.1f}mm" viewBox="0 0 {_length(box.width)} {_length(box.height)}">'
        f'<g fill="none" stroke-linejoin="round" font-family="{_FONTS}">'
        + "".join(f'<path d="{"".join(data)}"{paint}/>' for paint, data in paths)
        + "".join(writer.text(shape) for shape in shapes if isinstance(shape, Text))
        + "</g></svg>"
    )


def to_svg_file(drawing: Drawing) -> bytes:
    """A file of its own, which carries its typeface."""
    font = base64.b64encode(DRAWING_FONT.read_bytes()).decode()
    style = f"<style>@font-face{{font-family:'{DRAWING_FAMILY}';src:url(data:font/ttf;base64,{font})}}</style>"
    return (to_svg(drawing).removesuffix("</svg>") + style + "</svg>").encode()
