"""Writes drawings as a PDF, with their text as text. There is nothing to lay out, so it needs no Pango."""

import cmath
import io
import math
import zlib
from collections.abc import Sequence
from functools import cache
from pathlib import Path as FilePath
from typing import NamedTuple

import pydyf
from fontTools.ttLib import TTFont

from calculators.drawings.geometry import Point, divided, pieces, polar
from calculators.drawings.model import BLACK, WHITE, Circle, Drawing, Hatch, Path, Pen, Run, Stroke, Text, primitives
from calculators.paper.fitting import MM_PER_POINT
from calculators.paper.fonts import advance_widths, font_path

_LONGEST_ARC = 91  # degrees that one cubic curve stands for
_UNICODE_MAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def /CMapName /Adobe-Identity-UCS def
/CMapType 2 def 1 begincodespacerange <0000> <ffff> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""


_Letters = dict[FilePath, dict[int, str]]
"""For each font, the glyphs that are used and the letters that they stand for."""


class _Face(NamedTuple):
    name: str
    glyphs: dict[str, int]
    widths: dict[int, int]
    compressed: bytes


@cache
def _face(path: FilePath) -> _Face:
    content = path.read_bytes()
    with TTFont(io.BytesIO(content), lazy=True) as font:
        em, names = font["head"].unitsPerEm, font.getGlyphOrder()
        glyphs = {chr(code): font.getGlyphID(name) for code, name in font.getBestCmap().items()}
        widths = {number: round(1000 * font["hmtx"][name][0] / em) for number, name in enumerate(names)}
    return _Face(path.stem, glyphs, widths, zlib.compress(content))


def _xy(point: Point) -> str:
    return f"{point.real:.3f} {point.imag:.3f}"


def _colour(code: str) -> str:
    return " ".join(f"{byte / 255:.3f}" for byte in bytes.fromhex(code[1:]))


def _curves(start: Point, end: Point, sweep: float) -> str:
    stops, data = divided(start, end, sweep, _LONGEST_ARC), []
    half = sweep / len(stops) / 2
    for stop in stops:
        handle = (stop - start) / (3 * math.cos(half / 2) ** 2)
        data.append(
            f"{_xy(start + handle * cmath.rect(1, -half))} {_xy(stop - handle * cmath.rect(1, half))} {_xy(stop)} c"
        )
        start = stop
    return " ".join(data)


def _outline(shape: Stroke) -> str:
    if isinstance(shape, Hatch):
        return " ".join(f"{_xy(start)} m {_xy(end)} l" for start, end in shape.lines)
    if isinstance(shape, Circle):
        right, left = shape.centre + shape.radius, shape.centre - shape.radius
        return f"{_xy(right)} m {_curves(right, left, math.pi)} {_curves(left, right, math.pi)} h"
    parts = (_curves(start, end, sweep) if sweep else f"{_xy(end)} l" for start, end, sweep in pieces(shape.points))
    return f"{_xy(shape.points[0])} m {' '.join(parts)}{' h' * shape.closed}"


class _Page:
    def __init__(self, drawing: Drawing, used: _Letters) -> None:
        factor, self.used, self.style = 1 / MM_PER_POINT, used, ""
        self.operators = [f"{factor:.6f} 0 0 {factor:.6f} {_xy(-factor * drawing.box.corners[0])} cm 1 j"]
        for shape in primitives(drawing.shapes):
            if isinstance(shape, Text):
                self.text(shape)
            else:
                self.stroke(shape)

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
            path = _font_of(run)
            face, used = _face(path), self.used.setdefault(path, {})
            numbers = [face.glyphs.get(letter, 0) for letter in run.text]
            used.update(zip(numbers, run.text, strict=True))
            matrix = f"{_xy(turn)} {_xy(turn * 1j)} {_xy(text.start + at * turn)}"
            letters = "".join(f"{number:04x}" for number in numbers)
            self.operators.append(f"0 g BT /{face.name} {run.size(text.size):.3f} Tf {matrix} Tm <{letters}> Tj ET")


def _font_of(run: Run) -> FilePath:
    """A name in letters that the drawing type lacks is set in the italic of the text."""
    if run.technical and not set(run.text) <= advance_widths(technical=True).keys():
        return font_path(italic=True)
    return font_path(run.italic, technical=run.technical)


def _add(document: pydyf.PDF, item: pydyf.Object) -> bytes:
    document.add_object(item)
    reference: bytes = item.reference
    return reference


def _add_font(document: pydyf.PDF, face: _Face, used: dict[int, str]) -> bytes:
    name = f"/{face.name}"
    file = _add(document, pydyf.Stream([face.compressed], {"Filter": "/FlateDecode"}))
    metrics = {"Flags": 4, "ItalicAngle": 0, "Ascent": 900, "Descent": -250, "CapHeight": 660, "StemV": 70}
    descriptor = {"Type": "/FontDescriptor", "FontName": name, "FontBBox": "[-300 -300 1300 1000]", "FontFile2": file}
    glyphs = {
        "Type": "/Font",
        "Subtype": "/CIDFontType2",
        "BaseFont": name,
        "CIDSystemInfo": "<</Registry (Adobe) /Ordering (Identity) /Supplement 0>>",
        "CIDToGIDMap": "/Identity",
        "W": pydyf.Array([f"{number} [{face.widths[number]}]" for number in sorted(used)]),
        "FontDescriptor": _add(document, pydyf.Dictionary(descriptor | metrics)),
    }
    letters = (
        f"1 beginbfchar\n<{number:04x}> <{letter.encode('utf-16-be').hex()}>\nendbfchar"
        for number, letter in used.items()
    )
    font = {
        "Type": "/Font",
        "Subtype": "/Type0",
        "BaseFont": name,
        "Encoding": "/Identity-H",
        "DescendantFonts": pydyf.Array([_add(document, pydyf.Dictionary(glyphs))]),
        "ToUnicode": _add(document, pydyf.Stream([_UNICODE_MAP.format("\n".join(letters))], compress=True)),
    }
    return _add(document, pydyf.Dictionary(font))


def sheets_pdf(drawings: Sequence[Drawing], lang: str) -> bytes:
    """A page for each."""
    document, used = pydyf.PDF(), _Letters()
    pages = [_Page(drawing, used).operators for drawing in drawings]
    fonts = {_face(path).name: _add_font(document, _face(path), letters) for path, letters in used.items()}
    for drawing, operators in zip(drawings, pages, strict=True):
        entries = {
            "Type": "/Page",
            "Parent": document.pages.reference,
            "MediaBox": pydyf.Array([0, 0, drawing.box.width / MM_PER_POINT, drawing.box.height / MM_PER_POINT]),
            "Contents": _add(document, pydyf.Stream(operators, compress=True)),
            "Resources": pydyf.Dictionary({"Font": pydyf.Dictionary(fonts)}),
        }
        document.add_page(pydyf.Dictionary(entries))
    document.info["Title"], document.catalog["Lang"] = pydyf.String(drawings[0].title), pydyf.String(lang)
    output = io.BytesIO()
    document.write(output)
    return output.getvalue()
