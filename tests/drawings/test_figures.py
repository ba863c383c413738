"""Thumbnails, sketches, schemes and force diagrams of every method."""

import re
from xml.etree import ElementTree

import pytest

from calculators.drawings import figure_svg, sketch_svg, thumbnail_svg
from calculators.drawings.canvas import SCALES
from calculators.drawings.figures import figure_drawing
from calculators.drawings.forces import spatial
from calculators.drawings.geometry import polar
from calculators.drawings.model import Dimension
from calculators.drawings.placement import faults
from calculators.drawings.schemes import sketch
from calculators.drawings.specimens import SPECIMENS
from calculators.engine.numbers import format_number
from calculators.engine.text import LANGUAGES
from calculators.methods import all_methods
from tests.drawings.support import CASES, TRANSMISSIONS, drive, figures, random_drives
from tests.methods.support import run_example, stored_and_reopened

_WORM = "a_w d1 da1 df1 d2 da2 df2 daM2 b2"
DIMENSIONED = {
    "cylindrical": "a_w_actual d1 da1 df1 b1 d2 da2 df2 b2",
    "bevel": "de1 dae1 de2 dae2 b Re",
    "planetary": "a_w_actual d1 d2 d3 b",
    "worm": f"{_WORM} b1",
    "globoid": f"{_WORM} bf1",
    **dict.fromkeys(("v-belt", "poly-v-belt", "timing-belt", "flat-belt"), "a d1 d2 B"),
    **dict.fromkeys(("roller-chain", "silent-chain"), "a d1 d2"),
}


def assert_fit_to_inline(svg):
    for element in ElementTree.fromstring(svg).iter():
        assert element.tag.rpartition("}")[2] in ("svg", "g", "path", "text")
        assert not {"style", "id"} & element.attrib.keys()
    assert not re.search(r"\bnan\b|\binf\b", svg)


def assert_clear(sheet, lang):
    for figure in figures(sheet).values():
        drawing = figure_drawing(sheet, figure, lang)
        assert faults(drawing) == [], sheet.inputs
        assert max(drawing.box.width, drawing.box.height) <= 165, sheet.inputs


def test_every_method_has_a_picture_of_its_own():
    pictures = [thumbnail_svg(method) for method in all_methods()]
    assert len(set(pictures)) == len(pictures)
    for picture in pictures:
        assert_fit_to_inline(picture)


@pytest.mark.parametrize("method", TRANSMISSIONS)
def test_a_sketch_has_symbols_and_no_numbers(method):
    family, values = SPECIMENS[method]
    drawing = sketch(family, method, values, "ru")
    assert family == all_methods()[method].family
    assert faults(drawing) == []
    assert len(drawing.texts) >= 5
    assert not any("=" in text.plain for text in drawing.texts)
    assert_fit_to_inline(sketch_svg(method, "ru"))


@pytest.mark.parametrize("case", CASES)
def test_a_scheme_is_to_a_stated_scale_and_measures_what_the_sheet_says(case):
    sheet = drive(case)
    drawing = figure_drawing(sheet, figures(sheet)["scheme"], "en")
    on_paper = [
        abs(((shape.second - shape.first) / polar(1, shape.angle)).real)
        for shape in drawing.shapes
        if isinstance(shape, Dimension) and shape.vertex is None
    ]
    first, second = map(float, re.search(r"Scale (\S+):(\S+)\.", drawing.texts[-1].plain).groups())
    assert first / second == pytest.approx(drawing.scale)
    assert drawing.scale in SCALES
    is_inclined = sheet.family == "flat-belt" and sheet.values["theta"]  # It has no plan, which shows the rim's width.
    expected = [sheet.values[key] for key in DIMENSIONED[sheet.family].split() if not (is_inclined and key == "B")]
    assert sorted(length * second / first for length in on_paper) == pytest.approx(sorted(expected))
    shown = {text.plain.partition(" = ")[2] for text in drawing.texts}
    assert {format_number(value, "en") for value in expected} <= shown


@pytest.mark.parametrize("case", CASES)
def test_no_label_overlaps_another_or_leaves_the_page(case):
    assert figures(drive(case)).keys() == {"scheme", "forces"}
    assert_clear(drive(case), LANGUAGES[CASES.index(case) % 2])


@pytest.mark.parametrize("method", TRANSMISSIONS)
def test_unusual_drives_are_drawn_clearly_too(method):
    for sheet in random_drives(method, 3):
        assert_clear(sheet, "uk")


@pytest.mark.parametrize("method", TRANSMISSIONS)
def test_a_force_diagram_lists_the_forces_of_the_sheet(method):
    sheet = drive(f"{method}:usual")
    listed = " ".join(text.plain for text in figure_drawing(sheet, figures(sheet)["forces"], "en").texts)
    forces = [value for key, value in sheet.values.items() if re.fullmatch(r"F([trx]\d?|[012]|t_H|_shaft)", key)]
    assert len(forces) >= 2
    for force in filter(None, forces):
        assert f"= {format_number(force, 'en')}\u00a0N" in listed


def test_figures_use_the_symbols_of_their_own_book():
    def lettering(case, name):
        return " ".join(text.plain for text in figure_drawing(drive(case), figures(drive(case))[name], "en").texts)

    assert "Fa1 = Ft2" in lettering("worm-dstu:usual", "forces")
    assert "Fx" not in lettering("worm-dstu:usual", "forces")
    assert "P = 25.4" in lettering("roller-chain-dstu:usual", "scheme")


def test_forces_that_differ_as_printed_are_not_equated():
    sheet = run_example("bevel-spiral.as-printed")
    lines = [text.plain for text in figure_drawing(sheet, figures(sheet)["forces"], "en").texts]
    assert f"Fr1 = {format_number(sheet.values['Fr1'], 'en')}\u00a0N" in lines


@pytest.mark.parametrize(
    "mesh",
    [spatial.cylindrical("helical", {"beta": 12, "Fx": 1}), spatial.bevel({"thrust": "outward"}), spatial.worm(False)],
)
def test_the_arrows_obey_statics(mesh):
    driver = mesh.driver
    tangential, radial, axial = (next(v for keys, v in mesh.forces.items() if keys[0][1] == kind) for kind in "trx")
    assert driver.moment(tangential) < 0, "the mesh resists the driver, which turns about its axis"
    assert radial.dot(driver.towards_mesh) < 0, "the teeth push the members apart"
    assert axial.dot(driver.axis) * driver.twist > 0, "a right-hand driver is pushed along its angular velocity"
    driven = {keys[1][1]: -force for keys, force in mesh.forces.items()}
    assert driven["r"].dot(mesh.driven.towards_mesh) < 0
    assert mesh.driven.moment(driven["t"]) * spatial.driven_sense(mesh) > 0


def test_a_stored_sheet_is_drawn_the_same():
    sheet = drive("worm-shifted:usual")
    for figure in figures(sheet).values():
        assert figure_svg(stored_and_reopened(sheet), figure, "ru") == figure_svg(sheet, figure, "ru")
        assert_fit_to_inline(figure_svg(sheet, figure, "ru"))
