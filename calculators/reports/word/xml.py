"""Small pieces of WordprocessingML, as strings. Lengths are given in millimetres and type sizes in points."""

from collections.abc import Iterable, Sequence
from html import escape
from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from calculators.reports.blocks import Link, Prose
from calculators.reports.formulas.nodes import Atom, Fenced, Row, Script
from calculators.reports.formulas.symbols import symbol_row

_NAMESPACES = (
    nsdecls("w", "m", "r", "wp", "a", "pic")
    + ' xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"'
)
ITALIC = "<w:i/>"


def elements(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {_NAMESPACES}>{xml}</w:body>"))


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)


def emus(millimetres: float) -> int:
    return round(millimetres * 36000)


def type_size(points: float) -> str:
    return f'<w:sz w:val="{round(2 * points)}"/>'


def exact_line(millimetres: float, before: float = 0) -> str:
    return f'<w:spacing w:before="{twips(before)}" w:after="0" w:line="{twips(millimetres)}" w:lineRule="exact"/>'


def run(text: str, look: str = "") -> str:
    look = f"<w:rPr>{look}</w:rPr>" if look else ""
    return f'<w:r>{look}<w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def lines(texts: Iterable[str], look: str) -> str:
    return "<w:r><w:br/></w:r>".join(run(text, look) for text in texts)


def paragraph(content: str, style: str, layout: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{layout}</w:pPr>{content}</w:p>'


def field_start(code: str, look: str = "") -> str:
    look = f"<w:r><w:rPr>{look}</w:rPr>"
    return (
        f'{look}<w:fldChar w:fldCharType="begin"/></w:r>{look}<w:instrText xml:space="preserve"> {escape(code)} '
        f'</w:instrText></w:r>{look}<w:fldChar w:fldCharType="separate"/></w:r>'
    )


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def field(code: str, text: str, look: str = "") -> str:
    """``text`` is what it shows until it is next updated."""
    return field_start(code, look) + run(text, look) + FIELD_END


def bookmark_name(anchor: str) -> str:
    return "_" + anchor.replace("-", "_")


def prose_runs(prose: Prose) -> str:
    return "".join(
        field(f"REF {bookmark_name(span.anchor)} \\h", span.text)
        if isinstance(span, Link)
        else _symbol_runs(symbol_row(span.text))
        if span.is_symbol
        else run(span.text)
        for span in prose
    )


def table(
    widths: Sequence[float], rows: Iterable[str], style: str, indent: float = 0, padding: float = 0, position: str = ""
) -> str:
    columns = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    margins = "".join(f'<w:{side} w:w="{twips(padding)}" w:type="dxa"/>' for side in ("left", "right"))
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/>{position}<w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/>'
        f'<w:tblInd w:w="{twips(indent)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )


def row(cells: Iterable[str], layout: str = "") -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{layout}</w:trPr>{''.join(cells)}</w:tr>"


def cell(content: str, width: float, layout: str = "") -> str:
    size = f'<w:tcW w:w="{twips(width)}" w:type="dxa"/>'
    return f'<w:tc><w:tcPr>{size}{layout}<w:vAlign w:val="center"/></w:tcPr>{content}</w:tc>'


def border(side: str, thickness: float, kind: str = "single") -> str:
    return f'<w:{side} w:val="{kind}" w:sz="{round(thickness * 8 * 72 / 25.4)}" w:space="0" w:color="000000"/>'


def _symbol_runs(symbol: Row, look: str = "") -> str:
    runs = []
    for node in symbol:
        if isinstance(node, Atom):
            runs.append(run(node.text, ITALIC if node.kind == "variable" else look))
        elif isinstance(node, Fenced):
            runs += [run(node.opening), _symbol_runs(node.body), run(node.closing)]
        elif isinstance(node, Script):
            runs += [_symbol_runs(node.base), _symbol_runs(node.sub, '<w:vertAlign w:val="subscript"/>')]
    return "".join(runs)
