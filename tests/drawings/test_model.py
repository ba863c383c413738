"""The drawing model, its label placement and its SVG and PNG writers."""

import io
import math
import subprocess
from xml.etree import ElementTree

import pytest
from PIL import Image

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Box, arc, fillet, flatten, flipped, hatch_lines, pieces, rectangle
from calculators.drawings.lettering import Lettering, degrees_and_minutes, wrapped
from calculators.drawings.model import Circle, Drawing, Path, Run, Text, runs_width
from calculators.drawings.placement import faults
from calculators.drawings.png import to_png
from calculators.drawings.svg import to_svg
from calculators.paper.fonts import advance_widths, text_width
from calculators.paper.inserts import svg_url
from calculators.paper.printer import render_pdf

PAPER = Box(0, 0, 100, 100)


def text(start, words, angle=0):
    return Text(start, (Run(words),), 4, angle)


def test_the_font_has_times_metrics_and_the_signs_of_the_trade():
    assert text_width("0123456789", 10) == pytest.approx(50)
    for italic in (False, True):
        for bold in (False, True):
            assert set("ЖїєҐσΔ−·×≤≥√°′№⁻¹Ø") <= advance_widths(italic, bold).keys()


def test_an_arc_keeps_its_circle_and_turns_the_other_way_in_a_mirror():
    line = arc(1 + 2j, 5, 10, 280)
    assert [abs(point - (1 + 2j)) for point in flatten(line)] == pytest.approx([5] * len(flatten(line)))
    assert math.degrees(next(pieces(line))[2]) == pytest.approx(270)
    assert math.degrees(next(pieces(flipped(line)))[2]) == pytest.approx(-270)


def test_a_fillet_touches_both_sides():
    assert fillet(10, 0, 10j, 2) == pytest.approx([2, (2 - math.sqrt(2)) * (1 + 1j), 2j])


def test_hatching_covers_the_area_and_skips_a_notch():
    notched = [0, 30, 30 + 20j, 20 + 20j, 20 + 5j, 10 + 5j, 10 + 20j, 20j]
    lines = hatch_lines(notched, 45, 0.1)
    assert sum(abs(end - start) for start, end in lines) * 0.1 == pytest.approx(600 - 150, rel=0.01)


@pytest.mark.parametrize(
    ("texts", "found"),
    [
        ([text(10 + 10j, "first"), text(10 + 15j, "second")], []),
        ([text(10 + 10j, "first"), text(14 + 11j, "second")], ["'first' overlaps 'second'"]),
        ([text(10 + 10j, "level text"), text(18 + 2j, "upright text", 90)], ["'level text' overlaps 'upright text'"]),
        ([text(95 + 10j, "outside")], ["'outside' leaves the frame"]),
    ],
)
def test_faults_are_found(texts, found):
    assert faults(Drawing(texts, PAPER)) == found


def test_labels_that_want_one_place_get_several():
    canvas = Canvas(Lettering("en"))
    for number in range(6):
        canvas.label(0, 45, canvas.lettering.plain(f"label {number}"))
    assert faults(canvas.finish()) == []


@pytest.mark.parametrize(("lang", "shown"), [("ru", "aw = 162,5"), ("en", "aw = 162.5")])
def test_a_dimension_shows_the_real_length_whatever_the_scale(lang, shown):
    canvas = Canvas(Lettering(lang), scale=0.25)
    canvas.dimension(0, 162.5 + 30j, 60j, symbol="a_w")
    assert [label.plain for label in canvas.finish().texts] == [shown]


def test_a_number_too_long_for_its_dimension_goes_outside():
    canvas = Canvas(Lettering("en"))
    canvas.dimension(0, 3, 8j, symbol="b")
    [label] = canvas.finish().texts
    assert label.start.real > 3


def test_minutes_carry_into_degrees():
    assert [degrees_and_minutes(angle) for angle in (14.0362, 29.9999, 9.5)] == ["14°02′", "30°", "9°30′"]


def test_wrapping_keeps_a_symbol_whole():
    lettering = Lettering("en")
    lines = wrapped(lettering.plain("the force ") + lettering.symbol("F_{t1}") + lettering.plain(" is large"), 17, 4)
    assert ["".join(run.text for run in line) for line in lines] == ["the force", "Ft1 is", "large"]
    assert all(runs_width(line, 4) <= 17 for line in lines)


def test_markup_in_a_label_stays_text():
    svg = to_svg(Drawing([text(10 + 10j, "<script>&")], PAPER, title='"><b>'))
    root = ElementTree.fromstring(svg)
    assert ("".join(root.itertext()), root.get("aria-label")) == ("<script>&", '"><b>')


def test_the_png_has_ink_where_the_drawing_has():
    canvas = Canvas(Lettering("en"))
    canvas.area(rectangle(10 + 60j, 40 + 90j), fill="#000000")
    image = Image.open(io.BytesIO(to_png(Drawing([*canvas.shapes, text(60 + 10j, "upright", 90)], PAPER))))
    assert image.size == (1000, 1000)
    assert (image.getpixel((250, 250)), image.getpixel((250, 750))) == (0, 255)
    left, top, right, bottom = image.crop((500, 500, 1000, 1000)).point(lambda grey: grey < 128).getbbox()
    assert (left, top, right, bottom) == pytest.approx((72, 400 - 10 * text_width("upright", 4), 109, 400), abs=3)


@pytest.mark.parametrize("shape", [Circle(50 + 50j, 45), Path(arc(50 + 50j, 45, 10, 185))], ids=["circle", "arc"])
def test_a_circle_is_round_in_a_pdf(shape):
    image = f'<img style="display: block" src="{svg_url(to_svg(Drawing([shape], PAPER)))}">'
    pdf = render_pdf(image, "@page { size: 100mm; margin: 0 } body { margin: 0 }")
    page = subprocess.run(["pdftoppm", "-gray", "-r", "127"], input=pdf, capture_output=True, check=True).stdout
    picture = Image.open(io.BytesIO(page))
    dark = [divmod(place, picture.width) for place, level in enumerate(picture.tobytes()) if level < 128]
    radii = [math.hypot(x - 249.5, y - 249.5) / 5 for y, x in dark]
    assert 44.4 < min(radii) < max(radii) < 45.6
