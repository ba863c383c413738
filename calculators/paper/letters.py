"""Text in a PDF's own operators, and the fonts that it then needs."""

import io
import zlib
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pydyf
from fontTools.ttLib import TTFont, getTableModule

_UNICODE_MAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def /CMapName /Adobe-Identity-UCS def
/CMapType 2 def 1 begincodespacerange <0000> <ffff> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""
_TABLES = ("GlyphOrder", "head", "hhea", "maxp", "hmtx", "loca", "glyf", "cvt ", "fpgm", "prep")
"""All that a PDF reads of a TrueType font."""


class _Face(NamedTuple):
    name: str
    glyphs: dict[str, int]
    widths: list[int]


@cache
def _face(path: Path) -> _Face:
    with TTFont(path, lazy=True) as font:
        em, metrics = font["head"].unitsPerEm, font["hmtx"]
        glyphs = {chr(code): font.getGlyphID(name) for code, name in font.getBestCmap().items()}
        widths = [round(1000 * metrics[name][0] / em) for name in font.getGlyphOrder()]
        return _Face(font["name"].getBestFullName().replace(" ", "-"), glyphs, widths)


@dataclass
class Letters:
    """Those that one document uses."""

    used: dict[Path, dict[int, str]] = field(default_factory=dict)
    """For each font, the glyphs and the letters that they stand for."""

    def shown(self, text: str, font: Path, size: float, at: complex, turn: complex = 1) -> str:
        """The operators for a text whose baseline starts ``at`` and runs along the unit vector ``turn``."""
        face = _face(font)
        numbers = [face.glyphs.get(letter, 0) for letter in text]
        self.used.setdefault(font, {}).update(zip(numbers, text, strict=True))
        axes = "1 0 0 1" if turn == 1 else f"{xy(turn)} {xy(turn * 1j)}"
        glyphs = "".join([f"{number:04x}" for number in numbers])
        return f"BT /{face.name} {size:.3f} Tf {axes} {xy(at)} Tm <{glyphs}> Tj ET"

    def embedded(self, document: pydyf.PDF) -> dict[str, bytes]:
        """The entries for a page's fonts."""
        return {_face(path).name: _add_font(document, path, used) for path, used in self.used.items()}


def xy(point: complex) -> str:
    return f"{point.real:.3f} {point.imag:.3f}"


def added(document: pydyf.PDF, item: pydyf.Object) -> bytes:
    document.add_object(item)
    reference: bytes = item.reference
    return reference


def _with_only(path: Path, used: dict[int, str]) -> bytes:
    """The other glyphs are left empty, so all keep their numbers. A true subset takes ten times as long to make."""
    with TTFont(path, recalcBBoxes=False, recalcTimestamp=False) as font:
        names = [f"g{number}" for number in range(font["maxp"].numGlyphs)]
        font.setGlyphOrder(names)
        outlines, kept = font["glyf"], [names[number] for number in {0, *used}]
        for name in kept:
            kept += outlines.glyphs[name].getComponentNames(outlines)
        outlines.glyphs.update(dict.fromkeys(set(names).difference(kept), getTableModule("glyf").Glyph()))
        for table in set(font.keys()).difference(_TABLES):
            del font[table]
        font.save(file := io.BytesIO())
    return file.getvalue()


def _add_font(document: pydyf.PDF, path: Path, used: dict[int, str]) -> bytes:
    face, content = _face(path), _with_only(path, used)
    tag = "".join(chr(ord("A") + int(digit, 16)) for digit in f"{zlib.crc32(content):08x}"[:6])
    name = f"/{tag}+{face.name}"
    file = added(document, pydyf.Stream([content], {"Length1": len(content)}, compress=True))
    metrics = {"Flags": 4, "ItalicAngle": 0, "Ascent": 900, "Descent": -250, "CapHeight": 660, "StemV": 70}
    descriptor = {"Type": "/FontDescriptor", "FontName": name, "FontBBox": "[-300 -300 1300 1000]", "FontFile2": file}
    glyphs = {
        "Type": "/Font",
        "Subtype": "/CIDFontType2",
        "BaseFont": name,
        "CIDSystemInfo": "<</Registry (Adobe) /Ordering (Identity) /Supplement 0>>",
        "CIDToGIDMap": "/Identity",
        "W": pydyf.Array([f"{number} [{face.widths[number]}]" for number in sorted(used)]),
        "FontDescriptor": added(document, pydyf.Dictionary(descriptor | metrics)),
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
        "DescendantFonts": pydyf.Array([added(document, pydyf.Dictionary(glyphs))]),
        "ToUnicode": added(document, pydyf.Stream([_UNICODE_MAP.format("\n".join(letters))], compress=True)),
    }
    return added(document, pydyf.Dictionary(font))
