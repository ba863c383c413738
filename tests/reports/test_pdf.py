import io
import re
import subprocess
import sys
from dataclasses import fields, replace
from functools import cache

import pypdf
import pytest
from PIL import Image, ImageOps

from calculators import STATIC_DIR
from calculators.paper import frame, printer
from calculators.paper.cover import Cover
from calculators.paper.fitting import MM_PER_POINT, fit
from calculators.paper.fonts import advance_widths, text_width
from calculators.reports.blocks import Equation, Picture, leaves
from calculators.reports.export import render
from calculators.reports.formulas.breaking import break_equation, typeset_line
from calculators.reports.wording.report import report_blocks
from tests.methods.support import design, run, run_example
from tests.reports.support import COVER, KNOWN_EXAMPLES, MARKUP, conveyor, shaft, text_of

LONG = Cover(**{field.name: "Широкий " * 60 for field in fields(Cover) if field.type is str})


@cache
def note():
    return render(conveyor(), "pdf", "ru", COVER)


def pages_of(pdf):
    return pypdf.PdfReader(io.BytesIO(pdf)).pages


def words(page):
    return " ".join(page.extract_text().split())


def ink(pdf, tmp_path):
    """The box around what is printed on each page: left, top, right and bottom in millimetres."""
    (tmp_path / "sheet.pdf").write_bytes(pdf)
    subprocess.run(["pdftoppm", "-gray", "-r", "50.8", "sheet.pdf", "page"], cwd=tmp_path, check=True)
    return [[edge / 2 for edge in ImageOps.invert(Image.open(page)).getbbox()] for page in tmp_path.glob("*.pgm")]


def test_a_note_is_small_a4_in_our_own_fonts():
    assert len(note()) < 300_000
    for page in pages_of(note()):
        assert [round(size * MM_PER_POINT) for size in page.mediabox[2:]] == [210, 297]
        assert all("Privod-Serif" in font.get_object()["/BaseFont"] for font in page["/Resources"]["/Font"].values())


def test_the_first_text_page_has_form_2_and_the_rest_form_2a():
    title, first, *rest = map(words, pages_of(note()))
    parts = (
        "КУРСОВОЙ ПРОЕКТ",
        "«Детали машин»",
        "Пояснительная записка",
        "группы М-31",
        "(подпись, дата)",
        "Инв. № подл.",
    )
    assert all(text in title for text in parts)
    assert "Изм." not in title
    assert "Задание" not in title
    assert all(text in first for text in ("Разраб.", "Образцов С. П.", "20.12.26", "Листов", str(len(rest) + 2)))
    assert all("Изм." in page and "Разраб." not in page and COVER.designation in page for page in rest)
    assert all(COVER.revision_url in page for page in (first, *rest))


def test_the_contents_give_the_true_pages():
    pages = list(map(words, pages_of(note())))
    entries = re.findall(r"(?<![\d.])(\d\.\d+ [^.]+?) ?\.{3,} ?(\d+)", pages[2])
    assert len(entries) > 15
    assert all(title in pages[int(page) - 1] for title, page in entries)


def test_formulas_are_text_and_a_split_table_says_that_it_continues():
    pages = list(map(words, pages_of(render(run_example("worm-shifted"), "pdf", "ru"))))
    assert any("164,9" in page for page in pages)
    for page in pages:
        heads = page.count("Параметр Обозначение Значение")
        assert heads == len(re.findall(r"Таблица \d+ —|Продолжение таблицы \d+", page))


@pytest.mark.parametrize("cover", [LONG, replace(LONG, title_page=True)])
def test_long_cover_texts_stay_inside_the_frame(cover, tmp_path):
    boxes = ink(render(shaft(), "pdf", "ru", cover), tmp_path)
    assert boxes
    assert all(box == pytest.approx([8, 5, 205, 292], abs=1) for box in boxes)


@pytest.mark.parametrize("name", ["bevel-spiral", "v-belt"])  # they have the widest formulas
def test_the_text_keeps_to_its_margins(name, tmp_path):
    """With no frame to hide it, anything that would reach the frame shows."""
    boxes = ink(render(run_example(name), "pdf", "uk", Cover(frame=False)), tmp_path)
    assert boxes
    assert all(left >= 24 and top >= 8 and right <= 201 for left, top, right, _bottom in boxes)


@pytest.mark.parametrize("name", KNOWN_EXAMPLES)
def test_every_equation_fits_the_line_and_every_character_is_in_the_font(name):
    sheet, room = run_example(name), frame.TEXT_WIDTH / MM_PER_POINT / frame.TEXT_SIZE - 3
    for block in leaves(report_blocks(sheet, "ru")):
        if isinstance(block, Equation):
            # A line is scaled to fit, which must leave it readable.
            assert max(typeset_line(line).width for line in break_equation(block.stages, room)) < room / 0.75
    drawn = set("⌈⌉⌊⌋")
    assert set(text_of(sheet, "ru") + text_of(sheet, "uk")) - drawn <= set(advance_widths())


@pytest.mark.parametrize("text", ["Иванов", "Ш" * 300, "Очень длинное название привода " * 9])
def test_a_text_is_fitted_to_its_cell(text):
    fitted = fit(text, 22, 4.5, 9, italic=True)
    assert fitted.height <= 4.5
    assert all(text_width(line, fitted.size * MM_PER_POINT, italic=True) <= 22 for line in fitted.lines)
    assert " ".join(fitted.lines) == text or fitted.lines[-1].endswith("…")


def test_typed_markup_stays_text():
    pages = pages_of(render(shaft(), "pdf", "en", Cover(title=MARKUP, designation=MARKUP, title_page=True)))
    assert all('<b>&amp;"</style>' in words(page) for page in pages)


def test_only_static_files_may_be_fetched(tmp_path):
    assert printer.may_fetch((STATIC_DIR / "css" / "pdf.css").as_uri())
    for url in ("https://privod.example/a.png", (tmp_path / "a").as_uri(), STATIC_DIR.as_uri() + "/%2e%2e/manage.py"):
        assert not printer.may_fetch(url)
    outside = tmp_path / "outside.css"
    outside.write_text("p::after { content: 'fetched' }")
    pdf = printer.render_pdf(f'<link rel="stylesheet" href="{outside.as_uri()}"><p>text</p>')
    assert words(pages_of(pdf)[0]) == "text"


def test_without_pango_the_error_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    with pytest.raises(printer.PdfUnavailable, match="apt install libpango"):
        render(shaft(), "pdf", "en")
    assert render(shaft(), "docx", "en")


def test_text_fills_the_page_that_a_figure_does_not_fit():
    figure = '<div class="sheet-float"><div></div><figure style="height: 200mm">figure</figure></div>'
    html = f'<p style="height: 150mm">before</p>{figure}<p>after</p><p class="sheet-caption">table</p>'
    first, second = map(words, pages_of(printer.render_pdf(html, '@import "css/pdf.css";')))
    assert (first, sorted(second.split())) == ("before after", ["figure", "table"])


def test_no_figure_is_lost_or_repeated_on_its_way_to_the_next_page():
    numbers = [block.number for block in leaves(report_blocks(conveyor(), "ru")) if isinstance(block, Picture)]
    assert len(numbers) > 3
    assert re.findall(r"Рисунок (\d+) —", " ".join(map(words, pages_of(note())))) == numbers


@pytest.mark.sweep
@pytest.mark.parametrize("calculated", [run, design])
def test_the_note_of_a_belt_a_gear_and_a_coupling_takes_twenty_pages_at_most(calculated):
    stages = [{"type": "v-belt", "inputs": {}}, {"type": "helical", "inputs": {}}, {"type": "coupling"}]
    sheet = calculated("drive", {"F": 4000, "v": 1.6, "D": 300, "stages": stages})
    assert all(len(pages_of(render(sheet, "pdf", lang))) <= 20 for lang in ("ru", "uk"))


def test_the_sources_never_stand_alone_on_a_page():
    rows = "<tr><td>row</td></tr>" * 9
    ending = f'<table>{rows}</table><p>conclusion</p><h2 id="section-sources">sources</h2><p>book</p>'
    pdf = printer.render_pdf(f'<p style="height: 175mm">text</p>{ending}', '@import "css/pdf.css";')
    assert words(pages_of(pdf)[1]) == "row row row conclusion sources book"
