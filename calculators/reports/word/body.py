"""Blocks as the body of a DOCX. Captions, formula numbers, references and contents are fields that Word renumbers."""

import io
from collections.abc import Mapping, Sequence
from itertools import count

from docx.document import Document
from lxml import etree

from calculators.drawings import figure_png, figure_size
from calculators.paper.frame import TEXT_WIDTH
from calculators.reports.blocks import (
    CAPTION_DASH,
    DEEPEST_LEVEL,
    ROWS_KEPT_TOGETHER,
    Contents,
    Equation,
    Heading,
    Leaf,
    Paragraph,
    Picture,
    Table,
    plain_prose,
    wordy_columns,
)
from calculators.reports.columns import DENSE, set_columns
from calculators.reports.formulas.omml import omml_equation
from calculators.reports.word import xml
from calculators.reports.word.measures import (
    NUMBER_WIDTH,
    ROW_HEIGHT,
    equation_lines,
    equation_size,
)

_KEEP_WITH_NEXT = "<w:keepNext/>"
_NEW_PAGE = "<w:pageBreakBefore/>"
_STYLES = {"erratum": "Remark", "where": "Symbols", "where-next": "SymbolsContinued"}
_LEFT = '<w:jc w:val="left"/>'


class Body:
    def __init__(self, document: Document, lang: str, pages: Mapping[str, int]) -> None:
        self.document, self.lang, self.pages = document, lang, pages
        self.ids = count(1)

    def blocks(self, blocks: Sequence[Leaf]) -> str:
        followers = (*blocks[1:], None)
        return "".join(self.block(block, following) for block, following in zip(blocks, followers, strict=True))

    def block(self, block: Leaf, following: Leaf | None) -> str:
        if isinstance(block, Paragraph):
            style = _STYLES.get(block.role, "BodyText")
            return xml.paragraph(xml.prose_runs(block.prose), style, _KEEP_WITH_NEXT * isinstance(following, Equation))
        if isinstance(block, Equation):
            return self.equation(block)
        if isinstance(block, Heading):
            style = f"Heading{min(block.level, DEEPEST_LEVEL)}" if block.number else "UnnumberedHeading"
            return xml.paragraph(self.bookmarked(block.anchor, _heading_runs(block)), style, _NEW_PAGE * block.new_page)
        if isinstance(block, Table):
            return self.table(block)
        if isinstance(block, Picture):
            return self.picture(block)
        return self.contents(block)

    def bookmarked(self, anchor: str, content: str) -> str:
        number = next(self.ids)
        start = f'<w:bookmarkStart w:id="{number}" w:name="{xml.bookmark_name(anchor)}"/>'
        return f'{start}{content}<w:bookmarkEnd w:id="{number}"/>'

    def caption(self, block: Table | Picture, layout: str) -> str:
        counted = xml.field(f"SEQ {block.label} \\* ARABIC", block.number)
        number = self.bookmarked(block.anchor, counted if block.number.isdigit() else xml.run(block.number))
        content = xml.run(f"{block.label} ") + number + xml.run(CAPTION_DASH) + xml.prose_runs(block.caption)
        return xml.paragraph(content, "Caption", layout)

    def equation(self, equation: Equation) -> str:
        """Word shrinks the fractions of an equation that shares its paragraph, so the number has a cell of its own."""
        lines = equation_lines(equation)
        size = equation_size(equation, lines)
        content = "".join(
            xml.paragraph(f"<m:oMathPara>{omml_equation(line, size)}</m:oMathPara>", "Formula") for line in lines
        )
        if not equation.number:
            return content
        section, _point, place = equation.number.rpartition(".")
        code = "SEQ Equation \\* ARABIC" + " \\r 1" * (place == "1")
        number = xml.run(f"({section}.") + xml.field(code, place) + xml.run(")")
        widths = (TEXT_WIDTH - NUMBER_WIDTH, NUMBER_WIDTH)
        contents = (content, xml.paragraph(number, "Formula", '<w:jc w:val="right"/>'))
        return xml.table(widths, [xml.row(map(xml.cell, contents, widths))], "TableNormal")

    def table(self, table: Table) -> str:
        widths, setting = set_columns(table)
        style = "DenseTableText" if setting is DENSE else "TableText"
        height = f'<w:trHeight w:val="{xml.twips(ROW_HEIGHT)}"/>'
        double_rule = f"<w:tcBorders>{xml.border('bottom', 0.2, 'double')}</w:tcBorders>"
        head = (
            xml.cell(xml.paragraph(xml.prose_runs(prose), style, _KEEP_WITH_NEXT), width, double_rule)
            for prose, width in zip(table.head, widths, strict=True)
        )
        rows = [xml.row(head, height + "<w:tblHeader/>")]
        wordy = wordy_columns(table)
        for row in table.rows:
            keep = _KEEP_WITH_NEXT * (len(table.rows) <= ROWS_KEPT_TOGETHER and row is not table.rows[-1])
            cells = (
                xml.cell(xml.paragraph(xml.prose_runs(prose), style, keep + _LEFT * left), width)
                for prose, width, left in zip(row, widths, wordy, strict=False)
            )
            rows.append(xml.row(cells, height))
        grid = xml.table(widths, rows, "TableGrid", padding=setting.padding)
        return self.caption(table, _KEEP_WITH_NEXT) + grid + xml.paragraph("", "Normal", xml.exact_line(4))

    def picture(self, picture: Picture) -> str:
        drawn = (picture.sheet, picture.figure, self.lang)
        width, height = map(xml.emus, figure_size(*drawn))
        inline = self.document.part.new_pic_inline(io.BytesIO(figure_png(*drawn)), width, height)
        inline.docPr.set("id", str(next(self.ids)))
        inline.docPr.set("descr", plain_prose(picture.caption))
        drawing = f"<w:r><w:drawing>{etree.tostring(inline, encoding='unicode')}</w:drawing></w:r>"
        centred = f'<w:spacing w:after="{xml.twips(4)}"/><w:jc w:val="center"/>'
        return xml.paragraph(drawing, "Figure") + self.caption(picture, centred)

    def contents(self, contents: Contents) -> str:
        entries = []
        for heading in contents.headings:
            target = xml.bookmark_name(heading.anchor)
            page = xml.field(f"PAGEREF {target} \\h", str(self.pages[heading.anchor]))
            entries.append(
                f'<w:hyperlink w:anchor="{target}">{_heading_runs(heading)}<w:r><w:tab/></w:r>{page}</w:hyperlink>'
            )
        entries[0] = xml.field_start('TOC \\o "1-2" \\h \\z \\u') + entries[0]
        entries[-1] += xml.FIELD_END
        return xml.paragraph(xml.prose_runs(contents.title), "TOCHeading", _NEW_PAGE * contents.new_page) + "".join(
            xml.paragraph(entry, f"TOC{heading.level}")
            for entry, heading in zip(entries, contents.headings, strict=True)
        )


def _heading_runs(heading: Heading) -> str:
    return xml.run(f"{heading.number} ") * bool(heading.number) + xml.prose_runs(heading.title)
