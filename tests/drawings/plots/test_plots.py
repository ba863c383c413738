"""The plots of both studies, for small, usual and large drives, in every medium."""

import io
import zipfile

import pytest
from pypdf import PdfReader

from calculators.drawings import figure_svg
from calculators.drawings.geometry import Box
from calculators.drawings.model import Path, Pen
from calculators.drawings.placement import faults
from calculators.drawings.plots import plot
from calculators.drawings.plots.axes import Axis, span_of
from calculators.engine.sheet import Figure
from calculators.engine.text import LANGUAGES, Text
from calculators.paper.cover import Cover
from calculators.reports import export
from tests.drawings.test_figures import assert_fit_to_inline
from tests.methods.studies.support import SIZES, double_rim, plots, random_double_rim, random_wear, wear
from tests.methods.support import run, stored_and_reopened


def assert_clear(sheet, lang):
    for figure in plots(sheet):
        drawing = plot(figure, lang)
        assert faults(drawing) == [], sheet.inputs
        assert max(drawing.box.width, drawing.box.height) <= 165, sheet.inputs


def drawn(*lines, lang="en", **details):
    curve = {"label": Text("a curve"), "style": "plain", "lines": lines, "faint": ()}
    panel = {"x": ("x", Text("mm")), "y": ("h_2", Text("mm/h")), "curves": (curve,), **details}
    return plot(Figure("plot", Text("A plot"), {"rows": ((panel,),), "faint": None}), lang)


def first_curve(drawing):
    return next(shape for shape in drawing.shapes if isinstance(shape, Path) and shape.pen is Pen.OUTLINE)


@pytest.mark.parametrize("case", SIZES)
def test_no_label_overlaps_another_and_every_plot_fits_the_page(case):
    sheet = run(*SIZES[case])
    assert len(plots(sheet)) == 7
    for lang in LANGUAGES:
        assert_clear(sheet, lang)


def test_unusual_studies_are_drawn_clearly_too():
    odd = [wear(x_j=[24]), wear(x2=2.5), wear(P1=1e-4), double_rim(a_w=90), double_rim(b1=0.01), double_rim(n_theta=9)]
    for sheet in (*odd, *random_wear(10), *random_double_rim(8)):
        assert_clear(sheet, "uk")


def test_a_curve_passes_through_the_ticks_of_its_values():
    drawing = drawn([(0, 2e-5), (10, 6e-5)])
    start, end = first_curve(drawing).points
    middles = {text.plain: Box.around(text.trace).centre for text in drawing.texts}
    assert "h2, 10⁻⁵ mm/h" in middles
    assert (start.real, end.real) == pytest.approx((middles["0"].real, middles["10"].real))
    assert (start.imag, end.imag) == pytest.approx((middles["2"].imag, middles["6"].imag), abs=0.3)


def test_a_panel_to_scale_keeps_shapes():
    box = Box.around(first_curve(drawn([(0, 0), (30, 0), (30, 10)], to_scale=True)).points)
    assert box.width / box.height == pytest.approx(3)


def test_an_empty_panel_says_so():
    assert [text.plain for text in drawn().texts] == ["nothing to plot with these data"]


@pytest.mark.parametrize(
    ("values", "numbers"),
    [
        ((-1, 1), ["−1,0", "−0,5", "0", "0,5", "1,0"]),
        ((19500, 21430), ["19\xa0500", "20\xa0000", "20\xa0500", "21\xa0000", "21\xa0500"]),
        ((2.2e7, 3.9e7), ["2,0", "2,5", "3,0", "3,5", "4,0"]),
        ((40, 40), ["38", "39", "40", "41", "42"]),
    ],
)
def test_ticks_are_round_and_cover_the_values(values, numbers):
    axis = Axis.in_whole_steps(*span_of(values), 5, degrees=False)
    assert [axis.number(tick, "ru") for tick in axis.ticks] == numbers


@pytest.mark.parametrize("study", [wear, double_rim])
def test_plots_are_labelled_in_the_sheets_language_and_need_no_colour(study):
    sheet = study()
    for figure in plots(sheet):
        drawing = plot(figure, "ru")
        words = " ".join(text.plain for text in drawing.texts)
        assert any(unit in words for unit in (", мм", ", МПа", ", ч", ", град", " мм/ч"))
        assert "mm" not in words
        for colour in {getattr(shape, paint, None) for shape in drawing.shapes for paint in ("fill", "colour")} - {
            None
        }:
            assert colour[1:3] == colour[3:5] == colour[5:]


@pytest.mark.parametrize("study", [wear, double_rim])
def test_plots_reach_every_medium_and_survive_storage(study):
    sheet = study()
    reopened = stored_and_reopened(sheet)
    for figure, stored in zip(plots(sheet), plots(reopened), strict=True):
        assert figure_svg(reopened, stored, "uk") == figure_svg(sheet, figure, "uk")
        assert_fit_to_inline(figure_svg(sheet, figure, "uk"))
    html, pdf, docx = (export.render(sheet, format, "en", Cover()) for format in ("html", "pdf", "docx"))
    assert html.count(b'class="drawing"') == 7
    pages = PdfReader(io.BytesIO(pdf)).pages
    assert not any(page.images for page in pages), "plots must stay vector"
    assert "Figure 7" in " ".join(" ".join(page.extract_text() for page in pages).split())
    assert sum(name.endswith(".png") for name in zipfile.ZipFile(io.BytesIO(docx)).namelist()) == 7
