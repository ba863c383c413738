import io
import subprocess

import pypdf
import pytest
from PIL import Image, ImageChops, ImageOps

from calculators.drawings.geometry import Box
from calculators.drawings.model import Drawing, Run, Text
from calculators.drawings.pdf import inserted
from calculators.paper import letters
from calculators.paper.cover import Cover
from calculators.paper.fonts import font_path, has_letters
from calculators.paper.inserts import Inserts
from calculators.paper.printer import render_pdf
from calculators.reports.export import render
from tests.reports.support import shaft

PAGE = "@page { size: 100mm; margin: 0 } body { margin: 0 }"
KAZAKH = "Қасымов"


def texts(pdf):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(pdf)).pages]


def picture(pdf):
    """Of the first page, at five pixels to the millimetre."""
    png = subprocess.run(["pdftoppm", "-gray", "-png", "-r", "127", "-l", "1"], input=pdf, capture_output=True).stdout
    return ImageOps.invert(Image.open(io.BytesIO(png)).convert("L"))


def word(inserts, text, height=10):
    return f"<div {inserts.box(inserts.letters.shown(text, font_path(), 5, 2 + 2j), height)}></div>"


def test_a_painting_stands_where_its_box_was_placed_and_at_its_size():
    inserts = Inserts()
    box = f"<div {inserts.box('5 2 20 6 re f', 10, 40)}></div>"
    pdf = render_pdf(f'<div style="padding: 30mm 0 0 10mm">{box}</div>', PAGE, inserts)
    assert [edge / 5 for edge in picture(pdf).getbbox()] == pytest.approx([15, 32, 35, 38], abs=0.3)
    assert not pypdf.PdfReader(io.BytesIO(pdf)).named_destinations


def test_a_painting_follows_its_box_to_the_next_page_and_the_ground_knows_the_pages():
    inserts = Inserts(ground=lambda page, pages: inserts.letters.shown(f"{page}/{pages}", font_path(), 5, 2j))
    last, first, second = word(inserts, "last", 80), word(inserts, "first"), word(inserts, "second")
    pdf = render_pdf(f"{first}<p>between</p>{second}{last}", PAGE, inserts)
    assert texts(pdf) == ["1/2 between first second", "2/2 last"]


def test_a_font_cut_down_to_the_used_letters_draws_them_as_the_whole_one_does(monkeypatch):
    def drawn():
        inserts = Inserts()
        return render_pdf(word(inserts, "Ёйї σ′⁻¹ ≤ é"), PAGE, inserts)

    cut = drawn()
    monkeypatch.setattr(letters, "_with_only", lambda path, used: path.read_bytes())
    whole = drawn()
    assert len(cut) < len(whole) / 3
    assert picture(cut).getbbox() and not ImageChops.difference(picture(cut), picture(whole)).getbbox()


def test_letters_that_our_fonts_lack_are_left_to_the_system():
    assert not has_letters(KAZAKH)
    inserts = Inserts()
    image = inserted(Drawing([Text(2 + 2j, (Run(KAZAKH),), 5)], Box(0, 0, 50, 10)), inserts)
    assert not inserts.paintings and texts(render_pdf(image, PAGE, inserts))[0].replace(" ", "") == KAZAKH
    first = texts(render(shaft(), "pdf", "ru", Cover(norm_checker=KAZAKH)))[0]
    assert KAZAKH in first.replace(" ", "") and "Н. контр." in first
