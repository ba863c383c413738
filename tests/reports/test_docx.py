import io
from dataclasses import replace
from functools import cache

import docx

from calculators.paper.cover import Cover
from calculators.reports.blocks import Equation, Heading, Picture, leaves
from calculators.reports.export import render
from calculators.reports.wording.report import report_blocks
from tests.reports.support import COVER, MARKUP, conveyor, shaft


def opened(sheet, cover):
    return docx.Document(io.BytesIO(render(sheet, "docx", "ru", cover)))


@cache
def note():
    return opened(conveyor(), COVER), list(leaves(report_blocks(conveyor(), "ru", COVER)))


def styled(document, *names):
    return [paragraph.text for paragraph in document.paragraphs if paragraph.style.name in names]


def test_formulas_are_equations_and_only_figures_are_pictures():
    document, blocks = note()
    assert len(document.element.xpath("//m:oMath")) >= sum(isinstance(block, Equation) for block in blocks) > 50
    assert len(document.inline_shapes) == sum(isinstance(block, Picture) for block in blocks) > 0
    assert all(document.element.xpath("//wp:docPr/@descr"))


def test_headings_and_captions_have_words_own_styles():
    document, _blocks = note()
    assert styled(document, "Heading 1")[0] == "1 Кинематический расчёт привода"
    assert "2.1 Материалы и допускаемые напряжения" in styled(document, "Heading 2")
    assert styled(document, "Caption")[0] == "Таблица 1 — Исходные данные"
    defined = set(document.styles.element.xpath("//w:style/@w:styleId"))
    assert set(document.element.xpath("//w:pStyle/@w:val | //w:tblStyle/@w:val")) <= defined


def test_the_contents_field_already_holds_its_entries():
    document, blocks = note()
    entries = [entry.split("\t") for entry in styled(document, "toc 1", "toc 2")]
    assert len(entries) == sum(isinstance(block, Heading) for block in blocks) - 1
    pages = [int(page) for _title, page in entries]
    assert pages == sorted(pages)
    assert 3 <= pages[0] < pages[-1]
    assert any(code.startswith(" TOC") for code in document.element.xpath("//w:instrText/text()"))


def test_every_field_is_closed_and_every_reference_has_its_bookmark():
    body = note()[0].element
    marks = body.xpath("//w:fldChar/@w:fldCharType")
    assert marks.count("begin") == marks.count("separate") == marks.count("end")
    targets = {code.split()[1] for code in body.xpath("//w:instrText/text()") if "REF" in code}
    assert set() < targets <= set(body.xpath("//w:bookmarkStart/@w:name"))


def test_the_title_blocks_are_tables_in_the_footers():
    title, text = note()[0].sections
    assert title.footer.is_linked_to_previous
    for footer, height in ((text.first_page_footer, 40), (text.footer, 15)):
        [table] = footer.tables
        assert round(sum(row.height.mm for row in table.rows)) == height
        assert round(sum(column.width.mm for column in table.columns)) == 185
        assert table.cell(0, 5).text == COVER.designation
    assert text.first_page_footer.tables[0].cell(3, 2).text == "Образцов С. П."
    assert "wps:wsp" in text.header.part.element.xml


def test_the_title_page_ends_in_a_paragraph_with_text():
    [closing] = [paragraph for paragraph in note()[0].paragraphs if paragraph._p.xpath("w:pPr/w:sectPr")]
    assert closing.text


def test_formula_numbers_start_again_in_each_section():
    body = note()[0].element
    firsts = [code for code in body.xpath("//w:instrText/text()") if code.strip().endswith("\\r 1")]
    assert (
        len(firsts)
        == len({block.number.split(".")[0] for block in note()[1] if isinstance(block, Equation) and block.number})
        > 2
    )


def test_both_lines_of_a_long_name_fit_their_row():
    document = opened(shaft(), Cover(author="Константинопольский-Задунайский Константин Константинович"))
    [name] = document.sections[0].first_page_footer.tables[0].cell(3, 2).paragraphs
    assert name.text.endswith("К. К.")
    assert name.paragraph_format.line_spacing.mm * len(name.text.splitlines()) < 5


def test_the_frameless_variant_has_only_page_numbers():
    [section] = opened(shaft(), replace(COVER, frame=False, title_page=False)).sections
    assert section.header.is_linked_to_previous
    assert not section.footer.tables
    assert " PAGE " in section.footer.part.element.xml


def test_typed_markup_stays_text():
    document = opened(shaft(steel="<w:p/>\x00"), Cover(title=MARKUP, author="я" * 400))
    assert styled(document, "Title") == ['<b>&amp;"</style><img src="x">']
    assert any("<w:p/>" in text for text in styled(document, "Body Text"))
